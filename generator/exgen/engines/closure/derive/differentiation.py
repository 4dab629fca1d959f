"""Velocity and acceleration laws as derivatives of the laws before them."""

from collections.abc import Sequence
from contextlib import suppress

import sympy as sp

from exgen.engines.closure.derive.elimination import ClosureEquation, stated_equations
from exgen.engines.closure.derive.loop_rates import differentiate_loop
from exgen.engines.closure.derive.position import given_positions, position_of
from exgen.engines.closure.derive.roots import opened_on
from exgen.engines.closure.steps import (
    AgreeByAlgebra,
    AgreeByClosure,
    AgreeInNumbers,
    DifferentiateLaw,
    DifferentiateRelation,
    DifferentiateTangent,
    SameLaw,
)
from exgen.model.expr import Amount, Expr, Relation, Sym
from exgen.model.steps import Ref, Step, step
from exgen.model.units import ANGLE, LENGTH, si_unit, unit
from exgen.symbolic.algebra import INVERSE_TRIG, NoRule, Scalar, is_zero, neat, reduce_trig, shortest, size
from exgen.symbolic.algebra.forms import with_fewest_squares, without_tangents
from exgen.symbolic.algebra.work_limit import TooLong
from exgen.symbolic.derivation import Derivation, Equation, Law, Polar, Solved
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import isolated, unknown_rates

_LONGEST_SUBSTITUTED = 30
_CARRIED_DIGITS = 4
# A derivative is left as it comes, unless tidying brings it under this share of its size.
_WORTH_TIDYING = 0.8


def law_of(geometry: Geometry, target: Sym, formula: Scalar) -> Law:
    return Law(target, formula, geometry.algebra.equation(target, formula))


def _term_by_term(geometry: Geometry, expression: Scalar) -> Scalar:
    """Differentiate as it comes, without a common denominator."""
    terms = (geometry.algebra.rate(term) for term in sp.Add.make_args(expression))
    return sp.Add(*(neat(part) for term in terms for part in sp.Add.make_args(term)))


def derived(geometry: Geometry, equation: Equation) -> Equation:
    """Differentiate both sides of an equation in time."""
    left, right = (_term_by_term(geometry, side) for side in (equation.left, equation.right))
    if all(
        term.could_extract_minus_sign()
        for side in (left, right)
        for term in sp.Add.make_args(side)
        if term != 0
    ):
        left, right = -left, -right
    return Equation(left, right, geometry.algebra.equation(left, right))


def _explicit(geometry: Geometry, law: Law, target: Sym) -> Solved:
    plain = _term_by_term(geometry, law.formula)
    steady = [
        Sym(v.name, 1)
        for v in geometry.algebra.variables_in(law.formula)
        if v.order and v.name in geometry.algebra.steady
    ]
    formula = neat(plain)
    formula = formula if size(formula) < _WORTH_TIDYING * size(plain) else plain
    has_root = any(not power.exp.is_Integer for power in law.formula.atoms(sp.Pow))
    return Solved(
        (DifferentiateLaw(Ref(law.shown), tuple(steady), has_root),), law_of(geometry, target, formula)
    )


def _implicit(geometry: Geometry, source: Equation, target: Sym) -> Solved:
    equation = derived(geometry, source)
    formula = isolated(equation.residual, geometry.algebra.atom(target))
    law = law_of(geometry, target, formula)
    if equation.shown == law.shown:
        return Solved((DifferentiateLaw(Ref(source.shown), (), False),), law)
    return Solved((DifferentiateRelation(Ref(source.shown), equation.shown), step("solve.linear")), law)


