"""From a tree to a function of columns."""

from collections.abc import Callable, Mapping
from functools import partial
from operator import itemgetter
from typing import Any

import numpy as np

from clausecalc.expressions.columns import NO, UNKNOWN, YES, Column, code, select
from clausecalc.expressions.functions import FUNCTIONS, gather
from clausecalc.expressions.plain import to_text
from clausecalc.expressions.tree import Flag, Gather, Given, Name, Number, Operation, Tree, Word, walk

Columns = Mapping[str, Column]
Compiled = Callable[[Columns], Column]


def strict_arithmetic() -> Any:
    """The context in which compiled expressions run: an infinity is caught where it arises."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


def given_key(name: str) -> str:
    """The column that says which designs give an input."""
    return f"given({name})"


def compile_tree(tree: Tree) -> Compiled:
    match tree:
        case Number(value):
            return _constant(np.float64(value))
        case Word(text):
            return _constant(np.float64(code(text)))
        case Flag(value):
            return _constant(YES if value else NO)
        case Name(name):
            return itemgetter(name)
        case Given(name):
            return itemgetter(given_key(name))
        case Operation(operator, operands):
            return _call(FUNCTIONS[operator].compute, [compile_tree(operand) for operand in operands])
        case Gather(function, _, operands):
            return _call(partial(gather, function), [compile_tree(operand) for operand in operands])
    raise TypeError(f"{tree} must be written out before it is compiled")


def compile_condition(tree: Tree) -> Compiled:
    """Many steps ask the same, such as whether a site is wet, so the answer is kept with the columns."""
    compute = compile_tree(tree)
    if any(isinstance(node, Gather) for node in walk(tree)):
        return compute
    key = f"({to_text(tree)})"

    def remembered(columns: Any) -> Column:
        if key not in columns:
            columns[key] = compute(columns)
        return columns[key]

    return remembered


def _constant(value: Column) -> Compiled:
    return lambda columns: value


def _call(compute: Callable[..., Column], operands: list[Compiled]) -> Compiled:
    def call(columns: Columns) -> Column:
        values = [operand(columns) for operand in operands]
        try:
            return compute(*values)
        except FloatingPointError:
            return _without_infinities(compute, *values)

    if len(operands) != 2:
        return call
    left, right = operands

    # Most operations have two operands, and a list for them would double the cost of one design.
    def call_with_two(columns: Columns) -> Column:
        a, b = left(columns), right(columns)
        try:
            return compute(a, b)
        except FloatingPointError:
            return _without_infinities(compute, a, b)

    return call_with_two


def _without_infinities(compute: Callable[..., Column], *values: Column) -> Column:
    """Left alone, x/0 could come back as a number, through 1/(x/0) or min(x/0, y)."""
    with np.errstate(all="ignore"):
        result = compute(*values)
        return select(np.isinf(result), UNKNOWN, result)
