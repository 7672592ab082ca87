"""The random walk that stands in for the authors' ocean model, and for nothing else.

Larvae mix through the water of the real shoreline with no current. They develop and die at the
rates of Hurford et al. (2019) for the temperature and salinity of the farm that released them.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import shapely
from numpy.typing import NDArray

from marinepop.biology.hurford2019 import VitalRates
from marinepop.dispersal.kernel_density import density_by_group
from marinepop.dispersal.projection import LocalProjection
from marinepop.dispersal.random_walk import Water, daily_positions

Array = NDArray[np.float64]

# A straight line in degrees is a curve on the plane, so long edges are cut into pieces.
_LONGEST_EDGE_DEGREES = 0.02


def daily_matrices(
    farms: pd.DataFrame,
    shoreline: Sequence[Array],
    rates: VitalRates,
    particles: int,
    walk: Mapping[str, Any],
) -> Iterator[Array]:
    """For each release, the infective density per km² as in harrington2023, section 2.4.2.

    Args:
        farms: The columns longitude, latitude, temperature and salinity.
        shoreline: Rings of longitude and latitude about the land. Its bounds are the chart's.
        particles: How many each farm releases; the densities are not yet divided by it.
        walk: The configuration's `harrington2023.stand_in`.
    """
    plane = LocalProjection(farms["longitude"], farms["latitude"])
    places = plane.to_km(farms["longitude"], farms["latitude"])
    water = charted_water(shoreline, plane, walk["step"])
    source = np.arange(len(farms)).repeat(particles)
    starts = water.nearest(places)[source]
    infective = infective_share(
        rates, farms["temperature"].to_numpy(), farms["salinity"].to_numpy(), walk["days"]
    )[source]
    for release in range(walk["releases"]):
        seed = [walk["seed"], release]
        positions = daily_positions(water, starts, walk["diffusivity"], walk["days"], seed)
        counted = (infective > 0) & ~np.isnan(positions[..., 0])
        sources = source[counted.nonzero()[0]]
        density = density_by_group(
            positions[counted], places, walk["bandwidth"], infective[counted], sources, len(farms)
        )
        yield density.toarray().T


def infective_share(rates: VitalRates, temperature: Array, salinity: Array, days: int) -> Array:
    """The share of each farm's larvae that are living copepodids on days 0 to `days`."""
    age = np.arange(days + 1.0)
    developed = rates.nauplius_development(temperature)[:, None] * age
    as_nauplius = age / np.maximum(developed, 1)
    deaths = rates.nauplius_mortality(salinity)[:, None] * as_nauplius
    deaths += rates.copepodid_mortality(salinity)[:, None] * (age - as_nauplius)
    return np.where(developed >= 1, np.exp(-deaths), 0)


def charted_water(shoreline: Sequence[Array], plane: LocalProjection, step: float) -> Water:
    """The lattice of the walk."""
    land = shapely.build_area(shapely.MultiLineString(list(shoreline)))
    land, chart = shapely.transform(
        shapely.segmentize([land, land.envelope], _LONGEST_EDGE_DEGREES),
        lambda corners: plane.to_km(*corners.T),
    )
    return Water.around(land, chart, step)
