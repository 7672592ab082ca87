"""The paper's mathematical statements and its arithmetic, which need none of the authors' data.

General statements are tried on seeded random metapopulations. That can refute one, not prove it.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from marinepop.biology.harrington2023 import Demography
from marinepop.matrices.next_generation import (
    discrete_next_generation,
    discrete_productivity,
    next_generation_matrix,
    ode_next_generation,
    ode_productivity,
)
from marinepop.matrices.perron import spectral_radius
from marinepop.papers.measurements import Measurement, half_unit

Array = NDArray[np.float64]
Claims = dict[str, Measurement]

_TRIALS = 60
_MINUTES_A_DAY = 1440


@dataclass(frozen=True)
class Metapopulation:
    """Rates with a row for each stage and a column for each patch, and the dispersal between."""

    maturation: Array
    death: Array
    birth: Array
    P: Array

    @classmethod
    def random(cls, seed: int, patches: int = 4, stages: int = 3) -> "Metapopulation":
        """Rates that also serve as chances a step, and give an R0 on either side of 1."""
        draw = np.random.default_rng(seed).uniform
        return cls(
            maturation=draw(0.1, 0.5, (stages - 1, patches)),
            death=draw(0.1, 0.4, (stages, patches)),
            birth=draw(0.5, 1.5, patches) * 10 ** draw(-0.3, 1.2),
            P=draw(0, 1 / patches, (patches, patches)),
        )

    @property
    def K(self) -> Array:
        """Equation (12)."""
        return next_generation_matrix(
            self.P, ode_productivity(self.maturation, self.death, self.birth)
        )

    def split(self) -> tuple[Array, Array]:
        """F and V of Appendix A, with the first stage of every patch in the top rows."""
        patches, onward = len(self.P), self.maturation.ravel()
        V = np.diag(self.death.ravel() + np.pad(onward, (0, patches))) - np.diag(onward, -patches)
        F = np.zeros_like(V)
        F[:patches, -patches:] = self.P * self.birth
        return F, V


def theory_claims(demography: Demography) -> Claims:
    """Sections 2.2 and 4, and the appendices."""
    trials = [Metapopulation.random(seed) for seed in range(_TRIALS)]
    pairs = [Metapopulation.random(seed, patches=2, stages=2) for seed in range(_TRIALS)]
    return {
        **_persistence(trials),
        **_on_each(_invariance, trials),
        **_on_each(_appendices, trials),
        **_on_each(_example, pairs),
        "convolution": _convolution(demography),
    }


def arithmetic_claims(settings: Mapping[str, Any], quoted: Mapping[str, Any]) -> Claims:
    """What follows from the paper's settings, and from other numbers that it `quoted`."""
    beta, r0 = settings["arrival_rate"], quoted["r0"]
    fastest = max(quoted["laboratory_arrival_rates"])
    return {
        "particles_per_release": Measurement(
            settings["particles_per_hour"] * settings["release_hours"]
        ),
        "waiting_time": Measurement(_MINUTES_A_DAY / beta),
        "threshold_from_printed_r0": Measurement.spanning(
            beta / r0, [beta / (r0 + sign * half_unit(r0)) for sign in (-1, 1)]
        ),
        "laboratory_rates_are_lower": Measurement(
            fastest < beta, detail=f"The highest is {fastest:g} a day, and β is {beta:g}."
        ),
    }


def _on_each(
    checks: Callable[[Metapopulation], dict[str, bool]], trials: list[Metapopulation]
) -> Claims:
    outcomes = [checks(trial) for trial in trials]
    return {name: _always([outcome[name] for outcome in outcomes]) for name in outcomes[0]}


def _always(outcomes: list[Any]) -> Measurement:
    holds = int(np.sum(outcomes))
    detail = f"It holds in {holds} of {len(outcomes)} random metapopulations to which it applies."
    return Measurement(0 < holds == len(outcomes), detail=detail)


def _sometimes(outcomes: list[Any]) -> Measurement:
    found = int(np.sum(outcomes))
    detail = f"{found} of {len(outcomes)} random metapopulations are examples."
    return Measurement(found > 0, detail=detail)


def _same(first: Array | float, second: Array | float) -> bool:
    return np.allclose(first, second, rtol=1e-9, atol=0)


