"""The dimension of any formula, even one of an engine's own kinds."""

import numpy as np

from exgen.model.expr import Expr, Sym
from exgen.model.law_sets import Powers
from exgen.model.units import Dimension
from exgen.numeric import States, solver_for
from exgen.problems import dimension_of


def powers_of(node: Expr, states: States) -> Powers:
    """Return the powers of length, mass and time in a formula."""
    try:
        return _powers(dimension_of(node, states.problem))
    except KeyError:  # No rule gives the dimension of that kind of formula.
        return _measured(node, states)


def _powers(dimension: Dimension) -> Powers:
    return float(dimension.length), float(dimension.mass), float(dimension.time)


def _measured(node: Expr, states: States) -> Powers:
    """Double every length, then every mass, then every time, and see by how much the value grows."""
    problem = states.problem
    keys = [key for key in states.values if Sym.from_key(key).name in problem.dimensions]
    state = {key: float(states.values[key][0]) for key in keys}
    powers = {key: _powers(problem.dimension_of(Sym.from_key(key))) for key in keys}
    doubled = [{key: state[key] * 2 ** powers[key][base] for key in keys} for base in range(3)]
    values = solver_for(problem).restore([state, *doubled]).evaluate(node)
    sizes = np.linalg.norm(values.reshape(len(values), -1), axis=1)
    growths = np.nan_to_num(np.log2(sizes[1:] / sizes[0]), posinf=0, neginf=0)
    length, mass, time = (np.round(2 * growths) / 2 + 0.0).tolist()
    return length, mass, time
