"""The example systems x' = Ax of Harrington et al. (2022). Entry (i, j) is to i from j.

Rates may be numbers or sympy symbols, so the diagrams are drawn from these same matrices.
"""

from typing import Any, NamedTuple

import numpy as np


class System(NamedTuple):
    """Births F, and transfers and deaths V."""

    F: np.ndarray
    V: np.ndarray

    @property
    def A(self) -> np.ndarray:
        return self.F - self.V


def growth_example(epsilon: Any) -> np.ndarray:
    """System (3.2): stable, yet its total grows without bound as `epsilon` shrinks."""
    return np.array([[-1, epsilon / 2], [1 / epsilon, -1]])


def decay_example(epsilon: Any) -> np.ndarray:
    """System (3.5): unstable, yet its total comes ever closer to 0 as `epsilon` shrinks."""
    return np.array([[-1, epsilon], [epsilon, epsilon]])


def advective_chain(patches: int, r: Any, b2: Any, epsilon: Any) -> np.ndarray:
    """System (4.1): net growth `r` at home, births `b2` downstream and `epsilon` upstream."""
    own, downstream, upstream = (np.eye(patches, k=k, dtype=int) for k in (0, -1, 1))
    return own * r + downstream * b2 + upstream * epsilon


def birth_jump(births: Any, deaths: Any) -> System:
    """System (5.1): a matrix of births, a death rate for each patch, and no migration."""
    return System(np.array(births), np.diag(deaths))


def dispersal_at_birth(
    births: Any, maturation: Any, juvenile_deaths: Any, adult_death: Any
) -> System:
    """System (6.4), in the order j1, j2, a1, a2. `births` is a matrix, `maturation` a list."""
    return _juveniles_and_adults(
        np.array(births), np.diag(maturation), juvenile_deaths, adult_death
    )


def dispersal_at_maturation(
    births: Any, maturation: Any, juvenile_deaths: Any, adult_death: Any
) -> System:
    """System (6.5), in the order j1, j2, a1, a2. `births` is a list, `maturation` a matrix."""
    return _juveniles_and_adults(
        np.diag(births), np.array(maturation), juvenile_deaths, adult_death
    )


def migration_example(births: Any, deaths: Any, migration: Any) -> System:
    """System (A.1): births stay at home, and `migration`, with a zero diagonal, moves adults."""
    moves = np.array(migration)
    return System(np.diag(births), np.diag(np.array(deaths) + moves.sum(axis=0)) - moves)


def _juveniles_and_adults(
    births: np.ndarray, maturation: np.ndarray, juvenile_deaths: Any, adult_death: Any
) -> System:
    """The blocks of equation (6.2)."""
    none = np.zeros(births.shape, dtype=int)
    leaving = np.diag(maturation.sum(axis=0) + np.array(juvenile_deaths))
    dying = np.eye(len(births), dtype=int) * adult_death
    return System(
        np.block([[none, births], [none, none]]), np.block([[leaving, none], [-maturation, dying]])
    )
