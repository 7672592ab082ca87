"""The wet cell of a model's or a satellite's grid that lies nearest to a position."""

from collections.abc import Mapping

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike, NDArray

from marinepop.errors import InputError
from marinepop.io.limits import check_size
from marinepop.io.records.quality import without_codes
from marinepop.io.remarks import Remarks, quoted
from marinepop.io.tables import headers
from marinepop.io.tables.headers import Role

EARTH_RADIUS_KM = 6371.0
FAR_KM, TOO_FAR_KM = 25.0, 150.0  # a grid of one degree has a cell within 80 km of any point
_STEPS_SEARCHED = 12  # clouds and ice leave wet cells blank on some days


def nearest_wet_cells(
    dataset: xr.Dataset,
    data: xr.DataArray,
    time: xr.DataArray,
    positions: Mapping[str, tuple[float, float]],
    where: str,
    remarks: Remarks,
) -> dict[str, dict]:
    """For each named latitude and longitude, the indices of the nearest cell that has values."""
    latitude = _coordinate(dataset, data, headers.LATITUDE, "latitude", "degrees_north")
    longitude = _coordinate(dataset, data, headers.LONGITUDE, "longitude", "degrees_east")
    if latitude is None or longitude is None or latitude.size * longitude.size == 1:
        return {name: {} for name in positions or [""]}  # the caller names the stray dimension
    if not positions:
        raise InputError(
            f"{where} is a grid. Say where to read it, with a site's `position: [latitude, "
            "longitude]` or the positions in a network's patch table."
        )
    dims = list(dict.fromkeys([*latitude.dims, *longitude.dims]))
    shape = [data.sizes[dim] for dim in dims]
    check_size(where, int(np.prod(shape)), "cells in a grid", "Cut out the region first.")
    lat, lon = (
        one.variable.set_dims(dict(zip(dims, shape, strict=True))).to_numpy().ravel()
        for one in (latitude, longitude)
    )
    wet = np.flatnonzero(_has_values(data, time, dims).ravel() & np.isfinite(lat + lon))
    if not wet.size:
        raise InputError(f"{where} has no values at this depth. Choose another with `depth`.")
    points = _on_sphere(lat[wet], lon[wet])
    cells = {}
    for name, position in positions.items():
        closeness = points @ _on_sphere(*position)
        cell = wet[np.argmax(closeness)]
        distance = EARTH_RADIUS_KM * np.arccos(min(1.0, closeness.max()))
        sentence = (
            f"{where}: the wet cell nearest to {quoted(name) if name else list(position)} is "
            f"{distance:.1f} km away, at latitude {lat[cell]:.4f}, longitude {lon[cell]:.4f}."
        )
        if distance > TOO_FAR_KM:
            raise InputError(f"{sentence} Check the position: latitude first, west negative.")
        (remarks.warn if distance > FAR_KM else remarks.note)(sentence)
        cells[name] = dict(zip(dims, map(int, np.unravel_index(cell, shape)), strict=True))
    return cells


def _coordinate(
    dataset: xr.Dataset, data: xr.DataArray, role: Role, standard_name: str, units: str
) -> xr.DataArray | None:
    for name, one in dataset.variables.items():
        marked = one.attrs.get("standard_name") == standard_name or one.attrs.get("units") == units
        if set(one.dims) <= set(data.dims) and (marked or role.rank(str(name)) is not None):
            return dataset[name]
    return None


def _has_values(data: xr.DataArray, time: xr.DataArray, dims: list) -> NDArray:
    wet = np.zeros([data.sizes[dim] for dim in dims], dtype=bool)
    others = {dim: 0 for dim in data.dims if dim not in dims}
    for step in np.unique(np.linspace(0, time.size - 1, _STEPS_SEARCHED).astype(int)):
        layer = data.isel(others | dict.fromkeys(time.dims, step)).transpose(*dims)
        values = without_codes(layer.to_numpy().astype(float))
        wet |= np.isfinite(values) & (values != 0)  # some models write 0 on land
    return wet


def _on_sphere(latitude: ArrayLike, longitude: ArrayLike) -> NDArray:
    lat, lon = np.radians(latitude, dtype=float), np.radians(longitude, dtype=float)
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)
