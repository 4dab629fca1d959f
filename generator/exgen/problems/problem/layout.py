"""The hints that a problem file gives for its diagram."""

from typing import Any

from exgen.errors import ExgenError
from exgen.model.problem import Problem
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.joints import read_pair
from exgen.problems.problem.layout_schema import JointLayout, LayoutEntry
from exgen.problems.problem.parameters import with_value
from exgen.problems.yaml.source import Source


def read_layout(entry: LayoutEntry, source: Source, problem: Problem) -> dict[str, Any]:
    """Only what the file states. The pose is in SI, and joints are keyed by their (solid, base)."""
    layout = entry.model_dump(exclude_none=True, exclude={"pose", "joints"})
    for name, text in entry.pose.items():
        with located(source.place("layout", "pose", name)):
            layout.setdefault("pose", {}).update(_posed(name, text, problem))
    for pair, hints in entry.joints.items():
        with located(source.place("layout", "joints", pair)):
            layout.setdefault("joints", {})[_joint(pair, hints, problem)] = hints.model_dump(
                exclude_none=True
            )
    return layout


def _posed(name: str, text: str, problem: Problem) -> dict[str, float]:
    parameter = with_value(problem, name, text)
    if any(stated.symbol == parameter.symbol and stated.formula for stated in problem.constants):
        raise ExgenError(
            f"'{parameter.symbol.key}' follows from its formula. Set the constants that it uses."
        )
    return {parameter.symbol.key: parameter.choices[0] * parameter.unit.factor}


def _joint(pair: str, hints: JointLayout, problem: Problem) -> tuple[int, int]:
    solids = read_pair(pair, Scope.of(problem))
    if hints.housing not in (None, *solids):
        raise ExgenError(f"the housing must be one of the joint's solids, {solids[0]} or {solids[1]}.")
    for joint in problem.mechanism.joints:
        if {joint.solid, joint.base} == set(solids):
            return joint.solid, joint.base
    raise ExgenError(f"there is no joint between the solids {solids[0]} and {solids[1]}.")
