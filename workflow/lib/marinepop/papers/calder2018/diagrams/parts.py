"""What the diagrams of Calder et al. (2018) have in common."""

from collections.abc import Hashable, Mapping
from typing import Any

import sympy
from matplotlib.axes import Axes

from marinepop.matrices.graph_reduction import SignalFlowGraph
from marinepop.papers.calder2018.reductions import R0
from marinepop.plots.digraph import PATCH_COLOURS, draw_digraph
from marinepop.plots.digraph_geometry import Edge, Node, Route
from marinepop.plots.digraph_symbols import edges_of

_INVERSE_R0 = sympy.Symbol(R0.name + "^{-1}")


def stage_node(stage: int, x: float, y: float, patch: int | None = None) -> Node:
    label = f"$x_{stage}^{{({patch})}}$" if patch else f"$x_{stage}$"
    return Node(x, y, label, PATCH_COLOURS[(patch or 1) - 1])


def stage_row(spacing: float, y: float) -> dict[Hashable, Node]:
    """One region's three stages, side by side."""
    return {(k, 1): stage_node(k, (k - 2) * spacing, y) for k in (1, 2, 3)}


def region_node(patch: int, x: float, y: float) -> Node:
    return Node(x, y, f"${patch}$", PATCH_COLOURS[patch - 1])


def phantom_node(name: str, x: float, y: float) -> Node:
    return Node(x, y, f"${name}$", shape="phantom")


def graph_edges(graph: SignalFlowGraph, routes: Mapping[Any, Route] | None = None) -> list[Edge]:
    """A graph's edges in the paper's notation. Those that hold a fecundity are births."""
    links = {link: in_notation(rate) for link, rate in graph.edges.items()}
    births = [
        link for link, rate in links.items() if any(s.name[:2] == "f_" for s in rate.free_symbols)
    ]
    return edges_of(links, routes, births)


def draw_graph(
    axes: Axes,
    nodes: Mapping[Any, Node],
    graph: SignalFlowGraph,
    routes: Mapping[Any, Route] | None = None,
) -> None:
    draw_digraph(axes, {name: nodes[name] for name in graph.nodes}, graph_edges(graph, routes))


def in_notation(rate: sympy.Expr) -> sympy.Expr:
    """R0⁻¹ as a factor, as the paper writes it, which saves a fraction."""
    return rate.xreplace({1 / R0: _INVERSE_R0})
