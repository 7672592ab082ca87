"""Which networks are seasonal, and the settings that their answers depend on."""

from collections.abc import Mapping
from typing import Any

BROUGHTON = "harrington2023-broughton"


def seasonal_networks(networks: Mapping[str, Mapping[str, Any]]) -> list[str]:
    """The names of the networks that ask for the seasonal model."""
    return [name for name, entry in networks.items() if entry.get("seasonal")]


def leading_model(config: Mapping[str, Any], name: str) -> dict[str, Any]:
    """The arguments of `seasonal_model`, where its R0 leads. A paper's own R0 always leads."""
    entry = config["networks"].get(name, {})
    if not entry.get("seasonal"):
        return {}
    rates = config["hurford2019"]["vital_rates"]
    return {"vital_rates": rates, "copepodid_days": entry["copepodid_days"]}


def seasonal_settings(
    config: Mapping[str, Any], name: str, entry: Mapping[str, Any]
) -> dict[str, Any]:
    """The arguments of `answer_seasonal_network`. A paper's entry may leave the keys out."""
    paper = config["hurford2019"]
    keys = ("copepodid_days", "treatments", "treatment_efficacy")
    settings = {key: entry[key] for key in keys if key in entry}
    if name == BROUGHTON:  # its farms have a mean temperature and salinity, and no seasons
        settings["bcb"] = paper["sites"]["BCB"]
    return settings | {"vital_rates": paper["vital_rates"]}
