"""This module reads the `loads`, the `unknowns` and the `regime` of a problem file."""

from dataclasses import replace

from exgen.engines.statics.file.contacts import read_contacts
from exgen.engines.statics.file.formulas import read_coefficient
from exgen.engines.statics.file.schema import LoadEntry, LoadKeys
from exgen.engines.statics.model import Load, Loading
from exgen.errors import ExgenError
from exgen.model.actions import Force, Moment
from exgen.model.engine import Declared
from exgen.model.expr import Expr, Extreme, Sym, is_vector, symbols_in, walk
from exgen.model.mechanism import GROUND
from exgen.model.problem import Problem
from exgen.model.units import ENERGY, FORCE, Dimension, Unit, parse_unit, si_unit
from exgen.problems.formulas.dimensions import alike, described, is_zero
from exgen.problems.formulas.expressions import dimension_of, parse_expression
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.declarations import given_symbol
from exgen.problems.problem.prose import read_prose
from exgen.problems.spelling import plain_maths, quoted, suggestion
from exgen.problems.yaml.source import Source

_KEYS = ("loads", "unknowns", "regime", "contacts")


def _units(file: LoadKeys, source: Source) -> dict[Sym, Unit]:
    units = {}
    for key, text in file.unknowns.items():
        place = source.place("unknowns", key)
        unit = parse_unit(plain_maths(text))
        if unit is None:
            cause = f"unknown unit {quoted(text)}. Give each unknown its unit alone, as in {{Cm: N.m}}."
            raise ExgenError(cause, place)
        if not plain_maths(key).strip("'"):
            raise ExgenError("an unknown needs a name, as in {Cm: N.m}.", place)
        units[given_symbol(key)] = unit
    return units


def declared_by(file: LoadKeys, source: Source) -> Declared:
    """An unknown effort is a new symbol. An unknown second derivative is that of a variable."""
    variables = [plain_maths(name) for name in getattr(file, "variables", ())]
    efforts = {}
    for symbol, unit in _units(file, source).items():
        if symbol.order == 1 or (symbol.order == 0 and symbol.name in variables):
            cause = f"{symbol.key} comes from the givens. An unknown is an effort, or a second derivative."
            raise ExgenError(cause, source.place("unknowns"))
        if symbol.order == 0:
            efforts[symbol.name] = unit.dimension
    return Declared(constants=efforts, keys=("unknowns",))


def with_loading(problem: Problem, file: LoadKeys, source: Source) -> Problem:
    """The problem gains its `Loading`. Weights alone are one, unless the problem is to balance them."""
    stated = [key for key in _KEYS if getattr(file, key)]
    if not stated and (problem.mechanism.gravity is None or "balance" in source.data):
        return problem
    if not problem.mechanism.solids:
        raise ExgenError(
            f"'{stated[0]}' needs a mechanism: describe it under 'solids'.", problem.place(stated[0])
        )
    units = _units(file, source)
    problem = replace(problem, unknowns=tuple(units))
    loading = Loading(
        tuple(_load(entry, index, problem, source) for index, entry in enumerate(file.loads)),
        units,
        read_contacts(file.contacts, problem, source),
        dynamic=file.regime in ("dynamic", "dynamique"),
    )
    for key, (symbol, unit) in zip(file.unknowns, units.items(), strict=False):
        with located(source.place("unknowns", key)):
            if symbol.order:
                _check_acceleration(symbol, unit, problem, loading)
            else:
                _check_effort(symbol, problem, loading)
    if loading.dynamic and not problem.mechanism.masses:
        cause = "a dynamic regime needs 'masses'. List them, or remove this line."
        raise ExgenError(cause, source.place("regime"))
    return problem.extended(loading)


