"""Tracks with a row for each particle and a column for each output: OpenDrift and Parcels."""

from collections.abc import Iterator, Mapping

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.tracks.positions import Array, Positions, TrackFile
from marinepop.io.tracks.variables import describe, find_variables, in_days, numbers, source_names

_USUAL = {
    "longitude": ("lon", "longitude"),
    "latitude": ("lat", "latitude"),
    "time": ("time",),
    "age": ("age_seconds",),
    "source": ("origin_marker", "source"),
    "weight": ("weight",),
    "infective": ("infective",),
}
# OpenDrift's SeaLice model counts the larvae of each stage within a particle.
_SEA_LICE = ("hatched", "nauplii", "copepodid")


def open_trajectories(
    dataset: xr.Dataset, path: str, variables: Mapping[str, str], chunk_size: int
) -> TrackFile:
    """Read a dataset whose positions are on the dimensions (trajectory, time or obs)."""
    names = find_variables(dataset, _USUAL, variables, path)
    for role in ("longitude", "latitude", "time"):
        if role not in names:
            raise InputError(f"{path} has no {role}. Name it under tracks.columns.{role}.")
    if dataset.attrs.get("parcels_mesh") == "flat":
        raise InputError(f"{path} is on a flat mesh. Run Parcels with mesh='spherical'.")
    dims = _dimensions(dataset, names, path)
    if "weight" not in names and all(name in dataset for name in _SEA_LICE):
        names |= {name: name for name in _SEA_LICE}
    if "status" in dataset and _opendrift_status(dataset["status"]):
        names["status"] = "status"
    dataset = dataset[list(dict.fromkeys(names.values()))]
    chunks = (
        _read_block(dataset.isel(block, missing_dims="ignore"), block, names, path)
        for block in _blocks(dataset[names["longitude"]], dims, chunk_size)
    )
    return TrackFile(describe("trajectories", names), chunks, dataset[names["longitude"]].size)


def _opendrift_status(status: xr.DataArray) -> bool:
    return str(status.attrs.get("flag_meanings", "")).startswith("active")


def _dimensions(dataset: xr.Dataset, names: Mapping[str, str], path: str) -> tuple[str, str]:
    """The dimension of particles, and that of outputs."""
    dims = [str(dim) for dim in dataset[names["longitude"]].dims]
    outputs = [
        dim for dim in dims if dim in ("time", "obs") or (dim,) == dataset[names["time"]].dims
    ]
    if len(dims) != 2 or len(outputs) != 1:
        raise InputError(
            f"{path}: '{names['longitude']}' is on ({', '.join(dims)}), so this is not a file of "
            "tracks. They are on (trajectory, time), on (trajectory, obs), or in LADiM's layout."
        )
    for role, name in names.items():
        if not set(dataset[name].dims) <= set(dims):
            raise InputError(
                f"{path}: '{name}' is not on ({', '.join(dims)}). "
                f"Choose another for tracks.columns.{role}."
            )
    return dims[1 - dims.index(outputs[0])], outputs[0]


def _blocks(variable: xr.DataArray, dims: tuple[str, str], size: int) -> Iterator[dict[str, slice]]:
    """Blocks of whole stored chunks, so that none is decompressed twice; each track in order."""
    particles, outputs = (variable.sizes[dim] for dim in dims)
    stored = variable.encoding.get("preferred_chunks", {})
    rows = max(min(stored.get(dims[0], 1), particles, size), 1)
    columns = max(min(_multiple(stored.get(dims[1], 1), size // rows), outputs), 1)
    rows = _multiple(rows, size // columns)
    for row in range(0, particles, rows):
        for column in range(0, outputs, columns):
            yield {dims[0]: slice(row, row + rows), dims[1]: slice(column, column + columns)}


def _multiple(unit: int, most: int) -> int:
    return most // unit * unit or max(most, 1)


def _read_block(
    block: xr.Dataset, slices: dict[str, slice], names: Mapping[str, str], path: str
) -> Positions:
    sizes = {dim: block.sizes[dim] for dim in slices}

    def spread(role: str, values: NDArray) -> NDArray:
        return xr.Variable(block[names[role]].dims, values).set_dims(sizes).to_numpy()

    longitude = spread("longitude", numbers(block[names["longitude"]], path))
    present = ~np.isnan(longitude)
    row, column = (
        index + part.start for index, part in zip(present.nonzero(), slices.values(), strict=True)
    )

    def read(role: str) -> Array:
        convert = in_days if role in ("time", "age") else numbers
        return spread(role, convert(block[names[role]], path))[present]

    alive = read("weight") if "weight" in names else np.ones(len(row))
    infective = released = source = None
    if "hatched" in names:
        infective, released = read("copepodid"), read("hatched")
        alive = read("nauplii") + infective
    if "infective" in names:
        infective = alive * np.sign(read("infective"))
    if "status" in names:
        # A particle's last record is where it stranded or retired; it was released all the same.
        active = read("status") == 0
        released = alive if released is None else released
        alive, infective = alive * active, None if infective is None else infective * active
    if "source" in names:
        marker = block[names["source"]]
        source = source_names(spread("source", marker.to_numpy())[present], marker.attrs)
    return Positions(
        particle=row,
        time=read("time"),
        longitude=longitude[present],
        latitude=read("latitude"),
        where=lambda record: f"{path}, trajectory {row[record]}, output {column[record]}",
        age=read("age") if "age" in names else None,
        source=source,
        alive=alive,
        infective=infective,
        released=released,
        empty=present.size - len(row),
    )
