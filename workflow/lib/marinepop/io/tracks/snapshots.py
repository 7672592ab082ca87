"""From the records of one run, each particle's place on each day of its life."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.tracks.larvae import BACKWARD
from marinepop.io.tracks.positions import MAX_PARTICLES, Array, Positions

Indices = NDArray[np.intp]

# Times that are rounded, or kept in single precision, can fall just short of a whole day.
SLACK_DAYS = 5 / 1440

# What is interpolated between outputs. The share is that of the living larvae that can infect.
_LONGITUDE, _LATITUDE, _DEGREE_DAYS, _ALIVE, _SHARE = range(5)
_PARTICLE = np.dtype(
    [
        *[("source", "i4"), ("day", "i4"), ("release", "f8"), ("larvae", "f8"), ("active", "?")],
        *[("first_seen", "f8"), ("first", "f4", 2), ("last_seen", "f8"), ("last", "f4", 5)],
    ]
)
_UNSEEN = np.array((-1, -1, np.nan, 0, False, np.nan, 0, -np.inf, 0), dtype=_PARTICLE)


@dataclass(frozen=True)
class Snapshots:
    """Particles at whole days of age. One that the model has stopped has no larvae."""

    source: Indices
    release_day: Indices
    age: Array
    longitude: Array
    latitude: Array
    degree_days: Array
    alive: Array
    infective: Array


class Run:
    """The particles of one simulation, followed from chunk to chunk.

    Memory grows with the particles, 69 bytes each, and not with their positions.

    Args:
        days: The last day of life on which a snapshot is taken.
        source_of: Gives the patches of release, from a chunk and its particles' first records.
    """

    def __init__(self, days: int, source_of: Callable[[Positions, Indices], Indices]) -> None:
        self.days, self.source_of = days, source_of
        self.end = -np.inf
        self.steps = self.growing_steps = 0  # from one output of a particle to its next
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

        def before(values: NDArray, kept: str) -> NDArray:
            earlier = np.roll(values, 1, axis=0)
            earlier[first] = state[kept][particle[first]]
            state[kept][particle[last]] = values[last]
            return earlier

        age = time - state["release"][particle]
        day = np.floor(age + SLACK_DAYS).astype(np.int32)
        values = _values(chunk, order)
        gap, day_before = time - before(time, "last_seen"), before(day, "day")
        values_before = before(values, "last")
        if chunk.released is None and chunk.alive is not None:
            stepped = np.isfinite(gap)
            self.steps += int(stepped.sum())
            self.growing_steps += int(
                np.sum(stepped & (values[:, _ALIVE] > values_before[:, _ALIVE]))
            )
        self._check_steps(chunk, order, gap, day, day_before)
        active = np.ones(len(time), dtype=bool) if chunk.active is None else chunk.active[order]
        state["active"][particle[last]] = active[last]
        self.end = max(self.end, time.max(initial=-np.inf))

        larvae = values[:, _ALIVE].copy() if chunk.released is None else chunk.released[order]
        if chunk.released is None and chunk.age is not None:
            # Larvae released between outputs began to die before the first, as they did after it.
            second = np.abs(time - gap - state["first_seen"][particle]) < SLACK_DAYS
            second &= (gap > SLACK_DAYS) & (age - gap > SLACK_DAYS) & active
            back = np.minimum(age[second] / gap[second], 2)
            at_release = _between(values_before[second], values[second], back)[:, _ALIVE]
            larvae[second] = np.maximum(larvae[second], at_release)
        own = particle[first]
        state["larvae"][own] = np.maximum(state["larvae"][own], np.maximum.reduceat(larvae, first))

        taken = np.flatnonzero((day > day_before) & (day <= self.days))
        late = taken[(age - day)[taken] > SLACK_DAYS]
        late = late[np.isfinite(gap[late])]  # a first record has none before it
        values[late] = _between(values_before[late], values[late], (age - day)[late] / gap[late])
        found, own = values.take(taken, axis=0).T, particle[taken]
        alive = found[_ALIVE] * active[taken]
        return Snapshots(
            state["source"][own].astype(np.intp),
            _day(state["release"][own]),
            day[taken].astype(float),
            found[_LONGITUDE],
            found[_LATITUDE],
            found[_DEGREE_DAYS],
            alive,
            alive * found[_SHARE],
        )

    def oldest(self) -> float:
        """The greatest age at which a particle was seen."""
        own = self._released()
        return float(np.max(own["last_seen"] - own["release"], initial=0))

    def share_adrift(self) -> float:
        """The share of the particles that the last output holds, and that are not stopped."""
        own = self._released()
        drifting = own["active"] & (own["last_seen"] + SLACK_DAYS >= self.end)
        return float(drifting.sum() / max(len(own), 1))

    def releases(self) -> tuple[Indices, Indices, Array, Array]:
        """Each particle's source, day of release, larvae, and days until the run's end.

        A model stops early when it has lost every particle. Nothing is then cut short.
        """
        own = self._released()
        end = self.end if self.share_adrift() else np.inf
        return (
            own["source"].astype(np.intp),
            _day(own["release"]),
            own["larvae"],
            end - own["release"],
        )

    def ends(self) -> tuple[Indices, Array, Array]:
        """Each particle's source, and its first and last longitude and latitude."""
        own = self._released()
        return own["source"].astype(np.intp), own["first"], own["last"][:, :2]

    def is_carried_on_by(self, chunk: Positions) -> bool:
        """Whether a file's first records are of this run, and not of one that numbers alike."""
        start = chunk.time.min(initial=np.inf)
        if start < self.end - SLACK_DAYS:
            return False
        opening = np.flatnonzero((chunk.time == start) & (chunk.particle < len(self._particles)))
        opening = opening[self._particles["source"][chunk.particle[opening]] >= 0]
        if not opening.size:
            return start <= self.end + 1 + SLACK_DAYS
        own = self._particles[chunk.particle[opening]]
        if chunk.age is not None and not np.isnan(chunk.age[opening]).all():
            return bool((np.abs(start - chunk.age[opening] - own["release"]) < SLACK_DAYS).any())
        if (own["last_seen"] < self.end - SLACK_DAYS).any() or start > self.end + 1 + SLACK_DAYS:
            return False
        # A new run's particles are back where the old ones began.
        places = _values(chunk, opening)[:, :2]
        moved = [np.median(np.hypot(*(places - own[key][:, :2]).T)) for key in ("first", "last")]
        return bool(moved[0] > moved[1] / 2)

    def _released(self) -> NDArray:
        return self._particles[self._particles["source"] >= 0]

    def _check_steps(
        self, chunk: Positions, order: Indices, gap: Array, day: NDArray, before: NDArray
    ) -> None:
        problems = {
            "this position is earlier than others of the same particle far above it. Sort the "
            "records by time, and give each particle a name of its own.": gap < 0,
            "the particle has no position on the day before this. Save positions at least "
            "daily, and check the unit of time.": (
                (day > before + 1) & (before >= 0) & (before < self.days)
            ),
        }
        if chunk.age is not None:
            state, particle = self._particles, chunk.particle[order]
            at_first = state["first_seen"][particle] - state["release"][particle]
            younger = chunk.age[order] < at_first - SLACK_DAYS
            problems[f"the particle grows younger with time. {BACKWARD}"] = younger
        for problem, wrong in problems.items():
            if wrong.any():
                raise InputError(f"{chunk.where(order[wrong.argmax()])}: {problem}")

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
        state = self._particles
        first = first[state["source"][chunk.particle[first]] < 0]
        new = chunk.particle[first]
        state["source"][new] = self.source_of(chunk, first)
        age = 0 if chunk.age is None else np.nan_to_num(chunk.age[first])
        state["release"][new], state["first_seen"][new] = chunk.time[first] - age, chunk.time[first]
        state["first"][new] = np.column_stack([chunk.longitude[first], chunk.latitude[first]])


