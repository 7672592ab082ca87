"""The claims about stage structure (Fig. 3 and Table 1)."""

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.papers.evidence import exactly, holds, listed, number
from marinepop.papers.hurford2019 import tables
from marinepop.papers.hurford2019.regions import ATLANTIC, COMPARED, NORWAY, REGIONS, WARM
from marinepop.papers.measurements import Measurements

NEAR_ZERO_PERCENT = 10
WINTER = slice(0, 90)  # January to March


def structure_claims(cycle: xr.Dataset, counted_percent: float) -> Measurements:
    """Measure what `yearly_cycle` found. `counted_percent` is BCB's observed share of chalimi."""
    year = cycle.isel(day=slice(-1))
    larvae, percent = _by_site(year.larvae_per_parasite), 100 * _by_site(year.chalimus_share)
    claims = {}
    for place, sites in (("warm", list(WARM)), ("bcb", ["BCB"])):
        for name, values in (("larvae", larvae), ("chalimi", percent)):
            claims[f"{place}_{name}_min"] = number(values[sites].min().min())
            claims[f"{place}_{name}_max"] = number(values[sites].max().max())

    nauplii = tables.nauplii_per_copepodid(year.sel(site="BCB"))
    daily = (_by_site(year.nauplii) / _by_site(year.copepodids)).BCB
    claims["bcb_nauplii_per_copepodid"] = number(
        nauplii, f"From day to day it runs from {daily.min():.2f} to {daily.max():.2f}"
    )
    claims["immature_overestimated"] = holds(
        larvae.BCB.min() > tables.OBSERVED_LARVAE_PER_PARASITE
        and percent.BCB.min() > counted_percent
        and nauplii < tables.OBSERVED_NAUPLII_PER_COPEPODID,
        f"The model has at least {larvae.BCB.min():.0f} larvae per parasite and "
        f"{percent.BCB.min():.0f}% chalimi, and {nauplii:.1f} nauplii per copepodid",
    )
    swing = percent.max() - percent.min()
    swings = pd.Series({name: swing[list(sites)].mean() for name, sites in REGIONS.items()})
    claims["structure_by_region"] = holds(
        list(swings.sort_values().index)
        == ["Chile and Ireland", "British Columbia", "Norway", "Atlantic Canada"],
        f"Swings, in percentage points: {listed(swings, 3)}",
    )
    atlantic = list(ATLANTIC)
    least = percent[[*atlantic, "NLI"]].min()
    claims["cold_chalimi_vanish"] = holds(
        (least < NEAR_ZERO_PERCENT).all(), f"Lowest percentages: {listed(least, 3)}"
    )
    return claims | _atlantic(cycle, larvae[atlantic], percent[atlantic]) | _rising(year)


def _by_site(values: xr.DataArray) -> pd.DataFrame:
    return pd.DataFrame(values.values.T, columns=values.site.values)


def _atlantic(cycle: xr.Dataset, larvae: pd.DataFrame, percent: pd.DataFrame) -> Measurements:
    winter = cycle.isel(day=WINTER)
    stages = ("nauplii", "copepodids", "chalimi", "adults")
    counts = {stage: _by_site(winter[stage])[["NB", "NS"]] for stage in stages}
    left = pd.Series({stage: (n.iloc[-1] / n.iloc[0]).max() for stage, n in counts.items()})
    adults, lowest = 100 - percent.iloc[WINTER].mean(), larvae.min()
    return {
        "atlantic_adults_dominate": holds(
            adults > 50, f"Mean percentage of adults in winter: {listed(adults, 2)}"
        ),
        "atlantic_all_stages_decline": holds(
            left < 1, f"Share left after the winter, at the site with more: {listed(left, 2)}"
        ),
        "atlantic_winter_larvae": holds(
            lowest.between(1 / 6, 2 / 3).any(), f"Fewest larvae per parasite: {listed(lowest, 1)}"
        ),
        "atlantic_summer_larvae": holds(
            (larvae.max() > 60).any(), f"Peaks: {listed(larvae.max(), 3)}"
        ),
    }


def _rising(year: xr.Dataset) -> Measurements:
    rising = 100 * (_by_site(year.parasite_growth)[list(COMPARED)] > 0).mean()
    always = rising.index[np.isclose(rising, 100)]
    claims = {"rising_all_year": exactly(always, [*WARM, "BCB"], "They increase all year at")}
    winter = 100 * _by_site(year.parasite_growth.isel(day=WINTER))[[*ATLANTIC, *NORWAY]].mean()
    claims["cold_winter_decline"] = holds(
        (winter < 0).all(),
        f"Mean daily change in winter, in %: {listed(winter, 3)}",
    )
    for site in ("BCC", "BCV", "NLI", "NIN", "NB", "NL31", "NS"):
        claims[f"rising_{site.lower()}"] = number(rising[site])
    return claims
