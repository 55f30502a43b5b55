"""A column's cells as a design file would give them: with their unit, and a point for the decimals."""

import re

from clausecalc.schedules.grids import NO_VALUE
from clausecalc.schedules.layout import Heading, Layout

_DECIMAL_COMMA = re.compile(r"[-+]?(0,\d+|\d+,(\d\d?|\d{4,})|\d{1,3}(\.\d{3})+,\d+)(?![\d,.])")
_DECIMAL_POINT = re.compile(r"[-+]?(0\.\d+|\d+\.(\d\d?|\d{4,})|\d{1,3}(,\d{3})+\.\d+)(?![\d,.])")
_HAS_UNIT = re.compile(r"[^\d\s.,/+\-−–¼-¾⅐-⅞⁄eE]|[eE](?![-+]?\d)")
_ERROR = re.compile(r"#[A-Z]|=")
_ROWS_SAMPLED = 2_000


def has_decimal_commas(layout: Layout) -> bool:
    """Whether the file as a whole settles what `1,250` and `1.250` mean."""
    cells = [cell for row in layout.rows[:_ROWS_SAMPLED] for cell in row]
    return any(map(_DECIMAL_COMMA.match, cells)) and not any(map(_DECIMAL_POINT.match, cells))


def quantities(layout: Layout, heading: Heading, decimal_commas: bool) -> list[str]:
    cells = layout.column(heading)
    if decimal_commas:
        cells = [re.sub(r"(?<=\d)\.(?=\d{3})", "", cell).replace(",", ".") for cell in cells]
    if not heading.unit:
        return cells
    has_unit, unit = _HAS_UNIT.search, f" {heading.unit}"
    return [cell + unit if cell and not has_unit(cell) else cell for cell in cells]


def cell_error(text: str) -> str | None:
    if text == NO_VALUE or text.startswith("="):
        return "Its formula has no stored value. Open the file in a spreadsheet program, and save it."
    return f"The cell holds the error {text[:20]}." if _ERROR.match(text) else None
