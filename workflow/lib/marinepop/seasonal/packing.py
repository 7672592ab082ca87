"""Coefficients stored block by block, for a large loop that runs for many years.

A block of days is a short piece of every farm's row. Reading those pieces from all over memory
costs more than the arithmetic on them.
"""

from dataclasses import replace
from typing import Any

from marinepop.biology.hurford2019 import Floats
from marinepop.seasonal.loop import Delay, Pool, Step


def packed(step: Step) -> Step:
    """A step that gives the same results from `advance`, faster after its first year."""
    if isinstance(step, Delay):
        return replace(step, **_by_block(step, "node", "earlier", "later"))
    if isinstance(step, Pool):
        return replace(step, **_by_block(step, "earlier", "later", "survival"))
    return step


def _by_block(step: Step, *fields: str) -> dict[str, Any]:
    return {field: _Blocks(getattr(step, field)) for field in fields}


class _Blocks:
    """An array that keeps a contiguous copy of each block of columns that it is asked for."""

    def __init__(self, array: Floats) -> None:
        self.array = array
        self.copies: dict[tuple[int, int], Floats] = {}

    def __getitem__(self, block: tuple[slice, slice]) -> Floats:
        columns = block[1].start, block[1].stop
        if columns not in self.copies:
            self.copies[columns] = self.array[block].copy()
        return self.copies[columns]
