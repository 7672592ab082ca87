"""The claims about the sites' water and the fitted parameters (Figs 1, S.1 and S.2)."""

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.answers.site.summary import TERMS
from marinepop.biology.hurford2019 import VitalRates
from marinepop.papers.evidence import holds, listed, number
from marinepop.papers.hurford2019.laboratory import refit_vital_rates
from marinepop.papers.hurford2019.regions import ATLANTIC, NORWAY, PACIFIC, WARM
from marinepop.papers.hurford2019.tables import counted_chalimus_percent
from marinepop.papers.measurements import Measurement, Measurements, half_unit

# A trajectory holds steady if it drifts less than this share of what its neighbours do.
STEADY = 0.25


def water_claims(environment: xr.Dataset, refits: pd.DataFrame) -> Measurements:
    """Measure Fig. 1 and the refits of Table S.3."""
    winter = environment.temperature.min("day").to_series()
    warm, mild, cold = (winter[list(group)] for group in (WARM, PACIFIC, ATLANTIC + NORWAY))
    salinity = environment.salinity.sel(site=[*PACIFIC, "NS", "NB"]).isel(day=slice(-1))
    fits = refits.set_index(["site", "variable"])
    same = fits.loc[["BCC", "BCV"]]
    gap = max((same[f"refit_{term}"] - same[f"table_s3_{term}"]).abs().max() for term in TERMS)
    explained = fits.r_squared.xs("salinity", level="variable")[["BCB", "NL"]]
    return {
        "groups_by_winter": holds(
            warm.min() > mild.max() and mild.min() > cold.max(),
            f"Minima, in °C: {listed(pd.concat([warm, mild, cold]), 3)}",
        ),
        "mean_salinity": number(salinity.mean()),
        **{
            f"bcb_temperature_{term}": number(fits.loc[("BCB", "temperature"), f"refit_{term}"])
            for term in TERMS
        },
        "bcb_salinity_mean": number(fits.loc[("BCB", "salinity"), "refit_mean"]),
        "other_coefficients": Measurement(
            needs_data="The authors' series, most read from published figures, are not here",
            detail=f"Refits to the public records of BCC and BCV are within {gap:.2f} of the table",
        ),
        "salinity_not_seasonal": Measurement(
            needs_data="It needs the single records, and only their monthly means are here",
            detail=f"R² of the means, which scatter less: {listed(explained, 3)}",
        ),
    }


def parameter_claims(
    attachment: xr.Dataset, points: pd.DataFrame, rates: VitalRates
) -> Measurements:
    """Measure the fits of Fig. S.1."""
    claims = {name: number(value) for name, value in refit_vital_rates(points).items()}
    for key, water in (("attachment_rate", "seasonal"), ("attachment_rate_constant", "constant")):
        low, high = attachment.attachment_interval.sel(water=water).values
        interval = f"Its 95% profile-likelihood interval is {low:.2g} to {high:.2g}"
        claims[key] = number(
            attachment.attachment_rate.sel(water=water), interval if low < high else ""
        )
    return claims | {
        "bcb_fish": number(attachment.fish.mean()),
        "bcb_chalimi_observed": number(counted_chalimus_percent(attachment)),
        "parasite_hours_at_28": _fitted_hours(rates),
    }


def _fitted_hours(rates: VitalRates) -> Measurement:
    """By the fitted curve alone: with its floor, the claim would be its own input."""
    mortality = rates.parasite_mortality
    hours = float(np.exp(-mortality.intercept - 28 * mortality.slope))
    reach = float(np.exp(half_unit(mortality.intercept) + 28 * half_unit(mortality.slope)))
    return Measurement(hours, hours / reach, hours * reach)


def trajectory_claim(trajectories: xr.Dataset) -> Measurements:
    """Measure Fig. S.2."""
    if not trajectories:
        return {"threshold_trajectories": holds(False, "BCB has no critical stocking")}
    peaks = trajectories.yearly_peak.values
    more, critical, fewer = peaks[:, -1] / peaks[:, 0] - 1
    return {
        "threshold_trajectories": holds(
            fewer < 0 < more and abs(critical) < STEADY * min(more, -fewer),
            f"Over {peaks.shape[1] - 1} years the yearly peak changes by {critical:+.2%} at the "
            f"critical stocking, {more:+.2%} above it and {fewer:+.2%} below it",
        )
    }
