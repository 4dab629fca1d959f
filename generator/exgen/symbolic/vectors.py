"""Vectors held in mixed bases, and the products that need no common one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import sympy as sp

from exgen.model.expr import Axis, Column, Expr, Neg, Num, ZeroVector, total
from exgen.model.mechanism import GROUND_BASIS, LETTERS, Mechanism
from exgen.symbolic.algebra import Algebra, Scalar, is_zero, neat, reduce_trig, size
from exgen.symbolic.algebra.writer import negated, product


@dataclass(frozen=True)
class Vector:
    """A vector is a sum of terms along unit vectors of any bases, kept in the order they came.

    >>> e, L = sp.symbols("e L")
    >>> crank, rod = Vector(((Axis("x", "1"), e),)), Vector(((Axis("x", "2"), L),))
    >>> [(axis.basis, length) for axis, length in crank + rod + crank]
    [('1', 2*e), ('2', L)]
    """

    terms: tuple[tuple[Axis, Scalar], ...] = ()

    @staticmethod
    def sum_of(terms: Iterable[tuple[Axis, Scalar]]) -> "Vector":
        """Gather the terms along each axis, and drop those that vanish."""
        gathered: dict[Axis, Scalar] = {}
        for axis, length in terms:
            gathered[axis] = gathered.get(axis, sp.S.Zero) + length
        return Vector(tuple((axis, k) for axis, k in gathered.items() if reduce_trig(k) != 0))

    def __iter__(self) -> Iterator[tuple[Axis, Scalar]]:
        return iter(self.terms)

    def __len__(self) -> int:
        return len(self.terms)

    def __add__(self, other: "Vector") -> "Vector":
        return Vector.sum_of((*self, *other))

    def __mul__(self, factor: Scalar | int) -> "Vector":
        return Vector.sum_of((axis, length * factor) for axis, length in self)

    def __neg__(self) -> "Vector":
        return self * -1

    def __sub__(self, other: "Vector") -> "Vector":
        return self + -other

    @property
    def size(self) -> int:
        return sum(size(length) + 2 for _, length in self)


class Frames:
    """Projects, multiplies and differentiates vectors across the bases of a mechanism."""

    def __init__(self, mechanism: Mechanism, algebra: Algebra) -> None:
        self._mechanism = mechanism
        self._algebra = algebra
        self.names = (GROUND_BASIS, *mechanism.bases)
        self._angles = {
            name: algebra.symbolic(basis.angle)
            for name, basis in mechanism.bases.items()
            if basis.angle is not None
        }
        self._null_angles = [
            algebra.symbolic(constraint.relation.left) - algebra.symbolic(constraint.relation.right)
            for constraint in mechanism.constraints
            if constraint.implied
        ]
        self._components: dict[tuple[Axis, str], tuple[Scalar, ...]] = {}

    def _canonical_axis(self, axis: Axis) -> Axis:
        """Name an axis in the first basis that has it, also across a slider, which allows no turn."""
        if self._null_angles:
            axis = Axis(axis.letter, next(name for name in self.names if not self.turns(name, axis.basis)))
        return self._mechanism.canonical_axis(axis)

    def unit(self, axis: Axis) -> Vector:
        return Vector(((self._canonical_axis(axis), sp.S.One),))

    def axes(self, basis: str | None = None) -> list[Axis]:
        """List the unit vectors of a basis, or all the different ones."""
        names = self.names if basis is None else (basis,)
        return list(dict.fromkeys(self._canonical_axis(Axis(a, name)) for name in names for a in LETTERS))

    def _ancestry(self, name: str) -> list[str]:
        return [] if name == GROUND_BASIS else [name, *self._ancestry(self._mechanism.bases[name].parent)]

    def between(self, start: str, end: str) -> list[str]:
        """List the bases on the way from one to another, both included."""
        up, down = ([*self._ancestry(name), GROUND_BASIS] for name in (start, end))
        meeting = next(name for name in up if name in down)
        return up[: up.index(meeting) + 1] + down[: down.index(meeting)][::-1]

    def turns(self, start: str, end: str) -> list[tuple[Axis, Scalar]]:
        """List the rotations that lead from one basis to another; those around one axis are merged."""
        up, down = self._ancestry(start), self._ancestry(end)
        path = [(name, -1) for name in up if name not in down]
        path += [(name, 1) for name in reversed(down) if name not in up]
        turns: list[tuple[Axis, Scalar]] = []
        for name, sign in path:
            if name in self._angles:
                axis = self._mechanism.canonical_axis(Axis(self._mechanism.bases[name].about or "z", name))
                angle = sign * self._angles[name] + (turns.pop()[1] if turns and turns[-1][0] == axis else 0)
                if angle != 0 and angle not in self._null_angles and -angle not in self._null_angles:
                    turns.append((axis, angle))
        return turns

    def _axis_components(self, axis: Axis, basis: str) -> tuple[Scalar, ...]:
        if (axis, basis) not in self._components:
            parts = [sp.S(int(letter == axis.letter)) for letter in LETTERS]
            for about, angle in reversed(self.turns(basis, axis.basis)):
                u, v = ((LETTERS.index(about.letter) + shift) % 3 for shift in (1, 2))
                cos, sin = sp.cos(angle), sp.sin(angle)
                parts[u], parts[v] = cos * parts[u] - sin * parts[v], sin * parts[u] + cos * parts[v]
            self._components[axis, basis] = tuple(parts)
        return self._components[axis, basis]

    def projections(self, vector: Vector, axis: Axis) -> list[Scalar]:
        """List what each term gives along a unit vector, in order."""
        index = LETTERS.index(axis.letter)
        parts = (length * self._axis_components(own, axis.basis)[index] for own, length in vector)
        return [part for part in parts if part != 0]

    def along(self, vector: Vector, axis: Axis) -> Scalar:
        """Project a vector on a unit vector."""
        return sp.Add(*self.projections(vector, axis))

    def components(self, vector: Vector, basis: str) -> list[Scalar]:
        return [self.along(vector, Axis(letter, basis)) for letter in LETTERS]

    def in_basis(self, vector: Vector, basis: str) -> Vector:
        parts = zip(LETTERS, self.components(vector, basis), strict=True)
        return Vector(tuple((Axis(letter, basis), part) for letter, part in parts if not is_zero(part)))

    def is_null(self, vector: Vector) -> bool:
        return not vector or not self.in_basis(vector, vector.terms[0][0].basis)

    def dot(self, first: Vector, second: Vector) -> Scalar:
        return sp.Add(*(length * self.along(first, axis) for axis, length in second))

    def _cross_axes(self, first: Axis, second: Axis) -> Vector:
        def seen_in(basis: str) -> Vector:
            u, v = self._axis_components(first, basis), self._axis_components(second, basis)
            parts = (u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2] for i in range(3))
            return Vector.sum_of(zip(self.axes(basis), map(reduce_trig, parts), strict=True))

        best = None
        for basis in self.between(second.basis, first.basis):
            found = seen_in(basis)
            best = found if best is None or found.size < best.size else best
            if len(best) <= 1:
                break
        return best or Vector()

    def cross(self, first: Vector, second: Vector) -> Vector:
        """Return first ∧ second, each product of unit vectors in the basis where it is shortest."""
        return Vector.sum_of(
            term for a, k in first for b, m in second for term in self._cross_axes(a, b) * (k * m)
        )

    def omega(self, basis: str, frame: str) -> Vector:
        """Return the angular velocity of one basis in another: Ω = Σ θ' · axis."""
        return Vector.sum_of((axis, self._algebra.rate(angle)) for axis, angle in self.turns(frame, basis))

    def rate(self, vector: Vector, frame: str) -> Vector:
        """Differentiate a vector in a basis, by Bour's formula: d(k·u)/dt = k'·u + k·Ω ∧ u."""
        terms: list[tuple[Axis, Scalar]] = []
        for axis, length in vector:
            terms.append((axis, self._algebra.rate(length)))
            terms.extend(self.cross(self.omega(axis.basis, frame), self.unit(axis)) * length)
        return Vector.sum_of(terms)

    def term_tree(self, length: Expr, direction: Expr) -> Expr:
        if isinstance(length, Neg):
            return negated(self.term_tree(length.of, direction))
        return direction if length == Num(1) else product([length, direction])

    def tree(self, vector: Vector) -> Expr:
        """Write a vector, term by term."""
        terms = [self.term_tree(self.length_tree(length), axis) for axis, length in vector]
        return total(terms, empty=ZeroVector())

    def column(self, vector: Vector, basis: str) -> Column:
        """Write a vector by its three components in a basis."""
        return Column(tuple(map(self._algebra.written, self.components(vector, basis))), basis)

    def length_tree(self, length: Scalar) -> Expr:
        length = neat(length)
        if length.is_Add and all(term.as_coeff_Mul()[0] < 0 for term in length.args):
            return Neg(self._algebra.tree(-length))
        return self._algebra.tree(length)
