"""Maths is written here in Typst's language. Every sign is escaped, so none can act as Typst syntax."""

from collections.abc import Callable

from exgen.notation.typeset import tree
from exgen.notation.typeset.measure import is_tall
from exgen.notation.typeset.vocabulary import ACCENTS, GRIDS

_CALLS = {
    "mathrm": "upright({})",
    "mathbf": "bold(upright({}))",
    "mathit": "italic({})",
    "mathsf": "sans(upright({}))",
    "mathcal": "cal({})",
    "mathbb": "bb({})",
    "boldsymbol": "bold({})",
    "overline": "overline({})",
    "underline": "underline({})",
    "boxed": "boxed({})",
    "phantom": "#hide(${}$)",
    "overrightarrow": "longvec({})",
    "frac": "frac({})",
    "dfrac": "display(frac({}))",
    "tfrac": "inline(frac({}))",
}
# TeX measures the spaces of maths in eighteenths of an em.
_MU_PER_EM = 18
_SPACES = {3: "thin", 4: "med", 5: "thick", 18: "quad", 36: "wide"}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_NOTHING = 'class("normal", #box())'
_DEGREE = tree.Row((tree.Atom("∘", "binary"),))


class TypstWriter:
    """`words` writes the text inside a formula as markup. The template defines `boxed` and `longvec`."""

    def __init__(self, words: Callable[[tree.Words], str]) -> None:
        self.words = words

    def write(self, node: tree.Node) -> str:
        match node:
            case tree.Atom():
                return _atom(node)
            case tree.Function(name):
                return f'op("{name}")'
            case tree.Words():
                return f"#words[{self.words(node)}]"
            case tree.Space(em):
                return _SPACES.get(round(em * _MU_PER_EM), f"#h({em:.3f}em)")
            case tree.Row():
                return f'class("normal", {self.row(node)})'
            case tree.Scripts():
                return self._scripts(node)
            case tree.Fraction(above, below, command):
                return _CALLS[command].format(f"{self.row(above)}, {self.row(below)}")
            case tree.Root(of, degree):
                return f"root({self.row(degree)}, {self.row(of)})" if degree else f"sqrt({self.row(of)})"
            case tree.Wrapped(command, of) if command in _CALLS:
                return _CALLS[command].format(self.row(of))
            case tree.Wrapped(command, of):
                return f"accent({self.row(of)}, \\u{{{ord(ACCENTS[command]):x}}})"
            case tree.Fenced(left, of, right):
                opening, closing = (f"\\{sign}" if sign else _NOTHING for sign in (left, right))
                return f"lr({opening} {self.row(of)} {closing})"
        return self._grid(node)

    def row(self, row: tree.Row) -> str:
        text = ""
        for written in map(self.write, row.items):
            # Beside words, a space of the source would be printed.
            is_glued = not text or text.endswith("]") or written.startswith("#words")
            text += written if is_glued else " " + written
        return text or _NOTHING

    def _scripts(self, node: tree.Scripts) -> str:
        if node.above == _DEGREE and node.below is None:
            return "°" if node.base == tree.Row(()) else f"{self.write(node.base)} °"
        marks = (("b", node.below), ("t", node.above))
        scripts = "".join(f", {mark}: {self.row(row)}" for mark, row in marks if row is not None)
        return f"attach({self.write(node.base)}{scripts})"

    def _grid(self, grid: tree.Grid) -> str:
        fences = ", ".join(f'"{sign}"' if sign else "none" for sign in GRIDS[grid.environment][:2])
        rows = [[f"display({self.row(cell)})" for cell in row] for row in grid.rows]
        if grid.environment == "aligned":
            pairs = ([" & ".join(row[i : i + 2]) for i in range(0, len(row), 2)] for row in rows)
            lines, options = "; ".join(map(", ".join, pairs)), "row-gap: #0.5em, column-gap: #1em"
        else:
            lines = "; ".join(map(", ".join, rows))
            is_airy = grid.environment == "cases" or any(is_tall(cell) for row in grid.rows for cell in row)
            gap = "0.5em" if is_airy else "0.25em"
            options = f"align: #{_ALIGNMENTS[grid.align[0]]}, row-gap: #{gap}, column-gap: #1em"
        return f"mat(delim: #({fences}), {options}, {lines})"


def _atom(atom: tree.Atom) -> str:
    if atom.role == "number":
        return atom.text.replace(",", ' class("normal", \\,) ').replace("\u202f", " thin ")
    if atom.role == "letter":
        return atom.text
    if atom.role == "ordinary" or atom.text in "|‖":
        spacing = {"open": "opening", "close": "closing"}.get(atom.role, "normal")
        return f'class("{spacing}", \\{atom.text})'
    return "\\" + atom.text
