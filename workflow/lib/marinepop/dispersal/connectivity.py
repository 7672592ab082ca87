"""Daily connectivity matrices from snapshots of larvae (harrington2023, section 2.4.2)."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from marinepop.dispersal.kernel_density import density_by_group

Array = NDArray[np.float64]
Indices = NDArray[np.intp]


class DailyConnectivity:
    """For each day of release, the density over patch i of the infective larvae from patch j.

    Snapshots can be added in any number of parts and in any order.

    Args:
        patches: Rows of x and y in km.
        bandwidth: The standard deviation of the kernel in km.
    """

    def __init__(self, patches: Array, bandwidth: float) -> None:
        self.patches, self.bandwidth = patches, bandwidth
        self._by_day: dict[int, sparse.csr_array] = {}

    def add(self, points: Array, larvae: Array, source: Indices, release_day: Indices) -> None:
        """Add particles at `points`, each standing for so many infective `larvae`."""
        size = len(self.patches)
        days, day = np.unique(release_day, return_inverse=True)
        densities = density_by_group(
            points, self.patches, self.bandwidth, larvae, day * size + source, len(days) * size
        )
        for index, key in enumerate(days.tolist()):
            part = densities[index * size : (index + 1) * size]
            self._by_day[key] = self._by_day[key] + part if key in self._by_day else part

    def matrix(self, release_day: int) -> Array:
        """That day's matrix, to i from j, in larvae per km² summed over the snapshots."""
        if release_day not in self._by_day:
            return np.zeros((len(self.patches), len(self.patches)))
        return self._by_day[release_day].toarray().T
