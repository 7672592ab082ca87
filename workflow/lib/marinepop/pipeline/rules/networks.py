"""The settings that a network's answers depend on."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from marinepop.pipeline.schema import with_defaults
from marinepop.pipeline.settings import load_schema

_CONSTANTS = {"harrington2023": "demography", "hurford2019": "vital_rates"}
_NEEDS = {
    "treatments": ["seasonal"],
    "treatment_efficacy": ["seasonal"],
    "copepodid_days": ["seasonal", "counts"],
    "bootstrap": ["counts"],
}


def demography_of(config: Mapping[str, Any], network: Mapping[str, Any]) -> dict[str, Any]:
    """The paper whose vital rates a network uses, and that paper's constants alone."""
    paper = network.get("demography", "hurford2019" if "counts" in network else "harrington2023")
    return {"demography": paper, "constants": config[paper][_CONSTANTS[paper]]}


def idle_settings(project: Path, network: Mapping[str, Any]) -> list[str]:
    """A warning for each key that was changed, but that nothing uses without another key."""
    usual = with_defaults({"networks": {"": {}}}, load_schema(project))["networks"][""]
    return [
        f"`{key}` has no effect, as the network has no `{'` or `'.join(needs)}`."
        for key, needs in _NEEDS.items()
        if network.get(key, usual[key]) != usual[key] and not any(map(network.get, needs))
    ]
