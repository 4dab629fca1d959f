"""The symbolic positions and velocities of a mechanism, without the steps that show them."""

from collections.abc import Collection, Iterable, Iterator
from functools import reduce
from itertools import combinations, pairwise
from math import tau
from operator import add

import numpy as np
import sympy as sp

from exgen.common.arrays import Array
from exgen.model import expr as tree
from exgen.model.exercise import Poses, Probes
from exgen.model.expr import ZERO, Axis, Expr, Relation, Sym
from exgen.model.graphs import simple_paths
from exgen.model.mechanism import GROUND_BASIS
from exgen.model.problem import Problem
from exgen.symbolic.algebra import Algebra, NoRule, Scalar, neat, reduce_trig, shortest, size
from exgen.symbolic.vectors import Frames, Vector

Path = tuple[str, ...]
# These are relative to the largest value of the same kind, but for the last.
_NEGLIGIBLE = 1e-9
_STEADY = 1e-10
_VANISHING = 1e-7
_ROUNDING = 1e-13


class Geometry:
    """Gives the positions, velocities and accelerations of a mechanism as formulas.

    The `probes` are numerical poses, on which signs and hidden cancellations are read.
    """

    def __init__(self, problem: Problem, probes: Probes) -> None:
        self.problem = problem
        self.probes = probes
        self.mechanism = problem.mechanism
        self.algebra = Algebra(problem)
        self.frames = Frames(self.mechanism, self.algebra)
        # A form may rest on any of these, so a rare draw that breaks one is left out.
        self.signs_seen: dict[Relation, None] = {}
        self._derived = {
            self.algebra.atom(each.symbol): self.algebra.symbolic(each.formula)
            for each in problem.constants
            if each.formula is not None
        }
        self.algebra.steady |= set(filter(self._keeps_its_rate, self.mechanism.variables))
        self.links: dict[tuple[str, str], Vector] = {}
        for link in self.mechanism.links:
            vector = self.vector(link.vector)
            self.links[link.start, link.end] = vector
            self.links[link.end, link.start] = -vector

    def _keeps_its_rate(self, name: str) -> bool:
        """Say whether a rate is constant, as when a constant ratio ties a wheel to a steady input."""
        rate, change = (np.abs(self.probes.wide.values[Sym(name, order).key]) for order in (1, 2))
        return Sym(name, 2).key not in self.probes.free and bool(
            np.nanmax(change) < _STEADY * np.nanmax(rate)
        )

    def values(self, expression: Scalar | Expr, poses: Poses | None = None) -> Array:
        """Evaluate a scalar on the probes, by default the wide ones."""
        with np.errstate(all="ignore"):
            found = (poses or self.probes.wide).evaluate(self.algebra.tree(expression))
        return np.atleast_1d(np.asarray(found, dtype=float))

    def sign(self, expression: Scalar, poses: Poses | None = None) -> int:
        """Return 1 or -1 when a scalar keeps that sign on all the probes, else 0."""
        values = self.values(expression, poses)
        values = values[np.isfinite(values)]
        values = values[np.abs(values) > _NEGLIGIBLE * np.abs(values).max(initial=0)]
        signs = set(np.sign(values).tolist())
        sign = int(signs.pop()) if len(signs) == 1 else 0
        if sign and poses is None and expression.free_symbols:
            seen = Relation((self.algebra.tree(expression), ZERO), (">=" if sign > 0 else "<=",))
            self.signs_seen[seen] = None
        return sign

    def within_ranges(self) -> Array:
        """Mark the wide probes whose given positions lie in the ranges that the file gives them."""
        values = self.probes.wide.values
        inside = np.ones(len(next(iter(values.values()))), dtype=bool)
        for given in self.problem.given:
            if given.symbol.order == 0 and given.choices:
                low, high = (end(given.choices) * given.unit.factor for end in (min, max))
                above = values[given.symbol.key] - low
                above = above % tau if given.symbol.name in self.probes.periodic else above
                inside &= (above >= 0) & (above <= high - low)
        return inside

    def vanishes(self, expression: Scalar) -> bool:
        """Say whether a scalar is zero on all the probes, be it only through the closure equations."""
        terms = [self.values(term) for term in sp.Add.make_args(reduce_trig(expression))]
        scale = max(float(np.nanmax(np.abs(term))) for term in terms)
        return bool(np.nanmax(np.abs(reduce(add, terms))) <= _VANISHING * scale + _ROUNDING)

    def variables_in(self, vector: Vector, basis: str = GROUND_BASIS) -> list[Sym]:
        return self.algebra.variables_in(sp.Tuple(*self.frames.components(vector, basis)))

    def paths(self, starts: Iterable[str], end: str) -> Iterator[Path]:
        for start in starts:
            yield from simple_paths(self.links, start, end)

    def along_path(self, path: Path) -> Vector:
        return sum((self.links[pair] for pair in pairwise(path)), Vector())

    def best_path(
        self, starts: Iterable[str], end: str, basis: str = GROUND_BASIS, solved: Collection[Sym] = ()
    ) -> Path:
        """Choose the way with the fewest rates that are not given, seen from a basis; then the fewest terms.

        Of two such ways, the one in variables that are already `solved` for is taken.
        With no rate given, it is the way through the joints, and not a pair of coordinates.
        """
        given = set(self.problem.given_names(1))
        centres = {joint.at for joint in self.mechanism.joints}

        def cost(path: Path) -> tuple[int, ...]:
            vector = self.along_path(path)
            names = {variable.name for variable in self.variables_in(vector, basis)}
            unknown = len(names - given) if given else -len(centres.intersection(path))
            unsolved = len(names - given - {each.name for each in solved}) if given else 0
            return unknown, unsolved, vector.size, len(names), len(path)

        paths = list(self.paths(starts, end))
        if not paths:
            raise NoRule(f"no stated vector leads to the point {end}")
        return min(paths, key=cost)

    def path_from_origin(self, frame: int, end: str) -> Path:
        """Choose the way to a point from the first point that the frame lists."""
        return self.best_path(self.anchors(frame)[:1], end)

    def span(self, start: str, end: str) -> Vector:
        """Return the stated vector between two points, or else the sum with the fewest terms."""
        if (start, end) in self.links:
            return self.links[start, end]
        vectors = [self.along_path(path) for path in self.paths([start], end)]
        if not vectors:
            raise NoRule(f"no stated vector leads from {start} to {end}")
        best = min(vectors, key=lambda vector: (len(vector), len(self.variables_in(vector))))
        return Vector.sum_of((axis, shortest(k, sp.S(k).xreplace(self._derived))) for axis, k in best)

    def basis_of(self, solid: int) -> str:
        """Return the solid's own basis, or that of a solid on which it slides."""
        slides_on = [
            joint.other(solid)
            for joint in self.mechanism.joints
            if joint.freedoms.keeps_parallel and solid in (joint.solid, joint.base)
        ]
        for candidate in (solid, *slides_on):
            if (basis := self.mechanism.basis_of(candidate)) is not None:
                return basis
        raise NoRule(f"solid {solid} has no basis, so its rotation is not known; give it one in `bases`")

    def omega(self, solid: int, frame: int) -> Vector:
        return self.frames.omega(self.basis_of(solid), self.basis_of(frame))

    def anchors(self, solid: int) -> tuple[str, ...]:
        if not (points := self.mechanism.fixed_points(solid)):
            raise NoRule(f"solid {solid} has no point; list one in its `points`")
        return points

    def anchor(self, solid: int, near: str) -> str:
        """Choose the point of a solid from which `near` is most simply reached."""
        return min(self.anchors(solid), key=lambda point: self.span(point, near).size)

    def path_in(self, frame: int, point: str, solved: Collection[Sym] = ()) -> Path:
        """Choose the way to a point, from a point of the frame, that is simplest to differentiate there."""
        return self.best_path(
            self.anchors(frame), point, self.mechanism.basis_of(frame) or GROUND_BASIS, solved
        )

    def position(self, point: str, frame: int) -> Vector:
        return self.along_path(self.path_in(frame, point))

    def follows(self, point: str, solid: int | None) -> bool:
        """Say whether the geometric point is the solid's own."""
        return solid is None or point in self.mechanism.fixed_points(solid)

    def velocity(self, point: str, solid: int | None, frame: int) -> Vector:
        """Return V(P, solid/frame): dOP/dt for the solid's own point, else V(A) + PA ∧ Ω."""
        if solid is None or self.follows(point, solid):
            return self.frames.rate(self.position(point, frame), self.basis_of(frame))
        anchor = self.anchor(solid, point)
        carried = self.frames.cross(self.span(point, anchor), self.omega(solid, frame))
        return self.velocity(anchor, solid, frame) + carried

    def acceleration(self, point: str, solid: int | None, frame: int) -> Vector:
        """Return Γ(P, solid/frame): dV/dt for the solid's own point, else Γ(A) + Ω' ∧ AP + Ω ∧ (Ω ∧ AP)."""
        basis = self.basis_of(frame)
        if solid is None or self.follows(point, solid):
            return self.frames.rate(self.velocity(point, solid, frame), basis)
        anchor = self.anchor(solid, point)
        omega, arm, cross = self.omega(solid, frame), self.span(anchor, point), self.frames.cross
        tangential = cross(self.frames.rate(omega, basis), arm)
        return self.acceleration(anchor, solid, frame) + tangential + cross(omega, cross(omega, arm))

    def squared_norm(self, vector: Vector) -> Scalar:
        """Square a vector by the law of cosines, or as a sum of squares in the handiest basis."""
        terms = [(axis, neat(length)) for axis, length in vector]
        crossed = [
            2 * k * m * self.frames.along(self.frames.unit(a), b) for (a, k), (b, m) in combinations(terms, 2)
        ]
        cosines = sp.Add(*(length**2 for _, length in terms), *crossed)
        if len(terms) <= 2:
            return cosines
        projections = [self.frames.components(vector, axis.basis) for axis, _ in vector]
        plainest = min(projections, key=lambda parts: sum(map(size, parts)))
        return shortest(cosines, sp.Add(*(neat(part) ** 2 for part in plainest)))

    def vector(self, node: Expr) -> Vector:
        """Convert a tree that is a vector."""
        match node:
            case Axis():
                return self.frames.unit(node)
            case tree.ZeroVector():
                return Vector()
            case tree.Span(start, end):
                return self.span(start, end)
            case tree.Omega(solid, frame):
                return self.omega(solid, frame)
            case tree.Velocity(point, solid, frame):
                return self.velocity(point, solid, frame)
            case tree.Acceleration(point, solid, frame):
                return self.acceleration(point, solid, frame)
            case tree.Add(terms):
                return sum(map(self.vector, terms), Vector())
            case tree.Neg(of):
                return -self.vector(of)
            case tree.Div(numerator, denominator):
                return self.vector(numerator) * (1 / self.scalar(denominator))
            case tree.Mul(factors):
                (direction,) = filter(tree.is_vector, factors)
                scale = sp.Mul(*(self.scalar(factor) for factor in factors if not tree.is_vector(factor)))
                return self.vector(direction) * scale
            case tree.Call("cross", (first, second)):
                return self.frames.cross(self.vector(first), self.vector(second))
        if self.scalar(node) == 0:
            return Vector()
        raise NoRule("this is not a vector")

    def scalar(self, node: Expr) -> Scalar:
        """Convert a tree that is a scalar, working out its dot products, norms and derivatives."""
        return self.algebra.symbolic(node, self._scalar_of_vectors)

    def _scalar_of_vectors(self, node: Expr) -> Scalar:
        match node:
            case tree.Call("dot", (first, second)):
                return self.frames.dot(self.vector(first), self.vector(second))
            case tree.Call("norm", (of,)):
                vector = self.vector(of)
                if len(vector) == 1:
                    return self.magnitude(neat(vector.terms[0][1]))
                return sp.sqrt(sp.factor_terms(self.squared_norm(vector))).replace(sp.Abs, self.magnitude)
            case tree.Rate(of, None):
                return self.algebra.rate(self.scalar(of))
        return self.algebra.atom(node)

    def with_whole_radicands(self, formula: Scalar) -> Scalar:
        """Write √(L² − x²)/L rather than √(1 − x²/L²)."""

        def cleared(root: Scalar) -> Scalar:
            above, below = sp.together(root.base).as_numer_denom()
            return (sp.sqrt(above) / sp.sqrt(below).replace(sp.Abs, self.magnitude)) ** (2 * root.exp)

        return formula.replace(lambda part: part.is_Pow and abs(part.exp) == sp.S.Half, cleared)

    def magnitude(self, expression: Scalar) -> Scalar:
        """Return an absolute value, with the constants and the given rates of known sign taken out of it."""
        given_rates = {Sym(name, 1) for name in self.problem.given_names(1)}
        outside, inside = sp.S.One, sp.S.One
        for factor in sp.Mul.make_args(expression):
            if factor.is_nonnegative:
                outside *= factor
            elif given_rates.issuperset(self.algebra.variables_in(factor)) and (sign := self.sign(factor)):
                outside *= sign * factor
            else:
                inside *= factor
        return outside * sp.Abs(inside, evaluate=inside.is_Number)
