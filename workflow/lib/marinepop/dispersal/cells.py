"""Equations (7) and (8) of Harrington and Lewis (2020) on finite volumes.

This shares no method with the exact probabilities, so each checks the other. Unlike them it allows
a current v(x) and a diffusion D(x) that vary along the channel.
"""

from collections.abc import Callable

import numpy as np
from scipy.integrate import LSODA
from scipy.linalg import expm, solve_banded
from scipy.special import exprel

from marinepop.dispersal.channel import Channel
from marinepop.dispersal.latent import cloud_below, over_latent_stage
from marinepop.errors import ConvergenceError, InputError
from marinepop.matrices.checks import Array

MOST_UNKNOWNS = 2_000_000
_TIMES_AT_ONCE = 64

Flow = Callable[[Array], tuple[Array, Array]]


class Cells:
    """The larvae that enter a channel, in cells that reach as far as they go in `duration`.

    `flow` gives v and D at any positions, in place of the channel's constants. Those still size the
    cells, so they should be typical of it.
    """

    def __init__(
        self, channel: Channel, duration: float, resolution: float, flow: Flow | None = None
    ) -> None:
        faces = _faces(channel, duration, resolution)
        sizes = np.diff(faces)
        overlap = np.diff(faces[:, None].clip(channel.left, channel.right), axis=0)
        self._attaching = overlap / sizes[:, None] * channel.attachment_rates

        # Scharfetter and Gummel's flux keeps the larvae in every cell positive at any speed. It is
        # taken of D p, since the paper's flux is v p - (D p)'.
        at = flow or (
            lambda x: (np.full_like(x, channel.advection), np.full_like(x, channel.diffusion))
        )
        (v, D), inside = at(faces[1:-1]), at(faces[:-1] + sizes / 2)[1]
        distances = (sizes[1:] + sizes[:-1]) / 2
        peclet = v * distances / D
        self._forth = inside[:-1] / distances / exprel(-peclet) / sizes[:-1]
        self._back = inside[1:] / distances / exprel(peclet) / sizes[1:]

        self._start = born = overlap / channel.widths
        if channel.latent and flow:
            below, own, above = self._forth, -self._leaving(), self._back
            moves = np.diag(below, -1) + np.diag(own) + np.diag(above, 1)
            drifted = over_latent_stage(channel.latent, lambda age: expm(age * moves) @ born, 1e-7)
            self._start = drifted.clip(min=0)
        elif channel.latent:
            below = over_latent_stage(
                channel.latent, lambda age: cloud_below(channel, age, faces), tolerance=1e-7
            )
            self._start = np.diff(below, axis=0).clip(min=0)

    def probabilities(self, death_rate: float) -> Array:
        """∫ exp(-death_rate t) f_ij(t) dt, by destination and source, with no steps in time."""
        lost = self._leaving() + self._attaching.sum(axis=1) + death_rate
        bands = [np.pad(-self._back, (1, 0)), lost, np.pad(-self._forth, (0, 1))]
        return self._attaching.T @ solve_banded((1, 1), bands, self._start)

    def densities(self, times: Array) -> Array:
        """f_ij(t) at rising `times`, by time, destination and source."""
        attaching, start, forth, back = self._attaching, self._start, self._forth, self._back
        absorbed, patches = attaching.sum(axis=1), start.shape[1]

        def change(_: float, state: Array) -> Array:
            larvae = state.reshape(patches, -1)
            flux = forth * larvae[:, :-1] - back * larvae[:, 1:]
            rates = -absorbed * larvae
            rates[:, :-1] -= flux
            rates[:, 1:] += flux
            return rates.ravel()

        densities = np.tile(attaching.T @ start, (len(times), 1, 1))
        done = int(times[0] == 0)
        solver = LSODA(
            change, 0, start.T.ravel(), times[-1], rtol=1e-6, atol=1e-11, lband=1, uband=1
        )
        while done < len(times):
            if times[done] > solver.t and (failure := solver.step()):
                raise ConvergenceError(f"The arrival times could not be followed: {failure}")
            passed = min(int(np.searchsorted(times, solver.t, side="right")), done + _TIMES_AT_ONCE)
            if passed > done:
                larvae = solver.dense_output()(times[done:passed]).reshape(patches, len(start), -1)
                densities[done:passed] = (attaching.T @ larvae).T
                done = passed
        return densities.clip(min=0)

    def _leaving(self) -> Array:
        return np.pad(self._forth, (0, 1)) + np.pad(self._back, (1, 0))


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
