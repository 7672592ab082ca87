"""The headline numbers of a summary, in words."""

from collections.abc import Mapping
from typing import Any

_EXPONENT = "Growth rate (Floquet exponent), per day"
LABELS = {
    "site": {
        "temperature": "Temperature, °C",
        "salinity": "Salinity, psu",
        "fish": "Fish",
        "floquet_exponent": _EXPONENT,
        "r0": "R₀, as in Hurford et al.",
        "r0_adult_to_adult": "R₀, adult to adult",
        "critical_stocking": "Critical stocking, fish",
    },
    "network": {
        "patches": "Patches",
        "links": "Links",
        "clusters": "Strongly connected clusters",
        "r0": "R₀",
        "closed_patches": "Closed patches",
        "r0_after_closures": "R₀ after closures",
        "closure_plan": "Best further closures",
        "closure_plan_method": "Their search",
        "r0_after_plan": "R₀ after those too",
    },
    "seasonal": {
        "r0": "R₀, adult to adult",
        "r0_at_mean_conditions": "R₀ at mean conditions",
        "floquet_exponent": _EXPONENT,
        "floquet_exponent_after_closures": "… after closures",
        "floquet_exponent_with_plan": "… with the treatment plan",
        "floquet_exponent_all_on_one_day": "… treating every farm on one day",
        "floquet_exponent_at_random": "… treating at random",
    },
    "sweep": {
        "site": "Site",
        "network": "Network",
        "scenarios": "Scenarios",
        "r0_least": "Least R₀",
        "r0_most": "Greatest R₀",
        "share_growing": "Share of scenarios with R₀ above 1",
    },
}


def facts_of(topic: str, summary: Mapping[str, Any]) -> list[tuple[str, str]]:
    """A label and a value, with its interval if it has one, for each headline of a summary.

    >>> facts_of("site", {"r0": 2.02962, "intervals": {"r0": {"low": 1.9, "high": 2.2}}})
    [('R₀, as in Hurford et al.', '2.03 (95 % interval 1.9 to 2.2)')]
    """
    intervals = summary.get("intervals") or {}
    facts = []
    for key, label in LABELS[topic].items():
        if key in summary:
            text = _words(summary[key])
            if key in intervals:
                low, high = (_words(intervals[key][end], "no limit") for end in ("low", "high"))
                text += f" (95 % interval {low} to {high})"
            facts.append((label, text))
    return facts


def _words(value: Any, absent: str = "none") -> str:
    match value:
        case None | []:
            return absent
        case str():
            return value
        case list():
            return "; ".join(value)
        case {"mean": mean, "sin": 0, "cos": 0}:
            return f"{mean:.2f}, constant"
        case {"mean": mean, "sin": sin, "cos": cos}:
            return f"mean {mean:.2f}, sine {sin:.2f}, cosine {cos:.2f}"
    return f"{value:,.0f}" if 1000 <= abs(value) < 1e12 else f"{value:.4g}"
