"""From the records of one run, each particle's place on each day of its life."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.tracks.positions import MAX_PARTICLES, Array, Positions

Indices = NDArray[np.intp]

# Times that are rounded, or kept in single precision, can fall just short of a whole day.
SLACK_DAYS = 5 / 1440

_PARTICLE = np.dtype(
    [("source", "i4"), ("day", "i4"), ("release", "f8"), ("seen", "f8"), ("larvae", "f8")]
)
_UNSEEN = np.array((-1, -1, np.nan, -np.inf, 0), dtype=_PARTICLE)


@dataclass(frozen=True)
class Snapshots:
    """The records of a chunk that are a particle's first on a new day of its life."""

    record: Indices
    source: Indices
    release_day: Indices
    age: Array


class Run:
    """The particles of one simulation, followed from chunk to chunk.

    Memory grows with the particles, 32 bytes each, and not with their positions.

    Args:
        days: The last day of life on which a snapshot is taken.
        source_of: Gives the patches of release, from a chunk and its particles' first records.
    """

    def __init__(self, days: int, source_of: Callable[[Positions, Indices], Indices]) -> None:
        self.days, self.source_of = days, source_of
        self.end = -np.inf
        self._particles = np.full(0, _UNSEEN)

    def snapshots(self, chunk: Positions) -> Snapshots:
        """Take in the next chunk. Within it records may be in any order."""
        _check(chunk)
        order = np.lexsort((chunk.time, chunk.particle))
        particle, time = chunk.particle[order], chunk.time[order]
        first = np.flatnonzero(np.diff(particle, prepend=-1))
        last = np.flatnonzero(np.diff(particle, append=-1))
        self._release(chunk, order[first])
        state = self._particles
        age = time - state["release"][particle]
        day = np.floor(age + SLACK_DAYS).astype(np.int32)
        time_before, day_before = np.roll(time, 1), np.roll(day, 1)
        time_before[first] = state["seen"][particle[first]]
        day_before[first] = state["day"][particle[first]]

        _refuse(
            time < time_before,
            lambda index: chunk.where(order[index]),
            "this position is earlier than others of the same particle far above it. Sort the "
            "records by time, and give each particle a name of its own.",
        )
        _refuse(
            (day > day_before + 1) & (day_before >= 0) & (day_before < self.days),
            lambda index: chunk.where(order[index]),
            "the particle has no position on the day before this. Save positions at least "
            "daily, and check the unit of time.",
        )
        state["seen"][particle[last]], state["day"][particle[last]] = time[last], day[last]
        larvae = chunk.alive if chunk.released is None else chunk.released
        np.maximum.at(state["larvae"], chunk.particle, 1.0 if larvae is None else larvae)
        self.end = max(self.end, time.max(initial=-np.inf))

        taken = (day > day_before) & (day <= self.days)
        own = state[particle[taken]]
        return Snapshots(order[taken], own["source"].astype(np.intp), _day(own), age[taken])

    def releases(self) -> tuple[Indices, Indices, Array, Array]:
        """Each particle's source, day of release, larvae, and days until the run's end."""
        own = self._particles[self._particles["source"] >= 0]
        return own["source"].astype(np.intp), _day(own), own["larvae"], self.end - own["release"]

    def _release(self, chunk: Positions, first: Indices) -> None:
        """Note where and when the particles that are new in this chunk set out."""
        count = chunk.particle.max(initial=-1) + 1
        if count > MAX_PARTICLES:
            raise InputError(
                f"{chunk.where(int(chunk.particle.argmax()))}: a run may have {MAX_PARTICLES:,} "
                "particles. Split the release into several runs."
            )
        if count > len(self._particles):
            room = max(count - len(self._particles), len(self._particles) // 2)
            self._particles = np.append(self._particles, np.full(room, _UNSEEN))
        first = first[self._particles["source"][chunk.particle[first]] < 0]
        new = chunk.particle[first]
        self._particles["source"][new] = self.source_of(chunk, first)
        age = 0 if chunk.age is None else chunk.age[first]
        self._particles["release"][new] = chunk.time[first] - age


def _day(particles: NDArray) -> Indices:
    return np.floor(particles["release"] + SLACK_DAYS).astype(np.intp)


def _check(chunk: Positions) -> None:
    ranges = [
        ("time", chunk.time, -1e7, 1e7, "a date or a number of days"),
        ("longitude", chunk.longitude, -360, 360, "in degrees east"),
        ("latitude", chunk.latitude, -90, 90, "in degrees north"),
        ("age", chunk.age, -SLACK_DAYS, 1e7, "0 or more"),
        ("weight", chunk.alive, 0, 1e30, "0 or more"),
        ("weight", chunk.released, 0, 1e30, "0 or more"),
        ("infectivity", chunk.infective, 0, 1e30, "0 or more"),
    ]
    for name, values, low, high, wanted in ranges:
        if values is not None and not (good := (values >= low) & (values <= high)).all():
            record = int(good.argmin())
            found = "missing" if np.isnan(values[record]) else f"{values[record]:g}"
            raise InputError(
                f"{chunk.where(record)}: the {name} is {found}, but must be {wanted}. "
                "Correct it, or choose another variable under tracks.columns."
            )


def _refuse(wrong: NDArray[np.bool_], where: Callable[[int], str], problem: str) -> None:
    if wrong.any():
        raise InputError(f"{where(int(wrong.argmax()))}: {problem}")
