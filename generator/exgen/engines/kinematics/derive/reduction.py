"""This module shortens a vector with what the correction has already shown."""

from dataclasses import dataclass

import sympy as sp

from exgen.model.expr import Axis, Expr, Sym, Velocity, ZeroVector, equal
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import Scalar, neat, size
from exgen.symbolic.derivation import Derivation, Law
from exgen.symbolic.vectors import Vector

_LONGEST_TRIED = 40
# A vector may grow by less than this many signs for each unknown rate that it is rid of.
_WORTH_OF_A_RATE = 3


@dataclass(frozen=True)
class ShorterVector:
    vector: Vector
    why: Step


def _rates(derivation: Derivation) -> dict[Scalar, tuple[Scalar, Law]]:
    """Return the rates that a law gives, even as the derivative of an angle that follows another."""
    algebra, found = derivation.geometry.algebra, {}
    for target, law in derivation.laws.items():
        if target.order:
            found[algebra.atom(target)] = law.formula, law
        if target.order == 1 and all(
            each.order for each in algebra.variables_in(algebra.opened(law.formula))
        ):
            found.setdefault(algebra.atom(Sym(target.name, 2)), (algebra.rate(law.formula), law))
        elif target.order == 0 and not algebra.opened(law.formula).has(sp.Function, sp.Pow):
            found.setdefault(algebra.atom(Sym(target.name, 1)), (algebra.rate(law.formula), law))
    return found


def _with_known_rates(derivation: Derivation, vector: Vector) -> ShorterVector | None:
    """Replace the rates that have a short law, unless the vector then grows much."""
    rates, put, laws = _rates(derivation), vector, list[Law]()
    while used := [rate for rate in rates if any(length.has(rate) for _, length in put)]:
        values = {rate: rates[rate][0] for rate in used}
        if sum(map(size, values.values())) >= _LONGEST_TRIED:
            break
        laws += [rates.pop(rate)[1] for rate in used]
        put = Vector.sum_of((axis, neat(length.xreplace(values))) for axis, length in put)
    before = Vector(tuple((axis, neat(length)) for axis, length in vector)).size
    if not laws or put.size >= before + _WORTH_OF_A_RATE * len(laws):
        return None
    cited = map(Ref, dict.fromkeys(law.shown for law in laws))
    return ShorterVector(put, step("closure.put_back", laws=[*cited]))


def through_known_angles(derivation: Derivation, angle: Scalar) -> Scalar:
    """Put into an angle the laws that tie one angle to another, as those of a parallelogram."""
    algebra = derivation.geometry.algebra
    for law in reversed(derivation.laws.values()):
        if law.target.order == 0 and not algebra.opened(law.formula).has(sp.Function, sp.Pow):
            angle = angle.xreplace({algebra.atom(law.target): law.formula})
    return angle


def with_parallel_axes(derivation: Derivation, vector: Vector) -> Vector:
    """Name each unit vector in the first basis to which the known laws keep its own parallel."""
    frames = derivation.geometry.frames

    def renamed(axis: Axis) -> Vector:
        for basis in frames.names:
            if all(
                through_known_angles(derivation, angle) == 0 for _, angle in frames.turns(basis, axis.basis)
            ):
                return frames.unit(Axis(axis.letter, basis))
        return frames.unit(axis)

    return sum((renamed(axis) * length for axis, length in vector), Vector())


def with_laws(derivation: Derivation, name: Expr, vector: Vector) -> ShorterVector | None:
    """Put the known laws into a vector where they help, as they do in a velocity once its wheel rolls."""
    if (shorter := _with_known_rates(derivation, vector)) is not None:
        return shorter
    if isinstance(name, Velocity) and name.solid is not None and vector:
        both_ways = name, Velocity(name.point, name.frame, name.solid)
        if any(derivation.has_shown(equal(each, ZeroVector())) for each in both_ways):
            return ShorterVector(Vector(), step("contact.so_null"))
    return None
