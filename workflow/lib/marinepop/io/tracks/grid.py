"""From LADiM's grid indices to longitude and latitude."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import xarray as xr
from scipy.ndimage import map_coordinates

from marinepop.errors import InputError
from marinepop.io.netcdf.opening import numbers
from marinepop.io.tracks.positions import Array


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
        longitude = numbers(dataset["lon_rho"])
        # Without a jump at the date line, longitudes can be interpolated.
        longitude = np.unwrap(np.unwrap(longitude, period=360), period=360, axis=0)
        return cls(longitude, numbers(dataset["lat_rho"]))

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
