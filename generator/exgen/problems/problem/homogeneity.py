"""This module finds the dimension of every symbol, and checks that all formulas are homogeneous."""

from collections.abc import Iterator
from dataclasses import dataclass

from exgen.errors import ExgenError, Place
from exgen.model import expr as ex
from exgen.model.mechanism import Mechanism
from exgen.model.problem import Parameter, Problem
from exgen.model.units import ANGLE, LENGTH, NUMBER, TIME, Dimension
from exgen.problems.formulas.dimensions import (
    Known,
    alike,
    described,
    dimension,
    is_zero,
    shown,
    unsigned_terms,
)
from exgen.problems.formulas.expressions import check_relation
from exgen.problems.formulas.inference import infer
from exgen.problems.yaml.source import Source


@dataclass(frozen=True)
class _Use:
    tree: ex.Expr | ex.Relation
    expected: Dimension | None
    place: Place | None


def find_dimensions(
    mechanism: Mechanism, given: list[Parameter], constants: Known, source: Source
) -> dict[str, Dimension]:
    """Bases and vectors come before units, so that a wrong unit is blamed on its own line."""
    known = dict(constants)
    uses = list(_uses(mechanism, source))
    # A sum of angles says less of its terms than a vector does of its lengths.
    _infer_all(sorted((use for use in uses if use.expected), key=_is_sum_of_angles), known)
    for parameter in given:
        if parameter.unit.dimension != NUMBER:
            known.setdefault(parameter.symbol.name, parameter.unit.dimension * TIME**parameter.symbol.order)
    _infer_all(uses, known)
    used = {symbol.name for use in uses for symbol in ex.symbols_in(use.tree)}
    for index, name in enumerate(mechanism.variables):
        if name not in used and name not in constants:
            raise ExgenError(
                f"the variable '{name}' is in no basis, vector or constraint. Use it, or remove it.",
                source.place("variables", index),
            )
        known.setdefault(name, NUMBER)
    return known


def check_homogeneity(problem: Problem, source: Source) -> None:
    required = [_Use(stated.relation, None, stated.place) for stated in problem.require]
    uses = [*_uses(problem.mechanism, source), *required]
    for use in uses:
        try:
            _check(use, problem.dimensions)
        except ExgenError as error:
            raise _located_error(error, use, uses, problem) from error


def _uses(mechanism: Mechanism, source: Source) -> Iterator[_Use]:
    yield from (_Use(basis.angle, ANGLE, basis.place) for basis in mechanism.bases.values() if basis.angle)
    yield from (_Use(link.vector, LENGTH, link.place) for link in mechanism.links)
    for joint in mechanism.joints:
        if joint.pitch:
            yield _Use(joint.pitch, LENGTH, joint.place)
        for wheel in joint.drive.wheels if joint.drive else ():
            yield _Use(wheel.size, NUMBER if wheel.measure == "teeth" else LENGTH, joint.place)
        yield from (_Use(tree, None, joint.place) for tree in (joint.direction, *joint.engaged) if tree)
    yield from (_Use(stated.relation, None, stated.place) for stated in mechanism.constraints)
    yield from (_Use(tree, None, source.place("assembly", at)) for at, tree in enumerate(mechanism.assembly))


def _is_sum_of_angles(use: _Use) -> bool:
    return use.expected == ANGLE and isinstance(use.tree, ex.Add)


def _infer_all(uses: list[_Use], known: dict[str, Dimension]) -> None:
    count = -1
    while count != len(known):
        count = len(known)
        for use in uses:
            infer(use.tree, use.expected, known)


def _check(use: _Use, known: Known) -> None:
    if isinstance(use.tree, ex.Relation):
        check_relation(use.tree, known)
        return
    its = dimension(use.tree, known)
    if use.expected and not is_zero(use.tree) and not alike(its, use.expected):
        advice = " Multiply it by a length, as in L*x1." if isinstance(use.tree, ex.Axis) else ""
        raise ExgenError(
            f"{shown(use.tree)} should be {described(use.expected)}, but it is {described(its)}.{advice}"
        )
    if use.expected == ANGLE:
        _check_no_bare_angle(use.tree, known)


def _check_no_bare_angle(angle: ex.Expr, known: Known) -> None:
    """`angle: 90` would be 90 radians, which nobody means."""
    for term in unsigned_terms(angle):
        if isinstance(term, ex.Num | ex.Sym) and not is_zero(term) and dimension(term, known) == NUMBER:
            raise ExgenError(f"the angle {shown(term)} has no unit. Give it in deg or in rad.")


def _located_error(error: ExgenError, use: _Use, uses: list[_Use], problem: Problem) -> ExgenError:
    """The fault is a constant's if another unit for it would mend every formula that has it."""
    symbols = ex.symbols_in(use.tree)
    for constant in (constant for constant in problem.constants if constant.symbol in symbols):
        name = constant.symbol.name
        its_uses = [other for other in uses if constant.symbol in ex.symbols_in(other.tree)]
        for better in (LENGTH, ANGLE) if use.expected and use.place else ():
            if all(_holds(other, {**problem.dimensions, name: better}) for other in its_uses):
                found = f"is in {constant.unit.text}" if constant.unit.text else "has no unit"
                return ExgenError(
                    f"'{name}' {found}, but line {use.place and use.place.line} needs {described(better)} "
                    f"({error.cause.rstrip('.')}). Correct the unit, or that line.",
                    constant.place,
                )
    turning = [
        basis
        for basis in problem.mechanism.bases.values()
        if basis.angle in symbols and basis.place != use.place
    ]
    notes = (f" {shown(basis.angle)} turns basis {basis.name}." for basis in turning if basis.angle)
    return ExgenError(error.cause + "".join(notes), use.place)


def _holds(use: _Use, known: Known) -> bool:
    try:
        _check(use, known)
    except ExgenError:
        return False
    return True
