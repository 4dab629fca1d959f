"""Joints and points are held against the motions that the parameterisation allows."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import finite, ranks
from exgen.errors import ExgenError, Place
from exgen.model import expr as e
from exgen.model.mechanism import Joint
from exgen.notation import plain
from exgen.numeric.placement.equations import Residual, joint_residual
from exgen.numeric.placement.newton import columns
from exgen.numeric.placement.rates import arbitrary_rates, completed
from exgen.numeric.placement.states import States

# A rule is broken if it misses by `_CONTRADICTION` of its terms in more than some share of the states.
_CONTRADICTION, _MOST_CONTRADICTED = 1e-6, 0.25
# The given rates must be possible in this share of the states.
_LEAST_MOVING = 0.2


def audit(states: States) -> None:
    """Raise the first contradiction that shows in these assembled states."""
    moving = _in_any_motion(states)
    for zero, cause, place in (*_point_rules(states), *_joint_rules(states)):
        if _contradicted(zero, moving):
            raise ExgenError(cause, place)
    if np.mean(np.isfinite(sum(states.values.values(), np.zeros(len(states))))) < _LEAST_MOVING:
        raise _why_motionless(states)


def _in_any_motion(states: States) -> States:
    """Give the states rates that obey the equations but not the givens, so that every mobility shows."""
    system, matrix = states.system, finite(states.rate_matrix)
    names = system.variables
    guess = np.tile(arbitrary_rates(len(names), 1, 0), (len(states), 1))
    rates = completed(matrix, np.zeros(matrix.shape[:2]), guess, range(len(names)))
    rates = np.where(np.abs(rates) < 1e-9, 0, rates) * system.extents(names, states.length)
    return states.posed(columns([name + "'" for name in names], rates))


def _contradicted(zero: e.Expr, states: States) -> bool:
    # What needs an unknown rotation or an unplaced point cannot be tested.
    with suppress(ExgenError):
        gap = np.abs(states.evaluate(zero)).reshape(len(states), -1).max(axis=1)
        return bool(np.mean(gap > _CONTRADICTION * states.size(zero)) > _MOST_CONTRADICTED)
    return False


def _rigid(first: str, second: str, solid: int) -> tuple[e.Expr, ...]:
    span = e.Span(first, second)
    return e.Rate(span, solid), e.Rate(e.call("dot", span, span))


def _point_rules(states: States) -> Iterator[tuple[e.Expr, str, Place | None]]:
    """Yield what is zero if a solid's listed points, and the centres of its joints, are fixed in it."""
    mechanism, layout = states.problem.mechanism, states.system.layout
    for listed in (True, False):
        for number, solid in mechanism.solids.items():
            for point in layout.fixed[number]:
                anchor = next(other for other in layout.fixed[number] if layout.tied(other, point))
                if anchor == point or (point in solid.points) != listed:
                    continue
                moves = f"with these vectors and bases, {anchor}{point} changes as seen from solid {number}"
                cause, place = (
                    f"{anchor} and {point} cannot both be fixed in solid {number}: {moves}",
                    solid.place,
                )
                if not listed:
                    joint = next(j for j in mechanism.joints if j.at == point and _centred(j, number))
                    cause, place = f"{_named(joint)} would slide: {moves}", joint.place
                yield from ((zero, cause, place) for zero in _rigid(anchor, point, number))


def _centred(joint: Joint, solid: int) -> bool:
    return joint.freedoms.has_centre and solid in (joint.solid, joint.base)


def _named(joint: Joint) -> str:
    return f"the {joint.type} joint {joint.solid}/{joint.base}" + (f" at {joint.at}" if joint.at else "")


def _joint_rules(states: States) -> Iterator[tuple[e.Expr, str, Place | None]]:
    for joint in states.problem.mechanism.joints:
        fixed = states.system.layout.fixed
        point = joint.at or next(iter(fixed[joint.solid] + fixed[joint.base]), None)
        for zero, fault in _forbidden(joint, point or ""):
            advice = _worm_gear_advice(joint, states)
            yield zero, f"{_named(joint)} contradicts the vectors and bases: {fault}{advice}", joint.place


