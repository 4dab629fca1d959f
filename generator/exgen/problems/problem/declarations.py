"""This module reads the names that a file declares: solids, points, bases, constants and variables."""

import re

from exgen.errors import ExgenError
from exgen.model.engine import Declared
from exgen.model.expr import Sym
from exgen.model.mechanism import GROUND, GROUND_BASIS, Solid
from exgen.notation.names import PRIME
from exgen.problems import limits
from exgen.problems.formulas.names import BASIS, POINT, Scope, located, split_points
from exgen.problems.problem.prose import read_prose
from exgen.problems.problem.schema import ProblemFile
from exgen.problems.spelling import plain_maths, quoted, suggestion, symbol_name
from exgen.problems.yaml.source import Key, Source

_GROUND_NAME = {"fr": "bâti", "en": "frame"}
_SOLID_NAME = {"fr": "solide", "en": "solid"}
_POINT_RULE = "A point is a capital letter and optional digits: A, O1."


def read_solids(file: ProblemFile, source: Source, optional: bool) -> dict[int, Solid]:
    solids = {}
    for key, entry in file.solids.items():
        place = source.place("solids", key)
        if not re.fullmatch("0|[1-9][0-9]{0,2}", key):
            raise ExgenError(f"{quoted(key)} cannot number a solid. Use 0, 1, 2…", place)
        points = tuple(dict.fromkeys(map(plain_maths, entry.points)))
        for point in points:
            if not re.fullmatch(POINT, point):
                cause = f"{quoted(point)} cannot name a point. {_POINT_RULE}"
                raise ExgenError(cause, source.place("solids", key, "points"))
        unnamed = _GROUND_NAME if int(key) == GROUND else _SOLID_NAME
        name = read_prose(entry.name or unnamed, source.place("solids", key, "name"))
        solids[int(key)] = Solid(int(key), name, points, place)
    if (solids or not optional) and (GROUND not in solids or len(solids) < 2):
        cause = "'solids' must list the ground, numbered 0, and at least one moving solid."
        raise ExgenError(cause, source.place("solids"))
    return solids


def read_scope(
    file: ProblemFile, source: Source, solids: dict[int, Solid], by_engines: list[Declared]
) -> Scope:
    """The scope has the names that the file declares, under the core's keys and under the engines'."""
    variables = [name for each in by_engines for name in each.variables]
    frame = Scope(bases=_bases(file, source, solids), points=_points(file, source, solids))
    declared: dict[str, tuple[Key, ...]] = {}
    written: list[tuple[str, tuple[Key, ...]]] = [(name, ("constants", name)) for name in file.constants]
    written += [(name, ("variables", index)) for index, name in enumerate(file.variables)]
    written += [(name, each.keys) for each in by_engines for name in (*each.constants, *each.variables)]
    for text, keys in written:
        name = symbol_name(text) if keys[0] == "constants" else plain_maths(text)
        with located(source.place(*keys)):
            check_symbol(name, frame)
            if name in declared:
                first = source.place(*declared[name])
                raise ExgenError(f"'{name}' is declared twice (first on line {first.line}). Keep only one.")
        declared[name] = keys
    moving = (*map(plain_maths, file.variables), *variables)
    fixed = tuple(name for name in declared if name not in moving)
    for name in fixed:
        if (stem := name.rstrip(PRIME)) in moving:
            cause = f"{stem}' is the rate of the variable {stem}. State its value under 'given'."
            raise ExgenError(cause, source.place(*declared[name]))
    inputs = tuple(symbol.name for symbol in _given_symbols(file, source, fixed, moving) if not symbol.order)
    return Scope(fixed, moving, frame.bases, frame.points, tuple(solids), inputs)


def given_symbol(key: str) -> Sym:
    return Sym.from_key(plain_maths(key).replace(" '", "'"))


def _given_symbols(
    file: ProblemFile, source: Source, constants: tuple[str, ...], variables: tuple[str, ...]
) -> list[Sym]:
    symbols: list[Sym] = []
    for key in file.given:
        symbol = given_symbol(key)
        with located(source.place("given", key)):
            if symbol.name in constants:
                raise ExgenError(f"'{symbol.name}' is a constant: only variables go under 'given'.")
            if symbol.name not in variables:
                raise ExgenError(
                    f"unknown variable {quoted(symbol.name)}.{suggestion(symbol.name, variables)}"
                )
            if symbol.order > 2:
                raise ExgenError(f"{symbol.key} is out of reach: derivatives stop at the second.")
            if symbol in symbols:
                raise ExgenError(f"{symbol.key} is given twice. Keep only one.")
        symbols.append(symbol)
    return symbols


def check_symbol(name: str, frame: Scope) -> None:
    if name.endswith("'"):
        raise ExgenError("on a variable, a prime is a time derivative. Declare the variable without it.")
    if not re.fullmatch("[A-Za-z][A-Za-z0-9]{0,23}(_[A-Za-z0-9]{1,16}){0,2}" + PRIME + "{0,2}", name):
        raise ExgenError(
            f"{quoted(name)} cannot name a symbol. Start with a letter, then use letters without accents, "
            "digits and '_': L, theta10, x_B."
        )
    if name == "pi":
        raise ExgenError("'pi' is the number π. Choose another name.")
    if frame.vector_named(name):
        raise ExgenError(
            f"'{name}' already names a vector of this mechanism. Choose another name, such as "
            f"'{name[0]}_{name[1:]}'."
        )


def _bases(file: ProblemFile, source: Source, solids: dict[int, Solid]) -> tuple[str, ...]:
    for name in file.bases:
        with located(source.place("bases", name)):
            if name == GROUND_BASIS:
                raise ExgenError("basis 0 is the ground's, and is not declared. Remove this line.")
            if not re.fullmatch(BASIS, name):
                raise ExgenError(
                    f"{quoted(name)} cannot name a basis. Use the number of its solid (1), "
                    "with a letter for an auxiliary basis (1b)."
                )
            if (owner := re.sub("[a-z]", "", name)) not in map(str, solids):
                raise ExgenError(
                    f"basis {name} would belong to solid {owner}, which is not under 'solids'. "
                    "An auxiliary basis takes the number of a solid and a letter: 1b."
                )
    return (GROUND_BASIS, *file.bases)


def _points(file: ProblemFile, source: Source, solids: dict[int, Solid]) -> tuple[str, ...]:
    points = [point for solid in solids.values() for point in solid.points]
    for key in file.vectors:
        ends = split_points(plain_maths(key))
        if ends is None or ends[0] == ends[1]:
            cause = f"{quoted(key)} should be two different points, as in OA. {_POINT_RULE}"
            raise ExgenError(cause, source.place("vectors", key))
        points += ends
    if len(set(points)) > limits.POINTS:
        raise ExgenError(f"there are too many points: the limit is {limits.POINTS}.", source.place("vectors"))
    return tuple(dict.fromkeys(points))
