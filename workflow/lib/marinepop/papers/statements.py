"""Measurements of statements, as opposed to numbers."""

import numpy as np
from numpy.typing import ArrayLike

from marinepop.papers.measurements import Measurement


def holds(truth: ArrayLike, detail: str) -> Measurement:
    """A statement that must be true of every entry, of which there must be some."""
    return Measurement(bool(np.size(truth) and np.all(truth)), detail=detail)


def agree(found: ArrayLike, formula: ArrayLike, what: str, tolerance: float = 1e-9) -> Measurement:
    """A formula beside the same quantity found another way, relative to the largest value."""
    gap = np.abs(np.subtract(found, formula)).max() / (np.abs(formula).max() or 1)
    # Rounding noise differs between machines, so it is not printed.
    verdict = f"agree to {tolerance:.0e}" if gap <= tolerance else f"differ by {gap:.2g}"
    return holds(gap <= tolerance, f"{what} {verdict}, relative")


def listed(values: ArrayLike, digits: int = 4) -> str:
    """Numbers for a sentence.

    >>> listed([1 / 3, 2, np.nan])
    '0.3333, 2, none'
    """
    return ", ".join(f"{x:.{digits}g}" if np.isfinite(x) else "none" for x in np.ravel(values))
