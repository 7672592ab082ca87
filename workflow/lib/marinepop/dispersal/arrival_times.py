"""When larvae arrive: equations (8) and (9) of Harrington and Lewis (2020), solved in time.

Finite volumes in space and LSODA in time. This shares no method with the exact probabilities, so
each checks the other.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import LSODA
from scipy.special import exprel

from marinepop.biology.durations import check_number
from marinepop.dispersal.channel import Channel
from marinepop.dispersal.latent import cloud_below, over_latent_stage
from marinepop.errors import ConvergenceError, InputError
from marinepop.matrices.checks import Array, non_negative_array

MOST_UNKNOWNS = 2_000_000
_TIMES_AT_ONCE = 64


def arrival_densities(channel: Channel, times: ArrayLike, resolution: float = 20) -> Array:
    """f_ij(t): the density of arrival on patch i from patch j, t after becoming active.

    The axes are time, destination and source. As in the paper, deaths are left out: the arrival
    probability is ∫ exp(-death_rate t) f_ij(t) dt, times the survival of the latent stage.

    `resolution` is the number of cells in the shortest of a patch's width, D/v and √(D/α). The
    error falls with its square, and is about 1e-4 of the total at 20.

    >>> channel = Channel(
    ...     positions=[0, 15], widths=0.8, attachment_rates=0.1, diffusion=5, advection=1
    ... )
    >>> arrival_densities(channel, [5, 10, 20])[:, 1, 0].round(4)
    array([0.0016, 0.0026, 0.0018])
    """
    check_number(resolution, "resolution")
    times, order = np.unique(non_negative_array(times, "times").ravel(), return_inverse=True)
    densities = np.zeros((len(times), len(channel), len(channel)))
    if times.size:
        faces = _faces(channel, times[-1], resolution)
        densities += _from_channel(channel, faces, times) * (1 - channel.retained)
    own = np.arange(len(channel))
    rates = channel.home_rates
    densities[:, own, own] += channel.retained * rates * np.exp(-np.outer(times, rates))
    return densities[order]


def _faces(channel: Channel, duration: float, resolution: float) -> Array:
    """Even cells among the patches, and growing ones out to where no larva returns from."""
    D, edges = channel.diffusion, channel.edges
    steepness = max(
        1 / channel.widths.min(),
        abs(channel.advection) / D,
        np.sqrt(channel.attachment_rates.max() / D),
    )
    cells = np.ceil((edges[-1] - edges[0]) * steepness * resolution)
    if cells * len(channel) > MOST_UNKNOWNS:
        raise InputError(
            f"Arrival times in this channel need {cells:.3g} cells for each of {len(channel)} "
            f"patches, and the limit is {MOST_UNKNOWNS:,} in all. Lower the resolution."
        )
    among, size = np.linspace(edges[0], edges[-1], int(cells) + 1, retstep=True)
    duration += float(channel.latent.age_at(1e-11)) if channel.latent else 0
    reach = 8 * np.sqrt(2 * D * duration) + size
    if speed := abs(channel.advection):
        reach = min(reach + speed * duration, 30 * D / speed)
    growth = 1 + 0.25 / resolution
    count = np.ceil(np.log1p(reach / size * (growth - 1)) / np.log(growth))
    outward = size * np.cumsum(growth ** np.arange(count))
    return np.concatenate([edges[0] - outward[::-1], among, edges[-1] + outward])


def _from_channel(channel: Channel, faces: Array, times: Array) -> Array:
    sizes = np.diff(faces)
    overlap = np.diff(faces[:, None].clip(channel.left, channel.right), axis=0)
    attaching = overlap / sizes[:, None] * channel.attachment_rates
    start = overlap / channel.widths
    if channel.latent:
        below = over_latent_stage(
            channel.latent, lambda age: cloud_below(channel, age, faces), tolerance=1e-7
        )
        start = np.diff(below, axis=0).clip(min=0)

    # Scharfetter and Gummel's flux keeps the larvae in every cell positive at any speed.
    distances = (sizes[1:] + sizes[:-1]) / 2
    peclet = channel.advection * distances / channel.diffusion
    forth = channel.diffusion / distances / exprel(-peclet) / sizes[:-1]
    back = channel.diffusion / distances / exprel(peclet) / sizes[1:]
    absorbed = attaching.sum(axis=1)

    def change(_: float, state: Array) -> Array:
        larvae = state.reshape(len(channel), -1)
        flux = forth * larvae[:, :-1] - back * larvae[:, 1:]
        rates = -absorbed * larvae
        rates[:, :-1] -= flux
        rates[:, 1:] += flux
        return rates.ravel()

    densities = np.tile(attaching.T @ start, (len(times), 1, 1))
    done = int(times[0] == 0)
    solver = LSODA(change, 0, start.T.ravel(), times[-1], rtol=1e-6, atol=1e-11, lband=1, uband=1)
    while done < len(times):
        if times[done] > solver.t and (failure := solver.step()):
            raise ConvergenceError(f"The arrival times could not be followed: {failure}")
        passed = min(int(np.searchsorted(times, solver.t, side="right")), done + _TIMES_AT_ONCE)
        if passed > done:
            larvae = solver.dense_output()(times[done:passed]).reshape(len(channel), len(sizes), -1)
            densities[done:passed] = (attaching.T @ larvae).T
            done = passed
    return densities.clip(min=0)
