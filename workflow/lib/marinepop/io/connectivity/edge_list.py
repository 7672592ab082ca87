"""Connectivity as a table with a row for each link."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import csr_array

from marinepop.errors import InputError
from marinepop.io.connectivity.links import Links
from marinepop.io.limits import check_size
from marinepop.io.remarks import Remarks, quoted
from marinepop.io.tables import headers
from marinepop.io.tables.cells import Column
from marinepop.io.tables.headers import Role, best_matches
from marinepop.io.tables.numbers import is_number
from marinepop.io.tables.opening import Sheet, is_remark, is_total, trimmed
from marinepop.io.tables.table import Table, as_table

_ROLES = {"source": headers.SOURCE, "destination": headers.DESTINATION, "value": headers.LINK_VALUE}
_RELEASE = Role(("(release )?(date|time|day|week|month|year)",))


def as_edge_list(sheet: Sheet, settings: Mapping[str, Any], remarks: Remarks) -> Table | None:
    """The sheet as a table, if it is an edge list and not a matrix."""
    if len(trimmed(sheet.head[-1][1])) > 100:
        return None
    chosen = {key: name for key, name in settings.get("columns", {}).items() if key in _ROLES}
    table = as_table(sheet, _ROLES, chosen, remarks)
    rows = [cells for number, cells in sheet.head if number >= table.first_row]
    rows = [trimmed(cells) for cells in rows if not is_remark(cells)]
    labels, names = {cells[0] for cells in rows}, set(table.headers[1:]) - {""}
    if table.has_header and names and names <= labels:  # a matrix's patches may have any name
        return None
    if all(table.candidates(key, _ROLES[key]) for key in ("source", "destination")):
        return table
    return table if _are_links(rows) else None


def _are_links(rows: list[list[str]]) -> bool:
    """Whether rows with no telling header are each two names and a value."""
    ends = {cell for cells in rows for cell in cells[:2]}
    if {len(cells) for cells in rows} != {3} or any(is_number(e) > e.isdecimal() for e in ends):
        return False
    if len(rows) > 4 or not all(is_number(cells[1]) for cells in rows):
        return True
    # So few rows of numbers could be a matrix, unless the last column alone has fractions.
    fractions = not any(cells[2].isdecimal() for cells in rows)
    return fractions and all(map(str.isdecimal, ends)) and not ends <= {"0", "1"}


def read_edge_list(table: Table, source: str | None, small: bool) -> Links:
    """Read the links. A column of release dates makes the table a stack of matrices."""
    start, end = _ends(table, source)
    value = table.find("value", headers.LINK_VALUE)
    if value is None:
        others = [i for i, header in enumerate(table.headers) if header and i not in (start, end)]
        if len(others) != 1:
            raise InputError(
                f"{table.name}: no column is named as the links' values, among {table.listing()}. "
                "Choose one with `columns: {value: ...}`."
            )
        value = others[0]
    releases = [i for i in best_matches(table.headers, _RELEASE) if i not in (start, end, value)]
    columns = table.read([start, end, value, *releases])
    unpaired = np.flatnonzero(columns[end].cells == "")
    totals = [index for index in unpaired if is_total(columns[start].cells[index])]
    links = np.delete(np.arange(len(columns[end].cells)), totals)
    columns = {index: column[links] for index, column in columns.items()}
    for index in (start, end):
        columns[index].refuse(columns[index].cells == "", "names no patch. Fill in the name.")
    values = columns[value].numbers(small=small)
    columns[value].refuse(np.isnan(values), "is a missing value. Fill it in or remove the row.")
    columns[value].refuse(values < 0, "is negative. A link's value is 0 or more.")
    pairs = np.column_stack([columns[start].names(), columns[end].names()])
    codes, names = pd.factorize(pairs.ravel())
    check_size(table.name, len(names), "patches", "Check which columns name the patches.")
    _warn_of_twins(table, names)
    sources, destinations = codes.reshape(-1, 2).T
    release = _release_numbers([columns[index] for index in releases], len(values))
    _refuse_repeats(
        columns[start], pairs, (release * len(names) + sources) * len(names) + destinations
    )
    total = csr_array((values, (destinations, sources)), shape=(len(names), len(names)))
    total.eliminate_zeros()
    return Links(table.name, total, names.tolist(), int(release.max(initial=0)) + 1, edge_list=True)


def _ends(table: Table, source: str | None) -> tuple[int, int]:
    start, end = (table.find(key, _ROLES[key]) for key in ("source", "destination"))
    if start is not None and end is not None:
        return start, end
    if start in (0, 1) or end in (0, 1):  # one end is named, so the other is beside it
        first = int(start == 1 or end == 0)
    elif source is not None:
        first = int(source != "rows")
    else:
        raise InputError(
            f"{table.name} is an edge list that does not say which column is the source. Set "
            "`columns: {source: 1, destination: 2}`, or the reverse."
        )
    table.remarks.note(f"{table.name}: links lead from column {first + 1} to column {2 - first}.")
    return first, 1 - first


def _warn_of_twins(table: Table, names: NDArray) -> None:
    """An edge list takes any new spelling for a new patch."""
    seen: dict[str, str] = {}
    for name in names:
        if (first := seen.setdefault(name.casefold().removesuffix(".0"), name)) != name:
            table.remarks.warn(
                f"{table.name}: {quoted(first)} and {quoted(name)} are taken as two patches. If "
                "they are one, spell it one way throughout."
            )
            return


def _release_numbers(columns: list[Column], rows: int) -> NDArray:
    numbers = np.zeros(rows, dtype=np.int64)
    for column in columns:
        codes, distinct = pd.factorize(column.cells)
        numbers = pd.factorize(numbers * len(distinct) + codes)[0]
    return numbers


def _refuse_repeats(column: Column, pairs: NDArray, keys: NDArray) -> None:
    if (repeats := np.flatnonzero(pd.Index(keys).duplicated())).size:
        second = repeats[0]
        first = np.argmax(keys == keys[second])
        raise InputError(
            f"{column.file}, rows {column.rows[first]} and {column.rows[second]} both give the "
            f"link from {quoted(pairs[second, 0])} to {quoted(pairs[second, 1])}. Keep one, or "
            "add a column `date` if they are releases to average."
        )
