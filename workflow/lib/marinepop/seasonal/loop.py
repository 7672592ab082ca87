"""The solver of linear delay equations with a period of one year.

A life cycle is a closed loop of steps, each of which turns one signal into the next: a `Delay`
reads its input at an earlier time, and a `Pool` collects its input and loses it at some rate. A
signal has a row for each site and a column for each day of `year_grid`. It is overwritten as the
year goes by, so the columns ahead of the present still hold last year, which is the history.

Rows never meet here, and sums run strictly forward in time. A site's result is therefore the
same, to the last bit, in any batch and with any length of block.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Protocol

import numpy as np

from marinepop.biology.hurford2019 import Floats
from marinepop.errors import InputError
from marinepop.seasonal.integral import Indices, flat_indices, locate, year_grid
from marinepop.seasonal.site import YEAR

LEAST_SURVIVAL = 1e-170  # for 1 / survival to stay far from overflow

_ROWS = slice(None)


class Step(Protocol):
    """One step of a life cycle."""

    @property
    def memory(self) -> int:
        """How many columns of its input it needs from before the first that it fills."""

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        """Fill the columns of `result` from `start` up to `stop`."""

    def periodic(self, signal: Floats) -> Floats:
        """The lasting response to a signal that repeats every year."""


@dataclass(eq=False)
class Delay:
    """y(t) = gain(t)·x(t − lag(t)), with x taken as linear between the grid's days."""

    lag: Floats
    node: Indices  # the last entry of the flattened x before t − lag
    earlier: Floats  # the weights of that entry and the next
    later: Floats

    @classmethod
    def of(cls, lag: Floats, gain: Floats) -> "Delay":
        steps = lag.shape[1] - 1
        _, column, part = locate(year_grid(steps) - lag, steps)
        later = gain * part
        return cls(lag, flat_indices(column, *lag.shape), gain - later, later)

    def times(self, factor: Floats) -> "Delay":
        """The delay with its output multiplied by `factor`."""
        return Delay(self.lag, self.node, self.earlier * factor, self.later * factor)

    def of_input_times(self, factor: Floats) -> "Delay":
        """The delay with its input multiplied by `factor`."""
        earlier, later = factor.take(self.node), factor.ravel()[1:].take(self.node)
        return Delay(self.lag, self.node, self.earlier * earlier, self.later * later)

    def discounted(self, growth: Floats | float) -> "Delay":
        """The same delay for signals that have been divided by exp(growth·t)."""
        return self.times(np.exp(-growth * self.lag))

    def culled(self, spared: Floats) -> "Delay":
        """The delay when culls in mid-step leave the share `spared` of those on their way."""
        left = np.zeros_like(self.lag)
        np.cumsum(np.log(spared), axis=1, out=left[:, 1:])
        on_leaving = left + self.from_last_year * left[:, -1:]
        earlier, later = (np.exp(on_leaving - left.take(self.node + n)) for n in (0, 1))
        return Delay(self.lag, self.node, self.earlier * earlier, self.later * later)

    def take(self, rows: np.ndarray) -> "Delay":
        """The delay of those rows for which `rows` is true."""
        moved_up = np.cumsum(~rows)[rows, None] * self.lag.shape[1]
        return Delay(
            self.lag[rows], self.node[rows] - moved_up, self.earlier[rows], self.later[rows]
        )

    @property
    def memory(self) -> int:
        return int(self.lag.max() * (self.lag.shape[1] - 1) / YEAR) + 2

    @cached_property
    def from_last_year(self) -> np.ndarray:
        """Where t − lag falls before the year's start."""
        return self.node >= np.arange(self.node.size).reshape(self.node.shape)

    @cached_property
    def least_lag(self) -> float:
        return float(self.lag.min())

    @cached_property
    def block_stops(self) -> Indices:
        """For each column, the stop of the longest block from it that reads only earlier ones."""
        columns = np.arange(self.lag.shape[1])
        per_day = (len(columns) - 1) / YEAR
        if self.least_lag * per_day <= 1.001:
            raise InputError(
                f"Lice would mature in {self.least_lag:.2g} days, too fast for the solver. "
                "Check that temperatures are in °C."
            )
        last_read = np.floor(columns - self.lag.min(axis=0) * per_day + 1e-6) + 1
        return np.maximum.accumulate(last_read).searchsorted(columns)

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        block, values = (_ROWS, slice(start, stop)), signal.ravel()
        node = self.node[block]
        earlier, later = values.take(node), values[1:].take(node)
        earlier *= self.earlier[block]
        later *= self.later[block]
        np.add(earlier, later, result[block])

    def periodic(self, signal: Floats) -> Floats:
        earlier, later = signal.take(self.node), signal.ravel()[1:].take(self.node)
        earlier *= self.earlier
        later *= self.later
        earlier += later
        return earlier