def _forbidden(joint: Joint, point: str) -> Iterator[tuple[e.Expr, str]]:
    """Yield the motions that a joint rules out, each with its description."""
    if joint.drive is not None:
        yield from joint.drive.invariants()
    omega, velocity = e.Omega(joint.solid, joint.base), e.Velocity(point, joint.solid, joint.base)
    freedoms, direction = joint.freedoms, joint.direction
    if freedoms.keeps_parallel:
        yield omega, f"solid {joint.solid} would turn relative to solid {joint.base}"
    if not freedoms.count:
        yield velocity, f"solid {joint.solid} would move relative to solid {joint.base}"
    if direction is None:
        return
    name = plain(direction)
    if freedoms.rotations == "vw":
        yield e.call("dot", omega, direction), f"it would turn about {name}, which its pin blocks"
    if joint.line is not None:
        line = plain(joint.line)
        yield e.call("dot", joint.line, direction), f"its axis {line} is not in the plane of normal {name}"
        yield e.call("dot", omega, e.call("cross", direction, joint.line)), f"its axis {line} would tilt"
    if freedoms.rotations == "u":
        yield e.call("cross", omega, direction), f"it would turn about another axis than {name}"
    if freedoms.translations == "u":
        yield e.call("cross", velocity, direction), f"it would slide in another direction than {name}"
    if freedoms.translations == "vw":
        yield e.call("dot", velocity, direction), f"the contact would open along {name}"
    if freedoms.keeps_direction:
        for solid in (joint.base, joint.solid):
            yield e.Rate(direction, solid), f"{name} is not fixed in solid {solid}"


def _mobility(states: States, couplings: Sequence[Residual]) -> int:
    matrix: Array = states.system.rate_matrix(states.pose, states.length, couplings)
    return len(states.system.variables) - int(np.median(ranks(matrix)))


def _worm_gear_advice(joint: Joint, states: States) -> str:
    """The teeth of a worm gear slide, so it is no `gear`. Its two axes do not meet."""
    pivots = [
        next((j for j in states.problem.mechanism.joints if j.is_pivot and solid == j.solid), None)
        for solid in (joint.solid, joint.base)
    ]
    first, second = pivots
    if not (joint.freedoms.touches and first and second and first.direction and second.direction):
        return ""
    across = e.call("cross", first.direction, second.direction)
    if not _contradicted(e.call("dot", across, e.Span(first.at or "", second.at or "")), states):
        return ""
    return (
        ". The two axes do not meet, so the teeth slide. If it is a worm gear, write "
        f"{{type: worm, solids: {joint.solid}/{joint.base}, teeth: [Z, n]}}, with the wheel's teeth and "
        "the worm's threads in the order of the solids"
    )


def _why_motionless(states: States) -> ExgenError:
    """Explain why no motion has the given rates."""
    problem, couplings = states.problem, states.system.couplings
    mobility = _mobility(states, couplings)
    for coupling in couplings:
        joint, others = coupling.joint, [other for other in couplings if other is not coupling]
        if joint is None:
            continue
        mirrored = joint_residual(replace(joint, hand="left" if joint.hand == "right" else "right"))
        if mirrored and _mobility(states, [*others, mirrored]) > mobility:
            cause = f"{_named(joint)} is {joint.hand}-handed, but the constraints make it turn the other way"
            return ExgenError(f"{cause}. Change its `hand`, or the sign in the constraint", joint.place)
    for coupling in reversed(couplings if mobility == 0 else []):
        joint, others = coupling.joint, [other for other in couplings if other is not coupling]
        if joint is not None and _mobility(states, others) > 0:
            law = "rolling without slipping" if joint.no_slip else "its ratio" if joint.drive else "its pitch"
            cause = f"{_named(joint)} locks the mechanism: {law} contradicts the other joints and constraints"
            return ExgenError(cause + _worm_gear_advice(joint, states), joint.place)
    given = ", ".join(p.symbol.key for p in problem.given if p.symbol.order)
    return ExgenError(
        f"too many givens: no motion has {given} as chosen. The mechanism's mobility is {mobility}: "
        "give that many independent rates at most",
        problem.place("given"),
    )
