"""The workbooks and CSV files that exgen writes. Text is always stored as text, never as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from exgen.model.key import Key, KeyAnswer

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
FORMULA_WIDTH = 45
_HEADER_COLOUR = "DDE3EC"

Value = str | float | None


def new_workbook() -> Any:
    from openpyxl import Workbook

    return Workbook(write_only=True)


def add_sheet(book: Any, title: str, headings: Sequence[str], widths: Sequence[float], frozen: int) -> Any:
    """Add a sheet whose header row and first `frozen` columns stay in view."""
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet = book.create_sheet(title)
    sheet.freeze_panes = f"{get_column_letter(frozen + 1)}2"
    for column, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
        sheet.column_dimensions[get_column_letter(column)].width = max(width, len(heading) + 3)
    header = [make_cell(sheet, heading, _HEADER_COLOUR) for heading in headings]
    for cell in header:
        cell.font = Font(name="Calibri", size=11, bold=True)
    sheet.append(header)
    return sheet


def make_cell(sheet: Any, value: Value, colour: str | None = None) -> Any:
    from openpyxl.cell import Cell

    is_text = isinstance(value, str)
    cell = Cell(sheet, 1, 1, (_NOT_XML.sub("", value) or None) if isinstance(value, str) else value)
    if is_text and cell.value:
        cell.data_type = "s"
    if is_text or colour:
        cell.style = _style(sheet.parent, is_text, colour)
    return cell


def _style(book: Any, is_text: bool, colour: str | None) -> str:
    """Return a named style, which openpyxl applies several times faster than a fill and a format."""
    name = f"{'Text' if is_text else 'Number'} {colour or 'plain'}"
    if name not in book.named_styles:
        from openpyxl.styles import DEFAULT_FONT, NamedStyle, PatternFill

        fill = PatternFill("solid", fgColor=colour) if colour else PatternFill()
        book.add_named_style(
            NamedStyle(name, DEFAULT_FONT, fill, number_format="@" if is_text else "General")
        )
    return name


def write_answer_sheet(key: Key, path: Path | str) -> None:
    """Write a row per copy, to fill in. Its cells are text, so that 3/4 does not become a date."""
    title, name, formula = (
        ("Réponses", "nom", "formule") if key.language == "fr" else ("Answers", "name", "formula")
    )
    units: dict[str, set[str]] = {}
    for copy in key.copies:
        for asked in copy.asked:
            units.setdefault(asked.label, set()).add(asked.unit if isinstance(asked, KeyAnswer) else formula)
    labels = [f"{label} ({min(us)})" if len(us) == 1 and min(us) else label for label, us in units.items()]
    widths = [FORMULA_WIDTH if formula in us else 13 for us in units.values()]
    book = new_workbook()
    sheet = add_sheet(book, title, ["code", name, *labels], [9, 30, *widths], frozen=2)
    for copy in key.copies:
        sheet.append(
            [make_cell(sheet, text) for text in (copy.code, copy.student or "", *[""] * len(labels))]
        )
    book.save(path)


def csv_text(rows: Iterable[Sequence[Value]], language: str) -> str:
    """Return a table that a spreadsheet of that language opens with its accents, columns and numbers."""
    is_french = language == "fr"

    def field(value: Value) -> str:
        if isinstance(value, int | float):
            return f"{value:.10g}".replace(".", "," if is_french else ".")
        return f"'{value}" if value and value[0] in "=+-@\t\r" else value or ""

    text = io.StringIO()
    csv.writer(text, delimiter=";" if is_french else ",").writerows([field(v) for v in row] for row in rows)
    return "\ufeff" + text.getvalue()
