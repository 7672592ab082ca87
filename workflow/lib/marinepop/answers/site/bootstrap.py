"""How far fitted sinusoids could be off, when the records' errors are correlated in time.

Sea temperature stays above or below its usual course for months, so resampling single records
would give intervals many times too narrow, and resampling blocks fails on records of a year or
two. This is a parametric bootstrap instead. Half-monthly mean residuals are modelled as an AR(1)
anomaly plus independent noise. Each replicate draws that model's parameters by their restricted
likelihood, simulates new residuals at the times of the records, and refits.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

YEAR = 365
BIN_DAYS = YEAR / 24
# The error models: every pairing of an anomaly's e-folding time with the share that is noise.
_MEMORY_DAYS, _NOISE_SHARE = (
    grid.ravel() for grid in np.meshgrid(np.geomspace(4, YEAR, 20), [0, 0.05, 0.15, 0.3, 0.5, 0.75])
)
_FEWEST_DEGREES_OF_FREEDOM = 3


class TooFewRecords(ValueError):
    """The records leave too few residuals to judge their errors by."""


@dataclass(frozen=True)
class Record:
    """One variable's observations, as its weighted least-squares fit used them.

    Attributes:
        elapsed: Days since an origin that all variables share.
        day: Day of the year, the t of the sinusoid.
        seasonal: False if only the mean was fitted.
    """

    elapsed: Array
    day: Array
    values: Array
    weights: Array
    seasonal: bool = True


def coefficient_errors(
    records: Mapping[str, Record], replicates: int, seed: int
) -> dict[str, Array]:
    """Replicates of the error in each variable's (mean, sine, cosine), one a row.

    Two variables' anomalies keep the correlation that their residuals have.
    """
    random = np.random.default_rng(seed)
    binned = {name: _Binned.of(record) for name, record in records.items()}
    bins = np.unique(np.concatenate([each.bins for each in binned.values()]))
    first = next(iter(binned.values()))
    shared = random.standard_normal((bins.size, replicates))
    errors = {}
    for name, each in binned.items():
        correlation = 1.0 if each is first else _correlation(first, each)
        own = random.standard_normal(shared.shape)
        shocks = correlation * shared + np.sqrt(1 - correlation**2) * own
        errors[name] = _simulate(each, bins, shocks, random).T @ each.influence
    return errors


@dataclass(frozen=True)
class _Binned:
    bins: NDArray[np.int64]
    residuals: Array
    noise: Array  # each bin's relative noise variance: less where it has more records
    cycle: Array  # an orthonormal basis of the yearly cycle, which residuals cannot contain
    influence: Array  # the change in the coefficients when a bin's values rise by 1

    @classmethod
    def of(cls, record: Record) -> "_Binned":
        bins, member, counts = np.unique(
            (record.elapsed // BIN_DAYS).astype(np.int64), return_inverse=True, return_counts=True
        )

        def sums(columns: Array) -> Array:
            return np.column_stack([np.bincount(member, column) for column in columns.T])

        angle = 2 * np.pi * record.day / YEAR
        waves = np.column_stack(
            [np.ones_like(angle), *(f(k * angle) for k in (1, 2) for f in (np.sin, np.cos))]
        )
        design = waves[:, :3] * [1, record.seasonal, record.seasonal]
        weighted = design * record.weights[:, None]
        influence = sums(weighted) @ np.linalg.pinv(design.T @ weighted)

        # A departure from the sinusoid that comes back every year is not chance. With two years
        # or more it can be told from chance, and its main part is set aside.
        terms = 5 if np.ptp(record.elapsed) > 1.9 * YEAR else 3
        basis, sizes, _ = np.linalg.svd(sums(waves[:, :terms]) / counts[:, None], False)
        cycle = basis[:, sizes > 1e-6 * sizes[0]]
        if bins.size - cycle.shape[1] < _FEWEST_DEGREES_OF_FREEDOM:
            raise TooFewRecords(f"its records fall in only {bins.size} half-months")
        means = np.bincount(member, record.values) / counts
        residuals = means - cycle @ (cycle.T @ means)
        return cls(bins, residuals, 1 / counts / np.mean(1 / counts), cycle, influence)


def _correlation(first: _Binned, second: _Binned) -> float:
    _, in_first, in_second = np.intersect1d(first.bins, second.bins, return_indices=True)
    x, y = first.residuals[in_first], second.residuals[in_second]
    scale = np.linalg.norm(x) * np.linalg.norm(y)
    return float(np.clip(x @ y / scale, -1, 1)) if x.size >= 6 and scale > 0 else 0.0


def _simulate(
    record: _Binned, bins: NDArray[np.int64], shocks: Array, random: np.random.Generator
) -> Array:
    """New residuals for the record's bins, one replicate a column. `shocks` are on `bins`."""
    replicates = shocks.shape[1]
    if np.abs(record.residuals).max() < 1e-9:
        return np.zeros((record.bins.size, replicates))
    chances, squares = _weigh_error_models(record)
    model = random.choice(chances.size, replicates, p=chances)
    freedom = record.bins.size - record.cycle.shape[1]
    variance = squares[model] / random.chisquare(freedom, replicates)

    anomaly = shocks.copy()
    for index, gap in enumerate(np.diff(bins) * BIN_DAYS, start=1):
        kept = np.exp(-gap / _MEMORY_DAYS[model])
        anomaly[index] = kept * anomaly[index - 1] + np.sqrt(1 - kept**2) * shocks[index]
    anomaly = anomaly[np.isin(bins, record.bins)]
    noise = np.sqrt(record.noise)[:, None] * random.standard_normal(anomaly.shape)
    share = _NOISE_SHARE[model]
    return np.sqrt(variance * (1 - share)) * anomaly + np.sqrt(variance * share) * noise


def _weigh_error_models(record: _Binned) -> tuple[Array, Array]:
    """Each error model's share of the restricted likelihood, and its whitened sum of squares.

    A Kalman filter whitens the residuals and the cycle's basis under all the models at once.
    """
    columns = np.column_stack([record.cycle, record.residuals])
    size = columns.shape[1]
    forecast = np.zeros((_MEMORY_DAYS.size, size))
    products = np.zeros((_MEMORY_DAYS.size, size, size))
    spread, log_determinant = np.zeros((2, _MEMORY_DAYS.size))
    gaps = np.diff(record.bins * BIN_DAYS, prepend=-np.inf)
    for row, gap, noise in zip(columns, gaps, record.noise, strict=True):
        kept = np.exp(-gap / _MEMORY_DAYS)
        forecast *= kept[:, None]
        spread = kept**2 * spread + (1 - kept**2) * (1 - _NOISE_SHARE)
        total = spread + noise * _NOISE_SHARE
        surprise = row - forecast
        products += surprise[:, :, None] * surprise[:, None, :] / total[:, None, None]
        log_determinant += np.log(total)
        forecast += (spread / total)[:, None] * surprise
        spread = spread * (1 - spread / total)
    pivots = np.diagonal(np.linalg.cholesky(products), axis1=1, axis2=2) ** 2
    squares = pivots[:, -1]
    freedom = len(columns) - (size - 1)
    deviance = log_determinant + np.log(pivots[:, :-1]).sum(axis=1) + freedom * np.log(squares)
    likelihood = np.exp((deviance.min() - deviance) / 2)
    return likelihood / likelihood.sum(), squares
