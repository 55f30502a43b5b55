"""What the commands share: their options, and how they end on bad input."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from clausecalc.documents.problems import InputError, Refusal, printable

BAD_INPUT = 2


class Units(StrEnum):
    us = "us"
    si = "si"


DesignArgument = Annotated[Path, typer.Argument(metavar="DESIGN", help="The design file.", readable=False)]
StandardOption = Annotated[
    list[str] | None,
    typer.Option("--standard", metavar="ID", help="Replaces the design's standards. May be repeated."),
]
UnitsOption = Annotated[Units | None, typer.Option(case_sensitive=False, help="The units to print in.")]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="A folder with rulesets of your own. May be repeated."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]


@contextmanager
def refusals() -> Iterator[None]:
    try:
        yield
    except (InputError, Refusal) as error:
        print(printable(str(error)), file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from None
