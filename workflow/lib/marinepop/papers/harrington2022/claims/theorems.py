"""The lemmas, theorems and worked examples of Harrington et al. (2022), tried on random rates.

Agreement on a sample is evidence and not proof, and each detail says how large the sample is.
"""

from collections.abc import Callable

import numpy as np
from numpy.random import Generator

from marinepop.matrices.amplification import amplification_envelope, project_in_time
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
from marinepop.papers.evidence import close, sometimes, tally
from marinepop.papers.harrington2022 import systems
from marinepop.papers.measurements import Measurements

Trial = dict[str, bool | np.bool_]
_PATCHES = 4
_INSTANT = 1e-8


def measure(count: int, seed: int) -> Measurements:
    """Whether each statement held on every draw, or on some if it says that a thing can happen."""
    random = np.random.default_rng(seed)
    measurements = {}
    trials: list[Callable[[Generator], Trial]] = [_extremes, _chain, _sources, _stages, _migration]
    for trial in trials:
        outcomes = [trial(random) for _ in range(count)]
        for key in outcomes[0]:
            judge = sometimes if key.startswith("can_") else tally
            measurements[key] = judge((outcome[key] for outcome in outcomes), "random systems")
    return measurements


def rates_in_many_norms(A: Array, random: Generator) -> Array:
    """Initial growth rates by their definition (2.2), in twelve norms (rows) from several starts.

    The starts are each patch alone, and the mixture that the system has reached by time 50.
    """
    size = len(A)
    settled = project_in_time(A, np.ones(size), 50)
    starts = np.vstack([np.eye(size), settled / settled.sum()]).T
    frames = np.array([np.eye(size), np.diag(_rates(random, size)), random.normal(size=A.shape)])
    states = frames @ np.array([starts, starts + _INSTANT * A @ starts])[:, None]
    now, soon = np.hstack([np.linalg.norm(states, p, axis=2) for p in (1, 2, 3, np.inf)])
    return (soon / now - 1) / _INSTANT


def _rates(random: Generator, *shape: int) -> Array:
    return random.lognormal(size=shape)


def _extremes(random: Generator) -> Trial:
    """Section 2, and the Discussion's systems in discrete time."""
    A = systems.birth_jump(_rates(random, _PATCHES, _PATCHES), 7 * _rates(random, _PATCHES)).A
    starts = np.vstack([np.eye(_PATCHES), random.dirichlet(np.ones(_PATCHES))])
    slopes = [(project_in_time(A, start, _INSTANT).sum() - 1) / _INSTANT for start in starts]
    blur = 1e-5 * abs(A).max()
    # The same system, shifted to just either side of stability, and until it is barely reactive.
    rate, margin = asymptotic_growth_rate(A), 0.01 * random.lognormal()
    stable, unstable, reactive = (
        A - shift * np.eye(_PATCHES)
        for shift in (rate + margin, rate - margin, reactivity(A) - margin)
    )
    return {
        "reactivity_is_column_sum": abs(max(slopes) - reactivity(A)) < blur,
        "attenuation_is_column_sum": abs(min(slopes) - attenuation(A)) < blur,
        "stable_attenuates": (rates_in_many_norms(stable, random) < 0).any(axis=1).all(),
        "unstable_is_reactive": (rates_in_many_norms(unstable, random) > 0).any(axis=1).all(),
        "short_step_reactive": amplification_envelope(reactive, _INSTANT)[0] > 1,
    }


def _chain(random: Generator) -> Trial:
    """Section 4, on chains as lopsided as that of Fig. 6."""
    size = int(random.integers(2, 16))
    r, b2, epsilon = _rates(random, 3) * [-1, 1, 10 ** random.uniform(-7, 0)]
    k = np.arange(1, size + 1)
    values = r + 2 * np.sqrt(b2 * epsilon) * np.cos(k * np.pi / (size + 1))
    scale = (b2 / epsilon) ** (k[:, None] / 2)
    W = scale * np.sin(np.outer(k, k) * np.pi / (size + 1))
    # Row by row, or the last patch's huge entries would hide an error in all the others.
    A = systems.advective_chain(size, r, b2, epsilon)
    return {"chain_eigenvectors": close(A @ W / scale, values * W / scale)}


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
        "r0_is_weighted_sum": close(mixed_R @ newborn, np.linalg.eigvals(K).real.max()),
        "rate_is_weighted_sum": close(mixed_growth @ settled, np.linalg.eigvals(A).real.max()),
        "source_grows_where_none_leave": np.array_equal(
            mixed_growth[linked] > 0, mixed_R[linked] > 1
        ),
        "source_grows": np.array_equal(growth > 0, R > 1),
        "source_makes_reactive": bool(
            (mixed_R[linked].max() <= 1 or reactivity(A) > 0)
            and (mixed_R[linked].min() >= 1 or attenuation(A) < 0)
        ),
        "reactive_only_with_source": np.array_equal(
            [reactivity(still.A) > 0, attenuation(still.A) < 0], [R.max() > 1, R.min() < 1]
        ),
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
        "weighting_is_scaling": close(initial_growth_rates(scaled, juveniles=2), weighted),
        "example4": close(
            initial_growth_rates(at_birth, "survival", juveniles=2), m[0] / (m[0] + lost) @ b - d
        ),
        "example5": close(weighted, m.sum(axis=0) / (m.sum(axis=0) + lost) * b[0] - d),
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
    losses = np.diag(V.diagonal())
    as_births = sources_and_growth(F - V + losses, losses).offspring[0]
    return {
        "migration_matrix": close(K * (d1 * d2 + d1 * m12 + d2 * m21), printed),
        "migration_series": close(K[0, 0], b1 / (m21 + d1) / (1 - round_trip)),
        "migration_deadly_limit": close(first_patch([b1, b2], [d1, 1e14]), b1 / (d1 + m21), 1e-6),
        "migration_barren_limit": close(first_patch([1e-12, b2], [2e-12, d2]), b2 / d2, 1e-6),
        "can_grow_from_sink": bool(R < 1 and growth > 0),
        "can_decline_from_source": bool(R > 1 and growth < 0),
        "migrants_as_births": (as_births > 1) == (growth > 0),
    }
