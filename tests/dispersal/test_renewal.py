from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.integrate import quad, trapezoid
from scipy.linalg import expm

from marinepop.biology.durations import (
    ExponentialDuration,
    GammaDuration,
    StepDuration,
    StepThenExponentialDuration,
    WeibullDuration,
)
from marinepop.biology.life_cycle import LifeCycle
from marinepop.dispersal.arrival import arrival_probabilities
from marinepop.dispersal.channel import Channel
from marinepop.dispersal.characteristic import channel_next_generation, characteristic_growth_rate
from marinepop.dispersal.renewal import simulate_renewal
from marinepop.errors import InputError
from marinepop.matrices.perron import spectral_radius

CHANNEL = Channel(
    positions=[0, 3, 5], widths=1, attachment_rates=0.3, diffusion=3, advection=0.5, death_rate=0.2
)
HOME = Channel(positions=[0], widths=1, attachment_rates=0.7, diffusion=1, retained=1)
DURATIONS = [
    ExponentialDuration(0.3),
    GammaDuration(4, 1),
    WeibullDuration(3, 0.2),
    StepDuration(3.33),
    StepThenExponentialDuration(2, 0.5),
]


def test_equation_6_is_equation_5_for_gamma_stages():
    def maturing(shape, rate, death):
        density = stats.gamma(shape, scale=1 / rate).pdf
        return quad(lambda t: np.exp(-death * t) * density(t), 0, np.inf)[0]

    channel = replace(CHANNEL, latent=GammaDuration(2, 1.5), latent_death_rate=0.3)
    cycle = LifeCycle([GammaDuration(3, 0.5), GammaDuration(6.5, 2)], [0.02, 0.07, 0.1], 4)
    active = arrival_probabilities(replace(channel, latent_death_rate=0))
    integrals = maturing(3, 0.5, 0.02) * maturing(6.5, 2, 0.07) * maturing(2, 1.5, 0.3)
    closed = (0.5 / 0.52) ** 3 * (2 / 2.07) ** 6.5 * (1.5 / 1.8) ** 2
    K = channel_next_generation(channel, cycle)
    assert closed * 4 / 0.1 * active == pytest.approx(K, rel=1e-12)
    assert integrals * 4 / 0.1 * active == pytest.approx(K, rel=1e-8)


def test_exponential_stages_reduce_to_the_ode_system_4():
    channel = replace(HOME, death_rate=0.2, latent=ExponentialDuration(0.9), latent_death_rate=0.1)
    cycle = LifeCycle([ExponentialDuration(0.4)], [0.05, 0.15], birth_rate=2)
    A = np.array([[-1, 0, 0, 2], [0.9, -0.9, 0, 0], [0, 0.7, -0.45, 0], [0, 0, 0.4, -0.15]])
    errors = []
    for steps in (200, 400):
        run = simulate_renewal(channel, cycle, [[1], [0.5]], 10, steps, initial_age=3)
        found = np.hstack([run.latent_larvae, run.active_larvae, run.attached[:, :, 0]])
        exact = expm(run.times[:, None, None] * A) @ [0, 0, 1, 0.5]
        errors.append(abs(found - exact).max() / exact.max())
    assert errors[1] < 3e-4
    assert errors[0] / errors[1] == pytest.approx(4, rel=0.1)
    rate = np.linalg.eigvals(A).real.max()
    assert characteristic_growth_rate(channel, cycle) == pytest.approx(rate, abs=1e-12)


@pytest.mark.parametrize("duration", DURATIONS)
@pytest.mark.parametrize("birth_rate", [0.5, 2.5])
def test_the_simulation_grows_at_the_root_of_equation_10(duration, birth_rate):
    cycles = [LifeCycle([duration], [0.05, 0.1], birth_rate * scale) for scale in (1, 0.5, 1.5)]
    run = simulate_renewal(CHANNEL, cycles, [0, 0, 1], duration=400, steps=1600)
    adults = run.attached[:, -1].sum(axis=1)
    simulated = np.log(adults[-1] / adults[-101]) / 25
    assert simulated == pytest.approx(characteristic_growth_rate(CHANNEL, cycles), abs=1e-4)


def test_they_agree_with_latent_and_retained_larvae_too():
    channel = replace(CHANNEL, latent=StepDuration(1.7), latent_death_rate=0.1, retained=0.2)
    cycle = LifeCycle(DURATIONS[1:3], [0.05, 0.02, 0.1], 1.5)
    larvae = simulate_renewal(channel, cycle, [1, 0, 0], 500).active_larvae.sum(axis=1)
    simulated = np.log(larvae[-1] / larvae[-101]) / 25
    assert simulated == pytest.approx(characteristic_growth_rate(channel, cycle), abs=2e-5)


def test_all_generations_together_are_the_geometric_series_of_k():
    cycle = LifeCycle([StepDuration(3.33)], [0.05, 0.1], 0.3)
    K = channel_next_generation(CHANNEL, cycle)
    run = simulate_renewal(CHANNEL, cycle, [1, 0, 0], 400)
    adults = trapezoid(run.attached[:, -1], run.times, axis=0) * 0.1
    expected = np.linalg.solve(np.eye(3) - K, [1, 0, 0]) * np.exp(-0.05 * 3.33)
    assert adults == pytest.approx(expected, rel=2e-4)


def test_an_older_cohort_matures_sooner():
    cycle = LifeCycle([StepDuration(5)], [0, 1e-12], birth_rate=0)
    run = simulate_renewal(HOME, cycle, [1], duration=4, steps=40, initial_age=3)
    assert run.attached[[18, 22], :, 0] == pytest.approx(np.eye(2))


@given(st.sampled_from(DURATIONS), st.floats(0.01, 30), st.floats(0.01, 2), st.floats(0, 3))
def test_growth_rate_and_r0_lie_on_the_same_side(duration, birth_rate, death_rate, advection):
    channel = replace(CHANNEL, advection=advection)
    cycle = LifeCycle([duration], [0.05, death_rate], birth_rate)
    r0 = spectral_radius(channel_next_generation(channel, cycle))
    assert np.sign(characteristic_growth_rate(channel, cycle)) == np.sign(r0 - 1)


def test_without_a_root_the_longest_lasting_stage_sets_the_decline():
    larvae = -CHANNEL.death_rate - CHANNEL.advection**2 / (4 * CHANNEL.diffusion)
    assert characteristic_growth_rate(CHANNEL, LifeCycle([], [5], 1e-3)) == pytest.approx(larvae)
    assert characteristic_growth_rate(CHANNEL, LifeCycle([], [0.1], 0)) == -0.1


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"initial": [1, 0]}, r"initial must have the shape \(3,\), or \(2, 3\)"),
        ({"initial": [1, -1, 0]}, r"initial\[1\] is -1"),
        ({"initial_age": 4}, r"all have left durations\[0\]"),
        ({"steps": 0.5}, "steps must be a whole number"),
        ({"duration": 1e4, "steps": 5}, "Take more steps"),
        ({"life_cycles": [LifeCycle([], [1], 1)]}, "a list of 3"),
    ],
)
def test_a_run_that_cannot_be_made_is_refused(changes, message):
    cycle = LifeCycle([StepDuration(3)], [0.05, 0.1], 5)
    arguments = {"life_cycles": cycle, "initial": [1, 0, 0], "duration": 10}
    with pytest.raises(InputError, match=message):
        simulate_renewal(CHANNEL, **arguments | changes)
