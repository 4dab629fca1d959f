"""This module reads the outlines that a problem file gives to its solids."""

from typing import get_args

from exgen.errors import ExgenError
from exgen.model.expr import Expr, Span, ZeroVector, symbols_in
from exgen.model.outlines import Corner, Shape, ShapeKind
from exgen.model.problem import Problem
from exgen.model.units import LENGTH, NUMBER
from exgen.problems.formulas.expressions import dimension_of, read_position
from exgen.problems.formulas.names import Scope
from exgen.problems.problem.layout_schema import ArcPoint, ShapeEntry
from exgen.problems.spelling import plain_maths, quoted

_KINDS: tuple[ShapeKind, ...] = get_args(ShapeKind)
_FEWEST_CORNERS: dict[ShapeKind, int] = {"line": 2, "polygon": 3, "rim": 1, "circle": 1, "hatch": 2}


def read_shape(entry: ShapeEntry, solid: int, problem: Problem) -> Shape:
    stated = [kind for kind in _KINDS if getattr(entry, kind) is not None]
    if len(stated) != 1:
        raise ExgenError(f"a shape has exactly one of the keys {', '.join(_KINDS)}.")
    kind, origin = stated[0], _origin(entry, solid, problem)
    written = [entry.circle] if entry.circle is not None else getattr(entry, kind)
    corners = tuple(_corner(each, origin, problem) for each in written)
    _check_corners(kind, corners)
    if (kind == "circle") != (entry.radius is not None):
        raise ExgenError("a circle needs a 'radius', and no other shape takes one.")
    if kind == "rim" and entry.repeat is None:
        raise ExgenError("a rim needs 'repeat': how many times its points go round the solid's pivot.")
    radius = None if entry.radius is None else _length(entry.radius, problem, vector=False)
    repeat = None if entry.repeat is None else _count(entry.repeat, solid, problem)
    return Shape(solid, kind, origin, corners, radius, repeat)


def _origin(entry: ShapeEntry, solid: int, problem: Problem) -> str:
    if entry.origin is not None:
        return Scope.of(problem).point(plain_maths(entry.origin))
    points = problem.mechanism.fixed_points(solid)
    if not points:
        raise ExgenError(f"solid {solid} has no point. Say 'from' which point the shape is measured.")
    return points[0]


def _corner(written: str | ArcPoint, origin: str, problem: Problem) -> Corner:
    """A corner is a point of the mechanism, or a vector from the origin."""
    text = written.through if isinstance(written, ArcPoint) else written
    name = plain_maths(text).strip()
    offset: Expr
    if name in problem.mechanism.points:
        offset = ZeroVector() if name == origin else Span(origin, name)
    else:
        offset = _length(text, problem, vector=True)
    return Corner(offset, isinstance(written, ArcPoint))


def _check_corners(kind: ShapeKind, corners: tuple[Corner, ...]) -> None:
    if len(corners) < _FEWEST_CORNERS[kind]:
        raise ExgenError(f"a {kind} needs at least {_FEWEST_CORNERS[kind]} points.")
    if kind == "hatch" and len(corners) > 2:
        raise ExgenError("a hatch takes two points: the ends of the ground's line.")
    arcs = [corner.on_arc for corner in corners]
    is_open = kind in ("line", "hatch")
    if arcs[0] or (is_open and arcs[-1]) or any(map(all, zip(arcs, arcs[1:], strict=False))):
        raise ExgenError("an arc's point, {through: …}, comes between two plain points.")


def _length(text: str, problem: Problem, vector: bool) -> Expr:
    length = read_position(text, Scope.of(problem), vector)
    if dimension_of(length, problem).without_angle() != LENGTH:
        example = "L*x1 or (20 mm)*x1" if vector else "L/2 or 20 mm"
        raise ExgenError(f"{quoted(text)} is not a length. Write it as in {example}.")
    return length


def _count(text: str, solid: int, problem: Problem) -> Expr:
    mechanism = problem.mechanism
    count = read_position(text, Scope.of(problem), vector=False)
    varies = any(symbol.name in mechanism.variables for symbol in symbols_in(count))
    if varies or dimension_of(count, problem) != NUMBER:
        raise ExgenError(f"'repeat' is a constant number with no unit, and {quoted(text)} is not.")
    if not any(joint.is_pivot and solid in (joint.solid, joint.base) for joint in mechanism.joints):
        raise ExgenError(f"a shape is repeated around its solid's pivot, and solid {solid} has none.")
    return count
