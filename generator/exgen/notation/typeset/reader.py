"""This strict reader knows a subset of LaTeX. What it does not know, it refuses by name."""

import difflib
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from exgen.errors import ExgenError
from exgen.notation.typeset import vocabulary as words
from exgen.notation.typeset.tree import (
    Atom,
    Fenced,
    Fraction,
    Function,
    Grid,
    Node,
    Role,
    Root,
    Row,
    Scripts,
    Space,
    Words,
    Wrapped,
)

MAX_DEPTH = 40
MAX_COLUMNS = 20
_QUOTED_LENGTH = 60
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_SPACE = re.compile(r"\s*")
_NUMBER = re.compile(r"[0-9]+(?:(?:\{,\}|\.|\\,(?=[0-9]{3}))[0-9]+)*")
_RAW_ARGUMENT = re.compile(r"\s*\{((?:[^{}\\]|\\[^A-Za-z])*)\}")
_ROW_GAP = re.compile(r"\[\d{1,2}(\.\d+)?(pt|ex|em|mm)\]")
_TABLES: tuple[tuple[dict[str, str], Role], ...] = (
    (words.ORDINARY, "ordinary"),
    (words.GREEK, "letter"),
    (words.BINARY, "binary"),
    (words.RELATIONS, "relation"),
    (words.LARGE, "large"),
    (words.OPENING, "open"),
    (words.CLOSING, "close"),
)
_KEYBOARD: tuple[tuple[str, Role], ...] = (
    ("+−", "binary"),
    ("=<>:", "relation"),
    ("([", "open"),
    (")]", "close"),
    (",;", "comma"),
    ("./|‖!?@", "ordinary"),
)
_COMMANDS = {"\\" + name: Atom(sign, role) for table, role in _TABLES for name, sign in table.items()}
_ATOMS = (
    {atom.text: atom for atom in _COMMANDS.values() if not atom.text.isascii()}
    | {sign: Atom(sign, role) for signs, role in _KEYBOARD for sign in signs}
    | {"-": Atom("−", "binary"), "–": Atom("−", "binary"), "*": Atom("∗", "binary")}
    | {"·": Atom("⋅", "binary"), "µ": Atom("μ", "letter"), "\u2126": Atom("Ω", "letter")}
    | _COMMANDS
)
_ENDS = frozenset({"", "}", "&", r"\\", r"\right", r"\end"})
_STRAYS = {
    "": "it ends too early: a closing brace, \\right or \\end is missing",
    "}": "a closing brace has no opening one",
    "&": "& stands outside a matrix (write \\& for the sign)",
    r"\\": "\\\\ stands outside a matrix",
    r"\right": "\\right has no \\left",
    r"\end": "\\end has no \\begin",
}
_PRIME, _DEGREE = Atom("′", "ordinary"), Atom("∘", "binary")
_RAISED = {"'": _PRIME, "’": _PRIME, "°": _DEGREE, "²": Atom("2", "number"), "³": Atom("3", "number")}


