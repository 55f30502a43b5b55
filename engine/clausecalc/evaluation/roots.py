"""A bracketed root, for a column of designs at once."""

from collections.abc import Callable

import numpy as np

from clausecalc.expressions.columns import UNKNOWN, YES, Column, select, some

_FIRST_HALVINGS = 8
_MOST_STEPS = 120
_PRECISION = 1e-14


def find_root(residual: Callable[[Column], Column], low: Column, high: Column) -> Column:
    """Unknown unless the bounds bracket a root: a pole or a jump also changes sign, but is not one.

    Halving comes near it, and secant steps finish. A step that would leave the bracket is a halving instead.
    """
    at_low, at_high = residual(low), residual(high)
    start, sign = low, np.sign(at_low)
    bracketed = sign * at_high <= 0
    (before, at_before), (last, at_last) = (low, at_low), (high, at_high)
    seeking = bracketed & (at_low != 0) & (at_high != 0)
    for step in range(_MOST_STEPS):
        if not some(seeking):
            break
        trial = (low + high) / 2
        if _FIRST_HALVINGS <= step < _MOST_STEPS / 2:
            slope = at_last - at_before
            secant = last - at_last * (last - before) / select(slope == 0, YES, slope)
            trial = select((slope != 0) & ((secant - low) * (secant - high) <= 0), secant, trial)
        trial = select(seeking, trial, last)
        (before, at_before), (last, at_last) = (last, at_last), (trial, residual(trial))
        beyond = at_last * sign > 0
        low, high = select(beyond, last, low), select(beyond, high, last)
        seeking = seeking & (at_last != 0) & (abs(last - before) > _PRECISION * abs(last))
    found = bracketed & (abs(at_last) <= 1e-9 * (abs(at_low) + abs(at_high)))
    return select(at_low == 0, start, select(found, last, UNKNOWN))
