"""Everything that the pipeline reports for a network with `seasonal: true`."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.answers.network.headline import growth_warning, network_headline
from marinepop.answers.network.lead import Lead
from marinepop.answers.network.notes import notice_of
from marinepop.answers.seasonal import notes as seasonal_notes
from marinepop.answers.seasonal import tables as seasonal_tables
from marinepop.answers.seasonal.model import seasonal_model
from marinepop.answers.seasonal.treatments import Trial, try_treatments
from marinepop.io.results.files import write_csv, write_dataset, write_json
from marinepop.io.results.network import Network
from marinepop.seasonal.site import as_sinusoids
from marinepop.seasonal.treatment_plan import WEEKS


@dataclass(frozen=True)
class SeasonalAnswers:
    """summary.json, the tables by their files' stems, and year.nc."""

    summary: dict[str, Any]
    tables: dict[str, pd.DataFrame]
    year: xr.Dataset

    def write(self, paths: Mapping[str, str | Path]) -> None:
        """Write each part to the path under its name."""
        write_json(self.summary, paths["summary"])
        write_dataset(self.year, paths["year"])
        for name, table in self.tables.items():
            write_csv(table, paths[name])


def answer_seasonal_network(
    network: Network,
    vital_rates: Mapping[str, Mapping[str, float]],
    copepodid_days: float = 10,
    treatments: int = 10,
    treatment_efficacy: float = 0.9,
    bcb: Mapping[str, Any] | None = None,
) -> SeasonalAnswers:
    """Solve the whole network, and plan `treatments` a year on its open farms.

    `bcb` is the temperature and salinity of Hurford et al.'s Broughton site, whose seasons stand in
    where the farms have none.
    """
    if bcb is not None:
        network = _with_seasons_of_bcb(network, bcb)
    is_open = ~network.table["closed"].to_numpy(bool)
    whole = seasonal_model(network, vital_rates, copepodid_days)
    lead = Lead.with_seasons(whole)
    r0_open, trial = 0.0, Trial.without_farms()
    if is_open.any():
        rest = np.flatnonzero(is_open)
        model = (
            whole if is_open.all() else seasonal_model(network, vital_rates, copepodid_days, rest)
        )
        r0_open = lead.r0 if is_open.all() else model.r0()
        trial = try_treatments(model, min(treatments, WEEKS * len(rest)), treatment_efficacy)

    notice = notice_of(network)
    year = seasonal_tables.year_dataset(network, lead, trial, notice)
    tables = {
        "farms": seasonal_tables.farm_table(year),
        "treatment_plan": seasonal_tables.plan_table(trial.plan, network.table.index[is_open]),
        "strategies": seasonal_tables.strategy_table(year),
    }
    summary: dict[str, Any] = {
        "r0": lead.r0,
        "floquet_exponent": lead.exponent,
        "r0_at_mean_conditions": whole.r0_at_mean_conditions(),
        "r0_after_closures": r0_open,
        "floquet_exponent_after_closures": trial.untreated,
        "floquet_exponent_with_plan": trial.planned,
        "floquet_exponent_all_on_one_day": trial.all_on_one_day,
        "floquet_exponent_at_random": np.mean(trial.at_random),
        "treatments": len(trial.plan),
        "treatment_efficacy": treatment_efficacy,
        **({"calibration": network.calibration} if network.calibration else {}),
        "relative": network.relative,
        "stand_in": bool(network.stand_in),
    }
    summary["notes"] = seasonal_notes.notes(network, summary, copepodid_days)
    summary["warnings"] = [
        *filter(None, [notice]),
        *network.warnings,
        *seasonal_notes.warnings(network, summary, treatments),
        *growth_warning(network, lead),
    ]
    plan = seasonal_notes.plan_in_words(network, lead, summary, tables["farms"])
    summary = {"headline": network_headline(network, lead, plan)} | summary
    if notice:
        tables = {name: table.assign(notice=notice) for name, table in tables.items()}
    return SeasonalAnswers(summary, tables, year)


def _with_seasons_of_bcb(network: Network, bcb: Mapping[str, Any]) -> Network:
    if seasonal_notes.has_seasonal_water(network):
        return network
    table = network.table.copy()
    for variable in ("temperature", "salinity"):
        _, table[f"{variable}_sin"], table[f"{variable}_cos"] = as_sinusoids(
            variable, bcb[variable]
        )
    return replace(
        network, table=table, stand_in=f"{network.stand_in} {seasonal_notes.BCB}".strip()
    )
