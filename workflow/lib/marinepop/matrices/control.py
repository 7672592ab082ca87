"""Type and target reproduction numbers (Harrington and Lewis 2020, section 4.5)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from marinepop.errors import InputError
from marinepop.matrices.checks import Matrix, dense, non_negative, patch_indices
from marinepop.matrices.noda import resolvent
from marinepop.matrices.perron import perron_root, spectral_radius


@dataclass(frozen=True)
class Control:
    """What controlling a part of K can do.

    Dividing that part by `number` brings R0 to 1. Where no control of it can, `number` is None:
    `residual_r0`, the R0 that is left with the part removed, is then 1 or more.
    """

    number: float | None
    residual_r0: float

    @property
    def effort(self) -> float | None:
        """The fraction by which the part must be cut, 1 - 1/T; 0 if R0 is 1 or less already."""
        return None if self.number is None else 1 - 1 / max(self.number, 1)

    def __str__(self) -> str:
        if self.number is None:
            return f"Control here cannot bring R0 to 1: at best it leaves {self.residual_r0:.4g}."
        if self.number <= 1:
            return f"T = {self.number:.4g}: no control is needed."
        return f"T = {self.number:.4g}: a cut of {self.effort:.1%} brings R0 to 1."


def type_reproduction_number(K: Matrix, patches: ArrayLike) -> Control:
    """The control of the whole output of one patch, or of several alike. Patches count from 0.

    >>> print(type_reproduction_number([[0.5, 1], [1, 1.5]], 1))
    T = 3.5: a cut of 71.4% brings R0 to 1.
    >>> print(type_reproduction_number([[0.5, 1], [1, 1.5]], 0))
    Control here cannot bring R0 to 1: at best it leaves 1.5.
    """
    K = non_negative(K, "K")
    chosen = np.zeros(K.shape[0])
    chosen[patch_indices(patches, "patches", len(chosen))] = 1
    return target_reproduction_number(K, K * chosen)


def target_reproduction_number(K: Matrix, target: Matrix) -> Control:
    """ρ(C (I - B)⁻¹), where the `target` C is the part of K under control and B = K - C.

    >>> print(target_reproduction_number([[0, 8], [0.5, 0]], [[0, 8], [0, 0]]))
    T = 4: a cut of 75.0% brings R0 to 1.
    """
    K = sparse.csr_array(non_negative(K, "K"))
    target = sparse.csr_array(non_negative(target, "target", K.shape[0]))
    residual = K - target
    if residual.min() < 0:
        i, j = divmod(int(residual.argmin()), K.shape[0])
        raise InputError(
            f"target must be a part of K, but target[{i}, {j}] is {target[i, j]:g} "
            f"and K[{i}, {j}] is {K[i, j]:g}."
        )
    left = perron_root(residual)
    if left.upper >= 1:
        return Control(None, left.value)
    # (I - B)⁻¹ C has the same root, and only the columns that C has.
    used = np.flatnonzero(target.sum(axis=0))
    if not used.size:
        return Control(0.0, left.value)
    returns = resolvent(residual)(dense(target[:, used]))[used]
    return Control(spectral_radius(returns), left.value)
