"""Stages on an even grid of times, for the renewal equations.

An event that falls between two times of the grid is shared between them in proportion. That keeps
every stage's survival and mean duration, so even a fixed duration converges at second order.
"""

from typing import NamedTuple

import numpy as np

from marinepop.biology.durations import StageDuration
from marinepop.matrices.checks import Array

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)


class Stage(NamedTuple):
    """One individual's fate, by the steps since it entered.

    `exits` is what it passes on to the next stage. `cohort` is its chance of being there still,
    and `staying` is the mean of that chance around each step.
    """

    exits: Array
    staying: Array
    cohort: Array


class AgeGrid:
    """Even `times`, and the `ages` and `weights` of a quadrature rule that is finer than they."""

    def __init__(self, duration: float, steps: int) -> None:
        self.times, self.step = np.linspace(0, duration, steps + 1, retstep=True)
        # The first step is split ever finer toward age 0, where arrival at home is sudden.
        ends = np.concatenate([[0], 2.0 ** np.arange(-20, 0), np.arange(1, steps + 2)]) * self.step
        halves = np.diff(ends)[:, None] / 2
        self.ages = (ends[:-1, None] + halves * (_NODES + 1)).ravel()
        self.weights = (halves * _WEIGHTS).ravel()

    def share(self, ages: Array, amounts: Array) -> Array:
        """Amounts at any ages, shared between the two nearest times."""
        whole, part = np.divmod(ages / self.step, 1)
        index, size = whole.astype(int), len(self.times)
        shared = np.zeros(size + 2)
        np.add.at(shared, index, amounts * (1 - part))
        np.add.at(shared, index + 1, amounts * part)
        return shared[:size]

    def mean(self, values: Array) -> Array:
        """The mean around each time of a smooth function that is given at `ages`, and 0 before."""
        return self.share(self.ages, values * self.weights) / self.step

    def stage(self, duration: StageDuration | None, death_rate: float, age: float = 0) -> Stage:
        """A stage that is left by maturing, for one who has spent `age` in it already.

        With no duration it is left at once.
        """
        if duration is None or (left := duration.remaining(age)) == 0:
            nobody = np.zeros_like(self.times)
            return Stage((self.times == 0).astype(float), nobody, nobody)
        # Those who mature within a quarter step all do so at their median age.
        ends = np.arange(4 * len(self.times) + 1) * self.step / 4
        remaining = duration.remaining(age + ends) / left
        halfway = (left * (remaining[1:] + remaining[:-1]) / 2).clip(min=np.finfo(float).tiny)
        medians = (duration.age_at(halfway) - age).clip(ends[:-1], ends[1:])

        def alive(ages: Array, amounts: Array) -> Array:
            return self.share(ages, amounts * np.exp(-death_rate * ages))

        before = alive((ends[:-1] + medians) / 2, remaining[:-1] * (medians - ends[:-1]))
        after = alive((medians + ends[1:]) / 2, remaining[1:] * (ends[1:] - medians))
        return Stage(
            exits=alive(medians, -np.diff(remaining)),
            staying=(before + after) / self.step,
            cohort=remaining[:-1:4] * np.exp(-death_rate * self.times),
        )
