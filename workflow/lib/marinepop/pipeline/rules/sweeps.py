"""What must be known of a sweep before any job runs: that it makes sense, and its chunks."""

import math
from collections.abc import Collection, Mapping
from typing import Any

from marinepop.errors import InputError
from marinepop.pipeline.rules.calibration import network_file

Sweep = Mapping[str, Any]

# Scenarios are numbered through this grid, with the last axis changing fastest.
AXES = ("temperature", "salinity", "stocking", "attachment_rate")
MOST_SCENARIOS = 10_000_000
MOST_CHUNKS = 10_000

_SITES_A_CHUNK = 10_000
_MATRICES_A_CHUNK = 500
_LARGEST_CHUNK = 100_000
# Wide enough for any real use, these catch a site's units given for a network, or the reverse.
_PLAUSIBLE = {
    ("site", "stocking"): (1, 1e12, "numbers of fish"),
    ("site", "attachment_rate"): (0, 1e-3, "rates per fish and day, such as 2.1e-9"),
    ("network", "stocking"): (1e-3, 1e3, "multiples of the present stocking"),
    ("network", "attachment_rate"): (1e-3, 1e3, "multiples of the present rate"),
}


def check_sweeps(
    sweeps: Mapping[str, Sweep], sites: Mapping[str, Mapping[str, Any]], networks: Collection[str]
) -> None:
    """Raise an InputError for the first sweep that cannot be run."""
    for name, sweep in sweeps.items():
        where = f"sweeps.{name}"
        if ("site" in sweep) == ("network" in sweep):
            raise InputError(f"{where}: give either 'site' or 'network'.")
        kind, known = ("site", sites) if "site" in sweep else ("network", networks)
        if sweep[kind] not in known:
            raise InputError(
                f"{where}.{kind}: there is no {kind} '{sweep[kind]}'. This run has "
                f"{', '.join(known) or 'none'}."
            )
        if kind == "site" and sites[sweep["site"]].get("each_station"):
            raise InputError(
                f"{where}.site: '{sweep['site']}' has each_station, and a sweep starts from one "
                "place. Add a site that chooses one `station`, and sweep that."
            )
        for axis in AXES:
            if axis in sweep:
                _check_axis(sweep[axis], kind, axis, f"{where}.{axis}")
        _check_size(sweep, where)


def grid_of(sweep: Sweep) -> dict[str, Any]:
    """The settings that decide a sweep's results, which its chunk size does not."""
    return {key: value for key, value in sweep.items() if key != "chunk_size"}


def shape(sweep: Sweep) -> tuple[int, ...]:
    """The number of values on each axis."""
    return tuple(_length(sweep.get(axis)) for axis in AXES)


def subject_file(sweep: Sweep, networks: Mapping[str, Mapping[str, Any]]) -> str:
    """The file that describes the site or network."""
    if "site" in sweep:
        return f"results/sites/{sweep['site']}/summary.json"
    return network_file(sweep["network"], networks[sweep["network"]])


def chunk_files(name: str, sweep: Sweep) -> list[str]:
    """A file for each chunk, named by its first scenario and the one after its last.

    >>> chunk_files("fresh", {"site": "bay", "salinity": [24, 28, 32], "chunk_size": 2})
    ['work/sweeps/fresh/site/0-2.npy', 'work/sweeps/fresh/site/2-3.npy']
    """
    folder = f"work/sweeps/{name}/{'site' if 'site' in sweep else 'network'}"
    total, size = math.prod(shape(sweep)), _chunk_size(sweep)
    return [f"{folder}/{start}-{min(start + size, total)}.npy" for start in range(0, total, size)]


def _length(axis: Any) -> int:
    return axis["steps"] if isinstance(axis, dict) else len(axis) if isinstance(axis, list) else 1


def _chunk_size(sweep: Sweep) -> int:
    if "chunk_size" in sweep:
        return sweep["chunk_size"]
    if "site" in sweep:
        return _SITES_A_CHUNK
    # A network's R0 is proportional to stocking and attachment, so those axes cost nothing.
    *water, stockings, rates = shape(sweep)
    matrices = max(_MATRICES_A_CHUNK, math.ceil(math.prod(water) / MOST_CHUNKS))
    return min(matrices * stockings * rates, _LARGEST_CHUNK)


def _check_axis(values: Any, kind: str, axis: str, where: str) -> None:
    if isinstance(values, dict):
        if values["from"] >= values["to"]:
            raise InputError(f"{where}: 'from' must be below 'to'.")
        values = [values["from"], values["to"]]
    least, most, meaning = _PLAUSIBLE.get((kind, axis), (-math.inf, math.inf, ""))
    for value in values if isinstance(values, list) else [values]:
        if not least <= value <= most:
            raise InputError(
                f"{where}: {value:g} is not between {least:g} and {most:g}. "
                f"For a {kind}, give {meaning}."
            )


def _check_size(sweep: Sweep, where: str) -> None:
    total = math.prod(shape(sweep))
    if total == 1:
        raise InputError(f"{where}: give two or more values for one of {', '.join(AXES)}.")
    if total > MOST_SCENARIOS:
        raise InputError(
            f"{where}: {total:,} scenarios are more than the limit of {MOST_SCENARIOS:,}. "
            "Use fewer steps, or split the sweep."
        )
    if total > MOST_CHUNKS * _chunk_size(sweep):
        raise InputError(
            f"{where}.chunk_size: that makes more than the limit of {MOST_CHUNKS:,} jobs. "
            f"Use at least {math.ceil(total / MOST_CHUNKS):,}."
        )
