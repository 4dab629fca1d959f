"""Typeset maths is a tree, which the LaTeX reader gives to each writer."""

from dataclasses import dataclass, field
from itertools import accumulate
from typing import Literal

Role = Literal["letter", "number", "ordinary", "binary", "relation", "open", "close", "comma", "large"]


@dataclass(frozen=True)
class Atom:
    """An atom is one Unicode character, or a whole number."""

    text: str
    role: Role


@dataclass(frozen=True)
class Function:
    name: str


@dataclass(frozen=True)
class Words:
    text: str
    bold: bool = False
    italic: bool = False


@dataclass(frozen=True)
class Space:
    em: float


@dataclass(frozen=True)
class Row:
    items: tuple["Node", ...]
    # What `measure` has found, since layout asks for the same width again and again.
    widths: dict[bool, float] = field(default_factory=dict, init=False, compare=False, repr=False)


@dataclass(frozen=True)
class Scripts:
    base: "Node"
    below: Row | None
    above: Row | None


@dataclass(frozen=True)
class Fraction:
    above: Row
    below: Row
    command: str = "frac"


@dataclass(frozen=True)
class Root:
    of: Row
    degree: Row | None = None


@dataclass(frozen=True)
class Wrapped:
    """This row is under an accent, in a font or in a frame, named by its LaTeX command."""

    command: str
    of: Row


@dataclass(frozen=True)
class Fenced:
    """This row is between delimiters that grow with it. An absent delimiter is empty."""

    left: str
    of: Row
    right: str


@dataclass(frozen=True)
class Grid:
    """`align` has l, c or r for each column."""

    environment: str
    rows: tuple[tuple[Row, ...], ...]
    align: str


Node = Atom | Function | Words | Space | Row | Scripts | Fraction | Root | Wrapped | Fenced | Grid


def role_of(node: Node) -> str:
    """Return an atom's role, "function", or "ordinary"."""
    if isinstance(node, Scripts):
        return role_of(node.base)
    return node.role if isinstance(node, Atom) else "function" if isinstance(node, Function) else "ordinary"


def is_infix(items: tuple[Node, ...], index: int) -> bool:
    """Tell whether an item is a relation, or an operator between two operands (not the sign of −x)."""
    role = role_of(items[index])
    if role != "binary":
        return role == "relation"
    before = (role_of(items[i]) for i in reversed(range(index)) if not isinstance(items[i], Space))
    return next(before, "open") not in ("binary", "relation", "open", "comma", "function")


def depths(items: tuple[Node, ...]) -> list[int]:
    """Count how many brackets are open before each item."""
    steps = ({"open": 1, "close": -1}.get(role_of(item), 0) for item in items)
    return list(accumulate(steps, initial=0))[:-1]
