"""An answer's formula as a student would work it: with a few digits, or with a known mistake."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from exgen.model import expr as e
from exgen.model.exercise import Answer
from exgen.model.problem import Problem
from exgen.model.units import ANGLE, NUMBER
from exgen.numeric import States
from exgen.numeric.evaluation.jets import Array, Jet
from exgen.numeric.evaluation.snapshot import FUNCTIONS

_CARRIED_DIGITS = 4
_DEGREE = math.pi / 180
_TRIGONOMETRY = {"sin", "cos", "tan"}
_INVERSES = {"asin", "acos", "atan", "atan2"}
_SWAPPED = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}
_KEYS = _TRIGONOMETRY | _INVERSES | {"sqrt", "abs"}


def rounded(values: Array, digits: int) -> Array:
    with np.errstate(all="ignore"):
        scale = 10.0 ** (digits - 1 - np.floor(np.log10(np.abs(values))))
        return np.where(values == 0, 0.0, np.round(values * scale) / scale)


def expanded(answer: Answer, shortcut: Callable[[e.Expr], e.Expr | None] = lambda _: None) -> e.Expr | None:
    """The formula in terms of the data alone, but for the parts that `shortcut` replaces."""
    known: dict[e.Expr, e.Expr] = {}

    def rule(node: e.Expr) -> e.Expr | None:
        return shortcut(node) or (known.get(node) if isinstance(node, e.Sym) else None)

    for symbol, formula in answer.recipe:
        known[symbol] = e.rewrite(formula, rule)
    return None if answer.formula is None else e.rewrite(answer.formula, rule)


@dataclass(frozen=True)
class Student:
    """One way of working. The calculator takes each angle for `angle_factor` times what it is.

    `misread` maps a datum to the factor by which it is wrongly taken, and `pressed` a function to
    the one used in its place. With `digits`, all is rounded but the `exact` data.
    """

    digits: int | None = None
    exact: frozenset[e.Sym] = frozenset()
    angle_factor: float = 1.0
    misread: Mapping[e.Sym, float] = field(default_factory=dict)
    pressed: Mapping[str, str] = field(default_factory=dict)

    @np.errstate(all="ignore")
    def result(self, answer: Answer, states: States) -> Array:
        noted: dict[e.Sym, Array] = {}
        for symbol, formula in answer.recipe:
            noted[symbol] = self._noted(self._value(formula, noted, states))
        return self._value(answer.formula or answer.of, noted, states) + np.zeros(len(states))

    def _noted(self, value: Array) -> Array:
        return value if self.digits is None else rounded(value, self.digits)

    def _value(self, node: e.Expr, noted: dict[e.Sym, Array], states: States) -> Array:
        def each(*nodes: e.Expr) -> list[Array]:
            return [self._value(part, noted, states) for part in nodes]

        match node:
            case e.Num(value):
                return np.float64(value)
            case e.Sym():
                if node not in noted:
                    datum = states.evaluate(node) * self.misread.get(node, 1)
                    noted[node] = datum if node in self.exact else self._noted(datum)
                return noted[node]
            case e.Neg(inner):
                return -each(inner)[0]
            case e.Add(terms):
                return sum(each(*terms))
            case e.Mul(factors):
                return self._noted(reduce(np.multiply, each(*factors)))
            case e.Div(above, below):
                return self._noted(np.divide(*each(above, below)))
            case e.Pow(base, exponent) if states.evaluate(base).ndim == 1:
                return self._noted(each(base)[0] ** states.evaluate(exponent))
            case e.Call(function, arguments) if function in _KEYS:
                return self._noted(self._press(function, each(*arguments)))
            case e.Named(value=inner):
                return self._noted(each(inner)[0])
        return states.evaluate(node)

    def _press(self, function: str, arguments: list[Array]) -> Array:
        factor = self.angle_factor if function in _TRIGONOMETRY else 1
        jet = FUNCTIONS[self.pressed.get(function, function)](*(Jet([x * factor]) for x in arguments))
        return jet.terms[0] / (self.angle_factor if function in _INVERSES else 1)


def careful(answer: Answer, problem: Problem) -> Student:
    """Carries four digits, or more under a tight tolerance, and types the stated angles as they are."""
    digits = max(_CARRIED_DIGITS, math.ceil(-math.log10(max(answer.tolerance, 1e-9))) + 2)
    angles = (p.symbol for p in problem.parameters if p.unit.dimension == ANGLE and p.formula is None)
    return Student(digits, frozenset(angles))


def unconverted(answer: Answer, problem: Problem) -> dict[e.Sym, float]:
    """The rates in turns that the answer needs converted, each with the factor of not doing so."""
    in_turns = (p for p in problem.parameters if p.unit.text.startswith("tr/") and p.unit != answer.unit)
    return {parameter.symbol: 1 / parameter.unit.factor for parameter in in_turns}


def careless(answer: Answer, nodes: list[e.Expr], problem: Problem) -> Iterator[tuple[str, Student]]:
    """Those who make a known mistake that a formula with these nodes gives room for."""
    functions = {node.function for node in nodes if isinstance(node, e.Call)}
    if functions & (_TRIGONOMETRY | _INVERSES):
        yield "angle_mode", Student(angle_factor=1 / _DEGREE)
        yield "angle_mode", Student(angle_factor=_DEGREE)
    if misread := {
        symbol: factor for symbol, factor in unconverted(answer, problem).items() if symbol in nodes
    }:
        yield "rpm", Student(misread=misread)
    if functions & _SWAPPED.keys():
        yield "sine_cosine", Student(pressed=_SWAPPED)


def ratio_base(answer: Answer, nodes: list[e.Expr], problem: Problem) -> e.Expr | None:
    """What the answer is a plain ratio of, if anything: the number 1, or a transmission's given rate."""
    if not any(isinstance(node, e.Div) for node in nodes):
        return None
    if answer.unit.dimension == NUMBER:
        return e.Num(1)
    rates = [given for given in problem.given if given.symbol.order and given.symbol in nodes]
    if len(rates) != 1 or any(isinstance(node, e.Call) for node in nodes):
        return None
    return rates[0].symbol if rates[0].unit.dimension == answer.unit.dimension else None
