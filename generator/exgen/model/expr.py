"""Formulas are ordered trees.

One tree is read from problem files, written by the engines, printed on the page and evaluated by
the checker, so what is checked is exactly what is printed. Nothing here simplifies or reorders.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from typing import ClassVar, Literal, TypeVar, overload

from exgen.model.units import Dimension, Unit


@dataclass(frozen=True)
class Expr:
    """An expression is a scalar, a vector, a matrix or a torsor.

    A kind of node that names a physical quantity states its `DIMENSION`.
    """

    DIMENSION: ClassVar[Dimension | None] = None


@dataclass(frozen=True)
class VectorExpr(Expr):
    """A node of this kind is a vector, whatever it holds."""


@dataclass(frozen=True)
class Num(Expr):
    """A number is never negative: see `Neg`. A fraction is a `Div`."""

    value: int | float


@dataclass(frozen=True)
class Pi(Expr):
    pass


@dataclass(frozen=True)
class Measure(Expr):
    """This number is written with its unit: `20 mm`."""

    value: int | float
    unit: Unit


@dataclass(frozen=True)
class Sym(Expr):
    """A symbol is a constant, a variable, or a variable's time derivative of some order."""

    name: str
    order: int = 0

    @property
    def key(self) -> str:
        """This is the symbol as files and JSON spell it: `alpha'`."""
        return self.name + "'" * self.order

    @staticmethod
    def from_key(key: str) -> "Sym":
        name = key.rstrip("'")
        return Sym(name, len(key) - len(name))


@dataclass(frozen=True)
class Named(Expr):
    """A correction introduces this name: it is printed as the symbol `name`, and is worth `value`.

    The style "derivative" adds a prime, for a derivative with respect to a position. A `dimension` is stated
    where the formula does not show it, as that of rad/s in 2π V/p.
    """

    name: str
    value: Expr
    style: Literal["scalar", "vector", "matrix", "derivative"] = "scalar"
    dimension: Dimension | None = None


@dataclass(frozen=True)
class Amount(Expr):
    """An amount is the number that `of` is worth in a copy, printed in `unit`.

    `digits` is the count of significant digits; None prints a round datum in full.
    A `bare` amount is printed without its unit, except for degrees. Either way it is worth
    its SI value, unless `as_number`: then it is worth the printed number (1500 for 1500 tr/min).
    """

    of: Expr
    unit: Unit
    digits: int | None = 3
    bare: bool = False
    as_number: bool = False


@dataclass(frozen=True)
class Add(Expr):
    terms: tuple[Expr, ...]


@dataclass(frozen=True)
class Neg(Expr):
    of: Expr


@dataclass(frozen=True)
class Mul(Expr):
    factors: tuple[Expr, ...]


@dataclass(frozen=True)
class Div(Expr):
    numerator: Expr
    denominator: Expr


@dataclass(frozen=True)
class Pow(Expr):
    base: Expr
    exponent: Expr


@dataclass(frozen=True)
class Call(Expr):
    """A call applies a function.

    Scalars have sin cos tan asin acos atan atan2 sqrt abs, vectors dot cross norm, and matrices rank.
    """

    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True)
class Rate(Expr):
    """This is d/dt of a scalar, or of a vector in the basis of solid `frame`."""

    of: Expr
    frame: int | None = None


@dataclass(frozen=True)
class Extreme(Expr):
    """This is the largest or smallest value of `of` as the given position `over` runs through its cycle.

    The cycle is a whole turn, or else the given's range, as far as the mechanism stays assembled
    and engaged. Angles are followed continuously. `argmax` and `argmin` are the value of `over` there.
    With two `ends`, the cycle runs from one to the other instead.
    """

    kind: Literal["max", "min", "argmax", "argmin"]
    of: Expr
    over: str
    ends: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class At(Expr):
    """This is `of` once the given position `variable` is moved to `value`, on the same branch."""

    of: Expr
    variable: str
    value: Expr


@dataclass(frozen=True)
class Axis(VectorExpr):
    """An axis is a unit vector of a basis: x1 is `Axis("x", "1")`."""

    letter: str
    basis: str


@dataclass(frozen=True)
class Span(VectorExpr):
    """A span is the vector between two points."""

    start: str
    end: str


@dataclass(frozen=True)
class ZeroVector(VectorExpr):
    pass


@dataclass(frozen=True)
class Angle(Expr):
    """This is the angle (start, end), counted positive around `about`."""

    start: Axis
    end: Axis
    about: Axis


@dataclass(frozen=True)
class Omega(VectorExpr):
    """This is the rotation vector Ω(solid/frame)."""

    solid: int
    frame: int


@dataclass(frozen=True)
class Velocity(VectorExpr):
    """This is V(point ∈ solid/frame); with no solid, it is the velocity of the geometric point."""

    point: str
    solid: int | None
    frame: int


