"""The search for the number of fish at which R0 is 1.

Stocking is measured by the share of copepodids that attach, ιf / (ιf + mean μ_I). The adult-to-
adult number is nearly proportional to that share, and a share of 1 is the limit of ever more fish:
if R0 is below 1 even there, the search ends and there is no critical stocking.
"""

import numpy as np

from marinepop.biology.hurford2019 import Floats
from marinepop.errors import ConvergenceError
from marinepop.seasonal.life_cycle import LifeCycle
from marinepop.seasonal.power import generation_growth

MOST_TRIES = 50

# A step this many times the tolerance is taken untried. It errs only by the slope's error, and
# the next grid tries it anyway.
LAST_STEP = 30


def share_attaching(cycle: LifeCycle, attachment: Floats) -> Floats:
    """The share for a rate of attachment ιf."""
    return attachment / (attachment + cycle.mean_copepodid_mortality)


def fish_for(cycle: LifeCycle, share: Floats, attachment_rate: Floats) -> Floats:
    """The number of fish for a share: infinite for all."""
    with np.errstate(divide="ignore"):
        return cycle.mean_copepodid_mortality * share / (np.maximum(1 - share, 0) * attachment_rate)


def slack(share: Floats) -> Floats:
    """The relative change in the share for a unit relative change in fish.

    It is held at 0.01 where over 99 % must attach. That takes billions of fish, and their number
    grows without bound for the least change in R0.
    """
    return np.maximum(1 - share, 0.01)


def critical_share(cycle: LifeCycle, guess: Floats, adults: Floats, tolerance: Floats) -> Floats:
    """The share at which R0 is 1, by the secant method on the logarithms of both.

    `adults` start the power method, and become its last eigenfunction.
    """
    share, rows = guess.copy(), np.arange(len(guess))
    slope, step, last_miss = np.ones(len(rows)), np.zeros(len(rows)), np.zeros(len(rows))
    for attempt in range(MOST_TRIES):
        tried, working = share[rows], adults[rows]
        allowed = tolerance[rows] * slack(tried)
        loop = cycle.loop(cycle.mean_copepodid_mortality * tried / np.maximum(1 - tried, 1e-12))
        miss = np.log(np.maximum(generation_growth(loop, working, allowed), 1e-300))
        adults[rows] = working
        if attempt:
            slope = np.clip((miss - last_miss) / step, 0.05, 20)
        step = np.minimum(-miss / slope, -np.log(tried))
        share[rows] = np.where(step < -np.log(tried), tried * np.exp(step), 1)
        moving = np.abs(step) > LAST_STEP * allowed
        if not moving.any():
            return share
        cycle, rows = cycle.take(moving), rows[moving]
        step, last_miss = step[moving], miss[moving]
    raise ConvergenceError(f"The critical stocking was not found in {MOST_TRIES} tries.")
