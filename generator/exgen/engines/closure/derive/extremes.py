"""The extreme values of an output over a cycle: strokes, swings and peak speeds.

The probes say where an extreme lies; a formula is kept only if it meets the value found there.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

import numpy as np
import sympy as sp

from exgen.common.arrays import Array
from exgen.engines.closure.derive.loops import find_loops, project
from exgen.engines.closure.derive.roots import harmonic, trig_angles
from exgen.model.expr import ZERO, At, Expr, Extreme, Named, Rate, Relation, Sym, call, equal
from exgen.model.problem import range_ends
from exgen.model.steps import Condition, Ref, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, shortest
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector

Which = Literal["max", "min"]
_QUARTERS = (sp.S.Zero, sp.pi / 2, sp.pi, -sp.pi / 2)
# The solver finds where an extreme lies far less precisely than its value.
_SAME_ANGLE, _SAME_VALUE, _ROUNDING = 1e-3, 1e-7, 1e-9


@dataclass(frozen=True)
class Extremum:
    """An extreme has this `formula`, and `why` shows where it is reached."""

    formula: Scalar
    why: Step


@dataclass(frozen=True)
class Objective:
    """A quantity to make largest or smallest has a name, a formula in the input, and a law to cite."""

    of: Expr
    formula: Scalar
    shown: Relation


def in_terms_of_input(derivation: Derivation, formula: Scalar) -> Scalar:
    """Put into a formula the laws that it leans on."""
    algebra, laws = derivation.geometry.algebra, derivation.laws
    formula = algebra.opened(formula)
    known = [variable for variable in algebra.variables_in(formula) if variable in laws]
    return formula.xreplace({algebra.atom(v): in_terms_of_input(derivation, laws[v].formula) for v in known})


def objective_of(derivation: Derivation, of: Expr) -> Objective:
    """Describe a quantity whose variables have their laws already."""
    geometry = derivation.geometry
    formula = geometry.scalar(of)
    shown = derivation.laws[of].shown if isinstance(of, Sym) else geometry.algebra.equation(of, neat(formula))
    return Objective(of, in_terms_of_input(derivation, formula), shown)


def _simplified(geometry: Geometry, value: Scalar) -> Scalar:
    """Undo roots of squares, and arctangents of tangents."""

    def root(power: Scalar) -> Scalar:
        factored = sp.sqrt(sp.factor(reduce_trig(power.base)))
        undoes_a_square = factored.has(sp.Abs) or factored.is_number
        return (factored if undoes_a_square else shortest(sp.sqrt(power.base), factored)) ** (2 * power.exp)

    def arctangent(argument: Scalar) -> Scalar:
        ratio = neat(argument)
        sign, ratio = (-1, -ratio) if ratio.could_extract_minus_sign() else (1, ratio)
        if isinstance(ratio, sp.tan):
            return sign * ratio.args[0]
        return sign * (sp.pi / 2 - (1 / ratio).args[0] if isinstance(1 / ratio, sp.tan) else sp.atan(ratio))

    def two_arguments(y: Scalar, x: Scalar) -> Scalar:
        if y == 0:
            return sp.S.Zero if geometry.sign(x) > 0 else sp.pi
        return sp.atan(y / x) if geometry.sign(x) > 0 else sp.atan2(y, x)

    value = geometry.with_whole_radicands(value).replace(
        lambda part: part.is_Pow and not part.exp.is_Integer, root
    )
    value = (
        value.replace(sp.Abs, geometry.magnitude)
        .replace(sp.atan2, two_arguments)
        .replace(sp.atan, arctangent)
    )
    if value.has(sp.nan, sp.zoo, sp.oo, sp.AccumBounds):
        raise NoRule("the law has no value there")
    numerator, denominator = sp.together(value).as_numer_denom()
    return neat(value if denominator.is_Number else sp.cancel(sp.factor(numerator) / sp.factor(denominator)))


def _at_quarter_turns(
    geometry: Geometry, objective: Objective, over: Sym, where: Array
) -> Iterator[Extremum]:
    algebra, of = geometry.algebra, objective.of
    for angle in _QUARTERS:
        if np.abs(np.sin(where - float(angle))).max() < _SAME_ANGLE:
            at = algebra.tree(angle)
            # With an input that speeds up, a rate's time derivative is not its slope on the curve.
            plain = isinstance(of, Sym) and (of.order == 0 or over.name in algebra.steady)
            still = equal(At(Rate(of), over.name, at), ZERO) if plain else None
            why = step(
                "extreme.at", position=Condition(equal(over, at)), still=still, law=Ref(objective.shown)
            )
            yield Extremum(
                _simplified(geometry, objective.formula.xreplace({algebra.atom(over): angle})), why
            )


def _through_another(derivation: Derivation, of: Sym, over: Sym) -> Iterator[Extremum]:
    """A law in one intermediate variable peaks at an extreme of that variable, or at its quarter turns."""
    geometry, law = derivation.geometry, derivation.laws[of].via or derivation.laws[of]
    algebra, formula = geometry.algebra, geometry.algebra.opened(law.formula)
    held = algebra.variables_in(formula)
    if of.order or len(held) != 1 or held[0] not in derivation.laws:
        return
    between, cited = held[0], Ref(law.shown)
    for which in ("max", "min"):
        with suppress(NoRule):
            inner = extremum(derivation, between, which, over)
            reached = algebra.equation(Extreme(which, between, over.name), inner.formula)
            why = step("extreme.through", of=between, which=which, why=inner.why, reached=reached, law=cited)
            yield Extremum(
                _simplified(geometry, formula.xreplace({algebra.atom(between): inner.formula})), why
            )
    for angle in _QUARTERS if between.name in geometry.probes.periodic else ():
        with suppress(NoRule):
            position = Condition(algebra.equation(between, angle))
            why = step("extreme.at", position=position, still=None, law=cited)
            yield Extremum(_simplified(geometry, formula.xreplace({algebra.atom(between): angle})), why)


def simplest_gap(high: Scalar, low: Scalar) -> Scalar:
    gap = high - low
    return shortest(neat(gap), neat(gap.replace(sp.acos, lambda cosine: sp.pi / 2 - sp.asin(cosine))))


def _at_range_ends(geometry: Geometry, objective: Objective, over: Sym) -> Iterator[Extremum]:
    given = next(each for each in geometry.problem.given if each.symbol == over)
    for end, number in zip(("min", "max"), range_ends(given), strict=False):
        at = Named(f"{over.name}{'' if '_' in over.name else '_'}{end}", number)
        value = objective.formula.xreplace({geometry.algebra.atom(over): geometry.scalar(at)})
        position = Condition(equal(over, at, number))
        yield Extremum(value, step("extreme.end", position=position, law=Ref(objective.shown)))


def _at_dead_centres(derivation: Derivation, of: Sym, which: Which, over: Sym) -> Iterator[Extremum]:
    """A crank and its rod in line act as one bar; a crank square to its slot makes a right triangle."""
    geometry = derivation.geometry
    algebra, frames, unknown = geometry.algebra, geometry.frames, geometry.algebra.atom(of)
    for loop in find_loops(geometry):
        basis = project(geometry, loop).basis
        held = {term: set(geometry.variables_in(Vector((term,)), basis)) for term in loop.whole}
        cranks = [
            term for term, names in held.items() if names == {over} and not algebra.variables_in(term[1])
        ]
        rods = [term for term, names in held.items() if names - {over, of}]
        if len(cranks) != 1 or len(rods) != 1:
            continue
        crank, rod = cranks[0], rods[0]
        rest = Vector(tuple(term for term in held if term not in (crank, rod)))
        for sign in (1, -1):
            if algebra.variables_in(rod[1]):
                normals = [axis for axis in frames.axes(rod[0].basis) if axis != rod[0]]
                sides = [(frames.along(rest, axis), sign * crank[1]) for axis in normals]
                rule = "extreme.square"
            else:
                reach = geometry.magnitude(rod[1]) + sign * geometry.magnitude(crank[1])
                sides = [(geometry.squared_norm(rest), reach**2)]
                rule = "extreme.aligned"
            for left, right in sides:
                there = {unknown: algebra.atom(Extreme(which, of, over.name))}
                why = step(
                    rule, axes=[crank[0], rod[0]], equation=algebra.equation(left.xreplace(there), right)
                )
                yield from (Extremum(root, why) for root in _roots(geometry, left - right, unknown))


def _roots(geometry: Geometry, residual: Scalar, unknown: Scalar) -> list[Scalar]:
    if angles := trig_angles(residual, unknown):
        a, b, c = harmonic(reduce_trig(residual), angles[0], unknown)
        if a == 0:
            found = [sp.asin(neat(-c / b)), sp.pi - sp.asin(neat(-c / b))]
        elif b == 0:
            found = [sign * sp.acos(neat(-c / a)) for sign in (1, -1)]
        else:
            common = geometry.magnitude(sp.gcd(a, b))
            a, b, c = (neat(each / common) for each in (a, b, c))
            phase = sp.atan(b / a) + sp.pi * int(geometry.sign(a) < 0) if geometry.sign(a) else sp.atan2(b, a)
            found = [phase + sign * sp.acos(neat(-c) / sp.sqrt(a**2 + b**2)) for sign in (1, -1)]
        return [root - angles[0] + unknown for root in found]
    if sp.diff(residual, unknown, 2) != 2:
        return []
    centre = -sp.diff(residual, unknown).xreplace({unknown: 0}) / 2
    return [centre + sign * sp.sqrt(-residual.xreplace({unknown: centre})) for sign in (1, -1)]


def extremum(derivation: Derivation, of: Expr, which: Which, over: Sym, absolute: bool = False) -> Extremum:
    """Derive a largest or smallest value. The variables of `of` have their laws already."""
    geometry, drawn = derivation.geometry, derivation.geometry.probes.drawn
    quantity, objective = call("abs", of) if absolute else of, objective_of(derivation, of)
    reached = np.atleast_1d(drawn.evaluate(Extreme(which, quantity, over.name)))
    turning = np.zeros(len(reached), dtype=bool)
    if over.name in geometry.probes.periodic:
        turning = drawn.turns_fully(over.name)
    usual = turning == (turning.mean() >= 0.5)  # the other draws will be rejected
    searches = [] if turning[usual].all() else [_at_range_ends(geometry, objective, over)]
    if over.name in geometry.probes.periodic:
        where = drawn.evaluate(Extreme("argmax" if which == "max" else "argmin", quantity, over.name))
        searches.append(_at_quarter_turns(geometry, objective, over, np.atleast_1d(where)[usual]))
    if isinstance(of, Sym):
        searches += [_at_dead_centres(derivation, of, which, over), _through_another(derivation, of, over)]
    for search in searches:
        try:
            for found in search:
                formula = geometry.magnitude(found.formula) if absolute else found.formula
                values = np.resize(geometry.values(formula, drawn), len(reached))
                if np.allclose(values[usual], reached[usual], _SAME_VALUE, _ROUNDING * np.abs(reached).max()):
                    return Extremum(formula, found.why)
        except NoRule:
            continue
    raise NoRule(f"no rule gives the {which}")
