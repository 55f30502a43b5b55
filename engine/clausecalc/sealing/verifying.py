"""Recomputes a package from its attachments, and says what holds."""

import hashlib
import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from clausecalc.documents.problems import InputError, Refusal, listing, refuse
from clausecalc.evaluation.outcomes import Run
from clausecalc.evaluation.runs import run_design
from clausecalc.quantities.printing import format_utilization
from clausecalc.render.json_result import result_data
from clausecalc.render.pdf import Progress, typesetter
from clausecalc.rules.definitions import Ruleset
from clausecalc.rules.descriptions import rule_changes
from clausecalc.rules.library import Library
from clausecalc.sealing import signatures
from clausecalc.sealing.making import make_package
from clausecalc.sealing.manifest import RESULT
from clausecalc.sealing.opening import Package
from clausecalc.sealing.pages import compare_pages, sheet_texts
from clausecalc.version import VERSION, build

_MOST_DETAILS = 40

State = Literal["holds", "fails", "unchecked"]


@dataclass(frozen=True)
class Finding:
    subject: Literal["results", "pages", "rulesets", "signature"]
    state: State
    text: str
    details: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Verification:
    sha256: str
    sha1: str
    made_by: str
    verdict: str | None
    """The design's, as recomputed."""
    findings: list[Finding]

    @property
    def holds(self) -> bool:
        return all(finding.state != "fails" for finding in self.findings)

    @property
    def conclusion(self) -> str:
        if not self.holds:
            return "The package DOES NOT HOLD."
        unchecked = dict.fromkeys(
            finding.subject for finding in self.findings if finding.state == "unchecked"
        )
        rest = f", as far as it was checked: see its {listing(unchecked)} above" * bool(unchecked)
        return f"The package holds{rest}. The design's verdict is {self.verdict}."


def verify(
    package: Package, rules: Sequence[Path] = (), trust: Sequence[Path] = (), progress: Progress | None = None
) -> Verification:
    signed = list(_signatures(package, trust))
    installed, manifest, run = Library(rules), package.manifest, None
    try:
        run = run_design(package.submission(), package.library(own=True), manifest.request)
        carried = [run.library.alone(standard) for standard in manifest.rulesets]
        found = [_results(package, run), _pages(package, run, progress)]
        found += [_ruleset(ruleset, installed, package, run) for ruleset in carried]
    except (InputError, Refusal) as error:
        found = [Finding("results", "fails", "Its attachments are refused.", _few(str(error).splitlines()))]
    return Verification(
        hashlib.sha256(package.data).hexdigest(),
        hashlib.sha1(package.data, usedforsecurity=False).hexdigest(),
        f"clausecalc {manifest.version}, build {manifest.build}",
        run.verdict if run else None,
        found + signed,
    )


def _few(lines: list[str]) -> list[str]:
    more = len(lines) - _MOST_DETAILS
    return lines[:_MOST_DETAILS] + [f"And {more:,} more."] * (more > 0)


def _same_build(package: Package) -> bool:
    return (package.manifest.version, package.manifest.build) == (VERSION, build())


def _figures(result: Any) -> dict[str, Any]:
    """What a result says, without the wording that a later version may change."""
    figures = {"verdict": result["verdict"]}
    for structure in result["structures"]:
        figures[f"{structure['name']}: verdict"] = structure["verdict"]
        for standard in structure["standards"]:
            at = f"{structure['name']}, {standard['id']}"
            figures |= {f"{at}: {key}": standard[key] for key in ("digest", "verdict")}
            for block, keys in (
                ("values", ("value", "unit")),
                ("checks", ("status", "utilization", "value")),
            ):
                figures |= {
                    f"{at}: {key} of {name}": entry[key]
                    for name, entry in standard[block].items()
                    for key in keys
                }
    return figures


def _equal(a: Any, b: Any) -> bool:
    return (
        math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)
        if isinstance(a, float) and isinstance(b, float)
        else bool(a == b)
    )


def _results(package: Package, run: Run) -> Finding:
    try:
        stored = _figures(json.loads(package.attachments[RESULT]))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return Finding("results", "fails", f"Its attachment {RESULT} is damaged.")
    fresh = _figures(result_data(run))
    # A later version may report more values than an earlier one did, but not more checks.
    keys = [key for key in stored | fresh if key in stored or _same_build(package) or ": status of " in key]
    differences = [
        f"{key} is stored as {stored.get(key)}, and recomputes as {fresh.get(key)}."
        for key in keys
        if not _equal(stored.get(key), fresh.get(key))
    ]
    if differences:
        return Finding(
            "results", "fails", "The stored result is not what the design gives.", _few(differences)
        )
    return Finding("results", "holds", "Every stored value and status agrees with the recomputation.")


