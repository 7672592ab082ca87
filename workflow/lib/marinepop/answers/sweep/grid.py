"""A sweep's grid of scenarios, and its chunks."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from marinepop.pipeline.rules.sweeps import AXES

Grid = dict[str, NDArray[np.float64]]


def grid_values(sweep: Mapping[str, Any], present: Mapping[str, float]) -> Grid:
    """Each axis's values in rising order. One that is not swept has its `present` value."""
    return {axis: _values(sweep.get(axis, present[axis])) for axis in AXES}


def scenarios(grid: Grid, chunk: str) -> Grid:
    """Each axis's value in each scenario of a chunk, which is named like `0-100`.

    >>> grid = {"temperature": np.array([8, 9]), "salinity": np.array([28, 30, 32])}
    >>> scenarios(grid, "2-5")
    {'temperature': array([8, 9, 9]), 'salinity': array([32, 28, 30])}
    """
    numbers = np.arange(*map(int, chunk.split("-")))
    places = np.unravel_index(numbers, [values.size for values in grid.values()])
    return {axis: grid[axis][place] for axis, place in zip(grid, places, strict=True)}


def as_records(**columns: NDArray) -> NDArray:
    """A chunk's results as one array with named fields, which numpy saves by itself."""
    return np.rec.fromarrays(list(columns.values()), dtype=[(name, float) for name in columns])


def joined(chunks: Iterable[NDArray], grid: Grid) -> dict[str, NDArray]:
    """Each field of the chunks, which come in order, in the shape of the grid."""
    records = np.concatenate(list(chunks)).reshape([values.size for values in grid.values()])
    return {name: records[name] for name in records.dtype.names or ()}


def _values(axis: Any) -> NDArray[np.float64]:
    if not isinstance(axis, Mapping):
        return np.sort(np.atleast_1d(axis).astype(float))
    spread = np.geomspace if axis.get("spacing") == "log" else np.linspace
    # Twelve digits make 0.3 of 0.30000000000000004, so that a reader can select it.
    values = spread(axis["from"], axis["to"], axis["steps"])
    return np.array([float(f"{value:.12g}") for value in values])
