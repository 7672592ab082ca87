"""Where a digraph's curves, arrowheads and labels go. All lengths are in inches."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]

HEAD_LENGTH = 0.085
HEAD_WIDTH = 0.06
_LOOP_RADIUS = 0.125
_LABEL_GAP = 0.045
# A label that is this much nearer its own edge than any other cannot be misread.
_UNAMBIGUOUS = 0.1
_SAMPLES = 161


@dataclass(frozen=True)
class Node:
    """A node. A `phantom` is dashed, and a `blank` has only its label, such as an ellipsis."""

    x: float
    y: float
    label: str = ""
    colour: str = "#8C8C8C"
    radius: float = 0.19
    shape: Literal["circle", "square", "phantom", "blank"] = "circle"

    @property
    def centre(self) -> Points:
        return np.array([self.x, self.y])

    def clearance(self, points: Points) -> Points:
        """How far each point is outside the node; negative inside."""
        order = np.inf if self.shape == "square" else 2
        return np.linalg.norm(points - self.centre, ord=order, axis=-1) - self.radius


@dataclass(frozen=True)
class Route:
    """How an edge runs, where the drawer's own choice will not do.

    Attributes:
        bend: How far its middle bows out to the left of travel; negative for the right.
        towards: The direction in which a self-loop points, in degrees from east.
        at: The fraction of the way along at which the label should stand.
        side: 1 for a label on the left of travel, and -1 for the right.
    """

    bend: float | None = None
    towards: float | None = None
    at: float = 0.5
    side: int | None = None


@dataclass(frozen=True)
class Edge:
    """An arrow to the node `destination` from the node `source`."""

    destination: Hashable
    source: Hashable
    label: str = ""
    colour: str = "#222222"
    route: Route = Route()
    two_headed: bool = False


def arc(source: Node, destination: Node, bend: float) -> Points:
    """A circular arc from the rim of one node to the rim of another."""
    start, chord = complex(*source.centre), complex(*(destination.centre - source.centre))
    along = np.linspace(0, 1, _SAMPLES)
    if bend:
        turn = -4j * np.arctan(2 * bend / abs(chord))
        along = np.expm1(turn * along) / np.expm1(turn)
    return _between_rims(start + chord * along, source, destination)


def loop(node: Node, towards: float) -> Points:
    """A clockwise self-loop that points `towards` an angle in degrees."""
    circle = -_LOOP_RADIUS * np.exp(-2j * np.pi * np.linspace(0, 1, _SAMPLES))
    outward = node.radius + 0.65 * _LOOP_RADIUS + circle
    curve = complex(*node.centre) + np.exp(1j * np.radians(towards)) * outward
    return _between_rims(curve, node, node)


def freest_direction(node: Node, curves: Sequence[Points]) -> float:
    """The direction in degrees, upward if there is a tie, that has most room for a self-loop."""
    angles = np.array([90, 270, 180, 0, 135, 45, 225, 315])
    units = np.column_stack([np.cos(np.radians(angles)), np.sin(np.radians(angles))])
    middles = node.centre + (node.radius + _LOOP_RADIUS) * units
    points = np.vstack([node.centre, *curves])
    room = np.linalg.norm(middles[:, None] - points, axis=2).min(axis=1)
    return float(angles[room.round(3).argmax()])


def arrowhead(curve: Points) -> tuple[Points, Points]:
    """The curve less its last stretch, and the head that covers that stretch, tip first."""
    tip = curve[-1]
    last = np.flatnonzero(np.linalg.norm(curve - tip, axis=1) >= 0.8 * HEAD_LENGTH)[-1]
    back = (curve[last] - tip) / np.linalg.norm(curve[last] - tip)
    base, wing = tip + HEAD_LENGTH * back, HEAD_WIDTH / 2 * np.array([-back[1], back[0]])
    neck = tip + 0.7 * HEAD_LENGTH * back
    return np.vstack([curve[: last + 1], neck]), np.array([tip, base + wing, base - wing])


def label_centre(
    size: Points, curve: Points, at: float, side: int, rivals: Points, boxes: Points
) -> Points:
    """The place beside `curve`, on `side` and near `at` if it can be, that is clear of all else.

    `rivals` are points along the other edges. `boxes` are all else, as rows of x, y, width, height.
    """
    fractions = np.tile(np.linspace(0.1, 0.9, 33), 2)
    sides = np.repeat([side, -side], 33)
    steps = (fractions * (len(curve) - 1)).round().astype(int)
    tangents = np.gradient(curve, axis=0)[steps]
    normals = sides[:, None] * tangents[:, ::-1] * [-1, 1]
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    # The box touches the tangent with its nearest corner, or its middle if it lies square to it.
    anchors = curve[steps] + _LABEL_GAP * normals
    centres = anchors + np.clip(normals / 0.35, -1, 1) * size / 2
    shortfall = abs(normals) @ size / 2 - ((centres - anchors) * normals).sum(axis=1)
    centres += shortfall[:, None] * normals

    def distance(points: Points, sizes: Points | float = 0) -> Points:
        gaps = (abs(points - centres[:, None]) - (size + sizes) / 2).clip(min=0)
        return np.linalg.norm(gaps, axis=2).min(axis=1, initial=np.inf)

    to_rivals = distance(rivals)
    nearest = np.min([to_rivals, distance(curve), distance(boxes[:, :2], boxes[:, 2:])], axis=0)
    touching = (0.9 * _LABEL_GAP - nearest).clip(min=0)
    ambiguous = (_UNAMBIGUOUS - to_rivals).clip(min=0)
    cost = 1000 * touching + 6 * ambiguous + abs(fractions - at) + 0.3 * (sides != side)
    return centres[cost.round(9).argmin()]


def _between_rims(curve: NDArray[np.complexfloating], source: Node, destination: Node) -> Points:
    points = np.column_stack([curve.real, curve.imag])
    return _from_rim(_from_rim(points, source)[::-1], destination)[::-1]


def _from_rim(points: Points, node: Node) -> Points:
    clearance = node.clearance(points)
    first = int((clearance > 0).argmax())
    if first == 0:
        return points
    share = clearance[first] / (clearance[first] - clearance[first - 1])
    return np.vstack([points[first] + share * (points[first - 1] - points[first]), points[first:]])
