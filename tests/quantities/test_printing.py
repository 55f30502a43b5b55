import pytest

from clausecalc.quantities.printing import digits_to_tell_apart, format_number, format_utilization
from clausecalc.quantities.units import NO_UNIT


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0, "0"),
        (28250, "28,250"),
        (0.913, "0.913"),
        (2 / 3, "0.6667"),
        (47719.53, "47,720"),
        (0.000249047, "0.0002490"),
        (-1.23456e-9, "-1.235e-9"),
        (9.99996, "10.00"),
    ],
)
def test_numbers_keep_four_significant_figures(number, text):
    assert format_number(number) == text


def test_a_near_miss_does_not_print_as_a_tie():
    assert format_number(1.9999987, digits_to_tell_apart(1.9999987, 2, NO_UNIT)) == "1.999999"
    assert [format_utilization(u) for u in (0.827, 1.0004, 0.9996, 1)] == ["0.83", "1.0004", "0.9996", "1.00"]
