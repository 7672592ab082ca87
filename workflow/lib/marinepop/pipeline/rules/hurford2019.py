"""The sites of Hurford et al. (2019), as entries like those of a user's sites."""

from collections.abc import Mapping
from typing import Any


def site_entries(paper: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """Table S.3's sites, and NL31: Newfoundland at the salinity assumed for sites with none."""
    common = {
        "paper": "hurford2019",
        "fish": paper["fish"],
        "attachment_rate": paper["attachment_rate"],
        "salinity": paper["assumed_salinity"],
    }
    entries = {name: common | water for name, water in paper["sites"].items()}
    return entries | {"NL31": common | {"temperature": paper["sites"]["NL"]["temperature"]}}
