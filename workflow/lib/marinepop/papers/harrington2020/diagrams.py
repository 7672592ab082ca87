"""Figs 1 and 4 of Harrington and Lewis (2020): the life cycle, and the patches in their channel."""

from collections.abc import Callable, Hashable
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from marinepop.plots.digraph import PATCH_COLOURS, draw_digraph, sheet, write
from marinepop.plots.digraph_geometry import Edge, Node, Route
from marinepop.plots.style import BLUE, GREY, INK, PAGE_WIDTH, SKY, VERMILION

STAGES = ("latent", "active", "2", "3", "between", "m")


def diagrams(patches: int, advection: float) -> dict[str, Callable[[], Figure]]:
    return {"fig1": life_cycle, "fig4": partial(channel, patches, advection)}


def life_cycle() -> Figure:
    """The flows of system (2), which has no matrix."""
    figure, axes = sheet(PAGE_WIDTH, 3.2)
    xs = dict(zip(STAGES, (-2.45, -1.4, 0.2, 1.2, 2.2, 3.2), strict=True))
    nodes: dict[Hashable, Node] = {}
    edges = []
    for p, other, up, colour in zip("ij", "ji", (1, -1), PATCH_COLOURS, strict=False):
        y = 0.6 * up
        write(axes, -3.15, y, f"Patch ${p}$")
        nodes["latent", p] = Node(xs["latent"], y, rf"$\bar{{n}}_1^{p}$", colour, shape="phantom")
        nodes["active", p] = Node(xs["active"], y, f"$n_1^{p}$", colour, shape="phantom")
        nodes |= {(k, p): Node(xs[k], y, f"$n_{k}^{p}$", colour) for k in "23m"}
        nodes["between", p] = Node(xs["between"], y, r"$\cdots$", shape="blank")
        rates = [f"m_1^{p}", f"f^{{{p}{p}}}", f"m_2^{p}", f"m_3^{p}", f"m_{{m-1}}^{p}"]
        for (first, second), rate in zip(pairwise(STAGES), rates, strict=True):
            side = up if first == "active" else -up
            edges.append(Edge((second, p), (first, p), f"${rate}$", route=Route(side=side)))
        crossing, birth = Route(at=0.2, side=-up), Route(bend=-0.7 * up)
        edges.append(Edge(("2", other), ("active", p), f"$f^{{{other}{p}}}$", route=crossing))
        edges.append(Edge(("latent", p), ("m", p), f"$b^{p}$", VERMILION, birth))
    write(axes, xs["latent"], 0, "Latent\nlarvae")
    write(axes, xs["active"] - 0.15, 0, "Active\nlarvae")
    write(axes, (xs["2"] + xs["m"]) / 2, 0, "Sessile stages")
    draw_digraph(axes, nodes, edges)
    return figure


def channel(patches: int, advection: float) -> Figure:
    figure, axes = sheet(PAGE_WIDTH, 1.7)
    axes.axhspan(-0.3, 0.78, color=SKY, alpha=0.08, linewidth=0, zorder=0)
    for bank in (-0.3, 0.78):
        axes.axhline(bank, color=GREY, linewidth=0.9)
    xs, half = np.linspace(-2.85, 2.85, patches), 0.2
    nodes: dict[Hashable, Node] = {
        number: Node(x, 0, str(number), BLUE, half, "square") for number, x in enumerate(xs, 1)
    }
    edges = []

    def span(name: str, start: float, end: float, y: float, measure: bool) -> None:
        nodes[name, 0], nodes[name, 1] = (
            Node(x, y, radius=0.001, shape="blank") for x in (start, end)
        )
        route = Route(side=-1 if measure or end < start else 1)
        edges.append(Edge((name, 1), (name, 0), name, INK if measure else BLUE, route, measure))
        if measure:
            axes.vlines([start, end], y - 0.04, -half, color=GREY, linewidth=0.5)

    span(r"$\Delta$", xs[0] - half, xs[0] + half, -0.48, measure=True)
    span("$x_0$", xs[1], xs[2], -0.48, measure=True)
    if advection:
        span("Advection $v$", -np.sign(advection), np.sign(advection), 0.42, measure=False)
    draw_digraph(axes, nodes, edges)
    return figure
