"""Fig. 1 of Harrington et al. (2023): the life cycle on two patches."""

from collections.abc import Callable, Hashable

import numpy as np
from matplotlib.figure import Figure
from sympy import Symbol

from marinepop.matrices.usher_layout import demography_matrices, dispersion_matrix
from marinepop.plots.digraph import PATCH_COLOURS, draw_digraph, sheet, write
from marinepop.plots.digraph_geometry import Node, Route
from marinepop.plots.digraph_symbols import edges_of, links_of

PATCHES = ("i", "j")
STAGES = ("1", "2", "between", "m")


def gains() -> tuple[np.ndarray, np.ndarray]:
    """Recruitment and maturation: the matrix of Appendix A, without the losses on its diagonal."""
    none = np.zeros((len(STAGES), len(PATCHES)), dtype=object)
    births = none.copy()
    births[-1] = [Symbol(f"b^{p}") for p in PATCHES]
    maturing = np.array([[Symbol(f"m_{{{k}}}^{p}") for p in PATCHES] for k in ("1", "2", "m-1")])
    arrival = np.zeros((len(STAGES), len(PATCHES), len(PATCHES)), dtype=object)
    arrival[0] = [[Symbol(f"p^{{{to}{p}}}") for p in PATCHES] for to in PATCHES]
    F, S = demography_matrices(births, none, maturing)
    return dispersion_matrix(arrival) @ F, S


def life_cycle() -> Figure:
    figure, axes = sheet(5.2, 3.5)
    nodes: dict[Hashable, Node] = {}
    routes = {}
    for patch, up, colour in zip(PATCHES, (1, -1), PATCH_COLOURS, strict=False):
        y = 0.75 * up
        write(axes, -2.2, y, f"Patch ${patch}$")
        for stage, x in zip(STAGES, np.linspace(-1.5, 2.2, 4), strict=True):
            nodes[stage, patch] = Node(x, y, f"$n_{stage}^{patch}$", colour)
        nodes["between", patch] = Node(nodes["between", patch].x, y, r"$\cdots$", shape="blank")
        routes[("1", patch), ("m", patch)] = Route(bend=-0.7 * up)
        routes[("1", PATCHES[up > 0]), ("m", patch)] = Route(at=0.8, side=-up)
    recruitment, maturation = (links_of(matrix, list(nodes)) for matrix in gains())
    draw_digraph(axes, nodes, edges_of(maturation | recruitment, routes, births=recruitment))
    return figure


DIAGRAMS: dict[str, Callable[[], Figure]] = {"fig1": life_cycle}
