"""Readings of temperature and salinity from CF netCDF: a point, stations, or cells of a grid."""

from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.limits import check_size
from marinepop.io.netcdf.grid import nearest_wet_cells
from marinepop.io.netcdf.opening import labels, open_netcdf
from marinepop.io.netcdf.times import read_moments
from marinepop.io.records.layouts import VARIABLES
from marinepop.io.records.quality import converted, passes, unit_of, without_codes
from marinepop.io.records.readings import Readings
from marinepop.io.records.selection import Selection
from marinepop.io.remarks import Remarks, listed, quoted, shown
from marinepop.io.tables import headers
from marinepop.io.tables.cells import as_name
from marinepop.io.tables.headers import Role, best_matches


def netcdf_readings(
    path: str | Path, settings: Mapping[str, Any], selection: Selection, remarks: Remarks
) -> Iterator[Readings]:
    """The readings of each variable at the chosen places and depths. Only those are loaded."""
    with open_netcdf(path) as dataset:
        file = _File(path, dataset, settings, selection, remarks)
        found = {key: file.variable(key, role) for key, role in VARIABLES.items()}
        if all(name is None for name in found.values()):
            raise InputError(
                f"{shown(path)}: no variable is named as a sea temperature or salinity, among "
                f"{listed(dataset.data_vars, 25)}. Choose one with `columns: {{temperature: ...}}`."
            )
        for key, name in found.items():
            if name is not None:
                yield from file.readings(key, name)


