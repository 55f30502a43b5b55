"""A schedule's file as rows of text, whatever its format."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass, field

from clausecalc.documents.files import decode
from clausecalc.documents.problems import InputError, Place, Refusal, refuse

MAX_ROWS = 250_000
MAX_COLUMNS = 256
MAX_CELLS = 10_000_000
MAX_UNPACKED_BYTES = 500_000_000

NO_VALUE = "#NO-STORED-VALUE"
"""Stands in the cell of a formula that was never calculated."""


@dataclass
class Grid:
    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    """Row 1 first, without the blank cells that end a row."""
    notices: list[str] = field(default_factory=list)
    separator: str = ""
    """Of a text file, in which a stray one could have moved a row's cells along."""

    def extend(self, rows: Iterable[list[str]]) -> "Grid":
        cells = blanks = 0
        for row in rows:
            while row and not row[-1]:
                row.pop()
            if not row:
                blanks += 1
                continue
            cells += len(row)
            if len(self.rows) + blanks >= MAX_ROWS or len(row) > MAX_COLUMNS or cells > MAX_CELLS:
                raise Refusal(
                    f"A schedule is limited to {MAX_ROWS:,} rows, {MAX_COLUMNS} columns "
                    f"and {MAX_CELLS:,} cells."
                )
            self.rows += [*([] for _ in range(blanks)), row]
            blanks = 0
        return self

    def fill_down(self, first: int, last: int, column: int) -> None:
        """A cell that is merged down several rows holds for each of them."""
        if first < len(self.rows) and column < len(self.rows[first]):
            for row in self.rows[first + 1 : last + 1]:
                if row:
                    row += [""] * (column + 1 - len(row))
                    row[column] = self.rows[first][column]


def read_grids(data: bytes, label: str) -> list[Grid]:
    try:
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            return _workbook(data)
        text = decode(data, label)
        if text.lstrip().startswith("<"):
            from clausecalc.schedules.landxml import read_landxml

            return [read_landxml(text)]
        return [_separated(text)]
    except Refusal as refusal:
        raise refuse(str(refusal), Place(label)) from None


def _workbook(data: bytes) -> list[Grid]:
    from clausecalc.schedules import workbooks

    try:
        if not data.startswith(b"PK"):
            return workbooks.read_xls(data)
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise Refusal(f"It unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
        return (
            workbooks.read_ods(archive)
            if "content.xml" in archive.namelist()
            else workbooks.read_xlsx(data, archive)
        )
    except (Refusal, InputError):
        raise
    except MemoryError:
        raise Refusal("The workbook is too large for this computer's memory. Save it as CSV.") from None
    except Exception:  # A damaged workbook makes its reader fail in ways too many to list.
        raise Refusal(
            "This is not a workbook that can be read: it may be damaged, or have a password."
        ) from None


def _separated(text: str) -> Grid:
    text = text.replace("\u00a0", " ").replace("\u200b", "").replace("\ufeff", "")
    if stated := re.match(r'"?sep=(.)"?.*', text):
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = max("\t;|,", key=lambda mark: _regularity(text[:50_000], mark))
    try:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
        grid = Grid(separator=separator).extend([cell.strip() for cell in row] for row in reader)
    except csv.Error:
        raise Refusal("A cell is too long, as when a quotation mark is never closed.") from None
    if text.count('"') % 2 and grid.rows and grid.rows[-1][-1].count("\n") and separator in grid.rows[-1][-1]:
        raise Refusal(f"Row {len(grid.rows)} opens a quotation mark that is never closed.")
    return grid


def _regularity(sample: str, separator: str) -> tuple[int, int]:
    """How many rows have the commonest number of cells, one at least of them all words like a heading."""
    try:
        rows = [row for row in csv.reader(io.StringIO(sample), delimiter=separator) if len(row) > 1]
    except csv.Error:
        return 0, 0
    widths = [len(row) for row in rows[:200]]
    headed = [len(row) for row in rows[:50] if not any(re.match(r"\s*[-+]?\d", cell) for cell in row)]
    return max(((widths.count(width), width) for width in headed), default=(0, max(widths, default=0)))
