"""The sites of Hurford et al. (2019), as entries for the ordinary site rules."""

from collections.abc import Mapping
from typing import Any

PREFIX = "hurford2019-"
RECORDED = ("BCB", "BCC", "BCV", "NS", "NB", "NL")


def site_entries(paper: Mapping[str, Any], records: str) -> dict[str, dict[str, Any]]:
    """Table S.3's sites, and NL31: Newfoundland at the salinity assumed for sites with none."""
    common = {
        "paper": "hurford2019",
        "fish": paper["fish"],
        "attachment_rate": paper["attachment_rate"],
        "salinity": paper["assumed_salinity"],
    }
    entries = {name: common | water for name, water in paper["sites"].items()}
    entries["NL31"] = common | {"temperature": paper["sites"]["NL"]["temperature"]}
    use_fit = paper["coefficients"] == "refitted"
    for name in RECORDED:
        entries[name] |= {"observations": records, "station": name, "use_fit": use_fit}
    return {PREFIX + name: entry for name, entry in entries.items()}
