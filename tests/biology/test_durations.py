import math

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad

from marinepop.biology.durations import (
    ExponentialDuration,
    GammaDuration,
    StepDuration,
    StepThenExponentialDuration,
    WeibullDuration,
)
from marinepop.biology.life_cycle import LifeCycle
from marinepop.errors import InputError

PEERS = [
    (ExponentialDuration(0.2), stats.expon(scale=5)),
    (GammaDuration(3.5, 0.4), stats.gamma(3.5, scale=2.5)),
    (GammaDuration(0.6, 0.4), stats.gamma(0.6, scale=2.5)),
    (WeibullDuration(4, 0.1), stats.weibull_min(4, scale=10)),
    (WeibullDuration(0.7, 0.1), stats.weibull_min(0.7, scale=10)),
    (StepThenExponentialDuration(6, 0.25), stats.expon(loc=6, scale=4)),
]


@pytest.mark.parametrize(("duration", "peer"), PEERS)
def test_durations_agree_with_scipy(duration, peer):
    ages, shares = np.array([-1, 0, 0.3, 6, 11, 40]), np.array([1e-12, 0.1, 0.5, 0.99])
    assert duration.remaining(ages) == pytest.approx(peer.sf(ages), rel=1e-12)
    assert duration.age_at(shares) == pytest.approx(peer.isf(shares), rel=1e-10)
    expected = quad(lambda share: np.exp(-0.3 * peer.isf(share)), 0, 1, epsabs=1e-12)[0]
    assert duration.survival(0.3) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("rate", [-0.8, -0.1, 0, 0.1, 2])
def test_weibull_of_shape_two_has_a_closed_form_at_rates_of_either_sign(rate):
    z = rate / 0.1 / 2
    expected = 1 - math.sqrt(math.pi) * z * math.exp(z * z) * math.erfc(z)
    assert WeibullDuration(2, 0.1).survival(rate) == pytest.approx(expected, rel=1e-9)


def test_gamma_spans_the_exponential_and_the_step():
    assert GammaDuration(1, 0.2).survival(0.1) == pytest.approx(2 / 3)
    assert GammaDuration(1e7, 1e6).survival(0.1) == pytest.approx(StepDuration(10).survival(0.1))


@pytest.mark.parametrize(
    "duration", [ExponentialDuration(0.2), GammaDuration(2, 0.2), WeibullDuration(0.5, 9)]
)
def test_survival_diverges_where_the_discount_outgrows_the_tail(duration):
    assert duration.survival(-0.2) == math.inf


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: GammaDuration(0, 1), "shape must be a finite number, above 0, but is 0"),
        (lambda: StepDuration("ten"), "age must be .* but is 'ten'"),
        (lambda: WeibullDuration(2, math.nan), "rate must be"),
        (lambda: LifeCycle([StepDuration(1)], [0.1], 1), "death_rates needs 2 entries"),
        (lambda: LifeCycle([10], [0.1, 0.1], 1), r"durations\[0\] must be a duration"),
        (lambda: LifeCycle([], [0], 1), r"death_rates\[0\] must be .* above 0"),
        (lambda: LifeCycle([], 0.1, 1), "death_rates must be a list"),
    ],
)
def test_impossible_stages_are_refused(build, message):
    with pytest.raises(InputError, match=message):
        build()
