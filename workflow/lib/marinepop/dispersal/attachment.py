"""The chance w_i(y) that an active larva at y ends up on patch i, exactly, on the infinite line.

It solves the adjoint of equation (8) of Harrington and Lewis (2020), integrated over time:

    D w'' + v w' - k(y) w = -α_i [y is on patch i],   k = death rate + the rates α at y.

Between neighbouring patch edges k is constant, so w is a constant plus two exponentials. Matching
slopes at the edges leaves a tridiagonal system in the values there.
"""

import numpy as np
from scipy.special import exprel

from marinepop.dispersal.channel import Channel
from marinepop.matrices.checks import Array

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)


class Attachment:
    """w_i for every patch i. `death_rate` may be negative, down to -v²/4D."""

    def __init__(self, channel: Channel, death_rate: float) -> None:
        self.edges = channel.edges
        self._lengths = np.diff(self.edges)
        self._covered = (channel.left <= self.edges[:-1, None]) & (
            self.edges[1:, None] <= channel.right
        )
        rates = self._covered * channel.attachment_rates
        absorbed = rates.sum(axis=1)
        loss = death_rate + absorbed
        # Only a negative death rate can cancel a patch's rate, and w is smooth through that point.
        loss = np.where(abs(loss) < 1e-8 * absorbed, 1e-8 * absorbed, loss)
        self._plateau = np.divide(rates, loss[:, None], out=np.zeros_like(rates), where=rates > 0)

        self._outside = _decay_rates(channel, np.array(death_rate))
        self._inside = _decay_rates(channel, loss)
        down, up = (rate * self._lengths for rate in self._inside)
        self._left_weight = self._lengths * _mean_shape(down, up)
        self._right_weight = self._lengths * _mean_shape(up, down)

        conductance = channel.diffusion / (self._lengths * exprel(-down - up))
        lost = self._at_edges(loss[:, None])[:, 0]
        lost[[-1, 0]] += channel.diffusion * np.array(self._outside)
        self._values = _solve_chain(
            conductance * np.exp(-down), conductance * np.exp(-up), lost, self._at_edges(rates)
        )

    @property
    def steepest(self) -> float:
        """The fastest rate at which w changes with position."""
        return float(np.append(self._inside, self._outside).max())

    def over_patches(self) -> Array:
        """Entry (i, j) is the mean of w_i over patch j."""
        left, right = self._left_weight[:, None], self._right_weight[:, None]
        rest = self._lengths[:, None] - left - right
        integrals = left * self._values[:-1] + right * self._values[1:] + rest * self._plateau
        return integrals.T @ self._covered / (self._lengths @ self._covered)

    def at(self, positions: Array) -> Array:
        """A row of w_i for each position."""
        inner = positions.clip(self.edges[0], self.edges[-1])
        piece = np.searchsorted(self.edges[1:-1], inner)
        along = (inner - self.edges[piece]) / self._lengths[piece]
        down, up = (rate[piece] * self._lengths[piece] for rate in self._inside)
        left, right = _shape(along, down, up)[:, None], _shape(1 - along, up, down)[:, None]
        values = left * self._values[piece] + right * self._values[piece + 1]
        values += (1 - left - right) * self._plateau[piece]
        beyond = positions - inner
        fading = np.where(beyond > 0, *self._outside) * abs(beyond)
        return values * np.exp(-fading)[:, None]

    def _at_edges(self, rates: Array) -> Array:
        """Each piece's `rates`, shared out between its two edges."""
        shared = np.zeros((len(self.edges), rates.shape[1]))
        shared[:-1] += self._right_weight[:, None] * rates
        shared[1:] += self._left_weight[:, None] * rates
        return shared


def _decay_rates(channel: Channel, loss: Array) -> tuple[Array, Array]:
    """How fast solutions fade toward greater positions, and toward smaller ones."""
    drift = abs(channel.advection) / (2 * channel.diffusion)
    fast = np.sqrt((drift**2 + loss / channel.diffusion).clip(min=0)) + drift
    # The product of the two is known, and their difference would cancel.
    slow = np.divide(loss / channel.diffusion, fast, out=np.zeros_like(fast), where=fast > 0)
    return (fast, slow) if channel.advection > 0 else (slow, fast)


def _shape(along: Array, own: Array, other: Array) -> Array:
    """The solution that falls from 1 to 0 as `along` goes from 0 to 1, straight if need be."""
    both = own + other
    return np.exp(-own * along) * (1 - along) * exprel(-both * (1 - along)) / exprel(-both)


def _mean_shape(own: Array, other: Array) -> Array:
    """The mean of `_shape`. Its closed form cancels on a short piece, where Gauss's rule is exact
    to rounding.
    """
    means = _WEIGHTS / 2 @ _shape((_NODES[:, None] + 1) / 2, own, other)
    long = abs(own) + abs(other) > 1
    own, other = own[long], other[long]
    means[long] = (exprel(-own) - np.exp(-own) * exprel(-other)) / -np.expm1(-own - other)
    return means


def _solve_chain(back: Array, forth: Array, lost: Array, gained: Array) -> Array:
    """Solve lost_e w_e + back_(e-1) (w_e - w_(e-1)) + forth_e (w_e - w_(e+1)) = gained_e.

    The elimination never subtracts. A banded solver would, and edges that nearly coincide, with
    their huge conductance, would then cost it every digit.
    """
    lost, values = lost.copy(), gained.copy()
    if not gained.any():
        return values
    for e, link in enumerate(back):
        share = link / (lost[e] + forth[e])
        lost[e + 1] += share * lost[e]
        values[e + 1] += share * values[e]
    values[-1] /= lost[-1]
    for e in reversed(range(len(forth))):
        values[e] = (values[e] + forth[e] * values[e + 1]) / (lost[e] + forth[e])
    return values
