"""Messages give a state's values as a user would write them."""

from collections.abc import Iterable

from exgen.model.problem import Problem
from exgen.model.units import ANGLE, LENGTH, Unit, si_unit, unit
from exgen.numeric.placement.equations import Values
from exgen.numeric.placement.states import States

_READABLE = {LENGTH: "mm", ANGLE: "°"}


def quantity(value: float, its: Unit) -> str:
    return f"{value / its.factor + 0.0:.5g}{'' if its.text in ('', '°') else ' '}{its.text}"


def described(states: States, row: int) -> str:
    """List the constants and the givens of one state."""
    values = (
        f"{parameter.symbol.key} = {quantity(states.known[parameter.symbol.key][row], parameter.unit)}"
        for parameter in states.problem.parameters
    )
    return ", ".join(values) or "any values"


def described_pose(problem: Problem, positions: Values, names: Iterable[str], row: int) -> str:
    def shown(name: str) -> str:
        dimension = problem.dimensions[name]
        its = unit(_READABLE[dimension]) if dimension in _READABLE else si_unit(dimension)
        return f"{name} = {quantity(round(positions[name][row], 9), its)}"

    return ", ".join(map(shown, names))
