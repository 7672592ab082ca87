"""Distances between nearby places, in a straight line or by the shortest way round land."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
import pyproj
import shapely
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from marinepop.dispersal.projection import LocalProjection

Floats = NDArray[np.float64]

_EARTH = pyproj.Geod(ellps="WGS84")
_KM_A_DEGREE = 110.5  # the least, along a meridian
_OFFSHORE = 1e-5  # km, so that a way past a corner does not touch it
# Legs of up to 3.2 cells join a lattice in 32 directions, and lengthen a way by at most 1.3 %.
_LONGEST_LEG = 3.2
_GRAZING = np.sin(np.radians(20))


class Pairs(NamedTuple):
    """Two places' indices, the lower first, and the distance between them."""

    first: NDArray[np.intp]
    second: NDArray[np.intp]
    km: Floats


def straight_distances(longitude: Floats, latitude: Floats, limit: float) -> Pairs:
    """Every pair of places up to `limit` km apart on the WGS 84 ellipsoid.

    >>> straight_distances(np.array([5, 5, 5]), np.array([60, 60.1, 62]), 50).km.round(2)
    array([11.14])
    """
    first, second = _globe(longitude, latitude).query_pairs(limit, output_type="ndarray").T
    ends = [values[end].tolist() for end in (first, second) for values in (longitude, latitude)]
    km = np.array(_EARTH.inv(*ends)[2]) / 1000
    near = km <= limit
    return Pairs(first[near], second[near], km[near])


def count_pairs(longitude: Floats, latitude: Floats, limit: float) -> int:
    """About how many ordered pairs lie within `limit` km, without listing them."""
    tree = _globe(longitude, latitude)
    return int(tree.count_neighbors(tree, limit))


