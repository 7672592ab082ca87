"""Everything that is computed for Hurford et al. (2019), by the name of its result."""

from collections.abc import Mapping

import pandas as pd
import xarray as xr

from marinepop.io.results.fit import SiteFit
from marinepop.papers.hurford2019 import experiments, field_check, tables
from marinepop.papers.hurford2019.attachment import fit_attachment
from marinepop.papers.hurford2019.environment import environment, refit_table
from marinepop.papers.hurford2019.laboratory import life_history
from marinepop.papers.hurford2019.reconstruction import thresholds_as_published
from marinepop.papers.hurford2019.study import Study


def solved_datasets(
    study: Study, fits: Mapping[str, SiteFit], counts: pd.DataFrame, positions: pd.DataFrame
) -> dict[str, xr.Dataset]:
    """The numbers behind the paper's figures, and behind the reconstruction of Fig. 2."""
    attachment = fit_attachment(study.site("BCB"), counts, study.settings["attachment_fit"])
    return {
        "environment": environment(study, fits, positions),
        "thresholds": experiments.compare_thresholds(study, experiments.solved_thresholds(study)),
        "thresholds_as_published": thresholds_as_published(study),
        "dynamics": experiments.dynamics(study),
        "windows": experiments.windows(study),
        "life_history": life_history(study.sites.rates),
        "attachment": attachment.assign_attrs(notice=study.notice),
        "near_threshold": experiments.near_threshold(study),
    }


def solved_tables(
    study: Study,
    fits: Mapping[str, SiteFit],
    datasets: Mapping[str, xr.Dataset],
    counted_growth: pd.DataFrame,
) -> dict[str, pd.DataFrame]:
    """The paper's tables, and those of the field check."""
    thresholds, months = datasets["thresholds"], field_check.growth_by_month(study, counted_growth)
    return {
        "table1": tables.validation_table(
            thresholds, datasets["dynamics"], datasets["attachment"], study.settings
        ),
        "refits": refit_table(study.settings, fits),
        "by_site": tables.threshold_table(thresholds),
        "field_regions": field_check.growth_by_region(months),
        "field_months": months,
    }
