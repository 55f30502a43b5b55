"""Physical dimensions, as exponents of the base quantities."""

from fractions import Fraction
from typing import NamedTuple

Exponent = int | Fraction


class Dimension(NamedTuple):
    force: Exponent = 0
    length: Exponent = 0
    time: Exponent = 0
    angle: Exponent = 0
    temperature: Exponent = 0
    mass: Exponent = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self, other, strict=True)))

    def power(self, exponent: Exponent) -> "Dimension":
        products = (part * exponent if part else 0 for part in self)
        return Dimension(*(int(part) if part.denominator == 1 else part for part in products))

    def __str__(self) -> str:
        if self in _NAMES:
            return _NAMES[self]
        parts = zip(self._fields, self, strict=True)
        return " × ".join(name if power == 1 else f"{name}^{power}" for name, power in parts if power)


RATIO = Dimension()
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)
TEMPERATURE = Dimension(temperature=1)

_NAMES = {
    RATIO: "a pure number",
    LENGTH: "a length",
    ANGLE: "an angle",
    TEMPERATURE: "a temperature",
    Dimension(length=2): "an area",
    Dimension(length=3): "a volume",
    Dimension(force=1): "a force",
    Dimension(force=1, length=1): "a moment",
    Dimension(force=1, length=-1): "a force per length",
    Dimension(force=1, length=-2): "a pressure or stress",
    Dimension(force=1, length=-3): "a unit weight",
    Dimension(length=1, time=-1): "a velocity",
    Dimension(mass=1): "a mass",
    Dimension(mass=1, length=-3): "a mass density",
}
