"""What a reader of a seasonal network's answers must be told, in sentences."""

from collections.abc import Mapping
from typing import Any

from marinepop.answers.seasonal.treatments import RANDOM_PLANS
from marinepop.answers.site.laboratory_ranges import UNITS, days_outside, tested_range
from marinepop.io.results.network import Network

BCB = "STAND-IN SEASONS: each farm has the swing of Hurford et al.'s site BCB about its own mean."


def has_seasonal_water(network: Network) -> bool:
    """Whether any farm's temperature or salinity changes through the year."""
    return any(network.coefficients(variable)[:, 1:].any() for variable in UNITS)


def notes(network: Network, summary: Mapping[str, Any], copepodid_days: float) -> list[str]:
    """What was assumed, and how to read the numbers."""
    seasons = ", ".join(season.name for season in network.seasons)
    sentences = [
        "The vital rates are those of Hurford et al. (2019), whatever demography or productivity "
        f"the network has. Larvae attach {copepodid_days:g} days after they become infective.",
        f"The links change with the season of release: {seasons}."
        if seasons
        else "The links are the same all year.",
    ]
    if summary["r0"] > 0:
        change = summary["r0_at_mean_conditions"] / summary["r0"] - 1
        sentences.append(f"Ignoring the seasons would change R0 by {change:+.2%}.")
    if network.relative:
        sentences.append(
            "The links' scale is uncertain, and the line between sources and sinks moves with it."
        )
    if closed := int(network.table["closed"].sum()):
        sentences.append(
            "R0, the exponent and the contributions are those of all farms. The sensitivities and "
            f"treatments leave out the closed farms, of which there are {closed}."
        )
    return [
        *sentences,
        "Treatments repeat every year. The plan is greedy, so a better one may exist. "
        f"The exponent at random is the mean of {RANDOM_PLANS} plans with as many treatments.",
    ]


def warnings(network: Network, summary: Mapping[str, Any], treatments: int) -> list[str]:
    """Where the results say less than they seem to. `treatments` were asked for."""
    sentences = []
    if not network.seasons and not has_seasonal_water(network):
        sentences.append(
            "Nothing changes through the year. Give the farms' sine and cosine terms, records to "
            "fit them to, or links for each season."
        )
    for variable, unit in UNITS.items():
        low, high = tested_range(variable)
        if count := sum(days_outside(c, low, high) > 0 for c in network.coefficients(variable)):
            sentences.append(
                f"At {count} of {len(network.table)} farms the {variable} leaves the laboratory "
                f"range of {low:g} to {high:g} {unit}. Results there are extrapolations."
            )
    if summary["r0"] == 0:
        sentences.append("R0 is 0: no farm's descendants ever return to it.")
    if network.table["closed"].all():
        sentences.append("Every farm is closed, so there is nothing to treat.")
    elif summary["treatments"] < treatments:
        sentences.append(
            f"Only {summary['treatments']} of the {treatments} treatments are planned: "
            "one for each open farm in each week."
        )
    return sentences
