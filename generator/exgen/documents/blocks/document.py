"""The neutral document: what is on the pages, in no typesetter's language.

A `str` is always literal text. Maths is the LaTeX subset that `exgen.notation` reads.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

Colour = Literal["blue", "green", "orange", "red", "grey"]
COLOURS: dict[Colour, str] = {
    "blue": "0072B2",
    "green": "007A55",
    "orange": "B35C00",
    "red": "C0262C",
    "grey": "666666",
}
TEXT_WIDTH_MM = 180.0
FONT_SIZE_PT = 10.0
POINTS_PER_MM = 72 / 25.4


@dataclass(frozen=True)
class Text:
    text: str
    bold: bool = False
    italic: bool = False
    colour: Colour | None = None


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Bar:
    """A bar is a filled strip as high as a letter: a table of them makes a bar chart."""

    width_mm: float
    colour: Colour = "blue"


@dataclass(frozen=True)
class Blank:
    """A blank is a dotted line to write on."""

    width_mm: float


Inline = Text | Math | Bar | Blank
Rich = str | Inline | tuple[str | Inline, ...]


@dataclass(frozen=True)
class Drawing:
    """A drawing is a scene saved as a page of a PDF file, from 1. A plot may have its empty `axes` too."""

    file: Path
    page: int
    width_mm: float
    height_mm: float
    axes: "Drawing | None" = None


@dataclass(frozen=True, eq=False)
class Figure:
    """A `source` is a scene, a `Drawing`, the `Path` of a png, jpg or pdf file, or None if undrawn.

    One that is `to_scale` is measured on paper, so it is never shrunk.
    """

    source: Any
    width_mm: float
    height_mm: float
    kind: str = "picture"
    to_scale: bool = False


@dataclass(frozen=True)
class Paragraph:
    content: Rich


@dataclass(frozen=True)
class Heading:
    """Level 1 opens an exercise, level 2 a section of it."""

    content: Rich
    level: int = 1


@dataclass(frozen=True)
class Prompt:
    """A prompt is a question after its label; `note` and `box` stand at the right margin."""

    label: str
    content: Rich
    note: str = ""
    box: "AnswerBox | None" = None


@dataclass(frozen=True)
class Display:
    """A display sets its items side by side on a centred line, or on several when they are too wide."""

    items: tuple[Rich, ...]


@dataclass(frozen=True)
class Figures:
    figures: tuple[Figure, ...]


@dataclass(frozen=True)
class Beside:
    blocks: tuple["Block", ...]
    figure: Figure


@dataclass(frozen=True)
class Table:
    """`align` has l, c or r for each column (all c when empty). Long cells wrap, long tables run on."""

    header: tuple[Rich, ...]
    rows: tuple[tuple[Rich, ...], ...]
    align: str = ""
    subheader: tuple[Rich, ...] = ()


@dataclass(frozen=True)
class Bullets:
    items: tuple[Rich, ...]
    numbered: bool = False


@dataclass(frozen=True)
class AnswerBox:
    """An answer box stands empty between a symbol and its unit, both in LaTeX."""

    label: str
    symbol: str
    unit: str


@dataclass(frozen=True)
class AnswerBoxes:
    boxes: tuple[AnswerBox, ...]


@dataclass(frozen=True)
class Room:
    """A room is space left to work in: `ruled` with dotted lines, or empty for a drawing."""

    height_mm: float
    ruled: bool = True


@dataclass(frozen=True)
class Framed:
    """A frame sets a definition or a method of the course apart."""

    blocks: tuple["Block", ...]


@dataclass(frozen=True)
class Together:
    """These blocks stay on one page, unless they would take most of it."""

    blocks: tuple["Block", ...]


Block = (
    Paragraph
    | Heading
    | Prompt
    | Display
    | Figures
    | Beside
    | Table
    | Bullets
    | AnswerBoxes
    | Room
    | Framed
    | Together
)


@dataclass(frozen=True)
class Part:
    """A part is a run of pages numbered i/n on their own, under one header.

    `title` stands over `subtitle` on the left, and `corner` over the page number on the right.
    A part is set at its `tightness`, from 0; if it `may_tighten`, further when that saves a short page.
    """

    title: str
    blocks: tuple[Block, ...]
    subtitle: Rich = ""
    corner: Rich = ""
    tightness: int = 0
    may_tighten: bool = False


@dataclass(frozen=True)
class Document:
    """When `two_sided`, each part starts on a new leaf, as will the next if the document is `continued`.

    Text with long blanks cannot be `justified`.
    """

    parts: tuple[Part, ...]
    language: str = "fr"
    title: str = ""
    two_sided: bool = False
    justified: bool = True
    continued: bool = False


def inlines(content: Rich) -> tuple[Inline, ...]:
    pieces = content if isinstance(content, tuple) else (content,)
    return tuple(Text(piece) if isinstance(piece, str) else piece for piece in pieces if piece != "")


def restyled(content: Rich, **style: Any) -> tuple[Inline, ...]:
    """Returns the content with `bold`, `italic` or `colour` set on its text."""
    return tuple(replace(piece, **style) if isinstance(piece, Text) else piece for piece in inlines(content))


def figures_in(blocks: tuple[Block, ...]) -> Iterator[Figure]:
    for block in blocks:
        if isinstance(block, Figures):
            yield from block.figures
        elif isinstance(block, Beside):
            yield from figures_in(block.blocks)
            yield block.figure
        elif isinstance(block, Framed | Together):
            yield from figures_in(block.blocks)
