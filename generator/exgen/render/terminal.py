"""Blocks as readable text for a terminal."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import zip_longest

from exgen.notation import to_text, tree
from exgen.notation.reader import read
from exgen.notation.to_text import write
from exgen.render import document as doc

_INDENT = " " * 4
_GLUE = "\u00a0"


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


def _grid(grid: tree.Grid) -> list[str]:
    cells = [[" ".join(write(cell).split()) for cell in row] for row in grid.rows]
    gaps = ["", " " if grid.environment == "aligned" else "   ", *["  "] * len(grid.align)]
    lines = _columns(cells, grid.align, gaps)
    if grid.environment != "cases":
        return lines
    brace = ["⎧", *"⎪" * (len(lines) - 2), "⎩"] if len(lines) > 1 else ["{"]
    return [f"{sign} {line}" for sign, line in zip(brace, lines, strict=True)]


def _formula(row: tree.Row, width: int) -> list[str]:
    match row.items:
        case (tree.Grid("cases" | "aligned" | "gathered") as grid,):
            return _grid(grid)
        case (tree.Wrapped("boxed", inside), *tag):
            lines = _formula(inside, width - 4)
            length = max(map(_length, lines))
            rule = "─" * (length + 2)
            box = [f"┌{rule}┐", *(f"│ {_padded(line, length)} │" for line in lines), f"└{rule}┘"]
            return _side_by_side([box, [write(tree.Row(tuple(tag)))]], "  ") if tag else box
    text = re.sub(r" (\(\d+\))$", r"   \1", " ".join(write(row).split()))
    return _wrapped(re.split(r" (?=[=≈+−] )", text), width, "  ")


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
        """Short formulas stay on one line."""
        pieces = ((_inline(piece), isinstance(piece, doc.Math)) for piece in doc.inlines(content))
        glued = (
            t.replace(" ", _GLUE) if is_maths and len(t) < self.width / 2 else t for t, is_maths in pieces
        )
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
