"""Numbers for people to read. Rounding happens here and nowhere else."""

import math

from clausecalc.quantities.units import Unit

DIGITS = 4
_EXACT_DIGITS = 5
_MOST_DIGITS = 12


def format_number(number: float, digits: int = DIGITS) -> str:
    """A short exact number in full (28,250; 0.913); any other to `digits` significant figures."""
    if abs(number) < 1e-300:
        return "0"
    most = max(digits, _EXACT_DIGITS)
    exact = math.isclose(float(f"{number:.{most}g}"), number, rel_tol=1e-13)
    digits = most if exact else digits
    magnitude = int(f"{number:.{digits - 1}e}".partition("e")[2])
    if not -6 <= magnitude < 12:
        return f"{format_number(number / 10.0**magnitude, DIGITS if exact else digits)}e{magnitude}"
    text = f"{number:,.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if exact and "." in text else text


def format_quantity(value: float, unit: Unit, digits: int = DIGITS, *, pretty: bool = False) -> str:
    number = format_number(unit.from_base(value), digits)
    text = unit.pretty if pretty else unit.text
    return number + text if text in ("", "°") else f"{number} {text}"


def digits_to_tell_apart(value: float, other: float, unit: Unit) -> int:
    """Enough significant figures that a near miss does not print as a tie, or on the wrong side."""
    a, b = unit.from_base(value), unit.from_base(other)
    if math.isclose(a, b, rel_tol=1e-9):
        return DIGITS
    for digits in range(DIGITS, _MOST_DIGITS):
        x, y = (float(format_number(number, digits).replace(",", "")) for number in (a, b))
        if x != y and (x < y) == (a < b):
            return digits
    return _MOST_DIGITS


def format_utilization(utilization: float) -> str:
    """Two decimals, or as many as it takes to show which side of 1 it lies on."""
    if utilization >= 100:
        return ">99"
    for decimals in range(2, 10):
        text = f"{utilization:.{decimals}f}"
        if float(text) != 1:
            return text
    return "1.00"
