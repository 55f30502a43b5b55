"""Lines and tables for a terminal. Nothing here reads markup, so users' text stays text."""

import textwrap
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from clausecalc.documents.problems import printable

_WIDEST = 110


class Screen:
    def __init__(self) -> None:
        self._console = Console(highlight=False, markup=False, emoji=False)
        self._console.width = max(40, min(self._console.width, _WIDEST))

    def line(self, text: str = "", indent: int = 0, style: str = "", hang: int = 0) -> None:
        lines = textwrap.wrap(
            printable(text),
            self._console.width,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hang),
            break_on_hyphens=False,
        )
        self._console.out("\n".join(lines), style=style or None)

    def block(self, heading: str, items: Iterable[str]) -> None:
        """A heading and its items, or nothing when there are none."""
        if lines := list(items):
            self.line()
            self.line(heading, style="bold")
            for text in lines:
                self.line(text, indent=2, hang=2)

    def table(
        self, headings: Sequence[str], rows: Iterable[Sequence[str | Text]], right: Sequence[int] = (), wrap: Sequence[int] = ()
    ) -> None:
        """Only the columns in `wrap` give up width, so that a number is never cut."""
        table = Table(box=None, pad_edge=False, padding=(0, 1, 0, 0))
        cells = [[cell if isinstance(cell, Text) else Text(printable(cell)) for cell in row] for row in rows]
        widths = [max(len(cell) for cell in column) for column in zip(headings, *cells, strict=True)]
        while sum(widths) + len(widths) - 1 > self._console.width and wrap:
            widest = max(wrap, key=widths.__getitem__)
            if widths[widest] <= 8:
                break
            widths[widest] -= 1
        for index, heading in enumerate(headings):
            table.add_column(heading, justify="right" if index in right else "left", overflow="fold", width=widths[index])
        for row in cells:
            table.add_row(*row)
        with self._console.capture() as captured:
            self._console.print(table)
        self._console.file.write("".join(f"{line.rstrip()}\n" for line in captured.get().splitlines()))
