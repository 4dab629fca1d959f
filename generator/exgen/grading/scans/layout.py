"""Where everything is on the page to tick, as `grid.json` stores it.

Points are in millimetres from the top left corner of an A4 page. A box is given by its centre.
"""

import base64
import hashlib
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from exgen.common.files import read_bytes
from exgen.errors import ExgenError, Place
from exgen.grading.scans import GRID_FILE
from exgen.model.key import Key, KeyAnswer, KeyCopy

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
BOX, BOX_LINE = 3.5, 0.3
CODE_SIZE = 20.0
CODE_CORNERS = ((10.0, 10.0), (180.0, 10.0), (180.0, 267.0), (10.0, 267.0))
"""The top left corners of the four codes, clockwise from the top left of the page."""
NAME_FIELD = (35.0, 19.0, 175.0, 30.0)
COLUMN_PITCH, ROW_PITCH = 6.0, 5.5
LARGEST_EXPONENT = 9

_COLUMNS, _BLOCK_WIDTH, _BLOCK_GAP = (11.0, 107.0), 92.0, 2.5
_TOP, _BOTTOM = 34.0, 264.0
# From the top left corner of a block.
_MINUS_X, _FIRST_DIGIT_X, _FIRST_ROW_Y, _HEADING_Y, _UNDER_LAST_ROW = 8.0, 32.5, 15.0, 5.0, 4.0
_FEWEST_DIGITS, _MOST_DIGITS = 3, 12
_SPARES = 2
_ID_LENGTH = 8
_MAX_FILE_BYTES = 200_000_000

Point = tuple[Annotated[float, Field(ge=0, le=PAGE_WIDTH)], Annotated[float, Field(ge=0, le=PAGE_HEIGHT)]]
Row = Annotated[tuple[Point, ...], Field(min_length=10, max_length=10)]
Frame = tuple[Point, Point]


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class Block(_Frozen):
    """A block holds the boxes of one value, ± d.dd × 10^(±e). `frame` has two of its opposite corners."""

    minus: Point
    exponent_minus: Point
    digits: Annotated[tuple[Row, ...], Field(min_length=1, max_length=_MOST_DIGITS)]
    exponent: Row
    frame: Frame

    @property
    def heading_boxes(self) -> tuple[Point, ...]:
        return ()

    @property
    def boxes(self) -> list[Point]:
        rows = (*self.digits, self.exponent, self.heading_boxes)
        return [self.minus, self.exponent_minus, *(box for row in rows for box in row)]


class AnswerBlock(Block):
    """A student who ticks `cancel` gives the value again in a spare block."""

    label: str
    cancel: Point

    @property
    def heading_boxes(self) -> tuple[Point, ...]:
        return (self.cancel,)


class SpareBlock(Block):
    """`questions` has a box for each answer of the page, to tell which one this block replaces."""

    questions: tuple[Point, ...]

    @property
    def heading_boxes(self) -> tuple[Point, ...]:
        return self.questions


class GridPage(_Frozen):
    """This is page `rank` of its copy's grid, and `page` of sheets.pdf. `id` tells the worksheet."""

    code: str
    page: int = 0
    rank: int
    id: str
    answers: tuple[AnswerBlock, ...]
    spares: tuple[SpareBlock, ...]


class Grid(_Frozen):
    format: Literal[1] = 1
    box: float = BOX
    pages: tuple[GridPage, ...]


def digit_rows(answer: KeyAnswer) -> int:
    """Count the digits with which rounding uses at most half of the tolerance.

    >>> [digit_rows(KeyAnswer("Q1", "x", 1.0, "m", tolerance)) for tolerance in (0.02, 0.01, 0.005, 1e-4)]
    [3, 3, 4, 5]
    """
    needed = math.ceil(1 - math.log10(answer.tolerance) - 1e-9) if answer.tolerance > 0 else _MOST_DIGITS
    return min(_MOST_DIGITS, max(_FEWEST_DIGITS, needed, answer.digits or 0))


def copy_id(key: Key, copy: KeyCopy) -> str:
    """Return a digest of a copy's data. Two worksheets may share a copy's code, but not this."""
    data = [
        (
            exercise.problem,
            [f"{value:.6g}" for _, value in sorted(exercise.given.items())],
            [(answer.label, answer.id, answer.unit, digit_rows(answer)) for answer in exercise.answers],
        )
        for exercise in copy.exercises
    ]
    digest = hashlib.sha256(repr((key.seed, copy.code, data)).encode()).digest()
    return base64.b32encode(digest).decode()[:_ID_LENGTH]


