"""An answer's formula is worked here as a student would: with a few digits, or with a known mistake."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np

from exgen.common.arrays import Array
from exgen.model import expr as e
from exgen.model.exercise import Answer
from exgen.model.problem import Problem
from exgen.model.units import ANGLE, NUMBER
from exgen.numeric import States
from exgen.numeric.evaluation.jets import Jet
from exgen.numeric.evaluation.snapshot import FUNCTIONS

_CARRIED_DIGITS = 4
# Under a tight tolerance, a student carries this many digits more than the result needs.
_GUARD_DIGITS = 2
_TIGHTEST_TOLERANCE = 1e-9
_DEGREE = math.pi / 180
_TRIGONOMETRY = {"sin", "cos", "tan"}
_INVERSES = {"asin", "acos", "atan", "atan2"}
_SWAPPED = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}
_CALCULATOR_FUNCTIONS = _TRIGONOMETRY | _INVERSES | {"sqrt", "abs"}


def rounded(values: Array, digits: int) -> Array:
    """Round to some significant digits.

    >>> rounded(np.array([157.0796, 0.0]), 4).tolist()
    [157.1, 0.0]
    """
    with np.errstate(all="ignore"):
        scale = 10.0 ** (digits - 1 - np.floor(np.log10(np.abs(values))))
        return np.where(values == 0, 0.0, np.round(values * scale) / scale)


def expanded(answer: Answer, shortcut: Callable[[e.Expr], e.Expr | None] = lambda _: None) -> e.Expr | None:
    """Write the answer's formula in terms of the data alone, but for the parts that `shortcut` replaces."""
    known: dict[e.Expr, e.Expr] = {}

    def rule(node: e.Expr) -> e.Expr | None:
        return shortcut(node) or (known.get(node) if isinstance(node, e.Sym) else None)

    for symbol, formula in answer.recipe:
        known[symbol] = e.rewrite(formula, rule)
    return None if answer.formula is None else e.rewrite(answer.formula, rule)


@dataclass(frozen=True)
class HandCalculation:
    """This is one way of working an answer out.

    The calculator takes each angle for `angle_factor` times what it is. `misread` maps a datum to the
    factor by which it is wrongly taken, and `swapped` a function to the one used in its place.
    With `digits`, all is rounded but the `exact` data.
    """

    digits: int | None = None
    exact: frozenset[e.Sym] = frozenset()
    angle_factor: float = 1.0
    misread: Mapping[e.Sym, float] = field(default_factory=dict)
    swapped: Mapping[str, str] = field(default_factory=dict)

    @np.errstate(all="ignore")
    def result(self, answer: Answer, states: States) -> Array:
        written: dict[e.Sym, Array] = {}
        for symbol, formula in answer.recipe:
            written[symbol] = self._rounded(self._value(formula, written, states))
        return self._value(answer.formula or answer.of, written, states) + np.zeros(len(states))

    def _rounded(self, value: Array) -> Array:
        return value if self.digits is None else rounded(value, self.digits)

    def _value(self, node: e.Expr, written: dict[e.Sym, Array], states: States) -> Array:
        def each(*nodes: e.Expr) -> list[Array]:
            return [self._value(part, written, states) for part in nodes]

        match node:
            case e.Num(value):
                return np.array(value, dtype=float)
            case e.Sym():
                if node not in written:
                    datum = states.evaluate(node) * self.misread.get(node, 1)
                    written[node] = datum if node in self.exact else self._rounded(datum)
                return written[node]
            case e.Neg(inner):
                return -each(inner)[0]
            case e.Add(terms):
                return reduce(np.add, each(*terms))
            case e.Mul(factors):
                return self._rounded(reduce(np.multiply, each(*factors)))
            case e.Div(above, below):
                return self._rounded(np.divide(*each(above, below)))
            case e.Pow(base, exponent) if states.evaluate(base).ndim == 1:
                return self._rounded(each(base)[0] ** states.evaluate(exponent))
            case e.Call(function, arguments) if function in _CALCULATOR_FUNCTIONS:
                return self._rounded(self._apply(function, each(*arguments)))
            case e.Named(value=inner):
                return self._rounded(each(inner)[0])
        return states.evaluate(node)

    def _apply(self, function: str, arguments: list[Array]) -> Array:
        factor = self.angle_factor if function in _TRIGONOMETRY else 1
        jet = FUNCTIONS[self.swapped.get(function, function)](*(Jet([x * factor]) for x in arguments))
        return jet.terms[0] / (self.angle_factor if function in _INVERSES else 1)