@dataclass(frozen=True)
class Acceleration(VectorExpr):
    """This is Γ(point ∈ solid/frame); with no solid, it is the acceleration of the geometric point."""

    point: str
    solid: int | None
    frame: int


@dataclass(frozen=True)
class Twist(Expr):
    """A twist is the kinematic torsor of a motion, printed by its name."""

    solid: int
    frame: int


@dataclass(frozen=True)
class Torsor(Expr):
    """This torsor is printed by its elements. Torsors add and compare whatever their points."""

    resultant: Expr
    moment: Expr
    point: str


@dataclass(frozen=True)
class Column(VectorExpr):
    """This vector is printed by its three components in a basis."""

    components: tuple[Expr, ...]
    basis: str


@dataclass(frozen=True)
class Matrix(Expr):
    rows: tuple[tuple[Expr, ...], ...]


@dataclass(frozen=True)
class Relation:
    """A relation is a chain such as a = b ≈ c. Signs are among = ≈ ≠ < <= > >=.

    In a step, a relation is a claim and is checked. ≈ is as exact as =, since an `Amount` is
    only rounded in print. With `modulo_turn`, angles that differ by whole turns are equal.
    """

    terms: tuple[Expr, ...]
    signs: tuple[str, ...]
    modulo_turn: bool = False

    @property
    def left(self) -> Expr:
        return self.terms[0]

    @property
    def right(self) -> Expr:
        return self.terms[-1]


ZERO = Num(0)


def equal(*terms: Expr, modulo_turn: bool = False) -> Relation:
    """Build the chain a = b = c, without the members that repeat the one before.

    >>> equal(Sym("x"), Sym("x"), Num(2)).terms
    (Sym(name='x', order=0), Num(value=2))
    """
    kept = [term for index, term in enumerate(terms) if index == 0 or term != terms[index - 1]]
    if len(kept) == 1:
        kept *= 2
    return Relation(tuple(kept), ("=",) * (len(kept) - 1), modulo_turn)


def call(function: str, *arguments: Expr) -> Call:
    return Call(function, arguments)


def total(terms: list[Expr] | tuple[Expr, ...], empty: Expr = ZERO) -> Expr:
    """Build a flat sum, which may have one term or none.

    >>> total([]), total([Num(1)])
    (Num(value=0), Num(value=1))
    """
    flat = [part for term in terms for part in (term.terms if isinstance(term, Add) else (term,))]
    return Add(tuple(flat)) if len(flat) > 1 else flat[0] if flat else empty


def is_vector(node: Expr) -> bool:
    """Tell whether a formula is a vector.

    >>> x1 = Axis("x", "1")
    >>> is_vector(Mul((Sym("L"), x1))), is_vector(call("dot", x1, x1))
    (True, False)
    """
    match node:
        case Call(function):
            return function == "cross"
        case Add() | Mul() | Neg() | Rate() | Named():
            return any(map(is_vector, children(node)))
        case Div(inner) | At(inner):
            return is_vector(inner)
    return isinstance(node, VectorExpr)


def _expressions_in(value: object) -> Iterator[Expr]:
    if isinstance(value, Expr):
        yield value
    elif isinstance(value, tuple):
        for item in value:
            yield from _expressions_in(item)


def children(node: Expr | Relation) -> Iterator[Expr]:
    for field in fields(node):
        yield from _expressions_in(getattr(node, field.name))


def walk(node: Expr | Relation) -> Iterator[Expr]:
    """Yield every expression in a tree, parents first."""
    if isinstance(node, Expr):
        yield node
    for child in children(node):
        yield from walk(child)


def symbols_in(node: Expr | Relation) -> list[Sym]:
    """List the symbols in order of appearance, each once."""
    return list(dict.fromkeys(part for part in walk(node) if isinstance(part, Sym)))


Rewriting = Callable[[Expr], Expr | None]
_Other = TypeVar("_Other")


@overload
def rewrite(node: Expr, rule: Rewriting) -> Expr: ...
@overload
def rewrite(node: _Other, rule: Rewriting) -> _Other: ...
def rewrite(node: object, rule: Rewriting) -> object:
    """Copy an expression, a relation or a tuple of them, with what `rule` answers put in place.

    >>> rewrite(Neg(Sym("x")), {Sym("x"): Num(2)}.get)
    Neg(of=Num(value=2))
    """
    if isinstance(node, tuple):
        return tuple(rewrite(item, rule) for item in node)
    if isinstance(node, Expr) and (replacement := rule(node)) is not None:
        return replacement
    if isinstance(node, Expr | Relation):
        return replace(node, **{f.name: rewrite(getattr(node, f.name), rule) for f in fields(node)})
    return node
