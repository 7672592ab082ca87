"""The pipeline's side of each claim of Harrington and Lewis (2020).

Claims are judged on the stated parameters. They are exact choices and not rounded measurements, so
no claim has a range.
"""

from dataclasses import replace

import pandas as pd
import xarray as xr

from marinepop.papers.evidence import explained
from marinepop.papers.harrington2020.claims import control, spacing, theorems
from marinepop.papers.harrington2020.experiments import at_trial_width
from marinepop.papers.harrington2020.layout import Settings
from marinepop.papers.measurements import Measurement, Measurements

# The claims that need more larvae to arrive than the stated parameters allow.
_UNDER_WIDER_PATCHES = (
    *("close_r0", "generations_to_recover", "generations_of_outbreak", "untreated_r0"),
    *("type_number_first", "type_number_middle", "ends_need_more_effort"),
    *("rising_last_sink_spacing", "rising_r0"),
)


def measure(data: xr.Dataset, growth: pd.DataFrame, settings: Settings) -> Measurements:
    """Every claim's measurement."""
    return {
        **theorems.stability(growth),
        **theorems.matrix_bounds(),
        "gamma_closed_form": theorems.gamma_closed_form(),
        "ode_reduction": theorems.ode_reduction(),
        "varying_flow": theorems.varying_flow(),
        **measure_examples(data, settings),
    }


def measure_examples(data: xr.Dataset, settings: Settings) -> Measurements:
    """Sections 4.3 to 4.6. Where the fitted factor would change one, its detail says to what."""
    stated, rescaled = (
        spacing.measure(one, settings) | control.measure(one)
        for one in (data.sel(scaling="stated"), data.sel(scaling="rescaled"))
    )
    factor = data["factor"].sel(scaling="rescaled").item()
    noted = {key: _with_rescaled(found, rescaled[key], factor) for key, found in stated.items()}
    trial = at_trial_width(settings)
    wider = control.measure(trial) | spacing.rising_output(trial)
    return explained(noted, {key: wider[key] for key in _UNDER_WIDER_PATCHES})


def _with_rescaled(stated: Measurement, rescaled: Measurement, factor: float) -> Measurement:
    if stated.value == rescaled.value:
        return stated
    if isinstance(rescaled.value, bool):
        outcome = "it holds" if rescaled.value else "it does not hold"
    else:
        outcome = "there is none" if rescaled.value is None else f"it is {rescaled.value:.3g}"
    remark = f"With every arrival probability times the fitted {factor:.3f}, {outcome}"
    return replace(stated, detail=f"{stated.detail.rstrip('.')}. {remark}")
