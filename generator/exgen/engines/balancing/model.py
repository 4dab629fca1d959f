"""Masses and springs on a mechanism, and the few kinds of formula that only balancing needs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from exgen.errors import Place
from exgen.model.expr import Axis, Expr, Named, Relation, rewrite
from exgen.model.units import Unit

Coordinates = tuple[Expr, ...]


@dataclass(frozen=True)
class Mass:
    """A mass whose centre is the point `at` of `solid`."""

    value: Expr
    at: str
    solid: int
    counterweight: bool = False


@dataclass(frozen=True)
class Spring:
    """A spring of zero free length. Its `anchor` is on the solid nearer to the ground."""

    stiffness: Expr
    anchor: str
    point: str


@dataclass(frozen=True)
class Body:
    """One solid on a spherical joint, turned by the ZYZ `angles`.

    The `anchors` are in the ground's basis; the `centre` of mass and the `points` are in the body's.
    """

    angles: tuple[str, ...]
    centre: Coordinates
    anchors: tuple[Coordinates, ...]
    points: tuple[Coordinates, ...]


@dataclass(frozen=True)
class Balance:
    """What a problem's `balance` key states. Heights are counted along `up`, from the point `origin`.

    The `unknowns` are constants that no draw gives: they take the values that keep the potential energy
    constant, within `bounds`. Where many values do, `minimise` asks for the most compact design.
    """

    gravity: Expr
    up: Axis
    origin: str
    masses: tuple[Mass, ...]
    springs: tuple[Spring, ...]
    unknowns: Mapping[str, Unit]
    body: Body | None = None
    minimise: bool = False
    bounds: tuple[Relation, ...] = ()
    place: Place | None = field(default=None, compare=False)

    @property
    def payload(self) -> tuple[Mass, ...]:
        return tuple(mass for mass in self.masses if not mass.counterweight)

    @property
    def counterweights(self) -> tuple[Mass, ...]:
        return tuple(mass for mass in self.masses if mass.counterweight)

    @property
    def ends(self) -> tuple[str, ...]:
        """The points to which the springs are tied."""
        return tuple(end for spring in self.springs for end in (spring.anchor, spring.point))


@dataclass(frozen=True)
class Outer(Expr):
    """The matrix u vᵀ of two columns."""

    left: Expr
    right: Expr


@dataclass(frozen=True)
class Contraction(Expr):
    """tr(Aᵀ B): the sum of the products of two matrices' entries."""

    left: Expr
    right: Expr


@dataclass(frozen=True)
class Mixed(Expr):
    """The triple product of three vectors."""

    vectors: tuple[Expr, ...]


@dataclass(frozen=True)
class Indexed(Expr):
    """A quantity that each spring has, printed as `name` with its `index`, then `suffix`: a_iz."""

    name: str
    values: tuple[Expr, ...]
    style: Literal["scalar", "vector"] = "scalar"
    index: str = "i"
    suffix: str = ""

    def member(self, number: int) -> Named:
        """The quantity of one spring, counted from 0."""
        return Named(
            numbered(self.name, number, len(self.values), self.suffix), self.values[number], self.style
        )

    @property
    def members(self) -> list[Named]:
        return [self.member(number) for number in range(len(self.values))]


@dataclass(frozen=True)
class Sum(Expr):
    """The sum of `of` over the `count` values of an index."""

    of: Expr
    count: int
    index: str = "i"

    @cached_property
    def terms(self) -> list[Expr]:
        return [for_spring(self.of, number, self.index) for number in range(self.count)]


@dataclass(frozen=True)
class Arbitrary(Expr):
    """A length of which a claim holds whatever the value. The checker picks one from its name."""

    name: str


@dataclass(frozen=True)
class Partial(Expr):
    """The derivative of `of` with respect to a symbol or an `Arbitrary`, all else being fixed."""

    of: Expr
    by: Expr


@dataclass(frozen=True)
class Supposing(Expr):
    """`of`, printed as it is, but worth what it would be if some symbols had other `values`.

    With `rebalanced`, the unknowns are found again for those values.
    """

    of: Expr
    names: tuple[str, ...]
    values: tuple[Expr, ...]
    rebalanced: bool = False


@dataclass(frozen=True)
class Reach(Expr):
    """The least or greatest distance from `anchor` to `point`, turned by up to `angle` about any axis."""

    kind: Literal["min", "max"]
    anchor: Expr
    point: Expr
    angle: Expr


@dataclass(frozen=True)
class Swing(Expr):
    """How much `of` varies over hundreds of random poses."""

    of: Expr


def numbered(name: str, number: int, count: int, suffix: str = "") -> str:
    """The name of what one of `count` springs has: b2x, or b_x when it is alone."""
    if count > 1:
        return f"{name}{number + 1}{suffix}"
    return f"{name}_{suffix}" if suffix else name


def for_spring(node: Any, number: int, index: str = "i") -> Any:
    """An expression or a relation, with a free index set to one spring."""

    def chosen(part: Expr) -> Expr | None:
        if isinstance(part, Sum) and part.index == index:
            return part
        return part.member(number) if isinstance(part, Indexed) and part.index == index else None

    return rewrite(node, chosen)
