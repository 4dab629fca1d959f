"""Extremes over a cycle, by formula where a rule gives one and else by the solver."""

from dataclasses import replace

import numpy as np

from exgen.engines.closure.derive.extremes import Extremum, extremum, in_terms_of_input, objective_of, signed
from exgen.engines.closure.derive.laws import law_for
from exgen.model.expr import Amount, Expr, Extreme, Relation, Sym, equal, rewrite, symbols_in
from exgen.model.steps import Condition, Result, Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.questions.substitution import CARRIED_DIGITS
from exgen.symbolic.algebra import NoRule, Scalar, size
from exgen.symbolic.algebra.work_limit import TooLong

_LONGEST_IN_TEXT = 7
# Past this, one puts numbers into each law in turn rather than laws into each other.
_LONGEST_SHOWN = 45


def _without_efforts(context: Context, of: Expr, steps: list[Step]) -> Scalar:
    """Write a quantity in the data and the variables, by the laws that other engines give their unknowns."""
    geometry, problem = context.geometry, context.problem
    formula = geometry.scalar(of)
    own = {*context.mechanism.variables, *(each.symbol.name for each in problem.parameters)}
    for symbol in (each for each in symbols_in(of) if each.name not in own):
        laws = (engine.law(context, symbol) for engine in reversed(problem.engines))
        rewritten = context.formulas.get(symbol)
        if (found := ([], rewritten) if rewritten else next(filter(None, laws), None)) is None:
            raise NoRule(f"no rule gives {symbol.key}")
        steps += context.derivation.show(found[0])
        formula = formula.xreplace(
            {geometry.algebra.atom(symbol): _without_efforts(context, found[1], steps)}
        )
    return formula


def _laws_behind(context: Context, formula: Scalar) -> list[Step]:
    """Derive the laws of the variables that a formula holds."""
    algebra, fork = context.geometry.algebra, context.derivation.fork()
    variables = algebra.variables_in(algebra.opened(formula))
    unknown = [each for each in variables if each.name not in context.problem.given_names(each.order)]
    steps = [each for variable in unknown for each in law_for(fork, context.fixed(variable))]
    context.derivation.adopt(fork)
    return steps


def _in_the_input_alone(context: Context, formula: Scalar) -> list[Step]:
    """Derive the laws behind a formula, then those behind these laws, and so on."""
    steps: list[Step] = []
    while more := _laws_behind(context, in_terms_of_input(context.derivation, formula)):
        steps += more
    return steps


def _cheaper(context: Context, extreme: Extreme, formula: Scalar) -> Extreme:
    """Return the same extreme with an effort's law in its place, which spares solving for it at each pose."""
    of = signed(extreme)
    if formula == context.geometry.scalar(of):
        return extreme
    return replace(extreme, of=rewrite(extreme.of, {of: context.geometry.algebra.tree(formula)}.get))


def _derived(context: Context, extreme: Extreme, steps: list[Step]) -> Extremum:
    """Derive an extreme, and add to `steps` those that come first.

    If no rule gives it, they stop at the quantity's own law.
    """
    derivation, of = context.derivation, signed(extreme)
    formula = _without_efforts(context, of, steps)
    is_datum = any(each.symbol == of for each in context.problem.parameters)
    if is_datum or not context.geometry.algebra.variables_in(context.geometry.algebra.opened(formula)):
        raise NoRule("a datum has no law")
    probed = _cheaper(context, extreme, formula)
    _require_bounded(context, probed, of)
    steps += _laws_behind(context, formula)
    objective = objective_of(derivation, of, formula)
    if not derivation.has_shown(objective.shown):
        steps += derivation.show([step("value.formula", relation=objective.shown)])
    try:
        return extremum(derivation, objective, extreme, probed)
    except NoRule:
        before = derivation.fork()
    try:
        if not (further := _in_the_input_alone(context, formula)):
            raise NoRule("no other law bears on this extreme")
        deeper = replace(objective, formula=in_terms_of_input(derivation, formula))
        found = extremum(derivation, deeper, extreme, probed)
        if size(found.formula) > _LONGEST_SHOWN:
            raise NoRule("too long to be worth the laws that it needs")
    except (NoRule, TooLong):
        derivation.adopt(before)
        raise
    steps += further
    return found


def _require_bounded(context: Context, extreme: Extreme, of: Expr) -> None:
    if not np.isfinite(context.probes.drawn.evaluate(extreme)).any():
        context.fail(
            f"{plain(of)} has no finite extreme: it grows without bound at a dead centre, "
            f"or the mechanism comes apart. Keep {extreme.over} away from there with `between`"
        )


def find_extreme(context: Context, extreme: Extreme, boxed: bool = False) -> list[Step]:
    """Return the steps that find an extreme. Its formula, or None, goes in `context.formulas`."""
    if extreme in context.formulas:
        return []
    context.formulas[extreme] = None
    of, which, over = extreme.of, extreme.kind, Sym(extreme.over)
    steps: list[Step] = []
    try:
        found = _derived(context, extreme, steps)
        if boxed and size(found.formula) > 2 * _LONGEST_SHOWN:
            raise NoRule("too long to be a result")
    except (NoRule, TooLong):
        if not extreme.ends:
            context.turns_fully(over, surely=True)  # no formula is there to be checked on each draw
        where = replace(extreme, kind="argmax" if which == "max" else "argmin")
        at = Condition(Relation((over, Amount(where, context.unit(None, over))), ("≈",)))
        return [*steps, step("extreme.numeric", of=of, which=which, variable=over, at=at)]
    if size(found.formula) > _LONGEST_SHOWN and not boxed:
        context.computed.add(extreme)
        relation = Relation((extreme, Amount(extreme, context.unit(None, of), CARRIED_DIGITS)), ("≈",))
        short = True
    else:
        formula = context.formulas[extreme] = context.geometry.algebra.tree(found.formula)
        relation, short = equal(extreme, formula), size(found.formula) <= _LONGEST_IN_TEXT
    if boxed:
        reached = step("extreme.reached", of=of, which=which, why=found.why)
        return [*steps, *context.derivation.show([reached, Result(relation)])]
    stated = step(
        "extreme.found", of=of, which=which, why=found.why, relation=relation, framed=False, short=short
    )
    return [*steps, *context.derivation.show([stated])]
