"""Where each rate goes in the global matrices of an Usher model, be it a number or a symbol."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def positions(stages: int, patches: int) -> NDArray[np.intp]:
    """The global index of each stage (rows) on each patch (columns)."""
    return np.arange(stages * patches).reshape(patches, stages).T


def demography_matrices(
    fecundity: NDArray[Any], stay: NDArray[Any], advance: NDArray[Any]
) -> tuple[NDArray[Any], NDArray[Any]]:
    """F and S, from rates by stage and patch (Calder et al. 2018, equations 2.3 and 2.5)."""
    index = positions(*fecundity.shape)
    F, S = np.zeros((2, index.size, index.size), dtype=fecundity.dtype)
    F[index[0], index] = fecundity
    S[index, index] = stay
    S[index[1:], index[:-1]] = advance
    return F, S


def dispersion_matrix(by_stage: NDArray[Any]) -> NDArray[Any]:
    """D, from chances by stage, destination and source (equations 2.4 and 2.5)."""
    index = positions(*by_stage.shape[:2])
    D = np.zeros((index.size, index.size), dtype=by_stage.dtype)
    D[index[:, :, None], index[:, None, :]] = by_stage
    return D
