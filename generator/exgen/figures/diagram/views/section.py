"""The side view of what turns about parallel or meeting axes: a pose that puts them all in one plane."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from exgen.figures.canvas.geometry import Array, across, length, unit
from exgen.figures.diagram.joints.drives import discs_of
from exgen.figures.diagram.joints.families import is_contact, is_gear, is_shaft, is_spindle
from exgen.figures.diagram.joints.profiles import Profiles
from exgen.figures.diagram.pose import Pose, poses_of, terms_of
from exgen.figures.diagram.views.candidates import still_closed
from exgen.model.drives import Strand
from exgen.model.mechanism import LETTERS, Mechanism
from exgen.model.problem import Problem
from exgen.model.units import ANGLE
from exgen.numeric import States

_MOST_TURNED = 3
_STATES = 24
_NIL = 1e-6


@dataclass(frozen=True, eq=False)
class Section:
    """In these states, all is seen true along the ground's axis `normal`, once the `angles` are set."""

    states: States
    normal: str
    angles: dict[str, float]


def is_transmission(mechanism: Mechanism) -> bool:
    """Whether the mechanism passes a motion on through wheels, plates or strands, with every solid held."""
    joints = mechanism.joints
    passes_on = any(joint.freedoms.touches or joint.drive for joint in joints)
    is_held = all(joint.freedoms.constrains or joint.drive for joint in joints)
    return passes_on and is_held and any(map(is_spindle, joints))


def find_section(problem: Problem, states: States, profiles: Profiles) -> Section | None:
    """Sets as few angles as it can to zero or to a quarter turn, until the axes lie in one plane."""
    mechanism, states = problem.mechanism, states.take(slice(_STATES))
    first = states.take(0)
    names = [name for name in mechanism.variables if _can_be_set(name, first, problem)]
    placing = [name for name in names if _moves_the_drawing(name, first, mechanism)]
    for count in range(min(len(placing), _MOST_TURNED) + 1):
        for values, chosen in product(
            product((0.0, math.pi / 2), repeat=count), combinations(placing, count)
        ):
            angles = dict(zip(chosen, values, strict=True))
            if _normal_of(_with_angles(first, angles), mechanism, profiles) is None:
                continue
            posed = _with_angles(states, angles)
            if normal := _normal_of(posed, mechanism, profiles):
                spins = [n for n in names if n not in placing and not _is_about(n, normal, posed, mechanism)]
                return Section(_with_angles(posed, dict.fromkeys(spins, 0.0)), normal, angles)
    return None


def _with_angles(states: States, angles: dict[str, float]) -> States:
    """Gives those of the states that can take these angles."""
    problem = states.problem
    columns = {name: np.full(len(states), angle) for name, angle in angles.items()}
    given = {name: column for name, column in columns.items() if name in problem.given_names(0)}
    if given:
        states = states.solver.place(states.data | given)
    states = states.posed(columns)
    return states.take(states.assembled & still_closed(states, problem))


def _can_be_set(name: str, state: States, problem: Problem) -> bool:
    if problem.dimensions[name] != ANGLE or name in problem.layout.get("pose", {}):
        return False
    return name in problem.given_names(0) or len(_with_angles(state, {name: 1.0})) > 0


def _moves_the_drawing(name: str, state: States, mechanism: Mechanism) -> bool:
    """A wheel's own angle moves no point and no axis."""
    turned = state.posed({name: state.known[name] + 1.0})
    directions = [joint.direction for joint in mechanism.joints if joint.direction is not None]
    return name in state.problem.given_names(0) or not (
        all(np.allclose(turned.point(point), state.point(point)) for point in mechanism.points)
        and all(np.allclose(turned.evaluate(node), state.evaluate(node)) for node in directions)
    )


def _is_about(name: str, normal: str, states: States, mechanism: Mechanism) -> bool:
    """Whether an angle turns a basis about the line of sight, and so shows in the section."""
    turned = states.posed({name: states.known[name] + 1.0})
    index = LETTERS.index(normal)
    return all(
        np.allclose(turned.rotation(basis)[:, index], states.rotation(basis)[:, index])
        for basis in mechanism.bases
    )


def _normal_of(states: States, mechanism: Mechanism, profiles: Profiles) -> str | None:
    poses = poses_of(states.take(slice(3)), mechanism) if len(states) else []
    letters = [n for n in "zxy" if poses and all(_is_flat(mechanism, p, profiles, n) for p in poses)]
    return min(letters, key=lambda letter: _hidden_points(poses[0], letter), default=None)


def _hidden_points(pose: Pose, normal: str) -> int:
    places = np.array(list(pose.points.values())).round(9)
    return len(np.unique(places, axis=0)) - len(
        np.unique(np.delete(places, LETTERS.index(normal), 1), axis=0)
    )


def _is_flat(mechanism: Mechanism, pose: Pose, profiles: Profiles, normal: str) -> bool:
    sight = np.eye(3)[LETTERS.index(normal)]

    def in_plane(vector: Array) -> bool:
        return bool(abs(unit(vector) @ sight) < _NIL)

    def end_on(vector: Array) -> bool:
        return length(across(unit(vector), sight)) < _NIL

    for joint in mechanism.joints:
        if joint.direction is not None and not is_gear(joint):
            way = pose.direction(joint)
            if not (in_plane(way) or (end_on(way) and not is_contact(joint) and not joint.is_slider)):
                return False
        if isinstance(joint.drive, Strand) and not in_plane(pose.vectors[joint.drive.direction]):
            return False
    terms = [pose.vectors[term] for link in mechanism.links for term in terms_of(link)]
    return (
        any(in_plane(pose.direction(joint)) for joint in mechanism.joints if is_shaft(joint))
        and all(in_plane(term) or end_on(term) for term in terms)
        and all(map(in_plane, _spokes(mechanism, pose, profiles)))
        and _are_apart([pose.points[j.at] for j in mechanism.joints if j.at and not j.drive], sight)
    )


def _spokes(mechanism: Mechanism, pose: Pose, profiles: Profiles) -> list[Array]:
    """Lists the ways from each wheel's hub to what it touches, or to the wheel that it drives."""
    spokes = []
    for (joint, _), profile in profiles.items():
        if profile.kind == "wheel":
            contact = pose.points[joint.at or ""]
            spokes.append(contact - profile.hub(pose, contact))
    for joint in mechanism.joints:
        if joint.drive and len(discs := discs_of(joint, pose)) == 2:
            spokes.append(discs[1].hub - discs[0].hub)
    return spokes


def _are_apart(points: Sequence[Array], sight: Array) -> bool:
    """No joint hides another."""
    ways = (second - first for first, second in combinations(points, 2))
    return all(length(way) < _NIL or length(across(way, sight)) > _NIL for way in ways)
