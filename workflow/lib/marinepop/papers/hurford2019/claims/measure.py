"""Every claim of Hurford et al. (2019), measured on the pipeline's results."""

from collections.abc import Mapping

import pandas as pd
import xarray as xr

from marinepop.papers.evidence import spanned
from marinepop.papers.hurford2019 import experiments
from marinepop.papers.hurford2019.claims import inputs, treatment
from marinepop.papers.hurford2019.claims.growth import growth_claims
from marinepop.papers.hurford2019.claims.structure import structure_claims
from marinepop.papers.hurford2019.study import Study
from marinepop.papers.hurford2019.tables import counted_chalimus_percent
from marinepop.papers.measurements import Measurements
from marinepop.seasonal.thresholds import site_thresholds


def measure(
    study: Study, results: Mapping[str, xr.Dataset], refits: pd.DataFrame, points: pd.DataFrame
) -> Measurements:
    """The ranges come from solving again with the inputs that `Study.roundings` moves.

    Claims that follow from the development rates alone move those rates' constants instead.
    """
    rates, copepodid_days = study.sites.rates, study.settings["copepodid_days"]
    counted = counted_chalimus_percent(results["attachment"])

    def of_sites(thresholds: xr.Dataset, cycle: xr.Dataset, windows: xr.Dataset) -> Measurements:
        return (
            growth_claims(thresholds, study.settings["table1"])
            | structure_claims(cycle, counted)
            | treatment.window_claims(windows)
        )

    rounded_sites = [
        of_sites(
            experiments.compare_thresholds(other, site_thresholds(other.sites)),
            experiments.yearly_cycle(other),
            experiments.windows(other),
        )
        for other in study.roundings()
    ]
    rounded_formulas = [
        treatment.formula_claims(other, copepodid_days)
        for other in treatment.rounded_development(rates)
    ]
    sites = of_sites(results["thresholds"], results["dynamics"], results["windows"])
    return (
        spanned(sites, rounded_sites)
        | spanned(treatment.formula_claims(rates, copepodid_days), rounded_formulas)
        | inputs.water_claims(results["environment"], refits)
        | inputs.parameter_claims(results["attachment"], points, rates)
        | inputs.trajectory_claim(results["near_threshold"])
    )
