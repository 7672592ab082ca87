import numpy as np
import pytest
from hypothesis import given
from scipy import sparse

from marinepop.errors import ConvergenceError, InputError
from marinepop.matrices.next_generation import (
    age_structured_productivity,
    discrete_next_generation,
    discrete_productivity,
    next_generation_matrix,
    ode_next_generation,
    ode_productivity,
)
from marinepop.matrices.perron import spectral_radius
from support.matrices import lapack_radius, non_negative_matrices


def three_stages(P):
    """Rates by stage and patch, and the whole system's births and transfers between stages."""
    size = len(P)
    random = np.random.default_rng(size)
    onward, other = random.uniform(0.1, 0.5, (2, size)), random.uniform(0.1, 0.5, (3, size))
    birth = random.uniform(1, 6, size)
    F = np.kron(np.eye(3, k=2), P * birth)
    return onward, other, birth, F, np.diag(onward.ravel(), -size)


@given(non_negative_matrices(5))
def test_the_ode_form_is_the_recruits_block_and_shares_the_growth_rates_sign(P):
    onward, death, birth, F, transfers = three_stages(P)
    V = np.diag(death.ravel() + transfers.sum(axis=0)) - transfers
    K = next_generation_matrix(P, ode_productivity(onward, death, birth))
    assert ode_next_generation(F, V) == pytest.approx(F @ np.linalg.inv(V))
    assert ode_next_generation(F, V)[: len(P), : len(P)] == pytest.approx(K)
    assert (spectral_radius(K) > 1) == (np.linalg.eigvals(F - V).real.max() > 0)


@given(non_negative_matrices(5))
def test_the_discrete_form_is_the_recruits_block_and_lies_beyond_the_growth_rate(P):
    onward, stays, birth, F, transfers = three_stages(P)
    T = np.diag(stays.ravel()) + transfers
    K = next_generation_matrix(P, discrete_productivity(onward, stays, birth))
    assert discrete_next_generation(F, T)[: len(P), : len(P)] == pytest.approx(K)
    r0, growth = spectral_radius(K), lapack_radius(F + T)
    assert r0 <= growth < 1 or 1 < growth <= r0


@given(non_negative_matrices())
def test_r0_is_the_same_from_whichever_stage_it_is_counted(P):
    A, B = map(np.diag, np.random.default_rng(len(P)).lognormal(0, 3, (2, len(P))))
    r0 = spectral_radius(P @ A @ B)
    assert [spectral_radius(A @ B @ P), spectral_radius(A @ P @ B)] == pytest.approx([r0, r0])


@pytest.mark.parametrize("pace", [1e-4, 1, 1e4])
def test_constant_rates_by_age_give_the_ode_form_on_any_time_scale(pace):
    death, maturation = pace * np.array([0.2, 3]), pace * np.array([1, 0.5])
    survival = [lambda age: np.exp(-death * age)] * 2
    by_age = age_structured_productivity(survival, [lambda _: maturation], lambda _: 7 * pace)
    assert by_age == pytest.approx(ode_productivity([maturation], [death] * 2, 7 * pace), rel=1e-8)


def test_productivity_scales_the_sources_column_and_keeps_a_matrix_sparse():
    K = next_generation_matrix(sparse.csr_array([[0, 0.5], [0.25, 0]]), [4, 10])
    assert K.toarray().tolist() == [[0, 5], [1, 0]]


def test_immortal_breeders_are_refused():
    with pytest.raises(InputError, match=r"death\[1\]"):
        ode_productivity([1], [1, 0], 2)
    with pytest.raises(InputError, match=r"\(I - T\)"):
        discrete_next_generation([[1]], [[1]])
    with pytest.raises(ConvergenceError, match="birth"):
        age_structured_productivity([lambda _: 1], [], lambda _: 1)


def test_chances_above_one_and_missing_stages_are_refused():
    with pytest.raises(InputError, match="more than 1"):
        discrete_productivity([0.6], [0.6, 0.5], 1)
    with pytest.raises(InputError, match="one stage fewer"):
        ode_productivity([1, 1], [1, 1], 1)
