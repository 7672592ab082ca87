"""The stages that stay on a patch, from recruit to adult (Harrington and Lewis 2020)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from marinepop.biology.durations import StageDuration, check_number
from marinepop.errors import InputError


@dataclass(frozen=True)
class LifeCycle:
    """A patch's attached stages, with constant death and birth rates as in section 2.3.

    Attributes:
        durations: How long each stage before the adult takes.
        death_rates: One for each of those stages, and last the adult's.
        birth_rate: Larvae from one adult in a unit of time.

    >>> from marinepop.biology.durations import ExponentialDuration
    >>> LifeCycle([ExponentialDuration(3)], death_rates=[1, 0.5], birth_rate=8).output()
    12.0
    """

    durations: Sequence[StageDuration]
    death_rates: Sequence[float]
    birth_rate: float

    def __post_init__(self) -> None:
        for name in ("durations", "death_rates"):
            try:
                object.__setattr__(self, name, tuple(getattr(self, name)))
            except TypeError:
                raise InputError(f"{name} must be a list, with an entry for each stage.") from None
        if len(self.death_rates) != len(self.durations) + 1:
            raise InputError(
                f"death_rates needs {len(self.durations) + 1} entries, one for each duration and "
                f"one for the adult, but has {len(self.death_rates)}."
            )
        for k, duration in enumerate(self.durations):
            if not isinstance(duration, StageDuration):
                raise InputError(
                    f"durations[{k}] must be a duration such as StepDuration(10), "
                    f"but is {duration!r}."
                )
        for k, rate in enumerate(self.death_rates):
            check_number(rate, f"death_rates[{k}]", zero_allowed=k < len(self.durations))
        check_number(self.birth_rate, "birth_rate", zero_allowed=True)

    def output(self, discount: float = 0) -> float:
        """Larvae from one recruit (equation 5), those born at time t weighted by exp(-discount t).

        A negative `discount` can make it infinite.
        """
        *young, adult = (rate + discount for rate in self.death_rates)
        if self.birth_rate == 0:
            return 0.0
        if adult <= 0:
            return math.inf
        maturing = (stage.survival(rate) for stage, rate in zip(self.durations, young, strict=True))
        return math.prod(maturing) * self.birth_rate / adult
