"""fit.nc: a site's fitted sinusoids with the cleaned records that they rest on."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import xarray as xr
from numpy.typing import NDArray

from marinepop.io.results.files import read_dataset, write_dataset

_UNITS = {"temperature": "degC", "salinity": "psu"}
_BY_TERM = ("coefficients", "standard_errors", "unconstrained")
_BY_RECORD = {"year": "1", "day": "day", "observed": None, "weight": "1"}


@dataclass(frozen=True)
class FittedRecord:
    """One variable's fit, as mean, sine and cosine, and its observations in order of time."""

    coefficients: NDArray
    standard_errors: NDArray
    unconstrained: NDArray  # before the rule for constant salinity
    r_squared: float
    seasonal: bool
    year: NDArray  # NaN where the records name no year
    day: NDArray  # since the start of 1 January, in a year of 365 days
    observed: NDArray
    weight: NDArray


@dataclass(frozen=True)
class SiteFit:
    """The fits of those of `temperature` and `salinity` that a site's files hold."""

    variables: dict[str, FittedRecord]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def write_fit(fit: SiteFit, path: str | Path) -> None:
    """Write each field of each variable as `<variable>_<field>`."""
    content: dict[str, Any] = {}
    for name, record in fit.variables.items():
        for key in _BY_TERM:
            content[f"{name}_{key}"] = ("term", getattr(record, key), {"units": _UNITS[name]})
        for key in ("r_squared", "seasonal"):
            content[f"{name}_{key}"] = ((), getattr(record, key), {"units": "1"})
        for key, units in _BY_RECORD.items():
            attributes = {"units": units or _UNITS[name]}
            content[f"{name}_{key}"] = (f"{name}_record", getattr(record, key), attributes)
    remarks = {"notes": "\n".join(fit.notes), "warnings": "\n".join(fit.warnings)}
    write_dataset(xr.Dataset(content, {"term": ["mean", "sin", "cos"]}, remarks), path)


def read_fit(path: str | Path) -> SiteFit:
    """Read what `write_fit` wrote."""
    dataset = read_dataset(path)
    variables = {
        name: FittedRecord(
            r_squared=float(dataset[f"{name}_r_squared"]),
            seasonal=bool(dataset[f"{name}_seasonal"]),
            **{key: dataset[f"{name}_{key}"].to_numpy() for key in (*_BY_TERM, *_BY_RECORD)},
        )
        for name in _UNITS
        if f"{name}_coefficients" in dataset
    }
    return SiteFit(variables, dataset.notes.splitlines(), dataset.warnings.splitlines())
