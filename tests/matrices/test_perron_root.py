import numpy as np
import pytest
from hypothesis import given
from scipy import sparse

from marinepop.errors import ConvergenceError
from marinepop.matrices import noda
from marinepop.matrices.perron import clusters, perron_root, perron_vectors, spectral_radius
from support.matrices import coast, lapack_radius, non_negative_matrices

both_kinds = pytest.mark.parametrize("kind", [np.array, sparse.csr_array])


def assert_pins(K, exact):
    root = perron_root(K)
    assert root.lower <= exact <= root.upper
    assert root.lower <= root.value <= root.upper <= root.lower * (1 + 1e-12)


@both_kinds
@given(K=non_negative_matrices())
def test_root_and_vectors_agree_with_lapack(kind, K):
    root = spectral_radius(kind(K))
    left, right = perron_vectors(kind(K))
    assert root == pytest.approx(lapack_radius(K), rel=1e-10)
    assert K @ right == pytest.approx(root * right)
    assert left @ K == pytest.approx(root * left)
    assert [left.sum(), right.sum()] == pytest.approx([1, 1])
    assert min(left.min(), right.min()) >= 0


@both_kinds
@pytest.mark.parametrize("size", [2, 15, 60, 400])
@pytest.mark.parametrize("upstream", [1, 1e-3, 1e-12])
def test_advective_chain_has_its_closed_form(kind, size, upstream):
    K = np.eye(size, k=-1) + upstream * np.eye(size, k=1)
    assert_pins(kind(K), 2 * upstream**0.5 * np.cos(np.pi / (size + 1)))


@both_kinds
@pytest.mark.parametrize("size", [2, 7, 300])
def test_a_cycle_has_the_geometric_mean_of_its_links(kind, size):
    powers = np.random.default_rng(size).integers(-20, 20, size)
    K = np.roll(np.diag(2.0**powers), 1, axis=0)
    assert_pins(kind(K), 2 ** powers.mean())


def test_rescaling_the_patches_by_200_powers_of_ten_changes_nothing():
    K = coast(200)
    scale = 2.0 ** np.random.default_rng(0).integers(-330, 330, 200)
    assert spectral_radius(K * scale / scale[:, None]) == pytest.approx(lapack_radius(K), rel=1e-12)


@pytest.mark.parametrize("factor", [1e-250, 1e250])
def test_extreme_magnitudes(factor):
    assert_pins(np.array([[0, 8], [0.5, 0]]) * factor, 2 * factor)


def test_faint_tails_of_the_vector_keep_their_digits():
    K = coast(1500)
    K[0, 0] = 50
    right = perron_vectors(sparse.csr_array(K)).right
    seen = right > 1e-280
    assert right[seen].min() < 1e-250
    assert (K @ right)[seen] / right[seen] == pytest.approx(spectral_radius(K), rel=1e-10)


def test_equal_clusters_in_a_chain_are_not_split_by_rounding():
    block = np.array([[1, 2], [3, 2]])
    K = np.kron(np.eye(6), block) + np.eye(12, k=-2)
    assert_pins(K, 4)
    left, right = perron_vectors(K)
    assert np.flatnonzero(left).tolist() == [0, 1]
    assert np.flatnonzero(right).tolist() == [10, 11]


def test_no_cycle_means_a_root_of_exactly_zero():
    assert perron_root(np.tril(np.ones((5, 5)), -1)).upper == 0


def test_a_stored_zero_is_no_link():
    K = sparse.csr_array(([1.0, 0.0], ([0, 1], [1, 0])), shape=(2, 2))
    assert perron_root(K).upper == 0
    assert [group.tolist() for group in clusters(K)] == [[0], [1]]
    assert K.nnz == 2


def test_an_unfinished_iteration_says_so_with_its_bounds(monkeypatch):
    monkeypatch.setattr(noda, "_MAX_STEPS", 1)
    with pytest.raises(ConvergenceError, match="lies between"):
        perron_root(np.eye(60, k=-1) + 1e-6 * np.eye(60, k=1))
