"""Velocity laws by closure of the kinematic torsors around a loop of joints."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice, pairwise, product

import sympy as sp

from exgen.engines.kinematics.derive.joints import JointTwist, joint_twist, transport
from exgen.model.expr import Axis, Sym, Twist, equal, total
from exgen.model.graphs import solid_loops
from exgen.model.mechanism import GROUND_BASIS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, is_zero, neat, reduce_trig, size
from exgen.symbolic.derivation import Derivation, Equation, Solved, leading_to
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import choose, eliminate, hides_a_cancellation, unknown_rates
from exgen.symbolic.vectors import Vector

_MOST_LOOPS = 6


@dataclass(frozen=True)
class Reduced:
    """A loop's torsors, the first being the sum of the others, with their moments at one point."""

    solids: tuple[int, ...]
    twists: tuple[JointTwist, ...]
    point: str
    arms: tuple[Vector, ...]
    moments: tuple[Vector, ...]

    def sides(self, moment: bool) -> tuple[Vector, Vector]:
        vectors = self.moments if moment else tuple(twist.omega for twist in self.twists)
        return vectors[0], Vector(tuple(term for vector in vectors[1:] for term in vector))


@dataclass(frozen=True)
class _Candidate:
    loop: Reduced
    moment: bool
    axis: Axis
    left: Scalar
    right: Scalar

    def cost(self, target: Scalar) -> float:
        """Short loops, short equations, little to divide by, and the ground's axes come first."""
        residual = self.left - self.right
        divisor = size(sp.diff(residual, target))
        return 3 * len(self.loop.solids) + size(residual) + divisor + 2.5 * (self.axis.basis != GROUND_BASIS)


def _arms(geometry: Geometry, point: str, twist: JointTwist) -> list[Vector]:
    """The stated vector to a joint's centre, or else each way round the loop."""
    if point == twist.point or not twist.omega:
        return [Vector()]
    if (point, twist.point) in geometry.links:
        return [geometry.links[point, twist.point]]
    return [geometry.along_path(path) for path in islice(geometry.paths([point], twist.point), 2)]


def _reduce(geometry: Geometry, solids: tuple[int, ...], at: str | None) -> Reduced:
    """At the point, and by the ways, that leave the shortest equation."""
    pairs = [(solids[-1], solids[0]), *pairwise(reversed(solids))]
    twists = tuple(joint_twist(geometry, *pair) for pair in pairs)
    choices = []
    for point in [at] if at else dict.fromkeys(twist.point for twist in twists):
        ways = [
            [(arm, t.moment + geometry.frames.cross(arm, t.omega)) for arm in _arms(geometry, point, t)]
            for t in twists
        ]
        for way in product(*ways):
            choices.append(Reduced(solids, twists, point, tuple(w[0] for w in way), tuple(w[1] for w in way)))

    def length(choice: Reduced) -> int:
        left, right = choice.sides(moment=True)
        return 3 * sum(size(reduce_trig(k)) + 2 for _, k in left - right) + sum(
            m.size for m in choice.moments
        )

    return min(choices, key=length)


def _candidates(geometry: Geometry, loop: Reduced) -> list[_Candidate]:
    frames, found = geometry.frames, []
    for moment in (True, False):
        sides = loop.sides(moment)
        for axis in frames.axes():
            left, right = (reduce_trig(frames.along(side, axis)) for side in sides)
            if left != right:
                found.append(_Candidate(loop, moment, axis, left, right))
    return found


def _loop_steps(derivation: Derivation, loop: Reduced) -> list[Step]:
    geometry = derivation.geometry
    frames, (first, *others) = geometry.frames, loop.twists
    names = equal(Twist(first.solid, first.frame), total([Twist(t.solid, t.frame) for t in others]))
    torsors = equal(first.tree(geometry), total([twist.tree(geometry) for twist in others]))
    moved = [
        transport(geometry, twist, loop.point, arm)
        for twist, arm, moment in zip(loop.twists, loop.arms, loop.moments, strict=True)
        if moment != twist.moment
    ]
    resultant, moment = (equal(*map(frames.tree, loop.sides(part))) for part in (False, True))
    gathered = Vector.sum_of(loop.sides(moment=True)[1])
    if len(gathered) < len(loop.sides(moment=True)[1]):
        moment = equal(*moment.terms, frames.tree(gathered))
    if derivation.has_shown(moment):
        return [step("torsors.recall", moment=equal(moment.left, moment.right), point=Sym(loop.point))]
    left, right = loop.sides(moment=False)
    notes = [twist.note for twist in loop.twists if twist.note]
    return [
        step("torsors.close", names=names, torsors=torsors, notes=notes),
        step("torsors.move", point=Sym(loop.point), moved=moved),
        step(
            "torsors.equations",
            resultant=resultant if left or right else None,
            trivial=frames.is_null(left - right),
            moment=moment if any(loop.moments) else None,
        ),
    ]


def close_torsors(derivation: Derivation, target: Sym, at: str | None, known: Collection[Sym]) -> Solved:
    """The law may lean on the `known` rates."""
    geometry = derivation.geometry
    algebra = geometry.algebra
    loops = [_reduce(geometry, solids, at) for solids in solid_loops(geometry.mechanism)[:_MOST_LOOPS]]
    if not loops:
        raise NoRule("the joints form no loop")
    unknowns = unknown_rates(geometry, known) + list(
        dict.fromkeys(u for loop in loops for t in loop.twists for u in t.unknowns)
    )
    candidates = [each for loop in loops for each in _candidates(geometry, loop)]
    candidates = [
        each for each in candidates if not hides_a_cancellation(geometry, each.left - each.right, unknowns)
    ]
    costs = [each.cost(algebra.atom(target)) for each in candidates]
    rows = choose(geometry, [c.left - c.right for c in candidates], costs, algebra.atom(target), unknowns)
    steps: list[Step] = []
    equations: list[Equation] = []
    for loop in loops:
        chosen = [candidates[row] for row in rows if candidates[row].loop is loop]
        steps += _loop_steps(derivation, loop) if chosen else []
        for candidate in chosen:
            sides = loop.sides(candidate.moment)
            lengths = sp.Tuple(*(length for side in sides for _, length in side))
            gone = [
                u
                for u in unknowns
                if lengths.has(u) and is_zero(sp.diff(candidate.left - candidate.right, u))
            ]
            shown = algebra.equation(neat(candidate.left), neat(candidate.right))
            equations.append(Equation(neat(candidate.left), neat(candidate.right), shown))
            steps.append(
                step(
                    "torsors.project",
                    moment=candidate.moment,
                    axis=candidate.axis,
                    removed=[algebra.tree(unknown) for unknown in gone],
                    equation=shown,
                    alone=len(rows) == 1,
                )
            )
    solved = eliminate(geometry, equations, target, unknowns)
    shortened = leading_to(steps, solved.law.shown)
    return solved.after(*steps) if shortened is None else Solved(tuple(shortened), solved.law)
