"""Turning a comparison into a measurement that says what was compared."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from marinepop.papers.measurements import Measurement

TOLERANCE = 1e-8


def agreement(
    computed: ArrayLike, stated: ArrayLike, where: str, tolerance: float = TOLERANCE
) -> Measurement:
    """Whether the pipeline's numbers are those that a statement or a formula gives."""
    gap = np.abs(np.subtract(computed, stated)).max() / np.abs(stated).max()
    if gap <= tolerance:
        return Measurement(True, detail=f"Agrees to {tolerance:.0e} {where}.")
    return Measurement(False, detail=f"Compared {where}, it is out by up to {100 * gap:.3g} %.")


def tally(outcomes: Iterable[bool | np.bool_], trials: str = "random models") -> Measurement:
    """Whether a general statement held in every trial. That is a check of it, not a proof."""
    held = [bool(outcome) for outcome in outcomes]
    return Measurement(all(held), detail=f"Holds for {sum(held)} of {len(held)} {trials}.")


def close(first: ArrayLike, second: ArrayLike) -> bool:
    return bool(np.allclose(first, second, rtol=TOLERANCE, atol=1e-12))


def in_order(*values: float) -> bool:
    """Whether none is above the next, but for rounding."""
    return bool((np.diff(values) >= -TOLERANCE * max(values)).all())
