"""Pairs each structure with each of its standards, and refuses the names that none of them knows."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from clausecalc.designs.inputs import Inputs, type_inputs
from clausecalc.designs.loading import Design, Structure, Written
from clausecalc.designs.models import Acceptance, Attestation
from clausecalc.documents.problems import Place, Problem, Problems, quoted, suggestion
from clausecalc.rules.definitions import Rule, Ruleset
from clausecalc.rules.graph import Node, build_graph
from clausecalc.rules.library import Library
from clausecalc.rules.plans import base_id


@dataclass(frozen=True)
class Job:
    """One structure, to be checked against one standard."""

    ruleset: Ruleset
    inputs: Inputs
    attest: dict[str, Attestation]
    accept: dict[str, Acceptance]

    @property
    def settable(self) -> dict[str, Node]:
        """The inputs that one value can be given for: not lists, but the fields of their items."""
        nodes = build_graph(self.ruleset, self.inputs.lengths).nodes
        return {
            name: node
            for name, node in nodes.items()
            if node.variable.input
            and not node.variable.input.fields
            and node.whole == name
            and (not node.owner or node.owner in self.inputs.given)
        }


@dataclass(frozen=True)
class StructureJobs:
    name: str
    jobs: tuple[Job, ...]
    notices: tuple[Problem, ...]


def prepare(
    design: Design, library: Library, standards: Sequence[str], problems: Problems
) -> list[StructureJobs]:
    """`standards`, when there are any, replaces every structure's own list."""
    names = _KnownNames(library, problems)
    prepared = []
    for structure in design.structures:
        wanted: list[tuple[str, Place | None]] = [(name, None) for name in standards]
        wanted = wanted or [(written.content, written.place) for written in structure.standards]
        if not wanted:
            message = (
                "No standard is chosen. Add a line such as 'standards: [astm-f1759]', or use --standard."
            )
            problems.add(structure.place, message)
        rulesets: dict[str, Ruleset] = {}
        for name, place in wanted:
            with problems.at(place):
                ruleset = library.load(name)
                rulesets[ruleset.id] = ruleset
        jobs = tuple(_job(structure, ruleset, problems) for ruleset in rulesets.values())
        prepared.append(StructureJobs(structure.name, jobs, names.notices(structure, jobs)))
    return prepared


def _job(structure: Structure, ruleset: Ruleset, problems: Problems) -> Job:
    inputs = type_inputs(structure.inputs, ruleset, problems)
    checks = build_graph(ruleset, inputs.lengths).checks
    # One attestation may cover every item of a repeated rule. An exception is taken item by item.
    attest = {
        name: written.content
        for name, check in checks.items()
        if check.rule.kind == "attestation"
        and (written := structure.attest.get(name.lower()) or structure.attest.get(check.rule.id.lower()))
    }
    accept = {
        name: structure.accept[name.lower()].content
        for name, check in checks.items()
        if check.rule.kind == "requirement" and name.lower() in structure.accept
    }
    return Job(ruleset, inputs, attest, accept)


def _lacks_list(job: Job, rule: Rule) -> bool:
    return any(name in job.ruleset.inputs and name not in job.inputs.given for name in rule.series)


class _KnownNames:
    def __init__(self, library: Library, problems: Problems) -> None:
        self.library, self.problems = library, problems

    @cached_property
    def everything(self) -> list[Ruleset]:
        """Loaded only when a design has a name that its own standards lack."""
        return [self.library.load(name) for name in self.library.standards]

    def notices(self, structure: Structure, jobs: tuple[Job, ...]) -> tuple[Problem, ...]:
        found = [
            self.unused_input(name, written, jobs)
            for name, written in structure.inputs.items()
            if not any(name in job.ruleset.inputs for job in jobs)
        ]
        for block in ("attest", "accept"):
            taken = {name.lower() for job in jobs for name in getattr(job, block)}
            taken |= {base_id(name) for name in taken if block == "attest"}
            entries: dict[str, Written] = getattr(structure, block)
            found += [
                self.unused_entry(block, name, entries[name], jobs) for name in entries if name not in taken
            ]
        return tuple(filter(None, found))

    def unused_input(self, name: str, written: Written, jobs: tuple[Job, ...]) -> Problem | None:
        own = [job.ruleset for job in jobs]
        if owners := [ruleset.id for ruleset in self.everything if name in ruleset.inputs]:
            message = f"{name} is not used: it is an input of {owners[0]}."
            return Problem(written.place, message) if written.content != "" else None
        if any(name in ruleset.variables for ruleset in own):
            self.problems.add(written.place, f"{name} is calculated, and cannot be given. Remove this line.")
        else:
            known = {other for ruleset in own or self.everything for other in ruleset.inputs}
            hint = suggestion(name, known, "Run 'clausecalc rules show STANDARD' to see the inputs.")
            self.problems.add(written.place, f"Unknown input {quoted(name)}.{hint}")
        return None

    def unused_entry(self, block: str, name: str, written: Written, jobs: tuple[Job, ...]) -> Problem | None:
        kind = "attestation" if block == "attest" else "requirement"
        own = [job.ruleset for job in jobs]
        rule = next((r.rules[base_id(name)] for r in own if base_id(name) in r.rules), None)
        if rule is None:
            if owners := [ruleset.id for ruleset in self.everything if base_id(name) in ruleset.rules]:
                return Problem(written.place, f"{block}: {name} is not used: it is a check of {owners[0]}.")
            known = [
                r.id for ruleset in own or self.everything for r in ruleset.rules.values() if r.kind == kind
            ]
            message = f"{block}: unknown check {quoted(name)}.{suggestion(name, known)}"
        elif rule.kind == kind and any(_lacks_list(job, rule) for job in jobs):
            return None
        elif rule.kind == kind:
            example = rule.id + "[1]" * len(rule.series)
            message = (
                f"{block}: {quoted(name)} is not one of this design's checks. Name one, as in {example}."
            )
        elif rule.kind == "attestation":
            message = f"accept: {name} is an attestation. Move it under 'attest'."
        elif block == "attest":
            message = (
                f"attest: {name} is calculated, and cannot be attested. A failed check goes under 'accept'."
            )
        else:
            message = f"accept: {name} is {'advisory' if rule.kind == 'advisory' else 'a limit of scope'}. "
            message += "Only a failed requirement can be accepted."
        self.problems.add(written.place, message)
        return None
