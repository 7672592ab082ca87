"""Appendix B of Calder et al. (2018): the matrices L, G and H, tried on seeded random cases."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from marinepop.matrices.checks import Array
from marinepop.matrices.usher import UsherModel
from marinepop.papers.calder2018.claims.theorems import random_model
from marinepop.papers.calder2018.models import Settings
from marinepop.papers.evidence import close, explained, in_order, tally
from marinepop.papers.measurements import Measurements

# An eigenvalue or a vector smaller than this is 0 but for rounding.
_ZERO = 1e-9


class Case(NamedTuple):
    """A model, its auxiliary matrices, two arbitrary matrices and a distribution of newborns."""

    model: UsherModel
    L: Array
    G: Array
    H: Array
    X: Array
    Y: Array
    y: Array

    def bar(self, X: Array) -> Array:
        """Φ(X), equation (B.1)."""
        return self.G @ X @ self.H


def auxiliary_claims(settings: Settings) -> Measurements:
    """Table B.1 and Propositions B.1 to B.3."""
    random = np.random.default_rng(settings["seed"])
    cases = [random_case(random) for _ in range(settings["count"])]
    claims = {key: tally(map(check, cases), "random cases") for key, check in CHECKS.items()}
    others = tally(left_eigenvectors_carry_over(case, with_zero=False) for case in cases)
    return explained(claims, {"left_eigenvectors": others})


def auxiliary_matrices(stages: int, patches: int) -> tuple[Array, Array, Array]:
    """L, G and H, entry by entry as Table B.1 defines them.

    >>> L, G, H = auxiliary_matrices(3, 2)
    >>> L @ [1, 2, 3, 4, 5, 6], G @ [1, 2, 3, 4, 5, 6], H @ [1, 2]
    (array([1., 0., 0., 4., 0., 0.]), array([1., 4.]), array([1., 0., 0., 2., 0., 0.]))
    """
    size = stages * patches
    L, G = np.zeros((size, size)), np.zeros((patches, size))
    for i in range(patches):
        L[i * stages, i * stages] = G[i, i * stages] = 1
    return L, G, G.T


def random_case(random: Generator) -> Case:
    model = random_model(random)
    X, Y = random.normal(size=(2, *model.P.shape))
    L, G, H = auxiliary_matrices(model.stages, model.patches)
    return Case(model, L, G, H, X, Y, random.dirichlet(np.ones(model.patches)))


def left_eigenvectors_carry_over(c: Case, with_zero: bool = True) -> bool:
    X = c.L @ c.X
    values, vectors = np.linalg.eig(X.T)
    tried = with_zero | (abs(values) > _ZERO)
    return _are_eigenvectors(c.bar(X).T, values[tried], c.G @ vectors[:, tried])


def _right_eigenvectors_carry_over(c: Case) -> bool:
    values, vectors = np.linalg.eig(c.bar(c.X))
    return _are_eigenvectors(c.L @ c.X, values, c.H @ vectors)


def _are_eigenvectors(X: Array, values: np.ndarray, vectors: np.ndarray) -> bool:
    return abs(vectors).sum(axis=0).min() > _ZERO and close(X @ vectors, values * vectors)


def _act_as_tabled(c: Case) -> bool:
    newborn = np.arange(len(c.X)) % c.model.stages == 0
    rows, columns = c.X[newborn], c.X[:, newborn]
    zeroed_rows, zeroed_columns = c.X * newborn[:, None], c.X * newborn
    return _all_close(
        (c.L @ c.X, zeroed_rows),
        (c.X @ c.L, zeroed_columns),
        (c.G @ c.X, rows),
        (columns @ c.G, zeroed_columns),
        (c.H @ rows, zeroed_rows),
        (c.X @ c.H, columns),
    )


def _identities_hold(c: Case) -> bool:
    _, L, G, H, X, _, y = c
    x = np.kron(y, np.eye(c.model.stages)[0])
    return _all_close(
        *((G @ H, np.eye(len(y))), (H @ G, L), (G @ L, G), (L @ H, H)),
        *((L @ X @ L, H @ c.bar(X) @ G), (L @ X @ H, H @ c.bar(X)), (G @ X @ L, c.bar(X) @ G)),
        *((G @ x, y), (H @ y, x)),
    )


def _only_newborns_are_born(c: Case) -> bool:
    return all(
        _all_close((c.L @ B, B), ((B @ c.H @ c.y).sum(), (c.bar(B) @ c.y).sum()))
        for B in (c.model.N, c.model.W)
    )


def _eigenvalues_are_kept(c: Case) -> bool:
    """The characteristic polynomials then differ only by a power of λ."""
    whole, part = np.poly(c.L @ c.X), np.poly(c.bar(c.L @ c.X))
    return close(whole, np.pad(part, (0, len(whole) - len(part))))


def _norms_bound_the_radius(c: Case) -> bool:
    radius = abs(np.linalg.eigvals(c.bar(c.X))).max()
    return in_order(radius, *(float(np.linalg.norm(X, 1)) for X in (c.bar(c.X), c.X)))


def _products_are_kept(c: Case) -> bool:
    pairs = (c.X @ c.L, c.Y), (c.X, c.L @ c.Y)
    return _all_close(*((c.bar(X @ Y), c.bar(X) @ c.bar(Y)) for X, Y in pairs))


def _all_close(*pairs: tuple[Array, Array]) -> bool:
    return all(close(*pair) for pair in pairs)


CHECKS: dict[str, Callable[[Case], bool]] = {
    "auxiliary_actions": _act_as_tabled,
    "auxiliary_identities": _identities_hold,
    "newborn_rows": _only_newborns_are_born,
    "submatrix_eigenvalues": _eigenvalues_are_kept,
    "submatrix_bounds": _norms_bound_the_radius,
    "submatrix_of_product": _products_are_kept,
    "right_eigenvectors": _right_eigenvectors_carry_over,
    "left_eigenvectors": left_eigenvectors_carry_over,
}
