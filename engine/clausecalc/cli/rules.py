"""The `rules` commands."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clausecalc.cli.options import JsonOption, RulesOption, Units, UnitsOption, refusals

if TYPE_CHECKING:
    from clausecalc.rules.definitions import Ruleset

app = typer.Typer(help="Look at the standards themselves.", no_args_is_help=True, rich_markup_mode=None)

AnyTarget = Annotated[str | None, typer.Argument(metavar="[ID_OR_FOLDER]", help="Without it, all.")]


def _rulesets(target: str | None, folders: list[Path] | None) -> "list[Ruleset]":
    """Every standard; or one, or a family such as `ncspa-ch8`; or those in a folder."""
    from clausecalc.rules.library import Library

    library = Library(folders or ())
    names = [name for name in library.ids if target is None or target in (name, name.partition("/")[0])]
    if target is not None and not names:
        if Path(target).exists():
            library = Library([Path(target)])
        names = library.found if Path(target).exists() else [target]
    return [library.alone(name) for name in names]


@app.command("list")
def list_(
    target: AnyTarget = None,
    as_json: JsonOption = False,
    rules: RulesOption = None,
) -> None:
    """List the standards."""
    from clausecalc.render import catalog
    from clausecalc.render.console import Screen

    with refusals():
        rulesets = _rulesets(target, rules)
    if as_json:
        print(json.dumps([catalog.summary(ruleset) for ruleset in rulesets], indent=1))
    else:
        catalog.print_list(rulesets, Screen())


@app.command()
def show(
    target: Annotated[str, typer.Argument(metavar="ID_OR_FOLDER", help="A standard, or a ruleset's folder.")],
    units: UnitsOption = None,
    rules: RulesOption = None,
) -> None:
    """Show a standard's inputs, rules, values, tables, notes and coverage."""
    from clausecalc.render import catalog
    from clausecalc.render.console import Screen

    with refusals():
        rulesets = _rulesets(target, rules)
    for ruleset in rulesets:
        catalog.print_ruleset(ruleset, "si" if units == Units.si else "us", Screen())


@app.command()
def test(target: AnyTarget = None, rules: RulesOption = None) -> None:
    """Run the examples, and show printed figures beside computed ones. Exits with 1 if any disagree."""
    from clausecalc.evaluation.examples import compare, run_example
    from clausecalc.render import catalog
    from clausecalc.render.console import Screen

    agreed = True
    with refusals():
        rulesets = _rulesets(target, rules)
        for ruleset in rulesets:
            examples, label = ruleset.subject.examples, ruleset.subject.standard.id
            if not examples:
                Screen().line(f"{label} has no examples.")
            for name, example in examples.items():
                comparisons = list(compare(example, run_example(ruleset, name)))
                catalog.print_example(f"{label}, {name}", comparisons, Screen())
                agreed &= all(comparison.agrees for comparison in comparisons)
    raise typer.Exit(0 if agreed else 1)
