"""The pipeline's side of each claim of Harrington and Lewis (2020).

Claims are judged on the stated parameters. They are exact choices and not rounded measurements, so
no claim has a range.
"""

from dataclasses import replace

import numpy as np
import pandas as pd
import xarray as xr
from scipy.integrate import quad

from marinepop.papers.evidence import agree, holds, listed
from marinepop.papers.harrington2020.claims import control, spacing
from marinepop.papers.harrington2020.growth_check import assumed_life_cycle
from marinepop.papers.harrington2020.layout import Settings
from marinepop.papers.measurements import Measurement


def measure(data: xr.Dataset, growth: pd.DataFrame, settings: Settings) -> dict[str, Measurement]:
    """Every claim's measurement. Where rescaling would change one, its detail says to what."""
    stated, rescaled = (
        spacing.measure(one, settings) | control.measure(one)
        for one in (data.sel(scaling="stated"), data.sel(scaling="rescaled"))
    )
    factor = data["factor"].sel(scaling="rescaled").item()
    noted = {key: _with_rescaled(found, rescaled[key], factor) for key, found in stated.items()}
    return _theory(data.sel(scaling="stated"), growth, settings) | noted


def _with_rescaled(stated: Measurement, rescaled: Measurement, factor: float) -> Measurement:
    if stated.value == rescaled.value:
        return stated
    if isinstance(rescaled.value, bool):
        outcome = "it holds" if rescaled.value else "it does not hold"
    else:
        outcome = "there is none" if rescaled.value is None else f"it is {rescaled.value:.3g}"
    remark = f"With every arrival probability times the fitted {factor:.3f}, {outcome}"
    return replace(stated, detail=f"{stated.detail.rstrip('.')}. {remark}")


def _theory(data: xr.Dataset, growth: pd.DataFrame, settings: Settings) -> dict[str, Measurement]:
    r0, sums = data["r0"].values, data["column_sum"].values
    least, most, own = sums.min(-1), sums.max(-1), data["self_recruitment"].values.max(-1)
    tried = f"Tried on the {r0.size} matrices behind Figs 5, 6 and 9"
    slack = 1 + 1e-12
    cycle, given = assumed_life_cycle(settings), settings["life_cycle"]
    # Over the quantiles of the duration, the integral of equation (5) has a finite range.
    maturing = [
        quad(lambda q, d=duration: np.exp(-given["death_rate"] * d.age_at(q)), 0, 1)[0]
        for duration in cycle.durations
    ]
    by_quadrature = np.prod(maturing) * cycle.birth_rate / given["death_rate"]
    K = data["next_generation"].values

    def simulated(rows: pd.DataFrame, sign: int) -> Measurement:
        rates = rows["simulated_growth_rate"]
        detail = f"At R0 = {listed(rows['r0'])} the simulated growth rate is {listed(rates, 3)}"
        return holds(
            sign * rates > 0, detail if len(rows) else "No simulated spacing has such an R0"
        )

    return {
        "gamma_closed_form": agree(by_quadrature, cycle.output(), "Quadrature and formula", 1e-7),
        "irreducible": holds(K > 0, f"The least entry at the marked spacings is {K.min():.2g}"),
        "stable_below_1": simulated(growth[growth["r0"] < 1], -1),
        "unstable_above_1": simulated(growth[growth["r0"] > 1], 1),
        "characteristic_equation": agree(
            growth["simulated_growth_rate"],
            growth["characteristic_root"],
            f"The roots, {listed(growth['characteristic_root'])}, and the simulated rates",
            1e-2,
        ),
        "self_sustaining_patch": holds(r0 * slack >= own, f"R0 is at least each K(j, j). {tried}"),
        "column_sums_bound_r0": holds((least <= r0 * slack) & (r0 <= most * slack), tried),
        "sinks_perish": holds(r0[most < 1] < 1, f"{(most < 1).sum()} matrices have only sinks"),
        "sources_persist": holds(r0[least > 1] > 1, f"{(least > 1).sum()} have only sources"),
        "contributions_sum": agree(data["share_of_r0"].sum("patch"), 1, "Their sum and R0"),
    }
