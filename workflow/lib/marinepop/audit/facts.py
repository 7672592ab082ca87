"""The headline numbers of a summary, in words."""

from collections.abc import Mapping
from typing import Any


def facts_of(topic: str, summary: Mapping[str, Any]) -> list[tuple[str, str]]:
    """A label and a value for each number in a summary."""
    return [(key, f"{value:.4g}") for key, value in summary.items() if isinstance(value, float)]
