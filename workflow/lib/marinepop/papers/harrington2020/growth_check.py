"""The renewal equations (3) set beside R0 and the characteristic equation (10)."""

import numpy as np
import pandas as pd

from marinepop.biology.durations import GammaDuration
from marinepop.biology.life_cycle import LifeCycle
from marinepop.dispersal.characteristic import channel_next_generation, characteristic_growth_rate
from marinepop.dispersal.renewal import Populations, simulate_renewal
from marinepop.matrices.perron import spectral_radius
from marinepop.papers.harrington2020.layout import Settings, evenly_spaced

_STEPS = 1000
_MOST_FOLDS = 100


def growth_rates(settings: Settings) -> pd.DataFrame:
    """For each spacing, R0 and the growth rate by both methods, on the assumed life cycle."""
    cycle, rows = assumed_life_cycle(settings), []
    for spacing in settings["life_cycle"]["spacings"]:
        channel = evenly_spaced(settings, spacing)
        root = characteristic_growth_rate(channel, cycle)
        # Fast growth needs shorter steps, and would overflow in a long run.
        duration = settings["life_cycle"]["duration"]
        duration /= max(1, abs(root) * duration / _MOST_FOLDS)
        run = simulate_renewal(channel, cycle, np.ones(len(channel)), duration, _STEPS)
        rows.append(
            {
                "spacing": spacing,
                "r0": spectral_radius(channel_next_generation(channel, cycle)),
                "characteristic_root": root,
                "simulated_growth_rate": late_growth_rate(run),
                "life_cycle": "assumed",
            }
        )
    return pd.DataFrame(rows)


def late_growth_rate(run: Populations) -> float:
    """Over the last tenth of a run, on the first patch: downstream, transients last longer."""
    late = slice(-(len(run.times) // 10), None)
    return np.polyfit(run.times[late], np.log(run.attached[late, -1, 0]), 1)[0]


def assumed_life_cycle(settings: Settings) -> LifeCycle:
    """Gamma-distributed stages, with the birth rate that gives the paper's output."""
    given = settings["life_cycle"]
    durations = list(map(GammaDuration, given["stage_shapes"], given["stage_rates"]))
    deaths = [given["death_rate"]] * (len(durations) + 1)
    return LifeCycle(
        durations, deaths, settings["output"] / LifeCycle(durations, deaths, 1).output()
    )
