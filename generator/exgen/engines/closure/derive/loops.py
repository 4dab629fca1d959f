"""The closure equations in position: loops of vectors, and scalar constraints."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import sympy as sp

from exgen.engines.closure.steps import CloseLoop, Project
from exgen.model.expr import Axis, Expr, Relation, Span, ZeroVector, equal, total, walk
from exgen.model.graphs import joints_between, simple_cycles, solid_loops
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Constraint
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import Scalar, is_zero, reduce_trig, size
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry, Path
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class Loop:
    """A loop says left = right, as vectors.

    Around a closed chain `right` is null; an open chain has its end point on the left.
    `stated` is the whole loop, when this is only its part in a plane.
    """

    solids: tuple[int, ...]
    chasles: Relation
    left: Vector
    right: Vector
    stated: "Loop | None" = None

    @property
    def whole(self) -> Vector:
        return Vector((*self.left, *((axis, -length) for axis, length in self.right)))

    @property
    def sides(self) -> list[Span]:
        return [part for part in walk(self.chasles) if isinstance(part, Span)]

    @property
    def points(self) -> list[str]:
        return list(dict.fromkeys(point for side in self.sides for point in (side.start, side.end)))


@dataclass(frozen=True)
class Projection:
    """A projection holds a loop's equations in one basis."""

    basis: str
    axes: tuple[Axis, ...]
    equations: tuple[Equation, ...]


def _terms(geometry: Geometry, path: Path) -> Vector:
    """Add the vectors of a path link by link, with nothing gathered."""
    return Vector(tuple(term for pair in pairwise(path) for term in geometry.links[pair]))


def _spans(path: Path) -> Expr:
    return total([Span(*pair) for pair in pairwise(path)])


def _solids_around(geometry: Geometry, points: Path) -> tuple[int, ...]:
    joints = joints_between(geometry.mechanism)

    def likeness(solids: tuple[int, ...]) -> float:
        centres = {joints[pair].at for pair in pairwise((*solids, solids[0]))}
        return len(centres & set(points)) / len(centres | set(points))

    return max(solid_loops(geometry.mechanism), key=likeness, default=())


def _in_the_same_direction(geometry: Geometry, solids: tuple[int, ...], path: Path) -> tuple[int, ...]:
    """Order a loop's solids as a path of points meets their joints."""
    joints = joints_between(geometry.mechanism)
    centres = [joints[pair].at for pair in pairwise((*solids, solids[0]))]
    met = list(dict.fromkeys(path.index(point) for point in centres if point in path))
    rising = sum(first < second for first, second in pairwise((*met, *met[:1])))
    return (solids[0], *solids[:0:-1]) if 2 * rising < len(met) else solids


def _readings(cycle: Path) -> list[Path]:
    """List the cycle from each of its points, each way round, closed."""
    turned = [cycle[i:] + cycle[: i + 1] for i in range(len(cycle))]
    return turned + [path[::-1] for path in turned]


def _loop(geometry: Geometry, cycle: Path) -> Loop:
    mechanism = geometry.mechanism
    grounded = mechanism.fixed_points(GROUND)
    solids = _solids_around(geometry, cycle)
    stated = {(link.start, link.end) for link in mechanism.links}

    def awkwardness(path: Path) -> tuple[bool, bool, int, int]:
        first_solid = mechanism.fixed_points(solids[1]) if solids else ()
        last = geometry.links[path[-2], path[-1]]
        locates_end = all(axis.basis == GROUND_BASIS for axis, _ in last) and geometry.variables_in(last)
        return (
            path[0] not in grounded,
            not solids and not locates_end,
            -sum(point in first_solid for point in path[:2]),
            -sum(pair in stated for pair in pairwise(path)),
        )

    path = min(_readings(cycle), key=awkwardness)
    if solids:
        solids = _in_the_same_direction(geometry, solids, path)
        return Loop(solids, equal(_spans(path), ZeroVector()), _terms(geometry, path), Vector())
    direct = (path[0], path[-2])
    left, right = (_terms(geometry, way) for way in (direct, path[:-1]))
    return Loop((), equal(Span(*direct), _spans(path[:-1])), left, right)


@lru_cache(maxsize=4)
def find_loops(geometry: Geometry) -> list[Loop]:
    """List the cycles of stated vectors that hold a variable, shortest first."""
    loops = (_loop(geometry, cycle) for cycle in simple_cycles(geometry.links))
    return [loop for loop in loops if geometry.variables_in(loop.whole)]


def independent(loops: Iterable[Loop]) -> list[Loop]:
    """Keep the loops that are not sums of earlier ones."""
    kept, reduced = [], list[set[frozenset[str]]]()
    for loop in loops:
        sides = {frozenset((side.start, side.end)) for side in loop.sides}
        # This is Gaussian elimination on sets of sides, in which a side met twice cancels.
        for earlier in reduced:
            if min(earlier, key=sorted) in sides:
                sides ^= earlier
        if sides:
            kept.append(loop)
            reduced.append(sides)
    return kept


