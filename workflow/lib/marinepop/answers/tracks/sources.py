"""Which patch released each particle: by name, or by where its track starts."""

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from marinepop.dispersal.projection import LocalProjection
from marinepop.errors import InputError
from marinepop.io.remarks import Remarks, listed, quoted
from marinepop.io.tracks.positions import Positions
from marinepop.io.tracks.snapshots import Indices

# A track that starts farther than this from its patch hints at a wrong grid, table or column.
_FAR_KM = 10


class Sources:
    """The patches on their plane.

    Args:
        patches: Longitude and latitude, indexed by name.
        release_radius: If given, a particle is from the nearest patch within so many km.
    """

    def __init__(self, patches: pd.DataFrame, release_radius: float | None) -> None:
        unplaced = patches.index[patches[["longitude", "latitude"]].isna().any(axis=1)]
        if len(unplaced):
            raise InputError(
                f"The patch table has no position for {listed(unplaced)}. Particle tracks need "
                "the columns latitude and longitude for every patch."
            )
        self.names, self._radius = patches.index, release_radius
        self.plane = LocalProjection(patches["longitude"], patches["latitude"])
        self.places = self.plane.to_km(patches["longitude"], patches["latitude"])
        # OpenDrift writes the spaces of a name as underscores.
        self._numbers = {name.replace(" ", "_"): number for number, name in enumerate(self.names)}
        self._numbers |= {name: number for number, name in enumerate(self.names)}
        self._far = self._named = 0

    def find(self, chunk: Positions, first: Indices) -> Indices:
        """The patch of each of these records, which are their particles' first."""
        starts = self.plane.to_km(chunk.longitude[first], chunk.latitude[first])
        if self._radius is not None:
            distance, source = KDTree(self.places).query(starts)
            if (far := np.flatnonzero(distance > self._radius)).size:
                raise InputError(
                    f"{chunk.where(first[far[0]])}: the track starts {distance[far[0]]:.3g} km "
                    f"from the nearest patch, {quoted(self.names[source[far[0]]])}. Add its patch "
                    "to the table, check the positions, or raise tracks.release_radius."
                )
            return source
        source = self._by_name(chunk, first)
        self._named += len(first)
        self._far += int((np.hypot(*(starts - self.places[source]).T) > _FAR_KM).sum())
        return source

    def remark(self, remarks: Remarks) -> None:
        """Warn of what looked wrong in the tracks."""
        if self._far:
            remarks.warn(
                f"{self._far:,} of {self._named:,} tracks start over {_FAR_KM} km from the patch "
                "that they name. Check the positions, and that each track is whole in one file."
            )

    def _by_name(self, chunk: Positions, first: Indices) -> Indices:
        remedy = (
            "set tracks.release_radius, so that each particle is from the nearest patch within "
            "so many km."
        )
        if not first.size:
            return first
        if chunk.source is None:
            raise InputError(
                f"{chunk.where(first[0])}: the file does not say which patch released the "
                f"particle. Name a tracks.columns.source, or {remedy}"
            )
        names = chunk.source[first]
        # A missing name has the code -1, which picks the entry appended here.
        source = np.array([self._numbers.get(name, -1) for name in [*names.categories, None]])[
            names.codes
        ]
        if (unknown := np.flatnonzero(source < 0)).size:
            name = names[unknown[0]]
            found = "is missing" if pd.isna(name) else f"{quoted(name)} is not in the patch table"
            raise InputError(
                f"{chunk.where(first[unknown[0]])}: the source {found}. Use the table's names "
                f"({listed(self.names, most=3)}), or {remedy}"
            )
        return source