def _persistence(trials: list[Metapopulation]) -> Claims:
    cases = [(K, K.sum(axis=0), spectral_radius(K)) for K in (trial.K for trial in trials)]

    def needs_its_sinks(K: Array, source: NDArray[np.bool_]) -> bool:
        return bool(source.any()) and spectral_radius(K[np.ix_(source, source)]) < 1

    # Just above the threshold, where every patch counts.
    marginal = [1.01 * K / r0 for K, _, r0 in cases]
    return {
        "column_sums_bound_r0": _always([R.min() <= r0 <= R.max() for _, R, r0 in cases]),
        "sinks_alone_die_out": _always([r0 < 1 for _, R, r0 in cases if R.max() < 1]),
        "sources_alone_persist": _always([r0 > 1 for _, R, r0 in cases if R.min() > 1]),
        "one_persistent_patch": _always([r0 > 1 for K, _, r0 in cases if K.diagonal().max() > 1]),
        "persistence_by_exchange": _sometimes([K.diagonal().max() < 1 < r0 for K, _, r0 in cases]),
        "sinks_can_be_needed": _sometimes([needs_its_sinks(K, K.sum(0) > 1) for K in marginal]),
    }


def _invariance(trial: Metapopulation) -> dict[str, bool]:
    P, K = trial.P, trial.K
    A = np.diag(np.prod(trial.maturation / (trial.maturation + trial.death[:-1]), axis=0))
    B = np.diag(trial.birth / trial.death[-1])
    r0, productivity = spectral_radius(K), (A @ B).diagonal()
    halved = next_generation_matrix(P / 2, productivity)
    orders = (P @ A @ B, A @ B @ P, A @ P @ B)
    return {
        "orders_share_r0": all(_same(spectral_radius(X), r0) for X in orders),
        "orders_differ": not _same(orders[0].sum(0), orders[1].sum(0)),
        "r0_is_linear_in_arrival": _same(2 * spectral_radius(halved), r0),
        "ranking_ignores_arrival": np.array_equal(halved.sum(0).argsort(), K.sum(0).argsort()),
        "retention_raises_r0": spectral_radius(K + np.diag(0.01 * productivity)) > r0,
    }


def _appendices(trial: Metapopulation) -> dict[str, bool]:
    size, K, (F, V) = len(trial.P), trial.K, trial.split()
    T = np.eye(len(V)) - V
    stays = T.diagonal().reshape(-1, size)
    discrete = next_generation_matrix(
        trial.P, discrete_productivity(trial.maturation, stays, trial.birth)
    )
    large = ode_next_generation(F, V)
    return {
        "ode_entries": _same(large[:size, :size], K),
        "large_domain_rows": np.count_nonzero(large.any(axis=1)) == size,
        "discrete_entries": _same(discrete_next_generation(F, T)[:size, :size], discrete),
        "ode_threshold": (np.linalg.eigvals(F - V).real.max() > 0) == (spectral_radius(K) > 1),
        "discrete_threshold": (spectral_radius(F + T) > 1) == (spectral_radius(discrete) > 1),
    }


def _example(trial: Metapopulation) -> dict[str, bool]:
    """Appendix A's two patches: its formulas as printed, against F V⁻¹."""
    large, p = ode_next_generation(*trial.split()), trial.P
    larvae = trial.birth / trial.death[1]
    productivity = trial.maturation[0] / (trial.maturation[0] + trial.death[0]) * larvae
    return {
        "example_matrix": _same(large[:2], np.hstack([p * productivity, p * larvae])),
        "example_r1": _same(large[:, 0].sum(), productivity[0] * (p[0, 0] + p[0, 1])),
        "example_r2": _same(large[:, 1].sum(), productivity[1] * (p[0, 1] + p[1, 1])),
    }


def _convolution(
    demography: Demography, temperature: float = 9, salinity: float = 24
) -> Measurement:
    """Equation (17), convolved on a grid and summed over time, against equation (19)."""
    span = 6 * float(demography.adult_lifetime(salinity))
    step = span / 20_000
    age = np.arange(step / 2, span, step)
    alive = demography.survival(age, salinity)
    production = alive * demography.birth_rate(temperature, salinity)
    for rate in (
        demography.maturation_rate("chalimus", age, temperature),
        demography.maturation_rate("preadult", age, temperature),
    ):
        leaving = alive * np.exp(-step * (rate.cumsum() - rate / 2)) * rate
        size = len(production) + len(leaving)
        spectrum = np.fft.rfft(production, size) * np.fft.rfft(leaving, size)
        production = step * np.fft.irfft(spectrum, size)
    total, expected = step * production.sum(), float(demography.productivity(temperature, salinity))
    return Measurement(
        bool(np.isclose(total, expected, rtol=1e-3)),
        detail=f"With Table 1 at {temperature:g} °C and {salinity:g} psu, the one gives "
        f"{total:.1f} larvae and the other {expected:.1f}.",
    )
