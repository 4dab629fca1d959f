"""The one reader of class lists and answer files."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.common.files import read_bytes
from exgen.common.text import folded, quoted
from exgen.errors import ExgenError, Place
from exgen.grading.tables.cells import MAX_FILE_BYTES, Table
from exgen.grading.tables.delimited import read_delimited
from exgen.grading.tables.workbooks import is_workbook, read_workbook

HEADER_DEPTH = 30


@dataclass(frozen=True)
class TableOptions:
    """These options settle an ambiguous file. A column is given by its heading or its number, from 1."""

    encoding: str | None = None
    separator: str | None = None
    tab: str | None = None
    name_columns: tuple[str, ...] = ()


DEFAULT_OPTIONS = TableOptions()


def read_table(path: Path, options: TableOptions, suits: Callable[[Table], bool]) -> Table:
    """Return the table in a file, known by its content. Among several sheets, the only one that `suits`."""
    content, file = read_bytes(path, MAX_FILE_BYTES), str(path)
    if is_workbook(content):
        tables = _asked_tabs(read_workbook(content, file), options.tab, file)
    else:
        tables = [read_delimited(content, file, options.encoding, options.separator)]
    tables = [table for table in tables if table.rows]
    if not tables:
        raise ExgenError("the file is empty", Place(file))
    if len(tables) == 1:
        return tables[0]
    suited = [table for table in tables if suits(table)]
    if len(suited) != 1:
        cause = f"it has several sheets ({_tab_names(suited or tables)}): choose one with --tab"
        raise ExgenError(cause, Place(file))
    return replace(suited[0], notices=(f"{file}: only the sheet {_tab_names(suited)} was read (see --tab).",))


def _asked_tabs(tables: list[Table], tab: str | None, file: str) -> list[Table]:
    if tab is None:
        return tables
    asked = [table for table in tables if table.tab == tab]
    asked = asked or [
        table for n, table in enumerate(tables, 1) if folded(tab) in (folded(table.tab), str(n))
    ]
    if not asked:
        raise ExgenError(f"no sheet is named {quoted(tab)}; there are {_tab_names(tables)}", Place(file))
    return asked


def _tab_names(tables: list[Table]) -> str:
    return ", ".join(quoted(table.tab) for table in tables)
