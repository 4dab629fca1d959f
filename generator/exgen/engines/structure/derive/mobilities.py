"""Each mobility gets a name: a useful one drives the mechanism, and an internal one changes nothing else."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.structure.derive.closure import Closure
from exgen.engines.structure.derive.twists import NEGLIGIBLE, adds_to, general_rank
from exgen.engines.structure.joints import linked
from exgen.engines.structure.model import UnitTorsor
from exgen.errors import ExgenError
from exgen.model.expr import Expr, Omega, Sym, Velocity, call
from exgen.model.mechanism import GROUND, Joint

_MOST_SOLIDS_SPINNING = 3


@dataclass(frozen=True)
class UsefulMobility:
    """One freedom of a joint drives the mechanism. The statement may call it `parameter`.

    It `is_a_component` if the joint's other freedoms must move with it.
    """

    joint: Joint
    motion: UnitTorsor
    parameter: Sym | None
    is_a_component: bool = False


@dataclass(frozen=True)
class InternalMobility:
    """Some solids move together while all the others stand still."""

    solids: tuple[int, ...]
    motion: UnitTorsor


def named_mobilities(closure: Closure) -> tuple[list[UsefulMobility], list[InternalMobility]]:
    """Return as many independent motions as the mechanism has mobilities."""
    candidates = [UsefulMobility(j, motion, _parameter(closure, j, motion)) for j, motion in closure.unknowns]
    problem = closure.twists.geometry.problem
    given = {each.symbol.name for each in problem.given}
    candidates.sort(key=_awkwardness)
    # Several joints may move at the rate of a given variable; the plainest one is the input.
    by_name = {each.parameter.name: each for each in reversed(candidates) if each.parameter}
    inputs = [each for name, each in by_name.items() if name in given]
    internal, rates = _internal_mobilities(closure, inputs)
    # Holding a useful mobility is one more equation. Internal ones are held first, so that they don't count.
    held, useful = np.concatenate([closure.equations, rates], axis=1), []
    for candidate in sorted(candidates, key=lambda each: each not in inputs):
        equation = _holding(closure, candidate)
        if adds_to(held, equation):
            held = np.concatenate([held, equation], axis=1)
            useful.append(candidate)
    equations = held[:, : held.shape[1] - len(useful)]
    return [_with_true_axis(closure, each, useful, equations) for each in useful], internal


def _with_true_axis(
    closure: Closure, mobility: UsefulMobility, useful: Sequence[UsefulMobility], equations: Array
) -> UsefulMobility:
    """A freedom of a ball joint is only one component of its motion, whose own axis may have a name."""
    twists, joint = closure.twists, mobility.joint
    others = [_holding(closure, each) for each in useful if each is not mobility]
    held = np.concatenate([equations, *others], axis=1)
    possible = np.eye(held.shape[2]) - np.linalg.pinv(held, NEGLIGIBLE) @ held
    motion = (closure.of_joint(joint) @ possible).transpose(0, 2, 1)
    for named in (mobility.motion, *twists.lines_through(closure.joints), *map(UnitTorsor, twists.axes)):
        if not adds_to(twists.rows([named]), motion):
            return replace(mobility, motion=named)
    return replace(mobility, is_a_component=True)


def _holding(closure: Closure, mobility: UsefulMobility) -> Array:
    """Return the equation which says that a freedom does not move."""
    is_still = [(mobility.joint, mobility.motion) == each for each in closure.unknowns]
    return np.broadcast_to(np.array(is_still, dtype=float), (len(closure.equations), 1, len(is_still)))


def _awkwardness(mobility: UsefulMobility) -> tuple[bool, ...]:
    joint = mobility.joint
    return mobility.parameter is None, GROUND not in (joint.solid, joint.base), joint.freedoms.count > 1


def _parameter(closure: Closure, joint: Joint, motion: UnitTorsor) -> Sym | None:
    """Find the variable whose rate is that of a joint's freedom, but for its sign."""
    mechanism, poses = closure.twists.geometry.mechanism, closure.twists.placement.poses
    point = joint.at or closure.twists.placement.origin
    vector: Expr = (
        Omega(joint.solid, joint.base) if motion.point else Velocity(point, joint.solid, joint.base)
    )
    try:
        rate = np.abs(poses.evaluate(call("dot", vector, motion.direction)))
    except ExgenError:
        return None
    alike = [
        name for name in mechanism.variables if np.allclose(np.abs(poses.values[f"{name}'"]), rate, 1e-6, 0)
    ]
    given = {each.symbol.name for each in closure.twists.geometry.problem.given}
    return Sym(min(alike, key=lambda name: name not in given)) if alike and rate.any() else None


def _internal_mobilities(
    closure: Closure, inputs: Sequence[UsefulMobility]
) -> tuple[list[InternalMobility], Array]:
    """Return them with their rates, as (pose, mobility, unknown)."""
    found: list[InternalMobility] = []
    rates = np.zeros((len(closure.equations), 0, len(closure.unknowns)))
    driven = [closure.unknowns.index((each.joint, each.motion)) for each in inputs]
    for candidate in _local_motions(closure):
        # One mobility at least is useful.
        if len(found) >= closure.mobility - 1:
            break
        own = _rates_of(closure, candidate)
        if own is not None and np.all(np.abs(own[..., driven]) < NEGLIGIBLE) and adds_to(rates, own):
            found.append(candidate)
            rates = np.concatenate([rates, own], axis=1)
    return found, rates


def _local_motions(closure: Closure) -> Iterator[InternalMobility]:
    """Yield the motions to try, for each small set of solids that is held between two others."""
    twists, moving = closure.twists, [solid for solid in closure.solids if solid != GROUND]
    for count in range(1, _MOST_SOLIDS_SPINNING + 1):
        for solids in combinations(moving, count):
            inside = [joint for joint in closure.joints if {joint.solid, joint.base} <= set(solids)]
            around = [joint for joint in closure.joints if (joint.solid in solids) != (joint.base in solids)]
            holders = {each for joint in around for each in (joint.solid, joint.base)} - set(solids)
            if len(holders) < 2 or len(linked(inside, solids[0])) < count:
                continue
            spaces = [twists.rows(twists.freedoms(joint)) for joint in around]
            tightest = min(spaces, key=general_rank)
            for motion in (*twists.lines_through(around), *map(UnitTorsor, twists.axes)):
                if twists.is_allowed(motion) and not adds_to(tightest, twists.rows([motion])):
                    yield InternalMobility(solids, motion)


def _rates_of(closure: Closure, mobility: InternalMobility) -> Array | None:
    """Return the unknowns in that motion, or None if a joint forbids it."""
    twist = closure.twists.value(mobility.motion)[..., None]
    rates = np.zeros((len(twist), len(closure.unknowns), 1))
    for joint in closure.joints:
        if sign := (joint.solid in mobility.solids) - (joint.base in mobility.solids):
            allowed = closure.of_joint(joint)
            own = np.linalg.pinv(allowed) @ (sign * twist)
            if np.abs(allowed @ own - sign * twist).max() > NEGLIGIBLE:
                return None
            rates += own
    return None if np.any(np.abs(closure.equations @ rates) > NEGLIGIBLE) else rates.transpose(0, 2, 1)
