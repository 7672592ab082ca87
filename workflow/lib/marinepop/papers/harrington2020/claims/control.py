"""What sections 4.4 and 4.5 say of outbreaks and treatment (Figs 7 and 8)."""

import numpy as np
import xarray as xr

from marinepop.matrices.checks import Array
from marinepop.matrices.perron import spectral_radius
from marinepop.matrices.sources import column_sums, row_sums
from marinepop.papers.evidence import agree, holds, listed
from marinepop.papers.measurements import Measurement


def measure(data: xr.Dataset) -> dict[str, Measurement]:
    """The measurements at one scaling."""
    return _outbreaks(data) | _treatments(data) | _type_numbers(data)


def _outbreaks(data: xr.Dataset) -> dict[str, Measurement]:
    (dip, burst), (close, far) = data["total"].values, data["start_r0"].values
    return {
        "close_r0": holds(close > 1, f"R0 is {close:.4g}"),
        "close_last_is_sink": holds(dip[1] < 1, f"One individual there leaves {dip[1]:.4g}"),
        "generations_to_recover": _first(dip > 1, "above"),
        "far_r0": holds(far < 1, f"R0 is {far:.4g}"),
        "far_first_is_source": holds(burst[1] > 1, f"One individual there leaves {burst[1]:.4g}"),
        "generations_of_outbreak": _first(burst < 1, "below"),
    }


def _first(crossed: Array, side: str) -> Measurement:
    if not crossed.any():
        return Measurement(detail=f"The total is not {side} 1 in {len(crossed) - 1} generations")
    return Measurement(int(crossed.argmax()), detail=f"The first generation with a total {side} 1")


def _treatments(data: xr.Dataset) -> dict[str, Measurement]:
    least, r0, most = data["change"].values.T
    K = data["next_generation"].sel(case="baseline", mark="fig8").values
    untreated = data["untreated"].sel(measure="r0").item()
    in_r0, in_least, in_most = (
        f"Treating the first, middle or last patch changes it by {listed(changes, 3)}"
        for changes in (r0, least, most)
    )
    sent, received = column_sums(K), row_sums(K)
    return {
        "untreated_r0": holds(untreated > 1, f"R0 is {untreated:.4g}"),
        "ends_change_r0_alike": agree(r0[0], r0[2], f"The changes, {r0[0]:.4g},"),
        "middle_changes_r0_most": holds(r0[1] < r0[[0, 2]], in_r0),
        "first_changes_upper_most": holds(most[0] < most[1:], in_most),
        "others_leave_upper": holds(abs(most[1:]) < 1e-12, in_most),
        "first_changes_lower_least": holds(least[0] > least[1:], in_least),
        "last_changes_lower_most": holds(least[2] < least[:2], in_least),
        "first_sends_most": holds(sent.argmax() == 0, f"The column sums are {listed(sent)}"),
        "last_receives_most": holds(
            received.argmax() == len(K) - 1, f"The row sums are {listed(received)}"
        ),
    }


def _type_numbers(data: xr.Dataset) -> dict[str, Measurement]:
    numbers, left = data["type_number"].values, data["residual_r0"].values
    K = data["next_generation"].sel(case="baseline", mark="fig8").values
    efforts = 1 - 1 / np.maximum(numbers, 1)
    controlled = [
        spectral_radius(K / np.where(data["patch"] == patch, number, 1)) if number > 0 else np.nan
        for patch, number in zip(data["treated_patch"].values, numbers, strict=True)
    ]
    each = {
        f"type_number_{name}": Measurement(number if number > 0 else None, detail=str(control))
        for name, number, control in zip(
            data["treated"].values, numbers, data["control"].values, strict=True
        )
    }
    return each | {
        "one_patch_suffices": holds(left < 1, f"Without the patch's output R0 is {listed(left)}"),
        "ends_share_type_number": agree(numbers[0], numbers[2], "The two"),
        "ends_need_more_effort": holds(
            efforts[[0, 2]] > efforts[1],
            f"The first, middle or last patch's output must be cut by {listed(efforts, 3)}",
        ),
        "control_gives_1": agree(controlled, 1, "The controlled matrices' R0 and 1"),
    }
