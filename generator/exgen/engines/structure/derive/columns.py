"""The torsors of joints, written in columns with a symbol for each unknown, moved to one point and added."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count
from math import sqrt

import sympy as sp

from exgen.engines.structure.derive.twists import Twists, adds_to, sliding_along
from exgen.engines.structure.joints import is_mesh
from exgen.model.expr import ZERO, Axis, Column, Expr, Mul, Named, Num, Torsor, rewrite, total
from exgen.model.mechanism import GROUND_BASIS, LETTERS, Joint
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class Reduced:
    """A torsor has these elements at `point`."""

    resultant: Vector
    moment: Vector
    point: str


class ColumnWriter:
    """The writer sets the torsors of some joints in the basis that suits them best."""

    def __init__(self, twists: Twists, joints: Sequence[Joint]) -> None:
        self.twists, self.geometry = twists, twists.geometry
        self._values = count(2)
        directions = [each for joint in joints for each in (joint.direction, joint.line) if each is not None]
        spans = [
            self.geometry.span(joints[0].at, j.at)
            for j in joints
            if joints[0].at and j.at not in (None, joints[0].at)
        ]

        def misfit(basis: str) -> tuple[int, int]:
            vectors = [
                self.geometry.frames.in_basis(self.geometry.vector(each), basis) for each in directions
            ]
            return sum(map(len, vectors)), sum(
                len(self.geometry.frames.in_basis(each, basis)) for each in spans
            )

        self.basis = min(self.geometry.frames.names, key=misfit, default=GROUND_BASIS)
        self._axes = [Axis(letter, self.basis) for letter in LETTERS]

    def _unknown(self, name: str) -> sp.Expr:
        # The checker needs a value for each unknown; unrelated ones make its check a true one.
        return self.geometry.algebra.atom(Named(name, Num(sqrt(next(self._values) + 0.5))))

    def _own_axes(self, joint: Joint) -> dict[str, Axis]:
        """Return the joint's u, v and w, in the chosen basis if they are its axes."""
        twists = self.twists
        u = twists.placement.tooth_normal(joint) if is_mesh(joint) else joint.direction or self._axes[0]
        v = joint.line or next((axis for axis in self._axes if twists.are_square(axis, u)), None)
        axes = {}
        for letter, vector in twists.basis_along(u, v).items():
            axis = next((each for each in self._axes if twists.are_parallel(each, vector)), vector)
            if not isinstance(axis, Axis):
                raise NoRule(
                    f"the joint {joint.solid}/{joint.base} does not lie along the vectors of a basis"
                )
            axes[letter] = axis
        return axes

    def _vector(self, names: Sequence[str], axes: Sequence[Axis]) -> Vector:
        terms = sorted(zip(axes, names, strict=True), key=lambda term: term[0].letter)
        return sum((self.geometry.frames.unit(axis) * self._unknown(name) for axis, name in terms), Vector())

    def _lead(self, joint: Joint) -> sp.Expr:
        pitch = self.geometry.scalar(joint.pitch) if joint.pitch else sp.S.Zero
        return pitch / (2 * sp.pi) * (1 if joint.hand == "right" else -1)

    def twist(self, joint: Joint, index: str, point: str) -> Reduced:
        """Write a joint's kinematic torsor at its own point, or else at `point`."""
        axes, freedoms = self._own_axes(joint), joint.freedoms
        sliding = sliding_along(joint)
        turning, moving = ([axes[letter] for letter in letters] for letters in (freedoms.rotations, sliding))
        omega = self._vector([f"omega_{axis.letter}{index}" for axis in turning], turning)
        velocity = self._vector([f"V_{axis.letter}{index}" for axis in moving], moving)
        return Reduced(omega, velocity + omega * self._lead(joint), self._point_of(joint, point, omega))

    def action(self, joint: Joint, index: str, point: str) -> Reduced:
        """Write the action that a joint transmits: what develops no power in its freedoms."""
        axes, freedoms = self._own_axes(joint), joint.freedoms
        sliding = sliding_along(joint)
        pushing, bending = (
            [axes[x] for x in "uvw" if x not in free] for free in (sliding, freedoms.rotations)
        )
        force = self._vector([f"{axis.letter.upper()}_{index}" for axis in pushing], pushing)
        moment = self._vector([f"{'LMN'[LETTERS.index(axis.letter)]}_{index}" for axis in bending], bending)
        thrust = self.geometry.frames.unit(axes["u"]) * self.geometry.frames.along(force, axes["u"])
        return Reduced(force, moment - thrust * self._lead(joint), self._point_of(joint, point, force))

    def _point_of(self, joint: Joint, wanted: str, resultant: Vector) -> str:
        """A torsor keeps its form at any point where the joint would be the same."""
        if joint.at is None or not resultant:
            return wanted
        if is_mesh(joint):
            return joint.at
        here, there = (
            self.twists.rows(self.twists.freedoms(replace(joint, at=at))) for at in (joint.at, wanted)
        )
        return joint.at if adds_to(here, there) else wanted

    def moved(self, torsor: Reduced, point: str) -> Reduced:
        """M(B) = M(A) + BA ∧ R."""
        if point == torsor.point:
            return torsor
        frames = self.geometry.frames
        arm = frames.in_basis(self.geometry.span(point, torsor.point), self.basis)
        return Reduced(torsor.resultant, torsor.moment + frames.cross(arm, torsor.resultant), point)

    def tree(self, *torsors: Reduced) -> Torsor:
        """Write the sum of torsors that are at one point, each component with its terms in their order."""
        resultant = self._column([each.resultant for each in torsors])
        return Torsor(resultant, self._column([each.moment for each in torsors]), torsors[0].point)

    def _column(self, vectors: Sequence[Vector]) -> Column:
        columns = [self.geometry.frames.column(vector, self.basis).components for vector in vectors]
        sums = (total([term for term in row if term != ZERO]) for row in zip(*columns, strict=True))
        return Column(tuple(rewrite(each, _unknown_last) for each in sums), self.basis)


def _unknown_last(node: Expr) -> Expr | None:
    """A person writes L Y, not Y L."""
    if not isinstance(node, Mul):
        return None
    return Mul(tuple(sorted(node.factors, key=lambda factor: isinstance(factor, Named))))
