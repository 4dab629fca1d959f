"""This module shortens a vector with what the correction has already shown."""

from dataclasses import dataclass

import sympy as sp

from exgen.model.expr import Expr, Sym, Velocity, ZeroVector, equal
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import Scalar, neat, size
from exgen.symbolic.derivation import Derivation, Law
from exgen.symbolic.vectors import Vector

_LONGEST_TRIED = 40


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


def with_laws(derivation: Derivation, name: Expr, vector: Vector) -> ShorterVector | None:
    """Put the known laws into a vector, if it gets shorter, as a velocity does once its wheel rolls."""
    held = sp.Tuple(*(length for _, length in vector))
    used = {rate: pair for rate, pair in _rates(derivation).items() if held.has(rate)}
    if used and sum(size(value) for value, _ in used.values()) < _LONGEST_TRIED:
        values = {rate: value for rate, (value, _) in used.items()}
        put = Vector.sum_of((axis, neat(length.xreplace(values))) for axis, length in vector)
        if put.size < Vector(tuple((axis, neat(length)) for axis, length in vector)).size:
            return ShorterVector(
                put,
                step(
                    "closure.put_back", laws=[*map(Ref, dict.fromkeys(law.shown for _, law in used.values()))]
                ),
            )
    if isinstance(name, Velocity) and name.solid is not None and vector:
        both_ways = name, Velocity(name.point, name.frame, name.solid)
        if any(derivation.has_shown(equal(each, ZeroVector())) for each in both_ways):
            return ShorterVector(Vector(), step("contact.so_null"))
    return None
