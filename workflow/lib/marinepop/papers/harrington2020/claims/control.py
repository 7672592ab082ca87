"""What sections 4.4 and 4.5 say of outbreaks and treatment (Figs 7 and 8)."""

import numpy as np
import xarray as xr

from marinepop.matrices.checks import Array
from marinepop.matrices.sources import row_sums
from marinepop.papers.evidence import agree, holds, listed, number
from marinepop.papers.measurements import Measurement, Measurements


def measure(data: xr.Dataset) -> Measurements:
    """The measurements at one scaling."""
    return _outbreaks(data) | _treatments(data) | _type_numbers(data)


def _outbreaks(data: xr.Dataset) -> Measurements:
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


def _treatments(data: xr.Dataset) -> Measurements:
    least, r0, most = data["change"].values.T
    K = data["next_generation"].sel(case="baseline", mark="fig8").values
    untreated, left = data["untreated"].sel(measure="r0").item(), data["residual_r0"].values
    in_r0, in_least, in_most = (
        f"Treating the first, middle or last patch changes it by {listed(changes, 3)}"
        for changes in (r0, least, most)
    )
    received = row_sums(K)
    return {
        "untreated_r0": holds(
            left.max() < 1 < untreated,
            f"R0 is {untreated:.4g}, and {listed(left)} without each of the three in turn",
        ),
        "ends_change_r0_alike": agree(r0[0], r0[2], f"The two changes, of {r0[0]:.3g},"),
        "middle_changes_r0_most": holds(r0[1] < r0[[0, 2]], in_r0),
        "first_changes_upper_most": holds([most[0] < -1e-12, *(abs(most[1:]) < 1e-12)], in_most),
        "first_changes_lower_least": holds(least[0] > least[1:], in_least),
        "last_changes_lower_most": holds(least[2] < least[:2], in_least),
        "last_receives_most": holds(
            received.argmax() == len(K) - 1, f"The row sums are {listed(received)}"
        ),
    }


def _type_numbers(data: xr.Dataset) -> Measurements:
    numbers, controls = data["type_number"].values, data["control"].values
    efforts = 1 - 1 / np.maximum(numbers, 1)
    return {
        "type_number_first": number(
            numbers[0], f"{controls[0]} The last patch's is {listed(numbers[2])}"
        ),
        "type_number_middle": number(numbers[1], controls[1]),
        "ends_need_more_effort": holds(
            efforts[[0, 2]] > efforts[1],
            f"The first, middle or last patch's output must be cut by {listed(efforts, 3)}",
        ),
    }
