"""From a design to its results."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from clausecalc.designs.jobs import Job, StructureJobs, prepare
from clausecalc.designs.loading import Design, read_design
from clausecalc.designs.submissions import Submission
from clausecalc.documents.problems import Problems, listing, quoted, suggestion
from clausecalc.evaluation.batches import evaluate_jobs
from clausecalc.evaluation.results import Calculation, Request, Run, StructureResult
from clausecalc.expressions.columns import at
from clausecalc.expressions.tree import names
from clausecalc.quantities.units import System
from clausecalc.rules.definitions import Constraint
from clausecalc.rules.graph import build_graph
from clausecalc.rules.library import Library
from clausecalc.rules.plans import Plan, make_plan, select


def run_design(submission: Submission, library: Library, request: Request) -> Run:
    """Raises every problem at once: those of the file, those of the inputs, and impossible geometry."""
    problems = Problems()
    design, only = read_design(submission, problems), request.only
    library = _with_named_rules(design, library, problems)
    structures = prepare(design, library, request.standards, problems)
    jobs = [job for structure in structures for job in structure.jobs]
    _check_choices(only, jobs, problems)
    calculations = calculate(jobs, only, problems)
    problems.raise_any()
    found = iter(calculations)
    results = []
    for structure in structures:
        own = [next(found) for _ in structure.jobs]
        chosen = tuple(calculation for calculation in own if calculation.plan.chosen)
        results.append(StructureResult(structure.name, chosen, structure.notices))
    return Run(
        design, tuple(results), request.units or design.units or _system_of(structures), request, library
    )


def _with_named_rules(design: Design, library: Library, problems: Problems) -> Library:
    library = library.copy()
    for index, name in enumerate(design.content.rules):
        with problems.at(design.document.place("rules", index), "rules"):
            if not design.submission.carries_rules:
                library.sources(library.add(design.submission.ruleset(name))).contents()
    return library


def calculate(jobs: Sequence[Job], only: tuple[str, ...], problems: Problems) -> list[Calculation]:
    groups: defaultdict[Plan, list[int]] = defaultdict(list)
    for index, job in enumerate(jobs):
        groups[make_plan(job.ruleset, job.inputs.lengths, only)].append(index)
    calculations = {}
    for plan, indexes in groups.items():
        batch = evaluate_jobs(plan, [jobs[index] for index in indexes])
        for row, index in enumerate(indexes):
            calculations[index] = Calculation(jobs[index], batch, row)
            for constraint, rows in batch.broken:
                if at(rows, row):
                    _report(constraint, calculations[index], problems)
    return [calculations[index] for index in range(len(jobs))]


def _report(constraint: Constraint, calculation: Calculation, problems: Problems) -> None:
    trace, inputs = calculation.trace, calculation.job.inputs
    direct = names(trace.live(constraint.condition))
    reached = trace.reach(direct)
    if reached & inputs.refused:
        return
    involved = [name for name in dict.fromkeys((*direct, *sorted(reached))) if name in inputs.given]
    figures = listing(
        f"{n} is {inputs.given[n].text} (line {inputs.given[n].place.line})" for n in involved[:6]
    )
    place = inputs.given[involved[0]].place if involved else constraint.place
    problems.add(place, f"{constraint.message} Here {figures}." if figures else constraint.message)


def _check_choices(only: Sequence[str], jobs: Sequence[Job], problems: Problems) -> None:
    graphs = [
        (r, build_graph(r, lengths)) for r, lengths in {(job.ruleset, job.inputs.lengths) for job in jobs}
    ]
    for choice in only:
        if graphs and not any(select(ruleset, graph, choice) for ruleset, graph in graphs):
            known = [name for ruleset, _ in graphs for name in ruleset.rules]
            hint = suggestion(choice, known, "Run 'clausecalc rules show STANDARD' to see them.")
            for ruleset, _ in graphs:
                if (clause := ruleset.coverage.get(choice)) and clause.informative:
                    hint = f" {clause.informative}"
            problems.add(None, f"No check or value has the id or clause {quoted(choice)}.{hint}")


def _system_of(structures: list[StructureJobs]) -> System:
    """The system in which most of the inputs were typed."""
    given = (
        entry for structure in structures for job in structure.jobs for entry in job.inputs.given.values()
    )
    counts = Counter(entry.system for entry in given)
    return "si" if counts["si"] > counts["us"] else "us"
