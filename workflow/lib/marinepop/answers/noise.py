"""Keeping rounding errors, which differ between processors, out of weeks, ranks and orders."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

NEGLIGIBLE = 1e-9  # of the largest value


def without_noise(values: ArrayLike) -> NDArray[np.float64]:
    """The values, with 0 for the negligible ones.

    >>> without_noise([-2, -1e-92, 1e-3]).tolist()
    [-2.0, 0.0, 0.001]
    """
    size = np.abs(values)
    return np.where(size <= NEGLIGIBLE * size.max(initial=0), 0.0, values)


def falling_order(values: ArrayLike, digits: int = 12) -> NDArray[np.intp]:
    """Positions along the last axis, largest first. Values equal to `digits` keep their order.

    >>> falling_order([0.3, 0.1 + 0.2, 1]).tolist()
    [2, 0, 1]
    """
    largest = np.abs(values).max(axis=-1, keepdims=True, initial=1e-300)
    return np.argsort(-np.round(values / largest, digits), kind="stable")
