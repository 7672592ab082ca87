"""The step of a loop that carries larvae between farms, by a matrix for each season."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from marinepop.biology.hurford2019 import Floats
from marinepop.seasonal.site import YEAR


class Spell(NamedTuple):
    """A run of columns in which larvae of one season arrive, and their `share` from each farm."""

    season: int
    start: int
    share: Floats

    @property
    def stop(self) -> int:
        return self.start + self.share.shape[1]

    def backward(self, columns: int) -> "Spell":
        """The same spell on a grid that runs back in time."""
        return Spell(self.season, columns - self.stop, self.share[:, ::-1])


def spells(starts: Sequence[float], released: Floats, width: Floats) -> list[Spell]:
    """Divide arrivals among the seasons in which they were `released`.

    A column stands for releases over `width` days. Sharing out one that straddles two seasons
    keeps the solver's second order across the jump between their matrices.
    """
    found, ends = [], np.array([released - width / 2, released + width / 2])
    lengths = np.diff([*starts, starts[0] + YEAR])
    for season, (first_day, length) in enumerate(zip(starts, lengths, strict=True)):
        years, days = np.divmod(ends - first_day, YEAR)
        elapsed = years * length + np.minimum(days, length)
        share = (elapsed[1] - elapsed[0]) / width
        edges = np.flatnonzero(np.diff(share.any(axis=0), prepend=False, append=False))
        found += [Spell(season, a, share[:, a:b].copy()) for a, b in edges.reshape(-1, 2).tolist()]
    return found


@dataclass(frozen=True, eq=False)
class Mixing:
    """y(t) = Σ P_s·(share_s(t)·x(t)) over the seasons s, or the transpose of that."""

    matrices: Sequence[csr_array]
    spells: Sequence[Spell]
    transposed: bool = False

    memory = 1  # none is needed, but one column keeps day 0 of its input in step with the rest

    def backward(self, columns: int) -> "Mixing":
        """The adjoint step, on a grid that runs back in time."""
        turned = [spell.backward(columns) for spell in self.spells]
        return Mixing([csr_array(matrix.T) for matrix in self.matrices], turned, transposed=True)

    def advance(self, signal: Floats, result: Floats, start: int, stop: int) -> None:
        arrived = np.zeros((len(signal), stop - start))
        for spell in self.spells:
            first, last = max(start, spell.start), min(stop, spell.stop)
            if first < last:
                matrix, given = self.matrices[spell.season], signal[:, first:last]
                share = spell.share[:, first - spell.start : last - spell.start]
                mixed = share * (matrix @ given) if self.transposed else matrix @ (share * given)
                arrived[:, first - start : last - start] += mixed
        result[:, start:stop] = arrived

    def periodic(self, signal: Floats) -> Floats:
        result = np.empty(signal.shape)
        self.advance(signal, result, 0, signal.shape[1])
        return result
