"""The model's growth of adult females beside that counted on untreated Norwegian farms.

Nothing is fitted. The paper makes no such comparison, so this stands apart from its claims.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from marinepop.papers.hurford2019.study import Study
from marinepop.seasonal.site import YEAR
from marinepop.seasonal.stages import stage_structure

WINDOW_DAYS = 28  # between the two counts from which each growth rate was found
_SINUSOID = ["temperature", "temperature_sin", "temperature_cos"]
_MONTH_OF_DAY = pd.date_range("2001-01-01", periods=YEAR).month


def growth_by_month(study: Study, counted: pd.DataFrame) -> pd.DataFrame:
    """Both growth rates, per day, for each region and month of the table of counted growth.

    The model has the region's temperature, and the paper's fish, attachment rate and assumed
    salinity. As with the counts, a window belongs to the month of its middle.
    """
    water = counted.groupby("region", sort=False)[_SINUSOID].first()
    salinity = study.settings["assumed_salinity"]
    sites = replace(study.site("NIN"), temperature=water.to_numpy(), salinity=salinity)
    daily = np.diff(np.log(stage_structure(sites).adults))
    half = WINDOW_DAYS // 2
    windows = np.mean([np.roll(daily, shift, axis=1) for shift in range(1 - half, half + 1)], 0)
    model = pd.DataFrame(windows.T, _MONTH_OF_DAY, water.index).groupby(level=0).mean().unstack()
    names = {"growth_per_day": "counted", "low": "counted_low", "high": "counted_high"}
    table = counted[["region", "month", "temperature", "share_untreated", *names]]
    table = table.rename(columns=names | {"temperature": "mean_temperature"})
    return table.join(model.rename("model"), on=["region", "month"])


def growth_by_region(months: pd.DataFrame) -> pd.DataFrame:
    """Each region's growth over the year, and how well the model times it."""
    regions = months.groupby("region", sort=False)
    table = regions[["mean_temperature", "share_untreated", "counted", "model"]].mean()
    table["correlation"] = [_correlation(rows.counted, rows.model) for _, rows in regions]
    for name in ("counted", "model"):
        table[f"{name}_peak_month"] = months.month[regions[name].idxmax()].to_numpy()
    return table.reset_index()


def _correlation(counted: pd.Series, model: pd.Series) -> float:
    """NaN if the model has no seasons but for numerical noise."""
    return counted.corr(model) if np.ptp(model) > 1e-9 else np.nan
