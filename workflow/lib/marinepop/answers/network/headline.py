"""The sentences that a network's answers begin with, with seasons or without."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from marinepop.answers import growth, wording
from marinepop.answers.wording import joined, month_name, number, pace, percent
from marinepop.io.remarks import counted, quoted
from marinepop.io.results.network import Network

MOST_NAMED = 3


def verdict(network: Network, r0: float, exponent: float | None, seasons: bool = False) -> str:
    """Whether the population increases. `exponent` is per day, and None if it is not of lice."""
    if network.stand_in:
        return "These results rest on stand-in data: they show the method, and are no finding."
    subject, places = ("the population", "patches") if exponent is None else ("lice", "farms")
    if r0 == 0:
        return f"In the model, {subject} cannot persist: no descendants ever return (R0 = 0)."
    if network.relative:
        return (
            f"These results are only relative: they compare the {places}, and cannot say whether "
            f"or how fast {subject} will increase."
        )
    per_generation = f"R0 = {number(r0)} per generation" + ", with the seasons" * seasons
    if network.table["closed"].any():
        per_generation += ", before any closure"
    if exponent is None:
        trend = "grows" if r0 > 1 else "holds steady" if r0 == 1 else "declines"
        return f"In the model, a small population {trend} in this network ({per_generation})."
    if exponent > growth.FASTEST_SEEN:
        return (
            f"These links make lice multiply faster than has been seen on farms "
            f"({per_generation}), so use the results only to compare farms."
        )
    return (
        f"In the model, untreated lice {'increase' if r0 > 1 else 'decline'} in this network: "
        f"over the year their numbers {pace(exponent)} ({per_generation})."
    )


def when(contribution: NDArray) -> list[str]:
    """The best and the worst month to attach in, from the contributions by farm and day."""
    monthly = wording.by_month(contribution.mean(axis=0))
    if np.ptp(monthly) <= 0.01 * monthly.max():
        return ["No month stands out."] if monthly.max() > 0 else []
    return [
        f"Lice that attach in {month_name(np.argmax(monthly))} leave the most offspring, and those "
        f"that attach in {month_name(np.argmin(monthly))} the fewest."
    ]


def leaders(network: Network, contribution: ArrayLike, lice: bool = True) -> list[str]:
    """The patches whose recruits leave the most offspring, and their share of all."""
    values, places = np.asarray(contribution), "farms" if lice else "patches"
    if len(values) < 2 or not values.max() > 0:
        return []
    order = np.argsort(-values, kind="stable")
    # One that only ties with the first of the rest is no leader.
    rest = values[order[min(MOST_NAMED, len(values) // 2)]]
    top = order[values[order] > rest * (1 + 1e-6)]
    if not top.size:
        return [f"None of the {places} stands out: several tie for the most offspring."]
    closed = network.table["closed"].to_numpy()
    names = joined(quoted(network.patches[i]) + " (closed)" * bool(closed[i]) for i in top)
    return [
        f"{'Lice' if lice else 'Settlers'} on {names} leave the most offspring: "
        f"{percent(values[top].sum() / values.sum())} of those from all {len(values):,} {places}, "
        "if each holds as many."
    ]


def closures(summary: Mapping[str, Any], seasons: bool) -> list[str]:
    """What the given and the planned closures do, as shares, which no scale changes."""
    r0, r0_open, plan = summary["r0"], summary["r0_after_closures"], summary["closure_plan"]
    parts = []
    if summary["closed_patches"] and r0 > 0:
        given = counted(summary["closed_patches"], "closure")
        parts.append(f"the {given} that you gave would lower R0 by {_fall(r0_open, r0)}")
    if plan and summary["r0_after_plan"] < r0_open * (1 - 1e-9):
        then = "what is left" if parts else "R0"
        parts.append(
            f"closing {some_of(plan)}, the best choice found, would lower {then} by "
            + _fall(summary["r0_after_plan"], r0_open)
        )
    sentence = "Seasons aside, " * seasons + "; ".join(parts)
    return [f"{sentence[0].upper()}{sentence[1:]}."] if parts else []


def some_of(names: Sequence[str]) -> str:
    """The first few names, and how many more there are."""
    more = len(names) - MOST_NAMED
    return joined([*map(quoted, names[:MOST_NAMED]), *[f"{more:,} more"] * (more > 0)])


def how_sure(network: Network, calibration: Mapping[str, Any] | None, lice: bool = True) -> str:
    """What the answer rests on."""
    if network.stand_in:
        return "Do not act on them: the ranking, too, is that of the stand-in."
    if calibration and wording.is_fitted(calibration):
        sentence = wording.how_well_fitted(calibration)
    elif not lice:
        sentence = (
            "This rests on the given links and productivity, which no count has checked here."
        )
    elif network.relative:
        sentence = "Give lice `counts` to fit the size of the links, and so learn the growth."
    else:
        sentence = (
            "Take this as a rough guide: it is not fitted to lice counts, and it takes each link "
            "to be the true chance that a larva attaches."
        )
    if network.distance:
        sentence += (
            f" The links come from distance {network.distance}, which ranks "
            f"{'farms' if lice else 'patches'} only loosely as an ocean model does."
        )
    return sentence


def too_fast(exponent: float | None, calibration: Mapping[str, Any] | None) -> list[str]:
    """The warning on a network's growth, if it needs one."""
    remedy = growth.FITTED_REMEDY if wording.is_fitted(calibration) else growth.NETWORK_REMEDY
    return [] if exponent is None else growth.too_fast(exponent, remedy)


def _fall(after: float, before: float) -> str:
    return percent(max(round(1 - after / before, 9), 0))
