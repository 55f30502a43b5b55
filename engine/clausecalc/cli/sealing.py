"""The commands that prove and sign a package."""

import dataclasses
import getpass
import json
import os
import shlex
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clausecalc.cli.options import JsonOption, RulesOption, progress, refusals
from clausecalc.documents.files import MAX_LARGE_FILE_BYTES, read_bytes, write_output
from clausecalc.documents.problems import Refusal, printable

if TYPE_CHECKING:
    from clausecalc.sealing.verifying import Verification

PASSPHRASE = "CLAUSECALC_PASSPHRASE"

PackageArgument = Annotated[Path, typer.Argument(metavar="PDF", help="A package.", readable=False)]


def verify(
    pdf: PackageArgument,
    extract: Annotated[Path | None, typer.Option(metavar="DIR", help="Write its attachments here.")] = None,
    trust: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A root certificate to trust. May be repeated.")
    ] = None,
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """Recompute a package from its attachments, and compare its pages, rulesets and signature.

    Exits with 0 if it holds, 1 if it does not, and 2 if it is not a package.
    """
    from clausecalc.sealing import opening, verifying

    with refusals():
        package = opening.open_package(read_bytes(pdf, MAX_LARGE_FILE_BYTES), str(pdf))
        if extract:
            print(f"Wrote {len(opening.extract(package, extract))} files in {extract}", file=sys.stderr)
            command = shlex.join(opening.check_command(package, extract))
            print(printable(f"To check them as the package did: {command}"), file=sys.stderr)
        with progress() as show:
            found = verifying.verify(package, rules or (), trust or (), show)
    if as_json:
        print(json.dumps({"format": 1, "holds": found.holds} | dataclasses.asdict(found), indent=1))
    else:
        _print_verification(found)
    raise typer.Exit(0 if found.holds else 1)


def _print_verification(found: "Verification") -> None:
    from clausecalc.render.console import Screen

    screen = Screen()
    for text in (f"Made by {found.made_by}", f"SHA-256 {found.sha256}", f"SHA-1   {found.sha1}", ""):
        screen.line(text)
    for finding in found.findings:
        lead = f"{finding.subject.capitalize()}{': FAILS' * (finding.state == 'fails')}"
        screen.line(f"{lead}: {finding.text}", hang=2, color="red" if finding.state == "fails" else None)
        for detail in finding.details:
            screen.line(detail, indent=4, hang=2)
    screen.line()
    screen.line(found.conclusion, bold=True)


def sign(
    pdf: PackageArgument,
    key: Annotated[Path, typer.Option(metavar="FILE", help="Your PKCS#12 file, .p12 or .pfx.")],
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Without it, NAME-signed.pdf.")] = None,
    rules: RulesOption = None,
) -> None:
    """Sign a package, once it has been verified.

    The passphrase is asked for, or read from standard input or from the variable CLAUSECALC_PASSPHRASE.
    """
    from clausecalc.sealing import opening, signatures, verifying

    with refusals():
        if not signatures.can_sign():
            raise Refusal(signatures.MEND)
        package = opening.open_package(read_bytes(pdf, MAX_LARGE_FILE_BYTES), str(pdf))
        signer = signatures.load_signer(key, _passphrase())
        with progress() as show:
            found = verifying.verify(package, rules or (), (), show)
        if not found.holds:
            _print_verification(found)
            raise typer.Exit(1)
        output = output or pdf.with_name(f"{pdf.stem}-signed.pdf")
        write_output(output, lambda: signatures.signed(package.data, str(pdf), signer), [pdf, key])
    print(f"Wrote {output}. The design's verdict is {found.verdict}.", file=sys.stderr)


def _passphrase() -> str:
    if PASSPHRASE in os.environ:
        return os.environ[PASSPHRASE]
    return getpass.getpass("Passphrase: ") if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
