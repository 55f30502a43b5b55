"""Faults of a ruleset that do not stop it from loading."""

from collections.abc import Iterable, Iterator

from clausecalc.documents.problems import Problem
from clausecalc.expressions.kinds import Choice
from clausecalc.expressions.tree import Given, Name, walk
from clausecalc.rules.definitions import Ruleset, Variable
from clausecalc.rules.figures import figures_of
from clausecalc.rules.plans import base_id

_UNMET = {"requirement": "fail", "scope": "out-of-scope", "advisory": "warning"}


def lint(ruleset: Ruleset, others: Iterable[Ruleset]) -> list[Problem]:
    """Of an amendment, only what it adds."""
    figures_of(ruleset)
    own = {file.document.name for file in ruleset.subject.files}
    found = (*_unused(ruleset), *_untested(ruleset), *_uncovered(ruleset), *_two_meanings(ruleset, others))
    return sorted({problem for problem in found if problem.place and problem.place.file in own}, key=str)


def _unused(ruleset: Ruleset) -> Iterator[Problem]:
    trees = [
        tree for v in ruleset.variables.values() for case in v.cases for tree in (case.when, *case.trees)
    ]
    trees += [tree for rule in ruleset.rules.values() for tree in rule.trees]
    trees += [constraint.condition for constraint in ruleset.constraints]
    used = {node.id for tree in trees for node in walk(tree) if isinstance(node, Name | Given)}
    used |= {name.rpartition(".")[0] for name in used} | {name.partition(".")[0] for name in used}
    covered = {name for clause in ruleset.coverage.values() for name in clause.encoded_by}
    for name, variable in ruleset.variables.items():
        if name not in used and name not in ruleset.series:
            if variable.input and (not variable.owner or variable.owner in ruleset.series):
                yield Problem(variable.place, f"{name}: nothing uses this input.")
            elif not variable.input and not variable.always and name not in covered:
                yield Problem(
                    variable.place,
                    f"{name}: nothing uses this value. If it is for the report, add 'always: true'.",
                )


def _untested(ruleset: Ruleset) -> Iterator[Problem]:
    expected = {
        (base_id(name), status) for e in ruleset.examples.values() for name, status in e.checks.items()
    }
    for name, rule in ruleset.rules.items():
        for status in ("pass", _UNMET[rule.kind]) if rule.kind in _UNMET else ():
            if (name, status) not in expected:
                yield Problem(rule.place, f"{name}: no example expects the status {status}.")


def _uncovered(ruleset: Ruleset) -> Iterator[Problem]:
    covered = {name for clause in ruleset.coverage.values() for name in clause.encoded_by}
    for name, rule in ruleset.rules.items():
        if covered and name not in covered and not ruleset.amendments:
            yield Problem(rule.place, f"{name}: no clause under 'coverage' names this rule.")


def _meaning(variable: Variable) -> str:
    if variable.has_parts:
        return "a list, a code or bar marks"
    return "a choice" if isinstance(variable.domain.kind, Choice) else str(variable.domain.kind)


def _two_meanings(ruleset: Ruleset, others: Iterable[Ruleset]) -> Iterator[Problem]:
    for other in others:
        for name in ruleset.inputs.keys() & other.inputs.keys():
            here, there = _meaning(ruleset.inputs[name]), _meaning(other.inputs[name])
            if here != there:
                yield Problem(
                    ruleset.inputs[name].place, f"{name}: it is {here} here, but {there} in {other.id}."
                )
