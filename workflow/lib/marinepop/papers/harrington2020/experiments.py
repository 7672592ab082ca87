"""The numbers behind Figs 2, 3 and 5-9 of Harrington and Lewis (2020).

Those behind Figs 5-9 come twice, along the dimension `scaling`: from the stated parameters, and
with every arrival probability multiplied by one fitted factor.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from marinepop.biology.durations import (
    ExponentialDuration,
    StepDuration,
    StepThenExponentialDuration,
    WeibullDuration,
)
from marinepop.dispersal.arrival import arrival_probabilities
from marinepop.dispersal.arrival_times import arrival_densities
from marinepop.matrices.checks import Array
from marinepop.matrices.control import type_reproduction_number
from marinepop.matrices.next_generation import next_generation_matrix
from marinepop.matrices.perron import spectral_radius
from marinepop.matrices.sources import (
    column_sums,
    contributions_to_r0,
    growth_bounds,
    project_generations,
)
from marinepop.papers.harrington2020.layout import Settings, evenly_spaced

CASES = ("baseline", "low_diffusion", "slow", "medium", "fast", "falling", "rising")
DURATIONS = {
    "exponential": ExponentialDuration,
    "weibull": WeibullDuration,
    "step": StepDuration,
    "step_then_exponential": StepThenExponentialDuration,
}
# The paper names no units. Whatever is not listed is a pure number.
UNITS = {
    "length": ("spacing", "marked_spacing", "persists_to", "source_to"),
    "time": ("age", "time"),
    "1/time": ("arrival_density",),
    "length^2/time": ("diffusion",),
    "length/time": ("advection",),
}

MatrixAt = Callable[[str, float], Array]


def run_experiments(settings: Settings) -> xr.Dataset:
    """Everything that the figures show and the claims rest on."""
    stated = _matrices(settings)
    factor = fitted_factor(
        stated("baseline", settings["fig8"]["spacing"]), settings["rescaled_type_number"]
    )
    curves = _curves(settings, stated, CASES, settings["spacings"]["points"])
    scalings = [_examples(settings, stated, curves, each) for each in (1, factor)]
    data = xr.merge([xr.concat(scalings, "scaling"), _maturation(settings), _arrival(settings)])
    channels = [settings["channel"] | _changes(settings, case) for case in CASES]
    data = data.assign_coords(
        scaling=["stated", "rescaled"],
        factor=("scaling", [1, factor]),
        patch=np.arange(settings["channel"]["patches"]) + 1,
        diffusion=("case", [float(channel["diffusion"]) for channel in channels]),
        advection=("case", [float(channel["advection"]) for channel in channels]),
    )
    units = {name: unit for unit, names in UNITS.items() for name in names}
    for name, variable in data.variables.items():
        if variable.dtype.kind in "if":
            variable.attrs["units"] = units.get(str(name), "1")
    return data.assign_attrs(fitted_type_number=settings["rescaled_type_number"])


def at_trial_width(settings: Settings) -> xr.Dataset:
    """The examples of sections 4.4 to 4.6 on patches of the width `trial_width`."""
    wider = {**settings, "channel": settings["channel"] | {"width": settings["trial_width"]}}
    matrix = _matrices(wider)
    # The curves serve only to bracket the spacings at which they cross 1.
    return _examples(wider, matrix, _curves(wider, matrix, ("baseline", "rising"), points=16), 1)


def fitted_factor(K: Array, type_number: float) -> float:
    """The factor on K that gives its first patch that type reproduction number.

    Dividing the patch's output by the number must leave R0 = 1, so no search is needed.
    """
    control = np.ones(len(K))
    control[0] = 1 / type_number
    return 1 / spectral_radius(K * control)


def _changes(settings: Settings, case: str) -> dict[str, float]:
    speeds = dict(
        zip(("slow", "medium", "fast"), sorted(settings["fig6"]["advection"]), strict=True)
    )
    if case in speeds:
        return {"advection": speeds[case]}
    return {"diffusion": settings["fig5"]["low_diffusion"]} if case == "low_diffusion" else {}


def _matrices(settings: Settings) -> MatrixAt:
    """K for any case and spacing, with the stated parameters."""
    slope = settings["fig9"]["gradient"] * np.linspace(1, -1, settings["channel"]["patches"])

    @cache
    def arrival(spacing: float, **given: float) -> Array:
        return arrival_probabilities(evenly_spaced(settings, spacing, **given))

    def matrix(case: str, spacing: float) -> Array:
        outputs = settings["output"] * (1 + slope * {"falling": 1, "rising": -1}.get(case, 0))
        given = settings["channel"] | _changes(settings, case)
        return next_generation_matrix(arrival(spacing, **given), outputs)

    return matrix


def _examples(
    settings: Settings, stated: MatrixAt, curves: xr.Dataset, factor: float
) -> xr.Dataset:
    """Figs 5 to 9 with every arrival probability times `factor`."""

    def matrix(case: str, spacing: float) -> Array:
        return factor * stated(case, spacing)

    ratios = ("relative_column_sum", "share_of_r0")
    curves = curves.assign(factor * curves.drop_vars(ratios))
    return xr.merge(
        [
            curves,
            _critical_spacings(curves, matrix),
            _marked_matrices(settings, matrix, curves["case"].values),
            _generations(settings, matrix),
            _treatments(settings, matrix),
        ]
    )


def _curves(settings: Settings, matrix: MatrixAt, cases: Sequence[str], points: int) -> xr.Dataset:
    """Figs 5, 6 and 9, and the links by which section 4.3 explains them."""
    spacings = np.linspace(0, settings["spacings"]["largest"], points)
    K = np.array([[matrix(case, spacing) for spacing in spacings] for case in cases])
    contributions = np.array([[contributions_to_r0(one) for one in case] for case in K])
    r0, sums = contributions.sum(axis=-1), K.sum(axis=-2)
    along, by_patch = ("case", "spacing"), ("case", "spacing", "patch")
    return xr.Dataset(
        {
            "r0": (along, r0),
            "column_sum": (by_patch, sums),
            "relative_column_sum": (by_patch, sums / r0[..., None]),
            "share_of_r0": (by_patch, contributions / r0[..., None]),
            "self_recruitment": (by_patch, K.diagonal(0, -2, -1)),
            "to_upstream_neighbours": (along, K.trace(1, -2, -1)),
            "to_downstream_neighbours": (along, K.trace(-1, -2, -1)),
            "first_to_last": (along, K[..., -1, 0]),
        },
        coords={"case": list(cases), "spacing": spacings},
    )


def _critical_spacings(curves: xr.Dataset, matrix: MatrixAt) -> xr.Dataset:
    """The spacings at which R0 and each column sum fall to 1."""

    def growth(case: str, index: int, spacing: float) -> float:
        one = matrix(case, spacing)
        return column_sums(one)[index - 1] if index else spectral_radius(one)

    spacings, values = curves["spacing"].values, np.dstack([curves["r0"], curves["column_sum"]])
    limits = np.array(
        [
            [_last_crossing(partial(growth, case, k), spacings, y) for k, y in enumerate(own.T)]
            for case, own in zip(curves["case"].values, values, strict=True)
        ]
    )
    return xr.Dataset(
        {"persists_to": ("case", limits[:, 0]), "source_to": (("case", "patch"), limits[:, 1:])}
    )


def _last_crossing(curve: Callable[[float], float], spacings: Array, values: Array) -> float:
    """Where `curve` falls to 1 for good: NaN if it is never above, infinite if it stays so."""
    above = np.flatnonzero(values > 1)
    if not above.size:
        return np.nan
    if above[-1] == len(values) - 1:
        return np.inf
    return brentq(lambda spacing: curve(spacing) - 1, *spacings[above[-1] : above[-1] + 2])


def _marked_matrices(settings: Settings, matrix: MatrixAt, cases: Iterable[str]) -> xr.Dataset:
    """K itself, at the spacings that the text singles out."""
    spacings = [*settings["fig7"]["spacings"], *(settings[f]["spacing"] for f in ("fig8", "fig9"))]
    K = [[matrix(case, spacing) for spacing in spacings] for case in cases]
    return xr.Dataset(
        {
            "next_generation": (("case", "mark", "destination", "source"), K),
            "marked_r0": (("case", "mark"), [list(map(spectral_radius, case)) for case in K]),
        },
        coords={
            "mark": ["fig7a", "fig7b", "fig8", "fig9"],
            "marked_spacing": ("mark", np.array(spacings, dtype=float)),
        },
    )


def _generations(settings: Settings, matrix: MatrixAt) -> xr.Dataset:
    """Fig. 7: from one individual on the last patch, and from one on the first."""
    K = [matrix("baseline", spacing) for spacing in settings["fig7"]["spacings"]]
    starts, count = np.eye(len(K[0]))[[-1, 0]], settings["fig7"]["generations"]
    runs = np.array([project_generations(*run, count) for run in zip(K, starts, strict=True)])
    return xr.Dataset(
        {
            "population": (("start", "generation", "patch"), runs),
            "total": (("start", "generation"), runs.sum(axis=2)),
            "start_r0": ("start", [spectral_radius(one) for one in K]),
        },
        coords={"start": ["last", "first"], "generation": np.arange(count + 1)},
    )


def _treatments(settings: Settings, matrix: MatrixAt) -> xr.Dataset:
    """Fig. 8 and the type reproduction numbers of section 4.5."""
    K = matrix("baseline", settings["fig8"]["spacing"])
    patches = [0, len(K) // 2, len(K) - 1]
    kept = settings["fig8"]["treated_output"] / settings["output"]

    def measures(one: Array) -> Array:
        least, most = growth_bounds(one)
        return np.array([least, spectral_radius(one), most])

    treated = [measures(K * np.where(np.arange(len(K)) == j, kept, 1)) for j in patches]
    controls = [type_reproduction_number(K, patch) for patch in patches]
    return xr.Dataset(
        {
            "untreated": ("measure", measures(K)),
            "change": (("treated", "measure"), treated - measures(K)),
            "type_number": ("treated", np.array([c.number for c in controls], dtype=float)),
            "residual_r0": ("treated", [control.residual_r0 for control in controls]),
            "control": ("treated", np.array([str(control) for control in controls], dtype=object)),
        },
        coords={
            "treated": ["first", "middle", "last"],
            "treated_patch": ("treated", np.add(patches, 1)),
            "measure": ["r_lower", "r0", "r_upper"],
        },
    )


def _maturation(settings: Settings) -> xr.Dataset:
    """Fig. 2."""
    durations = [kind(**settings["fig2"][name]) for name, kind in DURATIONS.items()]
    end = max(float(duration.age_at(0.05)) for duration in durations)
    step = settings["fig2"]["step"]["age"]
    ages = np.union1d(np.linspace(0, 1.1 * end, 331), [np.nextafter(step, 0), step])
    return xr.Dataset(
        {"not_matured": (("duration", "age"), [each.remaining(ages) for each in durations])},
        coords={"duration": list(DURATIONS), "age": ages},
    )


def _arrival(settings: Settings) -> xr.Dataset:
    """Fig. 3: the sending and the receiving patch, and no others."""
    times = np.linspace(0, settings["fig3"]["duration"], 401)
    pair = evenly_spaced(settings, settings["fig3"]["distance"], patches=2)
    density = arrival_densities(pair, times)[:, 1, 0]
    return xr.Dataset({"arrival_density": ("time", density)}, coords={"time": times})
