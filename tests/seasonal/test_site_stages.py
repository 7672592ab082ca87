from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from marinepop.errors import InputError
from marinepop.seasonal.site import Site
from marinepop.seasonal.stages import simulate_site, stage_structure
from marinepop.seasonal.thresholds import site_thresholds
from marinepop.seasonal.windows import treatment_window

BCB = Site([8.3, -0.8, -0.7], 31.7)
NS = Site([6.7, -6.0, -2.3], [30.8, 0.4, -0.1])
STAGES = ("nauplii", "copepodids", "chalimi", "adults")


def test_the_stage_structure_at_bcb_gives_its_reference_values():
    year = stage_structure(BCB)
    share, larvae = year.chalimi / year.parasites, year.larvae / year.parasites
    assert (share.min(), share.max()) == pytest.approx((0.620, 0.665), abs=6e-4)
    assert (larvae.min(), larvae.max()) == pytest.approx((39.8, 49.5), abs=0.06)


def test_every_stage_grows_by_the_floquet_multiplier():
    year, multiplier = stage_structure(NS), np.exp(365 * site_thresholds(NS).floquet_exponent)
    assert year.adults[0] == pytest.approx(1)
    for stage in STAGES:
        assert getattr(year, stage)[-1] / getattr(year, stage)[0] == pytest.approx(multiplier, 4e-4)


def test_any_start_settles_into_the_stage_structure():
    year, lice = stage_structure(NS), simulate_site(NS, 5 * 365, adults=0, copepodids=7)
    for stage in STAGES:
        last_year = getattr(lice, stage)[-366:] / lice.adults[-366]
        assert last_year == pytest.approx(getattr(year, stage), rel=1e-3, abs=1e-6)


def test_the_change_in_parasites_is_their_derivative():
    year = stage_structure(BCB)
    assert year.parasite_change[1:-1] == pytest.approx(np.gradient(year.parasites)[1:-1], rel=1e-3)


def test_no_stage_goes_negative_in_a_freezing_winter():
    lice = simulate_site(Site([4, -6, -2], 31), 800, start_day=200)
    assert lice.day[[0, -1]].tolist() == [200, 1000]
    assert lice.nauplii.min() == 0
    assert all(getattr(lice, stage).min() >= 0 for stage in STAGES)


def test_the_critical_stocking_divides_growth_from_decline():
    fish = site_thresholds(BCB).critical_stocking + np.array([-100, 0, 100])
    adults = simulate_site(replace(BCB, fish=fish), 6 * 365).adults
    less, level, more = np.log(adults[:, -1] / adults[:, -366])
    assert less < 0 < more
    assert abs(level) < more / 10


def test_histories_broadcast_and_add_up():
    lice = simulate_site(NS, 90, adults=[2, 0, 2], copepodids=[0, 50, 50])
    assert lice.chalimi[0] + lice.chalimi[1] == pytest.approx(lice.chalimi[2])


@pytest.mark.parametrize(
    ("arguments", "message"), [((0,), "days is 0"), ((1.5,), "days is 1.5"), ((9, -1), "adults is")]
)
def test_a_bad_simulation_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        simulate_site(NS, *arguments)


def test_constant_windows_are_equations_3_and_4_and_close_at_17_93_degrees():
    window = treatment_window(Site(np.outer([1, 12, 17.92, 17.94], [1, 0, 0]), 31), days=100)
    opens, closes = window.opens[:, 0], window.closes[:, 0]
    assert opens[:2] == pytest.approx([33.5, 10 + np.exp(1.22 - 1.38 * np.log(1.2))])
    assert closes[:2] == pytest.approx([46.1, 4551 / 13.94**2], rel=2e-3)
    assert (opens < closes).tolist() == [True, True, True, False]


@pytest.mark.parametrize("first", [0, 140.3, 250, 355, 800])
def test_seasonal_windows_agree_with_quadrature(first):
    def duration(development):
        def done(days):
            rate = lambda day: development(NS.temperature_on(day)[0])  # noqa: E731
            return quad(rate, first, first + days, epsabs=1e-7, epsrel=0)[0] - 1

        return brentq(done, 1, 50, xtol=1e-6)

    opens, closes = treatment_window(NS, first, copepodid_days=7)
    assert opens == pytest.approx(7 + duration(NS.rates.nauplius_development), abs=1e-3)
    assert closes == pytest.approx(duration(NS.rates.chalimus_development), abs=1e-3)
