"""Blocks as readable text for a terminal."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import groupby, zip_longest

from exgen.documents.blocks import document as doc
from exgen.notation import to_text
from exgen.notation.typeset import tree
from exgen.notation.typeset.breaking import cut_before
from exgen.notation.typeset.reader import read
from exgen.notation.typeset.to_text import write
from exgen.notation.typeset.vocabulary import GRIDS

_INDENT = " " * 4
_GLUE = "\u00a0"
_TALL_FENCES = {"(": "⎛⎜⎝", ")": "⎞⎟⎠", "[": "⎡⎢⎣", "]": "⎤⎥⎦", "{": "⎧⎪⎩", "}": "⎫⎪⎭", "|": "│││"}


def rich_text(content: doc.Rich) -> str:
    return "".join(map(_inline, doc.inlines(content)))


def _inline(piece: doc.Inline) -> str:
    if isinstance(piece, doc.Text):
        return piece.text
    if isinstance(piece, doc.Math):
        return to_text(piece.latex)
    return ("█" if isinstance(piece, doc.Bar) else ".") * round(piece.width_mm / 2)


def _length(text: str) -> int:
    return sum(not unicodedata.combining(character) for character in text)


def _padded(text: str, length: int, right: bool = False) -> str:
    gap = " " * (length - _length(text))
    return gap + text if right else text + gap


def _columns(rows: Sequence[Sequence[str]], align: str, gaps: Sequence[str]) -> list[str]:
    lengths = [max(map(_length, column)) for column in zip_longest(*rows, fillvalue="")]
    return [
        "".join(gaps[i] + _padded(cell, lengths[i], align[i : i + 1] == "r") for i, cell in enumerate(row))
        for row in rows
    ]


def _side_by_side(pieces: Sequence[list[str]], gap: str) -> list[str]:
    height = max(map(len, pieces))
    centred = [[""] * ((height - len(piece)) // 2) + piece for piece in pieces]
    rows = list(zip_longest(*centred, fillvalue=""))
    return _columns(rows, "", ["", *[gap] * len(pieces)])


def _flat(items: Sequence[tree.Node]) -> str:
    return " ".join(write(tree.Row(tuple(items))).split())


def _terms(items: tuple[tree.Node, ...]) -> list[str]:
    """Cuts a formula wherever a line may end: before its signs, outside brackets."""
    terms = [term for member in cut_before(items, "relation") for term in cut_before(member, "binary")]
    return [_flat(term if index == 0 else (tree.Row(()), *term)) for index, term in enumerate(terms)]


def _grid(grid: tree.Grid, width: int) -> list[str]:
    cells = [[_flat(cell.items) for cell in row] for row in grid.rows]
    gaps = ["", " " if grid.environment == "aligned" else "   ", *["   "] * len(grid.align)]
    lines = _columns(cells, grid.align, gaps)
    if grid.environment in ("aligned", "cases") and any(_length(line) > width for line in lines):
        rows = ([term for cell in row for term in _terms(cell.items)] for row in grid.rows)
        lines = [line for row in rows for line in _wrapped(row, width - 2, _INDENT)]
    left, right = (_fence(sign, len(lines)) for sign in GRIDS[grid.environment][:2])
    return _side_by_side([side for side in (left, lines, right) if side], " ")


def _fence(sign: str, height: int) -> list[str]:
    if not sign or height == 1:
        return list(sign)
    top, middle, bottom = tuple(_TALL_FENCES[sign])
    return [top, *middle * (height - 2), bottom]


def _tall(node: tree.Node, width: int) -> list[str] | None:
    """Returns the lines of a box or a grid, and None for any other node."""
    match node:
        case tree.Grid():
            return _grid(node, width)
        case tree.Scripts(tree.Grid() as grid, below, None):
            *lines, last = _grid(grid, width)
            return [*lines, last + _flat(below.items if below else ())]
        case tree.Wrapped("boxed", inside):
            lines = _formula(inside, width - 4)
            length = max(map(_length, lines))
            rule = "─" * (length + 2)
            return [f"┌{rule}┐", *(f"│ {_padded(line, length)} │" for line in lines), f"└{rule}┘"]
    return None


def _formula(row: tree.Row, width: int) -> list[str]:
    pieces: list[list[str]] = []
    shapes = [(item, _tall(item, width)) for item in row.items]
    for is_tall, group in groupby(shapes, lambda shape: shape[1] is not None):
        run = list(group)
        pieces += [lines for _, lines in run if lines] if is_tall else [[_flat([item for item, _ in run])]]
    if any(lines for _, lines in shapes):
        lines = _side_by_side(pieces, " ")
        fits = all(_length(line) <= width for line in lines)
        return lines if fits else [line for piece in pieces for line in piece]
    *lines, last = _wrapped(_terms(row.items), width, "  ")
    return [*lines, re.sub(r" (\(\d+\))$", r"   \1", last)]


def _wrapped(words: Sequence[str], width: int, indent: str = "") -> list[str]:
    lines: list[str] = []
    for word in words:
        if lines and _length(lines[-1]) + _length(word) < width:
            lines[-1] += " " + word
        else:
            lines.append(indent + word if lines else word)
    return lines or [""]


class TextWriter:
    def __init__(self, width: int, figure_name: Callable[[str], str]) -> None:
        self.width = width
        self.figure_name = figure_name

    def text(self, blocks: Sequence[doc.Block]) -> str:
        lines = (line.rstrip() for block in blocks for line in self._block(block))
        return re.sub("[\u00a0\u202f]", " ", "\n".join(lines)).strip("\n")

    def _paragraph(self, content: doc.Rich, lead: str = "") -> list[str]:
        """The terms of a formula stay whole, and so do short formulas."""
        glued = []
        for piece in doc.inlines(content):
            terms = _terms(read(piece.latex).items) if isinstance(piece, doc.Math) else []
            gap = " " if sum(map(_length, terms)) > self.width / 3 else _GLUE
            glued.append(gap.join(term.replace(" ", _GLUE) for term in terms) or _inline(piece))
        return _wrapped((lead + "".join(glued)).split(" "), self.width, " " * len(lead))

    def _display(self, display: doc.Display) -> list[str]:
        room, pieces = self.width - len(_INDENT), []
        for item in map(doc.inlines, display.items):
            alone = item[0] if len(item) == 1 else None
            pieces.append(
                _formula(read(alone.latex), room) if isinstance(alone, doc.Math) else [rich_text(item)]
            )
        lines = _side_by_side(pieces, _INDENT) if pieces else []
        if any(_length(line) > room for line in lines):
            lines = [line for piece in pieces for line in piece]
        return [_INDENT + line for line in lines]

    def _table(self, table: doc.Table) -> list[str]:
        rows = [list(map(rich_text, row)) for row in (table.header, table.subheader, *table.rows) if row]
        gaps = [_INDENT, *["   "] * max(map(len, rows), default=0)]
        lines = _columns(rows, table.align, gaps)
        if len(rows) == 2 and _length(lines[0]) > self.width:
            return _columns(list(zip_longest(*rows, fillvalue="")), "", gaps)
        return lines

    def _block(self, block: doc.Block) -> list[str]:
        match block:
            case doc.Paragraph(content):
                return self._paragraph(content)
            case doc.Heading(content, level):
                return ["", rich_text(content), ("=" if level == 1 else "-") * _length(rich_text(content))]
            case doc.Prompt(label, content):
                return ["", *self._paragraph(content, f"{label}. ")]
            case doc.Display():
                return self._display(block)
            case doc.Figures(figures):
                names = dict.fromkeys(self.figure_name(figure.kind) for figure in figures)
                return [f"{_INDENT}[{name}]" for name in names]
            case doc.Beside(blocks, figure):
                return [line for inner in (*blocks, doc.Figures((figure,))) for line in self._block(inner)]
            case doc.Table():
                return self._table(block)
            case doc.Bullets(items):
                return [line for item in items for line in self._paragraph(item, f"{_GLUE * 2}-{_GLUE}")]
        return []
