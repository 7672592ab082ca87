"""Refusing a matrix of the wrong shape, sign or kind, with the argument and the entry named.

Each check takes a value and its argument's name, and returns the value as floats. Entries are
counted from 0, as Python counts them.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from marinepop.errors import InputError

Array: TypeAlias = NDArray[np.float64]
# A dense array or a sparse one. scipy's sparse types have no annotations to join with.
Matrix: TypeAlias = Any

_SUM_TOLERANCE = 1e-9


def square(matrix: Matrix, name: str, size: int | None = None) -> Matrix:
    """A finite square matrix, with `size` rows if that is given. A sparse one stays sparse."""
    values = _floats(matrix, name)
    shape = values.shape
    if len(shape) != 2 or shape[0] != shape[1] or shape[0] == 0:
        raise InputError(f"{name} must be a square matrix, but its shape is {shape}.")
    if size is not None and shape[0] != size:
        raise InputError(f"{name} must be {size} by {size}, but its shape is {shape}.")
    _refuse(values, ~np.isfinite(_stored(values)), name, "must be finite")
    return values


def non_negative(matrix: Matrix, name: str, size: int | None = None) -> Matrix:
    """A square matrix with no negative entry."""
    values = square(matrix, name, size)
    _refuse(values, _stored(values) < 0, name, "must not be negative")
    return values


def metzler(matrix: Matrix, name: str, size: int | None = None) -> Matrix:
    """A square matrix with no negative entry off its diagonal."""
    values = square(matrix, name, size)
    wrong = (_stored(values) < 0) & _off_diagonal(values)
    _refuse(values, wrong, name, "must be a Metzler matrix, with nothing negative off the diagonal")
    return values


def m_matrix(matrix: Matrix, name: str, size: int | None = None) -> Array:
    """A non-singular M-matrix, returned dense.

    Nothing off the diagonal is positive, and every pivot of Gaussian elimination is: that is, the
    leading principal minors are positive.
    """
    values = dense(square(matrix, name, size))
    wrong = (values > 0) & _off_diagonal(values)
    _refuse(values, wrong, name, "must be an M-matrix, with nothing positive off the diagonal")
    reduced = values.copy()
    for k in range(len(values)):
        if reduced[k, k] <= len(values) * np.finfo(float).eps * abs(values[k, k]):
            raise InputError(
                f"{name} must be a non-singular M-matrix, but {name}[{k}, {k}] = "
                f"{values[k, k]:g} is too small: some individuals would never be lost."
            )
        rest = slice(k + 1, None)
        reduced[rest, rest] -= np.outer(reduced[rest, k] / reduced[k, k], reduced[k, rest])
    return values


def stochastic(matrix: Matrix, name: str, size: int | None = None) -> Matrix:
    """A non-negative matrix whose columns each sum to 1."""
    values = non_negative(matrix, name, size)
    sums = values.sum(axis=0)
    _refuse_column(sums, abs(sums - 1) > _SUM_TOLERANCE, name, "to 1 (it must be stochastic)")
    return values


def substochastic(matrix: Matrix, name: str, size: int | None = None) -> Matrix:
    """A non-negative matrix whose columns each sum to 1 or less."""
    values = non_negative(matrix, name, size)
    sums = values.sum(axis=0)
    _refuse_column(sums, sums > 1 + _SUM_TOLERANCE, name, "to 1 or less")
    return values


def non_negative_array(values: ArrayLike, name: str) -> Array:
    """Finite numbers, none negative, in any shape."""
    array = dense(_floats(values, name))
    _refuse(array, ~np.isfinite(array), name, "must be finite")
    _refuse(array, array < 0, name, "must not be negative")
    return array


def non_negative_vector(values: ArrayLike, name: str, size: int) -> Array:
    """`size` finite numbers, none negative. One number stands for all of them."""
    array = non_negative_array(values, name)
    if array.shape not in [(), (size,)]:
        raise InputError(f"{name} must be one number or {size}, but its shape is {array.shape}.")
    return np.broadcast_to(array, size).copy()


def patch_indices(patches: ArrayLike, name: str, size: int) -> NDArray[np.intp]:
    """One index or several, each from 0 to `size` - 1."""
    indices = np.atleast_1d(patches)
    if indices.ndim != 1 or (indices.size and indices.dtype.kind not in "iu"):
        raise InputError(f"{name} must be an index or a list of indices, but is {patches!r}.")
    _refuse(indices, (indices < 0) | (indices >= size), name, f"must be from 0 to {size - 1}")
    return indices.astype(np.intp)


def dense(matrix: Matrix) -> Array:
    """The matrix as an ordinary array."""
    return matrix.toarray() if sparse.issparse(matrix) else matrix


def _floats(values: Any, name: str) -> Matrix:
    try:
        if np.iscomplexobj(values):
            raise TypeError
        if not sparse.issparse(values):
            return np.asarray(values, dtype=float)
        compressed = sparse.csr_array(values, dtype=float, copy=True)
    except (TypeError, ValueError):
        raise InputError(f"{name} must hold real numbers, in rows of equal length.") from None
    compressed.sum_duplicates()
    compressed.eliminate_zeros()  # scipy's graph routines would take a stored zero for a link
    return compressed


def _stored(values: Matrix) -> Array:
    return values.data if sparse.issparse(values) else values


def _off_diagonal(values: Matrix) -> NDArray[np.bool_]:
    if sparse.issparse(values):
        return np.not_equal(*values.tocoo().coords)
    return ~np.eye(len(values), dtype=bool)


def _refuse(values: Matrix, wrong: NDArray[np.bool_], name: str, rule: str) -> None:
    if not wrong.any():
        return
    first = int(wrong.argmax())
    if sparse.issparse(values):
        index = tuple(axis[first] for axis in values.tocoo().coords)
    else:
        index = np.unravel_index(first, values.shape)
    entry = f"{name}[{', '.join(map(str, index))}]" if index else "it"
    raise InputError(f"{name} {rule}, but {entry} is {values[index]:g}.")


def _refuse_column(sums: Array, wrong: NDArray[np.bool_], name: str, rule: str) -> None:
    if wrong.any():
        column = wrong.argmax()
        raise InputError(
            f"Each column of {name} must sum {rule}, but column {column} sums to "
            f"{sums[column]:.10g}."
        )
