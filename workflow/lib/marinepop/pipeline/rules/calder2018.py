"""The one check of Calder et al.'s parameters that a schema cannot make."""

from collections.abc import Mapping
from typing import Any

from marinepop.errors import InputError


def check_survival(settings: Mapping[str, Any]) -> None:
    """Condition (2.1) in region 2, whose survival is `survival_ratio` times that of region 1."""
    goby = settings["goby"]
    juvenile = goby["juvenile_stay"] + goby["juvenile_advance"]
    highest = {
        "example_3": settings["example_3"]["survival"],
        "goby": max(goby["larval_survival"], juvenile, goby["adult_survival"]),
    }
    for example, survival in highest.items():
        ratio = settings[example]["survival_ratio"]
        if ratio * survival >= 1:
            raise InputError(
                f"calder2018.{example}.survival_ratio: must be below {1 / survival:.6g}, to keep "
                f"survival in region 2 below 1, but is {ratio}."
            )
