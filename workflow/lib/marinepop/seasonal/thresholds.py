"""The Floquet exponent, R0 and critical stocking of Hurford et al. (2019), sections 2.2 and S.4."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from marinepop.biology.hurford2019 import Floats
from marinepop.errors import ConvergenceError
from marinepop.seasonal.constant import ConstantWater, Thresholds
from marinepop.seasonal.life_cycle import LifeCycle, YearlyRates
from marinepop.seasonal.power import generation_growth, yearly_growth
from marinepop.seasonal.site import YEAR, Site

STEPS_PER_DAY = (1, 2, 4, 8, 16, 32, 64, 128, 256)
SITES_AT_ONCE = 32  # enough to hide numpy's overhead, and few enough to stay in the cache
MOST_STOCKINGS = 50

# Tolerances, as multiples of the relative one: of the exponent per day, and of each iteration.
EXPONENT_SHARE = 0.01
ITERATION_SHARE = 0.2


def site_thresholds(site: Site, tolerance: float = 1e-4) -> Thresholds:
    """The Floquet exponent, R0 and critical stocking of a site, or of an array of them.

    Each site's time step is halved until that moves its R0 and critical stocking by less than
    `tolerance`, relatively, and its exponent by less than a hundredth of that per day.

    >>> answer = site_thresholds(Site([6.7, -6.0, -2.3], [30.8, 0.4, -0.1]))
    >>> print(f"{answer.floquet_exponent:.4f} per day, R0 {answer.r0:.3f}")
    0.0063 per day, R0 1.486
    >>> site_thresholds(Site(10, [[31, 0, 0], [20, 0, 0]])).critical_stocking.round(-2)
    array([89400.,    inf])
    """
    sites = site.flat()
    results = np.empty((3, sites.fish.size))
    # Sites of like warmth have like delays, and the shortest delay sets the length of a block.
    peak = sites.temperature[:, 0] + np.hypot(sites.temperature[:, 1], sites.temperature[:, 2])
    order = np.argsort(peak, kind="stable")
    for start in range(0, len(order), SITES_AT_ONCE):
        rows = order[start : start + SITES_AT_ONCE]
        results[:, rows] = _refined(sites.take(rows), tolerance)
    return Thresholds(*results.reshape(3, *site.shape))


def rough_exponent(sites: Site) -> Floats:
    """The mean over the months of the growth rate in each month's water."""
    months = np.arange(12) * YEAR / 12
    water = ConstantWater(sites.temperature_on(months), sites.salinity_on(months), sites.rates)
    return water.growth_rate(sites.attachment[:, None]).mean(axis=1)


@dataclass
class _Estimate:
    """What is known of some sites on one grid, with the eigenfunctions that start the next.

    Stocking is measured by the share of copepodids that attach, ιf / (ιf + mean μ_I). The adult-to-
    adult number is nearly proportional to it, and 1 stands for any number of fish.
    """

    exponent: Floats
    adult_to_adult: Floats
    critical_share: Floats
    growing: list[Floats]
    stocked: Floats
    critical: Floats

    @classmethod
    def first(cls, sites: int) -> Self:
        unknown = [np.full(sites, np.nan) for _ in range(3)]
        *growing, stocked, critical = np.ones((6, sites, YEAR * STEPS_PER_DAY[0] + 1))
        return cls(unknown[0], unknown[1], unknown[2], growing, stocked, critical)

    def finer(self, rows: np.ndarray) -> Self:
        return type(self)(
            self.exponent[rows],
            self.adult_to_adult[rows],
            self.critical_share[rows],
            [_with_midpoints(signal[rows]) for signal in self.growing],
            _with_midpoints(self.stocked[rows]),
            _with_midpoints(self.critical[rows]),
        )


