"""An efficiency and a coefficient of friction are read alike."""

from exgen.errors import ExgenError
from exgen.model.expr import Expr, Sym, is_vector, walk
from exgen.model.problem import Problem
from exgen.model.units import NUMBER
from exgen.problems.formulas.dimensions import alike, described
from exgen.problems.formulas.expressions import dimension_of, read_position
from exgen.problems.formulas.names import Scope
from exgen.problems.spelling import quoted


def read_coefficient(text: str, problem: Problem) -> Expr:
    """Read a pure number that is made of the problem's constants."""
    tree = read_position(text, Scope.of(problem), vector=False)
    constants = {each.symbol for each in problem.constants}
    if any(is_vector(node) or (isinstance(node, Sym) and node not in constants) for node in walk(tree)):
        raise ExgenError(f"{quoted(text)} must be made of constants.")
    if not alike(its := dimension_of(tree, problem), NUMBER):
        raise ExgenError(f"{quoted(text)} should be a pure number, but it is {described(its)}.")
    return tree