def _check_acceleration(symbol: Sym, unit: Unit, problem: Problem, loading: Loading) -> None:
    variables = problem.mechanism.variables
    if symbol.name not in variables:
        raise ExgenError(f"unknown variable {quoted(symbol.name)}.{suggestion(symbol.name, variables)}")
    if symbol.order > 2:
        raise ExgenError(f"{symbol.key} is out of reach: derivatives stop at the second.")
    if symbol.name in problem.given_names(2):
        raise ExgenError(f"{symbol.key} is both given and unknown. Keep only one.")
    if not loading.dynamic:
        raise ExgenError(f"equilibrium says nothing of {symbol.key}. Add 'regime: dynamic'.")
    expected = problem.dimension_of(symbol)
    if not alike(unit.dimension, expected):
        raise ExgenError(
            f"{symbol.key} is {described(expected)}: write its unit as {si_unit(expected).text}."
        )


def _check_effort(symbol: Sym, problem: Problem, loading: Loading) -> None:
    mechanism = problem.mechanism
    geometry = [link.vector for link in mechanism.links]
    geometry += [basis.angle for basis in mechanism.bases.values() if basis.angle]
    geometry += [term for each in mechanism.constraints for term in each.relation.terms]
    geometry += [each for joint in mechanism.joints for each in (joint.direction, joint.pitch) if each]
    if any(symbol in symbols_in(each) for each in geometry):
        raise ExgenError(f"{symbol.key} places the mechanism, so it cannot be unknown. Make it a constant.")
    formulas = [formula for load in loading.loads for formula in load.formulas]
    formulas += [mass.value for mass in mechanism.masses]
    if not any(symbol in symbols_in(each) for each in formulas):
        raise ExgenError(
            f"{symbol.key} is in no load, so nothing sets it. Use it under 'loads', or remove it."
        )


def _load(entry: LoadEntry, index: int, problem: Problem, source: Source) -> Load:
    scope, place = Scope.of(problem), source.place("loads", index)

    def vector(key: str, expected: Dimension) -> Expr | None:
        text = getattr(entry, key)
        with located(source.place("loads", index, key)):
            return None if text is None else _load_vector(text, expected, problem)

    with located(place):
        target = scope.solid(entry.to)
        origin = None if entry.source is None else scope.solid(entry.source)
        if target == GROUND:
            raise ExgenError(
                "a load on the ground moves nothing. Under 'to', name the moving solid that it acts on."
            )
        if target == origin:
            raise ExgenError("'from' and 'to' are the same solid, so the load does nothing.")
        if entry.force is None and entry.torque is None:
            raise ExgenError("a load needs a 'force' or a 'torque'.")
        if entry.force is not None and entry.at is None:
            raise ExgenError("a force needs 'at', the point at which it acts.")
        if entry.driven and entry.efficiency is None:
            raise ExgenError("'driven' says which way an 'efficiency' applies, and there is none.")
        efficiency = None if entry.efficiency is None else read_coefficient(entry.efficiency, problem)
        at = None if entry.at is None else scope.point(plain_maths(entry.at))
    unnamed = {"fr": "effort", "en": "load"} if entry.force else {"fr": "couple", "en": "torque"}
    name = read_prose(entry.name or unnamed, place)
    force, torque = vector("force", FORCE), vector("torque", ENERGY)
    return Load(name, target, origin, force, at, torque, efficiency, entry.driven, place)


def _load_vector(text: str, expected: Dimension, problem: Problem) -> Expr:
    vector = parse_expression(text, problem)
    if is_zero(vector):
        raise ExgenError("this load is zero. Remove it.")
    if not is_vector(vector):
        raise ExgenError(f"{quoted(text)} has no direction. Multiply it by a unit vector, as in F*x1.")
    if any(isinstance(node, Force | Moment | Extreme) for node in walk(vector)):
        raise ExgenError(
            "a load cannot depend on a joint's action or on a cycle. Friction goes under 'contacts'."
        )
    its = dimension_of(vector, problem)
    if not alike(its, expected):
        unit = "N" if expected == FORCE else "N.m"
        raise ExgenError(f"{quoted(text)} should be in {unit}, but it is {described(its)}.")
    return vector
