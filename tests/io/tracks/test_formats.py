import importlib.util
import shutil

import numpy as np
import pytest

from marinepop.errors import InputError
from support import tracks
from support.tracks import mean_matrix, saved

RUN = tracks.simulation()
EXPECTED = pytest.approx(tracks.expected(RUN), rel=1e-5)
PARCELS = {"columns": {"weight": "larvae"}, "infective_age": 2, "release_radius": 0.1}


@pytest.fixture
def grid(tmp_path):
    return str(saved(tracks.ladim_grid(), tmp_path / "grid.nc"))


@pytest.mark.parametrize("chunk_size", [13, 10_000])
@pytest.mark.parametrize("layout", ["table", "opendrift", "parcels", "ladim"])
def test_every_format_gives_the_plain_sum_in_chunks_of_any_size(tmp_path, grid, layout, chunk_size):
    path = saved(getattr(tracks, f"as_{layout}")(RUN), tmp_path / "tracks")
    settings = {"parcels": PARCELS, "ladim": {"grid": grid}}.get(layout, {})
    assert mean_matrix(path, chunk_size=chunk_size, **settings) == EXPECTED


def test_classic_netcdf_with_time_as_the_first_dimension(tmp_path):
    path = saved(tracks.as_opendrift(RUN).transpose(), tmp_path / "a.nc", engine="scipy")
    assert mean_matrix(path, chunk_size=200) == EXPECTED


@pytest.mark.parametrize("packing", [None, "gztar", "zip"])
def test_a_zarr_store_with_a_chunk_for_each_output(tmp_path, packing):
    pytest.importorskip("zarr")
    dataset, path = tracks.as_parcels(RUN), tmp_path / "run.zarr"
    encoding = {name: {"chunks": (48, 1)} for name in dataset}
    dataset.to_zarr(path, encoding=encoding, zarr_format=2, consolidated=False)
    if packing:
        path = shutil.make_archive(path, packing, tmp_path, path.name)
    assert mean_matrix(path, chunk_size=200, **PARCELS) == EXPECTED


def test_without_zarr_the_message_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"marinepop\[zarr\]"):
        mean_matrix(tmp_path)


def test_a_ladim_run_goes_on_through_its_files(tmp_path, grid):
    early = RUN.hour < 60
    first = saved(tracks.as_ladim(RUN[early]), tmp_path / "0.nc")
    second = saved(tracks.as_ladim(RUN[~early], instance_offset=early.sum()), tmp_path / "1.nc")
    assert mean_matrix(first, second, grid=grid) == EXPECTED
    with pytest.raises(InputError, match=r"1\.nc carries on a run"):
        mean_matrix(second, first, grid=grid)


def test_a_stranded_particle_was_released_but_infects_no_more(tmp_path):
    dataset = tracks.as_opendrift(RUN)
    dataset.status[0, 8:] = 1
    stranded = RUN.assign(infective=RUN.infective * (RUN.particle > 0))
    assert mean_matrix(saved(dataset, tmp_path / "a.nc")) == pytest.approx(
        tracks.expected(stranded), rel=1e-5
    )


def test_ladim_needs_the_grid_that_it_ran_on(tmp_path):
    path = saved(tracks.as_ladim(RUN), tmp_path / "out.nc")
    small = saved(tracks.ladim_grid().isel(xi_rho=slice(9)), tmp_path / "small.nc")
    for settings, message in [
        ({}, "has no lon and lat"),
        ({"grid": str(small)}, "particle_instance 0: X = .* outside the grid"),
        ({"grid": str(path)}, "no two-dimensional lon_rho"),
    ]:
        with pytest.raises(InputError, match=rf"{message}.*tracks\.grid"):
            mean_matrix(path, **settings)


@pytest.mark.parametrize(
    ("spoil", "settings", "message"),
    [
        (lambda d: d, {"columns": {"weight": "n"}}, "no variable 'n'"),
        (lambda d: d.drop_vars("lat"), {}, "has no latitude"),
        (lambda d: d.isel(obs=0), {}, "not a file of tracks"),
        (lambda d: d.assign_attrs(parcels_mesh="flat"), {}, "flat mesh"),
        (lambda d: d.assign(time=d.time.assign_attrs(units="steps")), {}, "units 'steps'"),
        (lambda d: d.assign(lat=d.lat * 1e5), {}, "trajectory 0, output 0: the latitude is 6e"),
        (lambda d: d.assign(larvae=-d.larvae), {}, "the weight is -"),
        (lambda d: d.assign(larvae=d.larvae * np.nan), {}, "the weight is missing"),
        (lambda d: d.isel(obs=slice(0, None, 8)), {}, "at least daily"),
        (lambda d: d.isel(trajectory=[]), {}, "no positions"),
    ],
)
def test_bad_files_are_refused_by_name(tmp_path, spoil, settings, message):
    path = saved(spoil(tracks.as_parcels(RUN)), tmp_path / "bad.nc")
    with pytest.raises(InputError, match=rf"bad\.nc.*{message}"):
        mean_matrix(path, **PARCELS | settings)


def test_a_file_cut_short_is_refused(tmp_path):
    path = saved(tracks.as_opendrift(RUN), tmp_path / "cut.nc")
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(InputError, match=r"cut\.nc cannot be read"):
        mean_matrix(path)
