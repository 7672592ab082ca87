"""The numbers behind Figs 3.6 and 4.1 of Calder et al. (2018)."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from marinepop.matrices.usher import UsherModel
from marinepop.matrices.usher_analysis import critical_dispersion
from marinepop.papers.calder2018.models import Settings, example_3, goby


def run_examples(settings: Settings) -> dict[str, Any]:
    """Both examples, each as `follow_dispersion` gives it."""
    first, second, points = settings["example_3"], settings["goby"], settings["dispersion_points"]
    return {
        "example_3": follow_dispersion(
            example_3(first), points, [first["dispersion"]], first["steps"]
        ),
        "goby": follow_dispersion(goby(second), points, second["dispersion"], second["steps"]),
    }


def follow_dispersion(
    model: UsherModel, points: int, rates: Sequence[float], steps: int
) -> dict[str, Any]:
    """Both net reproductive numbers over all dispersion rates; and at each of `rates`, each
    region's total by step after one newborn is placed in region 2.
    """
    newborn = np.zeros(model.fecundity.shape)
    newborn[0, 1] = 1
    grid = np.linspace(0, 1, points)
    curve = [model.at_dispersion_rate(rate) for rate in grid]
    cases = [model.at_dispersion_rate(rate) for rate in rates]
    return {
        "local_r0": model.local_r0,
        "local_growth_rates": model.local_growth_rates,
        "critical_dispersion": critical_dispersion(model),
        "cases": [
            {
                "dispersion": rate,
                "r0": case.r0,
                "alternative_r0": case.alternative_r0,
                "growth_rate": case.growth_rate,
                "totals": case.project(newborn, steps).sum(axis=1).T,
            }
            for rate, case in zip(rates, cases, strict=True)
        ],
        "dispersion": grid,
        "r0": [each.r0 for each in curve],
        "alternative_r0": [each.alternative_r0 for each in curve],
    }
