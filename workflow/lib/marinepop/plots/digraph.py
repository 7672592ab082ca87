"""The one drawer of directed graphs. A figure places the nodes; the drawer does the rest.

Each artist's gid says what it is and which node or edge it belongs to, as in ``edge-label:3``.
"""

from collections.abc import Hashable, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon, Rectangle
from matplotlib.text import Text

from marinepop.errors import InputError
from marinepop.plots.digraph_geometry import (
    Edge,
    Node,
    Points,
    arc,
    arrowhead,
    freest_direction,
    label_centre,
    loop,
)
from marinepop.plots.style import BLUE, GREEN, INK, PURPLE, letter

PATCH_COLOURS = (BLUE, GREEN, PURPLE)
FONT_SIZE = 9
_TWO_WAY_BEND = 0.2
_TITLE_HEIGHT = 0.24


def sheet(width: float, height: float) -> tuple[Figure, Axes]:
    """A figure, and the one `panel` that fills it."""
    figure = Figure(figsize=(width, height))
    return figure, panel(figure, (0, 0, width, height))


def panel(
    figure: Figure, box: tuple[float, float, float, float], label: str = "", title: str = ""
) -> Axes:
    """A panel in inches from its centre. `box` is its left, top, width and height, in inches from
    the figure's top left corner, and includes the room for its letter and title.
    """
    if not isinstance(figure.canvas, FigureCanvasAgg):
        FigureCanvasAgg(figure)  # or measuring each label would make a new image of the whole page
    left, top, width, height = box
    bottom = figure.get_figheight() - top - height
    if label:
        left, width, height = left + 0.05, width - 0.1, height - _TITLE_HEIGHT
    inches = np.array([left, bottom, width, height]) / np.tile(figure.get_size_inches(), 2)
    axes = figure.add_axes(inches, xlim=(-width / 2, width / 2), ylim=(-height / 2, height / 2))
    axes.set_axis_off()
    if label:
        letter(axes, label, title)
    return axes


def write(axes: Axes, x: float, y: float, text: str, gid: str = "note") -> Text:
    """Centred text. Edge labels that are drawn later keep clear of it."""
    return axes.text(x, y, text, ha="center", va="center", size=FONT_SIZE, color=INK, gid=gid)


def draw_digraph(axes: Axes, nodes: Mapping[Hashable, Node], edges: Sequence[Edge]) -> None:
    """Draw nodes and labelled arrows on a `panel`.

    Opposite edges bow apart, self-loops point where there is most room, and each label takes the
    clearest place beside its edge. An edge's `Route` overrides these choices.

    >>> figure, axes = sheet(3, 1.5)
    >>> nodes = {"a": Node(-0.7, 0, "$a$"), "b": Node(0.7, 0, "$b$")}
    >>> draw_digraph(axes, nodes, [Edge("b", "a", "$m$"), Edge("a", "b", "$f$")])
    >>> [text.get_text() for text in axes.texts]
    ['$a$', '$b$', '$m$', '$f$']
    """
    _refuse_undrawable(nodes, edges)
    curves = _curves(nodes, edges)
    first = len(axes.get_children())  # keeps gids apart where a panel holds several graphs
    for number, node in enumerate(nodes.values(), first):
        _draw_node(axes, node, number)
    for number, (edge, curve) in enumerate(zip(edges, curves, strict=True), first):
        _draw_arrow(axes, edge, curve, number)

    fixed = [_frame(axes), *map(_rim, nodes.values()), *(arrowhead(c)[1] for c in curves)]
    boxes: list[tuple[float, ...]] = [(x, y, 0, 0) for x, y in np.vstack(fixed)]
    boxes += [(*text.get_position(), *_size(text)) for text in axes.texts]
    middle = np.mean([node.centre for node in nodes.values()], axis=0)
    for index, (edge, curve) in enumerate(zip(edges, curves, strict=True)):
        if edge.label:
            text = write(axes, 0, 0, edge.label, f"edge-label:{first + index}")
            size, side = _size(text), edge.route.side or _outer_side(curve, middle)
            rivals = np.vstack([np.empty((0, 2)), *curves[:index], *curves[index + 1 :]])
            x, y = label_centre(size, curve, edge.route.at, side, rivals, np.array(boxes))
            text.set_position((x, y))
            boxes.append((x, y, *size))