def closing_steps(derivation: Derivation, loop: Loop) -> list[Step]:
    frames, loop = derivation.geometry.frames, loop.stated or loop
    vectors = equal(frames.tree(loop.left), frames.tree(loop.right))
    if derivation.has_shown(loop.chasles):
        return [step("closure.recall", vectors=vectors)]
    solids = " – ".join(map(str, (*loop.solids, *loop.solids[:1])))
    return [CloseLoop(solids, loop.chasles, vectors)]


def in_order(geometry: Geometry, terms: Iterable[Scalar]) -> Expr:
    """Write a sum whose terms keep their places, unless some of them merge."""
    parts = [part for term in terms for part in sp.Add.make_args(term)]
    if len(sp.Add.make_args(sp.Add(*parts))) < len(parts):
        return geometry.algebra.tree(sp.Add(*parts))
    return total([geometry.algebra.tree(part) for part in parts])


def projected(geometry: Geometry, left: Vector, right: Vector, axis: Axis) -> Equation:
    sides = [geometry.frames.projections(Vector.sum_of(side), axis) for side in (left, right)]
    return Equation(sp.Add(*sides[0]), sp.Add(*sides[1]), equal(*(in_order(geometry, s) for s in sides)))


@lru_cache(maxsize=32)
def project(geometry: Geometry, loop: Loop, basis: str | None = None) -> Projection:
    """Project a loop in a basis.

    By default it is the one that gives the fewest equations; then a fixed one, along the sliders.
    """
    frames = geometry.frames

    def live_axes(basis: str) -> list[Axis]:
        axes = (Axis(letter, basis) for letter in LETTERS)
        return [axis for axis in axes if reduce_trig(frames.along(loop.whole, axis)) != 0]

    def awkwardness(basis: str) -> tuple[int, bool, int]:
        sliding = [axis for axis, length in loop.whole if geometry.algebra.variables_in(length)]
        moves = bool(frames.omega(basis, GROUND_BASIS))
        askew = 0 if moves else sum(axis not in frames.axes(basis) for axis in sliding)
        return len(live_axes(basis)), moves, askew

    basis = basis or min(frames.names, key=awkwardness)
    axes = tuple(live_axes(basis))
    return Projection(basis, axes, tuple(projected(geometry, loop.left, loop.right, axis) for axis in axes))


def in_its_plane(geometry: Geometry, loop: Loop) -> tuple[Loop, Projection]:
    """Drop the offsets along the common axis of a plane loop, which have an equation to themselves."""
    projection, frames = project(geometry, loop), geometry.frames
    for normal in projection.axes if len(projection.axes) == 3 else ():
        offsets = [term for term in loop.whole if frames.along(Vector((term,)), normal) != 0]
        if all(abs(frames.along(frames.unit(axis), normal)) == 1 for axis, _ in offsets):
            along = {axis for axis, _ in offsets}
            left, right = (
                Vector(tuple(t for t in side if t[0] not in along)) for side in (loop.left, loop.right)
            )
            kept = [
                pair for pair in zip(projection.axes, projection.equations, strict=True) if pair[0] != normal
            ]
            axes, equations = zip(*kept, strict=True)
            flat = replace(loop, left=left, right=right, stated=loop)
            return flat, Projection(projection.basis, axes, equations)
    return loop, projection


def projection_steps(derivation: Derivation, loop: Loop, projection: Projection) -> list[Step]:
    """Return the steps to those of a loop's equations that are not yet on the page."""
    pairs = zip(projection.axes, projection.equations, strict=True)
    fresh = {axis: equation.shown for axis, equation in pairs if not derivation.has_shown(equation.shown)}
    if not fresh:
        return []
    return [*closing_steps(derivation, loop), Project(tuple(fresh), tuple(fresh.values()))]


def constraint_equation(geometry: Geometry, constraint: Constraint) -> Equation:
    """Write a constraint with its vectors projected, and a lone square root squared."""
    relation = constraint.relation
    left, right = geometry.scalar(relation.left), geometry.scalar(relation.right)
    if constraint.implied:
        left = -left if left.could_extract_minus_sign() else left
        relation = geometry.algebra.equation(left, right)
    if not any(isinstance(part, Axis | Span) for part in walk(relation)):
        angles = {variable.name for variable in geometry.algebra.variables_in(left - right)}
        adds_angles = angles <= geometry.probes.periodic and not (left - right).has(sp.Function)
        return Equation(left, right, replace(relation, modulo_turn=adds_angles))
    if any(side.is_Pow and side.exp == sp.S.Half for side in (left, right)):
        left, right = left**2, right**2
    left, right = (min(side, reduce_trig(side), key=size) for side in (left, right))
    if is_zero(right) and all(term.as_coeff_Mul()[0] < 0 for term in sp.Add.make_args(left)):
        left = -left
    return Equation(left, right, geometry.algebra.equation(left, right))


def cite(*equations: Equation) -> tuple[Ref, ...]:
    """Refer to equations by their numbers."""
    return tuple(Ref(equation.shown) for equation in equations)