@lru_cache(maxsize=4096)
def read(source: str) -> Row:
    """Read a formula into a tree, or raise an `ExgenError` that says what is wrong with it.

    >>> [atom.role for atom in read("x + 1").items]
    ['letter', 'binary', 'number']
    """
    reader = _Reader(source)
    row = reader.row()
    reader.expect("")
    return row


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source
        self.position = 0
        self.depth = 0

    def error(self, cause: str) -> ExgenError:
        quoted = (
            self.source if len(self.source) <= _QUOTED_LENGTH else self.source[: _QUOTED_LENGTH - 3] + "..."
        )
        return ExgenError(f"in the formula ${' '.join(quoted.split())}$, {cause}")

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.source, self.position)
        if found:
            self.position = found.end()
        return found

    def peek(self) -> str:
        self.match(_SPACE)
        found = _TOKEN.match(self.source, self.position)
        return found[0] if found else ""

    def take(self) -> str:
        token = self.peek()
        self.position += len(token)
        return token

    def expect(self, wanted: str) -> None:
        if (token := self.take()) != wanted:
            raise self.error(_STRAYS.get(token, f"{wanted} is missing before {token}"))

    def row(self, end: str = "") -> Row:
        items: list[Node] = []
        while (token := self.peek()) not in _ENDS and token != end:
            if token[1:] in words.HINTS:
                self.take()
            elif token in ("^", "_") or token in _RAISED:
                items.append(self.scripts(items.pop() if items else Row(())))
            elif number := self.match(_NUMBER):
                items.append(Atom(number[0].replace("{,}", ",").replace(r"\,", "\u202f"), "number"))
            else:
                items.append(self.item())
        return Row(tuple(items))

    def scripts(self, base: Node) -> Scripts:
        below, above, marks = None, None, []
        while (token := self.peek()) in ("^", "_") or token in _RAISED:
            self.take()
            if (below if token == "_" else above) is not None:
                raise self.error(f"two {'subscripts' if token == '_' else 'exponents'} follow each other")
            if token == "_":
                below = self.argument("_")
            elif token == "^":
                above = self.argument("^")
            else:
                marks.append(_RAISED[token])
        if marks:
            above = Row((*marks, *(above.items if above else ())))
        return Scripts(Row((base,)) if isinstance(base, Space | Scripts) else base, below, above)

    def argument(self, command: str) -> Row:
        if self.peek() in _ENDS or self.peek() in ("^", "_"):
            raise self.error(f"{command} lacks an argument")
        braced = self.peek() == "{"
        item = self.item()
        return item if braced and isinstance(item, Row) else Row((item,))

    def item(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(f"groups are nested more than {MAX_DEPTH} deep")
        token = self.take()
        node = _ATOMS.get(token) or (self.command(token[1:]) if token[0] == "\\" else self.character(token))
        self.depth -= 1
        return node

    def character(self, token: str) -> Node:
        if token == "{":
            row = self.row()
            self.expect("}")
            return row
        if token == "~":
            return Space(words.SPACES[" "])
        if token.isascii() and token.isalnum():
            return Atom(token, "letter" if token.isalpha() else "number")
        if token.isalpha():
            return Words(token, italic=True)
        if token in "%#$":
            raise self.error(f"{token} must be written \\{token}")
        shown = token if token.isprintable() else unicodedata.name(token, ascii(token))
        raise self.error(f"the character {shown} is not allowed")

    def command(self, name: str) -> Node:
        if name in words.SPACES:
            return Space(words.SPACES[name])
        if name in words.FUNCTIONS:
            return Function(name)
        if name in words.ACCENTS or name in words.FONTS or name in words.FRAMES:
            return self.wrapped(name)
        if name in words.FRACTIONS:
            return Fraction(self.argument("\\" + name), self.argument("\\" + name), name)
        if name in words.TEXTS:
            return Words(self.raw(name), bold=name == "textbf", italic=name == "textit")
        if name in words.SIZES:
            sign = self.delimiter(name)
            return _ATOMS.get(sign) or _ATOMS.get("\\" + sign) or Row(())
        if name in _STRUCTURES:
            return _STRUCTURES[name](self)
        close = difflib.get_close_matches(name, _KNOWN, n=1, cutoff=0.75)
        hint = f" (did you mean \\{close[0]}?)" if close else ""
        raise self.error(f"\\{name} is not a maths command that exgen accepts{hint}")

    def wrapped(self, name: str) -> Node:
        inside = self.argument("\\" + name)
        # TeX prints unrelated signs for anything else in these two fonts.
        are_capitals = all(isinstance(item, Atom) and "A" <= item.text <= "Z" for item in inside.items)
        if name in ("mathcal", "mathbb") and not are_capitals:
            raise self.error(f"\\{name} takes capital letters only")
        return Wrapped(name, inside)

    def raw(self, command: str) -> str:
        found = self.match(_RAW_ARGUMENT)
        if found is None or "$" in found[1].replace(r"\$", ""):
            raise self.error(f"\\{command} takes plain text between braces")
        spaced = re.sub(r"\\[,;: ]|~|\s+", lambda space: "\u202f" if space[0] == r"\," else " ", found[1])
        return re.sub(r"\\(.)", r"\1", spaced)

    def operator(self) -> Node:
        name = self.raw("operatorname")
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9\u202f]*", name):
            raise self.error("\\operatorname takes a name in plain letters")
        return Function(name)

    def root(self) -> Node:
        degree = None
        if self.peek() == "[":
            self.take()
            degree = self.row("]")
            self.expect("]")
        return Root(self.argument(r"\sqrt"), degree)

    def delimiter(self, command: str) -> str:
        atom = _ATOMS.get(self.take())
        if atom is None or (atom.role not in ("open", "close") and atom.text not in ".|‖"):
            raise self.error(f"\\{command} must be followed by a bracket or a dot")
        return "" if atom.text == "." else atom.text

    def fenced(self) -> Node:
        left, inside = self.delimiter("left"), self.row()
        self.expect(r"\right")
        return Fenced(left, inside, self.delimiter("right"))

    def grid(self) -> Node:
        name = self.raw("begin")
        if name not in words.GRIDS:
            raise self.error(f"the environment {name} is not accepted (use {', '.join(words.GRIDS)})")
        pattern = self.raw("begin{array}").replace(" ", "") if name == "array" else words.GRIDS[name][2]
        if not re.fullmatch("[lcr]+", pattern):
            raise self.error("the columns of an array are among l, c and r")
        rows = self.cells()
        if self.raw("end") != name:
            raise self.error(f"\\begin{{{name}}} is closed by another environment")
        columns = max(map(len, rows))
        if columns > {"array": len(pattern), "cases": 2, "gathered": 1}.get(name, MAX_COLUMNS):
            raise self.error(f"a row of {name} has too many columns")
        padded = tuple((*row, *[Row(())] * (columns - len(row))) for row in rows)
        return Grid(name, padded, (pattern * columns)[:columns])

    def cells(self) -> list[list[Row]]:
        rows = [[self.row()]]
        while (token := self.peek()) in ("&", r"\\"):
            self.take()
            if token != "&":
                self.match(_ROW_GAP)
                rows.append([])
            rows[-1].append(self.row())
        self.expect(r"\end")
        return rows[:-1] if len(rows) > 1 and rows[-1] == [Row(())] else rows


_STRUCTURES: dict[str, Callable[[_Reader], Node]] = {
    "operatorname": _Reader.operator,
    "sqrt": _Reader.root,
    "left": _Reader.fenced,
    "begin": _Reader.grid,
}
_KNOWN = sorted(
    {command[1:] for command in _COMMANDS}
    | {*words.FUNCTIONS, *words.ACCENTS, *words.FONTS, *words.FRACTIONS, *words.TEXTS, *_STRUCTURES}
)
