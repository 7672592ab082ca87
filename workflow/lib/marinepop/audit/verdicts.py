"""The status of each claim, from its published side and the pipeline's measurement of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

STATUSES = ("reproduced", "within_rounding", "differs", "needs_data")
COLUMNS = (
    *("id", "paper", "location", "statement", "published", "computed", "status", "note"),
    *("low", "high", "figure"),
)
NO_CAUSE = "No cause is known."

# Floating-point noise must not decide a tie, or fail an exact fraction.
_NOISE = 1e-9


@dataclass(frozen=True)
class Printed:
    """A number as a paper prints it, which stands for everything that rounds to it."""

    text: str
    value: float
    half_unit: float

    @classmethod
    def parse(cls, text: str) -> "Printed":
        """Read a decimal, whose digits give its precision, or an exact fraction.

        >>> Printed.parse("2.7e4").half_unit
        500.0
        """
        if "/" in text:
            value = float(Fraction(text))
            return cls(f"{value:.10g}", value, 0.0)
        return cls(text, float(text), 0.5 * 10.0 ** int(Decimal(text).as_tuple().exponent))

    @property
    def digits(self) -> int:
        return len(Decimal(self.text).as_tuple().digits)

    def meets(self, low: float, high: float) -> bool:
        """Whether some number from `low` to `high` would be printed like this."""
        reach = self.half_unit + _NOISE * (self.half_unit or abs(self.value))
        return low - reach <= self.value <= high + reach

    def like(self, number: float) -> str:
        """Another number, to as many digits as this one and at least four."""
        return _rounded(number, max(4, self.digits))


def judge_paper(
    paper: str, claims: Sequence[Mapping[str, Any]], measurements: Mapping[str, Mapping[str, Any]]
) -> list[dict[str, str]]:
    """One row of claims.csv for each claim."""
    unmatched = {claim["id"] for claim in claims} ^ set(measurements)
    if unmatched:
        raise KeyError(f"{paper}: claims and measurements do not match: {sorted(unmatched)}")
    return [_row(paper, claim, measurements[claim["id"]]) for claim in claims]


def _row(paper: str, claim: Mapping[str, Any], measured: Mapping[str, Any]) -> dict[str, str]:
    printed = Printed.parse(claim["published"]) if claim.get("published") else None
    row = dict.fromkeys(COLUMNS, "") | {
        "id": f"{paper}-{claim['id']}",
        "paper": paper,
        "location": claim["location"],
        "statement": claim["statement"],
        "published": printed.text if printed else "",
        "figure": claim.get("figure") or "",
    }
    if measured["needs_data"]:
        status, finding = "needs_data", measured["needs_data"]
    elif measured["value"] is None:
        status, finding = "differs", "The pipeline finds no such result."
    elif printed:
        status, finding = _judge_number(printed, measured)
        row["computed"] = f"{measured['value']:.{max(7, printed.digits)}g}"
        if measured["low"] is not None and measured["high"] is not None:
            row |= {bound: f"{measured[bound]:.7g}" for bound in ("low", "high")}
    else:
        status, finding = _judge_statement(claim["id"], measured)
        row["computed"] = "holds" if measured["value"] else "does not hold"
    cause = claim.get("cause") or NO_CAUSE if status == "differs" else ""
    parts = (finding, measured["detail"], claim.get("note"), cause)
    return row | {"status": status, "note": " ".join(_sentence(part) for part in parts if part)}


def _judge_number(printed: Printed, measured: Mapping[str, Any]) -> tuple[str, str]:
    value, low, high = measured["value"], measured["low"], measured["high"]
    if printed.meets(value, value):
        return "reproduced", ""
    gap = value - printed.value
    finding = f"Computed is {_rounded(abs(gap), 3)} {'above' if gap > 0 else 'below'} published"
    finding += f" ({abs(gap / printed.value) * 100:.3g} %)." if printed.value else "."
    if low is None or high is None:
        return "differs", finding
    span = f"The rounding of the printed inputs allows {printed.like(low)} to {printed.like(high)}."
    return "within_rounding" if printed.meets(low, high) else "differs", f"{finding} {span}"


def _judge_statement(name: str, measured: Mapping[str, Any]) -> tuple[str, str]:
    if not isinstance(measured["value"], bool):
        raise TypeError(f"claim {name} has no published number, so it must be measured as a bool")
    if measured["value"]:
        return "reproduced", ""
    if measured["high"]:
        return "within_rounding", "It holds for some inputs within the rounding of those printed."
    return "differs", ""


def _rounded(number: float, digits: int) -> str:
    """To significant digits, with no exponent below a billion."""
    return f"{float(f'{number:.{digits}g}'):.{max(digits, 9)}g}"


def _sentence(text: str) -> str:
    text = " ".join(text.split())
    return text if text.endswith((".", "?", "!")) else text + "."
