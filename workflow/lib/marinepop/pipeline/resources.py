"""What a rule asks of a scheduler."""

from collections.abc import Callable
from typing import Any


def needs(*, mem_mb: int, minutes: int, mem_per_input_mb: float = 0) -> dict[str, Callable]:
    """A rule's memory and run time. Both grow with the input, and double on each retry."""

    def memory(wildcards: Any, input: Any, attempt: int) -> int:
        return round(mem_mb + mem_per_input_mb * input.size_mb) * 2 ** (attempt - 1)

    def runtime(wildcards: Any, input: Any, attempt: int) -> int:
        return round(minutes + input.size_mb / 100) * 2 ** (attempt - 1)

    return {"mem_mb": memory, "runtime": runtime}