def _values(chunk: Positions, records: Indices) -> Array:
    values = np.zeros((len(chunk.time), 5))
    values[:, _LONGITUDE], values[:, _LATITUDE] = chunk.longitude, chunk.latitude
    values[:, _ALIVE] = alive = 1 if chunk.alive is None else chunk.alive
    if chunk.degree_days is not None:
        values[:, _DEGREE_DAYS] = chunk.degree_days
    if chunk.infective is not None:
        np.divide(chunk.infective, alive, out=values[:, _SHARE], where=values[:, _ALIVE] > 0)
    return values.take(records, axis=0)


def _between(earlier: Array, later: Array, back: Array) -> Array:
    """The values a share `back` of the way from the later records to the earlier ones.

    Places move in a straight line, and larvae die at a constant rate. What starts or stops
    between two outputs is taken from the later one.
    """
    change = earlier - later
    change[:, _LONGITUDE] = (change[:, _LONGITUDE] + 180) % 360 - 180
    values = later + change * back[:, None]
    old, new = earlier[:, _ALIVE:], later[:, _ALIVE:]
    ratio = np.divide(old, new, out=np.ones_like(new), where=(old > 0) & (new > 0))
    values[:, _ALIVE:] = new * ratio ** back[:, None]
    return values


def _day(release: Array) -> Indices:
    return np.floor(release + SLACK_DAYS).astype(np.intp)


def _check(chunk: Positions) -> None:
    if chunk.age is not None and (negative := chunk.age < -SLACK_DAYS).any():
        raise InputError(f"{chunk.where(int(negative.argmax()))}: the age is negative. {BACKWARD}")
    ranges = [
        ("time", chunk.time, -1e7, 1e7, "a date or a number of days"),
        ("longitude", chunk.longitude, -360, 360, "in degrees east"),
        ("latitude", chunk.latitude, -90, 90, "in degrees north"),
        (
            "age",
            None if chunk.age is None else np.nan_to_num(chunk.age),
            -1,
            1e7,
            "a time since release",
        ),
        ("weight", chunk.alive, 0, 1e30, "0 or more"),
        ("weight", chunk.released, 0, 1e30, "0 or more"),
        ("infectivity", chunk.infective, 0, 1e30, "0 or more"),
        ("sum of degree-days", chunk.degree_days, -1e4, 1e6, "a number"),
    ]
    for name, values, low, high, wanted in ranges:
        if values is not None and not (good := (values >= low) & (values <= high)).all():
            record = int(good.argmin())
            found = "missing" if np.isnan(values[record]) else f"{values[record]:g}"
            raise InputError(
                f"{chunk.where(record)}: the {name} is {found}, but must be {wanted}. "
                "Correct it, or choose another variable under tracks.columns."
            )
