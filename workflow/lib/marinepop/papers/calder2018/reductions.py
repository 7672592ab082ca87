"""The life-cycle graphs of Calder et al. (2018), and each step of their reduction.

A node of a life cycle is (stage, patch), counted from 1 as in the paper. Symbols are named in TeX.
"""

from collections.abc import Hashable
from functools import cache
from typing import NamedTuple

import numpy as np
import sympy
from sympy import Expr, Symbol

from marinepop.matrices.graph_reduction import Link, SignalFlowGraph, net_reproductive_polynomial
from marinepop.matrices.usher_layout import demography_matrices, dispersion_matrix

R0 = Symbol(r"\mathcal{R}_0")
STAGES = (1, 2, 3)


class LifeCycle(NamedTuple):
    """The matrices D F and D S, and the names of their rows."""

    births: np.ndarray
    survival: np.ndarray
    nodes: list[Hashable]

    def graph(self, divisor: Expr = R0) -> SignalFlowGraph:
        """The graph with its births divided by R0, or by 1 for the plain life cycle."""
        return SignalFlowGraph.from_matrix(self.births / divisor + self.survival, self.nodes)


def fecundity(stage: int, patch: int | None = None) -> Symbol:
    return Symbol(f"f_{stage}{_on(patch)}")


def survival(to: int, stage: int, patch: int | None = None) -> Symbol:
    return Symbol(f"s_{{{to},{stage}}}{_on(patch)}")


def dispersion(destination: int, source: int) -> Symbol:
    return Symbol(f"d_1^{{({destination},{source})}}")


def local_r0(patch: int) -> Symbol:
    return Symbol(rf"\mathcal{{R}}_0{_on(patch)}", positive=True)


def xi(destination: Hashable, source: Hashable) -> Symbol:
    return Symbol(rf"\xi_{{{destination}{source}}}")


def life_cycle(
    patches: int = 1, *, breeding: tuple[int, ...] = (3,), staying: tuple[int, ...] = (2, 3)
) -> LifeCycle:
    """Three stages, of which only the first disperses: by default equations (3.2) and (3.3)."""
    numbers = range(1, patches + 1)
    names = numbers if patches > 1 else [None]
    F, S = demography_matrices(
        np.array([[fecundity(k, p) * int(k in breeding) for p in names] for k in STAGES]),
        np.array([[survival(k, k, p) * int(k in staying) for p in names] for k in STAGES]),
        np.array([[survival(k + 1, k, p) for p in names] for k in STAGES[:-1]]),
    )
    moves = np.array([np.eye(patches, dtype=object) for _ in STAGES])
    if patches > 1:
        moves[0] = [[dispersion(i, j) for j in numbers] for i in numbers]
    D = dispersion_matrix(moves)
    return LifeCycle(D @ F, D @ S, [(k, p) for p in numbers for k in STAGES])


def one_region() -> list[SignalFlowGraph]:
    """Fig. 3.1: the life cycle, its transform without self-loops, and a single self-loop."""
    cycle = life_cycle(staying=STAGES)
    unlooped = cycle.graph().without_loops()
    return [cycle.graph(sympy.S.One), unlooped, unlooped.reduced_to((3, 1))]


def input_output() -> list[SignalFlowGraph]:
    """Fig. 3.2: one region between an input u and an output v, and the one edge that is left."""
    graph = SignalFlowGraph(life_cycle().graph().edges | {((1, 1), "u"): 1, ("v", (3, 1)): 1})
    return [graph, _as_fractions(graph.without_loops().reduced_to("u", "v"))]


@cache
def between_regions(patches: int) -> SignalFlowGraph:
    """The newborns alone, with the edges ξ_ij of equation (3.7), in terms of the local R0s."""
    numbers = range(1, patches + 1)
    newborns = life_cycle(patches).graph().reduced_to(*((1, p) for p in numbers))
    alone = life_cycle().graph(sympy.S.One).reduced_to((1, 1)).transmission((1, 1), (1, 1))
    edges: dict[Link, Expr] = {}
    for j in numbers:
        on_patch = {s: Symbol(s.name + _on(j)) for s in alone.free_symbols}
        for i in numbers:
            rate = newborns.transmission((1, i), (1, j))
            edges[i, j] = rate * local_r0(j) / alone.xreplace(on_patch)
    return _as_fractions(SignalFlowGraph(edges, numbers).without_loops(outgoing=True))


def several_regions(patches: int) -> list[SignalFlowGraph]:
    """Figs 3.3 and 3.4: the life cycle, the graph of the ξ_ij, and one region fewer at a time."""
    steps = [life_cycle(patches).graph(), abbreviated(between_regions(patches))]
    for patch in range(patches, 1, -1):
        smaller = steps[-1].without(patch)
        steps.append(smaller.without_loops() if patch > 2 else smaller)
    return steps


def newborn_graph(regions: list[str]) -> SignalFlowGraph:
    """Fig. 3.5: the graph of a general newborn submatrix, divided by R0."""
    N = [[Symbol(rf"\overline{{N}}_{{{i}{j}}}") for j in regions] for i in regions]
    return SignalFlowGraph.from_matrix(sympy.Matrix(N) / R0, regions)


def abbreviated(graph: SignalFlowGraph) -> SignalFlowGraph:
    """The same graph with each edge called by its name, ξ_ij."""
    return SignalFlowGraph({link: xi(*link) for link in graph.edges}, graph.nodes)


@cache
def two_region_polynomial() -> Expr:
    """Equation (3.8), from the whole life cycle, in R0, the local R0s and the shares that stay."""
    cycle = life_cycle(2)
    polynomial = net_reproductive_polynomial(cycle.births, cycle.survival, R0).as_expr()
    known = {dispersion(3 - p, p): 1 - dispersion(p, p) for p in (1, 2)}
    for p in (1, 2):  # equation (3.6), solved for the fecundity
        leaving = (1 - survival(2, 2, p)) * (1 - survival(3, 3, p))
        known[fecundity(3, p)] = local_r0(p) * leaving / (survival(2, 1, p) * survival(3, 2, p))
    return sympy.expand(sympy.cancel(polynomial.xreplace(known)))


def _as_fractions(graph: SignalFlowGraph) -> SignalFlowGraph:
    """Each edge as one fraction, where it was a fraction of fractions."""
    edges = {link: rate.normal() for link, rate in graph.edges.items()}
    return SignalFlowGraph(edges, graph.nodes)


def _on(patch: int | None) -> str:
    return f"^{{({patch})}}" if patch else ""
