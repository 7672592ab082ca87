"""The exponential of a Metzler matrix, with every entry right to its own leading digits."""

import numpy as np

from marinepop.matrices.checks import Array

_TAYLOR_DEGREE = 14


def metzler_exponential(A: Array) -> Array:
    """exp(A), by scaling and squaring a Taylor series in which nothing is subtracted.

    A Padé approximant, such as scipy's, is accurate only beside the largest entry, and a chain far
    from normal multiplies the error in its smallest by 1e38. Shifting the diagonal makes every
    term non-negative. The steps are short beside the norm, and more than the longest path's links.

    >>> metzler_exponential(np.array([[0.0, 0.0], [3.0, 0.0]]))
    array([[1., 0.],
           [3., 1.]])
    """
    identity = np.eye(len(A))
    shift = A.diagonal().min()
    shifted = A - shift * identity
    squarings = int(np.ceil(np.log2(2 * (len(A) + shifted.sum(axis=0).max()))))
    step = np.ldexp(shifted, -squarings)
    power = identity
    for degree in range(_TAYLOR_DEGREE, 0, -1):
        power = identity + step @ power / degree
    power = power * np.exp(np.ldexp(shift, -squarings))
    for _ in range(squarings):
        power = power @ power
    return power
