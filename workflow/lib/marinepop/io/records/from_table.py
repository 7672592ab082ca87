"""Readings of temperature and salinity from a table."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.records.layouts import ROLES, VARIABLES, Layout, Values, find_layout
from marinepop.io.records.quality import converted, passes, unit_of, without_codes
from marinepop.io.records.readings import Readings
from marinepop.io.records.selection import Selection
from marinepop.io.remarks import Remarks, listed, quoted
from marinepop.io.tables import headers
from marinepop.io.tables.cells import Column, as_name
from marinepop.io.tables.headers import Role, plain, role_of, stated_temperature_unit
from marinepop.io.tables.numbers import is_missing
from marinepop.io.tables.opening import is_total
from marinepop.io.tables.table import Table, read_table
from marinepop.io.tables.times import DATE_KEYS, TIME_KEYS, read_times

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
    if fish := [header for header in table.headers if headers.FISH.rank(header) is not None]:
        remarks.note(
            f"{table.name}: the fish numbers in {listed(fish)} are not used with the water's "
            "records. A site's stocking is its `fish`, or else comes from its `counts`."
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
    rows = _Rows(table, layout, keys, settings, [columns[one.column] for one in layout.values])
    stations = rows.choose_stations([columns[i] for i in candidates], selection, Path(path).stem)
    rows.drop("without a value", rows.empty[rows.keep])
    rows.choose_depths(selection)
    rows.drop_undated()
    for values in layout.values:
        yield from rows.readings(values, columns, stations)


class _Rows:
    """A table's rows as they are narrowed down, with a count of those dropped for each reason."""

    def __init__(
        self,
        table: Table,
        layout: Layout,
        keys: dict[str, Column],
        settings: Mapping[str, Any],
        values: list[Column],
    ) -> None:
        self.table, self.layout, self.keys, self.settings = table, layout, keys, settings
        self.empty = np.all([_each(column.cells, is_missing) for column in values], axis=0)
        self.keep = np.ones(len(self.empty), dtype=bool)
        self.dropped: Counter[str] = Counter()

    def drop(self, reason: str, unwanted: NDArray) -> None:
        """Drop some of the rows that are still kept."""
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
        self.drop("of totals", _each(names, is_total))
        if selection.stations:
            column[self.keep].refuse(
                ((names == "") & ~self.empty)[self.keep] & ~self._undated(),
                "names no station. Fill in the station of every row, or remove the row.",
            )
        else:  # so that a footnote is not taken for a second station
            self.drop("without a value", self.empty[self.keep])
        self.drop("of other stations", ~selection.at_stations(column.name, names[self.keep]))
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
        self.drop("at other depths", ~selection.at_depths(column.name, depths))

    def drop_undated(self) -> None:
        """Drop the rows with no date, and read the dates of the others."""
        if (undated := self._undated()).sum() > max(2, undated.size / 10):
            self.table.remarks.warn(
                f"{self.table.name}: {undated.sum():,} rows have values but no full date, and are "
                "left out. If a date or year is written once for several rows, fill it in."
            )
        self.drop("without a date", undated)
        times = {key: self.keys[key][self.keep] for key in TIME_KEYS if key in self.keys}
        self.year, self.day = np.full((2, len(self.keep)), np.nan)
        if times and self.keep.any():
            self.year[self.keep], self.day[self.keep] = read_times(
                times, self.settings.get("date_order"), self.table.remarks
            )

    def readings(
        self, values: Values, columns: Mapping[int, Column], stations: NDArray
    ) -> Iterator[Readings]:
        """One column's readings, apart by variable and unit where each row names its own."""
        for variable, statement, rows in self._groups(values):
            column, dropped = columns[values.column], self.dropped.copy()
            if values.flags is not None:
                flags = columns[values.flags][rows]
                good = self._unflagged(flags, column[rows])
                dropped[f"flagged in column {quoted(flags.header)}"] += int(np.sum(~good))
                rows = rows[good]
            unit, numbers = self._numbers(column[rows], variable, statement)
            year = self.year[rows] if values.year is None else np.full(len(rows), values.year)
            day = self.day[rows] if values.day is None else np.full(len(rows), values.day)
            source = (
                f"{column.file}, a column for each period" if self.layout.across else column.name
            )
            yield Readings(variable, source, unit, stations[rows], year, day, numbers, dropped)
            if values.variable is None:  # all variables share these rows, so they count once
                self.dropped.clear()

    def _unflagged(self, flags: Column, column: Column) -> NDArray:
        unflagged = _each(flags.cells, is_missing) & ~_each(column.cells, is_missing)
        return passes(flags.cells, flags.name, self.settings, some_unflagged=bool(unflagged.any()))

    def _numbers(self, column: Column, variable: str, statement: str) -> tuple[str, NDArray]:
        """The unit that a column is in, and its values in °C or psu."""
        missing = [str(code) for code in self.settings.get("missing", [])]
        remedy = "Correct it, or list it under `missing` if it marks a missing value."
        numbers = column.numbers(small=True, missing=missing, remedy=remedy)
        # A title may speak of other columns, so it comes last; the added word keeps its final
        # letter from passing for a unit.
        setting = self.settings.get("temperature_unit")
        setting = setting or stated_temperature_unit(f"{self.table.title} title")
        unit = unit_of(variable, column.name, [statement, column.unit, column.header], setting)
        return unit, converted(without_codes(numbers, missing), variable, unit, column.where)

    def _groups(self, values: Values) -> Iterator[tuple[str, str, NDArray]]:
        rows = np.flatnonzero(self.keep)
        said = {key: self.keys[key].cells[rows] for key in ("variable", "unit") if key in self.keys}
        if not said:
            yield str(values.variable), "", rows
            return
        frame = pd.DataFrame({"variable": "", "unit": ""} | said, dtype=object)
        for key in VARIABLES:
            names = [name for name in frame["variable"].unique() if role_of(name, VARIABLES) == key]
            if len(names) > 1 and values.variable is None:
                raise InputError(
                    f"{self.keys['variable'].name}: {listed(names)} could each be the {key}. Keep "
                    "the rows of one."
                )
        for (name, unit), places in frame.groupby(["variable", "unit"], sort=False).indices.items():
            if variable := values.variable or role_of(name, VARIABLES):
                yield variable, f"{name} ({unit})" if unit else name, rows[places]
            else:
                self.table.remarks.note(f"{self.table.name}: left out the rows of {quoted(name)}.")

    def _undated(self) -> NDArray:
        undated = np.zeros(np.count_nonzero(self.keep), dtype=bool)
        for key in set(DATE_KEYS).intersection(self.keys):
            cells = self.keys[key].cells[self.keep]
            undated |= _each(cells, lambda cell: is_missing(cell) or is_total(cell))
        return undated


def _each(cells: NDArray, test: Callable[[str], bool]) -> NDArray:
    codes, distinct = pd.factorize(cells)
    return np.array([test(cell) for cell in distinct], dtype=bool)[codes]
