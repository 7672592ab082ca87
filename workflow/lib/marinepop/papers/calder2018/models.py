"""The models of Calder et al. (2018). Those with a dispersion rate d are built at d = 1."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from marinepop.matrices.checks import Array
from marinepop.matrices.usher import UsherModel

Settings = Mapping[str, Any]


def leaving(first: float = 0, second: float = 0) -> Array:
    """The dispersion of a stage of which these shares leave region 1 and region 2."""
    return np.array([[1 - first, second], [first, 1 - second]])


def with_local_r0(
    local_r0: ArrayLike, stay: ArrayLike, advance: ArrayLike, dispersion: list[Any]
) -> UsherModel:
    """A model in which only the last stage breeds, at the rates that give these local R0s."""
    breeds = np.eye(len(dispersion))[-1]
    unit = UsherModel(breeds, stay, advance, dispersion)
    return UsherModel(
        unit.fecundity * np.array(local_r0) / unit.local_r0, stay, advance, dispersion
    )


def example_3(settings: Settings, swapped: bool = False) -> UsherModel:
    """Section 3.3: newborns go where survival is better, and adults where fecundity is.

    `swapped` sends both the other way (Remark 3.7).
    """
    s, p = settings["survival"], settings["survival_ratio"]
    moves = [leaving(first=1), leaving(second=1)]
    dispersion = moves[::-1] if swapped else moves
    return with_local_r0(settings["local_r0"], [0, 0], [[s, p * s]], dispersion)


def goby(settings: Settings) -> UsherModel:
    """Section 4: larvae leave region 1, and a smaller share of juveniles come back."""
    by_region = [1, settings["survival_ratio"]]
    stay = np.outer([0, settings["juvenile_stay"], settings["adult_survival"]], by_region)
    advance = np.outer([settings["larval_survival"], settings["juvenile_advance"]], by_region)
    dispersion = [leaving(first=1), leaving(second=settings["juvenile_dispersion"]), None]
    return with_local_r0(settings["local_r0"], stay, advance, dispersion)


def newborns_disperse(local_r0: ArrayLike, moves: ArrayLike) -> UsherModel:
    """Section 3.2, equations (3.2) and (3.3). The survival rates have no bearing on its R0."""
    return with_local_r0(local_r0, [0, 0.25, 0.5], [0.5, 0.25], [moves, None, None])
