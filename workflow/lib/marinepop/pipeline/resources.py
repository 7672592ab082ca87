"""What a rule asks of a scheduler."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from marinepop.pipeline.fingerprint import files_of

# On a cluster's node a job runs under two Snakemake processes, which count against its memory.
_SNAKEMAKE_MB = 300


def needs(*, mem_mb: int, minutes: int, mem_per_input_mb: float = 0) -> dict[str, Callable]:
    """A rule's memory and run time. Both grow with the input, and double on each retry."""

    def memory(wildcards: Any, input: Iterable[str], attempt: int) -> int:
        first = _SNAKEMAKE_MB + mem_mb + mem_per_input_mb * _megabytes(input)
        return round(first) * 2 ** (attempt - 1)

    def runtime(wildcards: Any, input: Iterable[str], attempt: int) -> int:
        return round(minutes + _megabytes(input) / 100) * 2 ** (attempt - 1)

    return {"mem_mb": memory, "runtime": runtime}


def _megabytes(paths: Iterable[str]) -> float:
    """The size of the inputs that exist so far.

    With Snakemake's `input.size_mb`, a job whose input is made in its own group would add nothing
    to the group's request.
    """
    files = (file for path in paths for file in files_of(Path(path)))
    return sum(file.stat().st_size for file in files if file.exists()) / 1e6
