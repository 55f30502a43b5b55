"""The commands. Each imports the engine only when it runs."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import clausecalc
from clausecalc.cli import review, rules, sealing
from clausecalc.cli.options import (
    DesignArgument,
    Detail,
    JsonOption,
    PaperOption,
    RulesOption,
    StandardOption,
    Units,
    UnitsOption,
    progress,
    refusals,
)
from clausecalc.documents.problems import Refusal

app = typer.Typer(
    add_completion=False, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False
)
app.add_typer(rules.app, name="rules")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"clausecalc {clausecalc.__version__}")
        raise typer.Exit


@app.callback()
def program(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check a buried manhole, riser or shaft against a standard, clause by clause."""


@app.command()
def check(
    design: DesignArgument,
    standard: StandardOption = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="CLAUSE_OR_ID", help="Check this, and nothing else. May be repeated."),
    ] = None,
    units: UnitsOption = None,
    as_json: JsonOption = False,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the package.")] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the report as one HTML file.")
    ] = None,
    detail: Annotated[
        Detail | None, typer.Option(case_sensitive=False, help="A summary leaves out the calculation.")
    ] = None,
    paper: PaperOption = None,
    css: Annotated[Path | None, typer.Option(metavar="FILE", help="A style sheet of your own.")] = None,
    rules: RulesOption = None,
) -> None:
    """Check a design, and print the verdict.

    Exits with 0 for a pass, 1 for a failure, 2 for bad input, and 3 when incomplete or out of scope.
    """
    with refusals():
        if pdf and html and pdf.absolute() == html.absolute():
            raise Refusal("--pdf and --html name the same file.")
        result = clausecalc.check(
            design, standards=standard or (), only=only or (), units=units, rules=rules or ()
        )
        for path, write in ((html, result.write_html), (pdf, result.write_pdf)):
            if path:
                with progress() as result._progress:
                    write(path, detail=detail, paper=paper, css=css)
                print(f"Wrote {path}", file=sys.stderr)
    if as_json:
        print(result.to_json())
    else:
        from clausecalc.render.console import Screen
        from clausecalc.render.terminal import print_run

        print_run(result._run, Screen())
    raise typer.Exit(result.exit_code)


@app.command()
def new(
    standards: Annotated[
        list[str], typer.Argument(metavar="STANDARD...", help="See 'clausecalc rules list'.")
    ],
    audit: Annotated[
        bool, typer.Option("--audit", help="Add the figures that a submitter may claim.")
    ] = False,
    units: UnitsOption = None,
    rules: RulesOption = None,
) -> None:
    """Print a commented design file to fill in."""
    from clausecalc.render.template import design_template
    from clausecalc.rules.library import Library

    with refusals():
        library = Library(rules or ())
        rulesets = list(dict.fromkeys(map(library.load, standards)))
    sys.stdout.buffer.write(
        design_template(rulesets, "si" if units == Units.si else "us", audit=audit).encode()
    )


@app.command()
def explain(
    design: DesignArgument,
    name: Annotated[str, typer.Argument(metavar="ID", help="A value, a check or a clause.")],
    standard: StandardOption = None,
    structure: Annotated[
        str | None, typer.Option(metavar="NAME", help="One of the design's structures.")
    ] = None,
    units: UnitsOption = None,
    rules: RulesOption = None,
) -> None:
    """Trace one value or check back to its inputs."""
    from clausecalc.render.console import Screen
    from clausecalc.render.explain import print_explanation

    with refusals():
        run = clausecalc.check(
            design, standards=standard or (), only=name, units=units, rules=rules or ()
        )._run
        print_explanation(run if structure is None else run.of_structure(structure), Screen())


app.command()(review.audit)
app.command()(review.diff)
app.command()(sealing.verify)
app.command()(sealing.sign)
