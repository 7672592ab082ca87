"""What every reader of records hands on."""

from collections import Counter
from dataclasses import dataclass, field

from numpy.typing import NDArray


@dataclass(frozen=True)
class Readings:
    """Values of one variable in °C or psu, NaN where missing, each with its station and time."""

    variable: str
    source: str  # the file and column, for the log
    unit: str  # as the file had it
    station: NDArray
    year: NDArray
    day: NDArray
    value: NDArray
    dropped: Counter[str] = field(default_factory=Counter)  # by reason
