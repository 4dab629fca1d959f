"""Velocity laws by closure of the kinematic torsors around a loop of joints."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice, pairwise, product

import sympy as sp

from exgen.engines.closure.steps import CloseTorsors, MoveTorsors, ProjectTorsors
from exgen.engines.kinematics.derive.joints import JointTwist, joint_twist, transport
from exgen.model.expr import Axis, Sym, Twist, equal, total
from exgen.model.graphs import solid_loops
from exgen.model.mechanism import GROUND_BASIS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, is_zero, neat, reduce_trig, size
from exgen.symbolic.derivation import Derivation, Equation, Solved
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import choose, eliminate, hides_a_cancellation, unknown_rates
from exgen.symbolic.steps import leading_to
from exgen.symbolic.vectors import Vector

_MOST_LOOPS = 6
# Costs are in signs to write: those of one more solid in the loop, and of projecting on a moving axis.
_COST_OF_A_SOLID, _COST_OF_A_MOVING_AXIS = 3, 2.5
# A sign left in the final equation costs this many of those written on the way.
_WEIGHT_OF_THE_EQUATION = 3


@dataclass(frozen=True)
class TorsorLoop:
    """The first of a loop's torsors is the sum of the others; `moments` are theirs at one point."""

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
    loop: TorsorLoop
    moment: bool
    axis: Axis
    left: Scalar
    right: Scalar

    def cost(self, target: Scalar) -> float:
        """Short loops, short equations, little to divide by, and the ground's axes come first."""
        residual = self.left - self.right
        divisor = size(sp.diff(residual, target))
        moving = _COST_OF_A_MOVING_AXIS * (self.axis.basis != GROUND_BASIS)
        return _COST_OF_A_SOLID * len(self.loop.solids) + size(residual) + divisor + moving


def _arms(geometry: Geometry, point: str, twist: JointTwist) -> list[Vector]:
    """List the stated vector to a joint's centre, or else each way round the loop."""
    if point == twist.point or not twist.omega:
        return [Vector()]
    if (point, twist.point) in geometry.links:
        return [geometry.links[point, twist.point]]
    return [geometry.along_path(path) for path in islice(geometry.paths([point], twist.point), 2)]


def _reduce(geometry: Geometry, solids: tuple[int, ...], at: str | None) -> TorsorLoop:
    """Reduce a loop's torsors at the point, and by the ways, that leave the shortest equation."""
    pairs = [(solids[-1], solids[0]), *pairwise(reversed(solids))]
    twists = tuple(joint_twist(geometry, *pair) for pair in pairs)
    choices = []
    for point in [at] if at else dict.fromkeys(twist.point for twist in twists):
        ways = [
            [(arm, t.moment + geometry.frames.cross(arm, t.omega)) for arm in _arms(geometry, point, t)]
            for t in twists
        ]
        for way in product(*ways):
            choices.append(
                TorsorLoop(solids, twists, point, tuple(w[0] for w in way), tuple(w[1] for w in way))
            )

    def length(choice: TorsorLoop) -> int:
        left, right = choice.sides(moment=True)
        equation = Vector(tuple((axis, reduce_trig(k)) for axis, k in left - right))
        return _WEIGHT_OF_THE_EQUATION * equation.size + sum(moment.size for moment in choice.moments)

    return min(choices, key=length)


def _candidates(geometry: Geometry, loop: TorsorLoop) -> list[_Candidate]:
    frames, found = geometry.frames, []
    for moment in (True, False):
        sides = loop.sides(moment)
        for axis in frames.axes():
            left, right = (reduce_trig(frames.along(side, axis)) for side in sides)
            if left != right:
                found.append(_Candidate(loop, moment, axis, left, right))
    return found


def _loop_steps(derivation: Derivation, loop: TorsorLoop) -> list[Step]:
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
        CloseTorsors(names, torsors, tuple(notes)),
        MoveTorsors(Sym(loop.point), tuple(moved)),
        step(
            "torsors.equations",
            resultant=resultant if left or right else None,
            trivial=frames.is_null(left - right),
            moment=moment if any(loop.moments) else None,
        ),
    ]


def _projected(
    geometry: Geometry, candidate: _Candidate, unknowns: list[Scalar], alone: bool
) -> tuple[Equation, Step]:
    """Return a projection's equation, and the step that says which unknowns it removes."""
    algebra = geometry.algebra
    lengths = sp.Tuple(*(length for side in candidate.loop.sides(candidate.moment) for _, length in side))
    residual = candidate.left - candidate.right
    removed = [each for each in unknowns if lengths.has(each) and is_zero(sp.diff(residual, each))]
    left, right = neat(candidate.left), neat(candidate.right)
    equation = Equation(left, right, algebra.equation(left, right))
    gone = tuple(map(algebra.tree, removed))
    return equation, ProjectTorsors(equation.shown, candidate.moment, candidate.axis, gone, alone)


def close_torsors(derivation: Derivation, target: Sym, at: str | None, known: Collection[Sym]) -> Solved:
    """Derive a rate from {V n/0} = {V n/n−1} + … + {V 1/0}. The law may lean on the `known` rates."""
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
            equation, projecting = _projected(geometry, candidate, unknowns, alone=len(rows) == 1)
            equations.append(equation)
            steps.append(projecting)
    solved = eliminate(geometry, equations, target, unknowns)
    shortened = leading_to(steps, solved.law.shown)
    return solved.after(*steps) if shortened is None else Solved(tuple(shortened), solved.law)
