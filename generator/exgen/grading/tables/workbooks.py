"""Spreadsheet files. Cells keep what a number alone would hide: a date, a percentage, a formula."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from typing import Any
from xml.etree import ElementTree

from exgen.errors import ExgenError, Place
from exgen.grading.tables.cells import (
    EMPTY,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Cell,
    Row,
    Table,
    filled_rows,
    too_large,
)

MAX_UNPACKED_BYTES = 200_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_BOOK, _BOOK_LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_LINK_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_XLSX_VALUE = re.compile(rb"[^>\s]\s*</[vt]>")
_ODS_VALUE = re.compile(rb"[^>\s]\s*</text:p>|office:value=")

Tabs = Iterator[tuple[str, Iterable[Row]]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(content: bytes, file: str) -> list[Table]:
    """Return a table per sheet."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return [Table(file, filled_rows(rows, file), tab=name) for name, rows in _tabs(content, file)]
    except ExgenError:
        raise
    except Exception as error:  # Each library has its own errors for each kind of damage.
        cause = "this file is damaged, has a password or is not a spreadsheet: save it as .xlsx, .ods or CSV"
        raise ExgenError(cause, Place(file)) from error


def _tabs(content: bytes, file: str) -> Tabs:
    if content.startswith(_OLD_EXCEL):
        return _xls_tabs(content)
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        cause = f"it unpacks to more than {MAX_UNPACKED_BYTES // 1_000_000} MB, the most that exgen reads"
        raise ExgenError(cause, Place(file))
    if "content.xml" in archive.namelist():
        for sheet in archive.read("content.xml").split(b"</table:table>"):
            _refuse_long(sheet, b"</table:table-row>", _ODS_VALUE, file)
        return _ods_tabs(archive)
    for name in _visible_sheets(archive):
        _refuse_long(archive.read(name), b"</row>", _XLSX_VALUE, file)
    return _xlsx_tabs(content)


def _refuse_long(sheet: bytes, row_end: bytes, value: re.Pattern[bytes], file: str) -> None:
    """Count in the raw XML, since a library takes ten seconds to read as many rows as the limit."""
    rows = sheet.split(row_end)
    if len(rows) > MAX_ROWS and sum(bool(value.search(row)) for row in rows) > MAX_ROWS:
        raise too_large(MAX_ROWS, "rows", Place(file))
    if sheet.count(b"</v>") > MAX_CELLS:
        raise too_large(MAX_CELLS, "cells", Place(file))


def _visible_sheets(archive: zipfile.ZipFile) -> list[str]:
    """Return the members that hold the visible sheets, in a workbook that is laid out as usual."""
    members = archive.namelist()
    if not {_BOOK, _BOOK_LINKS} <= set(members):
        return []
    links = ElementTree.fromstring(archive.read(_BOOK_LINKS))
    targets = {link.get("Id"): link.get("Target", "").removeprefix("/xl/") for link in links}
    sheets = ElementTree.fromstring(archive.read(_BOOK)).iterfind("{*}sheets/{*}sheet")
    visible = (sheet for sheet in sheets if sheet.get("state", "visible") == "visible")
    names = (f"xl/{targets.get(sheet.get(_LINK_ID))}" for sheet in visible)
    return [name for name in names if name in members]


def _cell(value: Any, percent: bool = False) -> Cell:
    if value is None:
        return EMPTY
    if isinstance(value, date | time | timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), "date")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(f"{value * 100:.15g} %" if percent else f"{value:.15g}", "number")
    return Cell(str(value))


def _row(line: int, cells: list[Cell]) -> Row:
    while cells and not cells[-1].text:
        cells.pop()
    return Row(line, tuple(cells))


def _xls_tabs(content: bytes) -> Tabs:
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for name in book.sheet_names:
        rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        yield name, (_row(line, [_cell(value) for value in row]) for line, row in enumerate(rows, 1))


def _xlsx_tabs(content: bytes) -> Tabs:
    from openpyxl import load_workbook

    for sheet in load_workbook(io.BytesIO(content), read_only=True).worksheets:
        if sheet.sheet_state == "visible":
            yield sheet.title, _xlsx_rows(sheet, content)


def _xlsx_rows(sheet: Any, content: bytes) -> Iterator[Row]:
    from openpyxl import load_workbook

    sheet.reset_dimensions()  # Some exports declare a size smaller than their data.
    results = None
    for line, row in enumerate(sheet.iter_rows(), 1):
        values = [cell.value for cell in row]
        if any(cell.data_type == "f" for cell in row):
            if results is None:
                computed = load_workbook(io.BytesIO(content), read_only=True, data_only=True)[sheet.title]
                computed.reset_dimensions()
                results = enumerate(computed.iter_rows(values_only=True), 1)
            found = next(result for number, result in results if number == line)
            # A spreadsheet takes -e*cos(alpha) for a calculation of its own, whose result is #NAME?.
            values = [
                typed if result is None or str(result).startswith("#") else result
                for typed, result in zip(values, found, strict=True)
            ]
        cells = [_cell(value, _shows_percent(cell)) for value, cell in zip(values, row, strict=True)]
        yield _row(line, cells)


def _shows_percent(cell: Any) -> bool:
    """A quoted or escaped % in a format is only a label, and does not scale the number."""
    return cell.value is not None and "%" in cell.number_format.replace("\\%", "").split('"')[0]


def _ods_tabs(archive: zipfile.ZipFile) -> Tabs:
    # Read here because calamine gives a percentage as a bare fraction.
    for table in ElementTree.fromstring(archive.read("content.xml")).iter(f"{_TABLE}table"):
        yield table.get(f"{_TABLE}name", ""), _ods_rows(table)


def _ods_rows(table: ElementTree.Element) -> Iterator[Row]:
    line = 1
    for row in table.iter(f"{_TABLE}table-row"):
        cells: list[Cell] = []
        for cell in row:
            count = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            cells += [_ods_cell(cell)] * min(count, max(1, MAX_COLUMNS + 1 - len(cells)))
        count = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if filled := _row(line, cells).cells:
            yield from (Row(line + offset, filled) for offset in range(min(count, MAX_ROWS + 1)))
        line += count


def _ods_cell(cell: ElementTree.Element) -> Cell:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency"):
        return _cell(float(cell.attrib[f"{_OFFICE}value"]), percent=kind == "percentage")
    for space in cell.iter():
        if space.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            space.text = " "
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{_TEXT}p"))
    if kind in ("date", "time"):
        return Cell(cell.get(f"{_OFFICE}date-value", shown).replace("T", " "), "date")
    return Cell(shown or cell.get(f"{_OFFICE}string-value", ""))
