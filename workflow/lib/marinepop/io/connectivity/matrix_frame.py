"""Where a matrix lies in a sheet, and which cells around it are labels.

Labels may be numbers, so they are told from entries by the shape: a matrix is square.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from marinepop.errors import InputError
from marinepop.io.limits import check_size
from marinepop.io.tables.cells import as_name
from marinepop.io.tables.from_text import Row
from marinepop.io.tables.numbers import is_missing, is_number
from marinepop.io.tables.opening import Sheet, is_remark, trimmed


@dataclass(frozen=True)
class Frame:
    """The block of numbers in a sheet, and the labels of its rows and columns."""

    first_row: int
    start: int  # the first column of numbers, from 0
    width: int
    rows: list[str] | None
    columns: list[str] | None


def holds_numbers(sheet: Sheet) -> bool:
    """Whether a sheet starts like a matrix."""
    return any(_is_numbers(cells) for _, cells in sheet.head[:20])


def rows_from(sheet: Sheet, first_row: int) -> Iterator[Row]:
    """The rows from one on, without comments."""
    return (row for row in sheet.rows() if row[0] >= first_row and not is_remark(row[1]))


def find_frame(sheet: Sheet) -> Frame:
    """Look at the first rows, and at the first cell and the length of all others."""
    place = _first_numbers(sheet)
    first_row, top = sheet.head[place]
    margin = min(_leading_blanks(cells) for _, cells in sheet.head[place:] if _is_numbers(cells))
    labels, width = [], 0
    for _, cells in rows_from(sheet, first_row):
        labels.append(cells[margin] if len(cells) > margin else "")
        width = max(width, len(trimmed(cells)) - margin)
        size = max(len(labels), width) - 1
        check_size(sheet.name, size, "patches in a full matrix", "Give it as an edge list.")
    top = trimmed(top)[margin:]
    above = [cell for _, cells in sheet.head[:place][-1:] for cell in cells[margin + 1 :]]
    if _starts_again(labels, len(labels) > width + 1) or _starts_again(above, False):
        raise InputError(
            f"{sheet.name} holds more than one matrix. Give each its own sheet or file, and list "
            "those to average under `sheet` or `connectivity`."
        )
    header = _text_header(sheet.head[:place], margin, width, labels) if top[0] else None
    if header is None and len(labels) > 1 and _is_numbered_header(top, labels[1:], width):
        header, first_row, labels = top, first_row + 1, labels[1:]
    labelled = _are_row_labels(labels, header, width)
    rows = [as_name(label) for label in labels] if labelled else None
    if header is None:
        return Frame(first_row, margin + labelled, width - labelled, rows, None)
    has_corner = labelled and not (len(header) == width - 1 and header[0])  # R's write.table
    columns = [as_name(cell) for cell in header[has_corner:]]
    return Frame(first_row, margin + labelled, len(columns), rows, columns)


def _starts_again(cells: list[str], too_many: bool) -> bool:
    """Whether the first two labels of a column or row come again, as in a second matrix."""
    cells = list(filter(None, cells))
    start = cells[:2]
    if len(set(start)) < 2 or (not too_many and any(is_number(c) or is_missing(c) for c in start)):
        return False
    return any(cells[place : place + 2] == start for place in range(2, len(cells)))


def _is_numbers(cells: list[str]) -> bool:
    """Whether most of a row is numbers, but for a label."""
    filled = [cell for cell in cells if cell][:50]
    entries = filled[1:] or filled
    return not is_remark(cells) and 2 * sum(map(is_number, entries)) >= len(entries)


def _first_numbers(sheet: Sheet) -> int:
    """The place in the sheet's head of the matrix's first row, below notes like `Year, 2020`."""
    rows = [trimmed(cells) for _, cells in sheet.head]
    numeric = [place for place, cells in enumerate(rows) if _is_numbers(cells)]
    if not numeric:
        raise InputError(
            f"{sheet.name} holds neither a matrix of numbers nor an edge list. For an edge list, "
            "name the columns source, destination and probability, or set `columns`."
        )
    # A row that the header names belongs to the matrix, however few numbers it has.
    named: set[str] = set()
    widest = max(len(rows[place]) for place in numeric)
    for place, cells in enumerate(rows[: numeric[-1]]):
        full = len(cells) > 2 or widest <= 2 or is_number(cells[0])
        if cells[0] in named or (place in numeric and full):
            return place
        named = set(cells[1:]) - {""}
    return numeric[-1]


def _leading_blanks(cells: list[str]) -> int:
    return next(index for index, cell in enumerate(cells) if cell)


def _text_header(above: list[Row], margin: int, width: int, labels: list[str]) -> list[str] | None:
    """The nearest row above the numbers that names the rows, or is about as wide as they are."""
    for _, cells in reversed(above[-2:]):
        header = trimmed(cells)[margin:]
        commented = bool(header) and header[0].startswith("#") and header[0] not in labels
        if commented:
            header = [header[0].lstrip("# "), *header[1:]]
            header = header[1:] if len(header) > width and not header[0] else header
        filled = sum(cell not in ("", "-") for cell in header)  # dashes are a row of units
        if set(header) & set(labels) - {""} and filled >= min(2, width - 1):
            return header
        # Words split at blanks are prose, but a commented row of cells is NumPy's header.
        if filled >= max(2, 0.75 * width) and not (commented and cells[0] == "#"):
            return header
    return None


def _is_numbered_header(top: list[str], labels: list[str], width: int) -> bool:
    """Whether a first row of numbers names the patches."""
    if not is_number(top[0]):
        corner = not top[0] or is_number(labels[0])
        return _names_rows(top[1:], labels) or (corner and _are_identifiers(top[1:]))
    one_row_more = len(labels) == len(top) and _are_identifiers(top)
    return one_row_more and (len(top) == width or _names_rows(top, labels))


def _are_row_labels(labels: list[str], header: list[str] | None, width: int) -> bool:
    text = sum(not is_number(label) and not is_missing(label) for label in labels)
    if 2 * text > len(labels) or (header is not None and not header[0]):
        return True
    if header is not None and (_names_rows(header, labels) or _names_rows(header[1:], labels)):
        return True
    return width == len(labels) + 1 and _are_identifiers(labels)


def _names_rows(header: list[str], labels: list[str]) -> bool:
    """Whether a header starts with a row's name, and most rows' names are in it."""
    shared = set(header).intersection(labels) - {""}
    return bool(header) and header[0] in shared and 2 * len(shared) >= len(labels)


def _are_identifiers(cells: list[str]) -> bool:
    """Distinct words or whole numbers, which a row or column of probabilities hardly ever is."""
    whole = all(re.fullmatch("[0-9]+", cell) or not is_number(cell) for cell in cells)
    return whole and len(set(cells) - {""}) == len(cells) and not set(cells) <= {"0", "1"}
