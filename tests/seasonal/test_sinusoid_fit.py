import numpy as np
import pytest
from scipy.optimize import curve_fit

from marinepop.errors import InputError
from marinepop.seasonal.sinusoid import SALINITY_R_SQUARED, fit_sinusoid, sinusoid

MID_MONTHS = (np.arange(12) + 0.5) * 365 / 12
SUMMER_HEAVY = np.concatenate([np.arange(5.0, 365, 15), np.linspace(182, 242, 600)])


def test_even_records_give_ordinary_least_squares():
    values = sinusoid([9, -3, -2], MID_MONTHS) + np.random.default_rng(1).normal(size=12)

    def curve(day, a, b, c):
        return a + b * np.sin(2 * np.pi * day / 365) + c * np.cos(2 * np.pi * day / 365)

    coefficients, covariance = curve_fit(curve, MID_MONTHS, values)
    fit = fit_sinusoid(MID_MONTHS, values)
    np.testing.assert_allclose(fit.coefficients, coefficients, rtol=1e-6)
    np.testing.assert_allclose(fit.standard_errors, np.sqrt(np.diag(covariance)), rtol=1e-5)
    correlation = np.corrcoef(values, curve(MID_MONTHS, *coefficients))[0, 1]
    assert fit.r_squared == pytest.approx(correlation**2)


def test_a_well_sampled_season_does_not_pull_the_fit():
    # A second harmonic is orthogonal to the first over the whole year, but not over one season.
    values = sinusoid([9, -3, -2], SUMMER_HEAVY) + 2 * np.sin(4 * np.pi * SUMMER_HEAVY / 365)
    unweighted = np.linalg.lstsq(sinusoid(np.eye(3), SUMMER_HEAVY).T, values)[0]
    assert np.abs(unweighted - [9, -3, -2]).max() > 1
    np.testing.assert_allclose(
        fit_sinusoid(SUMMER_HEAVY, values).coefficients, [9, -3, -2], atol=0.1
    )


def test_standard_errors_match_the_spread_of_repeated_uneven_surveys():
    noise = np.random.default_rng(2).normal(size=(600, SUMMER_HEAVY.size))
    fits = [fit_sinusoid(SUMMER_HEAVY, one) for one in noise]
    spread = np.std([fit.coefficients for fit in fits], axis=0)
    stated = np.mean([fit.standard_errors for fit in fits], axis=0)
    np.testing.assert_allclose(stated, spread, rtol=0.1)


@pytest.mark.parametrize("r_squared", [0.019, 0.021])
def test_salinity_is_constant_unless_the_seasons_explain_two_percent(r_squared):
    amplitude = np.sqrt(2 * r_squared / (1 - r_squared))
    values = sinusoid([30, amplitude, 0], MID_MONTHS) + (-1) ** np.arange(12)
    fit = fit_sinusoid(MID_MONTHS, values, constant_up_to=SALINITY_R_SQUARED)
    assert fit.r_squared == pytest.approx(r_squared)
    np.testing.assert_allclose(
        fit.coefficients, [30, amplitude * (r_squared > 0.02), 0], atol=1e-12
    )


def test_eight_months_are_enough_and_seven_are_not():
    values = sinusoid([9, -3, -2], MID_MONTHS)
    np.testing.assert_allclose(fit_sinusoid(MID_MONTHS[:8], values[:8]).coefficients, [9, -3, -2])
    with pytest.raises(InputError, match="too little of the year"):
        fit_sinusoid(MID_MONTHS[:7], values[:7])


def test_a_missing_value_is_named():
    with pytest.raises(InputError, match=r"values\[2\] is nan"):
        fit_sinusoid(MID_MONTHS, np.where(np.arange(12) == 2, np.nan, 9))
