import numpy as np
import pytest
import shapely

from marinepop.dispersal.random_walk import Water, daily_positions
from marinepop.errors import InputError

CHART = shapely.box(-30, -30, 30, 30)
ROCK = shapely.box(28, 28, 29, 29)


def walk(land, count, diffusivity, days, chart=CHART, seed=1):
    water = Water.around(land, chart, 0.5)
    starts = water.nearest(np.zeros((1, 2))).repeat(count)
    return daily_positions(water, starts, diffusivity, days, seed)


def test_open_water_spreads_as_the_diffusion_equation_says():
    tracks = walk(ROCK, 20_000, diffusivity=2, days=4)
    squared = ((tracks - tracks[:, :1]) ** 2).sum(axis=2).mean(axis=0)
    assert squared == pytest.approx(4 * 2 * np.arange(5), rel=0.03)


def test_no_particle_crosses_a_spit_thinner_than_a_step():
    x = walk(shapely.box(1.0, -40, 1.01, 40), 2000, diffusivity=2, days=4)[..., 0]
    assert 0.5 < np.nanmax(x) < 1


def test_a_closed_basin_becomes_evenly_mixed():
    basin = shapely.union(shapely.box(-2, -1, 2, 1), shapely.box(2, 0, 6, 0.5))
    x = walk(shapely.box(-40, -40, 40, 40) - basin, 10_000, diffusivity=20, days=4)[:, -1, 0]
    assert np.mean(x > 2) == pytest.approx(2 / 10, abs=0.015)


def test_particles_that_leave_the_chart_never_return():
    gone = np.isnan(walk(ROCK, 500, 1, 5, chart=shapely.box(-3, -3, 3, 3))[..., 0])
    assert 0 < gone[:, 1].sum() < gone[:, -1].sum()
    assert (np.diff(gone.astype(int)) >= 0).all()


def test_the_seed_decides_the_walk():
    first, again, other = (walk(ROCK, 50, 1, 2, seed=seed) for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


def test_a_lattice_too_fine_to_hold_is_refused():
    with pytest.raises(InputError, match="spacing"):
        Water.around(ROCK, CHART, 1e-4)
