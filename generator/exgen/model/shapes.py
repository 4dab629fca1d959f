"""The usual homogeneous shapes have the volumes and moments of inertia that a course lists."""

from dataclasses import dataclass
from typing import Literal

from exgen.model.expr import ZERO, Add, Div, Expr, Mul, Neg, Num, Pi, Pow

ShapeKind = Literal["rod", "disc", "ring", "cylinder", "tube", "box", "sphere"]


@dataclass(frozen=True)
class Shape:
    """A shape is centred on its mass's point. `axis` is a letter of the solid's basis.

    A rod has a `length` and a disc or a thin ring a `radius`. A cylinder has both, and a tube an
    `inner_radius` too. The `sides` of a box lie along x, y and z. A `hole` is matter taken away.
    """

    kind: ShapeKind
    axis: str = "z"
    radius: Expr = ZERO
    inner_radius: Expr = ZERO
    length: Expr = ZERO
    sides: tuple[Expr, ...] = ()
    density: Expr | None = None
    hole: bool = False


def _square(length: Expr) -> Expr:
    return Pow(length, Num(2))


def _squares(*lengths: Expr) -> Expr:
    terms = tuple(_square(length) for length in lengths if length != ZERO)
    return Add(terms) if len(terms) > 1 else terms[0] if terms else ZERO


def _over(term: Expr, divisor: int) -> Expr:
    return ZERO if term == ZERO else Div(term, Num(divisor))


def volume(shape: Shape) -> Expr | None:
    """Return the volume of a shape, or None for a rod, a disc or a ring, which have no thickness."""
    match shape.kind:
        case "cylinder":
            return Mul((Pi(), _square(shape.radius), shape.length))
        case "tube":
            return Mul((Pi(), Add((_square(shape.radius), Neg(_square(shape.inner_radius)))), shape.length))
        case "box" if ZERO not in shape.sides:
            return Mul(shape.sides)
        case "sphere":
            return Mul((Div(Num(4), Num(3)), Pi(), Pow(shape.radius, Num(3))))
    return None


def squared_gyration_radii(shape: Shape) -> tuple[Expr, ...]:
    """Return A/m, B/m and C/m at the centre. A cylinder of axis z has R²/4 + h²/12 twice, then R²/2.

    >>> along, across, _ = squared_gyration_radii(Shape("rod", "x", length=Num(3)))
    >>> along == ZERO, across == Div(Pow(Num(3), Num(2)), Num(12))
    (True, True)
    """
    if shape.kind == "box":
        a, b, c = shape.sides
        return _over(_squares(b, c), 12), _over(_squares(a, c), 12), _over(_squares(a, b), 12)
    if shape.kind == "sphere":
        return (Div(Mul((Num(2), _square(shape.radius))), Num(5)),) * 3
    radii = _squares(shape.radius, shape.inner_radius)
    axial, across = (radii, _over(radii, 2)) if shape.kind == "ring" else (_over(radii, 2), _over(radii, 4))
    terms = tuple(term for term in (across, _over(_squares(shape.length), 12)) if term != ZERO)
    transverse = Add(terms) if len(terms) > 1 else terms[0]
    return tuple(axial if letter == shape.axis else transverse for letter in "xyz")
