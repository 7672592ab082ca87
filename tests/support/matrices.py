"""Random non-negative matrices for property tests."""

import numpy as np
from hypothesis import strategies as st


@st.composite
def non_negative_matrices(draw, largest=8, irreducible=False):
    """From full to nearly empty, so that reducible, periodic and nilpotent ones all occur."""
    random = np.random.default_rng(draw(st.integers(0, 10**6)))
    size = int(random.integers(1, largest + 1))
    filled = random.random((size, size)) < random.choice([0.15, 0.3, 0.6, 1])
    if irreducible:
        filled |= np.roll(np.eye(size, dtype=bool), 1, axis=0)
    return filled * random.lognormal(-1, 1, (size, size))


def lapack_radius(K):
    """The spectral radius by a general eigenvalue solver."""
    return abs(np.linalg.eigvals(K)).max(initial=0)


def without(K, patches):
    return np.delete(np.delete(K, list(patches), 0), list(patches), 1)


def coast(size, reach=4, seed=0):
    """Patches in a line, with uneven links that fade with distance."""
    distance = abs(np.subtract.outer(np.arange(size), np.arange(size)))
    noise = np.random.default_rng(seed).lognormal(0, 0.4, (size, size))
    return (distance <= reach) * np.exp(-distance / 2) * noise / 8
