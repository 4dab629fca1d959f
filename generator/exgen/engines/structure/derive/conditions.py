"""Each equation of a loop's closure that reads 0 = 0 is a condition on the making of the parts."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from exgen.engines.structure.derive.closure import Closure, path_between
from exgen.engines.structure.derive.twists import Twists, adds_to
from exgen.engines.structure.model import UnitTorsor
from exgen.model.expr import Expr
from exgen.model.mechanism import Joint


@dataclass(frozen=True)
class LoopConditions:
    """Closing a loop adds `count` degrees of hyperstatism to the joints `assembled` so far.

    No motion of those joints can make up for an error of angle about the `couples`, nor for one of
    position along the `forces`. Conditions that lie on no named axis are in neither list.
    """

    solids: tuple[int, ...]
    joints: tuple[Joint, ...]
    assembled: tuple[Joint, ...]
    count: int
    couples: tuple[UnitTorsor, ...]
    forces: tuple[UnitTorsor, ...]


def assembly_conditions(whole: Closure) -> list[LoopConditions]:
    """Close the loops one after the other, the shortest first."""
    found, assembled = [], list(whole.tree)
    paths = {joint: path_between(whole.tree, joint.base, joint.solid) for joint in whole.closing}
    for closing in sorted(whole.closing, key=lambda joint: (joint.drive is not None, len(paths[joint]))):
        before, after = Closure(whole.twists, assembled), Closure(whole.twists, [*assembled, closing])
        loop, count = (*paths[closing], closing), after.hyperstatism - before.hyperstatism
        named = _powerless_actions(before, closing, loop) if count and closing.drive is None else []
        couples = tuple(each for each in named if each.point is None)
        forces = tuple(each for each in named if each.point is not None)
        found.append(LoopConditions(_solids_around(loop), loop, after.joints, count, couples, forces))
        assembled.append(closing)
    return found


def _solids_around(loop: Sequence[Joint]) -> tuple[int, ...]:
    """List the solids of a loop from the lowest, towards its lower neighbour."""
    solids = [loop[-1].base]
    for joint in loop[:-1]:
        solids.append(joint.other(solids[-1]))
    start = solids.index(min(solids))
    turned = solids[start:] + solids[:start]
    return tuple(turned if turned[1] <= turned[-1] else [turned[0], *reversed(turned[1:])])


def _powerless_actions(before: Closure, closing: Joint, loop: Sequence[Joint]) -> list[UnitTorsor]:
    """List independent actions that develop no power in the closing joint, nor in any motion of the rest."""
    twists = before.twists
    own, others = twists.rows(twists.freedoms(closing)), before.relative(closing.solid, closing.base)
    found: list[UnitTorsor] = []
    for action in (*map(UnitTorsor, twists.axes), *twists.lines_through(loop)):
        # With its two halves swapped, an action gives its power in a twist by a dot product.
        power = np.roll(twists.rows([action]), 3, axis=2)
        is_powerless = not adds_to(own[:, :0, :1], own @ power.transpose(0, 2, 1))
        is_powerless = is_powerless and not adds_to(before.equations, power @ others)
        if is_powerless and _is_seen(twists, action) and adds_to(twists.rows(found), twists.rows([action])):
            found.append(action)
    return found


def _is_seen(twists: Twists, action: UnitTorsor) -> bool:
    """A plane problem has couples about its normal, and forces across it."""
    if twists.normal is None:
        return True
    is_along = twists.are_parallel if action.point is None else twists.are_square
    return is_along(action.direction, twists.normal)


def parallel_joints(twists: Twists, loop: LoopConditions) -> tuple[list[Joint], list[Joint]]:
    """Two conditions of angle keep some joints' directions parallel, and others at right angles to them."""
    if len(loop.couples) != 2:
        return [], []
    directed = [(joint, joint.direction) for joint in loop.joints if joint.direction is not None]
    parallel = [(joint, own) for joint, own in directed if _is_across(twists, own, loop.couples)]
    if len(parallel) < 2:
        return [], []
    square = [j for j, own in directed if j.is_slider and twists.are_square(own, parallel[0][1])]
    return [joint for joint, _ in parallel], square


def point_on_axis(twists: Twists, loop: LoopConditions) -> tuple[Joint, Joint] | None:
    """Two conditions of position keep the point of one joint on the axis of another."""
    if len(loop.forces) != 2:
        return None
    for guide in loop.joints:
        if guide.at and guide.direction and _is_across(twists, guide.direction, loop.forces):
            axis = twists.rows([UnitTorsor(guide.direction, guide.at)])
            for other in loop.joints:
                is_other = other is not guide and other.at and guide.freedoms.rotations == "u"
                if is_other and not adds_to(axis, twists.rows([UnitTorsor(guide.direction, other.at)])):
                    return other, guide
    return None


def _is_across(twists: Twists, direction: Expr, actions: Sequence[UnitTorsor]) -> bool:
    return all(twists.are_square(direction, each.direction) for each in actions)
