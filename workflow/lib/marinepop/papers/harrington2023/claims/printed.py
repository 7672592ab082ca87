"""What the paper's own tables settle, whatever the connectivity is.

K is the connectivity times each farm's productivity. So R0 rises whenever every productivity does,
and its relative change is a mean of theirs, weighted by the farms' shares of R0.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from marinepop.biology.harrington2023 import Demography
from marinepop.papers.evidence import holds, listed
from marinepop.papers.harrington2023.tables import SPRING_TEMPERATURES, implied_salinities
from marinepop.papers.measurements import Measurements

Quoted = Mapping[str, Any]

# Any water in which a Broughton farm might stand.
_TEMPERATURES = np.linspace(2, 20, 37)
_SALINITIES = np.linspace(5, 35, 31)


def measure(demography: Demography, quoted: Quoted) -> Measurements:
    """The measurements. A statement that the tables leave open is left out."""
    two, *others = np.take(quoted["productivity"], [1, 16, 17])
    return {
        "farm_2_more_productive": holds(
            two > max(others), f"Table 2 gives it {two:g} larvae, and them {listed(others)}"
        ),
        **_trends(demography),
        **_larger_effect(demography, quoted),
    }


def _trends(demography: Demography) -> Measurements:
    productivity = demography.productivity(_TEMPERATURES[:, None], _SALINITIES)
    waters = (
        f"from {_TEMPERATURES[0]:g} to {_TEMPERATURES[-1]:g} °C and from {_SALINITIES[0]:g} to "
        f"{_SALINITIES[-1]:g} psu"
    )
    found: Measurements = {}
    for axis, name in enumerate(("temperature", "salinity")):
        rises = np.diff(productivity, axis=axis) > 0
        detail = f"Table 1's productivity rises with it at {rises.sum()} of {rises.size} steps"
        found |= _if_unanimous(f"r0_rises_with_{name}", rises, f"{detail}, {waters}")
    return found


def _larger_effect(demography: Demography, quoted: Quoted) -> Measurements:
    S = implied_salinities(demography, quoted["productivity"]).filter(like="salinity").to_numpy()
    T = np.broadcast_to(SPRING_TEMPERATURES, S.shape)
    if np.isnan(S).any():
        return {}

    def gain(warmer: NDArray, saltier: NDArray) -> NDArray:
        return 100 * (demography.productivity(warmer, saltier) / demography.productivity(T, S) - 1)

    by_salt, by_warmth = gain(T, 1.01 * S), gain(1.01 * T, S)
    by_unit = gain(T, S + 1) > gain(T + 1, S)
    return _if_unanimous(
        "salinity_matters_more",
        by_salt > by_warmth,
        f"At the salinities that Table 2 implies for {T.min()} to {T.max()} °C, 1 % more salinity "
        f"raises a farm's productivity by {by_salt.min():.1f} to {by_salt.max():.1f} %, and 1 % "
        f"more temperature by {by_warmth.min():.1f} to {by_warmth.max():.1f} %. One psu does more "
        f"than one degree in {by_unit.sum()} of these {by_unit.size} cases",
    )


def _if_unanimous(key: str, so: NDArray[np.bool_], detail: str) -> Measurements:
    """Where farms could disagree, the connectivity would decide."""
    return {key: holds(so, detail)} if so.all() or not so.any() else {}
