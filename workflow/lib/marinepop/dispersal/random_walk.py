"""A random walk through the water between shores: diffusion, with no current.

Particles step between the points of a square lattice, and a step that would touch land is not
taken. So none crosses even the thinnest spit, and well-mixed water stays well mixed.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from marinepop.errors import InputError

MAX_LATTICE_POINTS = 20_000_000
_DIRECTIONS = 4  # east, west, north, south


@dataclass(frozen=True)
class Water:
    """The wet points of a lattice, and where a step from each one leads.

    Attributes:
        points: x and y of each point. The last is NaN: the sea beyond the chart, whence
            no particle returns.
        neighbours: For each point and direction, the point reached; itself if land is in the way.
        spacing: The length of a step.
    """

    points: NDArray[np.float64]
    neighbours: NDArray[np.int32]
    spacing: float

    @classmethod
    def around(cls, land: shapely.Geometry, chart: shapely.Polygon, spacing: float) -> "Water":
        """The part of `chart` that is not `land`, both on a plane in the unit of `spacing`."""
        west, south, east, north = chart.bounds
        if not spacing > 0 or (east - west) * (north - south) > MAX_LATTICE_POINTS * spacing**2:
            raise InputError(
                f"spacing must be above 0 and give at most {MAX_LATTICE_POINTS:,} lattice points, "
                f"but is {spacing}."
            )
        # A rim of points outside the chart gives every point inside it four neighbours.
        x, y = np.meshgrid(
            np.arange(west - spacing / 2, east + spacing, spacing),
            np.arange(south - spacing / 2, north + spacing, spacing),
        )
        lattice = np.column_stack([x.ravel(), y.ravel()])
        shapely.prepare([land, chart])
        dry = shapely.intersects_xy(land, lattice)
        wet = np.flatnonzero(shapely.contains_xy(chart, lattice) & ~dry)
        beyond = len(wet)
        number = np.full(len(lattice), beyond, dtype=np.int32)
        number[wet] = np.arange(beyond)

        reached = wet[:, None] + [1, -1, x.shape[1], -x.shape[1]]
        blocked = dry[reached]
        # Only a step from a point beside the shore can cross land and end in water.
        coast = shapely.STRtree(_segments(land))
        coastal = np.unique(
            coast.query(shapely.points(lattice[wet]), "dwithin", distance=spacing)[0]
        )
        ends = np.broadcast_arrays(wet[coastal, None], reached[coastal])
        steps = shapely.linestrings(lattice[np.stack(ends, axis=-1)])
        blocked[coastal] |= shapely.intersects(land, steps)

        neighbours = np.where(blocked, number[wet, None], number[reached])
        return cls(
            np.vstack([lattice[wet], [np.nan, np.nan]]),
            np.vstack([neighbours, np.full(_DIRECTIONS, beyond, dtype=np.int32)]),
            spacing,
        )

    def nearest(self, places: NDArray[np.float64]) -> NDArray[np.intp]:
        """The number of the point nearest to each place, of those that can be left."""
        own = np.arange(len(self.points))[:, None]
        free = np.flatnonzero((self.neighbours != own).any(axis=1))
        return free[[np.hypot(*(self.points[free] - place).T).argmin() for place in places]]


def daily_positions(
    water: Water, starts: NDArray[np.intp], diffusivity: float, days: int, seed: int | list[int]
) -> NDArray[np.float64]:
    """Walk from the lattice points `starts`. `diffusivity` is in squared lengths a day.

    Returns x and y by particle and day, from day 0 to `days`; NaN once off the chart.
    """
    if not 0 <= diffusivity < np.inf:
        raise InputError(f"diffusivity must be 0 or more, but is {diffusivity}.")
    # In two dimensions the mean squared displacement is 4 D t, and each step adds spacing².
    steps_by_day = np.rint(4 * diffusivity * np.arange(days + 1) / water.spacing**2).astype(int)
    random = np.random.default_rng(seed)
    # A particle is held as the start of its row in the flat table, so a step is one look-up.
    table = water.neighbours.ravel().astype(np.intp) * _DIRECTIONS
    rows = starts * _DIRECTIONS
    visited = [starts]
    for steps in np.diff(steps_by_day):
        for _ in range(steps):
            # A direction is the top two bits of a random byte: `integers` costs five times as much.
            noise = random.bit_generator.random_raw((len(rows) + 7) // 8)
            rows = table.take(rows + (noise.view(np.uint8)[: len(rows)] >> 6))
        visited.append(rows // _DIRECTIONS)
    return water.points[np.column_stack(visited)]


def _segments(land: shapely.Geometry) -> NDArray[np.object_]:
    corners, ring = shapely.get_coordinates(
        shapely.get_rings(shapely.get_parts(land)), return_index=True
    )
    return shapely.linestrings(np.stack([corners[:-1], corners[1:]], axis=1)[np.diff(ring) == 0])
