"""What a different figure does to the checks."""

from typing import Literal, NamedTuple

import numpy as np

from clausecalc.evaluation.batches import Batch, evaluate_variants
from clausecalc.evaluation.results import Calculation
from clausecalc.evaluation.statuses import FAIL, OMITTED, STATUSES, Status
from clausecalc.expressions.columns import Column, at
from clausecalc.quantities.dimensions import Dimension

_NOTICEABLE = 1e-3


class Effect(NamedTuple):
    eased: tuple[str, ...]
    """The requirements that look better for it."""
    tightened: tuple[str, ...]
    changed: dict[str, Status]
    """The checks whose status it changes, with the status that it gives them."""

    @property
    def side(self) -> Literal["unsafe", "safe", "neither"]:
        return "unsafe" if self.eased else "safe" if self.tightened else "neither"


def effect_of(calculation: Calculation, batch: Batch, row: int) -> Effect:
    """How one row of a batch differs from the calculation."""
    eased, tightened, changed = [], [], {}
    for name, check in calculation.checks.items():
        if name not in batch.outcomes or (code := at(batch.outcomes[name].status, row)) == OMITTED:
            continue
        if STATUSES[code] != check.status and check.rule.kind != "advisory":
            changed[name] = STATUSES[code]
        if check.rule.kind == "requirement":
            rate, own = at(batch.outcomes[name].utilization, row), check.utilization
            dropped = (
                STATUSES[code] == "not-applicable" and check.decided and check.status != "not-applicable"
            )
            if (
                dropped
                or (check.status == "fail" and STATUSES[code] == "pass")
                or (own and rate < own * (1 - _NOTICEABLE))
            ):
                eased.append(name)
            elif (code == FAIL and check.status != "fail") or (
                own is not None and rate > own * (1 + _NOTICEABLE)
            ):
                tightened.append(name)
    return Effect(tuple(eased), tuple(tightened), changed)


def effects_of_figures(calculation: Calculation, figures: dict[str, float]) -> dict[str, Effect]:
    """Of each figure by itself, put in the place of the true one."""
    rows = {name: np.arange(len(figures)) == row for row, name in enumerate(figures)}

    def intervene(name: str, columns: dict[str, Column]) -> None:
        if name in figures:
            columns[name] = np.where(rows[name], figures[name], columns[name])

    batch = evaluate_variants(calculation.plan, calculation.job, None, intervene)
    return {name: effect_of(calculation, batch, row) for row, name in enumerate(figures)}


class FavorableInput(NamedTuple):
    id: str
    default: float
    checks: tuple[str, ...]


def favorable_inputs(calculation: Calculation) -> list[FavorableInput]:
    """The given inputs with which some requirement does better than with the standard's default."""
    steps = [s for s in calculation.steps.values() if s.given and s.node.cases]
    blanked = {s.id: np.where(np.arange(len(steps)) == row, np.nan, s.value) for row, s in enumerate(steps)}
    batch, found = evaluate_variants(calculation.plan, calculation.job, blanked), []
    for row, step in enumerate(steps):
        default = float(at(batch.values.columns[step.id], row))
        is_number = isinstance(step.node.variable.domain.kind, Dimension)
        # A default that was only rounded, such as 0.33 for a third, is no favor.
        differs = abs(default - step.value) > 0.0101 * abs(default) * is_number
        if differs and (checks := effect_of(calculation, batch, row).tightened):
            found.append(FavorableInput(step.id, default, checks))
    return found
