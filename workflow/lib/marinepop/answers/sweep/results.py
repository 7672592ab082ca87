"""A finished sweep as a labelled dataset, and its summary."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from marinepop.answers.network.notes import notice_of
from marinepop.answers.site.laboratory_ranges import UNITS, tested_range
from marinepop.answers.site.summary import site_from_summary, water_of
from marinepop.answers.sweep.grid import grid_values, joined
from marinepop.answers.sweep.network import present_network
from marinepop.answers.sweep.site import present_site
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.network import Network

_LABELS = {
    "temperature": ("mean temperature", "degC"),
    "salinity": ("mean salinity", "psu"),
    "stocking": ("stocking", "fish"),
    "attachment_rate": ("attachment rate", "day-1"),
    "r0": ("basic reproduction number", "1"),
    "r0_after_closures": ("basic reproduction number without the closed patches", "1"),
    "floquet_exponent": ("Floquet exponent", "day-1"),
    "critical_stocking": ("critical stocking, missing where there is none", "fish"),
}
# A list of values that spans this ratio is drawn on a logarithmic axis.
_WIDE = 30


def gather_site(
    chunks: Iterable[NDArray], sweep: Mapping[str, Any], summary: Mapping[str, Any]
) -> xr.Dataset:
    """The chunks of `sweep_site`, in order, as one dataset. `summary` is the site's."""
    site = site_from_summary(summary, VitalRates())  # only its water and stocking are read here
    dataset = _labelled(chunks, sweep, present_site(site))
    critical = dataset.critical_stocking.isel(stocking=0, drop=True)
    dataset["critical_stocking"] = critical.where(np.isfinite(critical))
    warnings = []
    for name, (_, sine, cosine) in water_of(site).items():
        means, amplitude = dataset[name].values, np.hypot(sine, cosine)
        low, high = tested_range(name)
        if outside := int(((means - amplitude < low) | (means + amplitude > high)).sum()):
            warnings.append(
                f"At {outside} of the {means.size} means, the {name} is outside the laboratory "
                f"range of {low:g} to {high:g} {UNITS[name]} for some of the year. Results there "
                "are extrapolations."
            )
    notes = [
        "Temperature and salinity are yearly means, about which the site keeps its seasonal swing.",
        "R0 is that of Hurford et al. (2019): the square root of the adult-to-adult number.",
    ]
    return dataset.assign_attrs(site=sweep["site"], relative=0, **_remarks("", notes, warnings))


def gather_network(
    chunks: Iterable[NDArray], sweep: Mapping[str, Any], network: Network
) -> xr.Dataset:
    """The chunks of `sweep_network`, in order, as one dataset."""
    dataset = _labelled(chunks, sweep, present_network(network))
    for axis in ("stocking", "attachment_rate"):
        dataset[axis].attrs["units"] = "1"
    notice = notice_of(network)
    warnings = [notice] if notice else []
    most = float(dataset.stocking.max() * dataset.attachment_rate.max())
    if not network.relative and most * network.probability.sum(axis=0).max() > 1 + 1e-9:
        warnings.append(
            "At the highest stocking and attachment rate, more than all of some patch's larvae "
            "would attach. R0 is overstated there."
        )
    notes = [
        "Stocking and attachment rate are multiples of the present ones, and multiply every link.",
        "Each patch keeps its difference from the mean temperature and salinity.",
        "Seasons are ignored.",
    ]
    return dataset.assign_attrs(
        network=sweep["network"],
        relative=int(network.relative),
        **_remarks(notice, notes, warnings),
    )


def summarise_sweep(dataset: xr.Dataset) -> dict[str, Any]:
    """The grid, the range of R0 on it, and the share of it where the population grows."""
    r0, about = dataset.r0, dataset.attrs
    return {
        **{kind: about[kind] for kind in ("site", "network") if kind in about},
        "scenarios": r0.size,
        "axes": {
            axis: {"from": r0[axis].values[0], "to": r0[axis].values[-1], "steps": r0[axis].size}
            for axis in r0.dims
        },
        "r0_least": float(r0.min()),
        "r0_most": float(r0.max()),
        "share_growing": None if about["relative"] else float((r0 > 1).mean()),
        "notice": about["notice"],
        "notes": about["notes"].splitlines(),
        "warnings": about["warnings"].splitlines(),
    }


def _labelled(
    chunks: Iterable[NDArray], sweep: Mapping[str, Any], present: Mapping[str, float]
) -> xr.Dataset:
    grid = grid_values(sweep, present)
    coordinates = {
        axis: (
            axis,
            values,
            _described(axis)
            | {"present": float(present[axis]), "spacing": _spacing(axis, sweep.get(axis))},
        )
        for axis, values in grid.items()
    }
    variables = {
        name: (list(grid), values, _described(name))
        for name, values in joined(chunks, grid).items()
    }
    return xr.Dataset(variables, coordinates)


def _described(name: str) -> dict[str, Any]:
    return dict(zip(("long_name", "units"), _LABELS[name], strict=True))


def _spacing(axis: str, given: Any) -> str:
    if isinstance(given, Mapping):
        return given.get("spacing", "linear")
    wide = axis not in UNITS and isinstance(given, list) and max(given) > _WIDE * min(given)
    return "log" if wide else "linear"


def _remarks(notice: str, notes: list[str], warnings: list[str]) -> dict[str, str]:
    return {"notice": notice, "notes": "\n".join(notes), "warnings": "\n".join(warnings)}
