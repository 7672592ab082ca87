"""Table 1 of Hurford et al. (2019), and the numbers of its Fig. 2 as a table."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
import xarray as xr

# What the paper quotes from Frazer et al. (2012) and Byrne et al. (2018).
OBSERVED_KILOTONNES = 17.3
OBSERVED_NAUPLII_PER_COPEPODID = 87.8 / 5.2
OBSERVED_LARVAE_PER_PARASITE = 8.3


def counted_chalimus_percent(attachment: xr.Dataset) -> float:
    """The mean over the BCB counts of the percentage of parasites that were not yet adult."""
    chalimi, parasites = attachment.counted.sel(stage=["chalimi", "parasites"])
    return float(100 * (chalimi / parasites).mean())


def nauplii_per_copepodid(year: xr.Dataset) -> float:
    """The ratio of one site's sums over a year, as the observation beside it is one of totals."""
    return float(year.nauplii.sum() / year.copepodids.sum())


def validation_table(
    thresholds: xr.Dataset, cycle: xr.Dataset, attachment: xr.Dataset, settings: Mapping[str, Any]
) -> pd.DataFrame:
    """Table 1: observations in the Broughton Archipelago, and the model at BCB through the year."""
    bcb = cycle.sel(site="BCB").isel(day=slice(-1))
    critical = thresholds.critical_stocking.sel(site="BCB")
    kilograms = critical * settings["table1"]["farms"] * settings["table1"]["kilograms_per_fish"]
    rows = [
        (
            "Critical stocking of the archipelago (kilotonnes)",
            OBSERVED_KILOTONNES,
            "Frazer et al. (2012), as the paper quotes it",
            kilograms / 1e6,
        ),
        (
            "Nauplii per copepodid",
            OBSERVED_NAUPLII_PER_COPEPODID,
            "Byrne et al. (2018), as the paper quotes it",
            bcb.nauplii / bcb.copepodids,
        ),
        (
            "Larvae per parasite",
            OBSERVED_LARVAE_PER_PARASITE,
            "The paper's estimate from Byrne et al. (2018)",
            bcb.larvae_per_parasite,
        ),
        (
            "Parasites that are chalimi or pre-adults (%)",
            counted_chalimus_percent(attachment),
            "Computed from the counts of Marty et al. (2010)",
            100 * bcb.chalimus_share,
        ),
    ]
    table = pd.DataFrame(
        [
            (quantity, observed, *map(float, (model.mean(), model.min(), model.max())), source)
            for quantity, observed, source, model in rows
        ],
        columns=[
            "quantity",
            "observed",
            "predicted",
            "predicted_least",
            "predicted_most",
            "source",
        ],
    )
    table.loc[table.quantity == "Nauplii per copepodid", "predicted"] = nauplii_per_copepodid(bcb)
    return _marked(table, thresholds.notice)


def threshold_table(thresholds: xr.Dataset) -> pd.DataFrame:
    """Each site's thresholds, with and without seasons."""
    by_site = thresholds.drop_dims(["line", "line_exponent"]).to_dataframe().reset_index()
    return _marked(by_site, thresholds.notice)


def _marked(table: pd.DataFrame, notice: str) -> pd.DataFrame:
    return table.assign(notice=notice) if notice else table