def _of_a_tangent(geometry: Geometry, polar: Polar, target: Sym) -> Solved:
    """Differentiate tan θ = y/x, which gives θ' = (x y' − y x')/(x² + y²)."""
    algebra, x, y = geometry.algebra, polar.x, polar.y
    turning, tangent = algebra.rate(polar.angle), sp.tan(polar.angle)
    swept = neat(x * algebra.rate(y) - y * algebra.rate(x))
    norm = shortest(reduce_trig(x**2 + y**2), x**2 + y**2, with_fewest_squares(x**2 + y**2))
    differentiated = algebra.equation(turning * (1 + tangent**2), swept / neat(x) ** 2)
    secant = algebra.equation(1 + tangent**2, norm / neat(x) ** 2)
    unknown = algebra.atom(target)
    if swept.has(unknown):
        formula = isolated(turning * norm - swept, unknown)
    else:
        formula = (swept / norm - turning.xreplace({unknown: 0})) / sp.diff(turning, unknown)
    steps = (DifferentiateTangent(Ref(polar.shown), differentiated, secant),)
    return Solved(steps, law_of(geometry, target, formula))


def _derivative(geometry: Geometry, law: Law, target: Sym) -> Solved:
    """Differentiate the handiest form of a position law, and take the target's rate out of it."""
    if isinstance(law.source, Polar):
        return _of_a_tangent(geometry, law.source, target)
    if law.source is not None:
        return _implicit(geometry, law.source, target)
    if law.formula.has(sp.atan, sp.atan2):
        raise NoRule("the closure equations are easier to differentiate than this law")
    if law.target.name == target.name:
        return _explicit(geometry, law, target)
    whole = Equation(geometry.algebra.atom(law.target), law.formula, law.shown)
    return _implicit(geometry, law.squared or whole, target)


def differentiate_established(derivation: Derivation, target: Sym, known: Sequence[Sym] = ()) -> Solved:
    """Derive a rate from a position law that is on the page, whichever variable that law gives.

    Once λ(α) is known, it gives α' from λ' as well as λ' from α', and no eliminated angle comes back.
    """
    geometry, found = derivation.geometry, []
    algebra, unknowns = geometry.algebra, unknown_rates(derivation.geometry, known)
    for law in derivation.position_laws:
        held = [law.target, *algebra.variables_in(algebra.opened(law.formula))]
        rates = {algebra.atom(Sym(variable.name, 1)) for variable in held}
        if rates.intersection(unknowns) == {algebra.atom(target)} and len(rates) > 1:
            with suppress(NoRule):
                found.append(_derivative(geometry, law, target))
    if not found:
        raise NoRule(f"no position law ties {target.key} to known rates")
    return min(found, key=lambda solved: size(solved.law.formula))


def differentiate_law(derivation: Derivation, target: Sym) -> tuple[list[Step], Solved]:
    """Differentiate a position's law, and return the steps that must come first with the rate's law."""
    geometry, position = derivation.geometry, Sym(target.name)
    inputs = given_positions(geometry)
    if not inputs or {each.name for each in inputs} != set(geometry.problem.given_names(1)):
        raise NoRule("the given rates are not those of the given positions")
    steps = position_of(derivation, position)
    solved = _derivative(geometry, derivation.laws[position], target)
    between = [
        v for v in geometry.algebra.variables_in(solved.law.formula) if v.order and Sym(v.name) not in inputs
    ]
    if not derivation.laws.keys() >= set(between) and (direct := _from_the_loop(derivation, target)):
        return steps, direct
    for rate in between:
        if rate not in derivation.laws:
            before, earlier = differentiate_law(derivation, rate)
            steps += before + derivation.establish(earlier)
    return steps, with_rates_replaced(derivation, solved, between)


def _from_the_loop(derivation: Derivation, target: Sym) -> Solved | None:
    """Differentiate the loop rather than a chain of laws, unless that brings back an eliminated variable."""
    geometry = derivation.geometry
    known = {*derivation.laws, *(each.symbol for each in geometry.problem.given)}
    with suppress(NoRule):
        solved = differentiate_loop(derivation, target)
        if known.issuperset(geometry.algebra.variables_in(solved.law.formula)):
            return solved
    return None


