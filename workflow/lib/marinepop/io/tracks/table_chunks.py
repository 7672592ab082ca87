"""A long table's columns, some rows at a time.

Plain rows, as a program writes them, are split by pandas. From the first row that is not plain the
general reader takes over, which is several times slower.
"""

import io
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.io.formats import open_text
from marinepop.io.tables.cells import Column
from marinepop.io.tables.opening import Sheet, is_remark
from marinepop.io.tables.table import Table

Columns = dict[str, Column]

# Comments, prose, and characters that the general reader would remove or refuse.
_NOT_PLAIN = (*"#\0\x1a\xa0\u200b\u200e\u200f\u2060\ufeff\ufffd", ": ")


def column_chunks(
    table: Table, used: Mapping[str, int], size: int, text: tuple[str, str] | None
) -> Iterator[Columns]:
    """The column of each role. `text` is the path and encoding of a delimited file."""
    row = table.first_row
    if text:
        with open_text(*text, errors="replace") as file:
            lines = islice(file, row - 1, None)
            while (block := list(islice(lines, size))) and (cells := _split(block, table)):
                rows, decimal = np.arange(row, row + len(block)), table.sheet.decimal
                yield {
                    role: Column(
                        table.name, table.headers[i], rows, cells[i], table.units[i], decimal
                    )
                    for role, i in used.items()
                }
                row += len(block)
        if not block:
            return
    yield from _general_chunks(table, used, size, row)


def _split(lines: list[str], table: Table) -> list[NDArray] | None:
    """The cells of each column, if every line is one full row of data."""
    text, separator, width = "".join(lines), table.sheet.separator, len(table.headers)
    marks = [*_NOT_PLAIN, f" {separator}", " \n", ' "', '" ']
    marks += ["\t"] if separator != "\t" else []
    if any(mark in text for mark in marks) or text.count(separator) != len(lines) * (width - 1):
        return None
    try:
        cells = pd.read_csv(
            io.StringIO(text),
            sep=separator,
            header=None,
            dtype=object,
            na_filter=False,
            skipinitialspace=True,
            low_memory=False,
        )
    except ValueError:
        return None
    if cells.shape != (len(lines), width):
        return None
    columns = [cells[index].to_numpy() for index in range(width)]
    # An empty last cell may be an empty row, and a header or its units may come again.
    return None if {"", table.headers[-1], table.units[-1]} & set(columns[-1]) else columns


def _general_chunks(
    table: Table, used: Mapping[str, int], size: int, first_row: int
) -> Iterator[Columns]:
    rows = (row for row in table.sheet.rows() if row[0] >= first_row)
    while block := list(islice(rows, size)):
        if all(is_remark(cells) or cells == table.headers for _, cells in block):
            continue
        part = Sheet(table.name, block.copy)
        part.decimal = table.sheet.decimal
        read = replace(table, sheet=part).read(used.values())
        yield {role: read[index] for role, index in used.items()}
