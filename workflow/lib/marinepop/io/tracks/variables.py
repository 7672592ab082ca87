"""The variables of a netCDF or zarr file of tracks: finding them, and their times in days."""

from collections.abc import Mapping, Sequence

import cftime
import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.netcdf.opening import labels

Array = NDArray[np.float64]

DAYS_IN = {
    unit: days
    for units, days in [
        (("d", "day", "days"), 1),
        (("h", "hr", "hrs", "hour", "hours"), 1 / 24),
        (("min", "mins", "minute", "minutes"), 1 / 1440),
        (("s", "sec", "secs", "second", "seconds"), 1 / 86400),
        (("ms", "milliseconds"), 1e-3 / 86400),
        (("us", "microseconds"), 1e-6 / 86400),
        (("ns", "nanoseconds"), 1e-9 / 86400),
    ]
    for unit in units
}
# netCDF's own fill value is 9.97e36, and older files do not declare it.
_UNDECLARED_FILL = 1e30


def find_variables(
    dataset: xr.Dataset, usual: Mapping[str, Sequence[str]], chosen: Mapping[str, str], path: str
) -> dict[str, str]:
    """For each role, the variable that the user chose, or else the first usual one present."""
    for role, name in chosen.items():
        if name not in dataset.variables and name != "none":
            raise InputError(
                f"{path} has no variable '{name}'. Set tracks.columns.{role} to one of "
                f"{', '.join(map(str, dataset.variables))}."
            )
    found = {
        role: name
        for role, names in usual.items()
        for name in reversed(names)
        if name in dataset.variables
    }
    return {role: name for role, name in (found | dict(chosen)).items() if name != "none"}


def describe(kind: str, names: Mapping[str, str]) -> str:
    """The format and which variable plays which role."""
    return f"{kind}, with " + ", ".join(f"{role} from '{name}'" for role, name in names.items())


def numbers(variable: xr.DataArray, path: str) -> Array:
    """A variable's values as floats, with NaN where there is none."""
    if variable.dtype.kind not in "fiub":
        raise InputError(f"{path}: '{variable.name}' must hold numbers. Choose another variable.")
    values = variable.to_numpy().astype(float)
    values[np.abs(values) > _UNDECLARED_FILL] = np.nan
    return values


def in_days(variable: xr.DataArray, path: str) -> Array:
    """A time, in days from 1970, or a duration, in days."""
    units = str(variable.attrs.get("units", ""))
    unit, _, origin = (part.strip() for part in units.partition(" since "))
    problem = InputError(
        f"{path}: '{variable.name}' has the units '{units}'. It needs a unit of time, such as "
        "'seconds' or 'seconds since 2024-03-01'."
    )
    if unit.lower() not in DAYS_IN:
        raise problem
    offset = 0.0
    if origin:
        calendar = variable.attrs.get("calendar", "standard")
        try:
            start = cftime.num2date(0, f"days since {origin}", calendar)
        except (ValueError, TypeError):
            raise problem from None
        offset = float(cftime.date2num(start, "days since 1970-01-01", calendar))
    return offset + numbers(variable, path) * DAYS_IN[unit.lower()]


def source_names(values: NDArray, attributes: Mapping) -> pd.Categorical:
    """Names of patches: a flag's meanings where it has them, and otherwise its values as text."""
    codes, distinct = pd.factorize(values)
    flags = np.atleast_1d(attributes.get("flag_values", [])).tolist()
    meanings = dict(zip(flags, str(attributes.get("flag_meanings", "")).split(), strict=False))
    own = zip(distinct.tolist(), labels(xr.DataArray(distinct)), strict=True)
    names = pd.Categorical([meanings.get(value, label) for value, label in own])
    return names.take(codes, allow_fill=True)