class _File:
    """An open file, with the settings that say what to read from it."""

    def __init__(
        self,
        path: str | Path,
        dataset: xr.Dataset,
        settings: Mapping[str, Any],
        selection: Selection,
        remarks: Remarks,
    ) -> None:
        self.name, self.stem, self.dataset = shown(path), as_name(Path(path).stem), dataset
        self.settings, self.selection, self.remarks = settings, selection, remarks
        self.chosen = {key: str(name) for key, name in settings.get("columns", {}).items()}

    def variable(self, key: str, role: Role) -> str | None:
        """The one variable for `key`: the user's, or by its standard name or its own."""
        names = [str(name) for name in self.dataset.data_vars]
        if key in self.chosen:
            return self.chosen[key] if self.chosen[key] in names else None
        said = [str(self.dataset[name].attrs.get("standard_name", name)) for name in names]
        found = [names[index] for index in best_matches(said, role)]
        found = [name for name in found if "flag_values" not in self.dataset[name].attrs]
        found = [name for name in found if headers.QUALITY.rank(name) is None]
        if len(found) > 1:
            raise InputError(
                f"{self.name}: the variables {listed(found)} could each be the {key}. Choose one, "
                f"as in `columns: {{{key}: {found[0]}}}`."
            )
        return found[0] if found else None

    def readings(self, variable: str, name: str) -> Iterator[Readings]:
        data, where = self.dataset[name], f"{self.name}, variable {quoted(name)}"
        time = self._time(data, where)
        along = dict.fromkeys(time.dims, slice(None))
        check_size(where, time.size, "rows", "Keep daily means.")
        year, day = read_moments(
            self.name, self.dataset, time, self.settings.get("date_order"), self.remarks
        )
        depth = self._beside(data, "depth", headers.DEPTH, standard_name="depth")
        station = self._beside(data, "station", headers.STATION, cf_role="timeseries_id")
        if depth is not None and station is not None and depth.dims == station.dims != time.dims:
            depth = depth if depth.size == 1 else None  # each station has just one
        unit = unit_of(
            variable,
            where,
            [str(data.attrs.get("units", ""))],
            self.settings.get("temperature_unit"),
        )
        for layer in self._layers(depth, time, where):
            for label, place in self._places(data.isel(layer), station, time, where):
                point = self._single(data, layer | place | along, where)
                stations, keep, dropped = self._rows(label, station, depth, time, where)
                good = self._unflagged(data, point, len(keep))
                dropped["flagged"] += int(np.sum(keep & ~good))
                steps = np.flatnonzero(keep & good)
                values = self._values(data.isel(point))[steps]

                def at(index: int, steps: NDArray = steps, values: NDArray = values) -> str:
                    return f"{where}, time step {steps[index] + 1}: {values[index]:.6g}"

                result = converted(values, variable, unit, at)
                yield Readings(
                    variable, where, unit, stations[steps], year[steps], day[steps], result, dropped
                )

    def _beside(
        self, data: xr.DataArray, key: str, role: Role, **marks: str
    ) -> xr.DataArray | None:
        """The variable that gives the depths, stations or times of `data`, if there is one."""
        if key in self.chosen:
            if self.chosen[key] in self.dataset.variables:
                return self.dataset[self.chosen[key]]
            if self.chosen[key].lower() == "none":
                return None
        fitting = [
            self.dataset[name]
            for name, other in self.dataset.variables.items()
            if other.ndim <= 1 and (set(other.dims) <= set(data.dims) or other.size == 1)
        ]
        marked = [one for one in fitting if any(one.attrs.get(k) == v for k, v in marks.items())]
        named = [fitting[i] for i in best_matches([str(one.name) for one in fitting], role)]
        return next(iter(marked + named), None)

    def _time(self, data: xr.DataArray, where: str) -> xr.DataArray:
        for other in self.dataset.variables.values():
            if (
                "sample_dimension" in other.attrs and other.size > 1
            ) or "instance_dimension" in other.attrs:
                raise InputError(f"{where} is a ragged array of stations. Export one as CSV.")
        timed = [
            self.dataset[name]
            for name, other in self.dataset.variables.items()
            if " since " in str(other.attrs.get("units")) and other.ndim <= 1
            if set(other.dims) <= set(data.dims)
        ]
        timed.sort(key=lambda one: (one.name != self.chosen.get("time"), -one.ndim))
        for time in (
            *timed,
            self._beside(data, "time", headers.TIME),
            self._beside(data, "month", headers.MONTH),
        ):
            if time is not None:
                return time
        raise InputError(
            f"{where} has no times. Add a variable in units like 'days since 2020-01-01'."
        )

    def _layers(self, depth: xr.DataArray | None, time: xr.DataArray, where: str) -> list[dict]:
        if depth is None or (depth.dims and depth.dims == time.dims):
            return [{}]
        keep = self.selection.at_depths(where, depth.to_numpy().astype(float).ravel())
        return [{depth.dims[0]: i} for i in np.flatnonzero(keep)] if depth.size > 1 else [{}]

    def _places(
        self, data: xr.DataArray, station: xr.DataArray | None, time: xr.DataArray, where: str
    ) -> list[tuple[str | None, dict]]:
        """Each place to read, with its name; None where every step names its own."""
        spread = [dim for dim in data.dims if dim not in time.dims and data.sizes[dim] > 1]
        if station is not None and station.dims and station.dims == time.dims:
            return [(None, {})]
        if station is not None and (self.selection.stations or not self.selection.positions):
            names = labels(station)
            keep = np.flatnonzero(self.selection.at_stations(where, names))
            return [(names[i], {station.dims[0]: i} if station.size > 1 else {}) for i in keep]
        if not spread:
            return [(self.selection.station_of_file(self.name, self.stem), {})]
        cells = nearest_wet_cells(
            self.dataset, data, time, self.selection.positions, where, self.remarks
        )
        return list(cells.items())

    def _single(self, data: xr.DataArray, indices: dict, where: str) -> dict:
        """`indices`, with the dimensions of length one that it leaves out."""
        for dim in data.dims:
            if dim not in indices and data.sizes[dim] > 1:
                raise InputError(
                    f"{where} varies along {quoted(dim)}, which is not a time, a depth in metres "
                    "or a place. Extract one level of it first."
                )
        return {dim: indices.get(dim, 0) for dim in data.dims}

    def _rows(
        self,
        label: str | None,
        station: xr.DataArray | None,
        depth: xr.DataArray | None,
        time: xr.DataArray,
        where: str,
    ) -> tuple[NDArray, NDArray, Counter[str]]:
        """Each step's station and whether to keep it, for files laid out like a table."""
        stations, keep = np.full(time.size, label, dtype=object), np.ones(time.size, dtype=bool)
        dropped = Counter[str]()
        if label is None and station is not None:
            stations = labels(station)
            keep = self.selection.at_stations(where, stations).copy()
            dropped["of other stations"] = int(np.sum(~keep))
        if depth is not None and depth.dims and depth.dims == time.dims:
            at_depth = self.selection.at_depths(where, depth.to_numpy().astype(float)[keep])
            dropped["at other depths"] = int(np.sum(~at_depth))
            keep[keep] = at_depth
        return stations, keep, dropped

    def _values(self, series: xr.DataArray) -> NDArray:
        missing = map(str, self.settings.get("missing", []))
        return without_codes(series.to_numpy().astype(float).ravel(), missing)

    def _unflagged(self, data: xr.DataArray, point: dict, steps: int) -> NDArray:
        ancillary = str(data.attrs.get("ancillary_variables", "")).split()
        named = [*ancillary, *(f"{data.name}_{end}" for end in ("QC", "qc", "flag")), "QC_Flag"]
        named = [name for name in named if headers.QUALITY.rank(name) is not None]
        for name in [self.chosen["quality"]] if "quality" in self.chosen else named:
            if name in self.dataset.variables:
                flags = self.dataset[name].isel(point, missing_dims="ignore")
                codes = np.ravel(flags.attrs.get("flag_values", []))
                said = str(flags.attrs.get("flag_meanings", "")).split()
                meanings = dict(zip(map(str, codes), said, strict=False))
                where = f"{self.name}, variable {quoted(name)}"
                return np.broadcast_to(passes(labels(flags), where, self.settings, meanings), steps)
        return np.ones(steps, dtype=bool)
