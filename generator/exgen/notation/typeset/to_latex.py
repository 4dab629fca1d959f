"""A tree is written back to LaTeX, so that only what the reader understood ever reaches TeX."""

import re
from collections.abc import Callable

from exgen.notation.typeset import tree
from exgen.notation.typeset import vocabulary as words
from exgen.notation.typeset.measure import is_tall

_TABLES = (words.CLOSING, words.OPENING, words.LARGE, words.RELATIONS, words.BINARY, words.ORDINARY)
# Read backwards, so that the first command listed for a sign is the one kept.
COMMANDS = {sign: "\\" + name for table in _TABLES for name, sign in reversed(table.items())}
COMMANDS |= {"−": "-", "|": "|", "[": "[", "]": "]", "⟺": r"\iff", "⟹": r"\implies"}
_SPACES = {em: "\\" + name for name, em in words.SPACES.items()}
_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")
_AMSMATH_COLUMNS = 10


class LatexWriter:
    """`words` writes the text inside a formula, for a text mode."""

    def __init__(self, words: Callable[[tree.Words], str]) -> None:
        self.words = words

    def write(self, node: tree.Node) -> str:
        match node:
            case tree.Atom(text, "number"):
                return text.replace(",", "{,}").replace("\u202f", r"\,")
            case tree.Atom(text):
                return COMMANDS.get(text, text)
            case tree.Function(name):
                spaced = name.replace("\u202f", r"\,")
                return "\\" + name if name in words.FUNCTIONS else rf"\operatorname{{{spaced}}}"
            case tree.Words():
                return rf"\text{{{self.words(node)}}}"
            case tree.Space(em):
                return _SPACES[em]
            case tree.Row():
                return f"{{{self.row(node)}}}"
            case tree.Scripts(base, below, above):
                return self.write(base) + self._script("_", below) + self._script("^", above)
            case tree.Fraction(above, below, command):
                return rf"\{command}{{{self.row(above)}}}{{{self.row(below)}}}"
            case tree.Root(of, degree):
                return rf"\sqrt{f'[{self.write(degree)}]' if degree else ''}{{{self.row(of)}}}"
            case tree.Wrapped(command, of):
                return rf"\{command}{{{self.row(of)}}}"
            case tree.Fenced(left, of, right):
                opening, closing = (COMMANDS.get(sign, sign or ".") for sign in (left, right))
                return _glued(rf"\left{opening}", self.row(of)) + rf"\right{closing}"
        return self._grid(node)

    def row(self, row: tree.Row) -> str:
        text = ""
        for index, item in enumerate(row.items):
            written = self.write(item)
            is_wide = isinstance(item, tree.Space) and item.em >= 1
            is_spaced = is_wide or tree.is_infix(row.items, index)
            text = (
                f"{text}{'' if text.endswith(' ') else ' '}{written} " if is_spaced else _glued(text, written)
            )
        return text

    def _script(self, mark: str, row: tree.Row | None) -> str:
        if row is None:
            return ""
        text = self.row(row)
        return mark + (text if len(text) == 1 and text.isalnum() else f"{{{text}}}")

    def _grid(self, grid: tree.Grid) -> str:
        name = grid.environment
        if len(grid.align) > _AMSMATH_COLUMNS and name.endswith("matrix"):
            left, right, _ = words.GRIDS[name]
            array = tree.Grid("array", grid.rows, grid.align)
            return self.write(tree.Fenced(left, tree.Row((array,)), right))
        is_displayed = name in ("aligned", "gathered")
        needs_room = not is_displayed and any(is_tall(cell) for row in grid.rows for cell in row)
        style = r"\displaystyle " if needs_room else ""
        lines = [" & ".join(style + self.row(cell) for cell in row) for row in grid.rows]
        # An opening bracket would be read as an option of the line break, and no text as a paragraph.
        lines = ["{}" + line if line.lstrip()[:1] in ("[", "") else line for line in lines]
        body = (r" \\[2.2ex]" if needs_room else r" \\").join("\n    " + line for line in lines)
        columns = f"{{{grid.align}}}" if name == "array" else ""
        return f"\\begin{{{name}}}{columns}{body}\n  \\end{{{name}}}"


def _glued(left: str, right: str) -> str:
    return f"{left} {right}" if right[:1].isalpha() and _ENDS_IN_COMMAND.search(left[-24:]) else left + right
