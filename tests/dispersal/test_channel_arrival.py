from dataclasses import replace

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad, simpson

from marinepop.biology.durations import (
    ExponentialDuration,
    GammaDuration,
    StepDuration,
    StepThenExponentialDuration,
    WeibullDuration,
)
from marinepop.dispersal.arrival import arrival_probabilities, discounted_arrival
from marinepop.dispersal.arrival_times import arrival_densities
from marinepop.dispersal.channel import Channel
from marinepop.errors import InputError

UNLIKE = Channel(
    positions=[3, 0, 3.5, 9],
    widths=[2, 0.8, 1.5, 3],
    attachment_rates=[0.4, 0.1, 1.5, 0.05],
    diffusion=2,
    advection=0.7,
    death_rate=0.2,
)


def forward_solution(channel, death_rate=None):
    """The forward equation, not its adjoint, with two unknowns a piece, in 80-digit arithmetic."""
    with mpmath.workdps(80):
        D, v = mpmath.mpf(channel.diffusion), mpmath.mpf(channel.advection)
        death = mpmath.mpf(channel.death_rate if death_rate is None else death_rate) or 1e-40
        edges = [mpmath.mpf(edge) for edge in channel.edges]
        pieces = list(zip([edges[0], *edges], [*edges, edges[-1]], strict=True))
        on = [(a < b) & (channel.left <= a) & (channel.right >= b) for a, b in pieces]
        loss = [death + mpmath.fsum(channel.attachment_rates[covers]) for covers in on]
        roots = [[(v + s * mpmath.sqrt(v**2 + 4 * D * k)) / (2 * D) for s in (-1, 1)] for k in loss]

        def basis(p, m, x):
            return mpmath.exp(roots[p][m] * (x - pieces[p][m]))

        system = mpmath.zeros(2 * len(pieces))
        system[2 * len(edges), 0] = system[2 * len(edges) + 1, 2 * len(edges) + 1] = 1
        for e, x in enumerate(edges):
            for p, sign in ((e, 1), (e + 1, -1)):
                for m in (0, 1):
                    system[2 * e, 2 * p + m] = sign * basis(p, m, x)
                    system[2 * e + 1, 2 * p + m] = sign * roots[p][m] * basis(p, m, x)
        inverse = system**-1
        arrival = np.zeros((len(channel), len(channel)))
        for j, width in enumerate(channel.widths):
            flat = [int(covers[j]) / (k * width) for covers, k in zip(on, loss, strict=True)]
            jumps = [x for e in range(len(edges)) for x in (flat[e + 1] - flat[e], 0)]
            c = inverse * mpmath.matrix([*jumps, 0, 0])
            for p, (a, b) in enumerate(pieces):
                total = flat[p] * (b - a) + sum(
                    c[2 * p + m] * (basis(p, m, b) - basis(p, m, a)) / roots[p][m] for m in (0, 1)
                )
                arrival[:, j] += on[p] * channel.attachment_rates * float(total)
        return arrival


def scales(low, high):
    return st.floats(low, high).map(lambda exponent: 10.0**exponent)


@st.composite
def channels(draw):
    def each(values):
        return draw(st.lists(values, min_size=3, max_size=3))

    return Channel(
        positions=each(st.integers(-300, 300).map(lambda tenths: tenths / 10)),
        widths=each(scales(-3, 2)),
        attachment_rates=each(scales(-4, 3)),
        diffusion=draw(scales(-3, 3)),
        advection=draw(st.sampled_from([0, 1e-7, 0.3, -2, 50])),
        death_rate=draw(st.just(0) | scales(-9, 1)),
    )


@given(channels())
def test_any_channel_is_exact(channel):
    assert arrival_probabilities(channel) == pytest.approx(forward_solution(channel), abs=1e-10)


@pytest.mark.parametrize("gap", [0, 1e-15, -1e-15, 1e-9, -0.8])
def test_edges_that_nearly_coincide_cost_no_digits(gap):
    channel = replace(UNLIKE, positions=np.arange(4) * (0.8 + gap), widths=0.8)
    assert arrival_probabilities(channel) == pytest.approx(forward_solution(channel), abs=1e-13)


def test_tiny_upstream_chances_keep_their_digits():
    channel = replace(UNLIKE, positions=[0, 100, 200, 300])
    exact = forward_solution(channel)
    assert exact.min() < 1e-60
    assert arrival_probabilities(channel) == pytest.approx(exact, rel=1e-10, abs=0)


def test_one_patch_in_still_water_has_a_closed_form():
    channel = Channel(positions=[0], widths=2, attachment_rates=3, diffusion=4, death_rate=1)
    inside, outside = 1, 0.5  # √((α + μ)/D) and √(μ/D)
    expected = 0.75 * (1 - outside / inside / (inside + outside / np.tanh(inside)))
    assert arrival_probabilities(channel)[0, 0] == pytest.approx(expected, abs=1e-14)


def test_without_current_or_death_every_larva_attaches():
    channel = replace(UNLIKE, advection=0, death_rate=0, attachment_rates=[0.4, 0, 1.5, 0])
    arrival = arrival_probabilities(channel)
    assert arrival.sum(axis=0) == pytest.approx(1, abs=1e-13)
    assert not arrival[[1, 3]].any()
    assert not arrival_probabilities(replace(channel, attachment_rates=0)).any()


@pytest.mark.parametrize("discount", [-0.25, -0.250001, -0.22])
def test_a_discount_may_outweigh_death_up_to_the_currents_limit(discount):
    exact = forward_solution(UNLIKE, UNLIKE.death_rate + discount)
    assert discounted_arrival(UNLIKE, discount) == pytest.approx(exact, abs=1e-6)
    assert np.isinf(discounted_arrival(UNLIKE, -0.2 - 0.7**2 / 8 - 1e-9)).all()


