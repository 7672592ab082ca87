"""The digraphs of Harrington et al. (2022), each drawn from its system's matrix."""

from collections.abc import Callable, Hashable

import numpy as np
from matplotlib.figure import Figure
from sympy import Symbol

from marinepop.papers.harrington2022 import systems
from marinepop.plots.digraph import PATCH_COLOURS, draw_digraph, sheet, write
from marinepop.plots.digraph_geometry import Node, Route
from marinepop.plots.digraph_symbols import edges_of, links_of
from marinepop.plots.style import BLUE, COLUMN_WIDTH

ADULT_DEATH = Symbol("d_a")


def two_patches() -> Figure:
    return _pair(_by_link("a"), ["x", "y"])


def chain() -> Figure:
    figure, axes = sheet(5.6, 1.25)
    names = ["x_1", "x_2", "x_3", r"\cdots", "x_n"]
    nodes: dict[Hashable, Node] = {
        name: Node(x, -0.15, f"${name}$", BLUE, shape="circle" if "x" in name else "blank")
        for name, x in zip(names, np.linspace(-2.4, 2.4, len(names)), strict=True)
    }
    A = systems.advective_chain(len(names), Symbol("r"), Symbol("b_2"), Symbol(r"\epsilon"))
    links = links_of(A, names)
    del links[r"\cdots", r"\cdots"]
    routes = {link: Route(bend=0.16, towards=90) for link in links}
    draw_digraph(axes, nodes, edges_of(links, routes))
    return figure


def dispersal_at_birth() -> Figure:
    rates = _by_link("b"), _by_patch("m_{}"), _by_patch("d_{{j{}}}"), ADULT_DEATH
    return _juveniles_and_adults(systems.dispersal_at_birth(*rates))


def dispersal_at_maturation() -> Figure:
    rates = _by_link("b").diagonal(), _by_link("m"), _by_patch("d_{{j{}}}"), ADULT_DEATH
    return _juveniles_and_adults(systems.dispersal_at_maturation(*rates))


def migration() -> Figure:
    moves = _by_link("m") * (1 - np.eye(2, dtype=int))
    A = systems.migration_example(_by_patch("b_{}"), _by_patch("d_{}"), moves).A
    # The paper's self-loops leave out emigration, which the other edges already show.
    np.fill_diagonal(A, A.sum(axis=0))
    return _pair(A, ["x_1", "x_2"])


def _pair(A: np.ndarray, names: list[str]) -> Figure:
    figure, axes = sheet(COLUMN_WIDTH, 1.0)
    nodes: dict[Hashable, Node] = {
        name: Node(x, 0, f"${name}$", colour)
        for name, x, colour in zip(names, (-0.72, 0.72), PATCH_COLOURS, strict=False)
    }
    draw_digraph(axes, nodes, edges_of(links_of(A, names)))
    return figure


def _juveniles_and_adults(system: systems.System) -> Figure:
    figure, axes = sheet(4.4, 3.1)
    names = ["j_1", "j_2", "a_1", "a_2"]
    nodes: dict[Hashable, Node] = {}
    routes = {}
    for patch, other, up, colour in zip("12", "21", (1, -1), PATCH_COLOURS, strict=False):
        write(axes, -1.8, 0.8 * up, f"Patch {patch}")
        for stage, x in (("j", -0.95), ("a", 1.55)):
            name = f"{stage}_{patch}"
            nodes[name] = Node(x, 0.8 * up, f"${name}$", colour)
            routes[name, name] = Route(towards=90 * up)
        routes[f"a_{patch}", f"j_{patch}"] = Route(bend=0, side=-up)
        routes[f"j_{patch}", f"a_{patch}"] = Route(bend=-0.33 * up)
        routes[f"a_{other}", f"j_{patch}"] = Route(at=0.75, side=up)
        routes[f"j_{other}", f"a_{patch}"] = Route(at=0.75, side=-up)
    links, births = links_of(system.A, names), links_of(system.F, names)
    draw_digraph(axes, nodes, edges_of(links, routes, births))
    return figure


def _by_patch(pattern: str) -> list[Symbol]:
    return [Symbol(pattern.format(patch)) for patch in "12"]


def _by_link(letter: str) -> np.ndarray:
    return np.array([[Symbol(f"{letter}_{{{i}{j}}}") for j in "12"] for i in "12"])


DIAGRAMS: dict[str, Callable[[], Figure]] = {
    "fig3": two_patches,
    "fig5": chain,
    "fig7": dispersal_at_birth,
    "fig8": dispersal_at_maturation,
    "fig9": migration,
}
