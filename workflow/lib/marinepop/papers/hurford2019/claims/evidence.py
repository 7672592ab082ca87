"""Measurements from numbers and statements, and their ranges under rounding."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

from marinepop.papers.measurements import Measurement

Claims = dict[str, Measurement]


def number(value: Any, detail: str = "") -> Measurement:
    """A number, which may turn out not to exist."""
    return Measurement(float(value) if math.isfinite(value) else None, detail=detail)


def statement(holds: Any, detail: str) -> Measurement:
    return Measurement(bool(holds), detail=detail)


def listed(values: pd.Series, style: str = ".3g") -> str:
    """Values by name, as evidence.

    >>> listed(pd.Series({"NS": 1.4857, "NL": None}))
    'NS 1.49, NL none'
    """
    return ", ".join(
        f"{name} {'none' if pd.isna(value) else format(value, style)}"
        for name, value in values.items()
    )


def exactly(found: Iterable[str], stated: Iterable[str], what: str) -> Measurement:
    """Whether the sites found are those stated."""
    names = list(found)
    return statement(set(names) == set(stated), f"{what}: {', '.join(names) or 'none'}")


def spanned(claims: Claims, variants: Sequence[Mapping[str, Measurement]]) -> Claims:
    """The claims, each with the range of its values among `variants`."""
    ranged = dict(claims)
    for key, claim in claims.items():
        if claim.value is not None:
            others = [value for variant in variants if (value := variant[key].value) is not None]
            ranged[key] = Measurement.spanning(claim.value, others, claim.detail)
    return ranged
