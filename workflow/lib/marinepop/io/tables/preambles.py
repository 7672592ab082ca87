"""Lines above a table that are no rows of it, and that often name its columns in their stead."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass
from itertools import takewhile

# Sea-Bird's times, best first. A Julian day of 1.0 is the start of 1 January.
_SEA_BIRD_TIMES = {
    "time[KQ]": "seconds since 2000-01-01",
    "time[YN]": "seconds since 1970-01-01",
    r"timeJ\w*|timeSCP": "days since {last_year}-12-31",
    "timeS": "seconds since {start}",
    "timeM": "minutes since {start}",
    "timeH": "hours since {start}",
}


@dataclass(frozen=True)
class Preamble:
    """How many lines to pass over, and what they say of the table."""

    lines: int = 0
    headers: tuple[str, ...] = ()
    separator: str = ""
    time: str = ""  # of all rows, where they have none: it becomes their last cell


def read_preamble(lines: list[str]) -> Preamble:
    """The preamble in a file's first lines. Most files have none."""
    return _sea_bird(lines) or _star_oddi(lines) or _minilog(lines) or _odv(lines)


def _sea_bird(lines: list[str]) -> Preamble | None:
    """`# name 1 = tv290C: Temperature [ITS-90, deg C]` and so on, down to `*END*`."""
    above = list(takewhile(lambda line: not line.startswith("*END*"), lines))
    if not lines[0].startswith(("*", "#")) or len(above) == len(lines):
        return None
    text = "\n".join(above)
    names = [name.strip() for name in re.findall(r"^# name \d+ = (.*)", text, re.MULTILINE)]
    if not names:
        return Preamble(len(above) + 1)
    headers = ["flag" if name.startswith("flag:") else name for name in names]
    start = None
    if stated := re.search(r"^# start_time = (\w{3} +\d+ \d{4} [\d:]{8})", text, re.MULTILINE):
        with suppress(ValueError):
            start = datetime.datetime.strptime(stated[1], "%b %d %Y %H:%M:%S")
    for code, unit in _SEA_BIRD_TIMES.items():
        for index, name in enumerate(names):
            if re.match(f"({code}):", name) and (start or "{" not in unit):
                since = unit.format(start=start, last_year=start and start.year - 1)
                headers[index] = f"time ({since})"
                return Preamble(len(above) + 1, tuple(headers), " ")
    if start:
        return Preamble(len(above) + 1, (*headers, "time"), " ", start.isoformat())
    return Preamble(len(above) + 1, tuple(headers), " ")


def _star_oddi(lines: list[str]) -> Preamble | None:
    """A line for each `Channel` or `Series`, above rows of a number, a time and the values."""
    above = list(takewhile(lambda line: line.startswith("#"), lines))
    text = "\n".join(above)
    names = re.findall(r"^#\w*#?\t(?:Channel \d+:|Series\t\d+)\t([^\t\n]+)", text, re.MULTILINE)
    if not names or len(above) == len(lines):
        return None
    first = lines[len(above)].strip()
    separator = "\t" if "\t" in first else " "
    cells = first.split("\t") if "\t" in first else first.split()
    form = "".join(re.findall(r"Date def\.:\t([^\t\n]+)", text)[:1])
    form = {"0": "dd.mm.yy", "1": "mm.dd.yy"}.get(form, form)
    headers = ["number", f"date ({form})" if form else "date"]
    headers += ["time"] * (len(cells) > 2 and " " not in cells[1])
    # A reconverted file may hold each channel twice, and then the names do not tell which is which.
    if len(cells) - len(headers) == len(names) or "Reconvertion:\t1" not in text:
        headers += names
    headers += [f"column {index + 1}" for index in range(len(headers), len(cells))]
    return Preamble(len(above), tuple(headers), separator)


def _minilog(lines: list[str]) -> Preamble | None:
    """Vemco's older loggers head each column with its unit, and their raw counts with its name."""
    above = list(takewhile(lambda line: line.startswith("*"), lines))
    if not above or not re.match(r"\* ?Date\(.*,", above[-1]):
        return None
    header = re.sub(r"(Celsius|Fahrenheit)[^,]*", r"temperature (\1)", above[-1].strip("* "))
    header = re.sub(r"(Meters|Feet)[^,]*", r"depth (\1)", header)
    return Preamble(len(above), tuple(re.sub(r"[^,]*AtoD[^,]*", "raw", header).split(",")), ",")


def _odv(lines: list[str]) -> Preamble:
    """Ocean Data View's comments, of which there may be thousands."""
    above = list(takewhile(lambda line: line.startswith("//"), lines))
    return Preamble(len(above) if any(line.startswith("//<") for line in above) else 0)