@dataclass(eq=False)
class Pool:
    """y' = x − rate(t)·y, solved exactly in each step for a constant rate and a linear x.

    Dividing by the survival since day 0 turns the steps into one cumulative sum. Rows that lose
    too much for that are `stiff`, and go step by step.
    """

    kept: Floats  # the share that lives through each step
    earlier: Floats  # the weights of x at each step's start and end, over survival unless stiff
    later: Floats
    survival: Floats
    total: Floats  # room for the cumulative sum, which carries it from one block to the next
    stiff: list[int]

    @classmethod
    def of(cls, loss: Floats, spared: Floats | None = None) -> "Pool":
        """`loss` is the rate's integral over each step; a cull in mid-step leaves `spared`."""
        loss = np.copysign(np.maximum(np.abs(loss), 1e-10), loss)
        change = np.expm1(-loss)
        kept, mean_kept = 1 + change, -change / loss
        earlier = (mean_kept - kept) / loss
        later = mean_kept - earlier
        if spared is not None:
            kept, earlier = kept * spared, earlier * spared
        survival = np.ones((len(loss), loss.shape[1] + 1))
        divisor = np.multiply.accumulate(kept, 1, out=survival[:, 1:])
        if stiff := _stiff_rows(survival):
            divisor = divisor.copy()
            divisor[stiff] = 1
        scale = YEAR / loss.shape[1] / divisor
        return cls(kept, earlier * scale, later * scale, survival, np.empty(survival.shape), stiff)

    def take(self, rows: np.ndarray) -> "Pool":
        kept, earlier, later = self.kept[rows], self.earlier[rows], self.later[rows]
        survival = self.survival[rows]
        return Pool(kept, earlier, later, survival, self.total[rows], _stiff_rows(survival))

    @property
    def memory(self) -> int:
        return 1

    def resume(self, result: Floats, column: int) -> None:
        """Get ready to advance from the level in one column of `result`."""
        at = _ROWS, slice(column, column + 1)
        self.total[at] = result[at] / np.maximum(self.survival[at], LEAST_SURVIVAL)

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        before, block = (_ROWS, slice(start - 1, stop - 1)), (_ROWS, slice(start, stop))
        gained = self.earlier[before] * signal[before]
        gained += self.later[before] * signal[block]
        total, ahead = self.total[:, start - 1 : stop], self.total[block]
        ahead[...] = gained
        np.add.accumulate(total, 1, None, total)
        np.multiply(ahead, self.survival[block], result[block])
        for row in self.stiff:
            kept, first = self.kept[before][row], result[row, start - 1]
            result[row, start:stop] = _step_by_step(first, kept, gained[row])

    def periodic(self, signal: Floats) -> Floats:
        result = np.zeros(signal.shape)
        self.total[:, 0] = 0
        self.advance(signal, result, 1, signal.shape[1])
        result += result[:, -1:] / (1 - self.survival[:, -1:]) * self.survival
        return result


def _stiff_rows(survival: Floats) -> list[int]:
    return (np.minimum.reduce(survival, 1) < LEAST_SURVIVAL).nonzero()[0].tolist()


def _step_by_step(first: float, kept: Floats, gained: Floats) -> Floats:
    if not kept.any():
        return gained
    steps = zip(kept.tolist(), gained.tolist(), strict=True)
    levels = accumulate(steps, lambda level, step: level * step[0] + step[1], initial=float(first))
    return np.fromiter(levels, float)[1:]


def advance_year(loop: Sequence[Step], signals: Sequence[Floats]) -> None:
    """The Poincaré map: replace last year's `signals`, the output of each step, by this year's."""
    for signal in signals:
        signal[:, 0] = signal[:, -1]
    finish_year(loop, signals, 0)


def finish_year(loop: Sequence[Step], signals: Sequence[Floats], column: int) -> None:
    """Fill the `signals` after `column`, by the method of steps.

    The longest delay needs only the past, so it goes first and the others follow it round the
    loop, for a whole block of days at a time.
    """
    longest = max((s for s in loop if isinstance(s, Delay)), key=lambda delay: delay.least_lag)
    turn = [(loop[i].advance, signals[i - 1], signals[i]) for i in range(len(loop))]
    first = loop.index(longest)
    turn = turn[first:] + turn[:first]
    for step, result in zip(loop, signals, strict=True):
        if isinstance(step, Pool):
            step.resume(result, column)
    start, stops = column + 1, longest.block_stops
    while start < len(stops):
        stop = int(stops[start])
        for advance, signal, result in turn:
            advance(signal, result, start, stop)
        start = stop


def next_generation(loop: Sequence[Step], adults: Floats) -> list[Floats]:
    """The output of each step when `adults` repeat every year. The last is their offspring."""
    signals = [adults]
    for step in loop:
        signals.append(step.periodic(signals[-1]))
    return signals[1:]
