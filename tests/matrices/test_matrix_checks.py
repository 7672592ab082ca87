import re

import numpy as np
import pytest
from scipy import sparse

from marinepop.errors import InputError
from marinepop.matrices import checks


@pytest.mark.parametrize("kind", [np.array, sparse.csr_array])
@pytest.mark.parametrize(
    ("check", "matrix", "message"),
    [
        (checks.square, [[1, 2, 3], [4, 5, 6]], "its shape is (2, 3)"),
        (checks.square, [[1, 0], [np.nan, 1]], "X[1, 0] is nan"),
        (checks.square, [[1j]], "real numbers"),
        (checks.non_negative, [[0, -2], [1, 1]], "X[0, 1] is -2"),
        (checks.metzler, [[-5, 0], [-1, -5]], "X[1, 0] is -1"),
        (checks.m_matrix, [[2, 1], [0, 2]], "X[0, 1] is 1"),
        (checks.m_matrix, [[1, -1], [-1, 1]], "X[1, 1] = 1 is too small"),
        (checks.stochastic, [[1, 0.5], [0, 0.4]], "column 1 sums to 0.9"),
        (checks.substochastic, [[0.7, 0], [0.7, 0]], "column 0 sums to 1.4"),
    ],
)
def test_a_refusal_names_the_argument_and_the_entry(kind, check, matrix, message):
    with pytest.raises(InputError, match=re.escape(message)) as refusal:
        check(kind(np.array(matrix)), "X")
    assert "X" in str(refusal.value)


@pytest.mark.parametrize(
    ("check", "matrix"),
    [
        (checks.metzler, [[-5, 1], [0, -5]]),
        (checks.m_matrix, [[1, -5], [-0.1, 1]]),
        (checks.stochastic, [[0.1, 1], [0.9, 0]]),
        (checks.substochastic, [[0.1, 0], [0.2, 0]]),
    ],
)
def test_the_right_kind_comes_back_unchanged(check, matrix):
    assert check(matrix, "X").tolist() == matrix


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: checks.square([[1, 2], [3]], "X"), "rows of equal length"),
        (lambda: checks.square(np.eye(2), "X", 3), "must be 3 by 3"),
        (lambda: checks.non_negative_vector([1, 2], "x", 3), "one number or 3"),
        (lambda: checks.non_negative_vector([1, -2], "x", 2), "x[1] is -2"),
        (lambda: checks.patch_indices([0, 3], "x", 3), "x[1] is 3"),
        (lambda: checks.patch_indices(0.5, "x", 3), "must be an index"),
    ],
)
def test_shapes_and_indices(call, message):
    with pytest.raises(InputError, match=re.escape(message)):
        call()
