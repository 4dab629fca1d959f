"""This module reads a law in time. What the file does not state of it becomes a constant to find."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain, count

from pydantic import BaseModel

from exgen.engines.transmissions.file.schema import ProfileEntry, ProfileKeys
from exgen.engines.transmissions.file.shapes import LETTERS, ShapeRules, rules_of
from exgen.engines.transmissions.model import Deduction, Phase, Profile
from exgen.errors import ExgenError
from exgen.model.engine import Declared
from exgen.model.expr import Expr, Relation, Sym, rewrite, symbols_in
from exgen.model.problem import Parameter, Problem
from exgen.model.units import ANGLE, LENGTH, TIME, Dimension, si_unit
from exgen.problems.formulas.grammar import read_formula
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.declarations import check_symbol
from exgen.problems.problem.parameters import fitted, read_parameter
from exgen.problems.problem.schema import ProblemFile
from exgen.problems.spelling import plain_maths, quoted, suggestion, symbol_name
from exgen.problems.yaml.source import Source

_KEYS = {letter: key for key, letter in LETTERS.items()}
_TIME_NAMES = {"ta": ("t_a",), "tc": ("t_c",), "td": ("t_d",), "T": ("T", "t_f")}
# These are the usual names, the best first, for a length and for an angle.
_USUAL_NAMES = {
    LENGTH: {"d": ("D", "d"), "v": ("V_max",), "u": ("V_0",), "a": ("a", "gamma"), "b": ("a_d",)},
    ANGLE: {"d": ("Theta",), "v": ("omega_max",), "u": ("omega_0",), "a": ("gamma", "a"), "b": ("gamma_d",)},
}
_DERIVATIVE_ORDERS = {"d": 0, "v": 1, "u": 1, "a": 2, "b": 2}


def _mentioned(entry: ProfileEntry) -> dict[str, object]:
    return {letter: getattr(entry, key) for key, letter in LETTERS.items() if getattr(entry, key) is not None}


def _name_in(written: object) -> str | None:
    """Return the name that a key holds, if it holds nothing else."""
    is_name = isinstance(written, str) and re.fullmatch(r"[A-Za-z]\w*", plain_maths(written))
    return plain_maths(str(written)) if is_name else None


def declared_by(file: BaseModel) -> Declared:
    """The durations that a profile names may be used under `require`."""
    if not isinstance(file, ProfileKeys) or not isinstance(file, ProblemFile) or file.profile is None:
        return Declared()
    known = set(map(symbol_name, file.constants))
    names = (
        _name_in(written) for letter, written in _mentioned(file.profile).items() if letter in _TIME_NAMES
    )
    return Declared({name: TIME for name in names if name and name not in known}, keys=("profile",))


def with_profile(problem: Problem, file: BaseModel, source: Source) -> Problem:
    """The problem gains the profile, its constants, and the speed and acceleration of its first phase."""
    if not isinstance(file, ProfileKeys) or (entry := file.profile) is None:
        return problem
    with located(source.place("profile", "of")):
        variable = _variable(entry.of, problem)
    rules = rules_of(entry.shape, set(_mentioned(entry)))
    for letter in _mentioned(entry):
        if letter not in rules.letters:
            takes = ", ".join(_KEYS[each] for each in rules.letters)
            cause = f"the shape {entry.shape} has no '{_KEYS[letter]}'. Its keys are: {takes}."
            raise ExgenError(cause, source.place("profile", _KEYS[letter]))
    symbols, problem = _with_data(problem, entry, rules, source)
    stated = {constant.symbol for constant in problem.constants}
    with located(source.place("profile")):
        deductions = _deductions(rules, symbols, [each for each in rules.letters if symbols[each] in stated])
    phases = tuple(Phase(name, *(_formula(text, symbols) for text in texts)) for name, *texts in rules.phases)
    quantities = {_KEYS[letter]: symbol for letter, symbol in symbols.items()}

    def to_find(symbol: Sym, formula: Expr) -> Parameter:
        unit = si_unit(problem.dimension_of(symbol))
        return Parameter(symbol, unit, formula=formula, place=source.place("profile"), to_find=True)

    rates = to_find(Sym(variable, 1), phases[0].top_speed), to_find(Sym(variable, 2), phases[0].acceleration)
    return replace(
        problem,
        constants=(*problem.constants, *(to_find(each.target, each.formula) for each in deductions)),
        given=(*problem.given, *rates),
    ).extended(Profile(variable, entry.shape, phases, quantities, deductions))


def _variable(text: str, problem: Problem) -> str:
    name, variables = plain_maths(text).rstrip("'"), problem.mechanism.variables
    if name not in variables:
        raise ExgenError(f"unknown variable {quoted(name)}.{suggestion(name, variables)}")
    if problem.dimensions[name] not in _USUAL_NAMES:
        raise ExgenError(f"a profile is for a length or an angle, and {name} is neither.")
    for order in (1, 2):
        if name in problem.given_names(order):
            raise ExgenError(f"the profile sets {Sym(name, order).key}. Remove it from 'given'.")
    return name


def _with_data(
    problem: Problem, entry: ProfileEntry, rules: ShapeRules, source: Source
) -> tuple[dict[str, Sym], Problem]:
    """Give each letter its symbol. A datum that is written in the profile becomes a constant."""
    travel = problem.dimensions[plain_maths(entry.of).rstrip("'")]
    mentioned, scope = _mentioned(entry), Scope.of(problem)
    constants, dimensions = list(problem.constants), dict(problem.dimensions)
    taken = {*dimensions, *problem.mechanism.points, *filter(None, map(_name_in, mentioned.values()))}
    symbols: dict[str, Sym] = {}
    for letter in rules.letters:
        written, place = mentioned.get(letter), source.place("profile", _KEYS[letter])
        expected: Dimension = TIME if letter in _TIME_NAMES else travel / TIME ** _DERIVATIVE_ORDERS[letter]
        usual = (_TIME_NAMES | _USUAL_NAMES[travel])[letter]
        candidates = chain(usual, (f"{usual[0]}_{index}" for index in count(2)))
        symbol = Sym(_name_in(written) or next(name for name in candidates if name not in taken))
        constant = next((each for each in constants if each.symbol == symbol), None)
        if constant is not None:
            fitted(replace(constant, place=place), expected)
        elif written is not None and _name_in(written) is None:
            constants.append(fitted(read_parameter(symbol, written, place, scope, constants), expected))
        elif symbol in symbols.values() or dimensions.get(symbol.name, TIME) != TIME:
            cause = f"'{symbol.name}' already names something else. Write a constant, a value or a new name."
            raise ExgenError(cause, place)
        else:
            with located(place):
                check_symbol(symbol.name, scope)
        symbols[letter] = symbol
        dimensions.setdefault(symbol.name, expected)
    return symbols, replace(problem, constants=tuple(constants), dimensions=dimensions)


def _formula(text: str, symbols: Mapping[str, Sym]) -> Expr:
    formula = read_formula(text)
    assert isinstance(formula, Expr)
    return rewrite(formula, lambda part: symbols[part.name] if isinstance(part, Sym) else None)


def _deductions(rules: ShapeRules, symbols: Mapping[str, Sym], data: list[str]) -> tuple[Deduction, ...]:
    """Find the unknowns one by one, each from the first equation in which it is the only one."""
    stated = ", ".join(_KEYS[letter] for letter in data) or "none"
    if len(data) != rules.data:
        raise ExgenError(
            f"this profile is fixed by {rules.data} data among {', '.join(_KEYS[k] for k in rules.letters)}, "
            f"but it has {len(data)} ({stated}). A name that is not under 'constants' is one to find."
        )
    known, deductions = set(data), list[Deduction]()
    while len(known) < len(rules.letters):
        letter, deduction = next(_possible_deductions(rules, symbols, known), ("", None))
        if deduction is None:
            raise ExgenError(
                f"these data do not give the rest of the profile: {stated}. Replace one of them."
            )
        known.add(letter)
        deductions.append(deduction)
    return tuple(deductions)


def _possible_deductions(
    rules: ShapeRules, symbols: Mapping[str, Sym], known: set[str]
) -> Iterator[tuple[str, Deduction]]:
    for equation in rules.equations:
        unknown = [each.name for each in symbols_in(read_formula(equation.text)) if each.name not in known]
        if len(unknown) == 1 and (letter := unknown[0]) in equation.solved:
            sides = tuple(_formula(side, symbols) for side in equation.text.split("="))
            formula = _formula(equation.solved[letter], symbols)
            yield letter, Deduction(symbols[letter], equation.reason, Relation(sides, ("=",)), formula)


def with_teeth_to_find(problem: Problem) -> Problem:
    """The statement does not give the formula of a constant that a `tooth_condition` asks for."""
    asking = (each for each in problem.questions or () if each.kind == "tooth_condition")
    asked = {symbol_name(str(each.options["of"])) for each in asking if "of" in each.options}
    constants = [
        replace(each, to_find=True) if each.formula and each.symbol.name in asked else each
        for each in problem.constants
    ]
    return replace(problem, constants=tuple(constants))
