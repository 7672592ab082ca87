"""The bootstrap against records simulated with known coefficients and errors."""

import numpy as np
import pytest
from scipy.signal import lfilter

from marinepop.answers.site.bootstrap import Record, TooFewRecords, coefficient_errors

TRUTH = np.array([9.0, -2.0, -3.0])


def waves(day):
    angle = 2 * np.pi * day / 365
    return np.column_stack([np.ones_like(angle), np.sin(angle), np.cos(angle)])


def anomalies(random, days, memory):
    """Daily anomalies of unit variance, with this e-folding time in days."""
    kept = np.exp(-1 / memory)
    shocks = random.standard_normal(days + 2000)
    return lfilter([np.sqrt(1 - kept**2)], [1, -kept], shocks)[-days:]


def record(errors, every=1, seasonal=True):
    elapsed = np.arange(errors.size, dtype=float)[::every]
    values = waves(elapsed) @ TRUTH + errors[::every]
    return Record(elapsed, elapsed % 365, values, np.ones_like(values), seasonal)


def fitted(observed):
    return np.linalg.lstsq(waves(observed.day), observed.values)[0]


@pytest.mark.parametrize(
    ("years", "every", "memory"), [(1, 1, 30), (3, 1, 60), (5, 30, 90), (4, 7, 0.1)]
)
def test_95_percent_intervals_cover_the_truth_about_that_often(years, every, memory):
    random = np.random.default_rng(0)
    covered = []
    for trial in range(150):
        errors = anomalies(random, 365 * years, memory) + 0.3 * random.standard_normal(365 * years)
        observed = record(errors, every)
        replicates = fitted(observed) - coefficient_errors({"t": observed}, 200, trial)["t"]
        low, high = np.quantile(replicates, [0.025, 0.975], axis=0)
        covered.append((low < TRUTH) & (high > TRUTH))
    assert np.mean(covered, axis=0).min() > 0.88
    assert np.mean(covered) < 0.99


def test_the_spread_is_that_of_the_known_errors_and_far_above_independent_ones():
    days, memory = 365 * 40, 45
    observed = record(anomalies(np.random.default_rng(1), days, memory))
    spread = coefficient_errors({"t": observed}, 2000, 0)["t"][:, 0].std()
    assert spread == pytest.approx(np.sqrt(2 * memory / days), rel=0.25)
    assert spread > 5 / np.sqrt(days)


def test_two_variables_keep_the_correlation_of_their_anomalies():
    random = np.random.default_rng(2)
    shared, own = (anomalies(random, 365 * 30, 30) for _ in range(2))
    records = {"t": record(shared), "s": record(-0.8 * shared + 0.6 * own)}
    errors = coefficient_errors(records, 2000, 0)
    assert np.corrcoef(errors["t"][:, 0], errors["s"][:, 0])[0, 1] == pytest.approx(-0.8, abs=0.12)


def test_the_seed_decides_the_replicates():
    records = {"t": record(anomalies(np.random.default_rng(3), 730, 30))}
    first, again, other = (coefficient_errors(records, 20, seed)["t"] for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


def test_a_constant_fit_has_errors_in_its_mean_only():
    observed = record(anomalies(np.random.default_rng(4), 730, 30), seasonal=False)
    spread = coefficient_errors({"s": observed}, 50, 0)["s"].std(axis=0)
    assert spread[0] > 0
    assert spread[1:] == pytest.approx(0, abs=1e-12)


def test_records_on_the_curve_have_no_errors():
    assert not coefficient_errors({"t": record(np.zeros(730))}, 10, 0)["t"].any()


def test_five_records_are_too_few():
    with pytest.raises(TooFewRecords, match="only 5 half-months"):
        coefficient_errors({"t": record(np.ones(365), every=73)}, 10, 0)
