"""XLSX, XLS and ODS. A cell that holds an error, or a formula with no value, must never read as blank."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from clausecalc.documents.problems import Refusal
from clausecalc.schedules.grids import MAX_COLUMNS, MAX_ROWS, NO_VALUE, Grid

_ROWS_IN_EXCEL = 1_100_000  # A little over what a sheet can hold.
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_FORMULA = re.compile(
    rb'<(?:\w+:)?c r="(\w+)"([^>/]*)>\s*<(?:\w+:)?f\b[^>]*>[^<]*(?:</(?:\w+:)?f>)?\s*(?:<(?:\w+:)?v>([^<]*))?'
)
"""A cell's address, its attributes and its stored value."""


def _text(value: Any, number_format: str | None) -> str:
    """A cell as it is shown, where that matters: `007` and `95 %`. Other numbers keep all their digits."""
    if value is None or isinstance(value, str | bool):
        return "" if value is None else str(value).strip()
    if not isinstance(value, int | float):
        return f"the date {value}"
    shown = re.sub(r'"[^"]*"|\\.', "", number_format or "")
    if "%" in shown:
        return f"{value * 100:.15g} %"
    return f"{value:.15g}".zfill(len(shown) if re.fullmatch("0+", shown) else 0)


def read_xlsx(data: bytes, archive: zipfile.ZipFile) -> list[Grid]:
    import openpyxl
    from openpyxl.utils.cell import coordinate_to_tuple

    # A program that writes formulas without working them stores 0, and asks Excel to calculate on opening.
    uncalculated = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
    grids = []
    with warnings.catch_warnings(action="ignore"):
        book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in (sheet for sheet in book.worksheets if sheet.sheet_state == "visible"):
            xml = archive.read(sheet._worksheet_path)
            # The reader keeps a little of each row, blank or not, so too many would fill the memory.
            if xml.count(b"<row") + xml.count(b":row ") > _ROWS_IN_EXCEL:
                raise Refusal(f"A schedule is limited to {MAX_ROWS:,} rows.")
            lost = {
                coordinate_to_tuple(cell[1].decode())
                for cell in _FORMULA.finditer(xml)
                if (not cell[3] and b't="str"' not in cell[2]) or (uncalculated and cell[3] == b"0")
            }
            sheet.reset_dimensions()
            grid = Grid(sheet.title).extend(
                [
                    NO_VALUE if (row, n) in lost else _text(c.value, c.number_format)
                    for n, c in enumerate(cells, 1)
                ]
                for row, cells in enumerate(sheet.iter_rows(), 1)
            )
            for corners in re.findall(rb'mergeCell ref="(\w+):(\w+)"', xml)[:MAX_ROWS]:
                (first, column), (last, _) = (coordinate_to_tuple(corner.decode()) for corner in corners)
                grid.fill_down(first - 1, last - 1, column - 1)
            grids.append(grid)
    return grids


def read_xls(data: bytes) -> list[Grid]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return "a date"
        shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return _text(
            bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, shown and shown.format_str
        )

    grids = []
    for sheet in (sheet for sheet in book.sheets() if not sheet.visibility):
        grids.append(Grid(sheet.name).extend(list(map(text, row)) for row in sheet.get_rows()))
        for first, end, column, _ in sheet.merged_cells:
            grids[-1].fill_down(first, end - 1, column)
    return grids


def read_ods(archive: zipfile.ZipFile) -> list[Grid]:
    from defusedxml import ElementTree

    events = ElementTree.iterparse(archive.open("content.xml"), ("start", "end"))
    grids = []
    for event, element in events:
        if event == "start" and element.tag == f"{_TABLE}table":
            merged: list[tuple[int, int, int]] = []
            grids.append(Grid(element.get(f"{_TABLE}name", "")).extend(_ods_rows(events, merged)))
            for span in merged:
                grids[-1].fill_down(*span)
    return grids


def _ods_rows(events: Iterator[tuple[str, Any]], merged: list[tuple[int, int, int]]) -> Iterator[list[str]]:
    count = 0
    for event, element in events:
        if event == "end" and element.tag == f"{_TABLE}table":
            return
        if event == "end" and element.tag == f"{_TABLE}table-row":
            row: list[str] = []
            for cell in element:
                if (span := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                    merged.append((count, count + span - 1, len(row)))
                repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                row += [_ods_cell(cell)] * min(repeats, max(MAX_COLUMNS + 1 - len(row), 1))
            for _ in range(
                min(int(element.get(f"{_TABLE}number-rows-repeated", 1)), max(MAX_ROWS - count, 1))
            ):
                count += 1
                yield row.copy() if any(row) else []
            element.clear()


def _ods_cell(cell: Any) -> str:
    shown = " ".join("".join(part.itertext()) for part in cell if part.tag.endswith("}p")).strip()
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if shown.startswith(("#", "Err:")) or re.fullmatch(r"0\d+", shown):
        return shown.replace("Err:", "#ERR:")
    if kind in ("float", "percentage") and value:
        return _text(float(value), "%" * (kind == "percentage"))
    if kind == "boolean":
        return str(cell.get(f"{_OFFICE}boolean-value"))
    return shown or NO_VALUE * bool(cell.get(f"{_TABLE}formula") and kind != "string")
