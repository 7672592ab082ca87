"""Figs 3.3 to 3.5 of Calder et al. (2018): the reduction of two, three and many regions."""

import math
from collections.abc import Hashable
from dataclasses import replace
from itertools import product

from matplotlib.figure import Figure

from marinepop.matrices.graph_reduction import SignalFlowGraph
from marinepop.papers.calder2018 import reductions
from marinepop.papers.calder2018.diagrams.parts import (
    draw_graph,
    graph_edges,
    in_notation,
    region_node,
    stage_node,
)
from marinepop.plots.digraph import PATCH_COLOURS, draw_digraph, panel, write
from marinepop.plots.digraph_geometry import Edge, Node, Route
from marinepop.plots.digraph_symbols import formula
from marinepop.plots.style import GREY, PAGE_WIDTH


def two_regions() -> Figure:
    figure = Figure(figsize=(PAGE_WIDTH, 3.9))
    whole, pair, single = reductions.several_regions(2)
    nodes: dict[Hashable, Node] = {}
    routes = {}
    for patch, turn in ((1, 1), (2, -1)):
        for k in reductions.STAGES:
            nodes[k, patch] = stage_node(k, 1.35 * (k - 2) * turn, 1.05 * turn, patch)
            routes[(k, patch), (k, patch)] = Route(towards=90 * turn)
        routes[(1, patch), (3, patch)] = Route(bend=0.55)
    axes = panel(figure, (0, 0, 4.7, 3.9), "a", "Transformed life cycle")
    draw_graph(axes, nodes, whole, routes)

    axes = panel(figure, (4.7, 0, 2.5, 2.6), "b", "One node for each region")
    for y, link in ((-0.3, (2, 1)), (-0.87, (1, 2))):
        rate = reductions.between_regions(2).transmission(*link)
        write(axes, 0, y, formula(reductions.xi(*link), rate))
    draw_graph(axes, {1: region_node(1, -0.7, 0.65), 2: region_node(2, 0.7, 0.65)}, pair)
    axes = panel(figure, (4.7, 2.75, 2.5, 1.15), "c", "One self-loop")
    draw_graph(axes, {1: region_node(1, -0.35, 0)}, single, {(1, 1): Route(towards=0)})
    return figure


def three_regions() -> Figure:
    figure = Figure(figsize=(PAGE_WIDTH, 5.45))
    whole, triangle, pair, single = reductions.several_regions(3)
    nodes: dict[Hashable, Node] = {}
    routes = {}
    for patch, angle in ((1, 90), (2, -30), (3, -150)):
        for k, radius, offset in ((1, 1.35, 30), (2, 1.85, 0), (3, 1.35, -30)):
            x, y = _polar(radius, angle + offset)
            nodes[k, patch] = stage_node(k, x, y - 0.43, patch)
        routes[(2, patch), (2, patch)] = Route(towards=angle)
        routes[(3, patch), (3, patch)] = Route(towards=angle - 45)
    routes[(1, 1), (3, 1)] = Route(side=1)
    # As in the paper, only some edges are labelled: region 1's own, and the births into region 2.
    shown = list(product([(k, 1) for k in reductions.STAGES], repeat=2))
    shown += [((1, 2), (3, 1)), ((1, 2), (3, 3))]
    routes[(1, 2), (3, 3)] = Route(at=0.2, side=-1)
    edges = [
        edge if (edge.destination, edge.source) in shown else replace(edge, label="")
        for edge in graph_edges(whole, routes)
    ]
    draw_digraph(panel(figure, (0, 0, 4.4, 4.55), "a", "Transformed life cycle"), nodes, edges)

    corners: dict[Hashable, Node] = {
        1: region_node(1, 0, 0.85),
        2: region_node(2, 1.0, -0.75),
        3: region_node(3, -1.0, -0.75),
    }
    axes = panel(figure, (4.4, 0, 2.8, 2.55), "b", "One node for each region")
    draw_graph(axes, corners, triangle, dict.fromkeys(triangle.edges, Route(bend=0.11)))
    axes = panel(figure, (4.4, 2.7, 2.8, 1.7), "c", "Without region 3")
    draw_graph(axes, {1: region_node(1, -1.0, 0), 2: region_node(2, 1.0, 0)}, pair)
    axes = panel(figure, (0, 4.55, PAGE_WIDTH, 0.9), "d", "One self-loop")
    draw_graph(axes, {1: region_node(1, -1.2, 0)}, single, {(1, 1): Route(towards=0)})
    return figure


def any_number_of_regions() -> Figure:
    figure = Figure(figsize=(PAGE_WIDTH, 3.1))
    names = ["1", "i", "j", "n"]
    places = [(-1.3, 0.95), (1.3, 0.95), (1.3, -0.95), (-1.3, -0.95)]
    colours = [GREY, *PATCH_COLOURS[:2], GREY]
    nodes: dict[Hashable, Node] = {
        name: Node(*place, f"${name}$", colour)
        for name, place, colour in zip(names, places, colours, strict=True)
    }
    submatrix = reductions.newborn_graph(names)
    complete = reductions.abbreviated(submatrix.without_loops(outgoing=True))
    routes = {link: Route(bend=0.11) for link in complete.edges}
    for first, second in ("1j", "in"):
        routes[first, second] = routes[second, first] = Route(bend=0.11, at=0.25)
    draw_graph(
        panel(figure, (0, 0, 3.8, 3.1), "a", "Any number of regions"), nodes, complete, routes
    )

    axes = panel(figure, (3.8, 0, 3.4, 3.1), "b", "Removing a region's self-loop")
    looped = SignalFlowGraph({(i, "j"): submatrix.transmission(i, "j") for i in "ij"})
    write(axes, 0, 0.05, r"$\equiv$")

    def ends(y: float) -> dict[Hashable, Node]:
        return {name: replace(nodes[name], x=x, y=y) for name, x in (("j", -1.15), ("i", 1.15))}

    draw_graph(axes, ends(0.6), looped, {("j", "j"): Route(towards=90)})
    rate = in_notation(looped.without_loops(outgoing=True).transmission("i", "j"))
    draw_digraph(axes, ends(-0.9), [Edge("i", "j", formula(reductions.xi("i", "j"), rate))])
    return figure


def _polar(radius: float, degrees: float) -> tuple[float, float]:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))