def _refuse_undrawable(nodes: Mapping[Hashable, Node], edges: Sequence[Edge]) -> None:
    for index, edge in enumerate(edges):
        for end in (edge.source, edge.destination):
            if end not in nodes:
                raise InputError(f"edges[{index}] meets {end!r}, which is not one of the nodes.")
        source, destination = nodes[edge.source], nodes[edge.destination]
        room = source.clearance(destination.centre) - destination.radius
        if edge.source != edge.destination and room < 0.1:
            raise InputError(f"edges[{index}] has no room for its arrow. Move its nodes apart.")


def _curves(nodes: Mapping[Hashable, Node], edges: Sequence[Edge]) -> list[Points]:
    links = {(edge.destination, edge.source) for edge in edges}
    curves = {}
    for index, edge in enumerate(edges):
        if edge.source != edge.destination:
            usual = _TWO_WAY_BEND * ((edge.source, edge.destination) in links)
            bend = usual if edge.route.bend is None else edge.route.bend
            curves[index] = arc(nodes[edge.source], nodes[edge.destination], bend)
    arcs = list(curves.values())
    for index, edge in enumerate(edges):
        if edge.source == edge.destination:
            node, towards = nodes[edge.source], edge.route.towards
            curves[index] = loop(node, freest_direction(node, arcs) if towards is None else towards)
    return [curves[index] for index in range(len(edges))]


def _draw_node(axes: Axes, node: Node, number: int) -> None:
    r = node.radius
    square = Rectangle((node.x - r, node.y - r), 2 * r, 2 * r)
    patch = square if node.shape == "square" else Circle((node.x, node.y), r)
    tint = tuple(0.85 + 0.15 * np.array(to_rgb(node.colour)))
    patch.set(
        facecolor=tint if node.shape in ("circle", "square") else "none",
        edgecolor="none" if node.shape == "blank" else node.colour,
        linestyle=(0, (3, 2)) if node.shape == "phantom" else "solid",
        linewidth=0.9,
        gid=f"node:{number}",
    )
    axes.add_artist(patch)
    if node.label:
        write(axes, node.x, node.y, node.label, f"node-label:{number}")


def _draw_arrow(axes: Axes, edge: Edge, curve: Points, number: int) -> None:
    for _ in range(1 + edge.two_headed):
        shaft, head = arrowhead(curve)
        axes.add_artist(Polygon(head, color=edge.colour, lw=0, zorder=2, gid=f"head:{number}"))
        curve = shaft[::-1]
    x, y = shaft.T
    style = {"color": edge.colour, "linewidth": 0.85, "solid_capstyle": "butt"}
    axes.add_artist(Line2D(x, y, gid=f"edge:{number}")).set(**style)


def _outer_side(curve: Points, middle: Points) -> int:
    """The convex side of a bent edge; for a straight one, the side away from the graph's middle."""
    (x, y), halfway = curve[-1] - curve[0], curve[len(curve) // 2]
    left = np.array([-y, x])
    for lean in ((halfway - curve[0]) @ left, (halfway - middle) @ left, left[1]):
        if abs(lean) > 1e-6:
            return 1 if lean > 0 else -1
    return 1


def _size(text: Text) -> Points:
    return np.array(text.get_window_extent().size) / text.figure.dpi


def _rim(node: Node) -> Points:
    angles = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    around = np.column_stack([np.cos(angles), np.sin(angles)])
    reach = node.clearance(node.centre + around) + node.radius
    return node.centre + node.radius * around / reach[:, None]


def _frame(axes: Axes) -> Points:
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    corners = np.array([[left, bottom], [right, bottom], [right, top], [left, top]])
    return np.linspace(corners, np.roll(corners, 1, axis=0), 60).reshape(-1, 2)
