"""What changed between two submittals, and which changed inputs lie behind each changed check."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from clausecalc.designs.inputs import GivenInput
from clausecalc.evaluation.outcomes import Run
from clausecalc.evaluation.results import Calculation, CheckResult
from clausecalc.expressions.tree import Given, walk
from clausecalc.rules.descriptions import RuleChange, rule_changes

# A figure that was put in other units and written to five digits is the same figure.
_CONVERSION = 1e-4


class CheckChange(NamedTuple):
    id: str
    inputs: list[str]
    rules: list[str]


@dataclass
class Difference:
    """Of one structure under one standard. Either side is None where only the other has it."""

    name: str
    standard: str
    old: Calculation | None
    new: Calculation | None
    inputs: list[str] = field(default_factory=list)
    rules: list[RuleChange] = field(default_factory=list)
    values: list[str] = field(default_factory=list)
    checks: list[CheckChange] = field(default_factory=list)

    @property
    def is_change(self) -> bool:
        return not (self.old and self.new) or any((self.inputs, self.rules, self.values, self.checks))


def differences(old: Run, new: Run) -> list[Difference]:
    """Structures are paired by name. Two lone structures are paired whatever their names."""
    lone = len(old.structures) == len(new.structures) == 1
    before, after = (
        {
            (new.structures[0].name if lone else s.name, c.ruleset.id): c
            for s in run.structures
            for c in s.calculations
        }
        for run in (old, new)
    )
    found = [Difference(*key, before.get(key), after.get(key)) for key in after | before]
    rules: dict[str, list[RuleChange]] = {}
    for difference in found:
        if difference.old and difference.new:
            if difference.standard not in rules:
                rules[difference.standard] = rule_changes(difference.old.ruleset, difference.new.ruleset)
            difference.rules = rules[difference.standard]
            _compare(difference, difference.old, difference.new)
    return [difference for difference in found if difference.is_change]


def _same_input(a: GivenInput | None, b: GivenInput | None) -> bool:
    if a is None or b is None:
        return a is b
    return math.isclose(a.value, b.value, rel_tol=_CONVERSION if a.system != b.system else 1e-14)


def _same(a: float | None, b: float | None) -> bool:
    return a is b if a is None or b is None else math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)


def _compare(difference: Difference, old: Calculation, new: Calculation) -> None:
    was, now = old.job.inputs.given, new.job.inputs.given
    changed = [name for name in now | was if not _same_input(was.get(name), now.get(name))]
    # A code or a bar mark is reported whole, and not by its parts.
    nodes = old.plan.graph.nodes | new.plan.graph.nodes
    whole = {name: nodes[name].whole for name in changed}
    difference.inputs = list(dict.fromkeys(whole.values()))
    rule_ids = {change.id.split()[0] for change in difference.rules}

    def behind(starts: tuple[tuple[str, ...], tuple[str, ...]], *own: str) -> tuple[list[str], list[str]]:
        reached = _reached(old, starts[0]) | _reached(new, starts[1])
        steps = {nodes[name].variable.id if name in nodes else name for name in reached} | set(own)
        return list(dict.fromkeys(whole[name] for name in changed if name in reached)), sorted(
            steps & rule_ids
        )

    for name, step in (new.values | old.values).items():
        a, b = (side.values[name].value if name in side.values else None for side in (old, new))
        if not (name in was or name in now or _same(a, b)):
            starts = ((name,) * (name in old.trace.numbers), (name,) * (name in new.trace.numbers))
            if a is None or b is None or any(behind(starts, step.node.variable.id)):
                difference.values.append(name)
    for name, check in (new.checks | old.checks).items():
        one, other = old.checks.get(name), new.checks.get(name)
        restated = (old.job.attest.get(name), old.job.accept.get(name)) != (
            new.job.attest.get(name),
            new.job.accept.get(name),
        )
        if one and other and one.status == other.status and not restated and _same_figures(one, other):
            continue
        inputs, rules = behind((_starts(old, one), _starts(new, other)), check.rule.id)
        if inputs or rules or restated or not (one and other) or one.status != other.status:
            difference.checks.append(CheckChange(name, inputs, rules))


def _same_figures(a: CheckResult, b: CheckResult) -> bool:
    return _same(a.utilization, b.utilization) and _same(a.measure, b.measure)


def _starts(calculation: Calculation, check: CheckResult | None) -> tuple[str, ...]:
    scopes = [calculation.checks[scope.id] for scope in check.voided_by] if check else []
    return tuple(name for each in filter(None, (check, *scopes)) for name in each.uses)


def _reached(calculation: Calculation, starts: tuple[str, ...]) -> set[str]:
    """The steps above these, the tables that they read, and the inputs that they only test for."""
    reached = calculation.trace.reach(starts)
    steps = [calculation.trace.step(name) for name in reached]
    tested = {n.id for step in steps for fact in step.facts for n in walk(fact.tree) if isinstance(n, Given)}
    return reached | tested | {step.case.table.id for step in steps if step.case and step.case.table}
