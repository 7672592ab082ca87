"""Bootstrap intervals for a fitted site's thresholds, today and in warmer water."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from marinepop.answers.site.bootstrap import YEAR, Record, TooFewRecords, coefficient_errors
from marinepop.answers.site.warming import QUANTITIES, WARMING, warmed
from marinepop.io.results.fit import FittedRecord, SiteFit
from marinepop.seasonal.site import Site
from marinepop.seasonal.thresholds import rough_thresholds, site_thresholds

LEVEL = 0.95


def bootstrap_site(
    site: Site,
    fit: SiteFit | None,
    replicates: int,
    seed: int,
    warming: tuple[float, ...] = WARMING,
    attachment_rates: Sequence[float] | None = None,
) -> dict[str, Any]:
    """`intervals` holds, for each warming, each threshold's `low` and `high`.

    It is empty, with one of the `warnings`, where the records or the counts are too few.
    `attachment_rates` are the replicates of a rate that was fitted to counts.
    """
    redrawn: dict[str, Any] = {}
    try:
        if fit:
            errors = coefficient_errors(_records(fit), replicates, seed)
            redrawn |= {name: getattr(site, name) - errors[name] for name in errors}
        if attachment_rates is not None:
            if not len(attachment_rates):
                raise TooFewRecords("the counts give none for its attachment rate")
            redrawn["attachment_rate"] = attachment_rates
    except TooFewRecords as reason:
        return {"intervals": [], "notes": [], "warnings": [f"The site has no intervals: {reason}."]}
    intervals = [_intervals(warmed(replace(site, **redrawn), degrees)) for degrees in warming]
    notes = [_coverage(list(redrawn), replicates, seed), *(_notes(fit) if fit else [])]
    return {"intervals": intervals, "notes": notes, "warnings": []}


def _records(fit: SiteFit) -> dict[str, Record]:
    first_year = min(
        np.nan_to_num(record.year, nan=np.inf).min() for record in fit.variables.values()
    )
    return {name: _timed(record, first_year) for name, record in fit.variables.items()}


def _timed(record: FittedRecord, first_year: float) -> Record:
    years = np.where(np.isnan(record.year), 0, record.year - first_year)
    elapsed = YEAR * years + record.day
    return Record(elapsed, record.day, record.observed, record.weight, record.seasonal)


def _intervals(replicates: Site) -> dict[str, dict[str, float]]:
    """Order statistics and no interpolation, since a critical stocking may be infinite.

    The middle replicates cannot be an end, so a rough answer is enough to set them aside.
    """
    outside = int((replicates.fish.size + 1) * (1 - LEVEL) / 2)
    rough, tail = rough_thresholds(replicates), 2 * outside + 3
    orders = np.argsort([getattr(rough, name) for name in QUANTITIES], kind="stable")
    found = site_thresholds(replicates.take(np.union1d(orders[:, :tail], orders[:, -tail:])))
    ordered = {name: np.sort(getattr(found, name)) for name in QUANTITIES}
    return {
        name: {"low": float(values[outside - 1]), "high": float(values[-outside])}
        for name, values in ordered.items()
    }


def _coverage(fitted: list[str], replicates: int, seed: int) -> str:
    rate = "" if "attachment_rate" in fitted else ", the attachment rate"
    return (
        f"Intervals are {LEVEL:.0%} bootstrap intervals ({replicates} replicates, seed {seed}) "
        "that allow for autocorrelation. They cover the error of the fitted "
        f"{' and '.join(fitted).replace('_', ' ')} only, not that of the vital rates{rate} or "
        "the model."
    )


def _notes(fit: SiteFit) -> list[str]:
    notes = [
        "The fit's standard errors take the records as independent, and so are usually too small.",
    ]
    if any(np.isnan(record.year).any() for record in fit.variables.values()):
        notes.append(
            "Records that name no year are taken as one year's, which widens the intervals."
        )
    elif any(np.ptp(record.year + record.day / YEAR) < 1.5 for record in fit.variables.values()):
        notes.append("So short a record cannot show how much one year differs from the next.")
    return notes
