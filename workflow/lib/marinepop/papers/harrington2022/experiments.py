"""The numbers behind Figs 1, 2, 4 and 6 of Harrington et al. (2022), and two tables."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.matrices.amplification import maximum_amplification, project_in_time, transient
from marinepop.matrices.checks import Array
from marinepop.matrices.transients import asymptotic_growth_rate, attenuation, reactivity
from marinepop.papers.harrington2022.systems import advective_chain, decay_example, growth_example

Settings = Mapping[str, Any]

_TIMES = ("plane_time", "decay_time", "chain_time", "t_max", "t_total")


def run_experiments(settings: Settings) -> xr.Dataset:
    """Everything that the figures show."""
    data = xr.merge([_phase_planes(settings), _slow_recovery(settings), _chains(settings)])
    units = dict.fromkeys(_TIMES, "time") | {"velocity": "1/time"}  # the paper names no unit
    for name, variable in data.variables.items():
        if variable.dtype.kind in "if":
            variable.attrs["units"] = units.get(str(name), "1")
    return data


def named_systems(settings: Settings) -> dict[str, Array]:
    """Every matrix A that the text discusses with numbers, by a name for the tables."""
    first, second = (np.array(settings[fig]["matrix"], dtype=float) for fig in ("fig1", "fig2"))
    chain = {key: settings["fig6"][key] for key in ("r", "b2", "epsilon")}
    short, long = sorted(settings["fig6"]["patches"])
    factor, epsilons = settings["chain_change"], sorted(settings["small_epsilons"], reverse=True)
    return {
        "example_1": first,
        "example_1_irreducible": first
        + settings["fig1"]["epsilon"] * np.array([[0, 0.5], [0, -1]]),
        "example_2": second,
        **{f"growth_epsilon_{epsilon:g}": growth_example(epsilon) for epsilon in epsilons},
        **{f"decay_epsilon_{epsilon:g}": decay_example(epsilon) for epsilon in epsilons},
        "chain_short": advective_chain(short, **chain),
        "chain_long": advective_chain(long, **chain),
        "chain_lower_b2": advective_chain(short, **chain | {"b2": chain["b2"] / factor}),
        "chain_lower_r": advective_chain(short, **chain | {"r": chain["r"] * factor}),
        "sink_chain_short": _sink_chain(short, **settings["sink_chain"]),
        "sink_chain_long": _sink_chain(long, **settings["sink_chain"]),
    }


def reactivity_table(settings: Settings) -> pd.DataFrame:
    """Each system's long-term growth rate, and its extreme initial ones in both norms."""
    return pd.DataFrame(
        {
            "system": name,
            "patches": len(A),
            "growth_rate": asymptotic_growth_rate(A),
            "reactivity_l1": reactivity(A),
            "reactivity_l2": reactivity(A, "l2"),
            "attenuation_l1": attenuation(A),
            "attenuation_l2": attenuation(A, "l2"),
        }
        for name, A in named_systems(settings).items()
    )


def transient_table(settings: Settings) -> pd.DataFrame:
    """The peak or trough of the total, from one individual on the first patch."""
    return pd.DataFrame(
        {
            "system": name,
            "patches": len(A),
            **transient(A, np.eye(len(A))[0])._asdict(),
            "maximum_amplification": maximum_amplification(A).size,
        }
        for name, A in named_systems(settings).items()
        if not name.startswith("example")
    )


def matched_expansion(epsilon: float, times: Array) -> Array:
    """Equation (3.6): the total of system (3.5) to first order in `epsilon`."""
    return np.exp(-times) + epsilon * (np.exp(epsilon * times) - np.exp(-times))


def _sink_chain(patches: int, last_r: float, **rates: float) -> Array:
    A = advective_chain(patches, **rates).astype(float)
    A[-1, -1] = last_r
    return A


def _phase_planes(settings: Settings) -> xr.Dataset:
    examples = [settings["fig1"], settings["fig2"]]
    times, axis = np.linspace(0, 2.5, 51) ** 2, np.linspace(0.05, 1.45, 15)
    points, angles = np.dstack(np.meshgrid(axis, axis)), np.linspace(0, np.pi / 2, 61)
    paths = [[project_in_time(e["matrix"], x, times) for x in e["starts"]] for e in examples]
    return xr.Dataset(
        {
            "trajectory": (("example", "start", "plane_time", "component"), paths),
            "velocity": (
                ("example", "x2", "x1", "component"),
                [points @ np.transpose(example["matrix"]) for example in examples],
            ),
            "unit_circle": (("component", "angle"), [np.cos(angles), np.sin(angles)]),
        },
        coords={"example": [1, 2], "plane_time": times, "x1": axis, "x2": axis},
    )


def _slow_recovery(settings: Settings) -> xr.Dataset:
    epsilon = settings["fig4"]["epsilon"]
    times = settings["fig4"]["duration"] * np.linspace(0, 1, 201) ** 2
    exact = project_in_time(decay_example(epsilon), [1, 0], times).sum(axis=1)
    return xr.Dataset(
        {
            "exact_total": ("decay_time", exact),
            "approximate_total": ("decay_time", matched_expansion(epsilon, times)),
        },
        coords={"decay_time": times, "decay_epsilon": epsilon},
    )


def _chains(settings: Settings) -> xr.Dataset:
    """Both chains over the time that the shorter one's transient takes. Absent patches are NaN."""
    systems = named_systems(settings)
    chains = [systems["chain_short"], systems["chain_long"]]
    sizes, peaks, ends = zip(*(transient(A, np.eye(len(A))[0]) for A in chains), strict=True)
    pace = max(-settings["fig6"]["r"], asymptotic_growth_rate(chains[1]))
    times = max(1.15 * ends[0], 5 / pace) * np.linspace(0, 1, 301) ** 2
    populations = np.full((2, len(times), len(chains[1])), np.nan)
    for rows, A in zip(populations, chains, strict=True):
        rows[:, : len(A)] = project_in_time(A, np.eye(len(A))[0], times)
    return xr.Dataset(
        {
            "population": (("chain", "chain_time", "patch"), populations),
            "x_max": ("chain", list(sizes)),
            "t_max": ("chain", list(peaks)),
            "t_total": ("chain", list(ends)),
        },
        coords={
            "chain": [len(A) for A in chains],
            "chain_time": times,
            "patch": np.arange(len(chains[1])) + 1,
        },
    )
