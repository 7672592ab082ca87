"""The solver of linear delay equations with a period of one year.

A life cycle is a closed loop of steps, each of which turns one signal into the next: a `Delay`
reads its input at an earlier time, and a `Pool` collects its input and loses it at some rate. A
signal has a row for each site and a column for each day of `year_grid`. It is overwritten as the
year goes by, so the columns ahead of the present still hold last year, which is the history.

Rows never meet here, and sums run strictly forward in time. A site's result is therefore the
same, to the last bit, in any batch and with any length of block.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Protocol, Self

import numpy as np

from marinepop.biology.hurford2019 import Floats
from marinepop.errors import InputError
from marinepop.seasonal.integral import Indices, flat_indices, locate, year_grid
from marinepop.seasonal.site import YEAR

# The most that a pool may lose in a year, in e-folds, for 1 / survival to stay far from overflow.
MOST_LOSS = 400


class Step(Protocol):
    """One step of a life cycle."""

    @property
    def memory(self) -> int:
        """How many columns of its input it needs from before the first that it fills."""

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        """Fill the columns of `result` from `start` up to `stop`."""

    def periodic(self, signal: Floats) -> Floats:
        """The lasting response to a signal that repeats every year."""


@dataclass(frozen=True, eq=False)
class Delay:
    """y(t) = gain(t)·x(t − lag(t)), with x taken as linear between the grid's days."""

    lag: Floats
    nodes: Indices  # the two entries of the flattened x that lie either side of t − lag
    weights: Floats  # of those two, which are on the first axis of both

    @classmethod
    def of(cls, lag: Floats, gain: Floats) -> Self:
        steps = lag.shape[1] - 1
        _, column, part = locate(year_grid(steps) - lag, steps)
        node, later = flat_indices(column, *lag.shape), gain * part
        return cls(lag, np.array([node, node + 1]), np.array([gain - later, later]))

    def times(self, factor: Floats) -> Self:
        """The delay with its output multiplied by `factor`."""
        return type(self)(self.lag, self.nodes, self.weights * factor)

    def of_input_times(self, factor: Floats) -> Self:
        """The delay with its input multiplied by `factor`."""
        return self.times(factor.take(self.nodes))

    def discounted(self, growth: Floats | float) -> Self:
        """The same delay for signals that have been divided by exp(growth·t)."""
        return self.times(np.exp(-growth * self.lag))

    def culled(self, spared: Floats) -> Self:
        """The delay when culls in mid-step leave the share `spared` of those on their way."""
        left = np.zeros_like(self.lag)
        np.cumsum(np.log(spared), axis=1, out=left[:, 1:])
        from_last_year = self.nodes[0] >= np.arange(left.size).reshape(left.shape)
        return self.times(np.exp(left + from_last_year * left[:, -1:] - left.take(self.nodes)))

    def take(self, kept: np.ndarray) -> Self:
        """The delay of the rows for which `kept` is true."""
        moved_up = np.cumsum(~kept)[kept, None] * self.lag.shape[1]
        nodes, weights = self.nodes.compress(kept, axis=1), self.weights.compress(kept, axis=1)
        return type(self)(self.lag[kept], nodes - moved_up, weights)

    @cached_property
    def shortest(self) -> float:
        return self.lag.min()

    @cached_property
    def blocks(self) -> list[tuple[int, int]]:
        """The year as the longest runs of columns that read only columns before their own."""
        columns = np.arange(self.lag.shape[1])
        lag = self.lag.min(axis=0) * (columns[-1] / YEAR)
        if lag.min() <= 1.001:
            raise InputError(
                f"Lice would mature in {self.shortest:.2g} days, too fast for the solver. "
                "Check that temperatures are in °C."
            )
        last_read = np.maximum.accumulate(np.floor(columns - lag + 1e-6) + 1)
        stops, starts = np.searchsorted(last_read, columns).tolist(), [1]
        while starts[-1] < len(columns):
            starts.append(stops[starts[-1]])
        return list(pairwise(starts))

    @cached_property
    def memory(self) -> int:
        return int(self.lag.max() * (self.lag.shape[1] - 1) / YEAR) + 2

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        terms = signal.take(self.nodes[..., start:stop])
        terms *= self.weights[..., start:stop]
        np.add(terms[0], terms[1], out=result[:, start:stop])

    def periodic(self, signal: Floats) -> Floats:
        terms = signal.take(self.nodes)
        terms *= self.weights
        return terms[0] + terms[1]


