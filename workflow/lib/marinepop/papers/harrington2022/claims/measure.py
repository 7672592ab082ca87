"""The pipeline's side of each claim of Harrington et al. (2022).

The paper's parameters are exact choices and not rounded measurements, so no claim has a range.
"""

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.matrices.amplification import amplification_envelope, project_in_time, transient
from marinepop.matrices.transients import initial_growth_rates, reactivity
from marinepop.papers.evidence import agree, holds, listed
from marinepop.papers.harrington2022.claims import theorems
from marinepop.papers.harrington2022.experiments import Settings, matched_expansion, named_systems
from marinepop.papers.harrington2022.systems import decay_example, growth_example
from marinepop.papers.measurements import Measurement

Measurements = dict[str, Measurement]

# Section 4 calls a fall large or small without numbers. These readings are this project's.
LARGE_FALL = 0.25
CLOSE = 0.01


def measure(
    data: xr.Dataset, rates: pd.DataFrame, transients: pd.DataFrame, settings: Settings
) -> Measurements:
    """Every claim's measurement, from the figures' data and the two tables."""
    table = rates.set_index("system").join(transients.set_index("system").drop(columns="patches"))
    return (
        _examples(table, data, settings)
        | _growth(table[table.index.str.startswith("growth")], settings)
        | _decay(table[table.index.str.startswith("decay")], data, settings)
        | _chain_formulas(table, data, settings)
        | _chain_transients(table, data)
        | theorems.measure(**settings["random_systems"])
    )


def _examples(table: pd.DataFrame, data: xr.Dataset, settings: Settings) -> Measurements:
    one, near, two = (table.loc[f"example_{name}"] for name in ("1", "1_irreducible", "2"))
    totals = data["trajectory"].sel(example=1).sum("component").values
    A = named_systems(settings)["example_2"]
    epsilon = 2 * A[0, 1]
    equivalent = epsilon > 0 and np.allclose(A, growth_example(epsilon))
    second = initial_growth_rates(A)[1]

    def sign(row: pd.Series, column: str, positive: bool) -> Measurement:
        return holds((row[column] > 0) == positive, f"Its reactivity is {row[column]:.4g}")

    return {
        "example1_l1": sign(one, "reactivity_l1", False),
        "example1_l2": sign(one, "reactivity_l2", True),
        "example1_total": agree(totals, totals[:, :1], "The totals along Fig. 1 and at its starts"),
        "example1_irreducible": holds(
            [near["growth_rate"] < 0, near["reactivity_l1"] <= 0, near["reactivity_l2"] > 0],
            "The growth rate and the reactivities in l1 and l2 are "
            + listed(near[["growth_rate", "reactivity_l1", "reactivity_l2"]].tolist()),
        ),
        "attenuates_l2_only": holds(
            one["attenuation_l2"] < 0 <= one["attenuation_l1"],
            f"Example 1 has {one['attenuation_l2']:.4g} in l2, {one['attenuation_l1']:.4g} in l1",
        ),
        "example2_l1": sign(two, "reactivity_l1", True),
        "example2_l2": sign(two, "reactivity_l2", False),
        "example2_second_patch": holds(second > 0, f"Its initial growth rate is {second:.4g}"),
        "example2_epsilon": Measurement(epsilon if equivalent else None),
    }


def _growth(rows: pd.DataFrame, settings: Settings) -> Measurements:
    epsilons = np.sort(settings["small_epsilons"])[::-1]
    tried = f"At ε = {listed(epsilons)}"
    epsilon, root = epsilons[0], np.sqrt(2)
    times = np.linspace(0, 10, 21)
    slow, fast = np.exp(-(1 - 1 / root) * times), np.exp(-(1 + 1 / root) * times)
    solution = np.column_stack([(slow + fast) / 2, (slow - fast) / (root * epsilon)])
    t_max = (np.log(1 + root) - np.log(root - 1)) / root
    y_max = root / epsilon * (1 + root) ** (-0.5 - 1 / root) * (root - 1) ** (1 / root - 0.5)
    x, y = project_in_time(growth_example(epsilon), [1, 0], t_max)[0]
    sampled = growth_example(settings["sampling"]["epsilon"])
    step, brief = amplification_envelope(
        sampled, settings["sampling"]["step"] * np.array([1, 1e-3])
    )
    return {
        "growth_stable": agree(rows["growth_rate"], 1 / root - 1, "The growth rates and 1/√2 - 1"),
        "growth_reactive": holds(
            rows[["reactivity_l1", "reactivity_l2"]] > 0,
            f"{tried} the reactivity in l2, the smaller, is {listed(rows['reactivity_l2'])}",
        ),
        "growth_solution": agree(
            project_in_time(growth_example(epsilon), [1, 0], times), solution, "They and exp(At)"
        ),
        "growth_from_first_patch": agree(
            rows["size"] / rows["maximum_amplification"], 1, "The two peaks"
        ),
        "growth_unbounded": holds(
            np.diff(np.log(rows["size"])) / -np.diff(np.log(epsilons)) > 0.5,
            f"{tried} the peak is {listed(rows['size'])}",
        ),
        "growth_peak_time": agree(x / epsilon, y, "At that time the births x/ε and the losses y"),
        "growth_peak_size": agree(y, y_max, "The formula and exp(At)"),
        "short_step_reactive": holds(
            reactivity(sampled) > 0 and brief > 1,
            f"With a step 1,000 times shorter the greatest column sum is {brief:.6g}",
        ),
        "long_step_not_reactive": holds(
            reactivity(sampled) > 0 and step <= 1,
            f"The reactivity is {reactivity(sampled):.4g}, and exp(Aτ)'s greatest column sum "
            f"{step:.4g}",
        ),
    }


