"""Where larvae are when they become active (Harrington and Lewis 2020, equations 7 and 8)."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import expit, logit, ndtr

from marinepop.biology.durations import StageDuration, StepDuration
from marinepop.dispersal.channel import Channel
from marinepop.errors import ConvergenceError
from marinepop.matrices.checks import Array

# Durations beyond these log-odds of having matured are rarer than 1e-11.
_LOG_ODDS = 26.0


def over_latent_stage(
    latent: StageDuration,
    of_age: Callable[[float], Array],
    tolerance: float,
    breaks: ArrayLike = (),
) -> Array:
    """The mean of `of_age`, which may jump at `breaks`, over the age of becoming active."""
    if isinstance(latent, StepDuration):
        return of_age(latent.age)
    from scipy.integrate import quad_vec  # slow to import, and rarely needed

    def weighted(log_odds: float) -> Array:
        remaining = expit(-log_odds)
        return of_age(float(latent.age_at(remaining))) * remaining * expit(log_odds)

    points = np.append([-10, -4, -1, 1, 4, 10], -logit(latent.remaining(breaks)))
    mean, _, info = quad_vec(
        weighted,
        -_LOG_ODDS,
        _LOG_ODDS,
        epsrel=tolerance,
        norm="max",
        points=np.unique(points.round(6)),
        limit=2000 + len(points),
        full_output=True,
    )
    if not info.success:
        raise ConvergenceError(f"The mean over the latent stage {latent} does not converge.")
    return mean


def spread(channel: Channel, age: float) -> float:
    """The standard deviation of a larva's displacement, kept just above 0."""
    return max(np.sqrt(2 * channel.diffusion * age), 1e-12 * channel.widths.min())


def cloud_density(channel: Channel, age: float, positions: Array) -> Array:
    """The solution of equation (7): a row for each position and a column for each patch."""
    near, far = _beyond_edges(channel, age, positions)
    # The mirror image keeps small values out of the difference of two numbers near 1.
    side = np.where(near + far > 0, -1, 1)
    return abs(ndtr(side * near) - ndtr(side * far)) / channel.widths


def cloud_below(channel: Channel, age: float, positions: Array) -> Array:
    """The share of each patch's larvae at smaller positions: the integral of `cloud_density`."""
    near, far = (
        z * ndtr(z) + np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
        for z in _beyond_edges(channel, age, positions)
    )
    return (near - far) * spread(channel, age) / channel.widths


def _beyond_edges(channel: Channel, age: float, positions: Array) -> tuple[Array, Array]:
    origins = positions[:, None] - channel.advection * age
    deviation = spread(channel, age)
    return (origins - channel.left) / deviation, (origins - channel.right) / deviation
