import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from marinepop.errors import InputError
from marinepop.matrices.graph_reduction import SignalFlowGraph, net_reproductive_polynomial

a, b, c, d, R0 = sympy.symbols("a b c d R0")


def random_graph(seed, size):
    random = np.random.default_rng(seed)
    return random.integers(1, 100, (size, size)) * (random.random((size, size)) < 0.45) / 100


def test_the_three_rules():
    graph = SignalFlowGraph({(2, 1): a, (2, 2): b, (3, 1): c, (3, 2): d})
    assert graph.without_loops(2).edges == {(2, 1): a / (1 - b), (3, 1): c, (3, 2): d}
    assert graph.without_loops(outgoing=True).edges == {(2, 1): a, (3, 1): c, (3, 2): d / (1 - b)}
    assert graph.without(2).edges == {(3, 1): c + a * d / (1 - b)}
    assert len(graph.edges) == 4


@given(st.integers(0, 10**6), st.integers(3, 7))
def test_elimination_in_any_order_gives_the_schur_complement(seed, size):
    B = random_graph(seed, size) / 8
    order = np.random.default_rng(seed).permutation(range(2, size)).tolist()
    graph = SignalFlowGraph.from_matrix(B).without(*order)
    found = [[float(graph.transmission(i, j)) for j in range(2)] for i in range(2)]
    through = B[:2, 2:] @ np.linalg.solve(np.eye(size - 2) - B[2:, 2:], B[2:, :2])
    np.testing.assert_allclose(found, B[:2, :2] + through, atol=1e-14)


@given(st.integers(0, 10**6), st.integers(1, 5))
def test_the_largest_root_is_r0_on_random_graphs(seed, size):
    F, S = 4 * random_graph(seed, size), random_graph(seed + 1, size) / 8
    roots = net_reproductive_polynomial(F, S, R0).real_roots()
    expected = abs(np.linalg.eigvals(F @ np.linalg.inv(np.eye(size) - S))).max()
    assert float(max(roots)) == pytest.approx(expected, abs=1e-5 if expected < 1e-4 else 1e-9)


def test_cycles_that_never_meet_keep_their_roots():
    polynomial = net_reproductive_polynomial([[a, 0], [c, b]], np.zeros((2, 2)), R0)
    assert set(sympy.roots(polynomial)) == {a, b}


def test_a_life_cycle_without_a_cycle_has_r0_zero():
    assert net_reproductive_polynomial([[0, a], [0, 0]], [[0, 0], [0, b]], R0).as_expr() == R0


@pytest.mark.parametrize(
    "B",
    [
        [[a, b, 0], [c, d, a / (1 - b)], [sympy.exp(-c), sympy.sqrt(2), 0]],
        [[1, b], [c, d]],
        [[1, b], [c, 1]],
        [[a, 0, 0], [b, 1, c], [0, d, 1]],
        [[0]],
    ],
)
def test_the_determinant_is_that_of_the_matrix(B):
    expected = (sympy.eye(len(B)) - sympy.Matrix(B)).det()
    assert sympy.simplify(SignalFlowGraph.from_matrix(B).determinant() - expected) == 0


@pytest.mark.parametrize(
    ("F", "S", "message"),
    [
        ([[a, b]], [[0]], r"F must be a square matrix, but its shape is \(1, 2\)"),
        ([[a, b], [c]], [[0]], "F must be a square matrix"),
        ([[a]], np.zeros((2, 2)), "S must be 1 by 1"),
        ([[0, "f"], [0, 0]], np.zeros((2, 2)), r"F\[0, 1\] must be a finite number or a sympy"),
        ([[a]], [[np.nan]], r"S\[0, 0\] must be a finite"),
        ([[-2]], [[0]], r"F\[0, 0\] is -2"),
        (np.eye(2), [[0.5, 1], [0.5, 0.5]], r"spectral radius below 1.*S\[1, 1\]"),
        ([[R0]], [[0]], "r0 must be a sympy symbol that is in neither"),
    ],
)
def test_wrong_matrices_are_named(F, S, message):
    with pytest.raises(InputError, match=message):
        net_reproductive_polynomial(F, S, R0)


def test_wrong_steps_are_refused():
    graph = SignalFlowGraph({("x", "x"): (a + 1) ** 2 - a**2 - 2 * a, ("y", "x"): b})
    with pytest.raises(InputError, match="self-loop of node 'x' is 1"):
        graph.without("x")
    with pytest.raises(InputError, match="no node 'z'"):
        graph.reduced_to("z")
    with pytest.raises(InputError, match="nodes must be 2 different names"):
        SignalFlowGraph.from_matrix(np.eye(2), "xx")
