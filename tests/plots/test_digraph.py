from functools import partial

import numpy as np
import pytest

from marinepop.errors import InputError
from marinepop.papers.calder2018.diagrams import drawings as calder2018
from marinepop.papers.harrington2020 import diagrams as harrington2020
from marinepop.papers.harrington2022 import diagrams as harrington2022
from marinepop.papers.harrington2023 import diagrams as harrington2023
from marinepop.plots.digraph import draw_digraph, sheet
from marinepop.plots.digraph_geometry import Edge, Node
from marinepop.plots.style import house_style
from support.diagram_faults import diagram_faults

BY_PAPER = {
    "calder2018": calder2018.DIAGRAMS,
    "harrington2020": harrington2020.diagrams(patches=5, advection=1),
    "harrington2022": harrington2022.DIAGRAMS,
    "harrington2023": harrington2023.DIAGRAMS,
}
DIAGRAMS = {f"{p}-{name}": draw for p, each in BY_PAPER.items() for name, draw in each.items()}
DIAGRAMS["longest-channel"] = partial(harrington2020.channel, 9, -1)
DIAGRAMS["shortest-channel"] = partial(harrington2020.channel, 3, 0)


@pytest.fixture(autouse=True)
def styled():
    with house_style():
        yield


@pytest.mark.parametrize("name", DIAGRAMS)
def test_every_diagram_is_clean(name):
    assert diagram_faults(DIAGRAMS[name]()) == []


def arrows(axes):
    """Each label, with the labels of the nodes where its arrow starts and ends, as drawn."""
    by_gid = {artist.get_gid(): artist for artist in axes.get_children() if artist.get_gid()}
    nodes = [text for gid, text in by_gid.items() if gid.startswith("node-label")]

    def node_at(point):
        return min(nodes, key=lambda text: np.hypot(*(text.get_position() - point))).get_text()

    return {
        (node_at(by_gid[f"edge:{n}"].get_xydata()[0]), node_at(by_gid[f"head:{n}"].xy[0])): (
            text.get_text()
        )
        for gid, text in by_gid.items()
        if gid.startswith("edge-label") and (n := gid.partition(":")[2])
    }


@pytest.mark.parametrize(
    ("name", "source", "destination", "label"),
    [
        ("harrington2023-fig1", "n_m^j", "n_1^i", r"b^j\,p^{ij}"),
        ("harrington2020-fig1", "n_1^j", "n_2^i", "f^{ij}"),
        ("harrington2022-fig3", "y", "x", "a_{12}"),
        ("harrington2022-fig5", "x_1", "x_2", "b_2"),
        ("harrington2022-fig7", "a_2", "j_1", "b_{12}"),
        ("harrington2022-fig8", "j_1", "a_2", "m_{21}"),
        ("harrington2022-fig9", "x_1", "x_1", "b_1 - d_1"),
        ("calder2018-fig3_5", "j", "i", r"\xi_{ij}"),
    ],
)
def test_arrows_run_as_the_papers_define_their_rates(name, source, destination, label):
    assert arrows(DIAGRAMS[name]().axes[0])[f"${source}$", f"${destination}$"] == f"${label}$"


def triangle():
    """A complete graph with no route given, so that every choice is the drawer's."""
    _, axes = sheet(4, 4)
    nodes = {"a": Node(0, 1, "a"), "b": Node(1.2, -1, "b"), "c": Node(-1.2, -1, "c")}
    draw_digraph(axes, nodes, [Edge(i, j, f"{i} from {j}") for i in nodes for j in nodes])
    return axes


def test_the_drawer_alone_keeps_a_graph_clean():
    assert diagram_faults(triangle().figure) == []


def first(axes, kind):
    return next(a for a in axes.get_children() if (a.get_gid() or "").startswith(kind + ":"))


@pytest.mark.parametrize(
    ("kind", "change", "fault"),
    [
        ("edge-label", {"position": (0, -0.8)}, "touches edge"),
        ("edge-label", {"position": (1.2, -1)}, "touches node"),
        ("edge-label", {"position": (1.2, -1)}, "a from a touches b|b touches a from a"),
        ("edge-label", {"position": (1.5, 1.5)}, "could be read as another edge's"),
        ("edge-label", {"position": (2, 0)}, "is clipped"),
        ("node-label", {"text": "a long name"}, "spills out of its node"),
        ("node", {"radius": 0.17}, "misses its node"),
        ("node", {"radius": 0.17}, "has a loose end"),
        ("node", {"center": (0, -0.8)}, "runs through a node"),
        ("node", {"center": (1.1, -1)}, "two nodes touch"),
    ],
)
def test_the_check_finds_each_fault(kind, change, fault):
    axes = triangle()
    first(axes, kind).set(**change)
    found = "\n".join(diagram_faults(axes.figure))
    assert any(wording in found for wording in fault.split("|"))


def test_an_edge_that_cannot_be_drawn_is_refused():
    nodes = {"a": Node(0, 0), "b": Node(0.4, 0)}
    with pytest.raises(InputError, match=r"edges\[0\] meets 'c'"):
        draw_digraph(sheet(2, 2)[1], nodes, [Edge("a", "c")])
    with pytest.raises(InputError, match=r"edges\[0\] has no room"):
        draw_digraph(sheet(2, 2)[1], nodes, [Edge("a", "b")])
