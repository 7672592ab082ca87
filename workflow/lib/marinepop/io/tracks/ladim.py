"""LADiM's ragged layout: the particles of one output after another, placed by grid index."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import NDArray
from scipy.ndimage import map_coordinates

from marinepop.errors import InputError
from marinepop.io.tracks.positions import MAX_PARTICLES, Array, Positions, TrackFile
from marinepop.io.tracks.variables import describe, find_variables, in_days, numbers, source_names

_USUAL = {
    "particle": ("pid",),
    "time": ("time",),
    "longitude": ("lon",),
    "latitude": ("lat",),
    "release": ("release_time",),
    "source": ("farmid",),
    "weight": ("super",),
    # `infect` is an index of how infective the larvae are, and not a count of them.
    "infective": ("infect",),
}


@dataclass(frozen=True)
class Grid:
    """The longitude and latitude of an ocean model's cells, indexed [Y, X]."""

    longitude: Array
    latitude: Array

    @classmethod
    def from_dataset(cls, dataset: xr.Dataset, path: str) -> "Grid":
        """From a ROMS grid or history file."""
        if any(name not in dataset or dataset[name].ndim != 2 for name in ("lon_rho", "lat_rho")):
            raise InputError(
                f"{path} has no two-dimensional lon_rho and lat_rho. "
                "Set tracks.grid to the grid file that LADiM ran on."
            )
        longitude = numbers(dataset["lon_rho"], path)
        # Without a jump at the date line, longitudes can be interpolated.
        longitude = np.unwrap(np.unwrap(longitude, period=360), period=360, axis=0)
        return cls(longitude, numbers(dataset["lat_rho"], path))

    def to_degrees(self, x: Array, y: Array, where: Callable[[int], str]) -> tuple[Array, Array]:
        """Bilinear interpolation, as in LADiM itself."""
        rows, columns = self.longitude.shape
        inside = (x >= -0.5) & (x <= columns - 0.5) & (y >= -0.5) & (y <= rows - 0.5)
        if not inside.all():
            record = int(inside.argmin())
            raise InputError(
                f"{where(record)}: X = {x[record]:g}, Y = {y[record]:g} is outside the grid of "
                f"{columns} by {rows} cells. Set tracks.grid to the grid file that LADiM ran on."
            )
        return (
            map_coordinates(self.longitude, [y, x], order=1, mode="nearest"),
            map_coordinates(self.latitude, [y, x], order=1, mode="nearest"),
        )


def open_ladim(
    dataset: xr.Dataset, path: str, variables: Mapping[str, str], grid: Grid | None, chunk_size: int
) -> TrackFile:
    """Read a dataset with `particle_count` for each time."""
    names = find_variables(dataset, _USUAL, variables, path)
    if "particle" not in names or "time" not in names:
        raise InputError(f"{path} lacks pid or time. Add them to LADiM's output.")
    if "longitude" in names and "latitude" in names:
        grid = None
    elif grid is None or "X" not in dataset or "Y" not in dataset:
        raise InputError(
            f"{path} has no lon and lat. For positions in the grid indices X and Y, set "
            "tracks.grid to the grid file that LADiM ran on."
        )
    else:
        names |= {"longitude": "X", "latitude": "Y"}
    output = _Output(dataset, path, names, grid)
    size = int(output.ends.max(initial=0))
    if size > dataset[names["particle"]].size:
        raise InputError(f"{path} holds fewer positions than particle_count says. Write it again.")
    return TrackFile(
        describe("LADiM", names),
        (output.read(start, min(start + chunk_size, size)) for start in range(0, size, chunk_size)),
        size,
        end=output.times.max(initial=-np.inf),
        continues="instance_offset" in dataset and bool(dataset["instance_offset"] > 0),
    )


class _Output:
    """One file, with its variables of particles in memory and those of positions on disk."""

    def __init__(
        self, dataset: xr.Dataset, path: str, names: Mapping[str, str], grid: Grid | None
    ) -> None:
        self.path, self.grid = path, grid
        self.variables = {role: dataset[name] for role, name in names.items()}
        self.instances = self.variables["particle"].dims
        for variable in self.variables.values():
            if variable.ndim != 1:
                raise InputError(
                    f"{path}: '{variable.name}' must have one value for each particle or "
                    "position. Choose another under tracks.columns."
                )
            if variable.dims != self.instances:
                variable.load()
        self.times = in_days(self.variables["time"], path)
        self.ends = np.nan_to_num(numbers(dataset["particle_count"], path)).cumsum()

    def read(self, start: int, stop: int) -> Positions:
        def where(record: int) -> str:
            return f"{self.path}, particle_instance {start + record}"

        pid = numbers(self.variables["particle"][start:stop], self.path)
        if not (known := (pid >= 0) & (pid < MAX_PARTICLES)).all():
            raise InputError(
                f"{where(int(known.argmin()))}: pid must lie between 0 and {MAX_PARTICLES:,}. "
                "Split the release into several runs."
            )
        particle = pid.astype(np.intp)
        part = {
            role: self._at(variable, slice(start, stop), particle)
            for role, variable in self.variables.items()
            if role != "time"
        }
        time = self.times[np.searchsorted(self.ends, np.arange(start, stop), side="right")]
        x, y = numbers(part["longitude"], self.path), numbers(part["latitude"], self.path)
        longitude, latitude = self.grid.to_degrees(x, y, where) if self.grid else (x, y)
        alive = numbers(part["weight"], self.path) if "weight" in part else np.ones(len(time))
        age: Array | None = None
        source: pd.Categorical | None = None
        infective: Array | None = None
        if "age" in part:
            age = in_days(part["age"], self.path)
        elif "release" in part:
            age = time - in_days(part["release"], self.path)
        if "source" in part:
            source = source_names(part["source"].to_numpy(), part["source"].attrs)
        if "infective" in part:
            infective = alive * np.sign(numbers(part["infective"], self.path))
        return Positions(particle, time, longitude, latitude, where, age, source, alive, infective)

    def _at(self, variable: xr.DataArray, span: slice, particle: NDArray[np.intp]) -> xr.DataArray:
        if variable.dims == self.instances:
            return variable[span]
        if particle.max() >= variable.size:
            raise InputError(
                f"{self.path}: '{variable.name}' has no value for pid {particle.max()}. "
                "Let LADiM finish writing the file."
            )
        return variable[particle]