class Coast:
    """The land about some places, for ways by sea of up to `limit` km between them.

    `land` holds polygons in longitude and latitude. A place on land starts from the nearest water,
    and `inland` is each place's distance from it in km.
    """

    def __init__(self, land: NDArray, longitude: Floats, latitude: Floats, limit: float) -> None:
        plane = LocalProjection(longitude, latitude)
        given = plane.to_km(longitude, latitude)
        self._limit, self._cell = limit, float(np.clip(limit / 70, 0.25, 2))
        nearby = _clipped(land, longitude, latitude, limit / 2 + 5)
        on_plane = shapely.transform(nearby, lambda ring: plane.to_km(*ring.T))
        exact = _without_lakes(on_plane, shapely.multipoints(given))
        self.has_land = not exact.is_empty
        afloat = _afloat(given, exact)
        self.inland: Floats = np.hypot(*(afloat - given).T)
        self._land = _simplified(exact, self._cell / 10)
        self._places = _afloat(afloat, self._land)

    def distances(self, pairs: Pairs) -> Floats:
        """The way by sea between each pair, in km. It is infinite if there is none in the limit."""
        first, second, _ = pairs
        km = pairs.km.copy()
        blocked = ~self._clear(self._places[first], self._places[second])
        moved = (self.inland[first] + self.inland[second] > 0) & ~blocked
        km[moved] = np.hypot(*(self._places[first] - self._places[second])[moved].T)
        if blocked.any():
            km[blocked] = self._round_land(first[blocked], second[blocked])
        return np.where(km <= self._limit, km, np.inf)

    def _clear(self, starts: Floats, ends: Floats) -> NDArray[np.bool_]:
        return ~shapely.intersects(self._land, shapely.linestrings(np.stack([starts, ends], 1)))

    def _round_land(self, first: NDArray, second: NDArray) -> Floats:
        """Dijkstra's search through the places, the shore's corners and a lattice in open water."""
        # No point of a way within the limit is further than half of it from both ends.
        ends = KDTree(self._places[np.union1d(first, second)])
        radius = self._limit / 2 + self._cell
        shore, sides = _shore_points(self._land, self._cell)
        lattice = _lattice(ends.data, radius, self._cell)
        points = np.vstack([self._places, shore, lattice])
        sides = np.pad(sides, [(len(self._places), len(lattice)), (0, 0)])
        wanted = np.isfinite(ends.query(points, distance_upper_bound=radius)[0])
        wanted[wanted] = ~shapely.intersects_xy(self._land, *points[wanted].T)
        wanted[: len(self._places)] = True
        points, sides = points[wanted], sides[wanted]

        start, end, length = map(np.concatenate, zip(*self._legs(points, sides), strict=True))
        both_ways = np.r_[length, length], (np.r_[start, end], np.r_[end, start])
        graph = csr_array(both_ways, shape=(len(points), len(points)))
        km = np.empty(len(first))
        order = np.argsort(first, kind="stable")
        sources, firsts = np.unique(first[order], return_index=True)
        groups, batch = np.split(order, firsts[1:]), max(1, 5_000_000 // len(points))
        for at in range(0, len(sources), batch):
            found = dijkstra(graph, indices=sources[at : at + batch], limit=self._limit)
            for row, own in zip(found, groups[at : at + batch], strict=True):
                km[own] = row[second[own]]
        return km

    def _legs(self, points: Floats, sides: NDArray) -> Iterator[tuple[NDArray, NDArray, Floats]]:
        """The short straight legs by sea between the points, some thousands of points at a time."""
        tree, spot = KDTree(points), points @ np.array([1, 1j])
        for chunk in np.array_split(tree.indices, 1 + len(points) // 3000):
            near = KDTree(points[chunk]).sparse_distance_matrix(
                tree, _LONGEST_LEG * self._cell, output_type="ndarray"
            )
            near = near[chunk[near["i"]] < near["j"]]
            start, end, length = chunk[near["i"]], near["j"], np.maximum(near["v"], 1e-9)
            heading = (spot[end] - spot[start]) / length
            useful = _grazes(heading, sides[start]) & _grazes(heading, sides[end])
            useful[useful] = self._clear(points[start[useful]], points[end[useful]])
            yield start[useful].astype("int32"), end[useful].astype("int32"), length[useful]


def _globe(longitude: Floats, latitude: Floats) -> KDTree:
    """The places in space, where the chord between two is just below their distance."""
    space = pyproj.Transformer.from_pipeline("+proj=cart +ellps=WGS84")
    return KDTree(np.transpose(space.transform(longitude, latitude, 0.0 * latitude)) / 1000)


def _clipped(land: NDArray, longitude: Floats, latitude: Floats, margin: float) -> NDArray:
    """The polygons' parts within `margin` km of the places' frame, across the date line too."""
    up = margin / _KM_A_DEGREE
    south, north = max(latitude.min() - up, -90), min(latitude.max() + up, 90)
    across = min(up / np.cos(np.radians(max(-south, north))), 90)
    unwrapped = (longitude - longitude[0] + 180) % 360 - 180 + longitude[0]
    frame = shapely.box(unwrapped.min() - across, south, unwrapped.max() + across, north)
    parts = []
    for turn in np.array([[-360, 0], [0, 0], [360, 0]]):
        turned = shapely.transform(land, partial(np.add, turn))
        own = turned[shapely.intersects(shapely.envelope(turned), frame)]
        own = shapely.make_valid(own, method="structure")
        crossing = ~shapely.contains(frame, shapely.envelope(own))
        own[crossing] = shapely.intersection(own[crossing], frame)
        parts.extend(own)
    # An edge that is straight in degrees is curved on the plane.
    return shapely.segmentize(_polygons(shapely.union_all(parts)), 0.05)


def _polygons(geometry: shapely.Geometry | NDArray) -> NDArray:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return parts[shapely.area(parts) > 0]


def _without_lakes(polygons: NDArray, places: shapely.MultiPoint) -> shapely.MultiPolygon:
    """Fill the holes that hold no place, so that none is moved into a lake."""
    shapely.prepare(places)
    filled, lakes = [], []
    for one in polygons:
        holes = {ring: places.intersects(shapely.Polygon(ring)) for ring in one.interiors}
        filled.append(shapely.Polygon(one.exterior, [ring for ring in holes if holes[ring]]))
        lakes += [shapely.Polygon(ring) for ring in holes if not holes[ring]]
    islands_in_lakes = shapely.STRtree(filled).query(np.array(lakes, object), "contains")[1]
    return shapely.MultiPolygon(list(np.delete(np.array(filled, object), islands_in_lakes)))


def _simplified(land: shapely.MultiPolygon, tolerance: float) -> shapely.Geometry:
    """Fewer corners and no skerries. Every sound stays open, and every isthmus closed."""
    parts = shapely.get_parts(land)
    large = shapely.MultiPolygon(list(parts[shapely.length(parts) > 8 * tolerance]))
    simple = shapely.orient_polygons(shapely.simplify(large, tolerance, preserve_topology=True))
    shapely.prepare(simple)
    return simple


def _afloat(places: Floats, land: shapely.Geometry) -> Floats:
    """The places, with those on land moved to the nearest water."""
    shapely.prepare(land)
    places, ashore = places.copy(), np.flatnonzero(shapely.intersects_xy(land, *places.T))
    if not ashore.size:
        return places
    shore = land.boundary
    shapely.prepare(shore)
    ways = shapely.shortest_line(shore, shapely.points(places[ashore]))
    around = _OFFSHORE * np.exp(2j * np.pi * np.arange(64) / 64).view(float).reshape(-1, 2)
    for index, landing in zip(ashore, shapely.get_coordinates(ways)[::2], strict=True):
        wet = ~shapely.intersects_xy(land, *(landing + around).T)
        places[index] = landing + (around[wet].mean(axis=0) if wet.any() else 0)
    return places


def _shore_points(land: shapely.Geometry, cell: float) -> tuple[Floats, NDArray]:
    """Points just off every headland, and off the rest of the shore at about every `cell` km.

    With each come the two directions, as complex numbers, in which the shore leaves it.
    """
    points, sides = [], []
    for ring in shapely.get_rings(shapely.get_parts(shapely.segmentize(land, cell))):
        corners = shapely.get_coordinates(ring) @ np.array([1, 1j])
        step = np.diff(corners)
        corners, step = corners[:-1][step != 0], step[step != 0]
        ahead = step / abs(step)
        behind = np.roll(ahead, 1)
        turn = np.angle(ahead / behind)  # the land is on the left
        keep = (turn > 1e-6) | (np.diff(np.cumsum(abs(step)) // cell, prepend=-1) > 0)
        points.append((corners - 1j * _OFFSHORE * behind * np.exp(0.5j * turn))[keep])
        sides.append(np.column_stack([-behind, ahead])[keep])
    return np.concatenate(points).view(float).reshape(-1, 2), np.concatenate(sides)


def _grazes(heading: NDArray, sides: NDArray) -> NDArray[np.bool_]:
    """Whether a leg passes along the shore. A shortest way never meets it head on."""
    one, other = (sides / np.where(heading == 0, 1, heading)[:, None]).imag.T
    return (one * other > 0) | (np.minimum(abs(one), abs(other)) < _GRAZING)


def _lattice(centres: Floats, radius: float, cell: float) -> Floats:
    """The points of a square lattice, in tiles that cover `radius` about each centre."""
    side = int(np.ceil(radius / cell))
    own = np.unique(centres // (side * cell), axis=0)
    tiles = np.unique((own[:, None] + np.mgrid[-1:2, -1:2].reshape(2, -1).T).reshape(-1, 2), axis=0)
    return cell * (side * tiles[:, None] + np.mgrid[:side, :side].reshape(2, -1).T).reshape(-1, 2)
