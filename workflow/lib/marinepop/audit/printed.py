"""Numbers as a paper prints them, and as a reader wants to see them."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

# Floating-point noise must not decide a tie, or fail an exact fraction.
_NOISE = 1e-9
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Printed:
    """A number as a paper prints it, which stands for everything that rounds to it."""

    source: str
    value: float
    half_unit: float

    @classmethod
    def parse(cls, text: str) -> "Printed":
        """Read a decimal, whose digits give its precision, or an exact fraction.

        >>> Printed.parse("2.7e4").half_unit
        500.0
        """
        if "/" in text:
            return cls(text, float(Fraction(text)), 0.0)
        return cls(text, float(text), 0.5 * 10.0 ** int(Decimal(text).as_tuple().exponent))

    @property
    def text(self) -> str:
        """As a decimal that any program can read."""
        return self.source if self.half_unit else f"{self.value:.10g}"

    @property
    def digits(self) -> int:
        return len(Decimal(self.text).as_tuple().digits)

    def __str__(self) -> str:
        """For a reader, with the paper's digits.

        >>> [str(Printed.parse(text)) for text in ("396088", "0.50", "2.10e-9", "3/7")]
        ['396,088', '0.50', '2.10×10⁻⁹', '3/7']
        """
        if "e" in self.source.lower():
            return _scientific(self.source.lower())
        return f"{Decimal(self.source):,f}" if self.half_unit else self.source

    def meets(self, low: float, high: float) -> bool:
        """Whether some number from `low` to `high` would be printed like this."""
        reach = self.half_unit + _NOISE * (self.half_unit or abs(self.value))
        return low - reach <= self.value <= high + reach

    def like(self, number: float) -> str:
        """Another number for a reader, with enough digits to show whether it rounds to this one.

        >>> Printed.parse("396088").like(51553.48), Printed.parse("2.33").like(2.33504)
        ('51,553', '2.33504')
        """
        whole = self.half_unit >= 0.5 and abs(number) >= 1000
        fewest = max(3, self.digits + (not whole)) if self.half_unit else 4
        if whole:
            fewest = min(fewest, len(f"{abs(number):.0f}"))
        agrees = self.meets(number, number)
        for digits in range(fewest, 12):
            shown = float(f"{number:.{digits}g}")
            if agrees or not self.meets(shown, shown):
                break
        return for_reading(number, digits)


def for_reading(number: float, digits: int = 4) -> str:
    """To significant digits, with thousands set apart, and a power of ten only at the extremes.

    >>> [for_reading(x, 3) for x in (344534.5, 0.032618, 2.0, 3.412e10, 2.0123e-9)]
    ['345,000', '0.0326', '2', '3.41×10¹⁰', '2.01×10⁻⁹']
    """
    rounded = Decimal(f"{number:.{digits}g}").normalize()
    if rounded and not 1e-4 <= abs(rounded) < 1e9:
        return _scientific(f"{rounded:e}")
    return f"{rounded + 0:,f}"


def power_of_ten(exponent: int) -> str:
    return f"10{str(exponent).translate(_RAISED)}"


def _scientific(text: str) -> str:
    mantissa, _, exponent = text.partition("e")
    return f"{mantissa}×{power_of_ten(int(exponent))}"
