"""The settings that a network's answers depend on."""

from collections.abc import Mapping
from typing import Any

_CONSTANTS = {"harrington2023": "demography", "hurford2019": "vital_rates"}


def demography_of(config: Mapping[str, Any], network: Mapping[str, Any]) -> dict[str, Any]:
    """The paper whose vital rates a network uses, and that paper's constants alone."""
    paper = network.get("demography", "hurford2019" if "counts" in network else "harrington2023")
    return {"demography": paper, "constants": config[paper][_CONSTANTS[paper]]}
