"""Small invented input files whose true content is known."""

import datetime
import math

import openpyxl

TEMPERATURE = [9.0, -3.0, -2.0]
SALINITY = [30.0, 1.0, 0.5]
DATES = [datetime.date(2021, 1, 3) + datetime.timedelta(days) for days in range(0, 360, 10)]


def wave(coefficients, day):
    mean, sine, cosine = coefficients
    angle = 2 * math.pi * day / 365
    return mean + sine * math.sin(angle) + cosine * math.cos(angle)


def noon(date):
    return date.timetuple().tm_yday - 0.5


def records(row="{d},{t:.4f},{s:.4f}", header="date,temperature,salinity", dates=DATES):
    """A year of records on the two waves. A row may use d, t, s, and k and f for other units."""
    lines = [header] if header else []
    for date in dates:
        t, s = wave(TEMPERATURE, noon(date)), wave(SALINITY, noon(date))
        lines.append(row.format(d=date, t=t, s=s, k=t + 273.15, f=t * 1.8 + 32))
    return "\n".join(lines) + "\n"


def monthly(coefficients, separator=","):
    return separator.join(f"{wave(coefficients, (m + 0.5) * 365 / 12):.4f}" for m in range(12))


def write(path, content, encoding="utf-8"):
    path.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
    return str(path)


def write_workbook(path, sheets, corner=(1, 1)):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, cells in enumerate(rows, start=corner[0]):
            for column, cell in enumerate(cells, start=corner[1]):
                sheet.cell(row, column, cell)
    book.save(path)
    return str(path)
