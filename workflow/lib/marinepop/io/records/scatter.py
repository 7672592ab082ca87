"""Whether an unused column accounts for the readings' scatter about their seasonal cycle.

A depth, a station or a flag that went unrecognised sorts the readings into groups that differ, and
the readings jump when the group changes. Air temperature or oxygen may follow the scatter just as
closely, but as a measurement that drifts with it, and the groups of a year or a deployment differ
without a jump. So only columns that could be labels are tried, and the jump is required.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.io.tables import headers
from marinepop.io.tables.dates import YEAR
from marinepop.io.tables.headers import Role, containing
from marinepop.io.tables.numbers import is_missing, is_number

RESEMBLES = {  # looser than the roles that are read without asking
    "quality": Role(
        (*headers.QUALITY.patterns, containing(r"status|valid\w*|grade|approv\w+"), "f .*")
    ),
    "depth": Role(
        (containing(r"\w*(dep|dyp|prof|pres)\w*|z|lev|level|layer|height|altitude|dbar|niva"),)
    ),
    "station": Role(
        (
            *headers.STATION.patterns,
            containing(r"\w*(stat|site|lo[ck]a|name|navn|nombre)\w*|id|no|nr|number|code|serial"),
        )
    ),
}
_COVARIATE = Role(
    (
        containing(
            r"(air|atm|baro|wind|gust|wave|rain|precip|cloud|weather|humid|dew|solar|light|tid[ea]"
            r"|current|oxy|chl|fluor|turb|dens|sigma|cond|sound|nitr|phos|silic|batt|volt|luft|vind"
            r"|vient|temp|salin)\w*|[aow]tmp|p?sal|sst|sss|o2|ph|par|lice|\w*lus|season"
        ),
        *headers.TIME.patterns,
        *headers.YEAR.patterns,
        *headers.MONTH.patterns,
    )
)
_PLAINLY = 0.5  # of the scatter
_FEW_LEVELS = 12
_DAYS_A_LEVEL = 4  # with fewer, a label such as a cast's number merely stands for the date
_LEAST_SCATTER = 0.1  # °C or psu
_MOST_READINGS = 50_000
_SAME_TIME = 96  # parts of a day


def is_covariate(name: str) -> bool:
    """Whether a header names a time or a measurement, and so no depth, station or flag."""
    return _COVARIATE.rank(name) is not None and RESEMBLES["quality"].rank(name) is None


def shares_of_scatter(
    readings: pd.DataFrame, unused: Mapping[str, NDArray], has_depths: bool
) -> dict[str, float]:
    """The share of the scatter that each unused column accounts for, where it plainly does.

    `readings` has `station`, `year`, `day` and `value`, and each of `unused` a cell for each.
    """
    unused = {name: cells for name, cells in unused.items() if not is_covariate(name)}
    if not unused or len(readings) < 12:
        return {}
    time = (readings["year"].fillna(0) * YEAR + readings["day"]).to_numpy()
    station = pd.factorize(readings["station"])[0]
    rows = np.lexsort((time, station))
    date = pd.factorize(np.floor(time[rows]))[0]
    rows = rows[date % min(len(rows) // _MOST_READINGS + 1, date.max() // 100 + 1) == 0]
    time, station, value = time[rows], station[rows], readings["value"].to_numpy()[rows]
    angles = np.outer(time * 2 * np.pi / YEAR, [1, 2])
    waves = np.column_stack([np.ones(len(rows)), np.sin(angles), np.cos(angles)])
    scatter = value - _fitted(station, waves, value)[0]
    if np.std(scatter) < _LEAST_SCATTER:
        return {}
    # Many readings at one time and no depth: any number beside them might be the depth.
    cast = pd.factorize(station + 1j * np.floor(time * _SAME_TIME))[0]
    in_casts = not has_depths and len(rows) > 1.5 * (cast.max() + 1)
    # Between years the water may differ more than between depths, but not within one cast.
    within = value - (np.bincount(cast, value) / np.bincount(cast))[cast]
    scatters = [scatter, within] if in_casts and np.std(within) >= _LEAST_SCATTER else [scatter]
    shares = {}
    for name, cells in unused.items():
        suggestive = any(role.rank(name) is not None for role in RESEMBLES.values())
        level = _levels(cells[rows], np.floor(time), suggestive or in_casts)
        if level is not None:
            shares[name] = max(
                _share_in_outliers(level, scatter),
                *(
                    _share_in_means(level, waves[:, terms], one, station)
                    for one in scatters
                    for terms in ([0], [0, 1, 3])
                ),
            )
    return {name: share for name, share in shares.items() if share >= _PLAINLY}


def _levels(cells: NDArray, date: NDArray, any_numbers: bool) -> NDArray | None:
    """The groups that a column sorts the readings into, or None if it is no label."""
    level, distinct = pd.factorize(cells, use_na_sentinel=False)
    recurs = _count(level, date) >= _DAYS_A_LEVEL * len(distinct)
    texts = [str(cell) for cell in distinct[:200]]
    if len(texts) <= _FEW_LEVELS or not all(is_number(t) or is_missing(t) for t in texts):
        return level if recurs and len(texts) > 1 else None
    if not any_numbers:
        return None
    if recurs:
        return level
    numbers = pd.to_numeric(pd.Series(distinct).astype(str).str.replace(",", "."), errors="coerce")
    ranks = numbers.iloc[level].rank(method="min", na_option="bottom", pct=True).to_numpy()
    return pd.factorize(np.ceil(ranks * min(_FEW_LEVELS, len(level) // 6)))[0]


def _share_in_means(level: NDArray, waves: NDArray, scatter: NDArray, station: NDArray) -> float:
    """The adjusted R² of a mean or a cycle for each level, if the readings jump as it says."""
    sizes = np.bincount(level)
    # A comment on one or two readings would fit them perfectly, and prove nothing.
    level = pd.factorize(np.where(sizes[level] < 3, np.argmax(sizes), level))[0]
    explained, terms = _fitted(level, waves, scatter)
    if terms > len(level) / 4:
        return 0.0
    changes = (np.diff(level) != 0) & (np.diff(station) == 0)
    jumps, foreseen = np.diff(scatter)[changes], np.diff(explained)[changes]
    # Two levels that explain half of an otherwise random scatter foresee two thirds of each jump.
    if np.sum((jumps - foreseen) ** 2) >= np.sum(jumps**2) / 3:
        return 0.0
    left = np.sum((scatter - explained) ** 2) / (len(level) - terms)
    return float(1 - left / np.mean(scatter**2))


def _share_in_outliers(level: NDArray, scatter: NDArray) -> float:
    """Flagged readings may be wild in both directions, and so leave their group's mean alone."""
    rare = level != np.argmax(np.bincount(level))
    squares = scatter**2
    if level.max() >= _FEW_LEVELS or not 3 <= rare.sum() <= len(level) / 2:
        return 0.0
    wild = np.median(squares[rare]) > 25 * np.mean(squares[~rare])
    return float(wild * squares[rare].sum() / squares.sum())


def _fitted(group: NDArray, columns: NDArray, values: NDArray) -> tuple[NDArray, int]:
    """Least squares within each group, and the number of terms that this takes."""
    normal = np.array([[np.bincount(group, a * b) for a in columns.T] for b in columns.T]).T
    moments = np.array([np.bincount(group, a * values) for a in columns.T]).T
    terms = np.einsum("gij,gj->gi", np.linalg.pinv(normal, 1e-9, hermitian=True), moments)
    return np.sum(terms[group] * columns, axis=1), terms.size


def _count(first: NDArray, second: NDArray) -> int:
    """How many distinct pairs there are."""
    return len(pd.unique(first + 1j * second))
