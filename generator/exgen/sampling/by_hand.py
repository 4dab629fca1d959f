"""An answer's formula as a student would work it: with a few digits, or with a known mistake."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from exgen.model import expr as e
from exgen.model.exercise import Answer
from exgen.model.problem import Problem
from exgen.model.units import ANGLE, NUMBER
from exgen.verify.evaluate import Snapshot, jet_of
from exgen.verify.jets import Array, Jet, constant

_CARRIED_DIGITS = 4
_DEGREE = math.pi / 180
_TRIGONOMETRY = ("sin", "cos", "tan")
_INVERSES = ("asin", "acos", "atan", "atan2")
_SWAPPED = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}


@dataclass(frozen=True)
class Rounded(e.Expr):
    of: e.Expr
    digits: int


def rounded(values: Array, digits: int) -> Array:
    with np.errstate(all="ignore"):
        scale = 10.0 ** (digits - 1 - np.floor(np.log10(np.abs(values))))
        return np.where(values == 0, 0.0, np.round(values * scale) / scale)


@jet_of.register
def _rounded(node: Rounded, at: Snapshot) -> Jet:
    jet = at.jet(node.of)
    return constant(rounded(jet.terms[0], node.digits), jet.rank)


def expanded(answer: Answer, shortcut: Callable[[e.Expr], e.Expr | None] = lambda _: None) -> e.Expr | None:
    """The formula in terms of the data alone, but for the parts that `shortcut` replaces."""
    known: dict[e.Expr, e.Expr] = {}

    def rule(node: e.Expr) -> e.Expr | None:
        return shortcut(node) or (known.get(node) if isinstance(node, e.Sym) else None)

    for symbol, formula in answer.recipe:
        known[symbol] = e.rewrite(formula, rule)
    return None if answer.formula is None else e.rewrite(answer.formula, rule)


def _bottom_up(node: e.Expr, rule: Callable[[e.Expr], e.Expr]) -> e.Expr:
    return rule(e.rewrite(node, lambda part: None if part is node else _bottom_up(part, rule)))


def with_few_digits(formula: e.Expr, tolerance: float, problem: Problem) -> e.Expr:
    """Each result rounded to four digits, or more under a tight tolerance. Stated angles stay exact."""
    digits = max(_CARRIED_DIGITS, math.ceil(-math.log10(max(tolerance, 1e-9))) + 2)
    exact = {parameter.symbol for parameter in problem.parameters if parameter.unit.dimension == ANGLE}

    def rule(node: e.Expr) -> e.Expr:
        is_exact = isinstance(node, e.Num | e.Pi | e.Measure | e.Neg | e.Add) or node in exact
        return node if is_exact else Rounded(node, digits)

    return _bottom_up(formula, rule)


def _scaled(node: e.Expr, factor: float) -> e.Expr:
    return e.Mul((e.Num(factor), node))


def _in_wrong_mode(formula: e.Expr, factor: float) -> e.Expr:
    """The calculator takes each angle for `factor` times what it is."""

    def rule(node: e.Expr) -> e.Expr:
        if isinstance(node, e.Call) and node.function in _TRIGONOMETRY:
            return e.call(node.function, _scaled(node.arguments[0], factor))
        return _scaled(node, 1 / factor) if isinstance(node, e.Call) and node.function in _INVERSES else node

    return _bottom_up(formula, rule)


def _swapped(node: e.Expr) -> e.Expr:
    if isinstance(node, e.Call) and node.function in _SWAPPED:
        return replace(node, function=_SWAPPED[node.function])
    return node


def _upside_down(answer: Answer, formula: e.Expr, problem: Problem) -> e.Expr:
    """A ratio inverted, alone or as the factor of a given rate."""
    nodes = list(e.walk(formula))
    if not any(isinstance(node, e.Div) for node in nodes):
        return formula
    if answer.unit.dimension == NUMBER:
        return e.Div(e.Num(1), formula)
    rates = [given for given in problem.given if given.symbol.order and given.symbol in nodes]
    if len(rates) != 1 or rates[0].unit.dimension != answer.unit.dimension:
        return formula
    if any(isinstance(node, e.Call) for node in nodes):
        return formula
    return e.Div(e.Pow(rates[0].symbol, e.Num(2)), formula)


def mistaken(answer: Answer, formula: e.Expr, problem: Problem) -> Iterator[tuple[str, e.Expr]]:
    """The formulas that known mistakes turn this one into."""
    unconverted = {
        parameter.symbol: _scaled(parameter.symbol, 1 / parameter.unit.factor)
        for parameter in problem.parameters
        if parameter.unit.text.startswith("tr/") and parameter.unit != answer.unit
    }
    variants = (
        ("angle_mode", _in_wrong_mode(formula, 1 / _DEGREE)),
        ("angle_mode", _in_wrong_mode(formula, _DEGREE)),
        ("rpm", e.rewrite(formula, lambda node: unconverted.get(node) if isinstance(node, e.Sym) else None)),
        ("sine_cosine", _bottom_up(formula, _swapped)),
        ("inverse", _upside_down(answer, formula, problem)),
    )
    return ((name, variant) for name, variant in variants if variant != formula)
