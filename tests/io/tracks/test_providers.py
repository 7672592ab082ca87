"""The particle models' own output. All samples are too short for larvae to become infective."""

import numpy as np
import pandas as pd
import pyproj
import pytest
import xarray as xr

from marinepop.errors import InputError
from support.tracks import mean_matrix

PEAK = 1 / (2 * np.pi * 1.5**2)


def places(**positions):
    return pd.DataFrame(positions, index=["longitude", "latitude"]).T


def kernel(patch, longitude, latitude):
    ends = np.broadcast_arrays(*patch, np.asarray(longitude, float), np.asarray(latitude, float))
    return PEAK * np.exp(-0.5 * (pyproj.Geod(ellps="WGS84").inv(*ends)[2] / 1500) ** 2)


def records(path):
    file = xr.load_dataset(path, decode_timedelta=False).to_dataframe().dropna().reset_index()
    release = file.groupby("trajectory").time.transform("min")
    return file.assign(day=release.dt.floor("D"), hours=(file.time - release) / pd.Timedelta("1h"))


def test_opendrift_sealice(real_data):
    path = real_data / "tracks/opendrift_sealice.nc"
    patches = places(site2=(14.1, 67.5), site0=(13.62, 67.3), site1=(13.9, 67.41))
    with pytest.raises(InputError, match="too short"):
        mean_matrix(path, patches=patches)
    matrix = mean_matrix(path, patches=patches, days=1, infective_age=1)

    file = records(path).query("origin_marker == 0")
    seen = file.query("hours == 24 and status == 0")
    density = (seen.nauplii * kernel(patches.loc["site0"], seen.lon, seen.lat)).groupby(seen.day)
    released = file.groupby(["day", "trajectory"]).hatched.max().groupby("day")
    assert matrix[1, 1] == pytest.approx((density.sum() / released.sum()).mean(), rel=1e-3)


def test_opendrift_openoil(real_data):
    path = real_data / "tracks/opendrift_openoil.nc"
    settings = {"patches": places(spill=(4.2, 60.1)), "release_radius": 6}
    with pytest.raises(InputError, match="too short"):
        mean_matrix(path, infective_age=4, days=11, **settings)
    matrix = mean_matrix(path, infective_age=0, days=1, **settings)

    # Oil is spilt for 66 hours, and only the first day's is all followed for a day.
    file = records(path).query("day == day.min()")
    seen = file.query("hours in (0, 24) and status == 0")
    density = kernel((4.2, 60.1), seen.lon, seen.lat).sum() / file.trajectory.nunique()
    assert matrix[0, 0] == pytest.approx(density, rel=1e-4)


def test_parcels_as_packed(real_data):
    pytest.importorskip("zarr")
    path = real_data / "tracks/parcels.zarr.tar.gz"
    patches = places(reef=(39.9448, 17.26), north=(40.0, 17.5))
    settings = {"patches": patches, "release_radius": 1, "infective_age": 0}
    with pytest.raises(InputError, match=r"too short.*tracks\.days to 10"):
        mean_matrix(path, days=11, **settings)
    assert mean_matrix(path, days=0, **settings)[0, 0] == pytest.approx(PEAK, rel=1e-4)
    assert mean_matrix(path, days=10, **settings)[1, 0] > 0


def test_ladim(real_data):
    path, grid = (real_data / f"tracks/ladim_salmon_lice_{part}.nc" for part in ("out", "grid"))
    cells = xr.load_dataset(grid)
    farms = {"11111": (4, 3), "22222": (5, 4), "33333": (6, 5)}
    patches = places(
        **{k: (cells.lon_rho.data[v], cells.lat_rho.data[v]) for k, v in farms.items()}
    )
    with pytest.raises(InputError, match="too short"):
        mean_matrix(path, patches=patches, grid=str(grid))
    matrix = mean_matrix(path, patches=patches, grid=str(grid), days=0, infective_age=0)

    at_release = [kernel(patch, *patches.to_numpy().T) for patch in patches.to_numpy()]
    assert matrix == pytest.approx(np.array(at_release), rel=1e-5)
