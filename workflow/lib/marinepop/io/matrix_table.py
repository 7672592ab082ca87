"""A square matrix in text or a workbook, with or without labels, read straight into sparse form."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array

from marinepop.errors import InputError
from marinepop.io.column import BadCell, as_name, parse_cells
from marinepop.io.delimited import Row
from marinepop.io.limits import check_size
from marinepop.io.links import Links, by_name, source_is_rows
from marinepop.io.numbers import is_missing, is_number
from marinepop.io.remarks import Remarks, counted, quoted
from marinepop.io.sheets import Sheet, in_blocks, is_remark, is_total, trimmed


@dataclass(frozen=True)
class _Frame:
    """Where the numbers lie in the sheet, and the labels around them."""

    first_row: int
    start: int  # the first column of numbers, from 0
    width: int
    rows: list[str] | None
    columns: list[str] | None


def read_matrix(sheet: Sheet, source: str | None, small: bool, remarks: Remarks) -> Links:
    """Read a matrix. `small` says that no entry can be as large as 1,000."""
    frame = _find_frame(sheet)
    matrix = _read_numbers(sheet, frame, small, remarks)
    rows, columns = frame.rows, frame.columns
    if rows and is_total(rows[-1]):
        matrix, rows = matrix.tocsr()[:-1].tocoo(), rows[:-1]
        remarks.note(f"{sheet.name}: left out the row of totals.")
    if columns and is_total(columns[-1]):
        matrix, columns = matrix.tocsr()[:, :-1].tocoo(), columns[:-1]
        remarks.note(f"{sheet.name}: left out the column of totals.")
    square, names = by_name(sheet.name, matrix, rows, columns)
    return Links(
        sheet.name, square.T.tocsr() if source_is_rows(sheet.name, source) else square, names
    )


def holds_numbers(sheet: Sheet) -> bool:
    """Whether a sheet starts like a matrix."""
    return any(_is_numbers(cells) for _, cells in sheet.head[:20])


def _is_numbers(cells: list[str]) -> bool:
    """Whether most of a row is numbers, but for a label."""
    filled = [cell for cell in cells[:50] if cell]
    entries = filled[1:] or filled
    return not is_remark(cells) and 2 * sum(map(is_number, entries)) >= max(len(entries), 1)


def _body(sheet: Sheet, first_row: int) -> Iterator[Row]:
    return (row for row in sheet.rows() if row[0] >= first_row and not is_remark(row[1]))


def _find_frame(sheet: Sheet) -> _Frame:
    head = [row for row in sheet.head if not is_remark(row[1]) or row[1][0].startswith("#")]
    widest = max((len(trimmed(cells)) for _, cells in head if _is_numbers(cells)), default=0)
    if not widest:
        raise InputError(
            f"{sheet.name} holds neither a matrix of numbers nor an edge list. For an edge list, "
            "name the columns source, destination and probability, or set `columns`."
        )
    check_size(sheet.name, widest - 1, "patches in a full matrix", "Give it as an edge list.")
    place = _first_numbers(head, widest)
    margin = min(_leading_blanks(cells) for _, cells in head[place:] if not is_remark(cells))
    top, first_row = trimmed(head[place][1])[margin:], head[place][0]
    labels, width = [], 0
    for _, cells in _body(sheet, first_row):
        labels.append(cells[margin] if len(cells) > margin else "")
        width = max(width, len(trimmed(cells)) - margin)
        check_size(sheet.name, len(labels) - 2, "patches in a full matrix", "Use an edge list.")
    header = _text_header(head[:place], margin, width, labels)
    if header is None and len(labels) > 1 and _is_numbered_header(top, labels[1:], width):
        header, first_row, labels = top, first_row + 1, labels[1:]
    labelled = _are_row_labels(labels, header, width)
    columns = None
    if header is not None:
        has_corner = labelled and not (len(header) == width - 1 and _names_rows(header, labels))
        columns = [as_name(cell) for cell in header[has_corner:]]
    return _Frame(
        first_row,
        margin + labelled,
        width - labelled if columns is None else len(columns),
        [as_name(label) for label in labels] if labelled else None,
        columns,
    )


def _first_numbers(head: list[Row], widest: int) -> int:
    """The first row of the matrix, below any notes such as `Year, 2020`."""
    numeric = [place for place, (_, cells) in enumerate(head) if _is_numbers(cells)]
    for place in numeric:
        cells, above = trimmed(head[place][1]), trimmed(head[place - 1][1]) if place else []
        if len(cells) > 2 or widest <= 3 or is_number(cells[0]) or len(above) >= widest - 1:
            break
    # A labelled row may be blank throughout, so look up for a header that names it.
    while place > 1 and any(
        head[place - 1][1][0] in cells[1:]
        for _, cells in head[: place - 1]
        if head[place - 1][1][0] and not any(head[place - 1][1][1:])
    ):
        place -= 1
    return place


def _leading_blanks(cells: list[str]) -> int:
    return next(index for index, cell in enumerate(cells) if cell)


def _text_header(above: list[Row], margin: int, width: int, labels: list[str]) -> list[str] | None:
    """The nearest row above the numbers that is wide enough to name the columns."""
    for _, cells in reversed(above[-2:]):
        header = trimmed(cells)[margin:]
        if header and header[0].startswith("#"):
            header = [header[0].lstrip("# "), *header[1:]]
            header = header[1:] if len(header) > width and not header[0] else header
            if len(header) != width or not set(header) & set(labels):
                continue  # an ordinary comment
        filled = sum(map(bool, header))
        if (filled >= 2 and 2 * filled >= width) or (width <= 2 and set(header) & set(labels)):
            return header
    return None


def _is_numbered_header(top: list[str], labels: list[str], width: int) -> bool:
    """Whether a first row of numbers names the patches."""
    if not top[0] or (not is_number(top[0]) and all(map(is_number, labels[:1]))):
        return _are_identifiers(top[1:]) or _names_rows(top[1:], labels)
    if not is_number(top[0]):
        return _names_rows(top[1:], labels)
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
    """Distinct whole numbers, which a row or column of probabilities hardly ever is."""
    whole = all(re.fullmatch("[0-9]+", cell) for cell in cells)
    return (
        whole
        and len(set(cells)) == len(cells) > 0
        and (len(cells) > 2 or max(map(int, cells)) > 1 or cells[0] == "0")
    )


def _read_numbers(sheet: Sheet, frame: _Frame, small: bool, remarks: Remarks) -> coo_array:
    parts, height, links = [], 0, 0
    blanks, first_blank, zeros = 0, "", False
    for block in in_blocks(_body(sheet, frame.first_row), frame.width):
        cells = np.array([_entries(sheet, frame, row) for row in block], dtype=object).ravel()
        values = _checked_values(sheet, frame, block, cells, small)
        zeros = zeros or bool(np.any(values == 0))
        if (blank := np.flatnonzero(np.isnan(values))).size:
            first_blank = first_blank or _where(sheet, frame, block, blank[0])
            blanks += blank.size
        filled = np.flatnonzero(values > 0)
        parts.append((values[filled], filled + height * frame.width))
        height, links = height + len(block), links + filled.size
        check_size(sheet.name, links, "links", "Set the smallest entries to 0.")
    if blanks and zeros:
        raise InputError(f"{first_blank} is blank, while other cells hold 0. Fill in its value.")
    if blanks:
        remarks.warn(f"{sheet.name}: read {counted(blanks, 'blank cell')} as 0.")
    values, places = map(np.concatenate, zip(*parts, strict=True))
    return coo_array((values, np.divmod(places, frame.width)), shape=(height, frame.width))


def _entries(sheet: Sheet, frame: _Frame, row: Row) -> list[str]:
    number, cells = row
    end = frame.start + frame.width
    if len(cells) < end or any(cells[end:]):
        count = max(0, len(trimmed(cells)) - frame.start)
        raise InputError(
            f"{sheet.name}, row {number} has {counted(count, 'number')}, but the matrix has "
            f"{counted(frame.width, 'column')}. It must be square, with every row complete."
        )
    return cells[frame.start : end]


def _checked_values(
    sheet: Sheet, frame: _Frame, block: list[Row], cells: NDArray, small: bool
) -> NDArray:
    """Numbers, with NaN only for blanks."""
    try:
        values = parse_cells(cells, sheet.decimal, small)
        unknown = np.flatnonzero(np.isnan(values))
        if (unknown := unknown[cells[unknown] != ""]).size:
            raise BadCell(unknown[0], "is a missing value")
        if (negative := np.flatnonzero(values < 0)).size:
            raise BadCell(negative[0], "is negative")
    except BadCell as bad:
        raise InputError(
            f"{_where(sheet, frame, block, bad.index)}: {quoted(cells[bad.index])} {bad.problem}. "
            "Write the link's value, or 0 where there is no link."
        ) from None
    return values


def _where(sheet: Sheet, frame: _Frame, block: list[Row], index: int) -> str:
    row, column = divmod(index, frame.width)
    label = quoted(frame.columns[column]) if frame.columns else frame.start + column + 1
    return f"{sheet.name}, row {block[row][0]}, column {label}"
