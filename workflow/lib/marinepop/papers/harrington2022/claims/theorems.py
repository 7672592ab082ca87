"""The lemmas, theorems and worked examples of Harrington et al. (2022), tried on random rates.

Agreement on a sample is evidence and not proof, and each detail says how large the sample is.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.random import Generator

from marinepop.matrices.amplification import project_in_time
from marinepop.matrices.checks import Array
from marinepop.matrices.next_generation import ode_next_generation
from marinepop.matrices.perron import perron_vectors
from marinepop.matrices.transients import (
    asymptotic_growth_rate,
    attenuation,
    initial_growth_rates,
    reactivity,
    sources_and_growth,
    survival_to_adulthood,
)
from marinepop.papers.evidence import holds
from marinepop.papers.harrington2022 import systems
from marinepop.papers.measurements import Measurement

Trial = dict[str, bool]
_PATCHES = 4


def measure(count: int, seed: int) -> dict[str, Measurement]:
    """Whether each statement held on every draw, or on some if it says that a thing can happen."""
    random = np.random.default_rng(seed)
    measurements = {}
    trials: list[Callable[[Generator], Trial]] = [_extremes, _sources, _stages, _migration]
    for trial in trials:
        outcomes = [trial(random) for _ in range(count)]
        for key in outcomes[0]:
            truths = [outcome[key] for outcome in outcomes]
            found = holds(truths, f"True of {sum(truths)} of {len(truths)} random systems")
            measurements[key] = (
                replace(found, value=any(truths)) if key.startswith("can_") else found
            )
    return measurements


def _rates(random: Generator, *shape: int) -> Array:
    return random.lognormal(size=shape)


def _same(found: object, formula: object, tolerance: float = 1e-9) -> bool:
    return np.allclose(np.array(found), np.array(formula), rtol=tolerance, atol=tolerance)


def _extremes(random: Generator) -> Trial:
    """Section 2."""
    A = systems.birth_jump(_rates(random, _PATCHES, _PATCHES), 7 * _rates(random, _PATCHES)).A
    starts = np.vstack([np.eye(_PATCHES), random.dirichlet(np.ones(_PATCHES))])
    slopes = [(project_in_time(A, start, 1e-8).sum() - 1) / 1e-8 for start in starts]
    # The same system, shifted to either side of stability.
    rate, margin = asymptotic_growth_rate(A), 0.01 * random.lognormal()
    stable, unstable = (A - (rate + shift) * np.eye(_PATCHES) for shift in (margin, -margin))
    return {
        "reactivity_is_column_sum": _same(max(slopes), reactivity(A), 1e-4),
        "attenuation_is_column_sum": _same(min(slopes), attenuation(A), 1e-4),
        "stable_attenuates": max(attenuation(stable), attenuation(stable, "l2")) < 0,
        "unstable_is_reactive": min(reactivity(unstable), reactivity(unstable, "l2")) > 0,
    }


def _sources(random: Generator) -> Trial:
    """Section 5."""
    births, deaths = _rates(random, _PATCHES, _PATCHES), 7 * _rates(random, _PATCHES)
    moves = _rates(random, _PATCHES, _PATCHES) * (np.arange(_PATCHES) < _PATCHES / 2)
    still = systems.birth_jump(births, deaths)
    mixed = systems.System(births, np.diag(deaths + moves.sum(axis=0)) - moves)
    R, growth, _ = sources_and_growth(*still)
    mixed_R, mixed_growth, linked = sources_and_growth(*mixed)
    K, A = ode_next_generation(*mixed), mixed.A
    newborn = perron_vectors(K).right
    settled = perron_vectors(A - A.min() * np.eye(_PATCHES)).right
    return {
        "r0_is_weighted_sum": _same(mixed_R @ newborn, np.linalg.eigvals(K).real.max()),
        "rate_is_weighted_sum": _same(mixed_growth @ settled, np.linalg.eigvals(A).real.max()),
        "source_grows_where_none_leave": _same(mixed_growth[linked] > 0, mixed_R[linked] > 1),
        "source_grows": _same(growth > 0, R > 1),
        "source_makes_reactive": bool(
            (mixed_R[linked].max() <= 1 or reactivity(A) > 0)
            and (mixed_R[linked].min() >= 1 or attenuation(A) < 0)
        ),
        "reactive_only_with_source": _same(
            [reactivity(still.A) > 0, attenuation(still.A) < 0], [R.max() > 1, R.min() < 1]
        ),
        "example3": _same(R, births.sum(axis=0) / deaths),
    }


def _stages(random: Generator) -> Trial:
    """Section 6."""
    b, m, lost, d = (
        _rates(random, 2, 2),
        _rates(random, 2, 2),
        _rates(random, 2),
        random.lognormal(),
    )
    at_birth = systems.dispersal_at_birth(b, m[0], lost, d).A
    at_maturation = systems.dispersal_at_maturation(b[0], m, lost, d).A
    weighted = initial_growth_rates(at_maturation, "survival", juveniles=2)
    scale = np.append(survival_to_adulthood(at_maturation, 2), [1, 1])
    scaled = scale[:, None] * at_maturation / scale
    return {
        "weighting_is_scaling": _same(initial_growth_rates(scaled, juveniles=2), weighted),
        "example4": _same(
            initial_growth_rates(at_birth, "survival", juveniles=2), m[0] / (m[0] + lost) @ b - d
        ),
        "example5": _same(weighted, m.sum(axis=0) / (m.sum(axis=0) + lost) * b[0] - d),
        "can_react_by_juveniles_alone": (
            reactivity(at_birth, "survival", juveniles=2) < 0 < reactivity(at_birth, juveniles=2)
        ),
    }


def _migration(random: Generator) -> Trial:
    """Appendix A."""
    b1, b2, d1, d2, m12, m21 = _rates(random, 6)
    moves = np.array([[0, m12], [m21, 0]])

    def first_patch(births: list[float], deaths: list[float]) -> float:
        return sources_and_growth(*systems.migration_example(births, deaths, moves)).offspring[0]

    F, V = systems.migration_example([b1, b2], [d1, d2], moves)
    K = ode_next_generation(F, V)
    R, growth = K[:, 0].sum(), initial_growth_rates(F - V)[0]
    printed = [[b1 * (d2 + m12), b1 * m12], [b2 * m21, b2 * (d1 + m21)]]
    round_trip = m21 / (m21 + d1) * m12 / (m12 + d2)
    as_births = sources_and_growth(F + moves, V + moves).offspring[0]
    return {
        "migration_matrix": _same(K * (d1 * d2 + d1 * m12 + d2 * m21), printed),
        "migration_series": _same(K[0, 0], b1 / (m21 + d1) / (1 - round_trip)),
        "migration_deadly_limit": _same(first_patch([b1, b2], [d1, 1e12]), b1 / (d1 + m21), 1e-6),
        "migration_barren_limit": _same(first_patch([1e-12, b2], [2e-12, d2]), b2 / d2, 1e-6),
        "can_grow_from_sink": bool(R < 1 and growth > 0),
        "can_decline_from_source": bool(R > 1 and growth < 0),
        "migrants_as_births": _same(as_births > 1, growth > 0),
    }
