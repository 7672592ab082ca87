"""Opening users' netCDF files lazily, and reading their labels."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.formats import format_of
from marinepop.io.remarks import shown
from marinepop.io.tables.cells import as_name


@contextmanager
def open_netcdf(path: str | Path) -> Iterator[xr.Dataset]:
    """A dataset whose values are unpacked and masked as they are read. Times stay numbers."""
    engine = "scipy" if format_of(path) == "netcdf3" else "h5netcdf"
    try:
        dataset = xr.open_dataset(
            path, engine=engine, decode_times=False, decode_timedelta=False, cache=False
        )
    except (OSError, ValueError, TypeError, IndexError, KeyError) as error:
        raise _damaged(path, error) from None
    with dataset:
        try:
            yield dataset
        except OSError as error:
            raise _damaged(path, error) from None


def labels(variable: xr.DataArray) -> NDArray:
    """A variable's values as names, whether it holds text, bytes or whole numbers."""

    def name(value: object) -> str:
        if isinstance(value, bytes):
            return as_name(value.decode("utf-8", "replace").strip("\0"))
        whole = isinstance(value, float) and value.is_integer()
        return as_name(f"{value:.0f}" if whole else str(value))

    return np.array([name(value) for value in variable.to_numpy().ravel().tolist()], dtype=object)


def _damaged(path: str | Path, error: Exception) -> InputError:
    reason = str(error).partition("\n")[0]
    return InputError(f"{shown(path)} cannot be read as netCDF ({reason}). Download it again.")
