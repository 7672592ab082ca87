import numpy as np
import pyproj
import pytest
from scipy import stats

from marinepop.dispersal import kernel_density as module
from marinepop.dispersal.connectivity import DailyConnectivity
from marinepop.dispersal.kernel_density import kernel_density
from marinepop.dispersal.projection import LocalProjection
from marinepop.errors import InputError

PLACES = np.array([[0, 0], [1, 1], [-2, 0.5], [0, 3]])


def test_a_gaussian_cloud_has_its_known_density_widened_by_the_kernel():
    cloud = np.random.default_rng(1).normal(scale=2, size=(400_000, 2))
    expected = stats.multivariate_normal(cov=(2**2 + 0.5**2) * np.eye(2)).pdf(PLACES)
    assert kernel_density(cloud, PLACES, 0.5, 1 / len(cloud)) == pytest.approx(expected, rel=0.02)


def test_weighted_estimate_agrees_with_scipy():
    random = np.random.default_rng(2)
    cloud, weights = random.normal(size=(500, 2)), random.uniform(0, 5, 500)
    # scipy shapes its kernel like the cloud, so the cloud is made round first.
    cloud = cloud @ np.linalg.inv(np.linalg.cholesky(np.cov(cloud.T, aweights=weights))).T
    peer = stats.gaussian_kde(cloud.T, bw_method=0.4, weights=weights)
    expected = peer(PLACES.T) * weights.sum()
    assert kernel_density(cloud, PLACES, 0.4, weights) == pytest.approx(expected, rel=1e-10)


def test_the_size_of_a_chunk_changes_nothing(monkeypatch):
    random = np.random.default_rng(3)
    cloud, weights = random.normal(size=(300, 2)), random.uniform(size=300)
    whole = kernel_density(cloud, PLACES, 1, weights)
    monkeypatch.setattr(module, "_PAIRS_AT_ONCE", 29)
    assert kernel_density(cloud, PLACES, 1, weights) == pytest.approx(whole, rel=1e-12)


def test_no_points_have_no_density():
    assert kernel_density(np.empty((0, 2)), PLACES, 1).tolist() == [0, 0, 0, 0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[0, np.nan]], PLACES, 1), r"points\[0\]"),
        (([0, 1, 2], PLACES, 1), "points must have two columns"),
        (([[0, 0]], PLACES, 0), "bandwidth"),
        (([[0, 0], [1, 1]], PLACES, 1, [1, -1]), r"weights\[1\]"),
        (([[0, 0]], PLACES, 1, [1, 1]), "weights must be one number or 1"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        kernel_density(*arguments)


def test_daily_matrices_are_to_row_from_column_and_add_up():
    daily = DailyConnectivity(np.array([[0.0, 0], [50, 0]]), bandwidth=1)
    for _ in range(2):
        daily.add(
            np.array([[50.0, 0], [0, 0]]), np.array([3.0, 5]), np.array([0, 0]), np.array([7, 9])
        )
    assert 2 * np.pi * daily.matrix(7) == pytest.approx(np.array([[0, 0], [6, 0]]))
    assert 2 * np.pi * daily.matrix(9) == pytest.approx(np.array([[10, 0], [0, 0]]))
    assert not daily.matrix(8).any()


@pytest.mark.parametrize(("longitude", "latitude"), [(-126.5, 50.7), (25, 71), (179.9, -45)])
def test_projected_distances_are_geodesic_ones(longitude, latitude):
    east, north, _ = pyproj.Geod(ellps="WGS84").fwd(longitude, latitude, 60, 40_000)
    ends = LocalProjection([longitude, east], [latitude, north]).to_km(
        [longitude, east], [latitude, north]
    )
    assert np.hypot(*(ends[1] - ends[0])) == pytest.approx(40, rel=1e-4)


def test_places_too_far_apart_for_one_plane_are_refused():
    with pytest.raises(InputError, match="split the network"):
        LocalProjection([-126, 5], [50, 60])
