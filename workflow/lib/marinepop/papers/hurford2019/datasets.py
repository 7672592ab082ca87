"""Short ways to label the results behind the figures."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

DAYS = np.arange(366.0)


def variable(dimensions: str | Sequence[str], values: ArrayLike, units: str) -> tuple[Any, ...]:
    """An xarray variable with its units. Several dimensions are separated by spaces."""
    names = dimensions.split() if isinstance(dimensions, str) else dimensions
    return names, np.asarray(values), {"units": units}
