"""The extreme values of an output over a cycle: strokes, swings and peak speeds.

The probes say where an extreme lies; a formula is kept only if it meets the value found there.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import sympy as sp

from exgen.common.arrays import Array
from exgen.engines.closure.derive.dead_centres import dead_centres
from exgen.engines.closure.derive.variations import why_at
from exgen.model.expr import Call, Expr, Extreme, Measure, Named, Relation, Sym, equal, walk
from exgen.model.problem import range_ends
from exgen.model.steps import Condition, Ref, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, shortest
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.geometry import Geometry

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


def signed(extreme: Extreme) -> Expr:
    """Return the quantity whose extreme is sought, without its absolute value if it has one."""
    of = extreme.of
    return of.arguments[0] if isinstance(of, Call) and of.function == "abs" else of


def in_terms_of_input(derivation: Derivation, formula: Scalar) -> Scalar:
    """Put into a formula the laws that it leans on."""
    algebra = derivation.geometry.algebra
    formula = algebra.opened(formula)
    laws = [law for of, law in derivation.laws.items() if formula.has(algebra.atom(of))]
    return formula.xreplace(
        {algebra.atom(law.target): in_terms_of_input(derivation, law.formula) for law in laws}
    )


def objective_of(derivation: Derivation, of: Expr, formula: Scalar | None = None) -> Objective:
    """Describe a quantity whose variables have their laws already. An effort comes with its `formula`."""
    geometry = derivation.geometry
    formula = geometry.scalar(of) if formula is None else formula
    law = derivation.laws.get(of) if isinstance(of, Sym) else None
    whole = in_terms_of_input(derivation, formula)
    if law is not None:
        return Objective(of, whole, law.shown)
    # A formula such as β'/α' says nothing until the laws are put into it.
    is_own_name = formula == geometry.algebra.symbolic(of)
    return Objective(of, whole, geometry.algebra.equation(of, neat(whole if is_own_name else formula)))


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
    derivation: Derivation, objective: Objective, extreme: Extreme, where: Array
) -> Iterator[Extremum]:
    geometry, over, cited = derivation.geometry, Sym(extreme.over), Ref(objective.shown)
    absolute = objective.of != extreme.of
    for angle in _QUARTERS:
        if np.abs(np.sin(where - float(angle))).max() < _SAME_ANGLE:
            value = _simplified(geometry, objective.formula.xreplace({geometry.algebra.atom(over): angle}))
            yield Extremum(
                value, why_at(derivation, objective.of, objective.formula, cited, over, angle, absolute)
            )


def _through_another(derivation: Derivation, of: Sym, extreme: Extreme) -> Iterator[Extremum]:
    """A law in one intermediate variable peaks at an extreme of that variable, or at its quarter turns."""
    geometry, law = derivation.geometry, derivation.laws[of].via or derivation.laws[of]
    algebra, formula = geometry.algebra, geometry.algebra.opened(law.formula)
    held = algebra.variables_in(formula)
    if of.order or len(held) != 1 or held[0] not in derivation.laws:
        return
    between, cited = held[0], Ref(law.shown)
    for own in (replace(extreme, kind="max", of=between), replace(extreme, kind="min", of=between)):
        with suppress(NoRule):
            inner = extremum(derivation, objective_of(derivation, between), own, own)
            reached = algebra.equation(own, inner.formula)
            why = step(
                "extreme.through", of=between, which=own.kind, why=inner.why, reached=reached, law=cited
            )
            yield Extremum(
                _simplified(geometry, formula.xreplace({algebra.atom(between): inner.formula})), why
            )
    for angle in _QUARTERS if between.name in geometry.probes.periodic else ():
        with suppress(NoRule):
            value = _simplified(geometry, formula.xreplace({algebra.atom(between): angle}))
            yield Extremum(value, why_at(derivation, of, formula, cited, between, angle))


def simplest_gap(high: Scalar, low: Scalar) -> Scalar:
    """Return high − low in its shortest form, where two arccosines may become one arcsine."""
    gap = high - low
    return shortest(neat(gap), neat(gap.replace(sp.acos, lambda cosine: sp.pi / 2 - sp.asin(cosine))))


def _at_range_ends(geometry: Geometry, objective: Objective, extreme: Extreme) -> Iterator[Extremum]:
    over = Sym(extreme.over)
    given = next(each for each in geometry.problem.given if each.symbol == over)
    for end, stated in zip(("min", "max"), extreme.ends or range_ends(given), strict=False):
        is_a_number = any(isinstance(part, Measure) for part in walk(stated))
        at = Named(f"{over.name}{'' if '_' in over.name else '_'}{end}", stated) if is_a_number else stated
        value = objective.formula.xreplace({geometry.algebra.atom(over): geometry.scalar(at)})
        position = Condition(equal(over, at, stated))
        yield Extremum(value, step("extreme.end", position=position, law=Ref(objective.shown)))


def extremum(derivation: Derivation, objective: Objective, extreme: Extreme, probed: Extreme) -> Extremum:
    """Derive the largest or the smallest value of an objective, or of its absolute value.

    `probed` is the same extreme, in the form to evaluate on the probes.
    """
    geometry, drawn, of = derivation.geometry, derivation.geometry.probes.drawn, objective.of
    is_angle = extreme.over in geometry.probes.periodic
    reached = np.atleast_1d(drawn.evaluate(probed))
    turning = np.zeros(len(reached), dtype=bool)
    if is_angle and not extreme.ends:
        turning = drawn.turns_fully(extreme.over)
    usual = turning == (turning.mean() >= 0.5)  # the other draws will be rejected
    searches = [] if turning[usual].all() else [_at_range_ends(geometry, objective, extreme)]
    if is_angle:
        where = drawn.evaluate(replace(probed, kind="argmax" if extreme.kind == "max" else "argmin"))
        searches.append(_at_quarter_turns(derivation, objective, extreme, np.atleast_1d(where)[usual]))
    if isinstance(of, Sym) and of in derivation.laws and of.name in geometry.mechanism.variables:
        stops = dead_centres(geometry, of, replace(extreme, of=of))
        searches += [(Extremum(*stop) for stop in stops), _through_another(derivation, of, extreme)]
    for search in searches:
        with suppress(NoRule):
            for found in search:
                formula = found.formula if of == extreme.of else geometry.magnitude(found.formula)
                values = np.resize(geometry.values(formula, drawn), len(reached))
                if np.allclose(values[usual], reached[usual], _SAME_VALUE, _ROUNDING * np.abs(reached).max()):
                    return Extremum(formula, found.why)
    raise NoRule(f"no rule gives the {extreme.kind}")