def _decay(rows: pd.DataFrame, data: xr.Dataset, settings: Settings) -> Measurements:
    epsilons = np.sort(settings["small_epsilons"])[::-1]
    tried, times = f"At ε = {listed(epsilons)}", np.linspace(0, 5, 21)
    totals = np.array([project_in_time(decay_example(e), [1, 0], times).sum(1) for e in epsilons])
    errors = abs(totals - [matched_expansion(e, times) for e in epsilons]).max(axis=1)
    orders = np.diff(np.log(errors)) / np.diff(np.log(epsilons))
    from_decay = abs(totals - np.exp(-times)).max(axis=1)
    determinants = np.array([np.linalg.det(decay_example(e)) for e in epsilons])
    epsilon = data["decay_epsilon"].item()
    trough = transient(decay_example(epsilon), [1, 0])
    return {
        "decay_unstable": holds(
            rows["growth_rate"] > 0, f"{tried} the growth rate is {listed(rows['growth_rate'])}"
        ),
        "decay_attenuates": holds(
            rows[["attenuation_l1", "attenuation_l2"]] < 0,
            f"{tried} the attenuation in l1, the weaker, is {listed(rows['attenuation_l1'])}",
        ),
        "decay_saddle": holds(determinants < 0, f"{tried} det A is {listed(determinants)}"),
        "decay_to_nothing": holds(
            np.diff(np.log(rows["size"])) / np.diff(np.log(epsilons)) > 0.5,
            f"{tried} the trough is {listed(rows['size'])}",
        ),
        "expansion_order": Measurement(
            orders[-1], detail=f"{tried} the greatest error up to time 5 is {listed(errors, 2)}"
        ),
        "decay_then_growth": holds(
            np.append(from_decay < 2 * epsilons, trough.size < 1),
            f"Up to time 5 the total is within 2ε of exp(-t). In Fig. 4 it falls to "
            f"{trough.size:.3g} at time {trough.time:.3g} and regains 1 at {trough.duration:.4g}",
        ),
    }


def _chain_formulas(table: pd.DataFrame, data: xr.Dataset, settings: Settings) -> Measurements:
    chains = table.loc[["chain_short", "chain_long"]]
    r, b2, epsilon = (settings["fig6"][key] for key in ("r", "b2", "epsilon"))
    A = named_systems(settings)["chain_short"]
    rates = [r + b2, *[r + b2 + epsilon] * (len(A) - 2), r + epsilon]
    leading = r + 2 * np.sqrt(b2 * epsilon) * np.cos(np.pi / (chains["patches"] + 1))
    short = data["population"].isel(chain=0, chain_time=slice(None, None, 5)).sum("patch")
    gap = (amplification_envelope(A, short["chain_time"]) / short.values - 1).max()
    return {
        "chain_initial_rates": agree(initial_growth_rates(A), rates, "They and the column sums"),
        "chain_reactive": holds(
            chains["reactivity_l1"] > 0, f"The reactivity is {chains['reactivity_l1'].max():.6g}"
        ),
        "chain_stable": holds(
            chains["growth_rate"] < 0, f"The two growth rates are {listed(chains['growth_rate'])}"
        ),
        "chain_eigenvalue": agree(chains["growth_rate"], leading, "It and the Perron root", 1e-8),
        "chain_envelope": holds(
            gap < CLOSE, f"At the times of Fig. 6a the envelope is at most {100 * gap:.2g} % higher"
        ),
    }


def _chain_transients(table: pd.DataFrame, data: xr.Dataset) -> Measurements:
    chains = table.loc[["chain_short", "chain_long"]]
    sinks = table.loc[["sink_chain_short", "sink_chain_long"]]
    peaks = data["population"].max("chain_time").values
    ends = [peaks[k, size - 2 : size] for k, size in enumerate(data["chain"].values)]
    ratios = np.array([before / last for before, last in ends])
    short = peaks[0, : data["chain"].values[0]]
    measures = ["size", "duration", "time"]
    falls = 1 - table[measures] / table.loc["chain_short", measures]
    b2, r = (falls.loc[f"chain_lower_{name}"].to_numpy(float) for name in ("b2", "r"))
    by = "x_max, t_total and t_max fall by {} %"
    return {
        "longer_chain_higher": holds(
            np.diff(chains["size"]) > 0, f"The total peaks at {listed(chains['size'])}"
        ),
        "longer_chain_longer": holds(
            np.diff(chains["duration"]) > 0, f"t_total is {listed(chains['duration'], 6)}"
        ),
        "last_patch_dominates": holds(
            ratios < CLOSE, f"The patch before it peaks at {listed(ratios, 2)} times its size"
        ),
        "all_but_first_grow": holds(
            np.append(short[0] <= 1, short[1:] > 10), f"The patches peak at {listed(short, 3)}"
        ),
        "lower_b2": holds(
            np.append(b2[:2] > LARGE_FALL, 0 < b2[2] < LARGE_FALL), by.format(listed(100 * b2, 3))
        ),
        "lower_r": holds(r > LARGE_FALL, by.format(listed(100 * r, 3))),
        "sink_chain": holds(
            np.append(sinks["growth_rate"] > 0, np.diff(sinks["duration"]) > 0),
            f"With {listed(sinks['patches'])} patches the total is below its start until "
            f"{listed(sinks['duration'])}",
        ),
    }
