"""What a report holds, ready for its templates."""

from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from clausecalc.evaluation.results import Calculation, CheckResult, Run, StructureResult
from clausecalc.evaluation.trace import Step
from clausecalc.quantities.printing import DIGITS, format_utilization
from clausecalc.quantities.units import System
from clausecalc.render import maths, wording
from clausecalc.render.report_steps import NoteView, SectionView, StepWriter

_TYPED_DIGITS = 10


class CheckRow(NamedTuple):
    check: CheckResult
    anchor: str
    title: str
    value: str
    limit: str
    utilization: str
    reason: str


class InputRow(NamedTuple):
    anchor: str
    title: str
    symbol: Markup
    value: str
    source: str
    as_typed: str = ""
    used: bool = True


@dataclass(frozen=True)
class Part:
    """One structure's calculation to one standard."""

    calculation: Calculation
    anchor: str
    checks: list[CheckRow]
    governing: CheckRow | None
    wanted: list[str]
    inputs: dict[str, list[InputRow]]
    assumptions: list[InputRow]
    second_hand: list[InputRow]
    notes: list[NoteView]
    sections: list[SectionView]


class Chapter(NamedTuple):
    structure: StructureResult
    parts: list[Part]
    notices: list[str]


def chapters(run: Run) -> list[Chapter]:
    return [
        Chapter(
            structure,
            [_part(c, run.system, f"s{number}p{index}") for index, c in enumerate(structure.calculations, 1)],
            # The folder that a design lay in is no part of its record.
            [
                n.replace(run.design.file, run.design.file_name)
                for n in wording.notices(structure, run.system)
            ],
        )
        for number, structure in enumerate(run.structures, 1)
    ]


def _part(calculation: Calculation, system: System, anchor: str) -> Part:
    writer = StepWriter(calculation, system, anchor)
    sections = writer.sections()
    checks = {
        name: CheckRow(
            check,
            writer.anchor(name),
            wording.check_title(check, calculation.ruleset),
            *wording.figures(check, system, pretty=True),
            "" if check.utilization is None else format_utilization(check.utilization),
            wording.reason(check, calculation, system) or "",
        )
        for name, check in calculation.checks.items()
    }
    graph = calculation.plan.graph
    return Part(
        calculation,
        anchor,
        list(checks.values()),
        checks[calculation.governing.id] if calculation.governing else None,
        [f"{graph.nodes[name].variable.title} ({name})" for name in calculation.missing_inputs],
        _inputs(calculation, writer, system),
        [
            _row(step, writer, system)
            for step in calculation.steps.values()
            if step.known and step.origin == "assumed"
        ],
        [
            _row(step, writer, system)._replace(source=step.case.table.entry.provenance)
            for step in calculation.steps.values()
            if step.known and step.case and step.case.table and step.case.table.entry.provenance
        ],
        list(writer.notes.values()),
        sections,
    )


def _inputs(calculation: Calculation, writer: StepWriter, system: System) -> dict[str, list[InputRow]]:
    graph = calculation.plan.graph
    used = calculation.steps.keys() | {graph.nodes[name].owner for name in calculation.steps}
    groups: dict[str, list[InputRow]] = {}
    for name in calculation.job.inputs.given:
        variable = graph.nodes[name].variable
        owner = calculation.ruleset.inputs[variable.id.partition(".")[0]]
        is_character = bool(variable.owner) and variable.owner not in calculation.ruleset.series
        if name in calculation.values and not is_character and variable.id not in calculation.ruleset.series:
            row = _row(calculation.values[name], writer, system)._replace(used=name in used)
            groups.setdefault(owner.input.group if owner.input else "", []).append(row)
    return groups


def _row(step: Step, writer: StepWriter, system: System) -> InputRow:
    variable = step.node.variable
    converted = step.given is not None and step.given.system not in (None, system)
    digits = _TYPED_DIGITS if step.given and not converted else DIGITS
    value = wording.shown(step, system, digits, pretty=True)
    # A figure that does not come out even, such as 18'-7" in feet, is rounded and shown as typed too.
    if digits > DIGITS and sum(map(str.isdigit, value)) >= digits:
        value, converted = wording.shown(step, system, pretty=True), True
    converted |= step.given is not None and variable.domain.is_synonym(step.given.text)
    return InputRow(
        writer.anchor(step.id),
        wording.step_title(step, writer.calculation.ruleset),
        Markup(maths.symbol(variable.symbol, step.node.items).html if variable.symbol else ""),
        value,
        f"line {step.given.place.line}" if step.given else wording.source(step),
        step.given.text if step.given and converted else "",
    )
