"""Working a problem with chosen questions, and reading its results with SymPy alone."""

from dataclasses import replace
from functools import cache

import sympy as sp

from exgen.engines import find_problem
from exgen.model import expr
from exgen.model.problem import QuestionRequest
from exgen.problems import with_values
from exgen.sampling import prepare


def asking(problem, *questions, settings=()):
    """The checked exercise of a problem (or its name) with these (kind, options) questions."""
    problem = with_values(find_problem(str(problem)), list(settings))
    requests = tuple(QuestionRequest(kind, options, problem.place()) for kind, options in questions)
    return prepare(replace(problem, questions=requests))


@cache
def worked(name):
    return prepare(find_problem(str(name)))


def boxed(question):
    return [
        step.fields["relation"] for step in question.steps if step.rule == "result" and step.fields["framed"]
    ]


def in_sympy(node):
    """Unit vectors become plain symbols, so that a vector is a linear form in them."""
    match node:
        case expr.Num(value):
            return sp.S(value)
        case expr.Measure(value, unit):
            return sp.S(value * unit.factor)
        case expr.Pi():
            return sp.pi
        case expr.ZeroVector():
            return sp.S.Zero
        case expr.Sym():
            return sp.Symbol(node.key)
        case expr.Axis(letter, basis):
            return sp.Symbol(letter + basis)
        case expr.Named(_, value):
            return in_sympy(value)
        case expr.Add(terms):
            return sp.Add(*map(in_sympy, terms))
        case expr.Mul(factors):
            return sp.Mul(*map(in_sympy, factors))
        case expr.Neg(of):
            return -in_sympy(of)
        case expr.Div(above, below):
            return in_sympy(above) / in_sympy(below)
        case expr.Pow(base, exponent):
            return in_sympy(base) ** in_sympy(exponent)
        case expr.Call(function, arguments):
            return getattr(sp, "Abs" if function == "abs" else function)(*map(in_sympy, arguments))
    raise AssertionError(f"not plain algebra: {node}")


def value_of(node, values):
    return float(in_sympy(node).subs({sp.Symbol(key): value for key, value in values.items()}))
