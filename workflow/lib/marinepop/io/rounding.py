"""Numbers as a reader wants to see them."""

from decimal import Decimal

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def for_reading(number: float, digits: int = 4) -> str:
    """To significant digits, with thousands set apart, and a power of ten only at the extremes.

    >>> [for_reading(x, 3) for x in (344534.5, 0.032618, 2.0, 3.412e10, 2.0123e-9)]
    ['345,000', '0.0326', '2', '3.41×10¹⁰', '2.01×10⁻⁹']
    """
    rounded = Decimal(f"{number:.{digits}g}").normalize()
    if rounded and not 1e-4 <= abs(rounded) < 1e9:
        return scientific(f"{rounded:e}")
    return f"{rounded + 0:,f}"


def power_of_ten(exponent: int) -> str:
    return f"10{str(exponent).translate(_RAISED)}"


def scientific(text: str) -> str:
    mantissa, _, exponent = text.partition("e")
    return f"{mantissa}×{power_of_ten(int(exponent))}"
