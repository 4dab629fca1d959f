"""A condition on whole numbers, `mod(Z1 + Z3, 3) = 0`, is held as an inequality that the solver can test."""

from exgen.errors import ExgenError
from exgen.model.expr import ZERO, Call, Div, Expr, Mul, Num, Pi, Relation, call
from exgen.problems.formulas.dimensions import check_types
from exgen.problems.formulas.grammar import read_formula
from exgen.problems.formulas.names import Scope

_ROUNDING = Num(1e-6)


def divides(divisor: Expr, number: Expr, holds: bool = True) -> Relation:
    """n divides Z just when sin(π Z / n) is zero."""
    sine = call("abs", call("sin", Div(Mul((Pi(), number)), divisor)))
    return Relation((sine, _ROUNDING), ("<" if holds else ">",))


def read_divisibility(text: str, scope: Scope) -> Relation | None:
    """Read `mod(a, n) = 0` or `mod(a, n) != 0`. Return None for any other condition."""
    tree = read_formula(text)
    if not isinstance(tree, Relation) or not isinstance(tree.left, Call) or tree.left.function != "mod":
        return None
    if len(tree.left.arguments) != 2 or tree.right != ZERO or tree.signs not in (("=",), ("≠",)):
        raise ExgenError("write a condition on whole numbers as mod(Z1 + Z3, 3) = 0, or with != 0.")
    number, divisor = scope.resolve(tree.left.arguments)
    relation = divides(divisor, number, holds=tree.signs == ("=",))
    check_types(relation)
    return relation