@dataclass(frozen=True, eq=False)
class Pool:
    """y' = x − rate(t)·y, solved exactly in each step for a constant rate and a linear x.

    Dividing by the survival since day 0 turns the steps into one cumulative sum. Rows that lose
    too much for that are `stiff`, and go step by step.
    """

    kept: Floats  # the share that lives through each step
    survival: Floats
    stiff: np.ndarray
    earlier: Floats  # the weights of x at each step's start and end, over survival unless stiff
    later: Floats

    @classmethod
    def of(cls, loss: Floats, spared: Floats | float = 1.0) -> Self:
        """`loss` is the rate's integral over each step; a cull in mid-step leaves `spared`."""
        step = YEAR / loss.shape[1]
        loss = np.where(np.abs(loss) < 1e-10, 1e-10, loss)
        lost = -np.expm1(-loss)
        weight = step * lost / loss
        earlier = (weight - step * (1 - lost)) / loss
        kept = (1 - lost) * spared
        survival = np.ones((len(loss), loss.shape[1] + 1))
        np.cumprod(kept, axis=1, out=survival[:, 1:])
        stiff = survival.min(axis=1) < np.exp(-MOST_LOSS)
        scale = np.divide(1, survival[:, 1:], out=np.ones(loss.shape), where=~stiff[:, None])
        return cls(kept, survival, stiff, earlier * spared * scale, (weight - earlier) * scale)

    def take(self, rows: np.ndarray) -> Self:
        arrays = self.kept, self.survival, self.stiff, self.earlier, self.later
        return type(self)(*(array[rows] for array in arrays))

    memory = 1

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        steps, total = slice(start - 1, stop - 1), self._total[:, start - 1 : stop]
        if start == 1:
            total[:, 0] = result[:, 0]
        gained = self.earlier[:, steps] * signal[:, steps]
        gained += self.later[:, steps] * signal[:, start:stop]
        ahead = total[:, 1:]
        ahead[...] = gained
        np.add.accumulate(total, axis=1, out=total)
        np.multiply(ahead, self.survival[:, start:stop], out=result[:, start:stop])
        for row in self._stiff_rows:
            kept, first = self.kept[row, steps], result[row, start - 1]
            result[row, start:stop] = _step_by_step(first, kept, gained[row])

    def periodic(self, signal: Floats) -> Floats:
        result = np.zeros(signal.shape)
        self.advance(signal, result, 1, signal.shape[1])
        result += result[:, -1:] * self._carried_over
        return result

    @cached_property
    def _carried_over(self) -> Floats:
        """What remains on each day of one left at the end of every earlier year."""
        return self.survival / (1 - self.survival[:, -1:])

    @cached_property
    def _total(self) -> Floats:
        """Room for the cumulative sum, which carries it from one block to the next."""
        return np.empty_like(self.survival)

    @cached_property
    def _stiff_rows(self) -> list[int]:
        return self.stiff.nonzero()[0].tolist()


def _step_by_step(first: float, kept: Floats, gained: Floats) -> Floats:
    if not kept.any():
        return gained
    steps = zip(kept.tolist(), gained.tolist(), strict=True)
    levels = accumulate(steps, lambda level, step: level * step[0] + step[1], initial=float(first))
    return np.fromiter(levels, float)[1:]


def advance_year(loop: Sequence[Step], signals: Sequence[Floats]) -> None:
    """The Poincaré map: replace last year's `signals`, the output of each step, by this year's.

    This is the method of steps. The longest delay needs only the past, so it goes first and the
    others follow it round the loop, for a whole block of days at a time.
    """
    delays = [(place, step) for place, step in enumerate(loop) if isinstance(step, Delay)]
    first, longest = max(delays, key=lambda delay: delay[1].shortest)
    turn = [(loop[i].advance, signals[i - 1], signals[i]) for i in range(len(loop))]
    turn = turn[first:] + turn[:first]
    for signal in signals:
        signal[:, 0] = signal[:, -1]
    for start, stop in longest.blocks:
        for advance, signal, result in turn:
            advance(signal, result, start, stop)


def next_generation(loop: Sequence[Step], adults: Floats) -> list[Floats]:
    """The output of each step when `adults` repeat every year. The last is their offspring."""
    signals = [adults]
    for step in loop:
        signals.append(step.periodic(signals[-1]))
    return signals[1:]
