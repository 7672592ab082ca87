import numpy as np
import pytest
from hypothesis import given
from scipy import sparse

from marinepop.errors import InputError
from marinepop.matrices.control import (
    target_reproduction_number,
    type_reproduction_number,
    type_reproduction_numbers,
)
from marinepop.matrices.perron import spectral_radius
from marinepop.matrices.sources import (
    contributions_to_r0,
    elasticities,
    growth_bounds,
    project_generations,
)
from support.matrices import coast, lapack_radius, non_negative_matrices, without


@given(non_negative_matrices())
def test_column_sums_bound_r0(K):
    least, greatest = growth_bounds(K)
    assert least * (1 - 1e-12) <= spectral_radius(K) <= greatest * (1 + 1e-12)


@given(non_negative_matrices())
def test_contributions_sum_to_r0(K):
    assert contributions_to_r0(K).sum() == pytest.approx(lapack_radius(K))


@given(non_negative_matrices(5))
def test_elasticities_agree_with_finite_differences(K):
    r0, found = lapack_radius(K), elasticities(K)
    for entry in np.ndindex(K.shape):
        nudged = K.copy()
        nudged[entry] *= 1 + 1e-7
        assert found[entry] * r0 == pytest.approx((lapack_radius(nudged) - r0) * 1e7, abs=1e-5)


def test_contributions_along_a_chain_whose_vectors_overflow():
    K = sparse.diags_array([np.ones(199), np.full(199, 1e-8)], offsets=[-1, 1])
    shares = np.sin(np.pi * np.arange(1, 201) / 201) ** 2 * 2 / 201
    assert contributions_to_r0(K) / spectral_radius(K) == pytest.approx(shares, rel=1e-7)


def test_tied_clusters_share_r0_equally():
    assert contributions_to_r0(np.diag([2, 1, 2])).tolist() == [1, 0, 1]


def test_projection_is_the_matrix_power():
    K = coast(6)
    last = project_generations(sparse.csr_array(K), np.eye(6)[2], 9)[-1]
    assert last == pytest.approx(np.linalg.matrix_power(K, 9)[:, 2])


@given(non_negative_matrices(irreducible=True))
def test_dividing_a_patchs_output_by_its_number_brings_r0_to_one(K):
    control = type_reproduction_number(K, 0)
    assert control.residual_r0 == pytest.approx(lapack_radius(without(K, [0])))
    if control.residual_r0 >= 1:
        assert control.number is None and "cannot" in str(control)
    else:
        K[:, 0] /= control.number
        assert lapack_radius(K) == pytest.approx(1)


def test_dividing_a_target_by_its_number_brings_r0_to_one():
    K = 3 * coast(8)
    target = 0.9 * np.triu(K)
    number = target_reproduction_number(K, target).number
    assert lapack_radius(K - target + target / number) == pytest.approx(1)
    with pytest.raises(InputError, match="must be a part of K"):
        target_reproduction_number(K, 2 * target)


@given(non_negative_matrices())
def test_all_type_numbers_at_once_are_those_found_one_by_one(K):
    singly = np.array([type_reproduction_number(K, j).number for j in range(len(K))], dtype=float)
    assert type_reproduction_numbers(K) == pytest.approx(singly, nan_ok=True)


def test_type_numbers_across_many_layers_agree_with_the_dense_inverse():
    order = np.random.default_rng(0).permutation(400)
    K = coast(400)[order][:, order]
    expected = 1 - 1 / np.linalg.inv(np.eye(400) - K).diagonal()
    assert type_reproduction_numbers(sparse.csr_array(K)) == pytest.approx(expected, rel=1e-11)


def test_type_numbers_when_r0_is_exactly_one():
    assert type_reproduction_numbers(np.full((4, 4), 0.25)) == pytest.approx(np.ones(4))


def test_a_patch_whose_links_are_too_faint_to_multiply_has_no_share():
    K = [[2, 1e-200], [1e-200, 1]]
    assert contributions_to_r0(K) == pytest.approx([2, 0])