def with_rates_replaced(derivation: Derivation, solved: Solved, rates: Sequence[Sym]) -> Solved:
    """Put in the laws of other rates, unless that makes the formula long."""
    rates = [rate for rate in rates if solved.law.formula.has(derivation.geometry.algebra.atom(rate))]
    geometry, laws = derivation.geometry, [derivation.laws[rate] for rate in rates]
    whole = neat(
        solved.law.formula.xreplace({geometry.algebra.atom(law.target): law.formula for law in laws})
    )
    if not rates or size(whole) > _LONGEST_SUBSTITUTED:
        return solved
    putting = step("rate.put_back", relation=solved.law.shown, laws=[Ref(law.shown) for law in laws])
    return Solved((*solved.steps, putting), law_of(geometry, solved.law.target, whole))


def differentiate_rate(derivation: Derivation, target: Sym) -> Solved:
    """Derive a second derivative from the law of the rate."""
    return _explicit(derivation.geometry, derivation.laws[Sym(target.name, 1)], target)


def differentiated_equations(derivation: Derivation) -> list[tuple[ClosureEquation, Equation]]:
    """Pair each scalar closure equation with its derivative."""
    return [(each, derived(derivation.geometry, each.equation)) for each in stated_equations(derivation)]


def agreement(derivation: Derivation, new: Law, old: Law) -> Step:
    """Show that two laws of one rate agree: by algebra where it is short, else in numbers."""
    with suppress(TooLong):
        if shown := _by_replacement(derivation, new, old):
            return shown
    return _in_numbers(derivation.geometry, new, old)


def _in_numbers(geometry: Geometry, new: Law, old: Law) -> Step:
    """Give the variables that two laws hold, and what each law is then worth."""
    algebra, problem = geometry.algebra, geometry.problem
    variables = algebra.variables_in(sp.Tuple(algebra.opened(new.formula), algebra.opened(old.formula)))
    if any(variable.key in geometry.probes.free for variable in variables):
        return AgreeByClosure(Ref(old.shown))
    stated = {each.symbol: each.unit for each in problem.given}

    def worth(of: Expr, symbol: Sym) -> Relation:
        dimension = problem.dimension_of(symbol)
        usual = {ANGLE: unit("°"), LENGTH: unit("mm")}.get(dimension) or si_unit(dimension)
        amount = Amount(of, stated[symbol], None) if symbol in stated else Amount(of, usual, _CARRIED_DIGITS)
        return Relation((of, amount), ("≈",))

    return AgreeInNumbers(
        Ref(old.shown),
        tuple(worth(variable, variable) for variable in variables),
        tuple(worth(law.shown.right, law.target) for law in (new, old)),
    )


def _by_replacement(derivation: Derivation, new: Law, old: Law) -> Step | None:
    algebra = derivation.geometry.algebra
    if is_zero(new.formula - old.formula):
        return SameLaw()
    positions = [law for law in derivation.laws.values() if law.target.order == 0]
    explicit = [
        (algebra.atom(law.target), law.formula) for law in positions if not law.formula.has(*INVERSE_TRIG)
    ]
    replacements = [pair for law in positions for pair in law.replacements]
    lengths = dict(explicit + [pair for pair in replacements if pair[0].is_Symbol])
    values = {what: neat(value.xreplace(lengths)) for what, value in replacements} | lengths
    opened, before = without_tangents(new.formula), without_tangents(old.formula)
    for angle in [what.args[0] for what in values if isinstance(what, sp.cos)]:
        unknowns = [v for v in algebra.variables_in(angle) if v not in given_positions(derivation.geometry)]
        for symbol in map(algebra.atom, unknowns[-1:]):
            opened, before = (
                opened_on(f, angle, symbol, sp.cos(angle), sp.sin(angle)) for f in (opened, before)
            )
    used = {what: value for what, value in values.items() if opened.has(what) or before.has(what)}
    if not used or not is_zero((opened - before).xreplace(used)):
        return None
    chain = (
        algebra.equation(new.target, opened, old.formula)
        if opened != new.formula and size(opened) <= _LONGEST_SUBSTITUTED
        else old.shown
    )
    return AgreeByAlgebra(tuple(algebra.equation(*pair) for pair in used.items()), chain)
