"""Land polygons from a GeoJSON file, for maps and for distances by sea."""

import json
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.errors import ShapelyError
from shapely.geometry import shape

from marinepop.errors import InputError

_REMEDY = "Give a GeoJSON file of land polygons in longitude and latitude (WGS 84)."


def read_land(path: str | Path) -> NDArray:
    """The file's polygons, in longitude and latitude."""
    try:
        text = Path(path).read_text(encoding="utf-8-sig")
        shapes = [shapely.from_geojson(text, on_invalid="ignore")]
        if shapes[0] is None:  # the quick reader takes no open ring, or feature without a geometry
            content = json.loads(text)
            features = content.get("features", [content])
            shapes = [shape(item) for item in features if item.get("geometry", item)]
    except (ValueError, TypeError, LookupError, AttributeError, ShapelyError):
        raise InputError(f"{path} cannot be read as GeoJSON. {_REMEDY}") from None
    parts = shapely.get_parts(shapely.get_parts(shapely.get_parts(np.array(shapes, dtype=object))))
    polygons = parts[(shapely.get_dimensions(parts) == 2) & ~shapely.is_empty(parts)]
    if not polygons.size:
        raise InputError(f"{path} holds no polygon. {_REMEDY}")
    if not (abs(shapely.get_coordinates(polygons)) <= [360, 90]).all():
        raise InputError(f"{path} has coordinates that are not degrees. {_REMEDY}")
    return polygons


def read_shoreline(path: str | Path) -> list[NDArray[np.float64]]:
    """Rings of longitude and latitude: anticlockwise about land, and clockwise about its holes."""
    rings = shapely.get_rings(shapely.orient_polygons(read_land(path)))
    return [shapely.get_coordinates(ring) for ring in rings]


def _wound(ring: NDArray[np.float64], anticlockwise: bool) -> NDArray[np.float64]:
    x, y = (ring - ring[0]).T
    twice_the_area = x[:-1] @ y[1:] - x[1:] @ y[:-1]
    return ring if (twice_the_area > 0) == anticlockwise else ring[::-1]


def read_world(path: str | Path) -> list[NDArray[np.float64]]:
    """The same rings from world-atlas's TopoJSON, whose arcs are steps on a grid."""
    atlas = json.loads(Path(path).read_text(encoding="utf-8"))
    grid = atlas["transform"]
    arcs = [np.cumsum(arc, axis=0) * grid["scale"] + grid["translate"] for arc in atlas["arcs"]]
    rings = []
    for polygon in atlas["objects"]["land"]["geometries"][0]["arcs"]:
        for place, parts in enumerate(polygon):
            ring = np.vstack([arcs[part] if part >= 0 else arcs[~part][::-1] for part in parts])
            ring[:, 0] = np.unwrap(ring[:, 0], period=360)
            if abs(ring[0, 0] - ring[-1, 0]) > 180:  # Antarctica, which goes round the pole
                ring = np.vstack([ring, [ring[-1, 0], -90], [ring[0, 0], -90], ring[0]])
            rings.append(_wound(ring, anticlockwise=place == 0))
    return rings
