"""The maximum-likelihood attachment rate for the BCB counts: Hurford et al. (2019), section S.1."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import NDArray

from marinepop.papers.hurford2019.datasets import variable
from marinepop.seasonal.site import Site
from marinepop.seasonal.stages import simulate_site

SEARCHED = (1e-13, 1e-4)
_TRIED_AT_ONCE = 21
_NARROWINGS = 6  # each by a factor of ten
_HALF_CHI_SQUARED_95 = 1.920729


def observed_stages(counts: pd.DataFrame) -> NDArray:
    """Rows of chalimi with pre-adults, and of adult females, per fish.

    The motiles are split as the model has it, with as many adult males as females.
    """
    females = counts.adult_females_per_fish
    return np.array([counts.chalimi_per_fish + counts.motiles_per_fish - 2 * females, females])


def fit_attachment(site: Site, counts: pd.DataFrame, start: Mapping[str, Any]) -> xr.Dataset:
    """Fig. S.1j and k: the fits with and without seasons, which share one normal error."""
    days = np.linspace(start["first_day"], start["last_day"], len(counts)).round().astype(int)
    observed = observed_stages(counts)
    steady = replace(site, temperature=site.temperature[0], salinity=site.salinity[0])
    fits = [_CountFit(water, days, observed, start["females_per_fish"]) for water in (site, steady)]
    rates = [fit.best_rate() for fit in fits]
    curves = [fit.predicted(np.array([rate]))[0] for fit, rate in zip(fits, rates, strict=True)]
    intervals = [fit.interval(rate) for fit, rate in zip(fits, rates, strict=True)]
    return xr.Dataset(
        {
            "attachment_rate": variable("water", rates, "day-1"),
            "attachment_interval": variable("water side", intervals, "day-1"),
            "modelled": variable("water stage time", curves, "per fish"),
            "counted": variable("stage count_day", observed, "per fish"),
            "estimated": variable("count_day", counts.estimated, "1"),
            "fish": variable("count_day", counts.fish, "fish"),
        },
        {
            "water": ["seasonal", "constant"],
            "stage": ["chalimi", "females"],
            "side": ["low", "high"],
            "time": variable("time", np.arange(days[0], days[-1] + 1), "day"),
            "count_day": variable("count_day", days, "day"),
        },
    )


class _CountFit:
    """The likelihood of one site's counts. The solver takes many rates for the price of a few,
    so the searches narrow a grid and do not step from point to point.
    """

    def __init__(self, site: Site, days: NDArray, observed: NDArray, females: float) -> None:
        self.site, self.days, self.observed, self.females = site, days, observed, females

    def predicted(self, rates: NDArray) -> NDArray:
        first, last = self.days[[0, -1]]
        sites = replace(self.site, attachment_rate=rates)
        lice = simulate_site(sites, last - first, adults=self.females, start_day=first)
        return np.stack([lice.chalimi, lice.adults], axis=1)

    def log_likelihood(self, rates: NDArray) -> NDArray:
        """Up to a constant, with the error's variance at its best for each rate."""
        errors = self.predicted(rates)[..., self.days - self.days[0]] - self.observed
        counted = np.isfinite(self.observed).sum()
        return -counted / 2 * np.log(np.nansum(errors**2, axis=(1, 2)))

    def best_rate(self) -> float:
        """The most likely rate in the range searched."""
        low, high = SEARCHED
        for _ in range(_NARROWINGS):
            rates = np.geomspace(low, high, _TRIED_AT_ONCE)
            best = int(np.argmax(self.log_likelihood(rates)))
            low, high = rates[max(best - 1, 0)], rates[min(best + 1, rates.size - 1)]
        return float(rates[best])

    def interval(self, best: float) -> list[float]:
        """The 95 % profile-likelihood interval. An end beyond a factor of two is NaN."""
        ends = []
        for factor in (0.5, 2):
            rates = best * factor ** (np.linspace(0, 1, _TRIED_AT_ONCE) ** 2)
            likelihood = self.log_likelihood(rates)
            drop = np.sqrt(np.maximum(likelihood[0] - likelihood, 0))
            ends.append(float(np.interp(np.sqrt(_HALF_CHI_SQUARED_95), drop, rates, right=np.nan)))
        return ends