def _refined(sites: Site, tolerance: float) -> Floats:
    results = np.empty((3, len(sites.fish)))
    rows, shift = np.arange(len(sites.fish)), rough_exponent(sites)
    estimate = _Estimate.first(len(rows))
    for steps_per_day in STEPS_PER_DAY:
        cycle = LifeCycle.of(YearlyRates.of(sites, steps_per_day))
        settled = _improve(estimate, cycle, sites.attachment, shift, tolerance)
        with np.errstate(divide="ignore"):
            share = estimate.critical_share
            fish = _mean_copepodid_mortality(cycle) * share / ((1 - share) * sites.attachment_rate)
        results[:, rows] = estimate.exponent, np.sqrt(estimate.adult_to_adult), fish
        if settled.all():
            return results
        sites, estimate = sites.take(~settled), estimate.finer(~settled)
        rows, shift = rows[~settled], shift[~settled]
    raise ConvergenceError(
        f"The site with temperature {sites.temperature[0].tolist()} and salinity "
        f"{sites.salinity[0].tolist()} did not reach a relative accuracy of {tolerance:g} "
        f"with {STEPS_PER_DAY[-1]} steps a day."
    )


def _improve(
    estimate: _Estimate, cycle: LifeCycle, attachment: Floats, shift: Floats, tolerance: float
) -> np.ndarray:
    """Solve on the cycle's grid, in place, and say which sites have hardly moved."""
    inner = np.full(len(shift), ITERATION_SHARE * tolerance)
    yearly = inner * EXPONENT_SHARE * YEAR
    growth = yearly_growth(cycle.loop(attachment, shift), estimate.growing, yearly)
    exponent = shift + np.log(growth) / YEAR
    number = generation_growth(cycle.loop(attachment), estimate.stocked, inner)
    guess = estimate.critical_share
    if np.isnan(guess).all():
        share = attachment / (attachment + _mean_copepodid_mortality(cycle))
        guess = np.divide(share, number, out=np.ones_like(share), where=number > share)
        estimate.critical[:] = estimate.stocked
    critical = _critical_share(cycle, guess, estimate.critical, inner)
    settled = (
        (np.abs(exponent - estimate.exponent) <= EXPONENT_SHARE * tolerance)
        & (np.abs(number - estimate.adult_to_adult) <= 2 * tolerance * number)
        & (np.abs(critical - estimate.critical_share) <= tolerance * critical * _slack(critical))
    )
    estimate.exponent, estimate.adult_to_adult, estimate.critical_share = exponent, number, critical
    return settled


def _critical_share(cycle: LifeCycle, guess: Floats, adults: Floats, tolerance: Floats) -> Floats:
    """The share attaching at which R0 is 1, by the secant method on their logarithms."""
    share, rows = guess.copy(), np.arange(len(guess))
    slope, step, last_miss = np.ones(len(rows)), np.zeros(len(rows)), np.zeros(len(rows))
    for attempt in range(MOST_STOCKINGS):
        tried, allowed = share[rows], tolerance[rows] * _slack(share[rows])
        attachment = _mean_copepodid_mortality(cycle) * tried / np.maximum(1 - tried, 1e-12)
        working = adults[rows]
        miss = np.log(
            np.maximum(generation_growth(cycle.loop(attachment), working, allowed), 1e-300)
        )
        adults[rows] = working
        if attempt:
            slope = np.clip((miss - last_miss) / step, 0.05, 20)
        step = np.minimum(-miss / slope, -np.log(tried))
        share[rows] = np.where(step < -np.log(tried), tried * np.exp(step), 1)
        moving = np.abs(step) > 5 * allowed
        if not moving.any():
            return share
        cycle, rows = cycle.take(moving), rows[moving]
        step, last_miss = step[moving], miss[moving]
    raise ConvergenceError(f"The critical stocking was not found in {MOST_STOCKINGS} tries.")


def _slack(share: Floats) -> Floats:
    """The relative change in the share attaching for a unit relative change in fish.

    It is held at 0.01 where over 99 % must attach. That takes billions of fish, and the number
    grows without bound for the least change in R0.
    """
    return np.maximum(1 - share, 0.01)


def _mean_copepodid_mortality(cycle: LifeCycle) -> Floats:
    return cycle.copepodid_loss.sum(axis=1) / YEAR


def _with_midpoints(signal: Floats) -> Floats:
    finer = np.empty((len(signal), 2 * signal.shape[1] - 1))
    finer[:, ::2] = signal
    finer[:, 1::2] = (signal[:, :-1] + signal[:, 1:]) / 2
    return finer