def _height(rows: int) -> float:
    return _FIRST_ROW_Y + rows * ROW_PITCH + _UNDER_LAST_ROW


def _row(left: float, y: float, count: int = 10) -> tuple[Point, ...]:
    return tuple((left + _FIRST_DIGIT_X + column * COLUMN_PITCH, y) for column in range(count))


def _block(left: float, top: float, rows: int) -> Block:
    heights = [top + _FIRST_ROW_Y + row * ROW_PITCH for row in range(rows + 1)]
    return Block(
        minus=(left + _MINUS_X, heights[0]),
        exponent_minus=(left + _MINUS_X, heights[-1]),
        digits=tuple(_row(left, y) for y in heights[:-1]),
        exponent=_row(left, heights[-1]),
        frame=((left, top), (left + _BLOCK_WIDTH, top + _height(rows))),
    )


INSTRUCTIONS_CORNER = (_COLUMNS[0], _TOP)
EXAMPLE = _block(_COLUMNS[1], _TOP, _FEWEST_DIGITS)


def _slots(rows: Sequence[int]) -> list[tuple[float, float]] | None:
    """Place blocks of so many rows two abreast, under the example. Return None if they do not fit."""
    slots, top = [], EXAMPLE.frame[1][1] + _BLOCK_GAP
    for start in range(0, len(rows), len(_COLUMNS)):
        abreast = rows[start : start + len(_COLUMNS)]
        slots += [(left, top) for left in _COLUMNS[: len(abreast)]]
        top += _height(max(abreast)) + _BLOCK_GAP
    return slots if top - _BLOCK_GAP <= _BOTTOM else None


def _fits(answers: Sequence[KeyAnswer], spares: int) -> bool:
    rows = list(map(digit_rows, answers))
    return _slots(rows + [max(rows)] * spares) is not None


def _by_page(answers: Sequence[KeyAnswer]) -> list[Sequence[KeyAnswer]]:
    """A page has two spare blocks, or only one if that saves another page."""
    pages = []
    while answers:
        count = 1
        while count < len(answers) and _fits(answers[: count + 1], _SPARES):
            count += 1
        count = len(answers) if _fits(answers, 1) else count
        pages.append(answers[:count])
        answers = answers[count:]
    return pages


def grid_pages(key: Key, copy: KeyCopy) -> list[GridPage]:
    pages = []
    for rank, answers in enumerate(_by_page(copy.answers), 1):
        rows = list(map(digit_rows, answers))
        rows += [max(rows)] * (_SPARES if _fits(answers, _SPARES) else 1)
        blocks = [_block(*slot, count) for slot, count in zip(_slots(rows) or (), rows, strict=True)]
        headings = [_row(left, top + _HEADING_Y) for (left, top), _ in (block.frame for block in blocks)]
        own = tuple(
            AnswerBlock(**dict(block), label=answer.label, cancel=heading[-1])
            for block, heading, answer in zip(blocks, headings, answers, strict=False)
        )
        spares = tuple(
            SpareBlock(**dict(block), questions=heading[: len(own)])
            for block, heading in zip(blocks[len(own) :], headings[len(own) :], strict=True)
        )
        pages.append(GridPage(code=copy.code, rank=rank, id=copy_id(key, copy), answers=own, spares=spares))
    return pages


def grid_json(key: Key, first_pages: Sequence[int]) -> str:
    """`first_pages` has each copy's first grid page in sheets.pdf. Each page has a leaf of its own."""
    pages = tuple(
        page.model_copy(update={"page": first + 2 * index})
        for copy, first in zip(key.copies, first_pages, strict=True)
        for index, page in enumerate(grid_pages(key, copy))
    )
    return Grid(pages=pages).model_dump_json() + "\n"


def read_grid(folder: Path, key: Key) -> Grid:
    path = folder / GRID_FILE
    if not path.is_file():
        cause = "only the pages of `exgen build --grid` can be read from a scan, and this folder has none"
        raise ExgenError(cause, Place(str(folder)))
    advice = f"`exgen build --again {folder} --grid` writes it again"
    try:
        grid = Grid.model_validate_json(read_bytes(path, _MAX_FILE_BYTES))
    except ValidationError:
        raise ExgenError(f"this file is damaged: {advice}", Place(str(path))) from None
    asked = {(copy.code, answer.label) for copy in key.copies for answer in copy.answers}
    if {(page.code, block.label) for page in grid.pages for block in page.answers} != asked:
        raise ExgenError(f"this file does not go with key.json: {advice}", Place(str(path)))
    return grid
