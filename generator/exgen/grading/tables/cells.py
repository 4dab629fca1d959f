"""The rows of a table, whatever file held them, and how many of them exgen reads."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from exgen.errors import ExgenError, Place

MAX_FILE_BYTES = 50_000_000
MAX_ROWS = 50_000
MAX_COLUMNS = 1_000
MAX_CELLS = 2_000_000


class Cell(NamedTuple):
    """A `number` has lost its trailing zeros to a spreadsheet, and a `date` what was typed.

    A `doubtful` cell comes from a scan that could not be read for sure: its text says what was seen.
    """

    text: str = ""
    kind: Literal["text", "number", "date", "doubtful"] = "text"


EMPTY = Cell()


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[Cell, ...]

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else EMPTY


@dataclass(frozen=True)
class Table:
    """No row is empty. `separator` is that of a text file, and `tab` the name of a workbook's sheet."""

    file: str
    rows: tuple[Row, ...]
    separator: str = ""
    tab: str = ""
    notices: tuple[str, ...] = ()

    def place(self, row: Row) -> Place:
        return Place(self.file, row.line)


def filled_rows(rows: Iterable[Row], file: str) -> tuple[Row, ...]:
    """Return the rows that hold something, refused as soon as they pass a limit."""
    kept: list[Row] = []
    cells = 0
    for row in rows:
        if not any(cell.text.strip() for cell in row.cells):
            continue
        kept.append(row)
        cells += len(row.cells)
        sizes = (len(kept), MAX_ROWS, "rows"), (len(row.cells), MAX_COLUMNS, "columns")
        for size, limit, name in (*sizes, (cells, MAX_CELLS, "cells")):
            if size > limit:
                raise too_large(limit, name, Place(file, row.line))
    return tuple(kept)


def too_large(limit: int, what: str, place: Place) -> ExgenError:
    return ExgenError(f"more than {limit:,} {what}, the most that exgen reads", place)
