"""A site's summary.json: its water, its thresholds, and what a reader must know of them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from marinepop.answers import growth
from marinepop.answers.site.headline import site_headline
from marinepop.answers.site.laboratory_ranges import UNITS, extrapolations, tested_range
from marinepop.answers.site.warming import WARMING
from marinepop.answers.wording import is_fitted
from marinepop.biology.hurford2019 import VitalRates
from marinepop.seasonal.site import Site
from marinepop.seasonal.thresholds import site_thresholds

if TYPE_CHECKING:
    from marinepop.io.results.fit import SiteFit

TERMS = ("mean", "sin", "cos")
TWO_R0S = (
    "R0 per generation is `r0_adult_to_adult`, the adult daughters of one adult female. `r0` is "
    "its square root, as Hurford et al. (2019) count larvae and adults as two generations."
)


def site_from_settings(
    entry: Mapping[str, Any],
    fit: SiteFit | None,
    rates: VitalRates,
    calibration: Mapping[str, Any] | None = None,
) -> Site:
    """The site that an entry of `sites` describes. Its records win over given coefficients.

    Its own fish and attachment rate win over those of a `calibration`, and these over the paper's.
    """
    fitted = fit.variables if fit else {}
    temperature, salinity = (
        fitted[name].coefficients if name in fitted else _three(entry[name]) for name in UNITS
    )
    known = {**(calibration["summary"] if calibration else {}), **entry}
    farm = {key: known[key] for key in ("fish", "attachment_rate") if key in known}
    return Site(temperature, salinity, **farm, rates=rates)


def site_from_summary(summary: Mapping[str, Any], rates: VitalRates) -> Site:
    """The site that `summarise_site` described."""
    temperature, salinity = (coefficients_in(summary, name) for name in UNITS)
    return Site(temperature, salinity, summary["fish"], summary["attachment_rate"], rates)


def coefficients_in(summary: Mapping[str, Any], variable: str) -> list[float]:
    """A variable's mean, sine and cosine."""
    return [summary[variable][term] for term in TERMS]


def water_of(site: Site) -> dict[str, list[float]]:
    """The coefficients of one site's temperature and salinity."""
    return {name: [float(term) for term in getattr(site, name)] for name in UNITS}


def summarise_site(
    site: Site,
    fit: SiteFit | None,
    uncertainty: Mapping[str, Any] | None = None,
    calibration: Mapping[str, Any] | None = None,
) -> dict[str, Any]:
    """Solve one site. `uncertainty` is from `bootstrap_site`, `calibration` from its counts."""
    found = site_thresholds(site)
    water = water_of(site)
    summary: dict[str, Any] = {
        "r0_adult_to_adult": float(found.r0_adult_to_adult),
        "floquet_exponent": float(found.floquet_exponent),
        "critical_stocking": float(found.critical_stocking),
        "r0": float(found.r0),
        **{name: dict(zip(TERMS, terms, strict=True)) for name, terms in water.items()},
        "fish": float(site.fish),
        "attachment_rate": float(site.attachment_rate),
        "intervals": uncertainty["intervals"][0]
        if uncertainty and uncertainty["intervals"]
        else None,
        "fit": _fit_statistics(fit) if fit else {},
        **({"calibration": calibration["summary"]} if calibration else {}),
    }
    notes = [*(fit.notes if fit else []), *_meaning(summary), *extrapolations(water, narrow=True)]
    warnings = [*(fit.warnings if fit else []), *model_warnings(summary)]
    for more in filter(None, [calibration, uncertainty]):
        notes += more["notes"]
        warnings += more["warnings"]
    return {
        "headline": site_headline(site, summary),
        **summary,
        "notes": notes,
        "warnings": warnings,
    }


def model_warnings(summary: Mapping[str, Any]) -> list[str]:
    """The warnings that come of the site's water and stocking, and not of reading its files."""
    water = {name: coefficients_in(summary, name) for name in UNITS}
    remedy = growth.FITTED_REMEDY if is_fitted(summary.get("calibration")) else growth.SITE_REMEDY
    return [
        *growth.too_fast(summary["floquet_exponent"], remedy),
        *extrapolations(water),
        *_too_warm(water["temperature"]),
    ]


def _three(given: float | Sequence[float]) -> Sequence[float]:
    return given if isinstance(given, Sequence) else [given, 0, 0]


def _fit_statistics(fit: SiteFit) -> dict[str, Any]:
    return {
        name: {
            "records": record.observed.size,
            "r_squared": record.r_squared,
            "seasonal": record.seasonal,
            "standard_errors": dict(zip(TERMS, record.standard_errors, strict=True)),
        }
        for name, record in fit.variables.items()
    }


def _too_warm(temperature: Sequence[float]) -> list[str]:
    limit = tested_range("temperature")[1]
    room = limit - temperature[0] - math.hypot(*temperature[1:])
    if not 0 <= room < max(WARMING):
        return []
    return [
        f"Warming by more than {room:.1f} °C takes the water above the laboratory range, which "
        f"ends at {limit:g} °C. Those rows of warming.csv are extrapolations."
    ]


def _meaning(summary: Mapping[str, Any]) -> list[str]:
    notes = [TWO_R0S]
    if summary["attachment_rate"] == 0:
        notes.append("With an attachment rate of 0, R0 is 0 and there is no critical stocking.")
    elif summary["r0"] == 0:
        notes.append(
            "The water is too cold or too fresh for viable eggs all year. R0 is 0, the exponent is "
            "the rate at which the last lice die, and there is no critical stocking."
        )
    elif math.isinf(summary["critical_stocking"]):
        notes.append("There is no critical stocking: R0 stays below 1 with any number of fish.")
    return notes
