"""Finds the cables that a file states as a load rolling on a drum, so that they are drawn as cables."""

import re
from dataclasses import replace

from exgen.figures.diagram.joints.families import is_contact, is_slider
from exgen.figures.diagram.joints.profiles import spindles
from exgen.figures.diagram.pose import hints_of
from exgen.model.drives import Strand, Wheel
from exgen.model.expr import Span, call
from exgen.model.mechanism import GROUND, Joint
from exgen.model.problem import Problem

# A bar that a roller drives is the same mechanism, so only the names or a hint tell them apart.
_WINCH = r"tambour|treuil|c[âa]ble|corde|\bfil\b|\bdrum\b|winch|\brope\b"


def with_cables(problem: Problem) -> Problem:
    joints = tuple(_as_cable(joint, problem) or joint for joint in problem.mechanism.joints)
    if joints == problem.mechanism.joints:
        return problem
    return replace(problem, mechanism=replace(problem.mechanism, joints=joints))


def _as_cable(joint: Joint, problem: Problem) -> Joint | None:
    mechanism, solids = problem.mechanism, (joint.solid, joint.base)
    if not (is_contact(joint) and joint.rolling and joint.at) or GROUND in solids:
        return None
    is_winch = any(re.search(_WINCH, str(mechanism.solids[s].name), re.IGNORECASE) for s in solids)
    if hints_of(joint, problem).get("shape", "cable" if is_winch else "") != "cable":
        return None
    for drum, load in (solids, solids[::-1]):
        guides = [j for j in mechanism.joints if is_slider(j) and load in (j.solid, j.base)]
        bearings, ends = spindles(mechanism, drum), mechanism.fixed_points(load)
        if guides and ends and bearings and bearings[0].direction and guides[0].direction:
            centre, axis = bearings[0].at or "", bearings[0].direction
            lever = Span(centre, joint.at)
            wheel = Wheel(drum, centre, axis, call("norm", call("cross", axis, lever)))
            strand = Strand(bearings[0].other(drum), wheel, load, ends[0], lever, guides[0].direction)
            return Joint("cable", joint.solid, joint.base, joint.at, drive=strand)
    return None