def _pages(package: Package, run: Run, progress: Progress | None) -> Finding:
    manifest = package.manifest
    try:
        here = typesetter()
    except InputError:
        return _uncompared(package, run, "Pango is not installed here")
    differences, has_seal = compare_pages(
        package.data, make_package(run, manifest.report, progress), package.label
    )
    if not differences:
        details = ["Something has been put in the place for the seal."] * has_seal
        details += [f"It is styled by {manifest.report.css}, whose colors and sizes were not judged."] * bool(
            manifest.report.css
        )
        return Finding("pages", "holds", "Every sheet shows what the attachments produce.", details)
    if not _same_build(package):
        return _uncompared(
            package, run, f"Another version made this package, and this is {VERSION}, build {build()}"
        )
    if manifest.typesetter != here:
        return _uncompared(
            package, run, f"It was typeset with {manifest.typesetter}, and here there is {here}"
        )
    return Finding(
        "pages", "fails", "The sheets do not show what the attachments produce.", _few(differences)
    )


def _uncompared(package: Package, run: Run, cause: str) -> Finding:
    """Whoever alters a package can also claim another version, so what can be read is still read."""
    texts = sheet_texts(package.data, package.label)
    whole, words = " ".join(texts), {word for text in texts for word in text.split()}
    lacking = [] if run.verdict.replace("-", " ").upper() in texts[0] else [f"the verdict, {run.verdict}"]
    lacking += [
        f"'Sheet {n} of {len(texts)}'"
        for n, text in enumerate(texts, 1)
        if f"Sheet {n} of {len(texts)}" not in text
    ]
    lacking += [
        f"the digest of {ruleset.id}" for ruleset in run.rulesets if ruleset.sources.digest not in whole
    ]
    lacking += [
        f"the utilization of {check.id} for {structure.name}, {rate}"
        for structure in run.structures
        for calculation in structure.calculations
        for check in calculation.leading_checks
        if check.utilization is not None and (rate := format_utilization(check.utilization)) not in words
    ]
    text = f"{cause}, so the pages cannot be compared."
    if lacking:
        return Finding("pages", "fails", text, _few([f"Yet they do not show {item}." for item in lacking]))
    advice = "They are in order, and show the verdict and utilizations. 'check' with --pdf makes new ones."
    return Finding("pages", "unchecked", text, [advice])


def _ruleset(ruleset: Ruleset, installed: Library, package: Package, run: Run) -> Finding:
    name, designation = ruleset.subject.standard.id, ruleset.subject.standard.designation
    if name not in installed.ids:
        if any(
            installed.sources(i).standard.designation.casefold() == designation.casefold()
            for i in installed.ids
        ):
            return Finding(
                "rulesets", "fails", f"{name} is not the installed {designation}, but bears its name."
            )
        changes = [f"It amends {ruleset.id}: {change.kind} of {change.target}." for change in ruleset.changes]
        text = f"{name} is not installed here. To compare it with your copy, use --rules."
        return Finding("rulesets", "unchecked", text, _few(changes))
    ours = installed.alone(name)
    theirs, own = ruleset.subject.contents(), ours.subject.contents()
    files = [
        f
        for f in theirs | own
        if theirs.get(f, b"").replace(b"\r\n", b"\n") != own.get(f, b"").replace(b"\r\n", b"\n")
    ]
    if not files:
        return Finding("rulesets", "holds", f"{name} is the installed ruleset.")
    details = [f"These files differ: {listing(files)}."] + [
        f"{clause} {step}. Installed: {before or 'absent.'} In the package: {after or 'absent.'}".strip()
        for step, clause, before, after in rule_changes(ours, ruleset)
    ]
    if not _same_build(package) and _same_statuses(package, run, installed):
        text = f"{name} differs from the installed one, as another version's may. Their statuses agree."
        return Finding("rulesets", "unchecked", text, _few(details))
    return Finding(
        "rulesets", "fails", f"{name} is not the installed ruleset: it was altered.", _few(details)
    )


def _same_statuses(package: Package, run: Run, installed: Library) -> bool:
    try:
        again = run_design(package.submission(), package.library(installed.roots), package.manifest.request)
    except InputError:
        return False
    before, after = (_figures(result_data(each)) for each in (run, again))
    return all(
        after.get(key, text) == text
        for key, text in before.items()
        if "verdict" in key or ": status of " in key
    )


def _signatures(package: Package, trust: Sequence[Path]) -> Iterator[Finding]:
    if trust and not signatures.can_sign():
        raise refuse(signatures.MEND)
    roots = signatures.read_roots(trust) if trust else []
    if not package.has_signature:
        yield Finding("signature", "fails" if trust else "holds", "It is not signed.")
        return
    if not signatures.can_sign():
        yield Finding("signature", "unchecked", f"It is signed, but that was not checked. {signatures.MEND}")
        return
    for signer, time, intact, trusted in signatures.signatures(package.data, roots):
        by = f"Signed by {signer}, at {time} by the signer's clock."
        if not intact:
            yield Finding(
                "signature",
                "fails",
                f"The signature is BROKEN: the file was changed after it was signed. {by}",
            )
        elif trusted:
            yield Finding(
                "signature", "holds", f"Intact, and trusted by your roots. {by} Revocation was not checked."
            )
        elif trust:
            yield Finding("signature", "fails", f"Intact, but it does not lead to a root that you gave. {by}")
        else:
            yield Finding(
                "signature",
                "unchecked",
                f"Intact. {by} Who that is was not checked: give roots with --trust.",
            )
