"""Whether two result files say the same, but for the last digits in which processors differ."""

import csv
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from marinepop.io.results.files import read_dataset

# The time of a flat peak, the least well determined result, moves by 1e-6 between processors.
RELATIVE = 1e-5
ABSOLUTE = 1e-12
# A line that moves by a rounding error shades a few pixels differently.
_SHADE, _SHARE_OF_PIXELS = 64, 1e-4

_NUMBER = re.compile(r"(-?\d+(?:,\d{3})*(?:\.\d+)?(?:e[+-]?\d+)?)")
_VERDICT = "status"


@dataclass(frozen=True)
class Difference:
    """A place where the files disagree. `size` is relative, and infinite for all but numbers."""

    size: float
    text: str


def differences(given: Path, fresh: Path, *, numbers_only: bool = False) -> list[Difference] | None:
    """The disagreements, verdicts first and then by size, or None for a kind of file not compared.

    `numbers_only` keeps to the numbers and verdicts that both files have, since another release
    words and draws things differently.
    """
    if given.read_bytes() == fresh.read_bytes():
        return []
    read = _DATA.get(given.suffix) or (None if numbers_only else _PAGES.get(given.suffix))
    if not read:
        return None
    ours = read(fresh)
    try:
        theirs = read(given)
    except Exception as error:  # each format's library has errors of its own
        return [Difference(np.inf, f"it cannot be read ({error})")]
    found = []
    for place in theirs | ours:
        verdict = place.endswith(_VERDICT)
        if place in theirs and place in ours:
            difference = _between(place, theirs[place], ours[place])
            wording = isinstance(theirs[place], str) and isinstance(ours[place], str)
            if difference and (verdict or not (numbers_only and wording)):
                found.append((verdict, difference))
        elif not numbers_only:
            fault = "is missing" if place in ours else "is not in the recomputed file"
            found.append((verdict, Difference(np.inf, f"{place} {fault}")))
    found.sort(key=lambda one: (not one[0], one[1].size == np.inf, -one[1].size))
    return [difference for _, difference in found]


def _between(place: str, given: Any, fresh: Any) -> Difference | None:
    if isinstance(given, str) and isinstance(fresh, str):
        return _between_texts(place, given, fresh)
    given, fresh = np.asarray(given), np.asarray(fresh)
    if given.shape != fresh.shape:
        return Difference(np.inf, f"{place} has the shape {given.shape}, recomputed {fresh.shape}")
    if place == "pixels":
        share = (np.abs(given - fresh).max(axis=-1) > _SHADE).mean()
        text = f"{share:.2%} of its pixels differ"
        return Difference(share, text) if share > _SHARE_OF_PIXELS else None
    if given.dtype.kind in "fiuc" and fresh.dtype.kind in "fiuc":
        sizes = _relative_gaps(given, fresh)
    else:
        sizes = np.where(given.astype(str) == fresh.astype(str), 0, np.inf)
    if not sizes.any():
        return None
    worst = np.unravel_index(sizes.argmax(), sizes.shape)
    size, index = float(sizes[worst]), list(map(int, worst)) or ""
    gap = f" ({size * 100:.2g} % apart)" if np.isfinite(size) else ""
    return Difference(size, f"{place}{index} is {given[worst]}, recomputed {fresh[worst]}{gap}")


def _relative_gaps(given: np.ndarray, fresh: np.ndarray) -> np.ndarray:
    """Zero where the numbers agree within the tolerance."""
    given, fresh = given + 0.0, fresh + 0.0
    with np.errstate(all="ignore"):
        gaps = np.abs(given - fresh) / np.maximum(np.abs(given), np.abs(fresh))
    same = np.isclose(given, fresh, rtol=RELATIVE, atol=ABSOLUTE, equal_nan=True)
    return np.where(same, 0, np.nan_to_num(gaps, nan=np.inf))


def _between_texts(place: str, given: str, fresh: str) -> Difference | None:
    """Words must be the same. A decimal in a sentence is rounded, so its last digit may flip."""
    if given == fresh:
        return None
    theirs, ours = _NUMBER.split(given), _NUMBER.split(fresh)
    if theirs[::2] == ours[::2] and all(map(_round_alike, theirs[1::2], ours[1::2])):
        return None
    start = next((i for i, (a, b) in enumerate(zip(given, fresh, strict=False)) if a != b), 0)
    shown = slice(max(0, start - 30), start + 50)
    return Difference(np.inf, f"{place} is {given[shown]!r}, recomputed {fresh[shown]!r}")


def _round_alike(*texts: str) -> bool:
    given, fresh = (Decimal(text.replace(",", "")) for text in texts)
    last = min(int(given.as_tuple().exponent), int(fresh.as_tuple().exponent))
    is_count = last == 0 and abs(fresh) < 1000
    reach = max(0 if is_count else 10.0**last, RELATIVE * abs(float(fresh)), ABSOLUTE)
    return float(abs(given - fresh)) <= reach


def _leaves(value: Any, place: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield from _leaves(item, f"{place}.{key}" if place else key)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _leaves(item, f"{place}[{index}]")
    else:
        yield place, value


def _summary(path: Path) -> dict[str, Any]:
    return dict(_leaves(json.loads(path.read_text(encoding="utf-8"))))


def _table(path: Path) -> dict[str, Any]:
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    cells: dict[str, Any] = {}
    for number, row in enumerate(rows, start=2):
        name = row.get("id") or f"row {number}"
        name += f" (again in row {number})" if f"{name}, id" in cells else ""
        cells |= {f"{name}, {column}": _number_or_text(cell) for column, cell in row.items()}
    return cells


def _number_or_text(cell: Any) -> Any:
    try:
        return float(cell)
    except (ValueError, TypeError):
        return str(cell)


def _dataset(path: Path) -> dict[str, Any]:
    dataset = read_dataset(path)
    attributes = {str(name): array.attrs for name, array in dataset.variables.items()}
    return {
        **{str(name): array.values for name, array in dataset.variables.items()},
        **dict(_leaves({"attributes": {**attributes, "global": dataset.attrs}})),
    }


def _lines(path: Path) -> dict[str, Any]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return {f"line {number}": line for number, line in enumerate(lines, start=1)}


def _picture(path: Path) -> dict[str, Any]:
    from matplotlib.image import imread

    return {"pixels": imread(path) * 255}


_DATA = {".json": _summary, ".csv": _table, ".nc": _dataset}
_PAGES = {".png": _picture} | dict.fromkeys((".html", ".txt", ".yml", ".svg"), _lines)
