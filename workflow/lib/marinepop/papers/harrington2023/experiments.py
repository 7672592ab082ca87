"""The matrices of Figs 3 and 4, and the surface of Fig. 5."""

from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike, NDArray

from marinepop.biology.harrington2023 import Demography
from marinepop.io.results.network import PATCH_UNITS, Network
from marinepop.matrices.next_generation import next_generation_matrix
from marinepop.matrices.perron import spectral_radius

Array = NDArray[np.float64]

_GRID_POINTS = 25
_LINKS = ("destination", "source")
_SURFACE = ("mean_salinity", "mean_temperature")


def solve(
    network: Network, demography: Demography, ranges: Mapping[str, Sequence[float]]
) -> xr.Dataset:
    """Everything behind the figures. The attribute `notice` says if it rests on the stand-in."""
    farms = network.table
    productivity = demography.productivity(farms["temperature"], farms["salinity"])
    K = next_generation_matrix(network.probability.toarray(), productivity)
    number = {"units": "1"}
    broughton = xr.Dataset(
        {
            "connectivity": (_LINKS, network.connectivity.toarray(), {"units": "km-2"}),
            "probability": (_LINKS, network.probability.toarray(), number),
            "next_generation": (_LINKS, K, number),
            "productivity": ("farm", productivity, number),
            "r0": ((), spectral_radius(K), number),
            "r0_after_closures": ((), r0_without(K, farms["closed"].to_numpy()), number),
        },
        dict.fromkeys(("farm", *_LINKS), np.array(network.patches, dtype=object)),
        {"notice": network.stand_in},
    )
    for column in ("temperature", "salinity", "latitude", "longitude", "closed"):
        broughton[column] = ("farm", farms[column].to_numpy(), {"units": PATCH_UNITS[column]})
    for name in ("temperature", "salinity"):
        means = np.linspace(min(ranges[name]), max(ranges[name]), _GRID_POINTS)
        broughton[f"mean_{name}"] = (f"mean_{name}", means, {"units": PATCH_UNITS[name]})
    return broughton.assign(_surface(broughton, demography))


def r0_without(K: Array, closed: NDArray[np.bool_]) -> float:
    """R0 of the farms that stay open."""
    return 0.0 if closed.all() else spectral_radius(K[np.ix_(~closed, ~closed)])


def productivity_at(
    broughton: xr.Dataset, demography: Demography, temperature: ArrayLike, salinity: ArrayLike
) -> Array:
    """Each farm's productivity, on the last axis, at other mean conditions (section 2.4.3).

    Each farm keeps the ratio of its own temperature and salinity to the mean of all farms.
    """
    own_temperature, own_salinity = (
        np.multiply.outer(mean, broughton[name].to_numpy() / broughton[name].mean().item())
        for name, mean in (("temperature", temperature), ("salinity", salinity))
    )
    return demography.productivity(own_temperature, own_salinity)


def _surface(broughton: xr.Dataset, demography: Demography) -> dict[str, tuple]:
    grid = np.meshgrid(broughton["mean_temperature"], broughton["mean_salinity"])
    productivity = productivity_at(broughton, demography, *grid)
    P = broughton["probability"].to_numpy()
    r0 = np.apply_along_axis(
        lambda farms: spectral_radius(next_generation_matrix(P, farms)), -1, productivity
    )
    received = productivity @ P.T
    return {
        "r0_surface": (_SURFACE, r0, {"units": "1"}),
        "received_surface": ((*_SURFACE, "farm"), received, {"units": "1"}),
    }
