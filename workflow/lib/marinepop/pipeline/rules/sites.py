"""Which files and settings each site's jobs use."""

from collections.abc import Mapping
from typing import Any

Entry = Mapping[str, Any]


def model_settings(entry: Entry) -> dict[str, Any]:
    """The keys that describe the farm and its water, not how its files are read."""
    keys = ("temperature", "salinity", "fish", "attachment_rate")
    return {key: entry[key] for key in keys if key in entry}


def fit_file(name: str, entry: Entry) -> list[str]:
    """The fit that the site's model rests on, if any. A paper's site may have one and ignore it."""
    used = "observations" in entry and entry.get("use_fit", True)
    return [f"work/sites/{name}/fit.nc"] if used else []


def intervals_file(name: str, entry: Entry) -> list[str]:
    """The bootstrap's result, which users' sites have if anything that they use is fitted."""
    rate_is_fitted = "counts" in entry and "attachment_rate" not in entry
    wanted = rate_is_fitted or ("observations" in entry and "paper" not in entry)
    return [f"work/sites/{name}/intervals.json"] if wanted else []
