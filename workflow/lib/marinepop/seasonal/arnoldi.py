"""Leading eigenvalues and modes of a network's loop.

Groups of farms may grow at nearly the same rate, and the power method could not tell them apart.
So the eigenvalues come from Arnoldi's method, and the power method gives only a rough mode.
"""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import ArpackError, LinearOperator, eigs

from marinepop.biology.hurford2019 import Floats
from marinepop.errors import ConvergenceError
from marinepop.matrices.noda import balance
from marinepop.matrices.perron import clusters, submatrix
from marinepop.seasonal.loop import Step, advance_year, next_generation
from marinepop.seasonal.packing import packed

BASIS = 12
ROUGH = 1e-4  # above this tolerance half the basis does, and ARPACK always builds all of it
MOST_RESTARTS = 300


def floquet_mode(
    loop: Sequence[Step], shape: tuple[int, int], tolerance: float
) -> tuple[float, list[Floats]]:
    """The spectral radius of the Poincaré map, and a year of its eigenfunction at each step."""
    loop = [packed(step) for step in loop]
    signals = list(np.zeros((len(loop), *shape)))
    # The state is as much of each signal's past as the next step reads.
    memories = [step.memory for step in (*loop[1:], loop[0])]
    state = [signal[:, shape[1] - m :] for signal, m in zip(signals, memories, strict=True)]

    def poincare(vector: Floats) -> Floats:
        parts = np.split(vector.reshape(shape[0], -1), np.cumsum(memories)[:-1], axis=1)
        for history, part in zip(state, parts, strict=True):
            history[:] = part
        advance_year(loop, signals)
        return np.hstack(state).ravel()

    radius, vector = _leading(poincare, shape[0] * sum(memories), tolerance, "Floquet exponent")
    if radius == 0:
        raise ConvergenceError("Lice decline so fast that a year's survivors are rounded to none.")
    poincare(vector)
    return radius, signals


def mode_after(loop: Sequence[Step], shape: tuple[int, int], years: int) -> list[Floats]:
    """The power method's estimate of that eigenfunction, from lice on every farm.

    Groups of farms that grow at nearly the leading rate keep a part in it.
    """
    loop, signals = [packed(step) for step in loop], np.ones((len(loop), *shape))
    for _ in range(years):
        signals /= signals[-1, :, -1].max()
        advance_year(loop, list(signals))
    return list(signals)


def generation_radius(loop: Sequence[Step], shape: tuple[int, int], tolerance: float) -> float:
    """The spectral radius of the adult-to-adult next-generation operator."""

    def offspring(adults: Floats) -> Floats:
        return next_generation(loop, adults.reshape(shape))[-1].ravel()

    return _leading(offspring, shape[0] * shape[1], tolerance, "R0")[0]


def well_conditioned(matrices: Sequence[sparse.csr_array], K: sparse.csr_array) -> list:
    """Matrices that give the same eigenvalues and sensitivities, and give them reliably.

    Along a current the operators are so far from normal that Arnoldi's method would settle on a
    wrong value. Links between K's strongly connected clusters change no eigenvalue, so they are
    dropped. In each cluster the farms are rescaled so that K's left and right eigenvectors agree.
    """
    cluster, log_scale = np.empty(K.shape[0], int), np.zeros(K.shape[0])
    for label, members in enumerate(clusters(K)):
        cluster[members] = label
        if len(members) > 1:
            block = submatrix(K, members)
            right, left = balance(block), balance(sparse.csr_array(block.T))
            log_scale[members] = (right.log_vector - left.log_vector) / 2

    def rescaled(matrix: sparse.csr_array) -> sparse.csr_array:
        links = matrix.tocoo()
        inner = cluster[links.row] == cluster[links.col]
        to, source = links.row[inner], links.col[inner]
        values = np.exp(np.log(links.data[inner]) + log_scale[source] - log_scale[to])
        return sparse.csr_array((values, (to, source)), shape=K.shape)

    return [rescaled(matrix) for matrix in matrices]


def _leading(
    apply: Callable[[Floats], Floats], size: int, tolerance: float, what: str
) -> tuple[float, Floats]:
    # Two rounds of the power method give a start, and a scale that brings the eigenvalue near 1.
    # ARPACK's test of convergence is not relative for tiny ones.
    start = np.ones(size)
    for _ in range(2):
        image = apply(start)
        if (scale := image.max()) == 0:
            return 0.0, image
        start = image / scale
    basis = BASIS // 2 if tolerance > ROUGH else BASIS
    operator = LinearOperator((size, size), lambda vector: apply(vector) / scale, dtype=float)
    try:
        values, vectors = eigs(
            operator,
            1,
            which="LR",
            v0=start,
            ncv=basis,
            maxiter=MOST_RESTARTS,
            tol=tolerance,
            rng=0,
        )
    except ArpackError as error:
        raise ConvergenceError(f"The network's {what} did not converge: {error}.") from None
    return float(values[0].real * scale), np.abs(vectors[:, 0])
