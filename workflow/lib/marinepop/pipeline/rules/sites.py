"""Which files and settings each site's jobs use."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

Entry = Mapping[str, Any]


def one_of(names: Iterable[str]) -> str:
    """A wildcard's constraint, by which two rules share out the sites."""
    return "|".join(map(re.escape, names)) or "(?!)"


def stations_settings(entry: Entry) -> dict[str, Any]:
    """The keys of a site with `each_station`, but for its files."""
    return {key: value for key, value in entry.items() if key != "observations"}


def model_settings(entry: Entry) -> dict[str, Any]:
    """The keys that describe the farm and its water, not how its files are read."""
    keys = ("temperature", "salinity", "fish", "attachment_rate")
    return {key: entry[key] for key in keys if key in entry}


def fit_file(name: str, entry: Entry) -> list[str]:
    """The fit that the site's model rests on, if any."""
    return [f"work/sites/{name}/fit.json"] if "observations" in entry else []


def bootstrap_settings(entry: Entry) -> dict[str, int]:
    """The keys under `bootstrap`, or none if nothing that the site uses is fitted."""
    rate_is_fitted = "counts" in entry and "attachment_rate" not in entry
    return entry["bootstrap"] if rate_is_fitted or "observations" in entry else {}
