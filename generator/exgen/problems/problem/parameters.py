"""This module reads the constants and the givens of a problem file."""

import re
from dataclasses import replace

from exgen.errors import ExgenError, Place
from exgen.model import expr as ex
from exgen.model.mechanism import Mechanism
from exgen.model.problem import Parameter, Problem
from exgen.model.units import ANGLE, LENGTH, NUMBER, Dimension, Unit, si_unit, unit
from exgen.problems.formulas.dimensions import alike, described, dimension, is_zero, unsigned_terms
from exgen.problems.formulas.expressions import read_expression
from exgen.problems.formulas.names import Scope, located
from exgen.problems.formulas.quantities import read_choices
from exgen.problems.problem.declarations import given_symbol
from exgen.problems.problem.schema import ProblemFile
from exgen.problems.spelling import quoted, suggestion, symbol_name
from exgen.problems.yaml.source import Source

_USUAL = {LENGTH: "mm", ANGLE: "°"}
_ARITHMETIC = (ex.Num, ex.Pi, ex.Measure, ex.Sym, ex.Add, ex.Neg, ex.Mul, ex.Div, ex.Pow, ex.Call)


def read_constants(file: ProblemFile, source: Source, scope: Scope, mechanism: Mechanism) -> list[Parameter]:
    angles = [
        term for basis in mechanism.bases.values() if basis.angle for term in unsigned_terms(basis.angle)
    ]
    pitches = [joint.pitch for joint in mechanism.joints]
    constants: list[Parameter] = []
    for key, written in file.constants.items():
        symbol = ex.Sym(symbol_name(key))
        constant = read_parameter(symbol, written, source.place("constants", key), scope, constants)
        if symbol in angles and constant.formula and constant.unit.dimension == NUMBER:
            constant = replace(constant, unit=unit("°"))
        if symbol in pitches and constant.unit.text.endswith("m/tr"):
            # A pitch is the advance in one turn: the turn is in its definition, not in its value.
            constant = replace(constant, unit=unit(constant.unit.text.removesuffix("/tr")))
        constants.append(constant)
    return constants


def read_given(
    file: ProblemFile, source: Source, scope: Scope, constants: list[Parameter]
) -> list[Parameter]:
    parameters = list(constants)
    for key, written in file.given.items():
        parameters.append(
            read_parameter(given_symbol(key), written, source.place("given", key), scope, parameters)
        )
    return parameters[len(constants) :]


def read_parameter(
    symbol: ex.Sym, written: object, place: Place, scope: Scope, earlier: list[Parameter]
) -> Parameter:
    """Read a value, a range, a list, or a formula of the `earlier` parameters."""
    with located(place):
        if isinstance(written, bool) or not isinstance(written, str | int | float | list):
            raise ExgenError(
                f"{symbol.key} needs a value (80 mm), a range (15..40 step 1 mm), a list ([4 mm, 5 mm]) "
                "or an expression of constants."
            )
        if choices := read_choices(written):
            return Parameter(symbol, choices.unit, choices.values, place=place)
        formula = _formula(str(written), scope, earlier)
        known = {other.symbol.name: other.unit.dimension for other in earlier if not other.symbol.order}
        rates: dict[ex.Expr, ex.Expr] = {
            other.symbol: ex.Measure(1, other.unit) for other in earlier if other.symbol.order
        }
        its = dimension(ex.rewrite(formula, rates.get), known)
        return Parameter(symbol, _unit_like(its, formula, earlier), formula=formula, place=place)


def _formula(text: str, scope: Scope, earlier: list[Parameter]) -> ex.Expr:
    formula = read_expression(text, scope)
    known = [other.symbol for other in earlier]
    for node in ex.walk(formula):
        if not isinstance(node, _ARITHMETIC) or (isinstance(node, ex.Sym) and node not in known):
            culprit = node.key if isinstance(node, ex.Sym) else text
            raise ExgenError(
                f"{quoted(culprit)} is not known at this point: "
                "a formula may only use the values stated above it."
            )
    return formula


def _unit_like(its: Dimension, formula: ex.Expr, earlier: list[Parameter]) -> Unit:
    """Return the unit in which the author would read the value of a formula."""
    units: dict[ex.Expr, Unit] = {other.symbol: other.unit for other in earlier}
    used = (node.unit if isinstance(node, ex.Measure) else units.get(node) for node in ex.walk(formula))
    fitting = (found for found in used if found and found.dimension == its and found.text != "%")
    return next(fitting, unit(_USUAL[its]) if its in _USUAL else si_unit(its))


def fitted(parameter: Parameter, expected: Dimension) -> Parameter:
    """Hold a parameter to the dimension of its symbol. A zero or a formula may lack the angle."""
    its = parameter.unit.dimension
    if its == expected:
        return parameter
    formula = parameter.formula
    zero = its == NUMBER and (is_zero(formula) if formula else parameter.choices == (0.0,))
    if zero or (formula and alike(its, expected)):
        return replace(parameter, unit=_unit_like(expected, ex.ZERO, []))
    example = _unit_like(expected, ex.ZERO, []).text.replace("°", "deg or rad")
    found = (
        f"{parameter.unit.text} is the unit of {described(its)}" if its != NUMBER else "its value has no unit"
    )
    advice = f"Give it in {example}, for instance." if example else "Give it with no unit."
    raise ExgenError(
        f"{parameter.symbol.key} is {described(expected)}, but {found}. {advice}", parameter.place
    )


def with_values(problem: Problem, settings: list[str] | tuple[str, ...]) -> Problem:
    """Return the problem with one choice for each `NAME=VALUE UNIT`. Its `require` no longer applies."""
    if not settings:
        return problem
    chosen: dict[ex.Sym, Parameter] = {}
    for setting in settings:
        with located(Place(f"--set {quoted(setting)}")):
            name, equals, value = setting.partition("=")
            if not equals:
                raise ExgenError('write NAME=VALUE UNIT, as in "e=20 mm".')
            parameter = with_value(problem, name, value)
            if chosen.setdefault(parameter.symbol, parameter) != parameter:
                raise ExgenError(f"{parameter.symbol.key} is set twice. Keep only one.")
    return replace(
        problem,
        constants=tuple(chosen.get(constant.symbol, constant) for constant in problem.constants),
        given=tuple(chosen.get(given.symbol, given) for given in problem.given),
        require=(),
    )


def with_value(problem: Problem, name: str, value: str) -> Parameter:
    """Return one of the problem's constants or givens, held to a single value."""
    parameters = {parameter.symbol.key: parameter for parameter in problem.parameters}
    key = symbol_name(name) if symbol_name(name) in parameters else given_symbol(name).key
    if key not in parameters:
        hint = suggestion("" if key.rstrip("'") in problem.dimensions else key, parameters)
        raise ExgenError(f"{quoted(key)} is neither a constant nor a given of this problem.{hint}")
    stated = parameters[key]
    if any(joint.pitch == stated.symbol for joint in problem.mechanism.joints):
        value = re.sub(r"(?<=m)\s*/\s*tr\s*$", "", value)
    choices = read_choices(value)
    if choices is None or len(choices.values) != 1:
        example = f"{stated.choices[0] if stated.choices else 1:g} {stated.unit.text}".strip()
        raise ExgenError(f"{quoted(value)} should be one number and its unit, as in {example}.")
    held = fitted(Parameter(stated.symbol, choices.unit, choices.values), stated.unit.dimension)
    scale = stated.unit.factor / held.unit.factor
    written = tuple(float(f"{choice * scale:.14g}") for choice in stated.written or stated.choices)
    return replace(held, place=stated.place, written=written)
