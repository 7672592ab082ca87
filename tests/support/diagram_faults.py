"""What a journal would send back in a diagram, found from the rendered artists alone."""

from itertools import combinations

import shapely
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

# In inches. Text must keep this far from everything; an arrow must end this near its node's rim.
GAP = 0.02
AIM = 0.004


def diagram_faults(figure):
    """One sentence for each fault."""
    # A new canvas would typeset every label again.
    (
        figure.canvas if isinstance(figure.canvas, FigureCanvasAgg) else FigureCanvasAgg(figure)
    ).draw()
    texts, parts = _rendered(figure)
    nodes, edges, heads = (_of_kind(parts, kind) for kind in ("node", "edge", "head"))
    page = shapely.box(0, 0, *figure.get_size_inches())
    faults = [f"{name} is clipped" for name, _, box in texts if not page.contains(box)]
    faults += [f"{key[1]} is clipped" for key, shape, frame in parts if not frame.covers(shape)]
    for (first, _, one), (second, _, other) in combinations(texts, 2):
        if one.distance(other) < GAP:
            faults.append(f"{first} touches {second}")
    for name, key, box in texts:
        faults += _label_faults(name, key, box, parts, edges)
    rims = shapely.union_all([shape.exterior for _, shape in nodes])
    for key, head in heads:
        if rims.distance(shapely.Point(head.exterior.coords[0])) > AIM:
            faults.append(f"the arrow of edge {key[2]} misses its node")
    for key, edge in edges:
        own_heads = [head for other, head in heads if other[::2] == key[::2]]
        holds = shapely.union_all([rims, *own_heads])
        if not own_heads or any(
            holds.distance(shapely.Point(edge.coords[i])) > AIM for i in (0, -1)
        ):
            faults.append(f"edge {key[2]} has a loose end")
        if any(edge.intersects(node.buffer(-AIM)) for _, node in nodes):
            faults.append(f"edge {key[2]} runs through a node")
    for kind, shapes in (("nodes", nodes), ("arrowheads", heads)):
        pairs = combinations([shape for _, shape in shapes], 2)
        faults += [f"two {kind} touch" for one, other in pairs if one.distance(other) < GAP]
    return faults


def _label_faults(name, key, box, parts, edges):
    axes, kind, number = key
    for other, shape, _ in parts:
        if kind == "node-label" and other == (axes, "node", number):
            if not shape.contains(box):
                yield f"{name} spills out of its node"
        elif box.distance(shape) < GAP:
            yield f"{name} touches {other[1]} {other[2]}"
    if kind == "edge-label":
        distances = {other: box.distance(edge) for other, edge in edges}
        own = distances.pop((axes, "edge", number))
        if own > 0.1 or min(distances.values(), default=1) < own + GAP:
            yield f"{name} could be read as another edge's"


def _rendered(figure):
    """Texts as (name, key, box), and all else as (key, shape, the frame that clips it)."""
    inches = figure.dpi_scale_trans.inverted()
    texts, parts = [], []
    for index, axes in enumerate(figure.axes):
        frame = shapely.box(*axes.bbox.transformed(inches).extents).buffer(1e-6)
        for artist in axes.get_children():
            kind, _, number = (artist.get_gid() or "line").partition(":")
            key = (index, kind, number)
            if isinstance(artist, Text) and artist.get_text():
                box = shapely.box(*artist.get_window_extent().transformed(inches).extents)
                texts.append((artist.get_text(), key, box))
            elif kind in ("node", "head"):
                path = artist.get_path().transformed(artist.get_transform())
                corners = path.vertices if kind == "head" else _outline(path)
                parts.append((key, shapely.Polygon(inches.transform(corners)), frame))
            elif artist in axes.lines:
                points = (artist.get_transform() + inches).transform(artist.get_xydata())
                parts.append((key, shapely.LineString(points), frame))
            elif artist in axes.collections:
                for segment in artist.get_segments():
                    points = (artist.get_transform() + inches).transform(segment)
                    parts.append((key, shapely.LineString(points), frame))
    return texts, parts


def _outline(path):
    return [point for curve, _ in path.iter_bezier() for point in curve([0, 0.25, 0.5, 0.75])]


def _of_kind(parts, kind):
    return [(key, shape) for key, shape, _ in parts if key[1] == kind]
