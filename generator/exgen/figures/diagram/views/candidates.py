"""The states among which a diagram's pose is chosen. They depend on the problem alone, not on a seed."""

import math

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model.problem import Problem
from exgen.model.units import ANGLE
from exgen.numeric import States, solver_for
from exgen.numeric.placement.equations import spread

_DRAWS = 64


def general_states(problem: Problem) -> States:
    """Gives valid draws, with the values that the layout hints impose."""
    solver = solver_for(problem)
    imposed = problem.layout.get("pose", {})
    values = solver.picked(spread(_DRAWS, len(problem.parameters)))
    for column, name in enumerate(problem.given_names(0)):
        if name in values and name in solver.system.periodic and not _shows_well(values[name]):
            values[name][::2] = np.radians(25 + 40 * spread(_DRAWS // 2, column + 1)[:, column])
    values |= {name: np.full(_DRAWS, value) for name, value in imposed.items()}
    states = solver.place(values or {"": np.zeros(2)})
    usable = states.assembled
    if not usable.any():
        cause = "in the pose that `layout` asks for" if imposed else "for any of the values tried"
        raise ExgenError(f"the mechanism cannot be assembled {cause}", problem.place("layout"))
    for wish in (states.engaged, states.holds(*(need.relation for need in problem.require))):
        usable = usable & wish if (usable & wish).any() else usable
    return with_legible_freedoms(states.take(usable), problem)


def _shows_well(angles: Array) -> bool:
    """Whether some of a given's values are neither thin nor obtuse."""
    return bool(np.any((np.abs(angles) > math.radians(24)) & (np.abs(angles) < math.radians(66))))


def still_closed(states: States, problem: Problem) -> Array:
    mechanism = problem.mechanism
    closed = states.holds(*(constraint.relation for constraint in mechanism.constraints), *mechanism.assembly)
    for link in mechanism.links:
        gap = states.point(link.end) - states.point(link.start) - states.evaluate(link.vector)
        closed = closed & (np.abs(gap).max(axis=1) < 1e-7 * states.length)
    return closed


def with_legible_freedoms(states: States, problem: Problem) -> States:
    """What no given fixes, as a wheel's angle or a walker's progress, takes a value that draws well."""
    for column, name in enumerate(problem.mechanism.variables):
        if name not in problem.given_names(0):
            shares = spread(len(states), column + 1)[:, column]
            turns = problem.dimensions[name] == ANGLE
            changed = states.posed(
                {name: np.radians(28 + 35 * shares) if turns else (0.25 + shares) * states.length}
            )
            states = changed if still_closed(changed, problem).all() else states
    return states


def with_standard_spins(states: States, problem: Problem) -> States:
    """The free angles that move no point take one value, whatever the copy."""
    points = problem.mechanism.points
    for name in problem.mechanism.variables:
        if name not in problem.given_names(0) and problem.dimensions[name] == ANGLE:
            changed = states.posed({name: np.full(len(states), math.radians(38))})
            unmoved = all(np.allclose(changed.point(point), states.point(point)) for point in points)
            states = changed if unmoved and still_closed(changed, problem).all() else states
    return states
