"""This module reads the `contacts` of a problem file: the joints that can only push, and their friction."""

from collections.abc import Sequence

from exgen.engines.statics.file.formulas import read_coefficient
from exgen.engines.statics.file.schema import ContactEntry
from exgen.engines.statics.model import Contact
from exgen.errors import ExgenError
from exgen.model.expr import Axis, Expr, Neg
from exgen.model.mechanism import Joint
from exgen.model.problem import Problem
from exgen.problems.formulas.expressions import read_position
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.joints import read_pair
from exgen.problems.spelling import plain_maths, quoted
from exgen.problems.yaml.source import Source


def read_contacts(entries: Sequence[ContactEntry], problem: Problem, source: Source) -> tuple[Contact, ...]:
    contacts: list[Contact] = []
    for index, entry in enumerate(entries):
        place = source.place("contacts", index)
        with located(place):
            number = _joint_named(entry, problem)
            joint = problem.mechanism.joints[number]
            if any(each.joint == number for each in contacts):
                raise ExgenError("this contact is listed twice. Keep only one.")
            if entry.sliding is not None and entry.friction is None:
                raise ExgenError("'sliding' signs the force of friction, and there is no 'friction'.")
            if entry.sliding is not None and joint.rolling:
                raise ExgenError("this contact rolls without slipping. Remove 'sliding', or its 'rolling'.")
            friction = None if entry.friction is None else read_coefficient(entry.friction, problem)
            sliding = None if entry.sliding is None else _direction(entry.sliding, problem)
            contacts.append(Contact(number, _normal(entry, joint, problem), friction, sliding, place))
    return tuple(contacts)


def _can_push(joint: Joint) -> bool:
    return joint.freedoms.direction == "normal" or joint.is_slider


def _joint_named(entry: ContactEntry, problem: Problem) -> int:
    if entry.at is None and entry.solids is None:
        raise ExgenError("name the joint by its point, as in at: A, or by its solids, as in solids: 1/0.")
    scope, joints = Scope.of(problem), problem.mechanism.joints
    point = None if entry.at is None else scope.point(plain_maths(entry.at))
    pair = None if entry.solids is None else read_pair(entry.solids, scope)
    found = [
        number
        for number, joint in enumerate(joints)
        if _can_push(joint)
        and point in (None, joint.at)
        and (pair is None or {*pair} == {joint.solid, joint.base})
    ]
    if not found:
        raise ExgenError("no contact, line contact, planar joint or slider is listed there under 'joints'.")
    if len(found) > 1:
        raise ExgenError("several joints fit. Name one with both 'at' and 'solids'.")
    joint = joints[found[0]]
    if pair not in (None, (joint.solid, joint.base)):
        raise ExgenError(
            f"write the solids in the joint's order, {joint.solid}/{joint.base}: it sets the signs."
        )
    return found[0]


def _normal(entry: ContactEntry, joint: Joint, problem: Problem) -> Expr:
    if entry.normal is not None:
        return _direction(entry.normal, problem)
    if joint.is_slider or joint.direction is None:
        raise ExgenError("a slider needs 'normal', the direction in which the guide pushes its first solid.")
    if not _is_axis(joint.direction):
        raise ExgenError("the joint's normal must be a vector of a basis, such as y0 or -x1.")
    return joint.direction


def _is_axis(vector: Expr) -> bool:
    return isinstance(vector.of if isinstance(vector, Neg) else vector, Axis)


def _direction(text: str, problem: Problem) -> Expr:
    vector = read_position(text, Scope.of(problem), vector=True)
    if not _is_axis(vector):
        raise ExgenError(f"{quoted(text)} should be a vector of a basis, such as y0 or -x1.")
    return vector
