"""The times of a netCDF file, as a year and a day of the year."""

import cftime
import numpy as np
import xarray as xr
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.netcdf.opening import labels
from marinepop.io.remarks import Remarks, quoted
from marinepop.io.tables.cells import Column
from marinepop.io.tables.dates import YEAR, mid_month, read_dates


def read_moments(
    file: str, dataset: xr.Dataset, time: xr.DataArray, date_order: str | None, remarks: Remarks
) -> tuple[NDArray, NDArray]:
    """The year and day of each step, from CF times, dates as text, or months numbered 1 to 12."""
    numbers, units = time.to_numpy().ravel(), str(time.attrs.get("units", ""))
    if numbers.dtype.kind in "OSU":
        cells = Column(file, str(time.name), np.arange(time.size) + 1, labels(time))
        return read_dates(cells, date_order, remarks)
    if time.name == "month" and "since" not in units and np.isin(numbers, range(1, 13)).all():
        return np.full(time.size, np.nan), mid_month(numbers)
    if time.attrs.get("bounds") in dataset.variables:  # a mean belongs at its middle
        numbers = dataset[time.attrs["bounds"]].to_numpy().reshape(-1, 2).mean(axis=1)
    try:
        return _years_and_days(numbers, units, str(time.attrs.get("calendar", "standard")))
    except (ValueError, OverflowError) as error:
        raise InputError(
            f"{file}, variable {quoted(time.name)}: the times cannot be read ({error}). "
            "Give every step a time, in units like 'days since 2020-01-01'."
        ) from None


def _years_and_days(numbers: NDArray, units: str, calendar: str) -> tuple[NDArray, NDArray]:
    """Place each time within its year, in any CF calendar, without a date object for each."""
    if not numbers.size or not np.isfinite(numbers).all():
        raise ValueError("some are missing")
    if units.startswith("nanoseconds"):
        numbers, units = numbers / 1e9, units.replace("nano", "")
    first, last = cftime.num2date([numbers.min(), numbers.max()], units, calendar)
    years = np.arange(first.year, last.year + 2)
    new_years = [
        first.replace(year=year, month=1, day=1, hour=0, minute=0, second=0, microsecond=0)
        for year in years
    ]
    starts = np.asarray(cftime.date2num(new_years, units, calendar), dtype=float)
    index = np.searchsorted(starts, numbers, side="right") - 1
    return years[index].astype(float), (numbers - starts[index]) / np.diff(starts)[index] * YEAR
