"""From a user's particle tracks to daily connectivity matrices, per larva released."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd
from tqdm import tqdm

from marinepop.answers.tracks.sources import Sources
from marinepop.dispersal.connectivity import DailyConnectivity
from marinepop.errors import InputError
from marinepop.io.remarks import Remarks, counted, listed
from marinepop.io.tracks.positions import Array, Positions, TrackFile
from marinepop.io.tracks.snapshots import SLACK_DAYS, Run, Snapshots

logger = logging.getLogger(__name__)


class TrackConnectivity:
    """Snapshots and their kernel density estimate, as in harrington2023, section 2.4.2.

    Args:
        files: The opened files, in order.
        patches: Longitude and latitude, indexed by name.
        settings: The network's `tracks`.
        remarks: Takes what a reader of the results should know about them.

    Attributes:
        days: The days of release that have a matrix.
    """

    def __init__(
        self,
        files: Iterable[tuple[str, TrackFile]],
        patches: pd.DataFrame,
        settings: Mapping[str, Any],
        remarks: Remarks,
    ) -> None:
        self._settings = settings
        self._sources = Sources(patches, settings.get("release_radius"))
        self._density = DailyConnectivity(self._sources.places, settings["bandwidth"])
        # By day of release and source: the larvae, and how long the last of them was followed.
        self._larvae: dict[int, Array] = defaultdict(lambda: np.zeros(len(patches)))
        self._followed: dict[int, Array] = defaultdict(lambda: np.full(len(patches), np.inf))
        self._positions = self._infective = 0
        self._oldest = 0.0
        self._paths: list[str] = []

        run: Run | None = None
        for path, file in files:
            if run is None and file.continues:
                raise InputError(
                    f"{path} carries on a run from an earlier file. List all of the run's files "
                    "in tracks.files, in order."
                )
            if run is None or not file.continues:
                self._finish(run)
                run = Run(settings["days"], self._sources.find)
            self._read(path, file, run)
        self._finish(run)
        self._released = self._complete_releases()
        self.days = list(self._released)
        self._remark(remarks)

    def matrices(self) -> Iterator[Array]:
        """Each day's matrix. A patch that released nothing that day gets its mean of the others."""
        counts = np.count_nonzero(list(self._released.values()), axis=0)
        mean = sum(map(self._per_larva, self.days)) / np.maximum(counts, 1)
        for day, larvae in self._released.items():
            yield np.where(larvae > 0, self._per_larva(day), mean)

    def _per_larva(self, day: int) -> Array:
        larvae = self._released[day]
        return self._density.matrix(day) / np.where(larvae > 0, larvae, np.inf)

    def _read(self, path: str, file: TrackFile, run: Run) -> None:
        logger.info("%s: %s.", path, file.description)
        self._paths.append(path)
        run.end = max(run.end, file.end)
        empty = 0
        with tqdm(desc=path, total=file.size, unit=" positions", unit_scale=True, delay=3) as bar:
            for chunk in file.chunks:
                taken = run.snapshots(chunk)
                larvae = self._infective_larvae(path, chunk, taken)
                kept = larvae > 0
                record = taken.record[kept]
                points = self._sources.plane.to_km(chunk.longitude[record], chunk.latitude[record])
                self._density.add(points, larvae[kept], taken.source[kept], taken.release_day[kept])
                self._positions += len(chunk.time)
                self._infective += len(record)
                self._oldest = max(self._oldest, taken.age.max(initial=0))
                bar.update(len(chunk.time) + chunk.empty)
                empty += chunk.empty
        if empty:
            logger.info("%s: skipped %s with no position.", path, counted(empty, "record"))

    def _infective_larvae(self, path: str, chunk: Positions, taken: Snapshots) -> Array:
        if "infective_age" in self._settings:
            alive = 1 if chunk.alive is None else chunk.alive[taken.record]
            larvae = alive * (taken.age + SLACK_DAYS >= self._settings["infective_age"])
        elif chunk.infective is not None:
            larvae = chunk.infective[taken.record]
        else:
            raise InputError(
                f"{path} does not say which particles are infective. Set tracks.infective_age to "
                "the age in days at which they become so, or name a tracks.columns.infective."
            )
        return larvae * np.exp(-self._settings["mortality"] * taken.age)

    def _finish(self, run: Run | None) -> None:
        if run is None:
            return
        source, day, larvae, followed = run.releases()
        for key, own in pd.Series(day).groupby(day).indices.items():
            np.add.at(self._larvae[key], source[own], larvae[own])
            np.minimum.at(self._followed[key], source[own], followed[own])

    def _complete_releases(self) -> dict[int, Array]:
        """The larvae of the releases that the run's end does not cut short."""
        name = self._paths[0] + (" and the other files" if len(self._paths) > 1 else "")
        if not self._positions:
            raise InputError(f"{name}: there are no positions. Give the output of a finished run.")
        if not self._infective:
            raise InputError(
                f"{name}: no larva is infective in any daily snapshot; the oldest is "
                f"{self._oldest:.3g} days old, so the tracks may be too short. Follow the "
                "particles for longer, or set tracks.infective_age or tracks.days."
            )
        days = self._settings["days"]
        released = {
            day: self._larvae[day] * (self._followed[day] + SLACK_DAYS >= days)
            for day in sorted(self._larvae)
        }
        if not any(larvae.any() for larvae in released.values()):
            longest = max(followed[followed < np.inf].max() for followed in self._followed.values())
            raise InputError(
                f"{name}: the tracks are too short, for no day's release is followed for {days} "
                f"days. Run for longer, or set tracks.days to {int(longest + SLACK_DAYS)}."
            )
        return {day: larvae for day, larvae in released.items() if larvae.any()}

    def _remark(self, remarks: Remarks) -> None:
        remarks.note(
            f"Connectivity is a kernel density estimate (bandwidth {self._settings['bandwidth']:g} "
            f"km) from {self._infective:,} daily snapshots of infective particles, among "
            f"{self._positions:,} positions and {counted(len(self.days), 'day')} of release."
        )
        kept = sum(larvae.sum() for larvae in self._released.values())
        total = sum(self._larvae[day].sum() for day in sorted(self._larvae))
        if kept < total:
            remarks.note(
                f"{1 - kept / total:.1%} of the larvae are left out: they were released too near "
                f"the end of the run to be followed for {self._settings['days']} days."
            )
        idle = self._sources.names[~np.any(list(self._released.values()), axis=0)]
        if len(idle):
            remarks.warn(f"No complete release is from {listed(idle)}, so they infect no patch.")
        self._sources.remark(remarks)
