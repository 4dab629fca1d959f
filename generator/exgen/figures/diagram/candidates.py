"""The states among which a diagram's pose is chosen. They depend on the problem alone, not on a seed."""

import math

import numpy as np

from exgen.errors import ExgenError
from exgen.figures.diagram.pose import axes_in
from exgen.model.expr import Axis, Sym, symbols_in
from exgen.model.problem import Problem
from exgen.verify import States, solver_for
from exgen.verify.equations import spread

_DRAWS = 64


def general_states(problem: Problem) -> States:
    """Valid draws, with the values that the layout hints impose."""
    solver = solver_for(problem)
    imposed = problem.layout.get("pose", {})
    values = solver.picked(spread(_DRAWS, len(problem.parameters)))
    values |= {name: np.full(_DRAWS, value) for name, value in imposed.items()}
    states = solver.place(values or {"": np.zeros(2)})
    usable = states.assembled
    if not usable.any():
        cause = "in the pose that `layout` asks for" if imposed else "for any of the values tried"
        raise ExgenError(f"the mechanism cannot be assembled {cause}", problem.place("layout"))
    for wish in (states.engaged, states.holds(*(need.relation for need in problem.require))):
        usable = usable & wish if (usable & wish).any() else usable
    return with_plain_spins(states.take(usable), problem)


def idle_angles(problem: Problem) -> list[str]:
    """The angles that move no point and that nothing fixes, as those of wheels."""
    mechanism = problem.mechanism
    nodes = [link.vector for link in mechanism.links] + [joint.direction for joint in mechanism.joints]
    nodes += [term for constraint in mechanism.constraints for term in constraint.relation.terms]
    busy = {symbol.name for node in nodes if node is not None for symbol in symbols_in(node)}
    for axis in (axis for node in nodes for axis in axes_in(node)):
        name = mechanism.eldest(Axis(axis.letter, axis.basis)).basis
        while (basis := mechanism.bases.get(name)) is not None:
            busy |= {symbol.name for symbol in symbols_in(basis.angle)} if basis.angle else set()
            name = basis.parent
    angles = [basis.angle.name for basis in mechanism.bases.values() if isinstance(basis.angle, Sym)]
    fixed = busy | set(problem.given_names(0))
    return [name for name in angles if name in mechanism.variables and name not in fixed]


def with_plain_spins(states: States, problem: Problem) -> States:
    plain = {name: np.full(len(states), math.radians(38)) for name in idle_angles(problem)}
    return states.posed(plain) if plain else states
