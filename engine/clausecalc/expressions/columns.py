"""Arithmetic on a column of designs.

A column is a float64 array, or one float64 that stands for every row. NaN means "not known", and
spreads through all arithmetic. A condition is 1, 0 or NaN, and a choice is the code of its name.
"""

import hashlib
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np

Column: TypeAlias = Any
Mask: TypeAlias = Any

UNKNOWN = np.float64("nan")
YES = np.float64(1)
NO = np.float64(0)
NOISE = 1e-9

# Masks for every row. Mixing numpy's booleans with Python's is thirty times slower.
ALL_ROWS, NO_ROWS = np.True_, np.False_


@lru_cache(maxsize=4096)
def code(word: str) -> float:
    """A whole number that stands for a choice's name, the same in every ruleset."""
    return float(int.from_bytes(hashlib.blake2b(word.encode(), digest_size=6).digest()))


def some(mask: Mask) -> bool:
    return bool(mask.any() if type(mask) is np.ndarray else mask)


def select(mask: Mask, chosen: Column, other: Column) -> Column:
    if type(mask) is np.ndarray:
        return np.where(mask, chosen, other)
    return chosen if mask else other


def at(column: Column, row: int) -> Any:
    return column[row] if type(column) is np.ndarray else column


def relate(relation: str, a: Column, b: Column) -> Column:
    """Compare, taking numbers that differ by float noise alone as equal."""
    slack = NOISE * abs(b)
    if relation == "<=":
        holds = a <= b + slack
    elif relation == ">=":
        holds = a >= b - slack
    elif relation == "<":
        holds = a < b - slack
    elif relation == ">":
        holds = a > b + slack
    else:
        holds = (abs(a - b) <= slack) == (relation == "==")
    if type(holds) is np.ndarray:
        return holds + 0.0 * (a - b)
    return UNKNOWN if a != a or b != b else YES if holds else NO


def both(a: Column, b: Column) -> Column:
    """One side that is known to be false settles it, whatever the other is."""
    return select((a == 0) | (b == 0), NO, a * b)


def either(a: Column, b: Column) -> Column:
    return select((a == 1) | (b == 1), YES, a + b)
