"""Velocity laws by closure of the kinematic torsors around a loop of joints."""

from dataclasses import dataclass
from itertools import pairwise

import sympy as sp

from exgen.engines.algebra import NoRule, Scalar, is_zero, neat, reduce_trig, size
from exgen.engines.derivation import Derivation, Equation, Solved
from exgen.engines.frames import Vector
from exgen.engines.geometry import Geometry
from exgen.engines.graphs import solid_loops
from exgen.engines.kinematics.joints import JointTwist, joint_twist, transport
from exgen.engines.linear import choose, eliminate, unknown_rates
from exgen.model.expr import Axis, Sym, Twist, equal, total
from exgen.model.steps import Step, step

_MOST_LOOPS = 6


@dataclass(frozen=True)
class Reduced:
    """A loop's torsors, the first being the sum of the others, with their moments at one point."""

    solids: tuple[int, ...]
    twists: tuple[JointTwist, ...]
    point: str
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


def _reduce(geometry: Geometry, solids: tuple[int, ...], at: str | None) -> Reduced:
    pairs = [(solids[-1], solids[0]), *pairwise(reversed(solids))]
    twists = tuple(joint_twist(geometry, *pair) for pair in pairs)
    points = [at] if at else list(dict.fromkeys(twist.point for twist in twists))
    choices = [Reduced(solids, twists, p, tuple(t.moment_at(geometry, p) for t in twists)) for p in points]
    return min(choices, key=lambda choice: sum(moment.size for moment in choice.moments))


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
        transport(geometry, t, loop.point)
        for t in loop.twists
        if t.moment_at(geometry, loop.point) != t.moment
    ]
    resultant, moment = (equal(*map(frames.tree, loop.sides(part))) for part in (False, True))
    if derivation.has_shown(moment):
        return [step("torsors.recall", moment=moment, point=Sym(loop.point))]
    left, right = loop.sides(moment=False)
    notes = [twist.note for twist in loop.twists if twist.note]
    return [
        step("torsors.close", names=names, torsors=torsors, notes=notes),
        step("torsors.move", point=Sym(loop.point), moved=moved),
        step(
            "torsors.equations",
            resultant=resultant if left or right else None,
            trivial=frames.is_null(left - right),
            moment=moment,
        ),
    ]


def close_torsors(derivation: Derivation, target: Sym, at: str | None = None) -> Solved:
    geometry = derivation.geometry
    algebra = geometry.algebra
    loops = [_reduce(geometry, solids, at) for solids in solid_loops(geometry.mechanism)[:_MOST_LOOPS]]
    if not loops:
        raise NoRule("the joints form no loop")
    unknowns = unknown_rates(geometry) + list(
        dict.fromkeys(u for loop in loops for t in loop.twists for u in t.unknowns)
    )
    candidates = [candidate for loop in loops for candidate in _candidates(geometry, loop)]
    costs = [
        size(c.left - c.right) + 3 * len(c.loop.solids) + (c.axis.basis != "0") * 2.5 for c in candidates
    ]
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
    return eliminate(geometry, equations, target, unknowns).after(*steps)
