import numpy as np
import pytest

from marinepop.errors import ConvergenceError, InputError
from marinepop.seasonal import power, stocking, thresholds
from marinepop.seasonal.constant import constant_thresholds
from marinepop.seasonal.life_cycle import LifeCycle, YearlyRates
from marinepop.seasonal.site import Site
from marinepop.seasonal.thresholds import site_thresholds

NS = Site([6.7, -6.0, -2.3], [30.8, 0.4, -0.1])


def assert_agree(answer, exponent, r0, critical_stocking):
    assert answer.floquet_exponent == pytest.approx(exponent, abs=1e-6)
    assert answer.r0 == pytest.approx(r0, rel=1e-4, abs=0)
    assert answer.critical_stocking == pytest.approx(critical_stocking, rel=1e-4)


def wild_sites(count, seed=0):
    """From freezing to tropical, fresh to salty, and nearly empty to overstocked."""
    random = np.random.default_rng(seed)
    temperature = random.uniform([-2, -8, -8], [25, 8, 8], (count, 3))
    salinity = random.uniform([15, -5, -5], [40, 5, 5], (count, 3))
    return Site(temperature, salinity, 10 ** random.uniform(3, 8, count))


# From independent solutions of the corrected equations.
@pytest.mark.parametrize(
    ("site", "expected"),
    [
        (Site([13.0, -1.5, -2.4], 31), (0.030504, 2.88528, 60_510)),
        (Site([8.3, -0.8, -0.7], 31.7), (0.013107, 2.02962, 122_359)),
        (NS, (0.006312, 1.48574, 228_762)),
        (Site(10, 31, attachment_rate=2.4e-9), (0.020948, 2.53637, 78_257)),
    ],
    ids=["IM3", "BCB", "NS", "constant"],
)
def test_reference_values(site, expected):
    assert_agree(site_thresholds(site), *expected)


def test_no_stocking_sustains_lice_in_the_fresh_water_of_newfoundland():
    answer = site_thresholds(Site([6.0, -4.8, -2.5], 20))
    assert answer.floquet_exponent == pytest.approx(-0.032618, abs=1e-6)
    assert answer.r0 == pytest.approx(0.00619, abs=5e-6)
    assert answer.critical_stocking == np.inf


def test_constant_water_gives_the_closed_form():
    temperature = np.array([-2, 0, 1.5, 5, 10, 20, 40])[:, None, None, None] * [1, 0, 0]
    salinity = np.array([0, 12, 22, 26, 31, 45])[:, None, None] * [1, 0, 0]
    site = Site(temperature, salinity, fish=[0, 5e5, 2e9])
    assert_agree(site_thresholds(site), *vars(constant_thresholds(site)).values())


def test_the_closed_form_gives_its_reference_values():
    assert_agree(constant_thresholds(Site(10, 31, 506_737, 2.4e-9)), 0.020948, 2.53637, 78_257)
    warm = constant_thresholds(Site([13.0, -1.5, -2.4], 31, attachment_rate=2.4e-9))
    assert warm.critical_stocking == pytest.approx(51_553, abs=1)


def test_halving_the_step_quarters_the_error():
    def number(steps_per_day):
        sites = NS.flat()
        rates = YearlyRates.of(sites, 365 * steps_per_day)
        loop = LifeCycle.of(rates).loop(sites.attachment)
        return power.generation_growth(loop, np.ones_like(rates.fecundity), np.array([1e-11]))[0]

    errors = np.array([number(steps) for steps in (1, 2, 4, 8)]) - number(128)
    assert np.log2(errors[0] / errors[-1]) / 3 == pytest.approx(2, abs=0.2)


def test_the_stated_accuracy_holds_at_wild_sites():
    sites = wild_sites(24)
    assert_agree(site_thresholds(sites), *vars(site_thresholds(sites, tolerance=1e-5)).values())


def test_the_three_thresholds_agree():
    sites = wild_sites(24, seed=1)
    answer = site_thresholds(sites)
    grows = answer.floquet_exponent > 0
    assert 0 < grows.sum() < len(grows)
    assert ((answer.r0 > 1) == grows).all()
    assert ((sites.fish > answer.critical_stocking) == grows).all()
    some = np.isfinite(answer.critical_stocking)
    poised = Site(sites.temperature[some], sites.salinity[some], answer.critical_stocking[some])
    balance = site_thresholds(poised)
    assert balance.r0 == pytest.approx(1, rel=1e-4)
    # The stocking's own error of 1e-4 acts once a generation, which takes ten days or more.
    assert balance.floquet_exponent == pytest.approx(0, abs=1e-5)


def test_a_site_gives_the_same_bytes_in_any_batch():
    sites = wild_sites(40, seed=2)
    together = vars(site_thresholds(sites))
    for rows in [0, 17, [39, 3, 20], range(5, 25)]:
        for name, values in vars(site_thresholds(sites.take(rows))).items():
            assert values.tobytes() == together[name][np.asarray(rows)].tobytes()


@pytest.mark.parametrize(
    "site", [Site([-1, 0.5, 0.5], 31), Site(0, 31), Site([10, 3, 0], [2, 1, 3])]
)
def test_where_nothing_is_laid_the_adults_just_die(site):
    mortality = site.rates.parasite_mortality(site.salinity_on(np.arange(0, 365, 0.01))).mean()
    assert_agree(site_thresholds(site), -mortality, 0, np.inf)


def test_the_calendar_does_not_matter():
    turned = Site([6.7, 2.3, -6.0], [30.8, 0.1, 0.4])  # a quarter of a year on
    assert_agree(site_thresholds(turned), *vars(site_thresholds(NS)).values())


def test_results_take_the_shape_of_the_sites():
    assert np.shape(site_thresholds(NS).r0) == ()
    assert site_thresholds(Site(np.empty((0, 3)), 31)).r0.shape == (0,)
    answer = site_thresholds(Site([[[8, 1, 0]], [[9, 1, 0]]], 31, fish=[1e5, 2e5, 3e5]))
    assert answer.r0_adult_to_adult.shape == (2, 3)
    assert (np.diff(answer.r0, axis=0) > 0).all() and (np.diff(answer.r0, axis=1) > 0).all()


@pytest.mark.parametrize(
    ("module", "limit", "value", "message"),
    [
        (power, "MOST_YEARS", 0, "Floquet exponent did not settle"),
        (power, "MOST_GENERATIONS", 2, "R0 did not settle"),
        (stocking, "MOST_TRIES", 0, "critical stocking was not found"),
        (thresholds, "STEPS_PER_YEAR", (32, 64), r"temperature \[6.7, -6.0, -2.3\].*did not reach"),
    ],
)
def test_an_iteration_that_stops_short_says_so(monkeypatch, module, limit, value, message):
    monkeypatch.setattr(module, limit, value)
    with pytest.raises(ConvergenceError, match=message):
        site_thresholds(NS)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([9, 1], 31), r"temperature has shape \(2,\)"),
        (([9, np.nan, 0], 31), r"temperature\[1\] is nan"),
        ((9, "salty"), "salinity must be a number"),
        ((9, 31, [1e5, -1]), r"fish\[1\] is -1"),
        ((np.ones((2, 3)), 31, [1, 2, 3]), r"temperature \(2,\).*fish \(3,\)"),
        ((283, 31), "in °C"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        site_thresholds(Site(*arguments))


def test_a_new_year_with_larvae_but_no_new_adults_is_not_taken_for_convergence():
    site = Site([-1.55, 5.01, 6.6], [34.23, 0.69, 3.26], fish=4e6)
    assert_agree(site_thresholds(site), *vars(site_thresholds(site, tolerance=1e-6)).values())