def careful_calculation(answer: Answer, problem: Problem) -> HandCalculation:
    """A careful student carries four digits or more, and types the stated angles as they are."""
    needed = math.ceil(-math.log10(max(answer.tolerance, _TIGHTEST_TOLERANCE)))
    digits = max(_CARRIED_DIGITS, needed + _GUARD_DIGITS)
    angles = (p.symbol for p in problem.parameters if p.unit.dimension == ANGLE and p.formula is None)
    return HandCalculation(digits, frozenset(angles))


def unconverted_rates(answer: Answer, problem: Problem) -> dict[e.Sym, float]:
    """Find the rates in turns that the answer needs converted, each with the factor of not doing so."""
    in_turns = (p for p in problem.parameters if p.unit.text.startswith("tr/") and p.unit != answer.unit)
    return {parameter.symbol: 1 / parameter.unit.factor for parameter in in_turns}


def mistaken_calculations(
    answer: Answer, nodes: list[e.Expr], problem: Problem
) -> Iterator[tuple[str, HandCalculation]]:
    """Yield, by name, the known mistakes that a formula with these nodes gives room for."""
    functions = {node.function for node in nodes if isinstance(node, e.Call)}
    if functions & (_TRIGONOMETRY | _INVERSES):
        yield "angle_mode", HandCalculation(angle_factor=1 / _DEGREE)
        yield "angle_mode", HandCalculation(angle_factor=_DEGREE)
    rates = unconverted_rates(answer, problem)
    if misread := {symbol: factor for symbol, factor in rates.items() if symbol in nodes}:
        yield "rpm", HandCalculation(misread=misread)
    if functions & _SWAPPED.keys():
        yield "sine_cosine", HandCalculation(swapped=_SWAPPED)


def _without_names(formula: e.Expr) -> e.Expr:
    return e.rewrite(formula, lambda node: _without_names(node.value) if isinstance(node, e.Named) else None)


def misread_formulas(answer: Answer) -> Iterator[tuple[str, e.Expr]]:
    """Yield, by name, what each mistake that an engine knows makes of the answer's formula."""
    for misreading in answer.misreadings:
        if answer.of in misreading.changes:
            yield misreading.name, misreading.changes[answer.of]
        elif answer.formula is not None:
            changes = {_without_names(right): wrong for right, wrong in misreading.changes.items()}
            wrong = _changed(answer, changes)
            if wrong is not None and wrong != _changed(answer, {}):
                yield misreading.name, wrong


def _changed(answer: Answer, changes: Mapping[e.Expr, e.Expr]) -> e.Expr | None:
    """Write the formula in terms of the data, with some parts changed, whatever names they go by."""

    def changed(formula: e.Expr) -> e.Expr:
        return e.rewrite(_without_names(formula), changes.get)

    recipe = tuple((symbol, changed(formula)) for symbol, formula in answer.recipe)
    return expanded(replace(answer, formula=changed(answer.formula or answer.of), recipe=recipe))


def ratio_base(answer: Answer, nodes: list[e.Expr], problem: Problem) -> e.Expr | None:
    """Find what the answer is a plain ratio of, if anything: 1, or a transmission's given rate."""
    if not any(isinstance(node, e.Div) for node in nodes):
        return None
    if answer.unit.dimension == NUMBER:
        return e.Num(1)
    rates = [given for given in problem.given if given.symbol.order and given.symbol in nodes]
    if len(rates) != 1 or any(isinstance(node, e.Call) for node in nodes):
        return None
    return rates[0].symbol if rates[0].unit.dimension == answer.unit.dimension else None