def test_retained_larvae_race_attachment_against_death():
    channel = replace(UNLIKE, retained=[1, 0.25, 0, 0], retained_attachment_rates=0.6)
    expected = arrival_probabilities(UNLIKE) * [0, 0.75, 1, 1] + np.diag([0.75, 0.1875, 0, 0])
    assert arrival_probabilities(channel) == pytest.approx(expected, abs=1e-15)


def free_drift(channel, age):
    """The chance of being on patch 1 at an age, from patch 0, if none attached: by Fourier."""
    distance = channel.positions[1] - channel.positions[0] - channel.advection * age
    a, b = channel.widths / (2 * np.pi)

    def spectrum(k):
        return np.sinc(k * a) * np.sinc(k * b) * np.exp(-channel.diffusion * k**2 * age)

    return 2 * b * quad(spectrum, 0, 40, weight="cos", wvar=distance, epsabs=1e-13)[0]


@pytest.mark.parametrize(("diffusion", "advection"), [(2, 0.7), (0.01, 3), (1, 0)])
@pytest.mark.thorough
def test_a_fixed_latent_stage_matches_free_drift_where_attachment_is_rare(diffusion, advection):
    channel = Channel(
        positions=[0, 9],
        widths=[0.8, 2],
        attachment_rates=1e-10,
        diffusion=diffusion,
        advection=advection,
        death_rate=0.5,
        latent=StepDuration(3),
        latent_death_rate=0.1,
    )
    exposure = quad(lambda t: np.exp(-0.5 * t) * free_drift(channel, 3 + t), 0, 60, points=[1])[0]
    found = arrival_probabilities(channel)[1, 0] / 1e-10
    assert found == pytest.approx(np.exp(-0.3) * exposure, rel=1e-8)


@pytest.mark.parametrize(("diffusion", "advection"), [(2, 0.7), (0.01, 3), (1, 0)])
@pytest.mark.thorough
def test_an_exponential_latent_stage_obeys_the_resolvent_identity(diffusion, advection):
    # Where attachment is rare, drifting at rate m and then at rate μ is m (P(μ) - P(m)) / (m - μ).
    rare = replace(UNLIKE, attachment_rates=1e-11, diffusion=diffusion, advection=advection)
    slow, fast = forward_solution(rare, 0.2), forward_solution(rare, 0.5)
    found = arrival_probabilities(replace(rare, latent=ExponentialDuration(0.5)))
    assert found / 1e-11 == pytest.approx(0.5 * (slow - fast) / 0.3 / 1e-11, abs=1e-8)


@pytest.mark.thorough
def test_a_brief_passage_over_a_distant_patch_is_not_missed():
    rare = Channel(
        positions=[0, 370], widths=0.1, attachment_rates=1e-9, diffusion=1e-3, advection=10
    )
    brief, latent = forward_solution(rare, 50), forward_solution(rare, 0.03)
    found = arrival_probabilities(replace(rare, death_rate=50, latent=ExponentialDuration(0.03)))
    assert found == pytest.approx(0.03 * (latent - brief) / 49.97, rel=1e-7, abs=1e-30)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"advection": 0},
        {"advection": -3, "retained": 0.3, "retained_attachment_rates": 2},
        {"latent": StepDuration(2), "latent_death_rate": 0.1},
        {"latent": GammaDuration(0.5, 0.3), "retained": [0, 1, 0.5, 0]},
        {"latent": WeibullDuration(3, 0.2)},
        {"latent": StepThenExponentialDuration(1, 2), "advection": 0},
    ],
)
def test_arrival_times_add_up_to_the_exact_probabilities(changes):
    channel = replace(UNLIKE, **changes)
    roots = np.linspace(0, 10, 801)  # of time, in which the densities are smooth
    weights = 2 * roots * np.exp(-channel.death_rate * roots**2)
    total = simpson(arrival_densities(channel, roots**2).T * weights, x=roots).T
    if channel.latent:
        total *= channel.latent.survival(channel.latent_death_rate)
    assert total == pytest.approx(arrival_probabilities(channel), abs=1e-4)


def test_arrival_times_converge_to_free_drift_at_second_order():
    channel = Channel(positions=[0, 9], widths=1, attachment_rates=1e-9, diffusion=2, advection=1)
    times = [12, 3, 6, 0, 6]
    exact = [free_drift(channel, t) if t else 0 for t in times]
    coarse, fine = (
        abs(arrival_densities(channel, times, resolution)[:, 1, 0] / 1e-9 - exact).max()
        for resolution in (10, 20)
    )
    assert fine < 2e-5
    assert coarse / fine == pytest.approx(4, rel=0.15)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"positions": []}, "positions must list one number or more"),
        ({"positions": [0, 1, np.nan, 3]}, r"positions\[2\] is nan"),
        ({"widths": [1, 0, 1, 1]}, r"widths must be above 0, but widths\[1\] is 0"),
        ({"attachment_rates": [1, 1]}, "attachment_rates must be one number or 4"),
        ({"attachment_rates": [1, 1, 1, -1]}, r"attachment_rates\[3\] is -1"),
        ({"retained": 1.5}, "retained must be a fraction"),
        ({"diffusion": 0}, "diffusion must be a finite number, above 0"),
        ({"advection": [1, 2]}, "advection must be a finite number"),
        ({"latent": 3}, "latent must be a duration"),
    ],
)
def test_an_impossible_channel_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        replace(UNLIKE, **changes)


def test_a_grid_beyond_the_limit_is_refused_before_it_is_built():
    with pytest.raises(InputError, match="Lower the resolution"):
        arrival_densities(replace(UNLIKE, diffusion=1e-9), [1])
