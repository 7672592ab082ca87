from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

from marinepop.matrices.closure_plan import closure_plan
from marinepop.matrices.removal import r0_without
from marinepop.matrices.removal_arnoldi import arnoldi_solver
from support.matrices import coast, lapack_radius, non_negative_matrices, without

# A path whose middle is the best single closure, but no part of the best pair.
PATH = np.diag([4.0, 3, 3, 4], 1) + np.diag([4.0, 3, 3, 4], -1)


def solved_one_by_one(K, patches):
    return [lapack_radius(without(K, [patch])) for patch in patches]


@given(non_negative_matrices(12))
def test_single_closures_agree_with_a_dense_solve_for_each(K):
    assert r0_without(K) == pytest.approx(solved_one_by_one(K, range(len(K))), rel=1e-10)


@pytest.mark.parametrize(
    "K",
    [coast(170), coast(60, reach=15), np.random.default_rng(0).random((70, 70))],
    ids=["long coast", "short coast", "well mixed"],
)
def test_single_closures_of_larger_networks(K):
    radii = r0_without(sparse.csr_array(K))
    sample = np.argsort(radii)[:: len(K) // 30]
    assert radii[sample] == pytest.approx(solved_one_by_one(K, sample), rel=1e-12)


def test_any_closure_breaks_a_ring():
    assert r0_without(np.roll(np.eye(30), 1, axis=0)).tolist() == [0] * 30


def test_no_single_closure_helps_against_two_equal_clusters():
    K = np.kron(np.eye(2), np.ones((2, 2)))
    assert r0_without(K) == pytest.approx([2] * 4)
    assert closure_plan(K, 2).r0 == pytest.approx((2, 1))


@given(non_negative_matrices(9), st.integers(0, 4))
def test_the_plan_is_the_best_of_all_sets(K, closures):
    plan = closure_plan(K, closures)
    sets = combinations(range(len(K)), min(closures, len(K)))
    best = min(lapack_radius(without(K, closed)) for closed in sets)
    assert plan.exact and len(plan.patches) <= closures
    assert lapack_radius(without(K, plan.patches)) == pytest.approx(best, rel=1e-9)
    for count, r0 in enumerate(plan.r0, 1):
        assert r0 == pytest.approx(lapack_radius(without(K, plan.patches[:count])))


@pytest.mark.parametrize("seed", range(4))
def test_the_plan_for_a_coast_is_the_best_of_all_sets(seed):
    K = coast(18, reach=2, seed=seed)
    best = min(combinations(range(18), 3), key=lambda closed: lapack_radius(without(K, closed)))
    assert sorted(closure_plan(K, 3).patches) == list(best)


def test_a_search_that_is_cut_short_gives_the_greedy_plan_and_says_so():
    greedy, exact = closure_plan(PATH, 2, trials=0), closure_plan(PATH, 2)
    assert (greedy.exact, greedy.patches[0], greedy.r0[-1]) == (False, 2, pytest.approx(4))
    assert (exact.exact, sorted(exact.patches), exact.r0[-1]) == (True, [1, 3], 0)


def test_single_closures_and_a_greedy_step_where_many_patches_share_r0():
    K = np.triu(np.tril(np.random.default_rng(0).uniform(0.5, 1.5, (130, 130)), 12), -12)
    expected = solved_one_by_one(K, range(130))
    assert r0_without(K) == pytest.approx(expected, rel=1e-12)
    assert closure_plan(K, 1).patches == (np.argmin(expected),)


@pytest.mark.parametrize(("drift", "least_settled"), [(1, 60), (1.2, 1), (30, 0)])
def test_arnoldi_is_right_or_says_nothing_however_strong_the_current(drift, least_settled):
    K = coast(60, reach=3)
    P = np.tril(K) * drift + np.triu(K, 1)
    P /= P.sum(axis=1, keepdims=True)
    drops = arnoldi_solver(P, 1e-3)(np.arange(60))
    settled = np.flatnonzero(~np.isnan(drops))
    assert len(settled) >= least_settled
    assert 1 - drops[settled] == pytest.approx(solved_one_by_one(P, settled), rel=1e-12)
