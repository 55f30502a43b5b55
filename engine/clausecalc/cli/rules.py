"""The `rules` commands."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clausecalc.cli.options import JsonOption, RulesOption, Units, UnitsOption, refusals

if TYPE_CHECKING:
    from clausecalc.rules.definitions import Ruleset

app = typer.Typer(help="Look at the standards themselves.", no_args_is_help=True, rich_markup_mode=None)


def _rulesets(target: str | None, folders: list[Path] | None) -> "list[Ruleset]":
    """Every standard; or one, or a family such as `ncspa-ch8`; or those in a folder."""
    from clausecalc.rules.library import Library

    library = Library(folders or ())
    names = [name for name in library.ids if target is None or target in (name, name.partition("/")[0])]
    if target is not None and not names:
        if Path(target).is_dir():
            library = Library([Path(target)])
        names = library.added if Path(target).is_dir() else [target]
    return [library.load(name) for name in names]


@app.command("list")
def list_(
    target: Annotated[str | None, typer.Argument(metavar="[ID_OR_FOLDER]", help="Without it, all.")] = None,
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
