"""Evaluates jobs that share a plan as one column. One design is a column of one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from clausecalc.designs.jobs import Job
from clausecalc.evaluation.checks import Outcome, judge
from clausecalc.evaluation.values import Intervention, Values, compute_values
from clausecalc.expressions.columns import ALL_ROWS, Column, Mask, some
from clausecalc.expressions.compiler import Compiled, compile_tree, strict_arithmetic
from clausecalc.rules.definitions import Constraint
from clausecalc.rules.plans import Plan

if TYPE_CHECKING:
    from clausecalc.designs.variants import Variants

# Columns of this many rows stay in the processor's cache, and bound the memory however long the schedule is.
_ROWS_AT_ONCE = 16_384


@dataclass(frozen=True)
class Batch:
    plan: Plan
    values: Values
    outcomes: dict[str, Outcome]
    broken: list[tuple[Constraint, Mask]]
    """The constraints that some design breaks, with its row."""


def evaluate(
    plan: Plan,
    given: dict[str, Column],
    attested: dict[str, Mask],
    accepted: dict[str, Mask],
    intervene: Intervention | None = None,
) -> Batch:
    with strict_arithmetic():
        values = compute_values(plan, given, intervene)
        tested = ((constraint, holds(values.columns) == 0) for constraint, holds in _constraints(plan))
        broken = [(constraint, rows) for constraint, rows in tested if some(rows)]
        return Batch(plan, values, judge(plan, values, attested, accepted), broken)


def evaluate_jobs(plan: Plan, jobs: Sequence[Job]) -> Batch:
    return evaluate(plan, *job_columns(jobs))


def job_columns(jobs: Sequence[Job]) -> tuple[dict[str, Column], dict[str, Mask], dict[str, Mask]]:
    """What is given, attested and accepted."""
    given = [{name: entry.value for name, entry in job.inputs.given.items()} for job in jobs]
    attested = [dict.fromkeys(job.attest, True) for job in jobs]
    accepted = [dict.fromkeys(job.accept, True) for job in jobs]
    return (
        _columns(given, np.float64, np.nan),
        _columns(attested, np.bool_, False),
        _columns(accepted, np.bool_, False),
    )


def evaluate_variants(
    plan: Plan, job: Job, changed: dict[str, Column] | None = None, intervene: Intervention | None = None
) -> Batch:
    """One design in many rows, which differ by some of its inputs or by an intervention."""
    given = {name: np.float64(entry.value) for name, entry in job.inputs.given.items()}
    attested, accepted = (dict.fromkeys(names, ALL_ROWS) for names in (job.attest, job.accept))
    return evaluate(plan, given | (changed or {}), attested, accepted, intervene)


def evaluate_rows(plan: Plan, variants: "Variants", count: int) -> Iterator[tuple[slice, Batch]]:
    given = variants.given()
    for start in range(0, count, _ROWS_AT_ONCE):
        rows = slice(start, min(start + _ROWS_AT_ONCE, count))
        part = {name: column[rows] for name, column in given.items() if type(column) is np.ndarray}
        yield rows, evaluate_variants(plan, variants.base, given | part)


def _columns(rows: Sequence[dict[str, Column]], scalar: type, blank: float) -> dict[str, Column]:
    """What is the same in every row is held once, and numpy spreads it over the others."""
    if len(rows) == 1:
        return {name: scalar(value) for name, value in rows[0].items()}
    columns = {}
    for name in {name for row in rows for name in row}:
        column = np.array([row.get(name, blank) for row in rows])
        columns[name] = scalar(column[0]) if (column == column[0]).all() else column
    return columns


@lru_cache(maxsize=256)
def _constraints(plan: Plan) -> list[tuple[Constraint, Compiled]]:
    return [(constraint, compile_tree(constraint.condition)) for constraint in plan.graph.constraints]
