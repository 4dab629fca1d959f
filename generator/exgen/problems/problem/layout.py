"""The hints that a problem file gives for its diagram."""

from typing import Any

from exgen.errors import ExgenError
from exgen.model.outlines import Shape
from exgen.model.problem import Problem
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.joints import read_pair
from exgen.problems.problem.layout_schema import JointLayout, LayoutEntry
from exgen.problems.problem.outlines import read_shape
from exgen.problems.problem.parameters import with_value
from exgen.problems.spelling import plain_maths
from exgen.problems.yaml.source import Source


def read_layout(entry: LayoutEntry, source: Source, problem: Problem) -> dict[str, Any]:
    """Keep only what the file states, with the pose in SI.

    Joints are keyed by their (solid, base), or by their (solid, base, point) if the file names the point.
    """
    layout = entry.model_dump(exclude_none=True, exclude={"pose", "joints", "outlines"})
    for name, text in entry.pose.items():
        with located(source.place("layout", "pose", name)):
            layout.setdefault("pose", {}).update(_posed(name, text, problem))
    for name, hints in entry.joints.items():
        with located(source.place("layout", "joints", name)):
            layout.setdefault("joints", {})[_joint(name, hints, problem)] = hints.model_dump(
                exclude_none=True
            )
    if entry.outlines:
        layout["outlines"] = _outlines(entry, source, problem)
    return layout


def _posed(name: str, text: str, problem: Problem) -> dict[str, float]:
    parameter = with_value(problem, name, text)
    if any(stated.symbol == parameter.symbol and stated.formula for stated in problem.constants):
        raise ExgenError(
            f"'{parameter.symbol.key}' follows from its formula. Set the constants that it uses."
        )
    return {parameter.symbol.key: parameter.choices[0] * parameter.unit.factor}


def _joint(name: str, hints: JointLayout, problem: Problem) -> tuple[int, int] | tuple[int, int, str]:
    """A joint is named by its solids, as 1/0, or as `1/0 at B` if they share several."""
    pair, _, point = (part.strip() for part in name.partition(" at "))
    solids, point = read_pair(pair, Scope.of(problem)), plain_maths(point)
    if hints.housing not in (None, *solids):
        raise ExgenError(f"the housing must be one of the joint's solids, {solids[0]} or {solids[1]}.")
    for joint in problem.mechanism.joints:
        if {joint.solid, joint.base} == set(solids) and point in ("", joint.at):
            return (joint.solid, joint.base, point) if point else (joint.solid, joint.base)
    where = f" at {point}" if point else ""
    raise ExgenError(f"there is no joint between the solids {solids[0]} and {solids[1]}{where}.")


def _outlines(entry: LayoutEntry, source: Source, problem: Problem) -> tuple[Shape, ...]:
    solids = {str(number): number for number in problem.mechanism.solids}
    shapes = []
    for name, entries in entry.outlines.items():
        if name not in solids:
            cause = f"there is no solid {name}; the solids are {', '.join(solids)}."
            raise ExgenError(cause, source.place("layout", "outlines", name))
        for index, shape in enumerate(entries):
            with located(source.place("layout", "outlines", name, index)):
                shapes.append(read_shape(shape, solids[name], problem))
    return tuple(shapes)
