"""Choosing the stations and depths to read from a site's or a network's records."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.remarks import did_you_mean, listed, quoted

_ONE_DEPTH = 0.9  # metres: a moored sensor's depth wanders, and is still one depth
_DEPTH_ROUNDING = 0.05


@dataclass
class Selection:
    """What is wanted, and what the files read so far have offered.

    With `by_station`, as for a network, records stay apart by station and a file that names
    none is the station of its own name.
    """

    stations: list[str] = field(default_factory=list)
    positions: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    depth: float | list[float] | None = None
    by_station: bool = False
    offered: dict[str, None] = field(default_factory=dict)

    def at_stations(self, where: str, names: NDArray) -> NDArray:
        """Which of `names` to keep. Several stations with none chosen are refused."""
        self.offered |= dict.fromkeys(name for name in pd.unique(names) if name)
        if self.stations:
            return pd.Index(names).isin(self.stations)
        if len(self.offered) > 1:
            raise InputError(
                f"{where}: the records are of several stations, {listed(self.offered, 12)}. "
                f"Choose one, as in `station: {quoted(next(iter(self.offered)))}`."
            )
        return np.ones(len(names), dtype=bool)

    def at_depths(self, where: str, depths: NDArray) -> NDArray:
        """Which of `depths` to keep. Several depths with none chosen are refused."""
        depths = np.abs(depths)  # some files count upward from the surface
        known = np.unique(depths[np.isfinite(depths)])
        if not known.size or (self.depth is None and np.ptp(known) <= _ONE_DEPTH):
            return np.ones(len(depths), dtype=bool)
        choices = ", ".join(f"{depth:.4g}" for depth in known[:10]) + ", ..." * (known.size > 10)
        remedy = f"as in `depth: {known[0]:.4g}`, or a range to average, as in `depth: [0, 5]`."
        if self.depth is None:
            raise InputError(
                f"{where}: the records are from several depths ({choices} m). Choose one, {remedy}"
            )
        low, high = np.min(self.depth), np.max(self.depth)
        keep = (depths >= low - _DEPTH_ROUNDING) & (depths <= high + _DEPTH_ROUNDING)
        if not keep.any():
            raise InputError(
                f"{where}: no record is at the depth {self.depth}, only at {choices} m. "
                f"Choose one of them, {remedy}"
            )
        return keep

    def station_of_file(self, name: str, stem: str) -> str:
        """The station of a file that names none."""
        if self.by_station and stem not in self.stations:
            raise InputError(
                f"{name} does not say which patch its records are of. Choose the column with "
                f"`columns: {{station: ...}}`, name the file after its patch, or list the patches "
                f"under `stations: {{{quoted(stem)}: [...]}}`."
            )
        return stem if self.by_station else ""

    def check_found(self, files: str) -> None:
        """Refuse a chosen station that no file had."""
        absent = [name for name in self.stations if name not in self.offered]
        if self.by_station or not absent:
            return
        if not self.offered:
            raise InputError(
                f"{files}: no column names the stations, so {quoted(absent[0])} cannot be chosen. "
                "Set `columns: {station: ...}`, or remove `station`."
            )
        raise InputError(
            f"{files}: there is no station {quoted(absent[0])}. Set `station` to one of "
            f"{listed(self.offered, 12)}.{did_you_mean(absent[0], self.offered)}"
        )
