"""Degrees to kilometres and back, in a projection centred on the place of interest."""

import numpy as np
import pyproj
from numpy.typing import ArrayLike, NDArray

from marinepop.errors import InputError

# At this distance from the centre the projection stretches lengths by 2 %.
MAX_RADIUS_KM = 2500


class LocalProjection:
    """Lambert's azimuthal projection about the middle of some places.

    It keeps areas, so a density per km² on the plane is one on the sea.

    >>> plane = LocalProjection(longitude=[179.9, -179.9], latitude=[60, 60])
    >>> plane.to_km([179.9, -179.9], [60, 60])[:, 0].round(2)
    array([-5.58,  5.58])
    """

    def __init__(self, longitude: ArrayLike, latitude: ArrayLike) -> None:
        # The mean direction, unlike the mean longitude, is right across the date line.
        middle = np.angle(np.exp(1j * np.radians(longitude)).mean(), deg=True)
        self._projection = pyproj.Proj(
            proj="laea",
            lon_0=middle,
            lat_0=np.mean(np.asarray(latitude)),
            ellps="WGS84",
            units="km",
        )
        radius = np.hypot(*self.to_km(longitude, latitude).T).max()
        if not radius <= MAX_RADIUS_KM:
            raise InputError(
                f"longitude, latitude: the places lie up to {radius:.0f} km from their middle, and "
                f"a local projection serves {MAX_RADIUS_KM} km. Check the positions, or split "
                "the network into regions."
            )

    def to_km(self, longitude: ArrayLike, latitude: ArrayLike) -> NDArray[np.float64]:
        """Kilometres east and north, a row for each place."""
        return np.column_stack(
            self._projection(np.asarray(longitude, float), np.asarray(latitude, float))
        )
