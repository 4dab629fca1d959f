"""Masses and springs on a mechanism, and the few kinds of formula that only balancing needs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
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


@dataclass(frozen=True)
class Components(Expr):
    """A column of three numbers, tied to no basis."""

    entries: Coordinates


@dataclass(frozen=True)
class Product(Expr):
    """A product of matrices, columns and transposed columns."""

    factors: tuple[Expr, ...]


@dataclass(frozen=True)
class Transpose(Expr):
    of: Expr


@dataclass(frozen=True)
class Inverse(Expr):
    of: Expr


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
        return Named(f"{self.name}{number + 1}{self.suffix}", self.values[number], self.style)


@dataclass(frozen=True)
class Sum(Expr):
    """The sum of `of` over the `count` values of an index."""

    of: Expr
    count: int
    index: str = "i"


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


def for_spring(node: Any, number: int, index: str = "i") -> Any:
    """An expression or a relation, with a free index set to one spring."""

    def chosen(part: Expr) -> Expr | None:
        if isinstance(part, Sum) and part.index == index:
            return part
        return part.member(number) if isinstance(part, Indexed) and part.index == index else None

    return rewrite(node, chosen)
