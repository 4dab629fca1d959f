"""The wrenches of the joints and of the loads come from raw coordinates.

A wrench is a row of six numbers for each state: its resultant, then its moment at the origin
divided by the mechanism's length, both in the ground's basis.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.statics.model import Contact, is_mesh, loading_of, wheel_bearing
from exgen.model.drives import Belt, Drive, Strand, Wheel, WormGear
from exgen.model.expr import Expr
from exgen.model.mechanism import GROUND, Joint
from exgen.numeric.evaluation.inertia import dynamic_wrench, weight_wrench
from exgen.numeric.evaluation.jets import Jet
from exgen.numeric.placement.states import States


@dataclass(frozen=True)
class Reaction:
    """One unknown of the joint of index `joint` applies a wrench to each of some solids.

    A reaction is `indefinite` if the file says too little to tell it, as the pull of a taut belt.
    """

    joint: int
    wrenches: dict[int, Array]
    indefinite: bool = False


def unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def force_at(force: Array, point: Array, states: States) -> Array:
    return np.concatenate([force, np.cross(point, force) / states.length[:, None]], axis=1)


def torque(moment: Array, states: States) -> Array:
    return np.concatenate([np.zeros_like(moment), moment / states.length[:, None]], axis=1)


def point_of(joint: Joint, states: States) -> Array:
    return np.zeros((len(states), 3)) if joint.at is None else states.point(joint.at)


def _triad(states: States, first: Expr | None, second: Expr | None = None) -> dict[str, Array]:
    """Complete one or two directions into a joint's basis (u, v, w)."""
    u = states.rotation("0")[..., 0] if first is None else unit(states.evaluate(first))
    if second is None:
        v = unit(np.cross(u, np.eye(3)[np.argmin(np.abs(u), axis=1)]))
    else:
        v = unit(states.evaluate(second))
    return {"u": u, "v": v, "w": np.cross(u, v)}


def _joint_wrenches(joint: Joint, contact: Contact | None, states: States) -> Iterator[Array]:
    """Yield what a joint transmits to its first solid: the wrenches that do no work in its freedoms."""
    freedoms, point = joint.freedoms, point_of(joint, states)
    if is_mesh(joint) and (found := wheel_bearing(states.problem.mechanism, joint)):
        bearing = found[1]
        tangent = np.cross(_triad(states, bearing.direction)["u"], point - point_of(bearing, states))
        yield force_at(unit(tangent), point, states)
        return
    on_guide = contact is not None and joint.is_slider
    axes = _triad(states, joint.direction, contact.normal if contact and on_guide else joint.line)
    sticks = contact is not None and contact.sticks
    for letter, axis in axes.items():
        if contact and contact.friction and contact.sliding and letter == ("v" if on_guide else "u"):
            drag = states.evaluate(contact.friction)[:, None] * states.evaluate(contact.sliding)
            yield force_at(states.evaluate(contact.normal) - drag, point, states)
        elif letter not in freedoms.translations or joint.rolling or sticks:
            yield force_at(axis, point, states)
        if letter not in freedoms.rotations or (sticks and freedoms.keeps_direction):
            yield torque(axis * states.length[:, None], states)
    if freedoms.screw and joint.pitch is not None:
        lead = states.evaluate(joint.pitch)[:, None] / (2 * np.pi) * (1 if joint.hand == "right" else -1)
        yield force_at(axes["u"], point, states) - torque(lead * axes["u"], states)


def _wheel_torque(wheel: Wheel, axis: Expr, states: States) -> Array:
    return torque(states.evaluate(wheel.size)[:, None] * states.evaluate(axis), states)


def _drive_wrenches(drive: Drive, states: States) -> dict[int, Array]:
    """Return the wrenches whose power is the drive's law. The carrier takes their reaction."""
    if isinstance(drive, Strand):
        along = states.evaluate(drive.direction)
        leaves_at = states.point(drive.wheel.centre) + states.evaluate(drive.lever)
        pull = force_at(drive.strands * along, states.point(drive.end), states)
        parts = [(drive.load, pull), (drive.wheel.solid, force_at(-along, leaves_at, states))]
    else:
        first, second = drive.wheels
        if isinstance(drive, WormGear):
            side = states.evaluate(drive.side)[:, None] * (1 if drive.hand == "right" else -1)
            torques = [
                side * _wheel_torque(first, first.axis, states),
                _wheel_torque(second, second.axis, states),
            ]
        else:
            sense = 1 if isinstance(drive, Belt) and drive.crossed else -1
            torques = [
                _wheel_torque(first, first.axis, states),
                sense * _wheel_torque(second, first.axis, states),
            ]
        size = np.linalg.norm(torques[0], axis=1, keepdims=True)
        parts = [(first.solid, torques[0] / size), (second.solid, torques[1] / size)]
    wrenches = {drive.carrier: -parts[0][1] - parts[1][1]}
    for solid, wrench in parts:
        wrenches[solid] = wrenches.get(solid, 0) + wrench
    return wrenches


def _side_loads(drive: Drive, states: States) -> Iterator[dict[int, Array]]:
    """A belt or a worm also presses each wheel on its bearing, by an amount that the file does not give."""
    for wheel in () if isinstance(drive, Strand) else drive.wheels:
        axes, centre = _triad(states, wheel.axis), states.point(wheel.centre)
        wrenches = [force_at(axes[letter], centre, states) for letter in "vw"]
        if isinstance(drive, WormGear):
            wrenches.append(force_at(axes["u"], centre, states))
            wrenches += [torque(axes[letter] * states.length[:, None], states) for letter in "vw"]
        if wheel.solid != drive.carrier:
            yield from ({wheel.solid: wrench, drive.carrier: -wrench} for wrench in wrenches)


def reactions(states: States) -> list[Reaction]:
    """List the static unknowns of all the joints."""
    loading, found = loading_of(states.problem), list[Reaction]()
    for index, joint in enumerate(states.problem.mechanism.joints):
        if joint.drive is not None:
            found.append(Reaction(index, _drive_wrenches(joint.drive, states)))
            found += [Reaction(index, each, indefinite=True) for each in _side_loads(joint.drive, states)]
        for wrench in _joint_wrenches(joint, loading.contact(index), states):
            found.append(Reaction(index, {joint.solid: wrench, joint.base: -wrench}))
    return found


def _of_jets(resultant: Jet, moment: Jet, states: States) -> Array:
    force, turning = (np.broadcast_to(each.terms[0], (len(states), 3)) for each in (resultant, moment))
    return np.concatenate([force, turning / states.length[:, None]], axis=1)


def applied_wrenches(states: States) -> Iterator[tuple[int, Array]]:
    """Yield each load, each weight and the opposite of each dynamic wrench, with its solid."""
    loading, at = loading_of(states.problem), states.sizes.at
    for load in loading.loads:
        wrench = np.zeros((len(states), 6))
        if load.force is not None and load.at is not None:
            wrench += force_at(states.evaluate(load.force), states.point(load.at), states)
        if load.torque is not None:
            wrench += torque(states.evaluate(load.torque), states)
        if load.share is not None:
            wrench *= states.evaluate(load.share)[:, None]
        yield load.target, wrench
        yield GROUND if load.source is None else load.source, -wrench
    for solid in dict.fromkeys(mass.solid for mass in states.problem.mechanism.masses):
        yield solid, _of_jets(*weight_wrench(solid, at), states)
        if loading.dynamic:
            yield solid, -_of_jets(*dynamic_wrench(solid, at), states)
