"""The type reproduction number of every patch at once."""

from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from marinepop.matrices.checks import Array, Matrix, dense, non_negative
from marinepop.matrices.noda import balance, resolvent
from marinepop.matrices.perron import clusters, submatrix
from marinepop.matrices.removal import Progress, r0_without

# Within this of 1 a root is taken for 1, as rounding could have put it on either side.
_MARGIN = 1e-12
_LEAST_BLOCK = 48


def type_reproduction_numbers(
    K: Matrix, without: Array | None = None, progress: Progress = iter
) -> Array:
    """T for each patch: its recruits that descend from one of its own, at their first return.

    It is NaN where control of that patch alone cannot bring R0 to 1 (Harrington and Lewis 2020,
    section 4.5). `without` is `r0_without(K)`, if that is known already.

    >>> type_reproduction_numbers([[0.5, 1], [1, 1.5]]).round(6)
    array([nan, 3.5])
    """
    K = sparse.csr_array(non_negative(K, "K"))
    controllable = (r0_without(K) if without is None else without) < 1 - _MARGIN
    numbers = K.diagonal()
    for members in clusters(K):
        if len(members) == 1 or not controllable[members].any():
            continue
        # Balancing changes no T, and keeps the inverses in range.
        balanced = balance(submatrix(K, members))
        cluster = sparse.csr_array(balanced.matrix)
        if balanced.upper < 1 - _MARGIN:
            numbers[members] = _all_returns(cluster)
        else:
            for patch in progress(np.flatnonzero(controllable[members]).tolist()):
                numbers[members[patch]] = _returns_to(cluster, patch)
    return np.where(controllable, numbers, np.nan)


def _returns_to(K: Matrix, patch: int) -> float:
    others = np.arange(K.shape[0]) != patch
    return float(resolvent(K * others)(dense(K[:, [patch]]))[patch, 0])


def _all_returns(K: Matrix) -> Array:
    """T_j = (K G)_jj / G_jj with G = (I - K)⁻¹, for a connected K whose root is below 1.

    In layers by their distance from one end of the network, patches link only to the next layer,
    so K is block tridiagonal. The diagonal of G then needs no inverse larger than a layer.
    """
    order, edges = _layers(K)
    K = K[order][:, order]
    layers = [slice(*pair) for pair in pairwise(edges)]
    from_before = _detours(K, layers)
    from_after = _detours(K, layers[::-1])[::-1]
    numbers = np.empty(len(order))
    for layer, before, after in zip(layers, from_before, from_after, strict=True):
        seen = K[layer, layer].toarray() + before + after
        visits = resolvent(seen)(np.eye(len(seen)))
        numbers[order[layer]] = np.einsum("ij,ji->i", seen, visits) / visits.diagonal()
    return numbers


def _detours(K: Matrix, layers: list[slice]) -> list[Array]:
    """For each layer, the recruits that come back to it by way of the earlier layers alone."""
    detours = [np.zeros((1, 1))]
    for last, layer in pairwise(layers):
        linger = resolvent(K[last, last].toarray() + detours[-1])
        detours.append(K[layer, last] @ linger(K[last, layer].toarray()))
    return detours


def _layers(K: Matrix) -> tuple[np.ndarray, list[int]]:
    """The patches by their distance from a far one, and where each layer starts and ends."""
    end = csgraph.breadth_first_order(K, 0, directed=False, return_predecessors=False)[-1]
    distance = csgraph.dijkstra(K, directed=False, indices=end, unweighted=True)
    edges = [0]
    for edge in np.bincount(distance.astype(int)).cumsum():
        if edge - edges[-1] >= _LEAST_BLOCK or edge == len(distance):
            edges.append(int(edge))
    return np.argsort(distance, kind="stable"), edges
