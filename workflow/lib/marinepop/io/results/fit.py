"""fit.json: a site's fitted sinusoids with the cleaned records that they rest on."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from marinepop.io.results.files import read_json, write_json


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
    """Write every field, exactly. Loading a netCDF library would take longer than the fit."""
    write_json(asdict(fit), path)


def read_fit(path: str | Path) -> SiteFit:
    """Read what `write_fit` wrote."""

    def restored(value: Any) -> Any:
        return np.array(value, dtype=float) if isinstance(value, list) else value

    content = read_json(path)
    variables = {
        name: FittedRecord(**{key: restored(value) for key, value in record.items()})
        for name, record in content["variables"].items()
    }
    return SiteFit(variables, content["notes"], content["warnings"])
