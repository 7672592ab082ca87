"""The running total of a rate that repeats every year, and its inverse.

Development and mortality both accumulate. A stage ends when development has grown by one
(Hurford et al. 2019, S.18 and S.19), which gives the delays without solving their equation (2).
"""

from functools import cache

import numpy as np

from marinepop.biology.hurford2019 import Floats
from marinepop.seasonal.site import YEAR

Indices = np.ndarray[tuple[int, ...], np.dtype[np.intp]]


@cache
def year_grid(steps: int) -> Floats:
    """The solver's days: a year in equal steps, with both ends."""
    days = np.arange(steps + 1) * YEAR / steps
    days.flags.writeable = False
    return days


def locate(days: Floats, steps: int) -> tuple[Floats, Indices, Floats]:
    """The year of each day, its step of the year's `steps`, and how far through that it lies."""
    position = days * (steps / YEAR)
    step = np.floor(position)
    year = np.floor(step / steps)
    return year, (step - year * steps).astype(np.intp), position - step


def flat_indices(columns: Indices, rows: int, width: int) -> Indices:
    """Indices into a flattened array of `rows` by `width` that pick `columns` from each row."""
    return columns + np.arange(0, rows * width, width)[:, None]


class Integral:
    """The integral from day 0 of a rate that is given on `year_grid`, a row for each site."""

    def __init__(self, rate: Floats) -> None:
        self.rate = rate
        self.steps = rate.shape[1] - 1
        self.step = YEAR / self.steps
        # A cubic through four nodes: survival is the exponential of these errors.
        around = np.concatenate([rate[:, -2:-1], rate, rate[:, 1:2]], axis=1)
        inner, outer = around[:, 1:-2] + around[:, 2:-1], around[:, :-3] + around[:, 3:]
        self.per_step = (13 * inner - outer) * (self.step / 24)
        self.on_grid = np.zeros(rate.shape)
        np.add.accumulate(self.per_step, 1, out=self.on_grid[:, 1:])
        self.per_year = self.on_grid[:, -1:]
        self._rise = around[:, 2:] - rate

    def at(self, days: Floats) -> Floats:
        """The total on any days, which may differ from row to row."""
        year, node, part = self._nodes(days)
        before, after = self.on_grid.take(node), self.on_grid.ravel()[1:].take(node)
        bend = self._rise.take(node) * (self.step / 2)
        return year * self.per_year + before + part * (after - before + (part - 1) * bend)

    def rate_at(self, days: Floats) -> Floats:
        """The rate on any days."""
        _, node, part = self._nodes(days)
        return self.rate.take(node) + part * self._rise.take(node)

    def day_of(self, total: Floats) -> Floats:
        """The days on which the integral of a positive rate reaches `total`."""
        year = np.floor(total / self.per_year)
        within = total - year * self.per_year
        nodes = np.arange(self.steps + 1.0)
        position = np.empty_like(within)
        for row, totals in enumerate(self.on_grid):
            position[row] = np.interp(within[row], totals, nodes)
        # Within a step the total is a parabola, and np.interp has inverted its chord.
        step = np.minimum(position.astype(np.intp), self.steps - 1)
        node, part = flat_indices(step, *self.rate.shape), position - step
        rise = self._rise.take(node)
        position += part * (1 - part) * rise / (2 * self.rate.take(node) + rise)
        return year * YEAR + position * self.step

    def _nodes(self, days: Floats) -> tuple[Floats, Indices, Floats]:
        year, step, part = locate(days, self.steps)
        return year, flat_indices(step, *self.rate.shape), part
