"""This module reads formulas against a problem, and checks their names, types and dimensions."""

from exgen.errors import ExgenError, Place
from exgen.model.actions import Force, Moment
from exgen.model.expr import (
    Acceleration,
    Expr,
    Extreme,
    Omega,
    Rate,
    Relation,
    Sym,
    Velocity,
    is_vector,
    walk,
)
from exgen.model.problem import Problem
from exgen.model.units import Dimension
from exgen.problems.formulas.dimensions import Known, check_types, common_dimension, dimension
from exgen.problems.formulas.grammar import read_formula
from exgen.problems.formulas.names import Scope, located
from exgen.problems.spelling import quoted

_BEYOND_POSITION = (Rate, Omega, Velocity, Acceleration, Extreme, Force, Moment)


def parse_expression(text: str | float, problem: Problem, place: Place | None = None) -> Expr:
    with located(place):
        expression = read_expression(text, Scope.of(problem))
        dimension(expression, problem.dimensions)
    return expression


def parse_relation(text: str, problem: Problem, place: Place | None = None) -> Relation:
    with located(place):
        relation = read_relation(text, Scope.of(problem))
        check_relation(relation, problem.dimensions)
    return relation


def dimension_of(expression: Expr, problem: Problem) -> Dimension:
    return dimension(expression, problem.dimensions)


def read_expression(text: str | float, scope: Scope) -> Expr:
    tree = scope.resolve(read_formula(str(text)))
    if isinstance(tree, Relation):
        raise ExgenError(f"{quoted(text)} should be an expression, with no '{tree.signs[0]}'.")
    check_types(tree)
    return tree


def read_relation(text: str, scope: Scope) -> Relation:
    tree = scope.resolve(read_formula(str(text)))
    if not isinstance(tree, Relation):
        raise ExgenError(f"{quoted(text)} compares nothing. Write it with =, <, <=, > or >=.")
    check_types(tree)
    if any(map(is_vector, tree.terms)) and set(tree.signs) - {"=", "≠"}:
        raise ExgenError("vectors have no order. Compare norm(…) or dot(…, x0).")
    return tree


def check_relation(relation: Relation, known: Known) -> None:
    common_dimension(relation.terms, known, "compared with")


def read_position(text: str, scope: Scope, vector: bool) -> Expr:
    """Read a scalar or a vector that depends on the position of the mechanism alone."""
    expression = read_expression(text, scope)
    _check_positional(expression, text)
    if is_vector(expression) and not vector:
        raise ExgenError(f"{quoted(text)} is a vector, and a scalar is needed here.")
    if vector and not is_vector(expression):
        raise ExgenError(f"{quoted(text)} is a scalar, and a vector is needed here, such as x1 or L*x1.")
    return expression


def read_condition(text: str, scope: Scope, equation: bool = False) -> Relation:
    """Read a scalar inequality, or an equation, in position."""
    relation = read_relation(text, scope)
    _check_positional(relation, text)
    if any(map(is_vector, relation.terms)):
        raise ExgenError(f"{quoted(text)} compares vectors. Project them with dot(…, x0), or use 'vectors'.")
    if equation and relation.signs != ("=",):
        raise ExgenError(
            f"{quoted(text)} should be an equation with one '='. Inequalities go under 'assembly'."
        )
    if not equation and set(relation.signs) & {"=", "≠"}:
        raise ExgenError(f"{quoted(text)} should be an inequality. Equations go under 'constraints'.")
    return relation


def _check_positional(tree: Expr | Relation, text: str) -> None:
    for node in walk(tree):
        if isinstance(node, _BEYOND_POSITION) or (isinstance(node, Sym) and node.order):
            raise ExgenError(f"{quoted(text)} must depend on positions only: no rate, velocity, max or min.")
