"""Readings of temperature and salinity from a table."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.io import headers
from marinepop.io.column import Column, as_name
from marinepop.io.headers import Role, plain, role_of
from marinepop.io.numbers import is_missing
from marinepop.io.quality import converted, passes, unit_of, without_codes
from marinepop.io.readings import Readings
from marinepop.io.record_layouts import ROLES, VARIABLES, Layout, Values, find_layout, read_times
from marinepop.io.remarks import Remarks, quoted
from marinepop.io.selection import Selection
from marinepop.io.sheets import is_total
from marinepop.io.table import Table, read_table

_TIME_KEYS = ("time", "year", "month", "day", "day_of_year", "week")
_METRES_IN = {"ft": 0.3048, "feet": 0.3048, "cm": 0.01}


def table_readings(
    path: str | Path, settings: Mapping[str, Any], selection: Selection, remarks: Remarks
) -> Iterator[Readings]:
    """The readings in each column of values, at the chosen stations and depths."""
    periods = {
        f"period {one}": Role((re.escape(plain(str(one))),)) for one in settings.get("periods", [])
    }
    table = read_table(
        path,
        ROLES | periods,
        columns=settings.get("columns"),
        sheet=settings.get("sheet"),
        encoding=settings.get("encoding"),
        remarks=remarks,
    )
    layout = find_layout(table, settings, path)
    candidates = table.candidates("station", headers.STATION)
    of_values = [index for one in layout.values for index in (one.column, one.flags)]
    columns = table.read([*layout.keys.values(), *candidates, layout.label, *of_values])
    keys = {key: columns[index] for key, index in layout.keys.items()}
    if layout.label is not None:
        label = columns[layout.label]
        if all(re.fullmatch(r"(1[89]|20)\d\d", cell) or is_total(cell) for cell in label.cells):
            keys.setdefault("year", label)
        elif not candidates and "year" not in keys:
            candidates = [layout.label]
    rows = _Rows(table, layout, keys, settings)
    rows.drop("without a value", _all_missing([columns[one.column] for one in layout.values]))
    stations = rows.choose_stations([columns[i] for i in candidates], selection, Path(path).stem)
    rows.choose_depths(selection)
    rows.drop_undated()
    for values in layout.values:
        yield from rows.readings(values, columns, stations)


class _Rows:
    """A table's rows as they are narrowed down, with a count of those dropped for each reason."""

    def __init__(
        self, table: Table, layout: Layout, keys: dict[str, Column], settings: Mapping[str, Any]
    ) -> None:
        self.table, self.layout, self.keys, self.settings = table, layout, keys, settings
        self.keep = np.ones(0, dtype=bool)
        self.dropped: Counter[str] = Counter()

    def drop(self, reason: str, unwanted: NDArray) -> None:
        """Drop some of the rows that are still kept."""
        if not self.keep.size:
            self.keep = np.ones(len(unwanted), dtype=bool)
        self.keep[np.flatnonzero(self.keep)[unwanted]] = False
        self.dropped[reason] += int(np.count_nonzero(unwanted))

    def choose_stations(self, candidates: list[Column], selection: Selection, stem: str) -> NDArray:
        """Keep the chosen stations, and return every row's."""
        if not candidates:
            name = selection.station_of_file(self.table.name, as_name(stem))
            return np.full(len(self.keep), name, dtype=object)

        def merit(column: Column) -> tuple[int, int]:
            names = set(column.names())
            return len(names.intersection(selection.stations)), len(names)

        column = max(candidates, key=merit)
        names = column.names()
        self.drop("of totals", _each(names[self.keep], is_total))
        if selection.stations:
            column[self.keep].refuse(
                (names[self.keep] == "") & ~self._undated(),
                "names no station. Fill in the station of every row, or remove the row.",
            )
        where = f"{column.file}, column {quoted(column.header)}"
        self.drop("of other stations", ~selection.at_stations(where, names[self.keep]))
        return names

    def choose_depths(self, selection: Selection) -> None:
        if "depth" not in self.keys:
            if selection.depth is not None:
                self.table.remarks.note(f"{self.table.name} states no depth, so all of it is used.")
            return
        column = self.keys["depth"][self.keep]
        depths = column.numbers(small=True, remedy="Correct it, or set `columns: {depth: none}`.")
        for word in headers.words(f"{column.header} {column.unit}"):
            depths = depths * _METRES_IN.get(word, 1)
        where = f"{column.file}, column {quoted(column.header)}"
        self.drop("at other depths", ~selection.at_depths(where, depths))

    def drop_undated(self) -> None:
        self.drop("without a date", self._undated())
        times = {key: self.keys[key][self.keep] for key in _TIME_KEYS if key in self.keys}
        self.year, self.day = np.full((2, len(self.keep)), np.nan)
        if times and self.keep.any():
            self.year[self.keep], self.day[self.keep] = read_times(times, self.settings, self.table)

    def readings(
        self, values: Values, columns: Mapping[int, Column], stations: NDArray
    ) -> Iterator[Readings]:
        """One column's readings, apart by variable and unit where each row names its own."""
        for variable, statement, rows in self._groups(values):
            column, dropped = columns[values.column][rows], self.dropped.copy()
            where = f"{column.file}, column {quoted(column.header)}"
            good = np.ones(len(rows), dtype=bool)
            if values.flags is not None:
                flags = columns[values.flags][rows]
                good = passes(
                    flags.cells, f"{flags.file}, column {quoted(flags.header)}", self.settings
                )
                dropped[f"flagged in column {quoted(flags.header)}"] += int(np.sum(~good))
            column, rows = column[good], rows[good]
            missing = [str(code) for code in self.settings.get("missing", [])]
            remedy = "Correct it, or list it under `missing` if it marks a missing value."
            numbers = without_codes(
                column.numbers(small=True, missing=missing, remedy=remedy), missing
            )
            statements = [statement, column.unit, column.header, _unit_in_title(self.table.title)]
            unit = unit_of(variable, where, statements, self.settings.get("temperature_unit"))
            numbers = converted(numbers, variable, unit, column.where)
            year = self.year[rows] if values.year is None else np.full(len(rows), values.year)
            day = self.day[rows] if values.day is None else np.full(len(rows), values.day)
            source = f"{column.file}, a column for each period" if self.layout.across else where
            yield Readings(variable, source, unit, stations[rows], year, day, numbers, dropped)
            if values.variable is None:  # rows of no known variable are counted once
                self.dropped.clear()

    def _groups(self, values: Values) -> Iterator[tuple[str, str, NDArray]]:
        rows = np.flatnonzero(self.keep)
        said = {key: self.keys[key].cells[rows] for key in ("variable", "unit") if key in self.keys}
        if not said:
            yield str(values.variable), "", rows
            return
        frame = pd.DataFrame({"variable": "", "unit": ""} | said, dtype=object)
        for (name, unit), places in frame.groupby(["variable", "unit"], sort=False).indices.items():
            if variable := values.variable or role_of(name, VARIABLES):
                yield variable, f"{name} ({unit})" if unit else name, rows[places]
            else:
                self.table.remarks.note(f"{self.table.name}: left out the rows of {quoted(name)}.")

    def _undated(self) -> NDArray:
        undated = np.zeros(np.count_nonzero(self.keep), dtype=bool)
        for key in set(_TIME_KEYS).intersection(self.keys):
            cells = self.keys[key].cells[self.keep]
            undated |= _each(cells, lambda cell: is_missing(cell) or is_total(cell))
        return undated


def _unit_in_title(title: str) -> str:
    """Only a title's explicit units: its last word may be any letter."""
    return f"{title} title"


def _all_missing(columns: list[Column]) -> NDArray:
    return np.all([_each(column.cells, is_missing) for column in columns], axis=0)


def _each(cells: NDArray, test: Any) -> NDArray:
    codes, distinct = pd.factorize(cells)
    return np.array([test(cell) for cell in distinct], dtype=bool)[codes]
