from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import simpson, solve_ivp

from marinepop.biology.durations import StepDuration
from marinepop.dispersal.arrival import arrival_probabilities
from marinepop.dispersal.cells import Cells
from marinepop.dispersal.channel import Channel

CHANNEL = Channel(
    positions=[0, 4], widths=[1, 2], attachment_rates=[0.5, 0.2], diffusion=2, advection=0.5
)


def waves(x):
    return 0.5 + 0.4 * np.sin(x / 2), 2 + 1.2 * np.cos(x / 3)


def attached_anywhere(death_rate):
    """By source, from the backward equation D w'' + v w' - k w = -α, swept from both far ends."""

    def rate(x):
        return CHANNEL.attachment_rates @ ((CHANNEL.left < x) & (x < CHANNEL.right))

    def riccati(x, state):  # w' = slope w + offset
        (slope, offset), (v, D) = state, waves(x)
        fading = slope + v / D
        return [(death_rate + rate(x)) / D - fading * slope, -rate(x) / D - fading * offset]

    sweeps = [
        solve_ivp(riccati, ends, [0, 0], rtol=1e-8, atol=1e-10, max_step=0.5, dense_output=True).sol
        for ends in ((-40, 6), (45, -1))
    ]
    means = []
    for x in np.linspace(CHANNEL.left, CHANNEL.right, 21).T:
        (slope, offset), (other_slope, other_offset) = (sweep(x) for sweep in sweeps)
        means.append(simpson((other_offset - offset) / (slope - other_slope), x=x) / np.ptp(x))
    return means


def test_a_varying_flow_gives_what_the_backward_equation_does():
    cells = Cells(CHANNEL, duration=100, resolution=10, flow=waves)
    arrival = cells.probabilities(0.2)
    assert arrival.sum(axis=0) == pytest.approx(attached_anywhere(0.2), rel=1e-3)
    assert abs(arrival / arrival_probabilities(replace(CHANNEL, death_rate=0.2)) - 1).max() > 0.1

    roots = np.linspace(0, 10, 401)
    weights = 2 * roots * np.exp(-0.2 * roots**2)
    assert pytest.approx(arrival, 1e-4) == simpson(cells.densities(roots**2).T * weights, x=roots).T


@pytest.mark.parametrize("latent", [None, StepDuration(3)])
def test_a_flow_that_does_not_vary_gives_the_exact_probabilities(latent):
    channel = replace(CHANNEL, latent=latent, death_rate=0.2)
    cells = Cells(channel, 100, 6, lambda x: (np.full_like(x, 0.5), np.full_like(x, 2)))
    assert cells.probabilities(0.2) == pytest.approx(arrival_probabilities(channel), rel=3e-3)
