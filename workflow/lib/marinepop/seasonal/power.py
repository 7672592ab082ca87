"""The power method for many sites at once, on the Poincaré map and the next-generation operator.

Both maps are positive, so the least and the greatest ratio of the adults to those of the last
round enclose the spectral radius (Collatz–Wielandt). Each site stops when its own two meet.
"""

from collections.abc import Callable, Sequence

import numpy as np

from marinepop.biology.hurford2019 import Floats
from marinepop.errors import ConvergenceError
from marinepop.seasonal.loop import Delay, Pool, advance_year, finish_year, next_generation

MOST_YEARS = 500
MOST_GENERATIONS = 20_000

# Where generations hardly overlap, a cohort circles the year and the plain method never settles.
# Keeping a share of the parents damps that, and leaves the eigenfunction as it is. A share of the
# grandparents cancels the commonest such wave, which turns about a quarter circle a generation.
PARENTS_KEPT = 0.1
GRANDPARENTS_KEPT = 0.07

Loop = Sequence[Delay | Pool]
Round = Callable[[Loop, list[Floats]], tuple[Floats, Floats]]


def yearly_growth(
    loop: Loop, signals: list[Floats], tolerance: Floats, close: bool = False
) -> Floats:
    """The spectral radius of the Poincaré map. `signals` become its eigenfunction.

    Only adults are compared, so the other stages first get a year to follow from them, or half of
    one if the signals are `close` to the eigenfunction already.
    """
    if close:
        finish_year(loop, signals, signals[0].shape[1] // 2)
    else:
        advance_year(loop, signals)
    return _iterate(_one_year, loop, signals, tolerance, MOST_YEARS, "the Floquet exponent")


def generation_growth(loop: Loop, adults: Floats, tolerance: Floats) -> Floats:
    """The spectral radius of the adult-to-adult operator. `adults` become its eigenfunction."""
    signals = [adults, adults.copy()]  # parents and grandparents, which are both written back
    return _iterate(_one_generation, loop, signals, tolerance, MOST_GENERATIONS, "R0")


def _one_year(loop: Loop, signals: list[Floats]) -> tuple[Floats, Floats]:
    # The year's last quarter outlasts both delays, so it holds the state that the map acts on.
    state = signals[-1][:, 3 * signals[-1].shape[1] // 4 :]
    before = state.copy()
    advance_year(loop, signals)
    growth, spread = _compare(state, before)
    for signal in signals:
        signal /= growth[:, None]
    return growth, spread


def _one_generation(loop: Loop, signals: list[Floats]) -> tuple[Floats, Floats]:
    parents, grandparents = signals
    offspring = next_generation(loop, parents)[-1]
    growth, spread = _compare(offspring, parents)
    offspring *= ((1 - PARENTS_KEPT - GRANDPARENTS_KEPT) / np.maximum(growth, 1e-300))[:, None]
    offspring += PARENTS_KEPT * parents
    offspring += GRANDPARENTS_KEPT * grandparents
    signals[:] = offspring, parents
    return growth, spread


def _compare(new: Floats, old: Floats) -> tuple[Floats, Floats]:
    """Each row's growth, and the distance between its bounds."""
    ratio = new / old
    spread = np.maximum.reduce(ratio, axis=1) - np.minimum.reduce(ratio, axis=1)
    return np.add.reduce(new, axis=1) / np.add.reduce(old, axis=1), spread


def _iterate(
    one_round: Round, loop: Loop, signals: list[Floats], tolerance: Floats, most: int, what: str
) -> Floats:
    radius = np.empty(len(tolerance))
    rows, waiting = np.arange(len(radius)), np.ones(len(radius), bool)
    working = [signal.copy() for signal in signals]
    for _ in range(most):
        growth, spread = one_round(loop, working)
        settled = (waiting & (spread <= tolerance * growth)).nonzero()[0]
        if not len(settled):
            continue
        places = rows[settled]
        radius[places] = growth[settled]
        for signal, latest in zip(signals, working, strict=True):
            signal[places] = latest.take(settled, axis=0)
        waiting[settled] = False
        if not (left := np.count_nonzero(waiting)):
            return radius
        if left <= 0.7 * len(waiting):  # copying the rest costs about half a round
            loop, working = [s.take(waiting) for s in loop], [s[waiting] for s in working]
            rows, tolerance, waiting = rows[waiting], tolerance[waiting], waiting[waiting]
    raise ConvergenceError(f"The power method for {what} did not settle in {most} rounds.")
