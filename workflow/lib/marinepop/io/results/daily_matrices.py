"""The stack of daily connectivity matrices that a kernel density estimate hands to ingestion."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import h5netcdf
import h5py
import numpy as np
from numpy.typing import NDArray

from marinepop.io.results.files import FORMAT_VERSION


def write_daily_matrices(
    matrices: Iterable[NDArray[np.float64]],
    days: Sequence[int],
    patches: Sequence[str],
    path: str | Path,
    notes: Sequence[str] = (),
    warnings: Sequence[str] = (),
) -> None:
    """Write `density` on (time, destination, source), holding one day in memory at a time."""
    size = len(patches)
    with h5netcdf.File(path, "w") as file:
        file.attrs.update(format_version=FORMAT_VERSION, notes="\n".join(notes))
        file.attrs["warnings"] = "\n".join(warnings)
        file.dimensions = {"time": len(days), "destination": size, "source": size}
        time = file.create_variable("time", ("time",), data=np.asarray(days, dtype=np.int64))
        time.attrs.update(units="days", long_name="day of release, counted from the first")
        for side in ("destination", "source"):
            file.create_variable(side, (side,), h5py.string_dtype())[:] = np.array(patches, object)
        density = file.create_variable(
            "density", tuple(file.dimensions), float, chunks=(1, size, size), compression="gzip"
        )
        density.attrs.update(units="km-2", long_name="infective larvae, summed over snapshots")
        for index, matrix in enumerate(matrices):
            density[index] = matrix
