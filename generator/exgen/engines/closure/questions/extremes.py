"""Extremes over a cycle, by formula where a rule gives one and else by the solver."""

from dataclasses import replace

from exgen.engines.closure.derive.extremes import Objective, extremum, objective_of, signed
from exgen.engines.closure.derive.laws import law_for
from exgen.model.expr import Amount, Expr, Extreme, Relation, Sym, equal, symbols_in
from exgen.model.steps import Condition, Result, Step, step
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
        if (found := next(filter(None, laws), None)) is None:
            raise NoRule(f"no rule gives {symbol.key}")
        steps += context.derivation.show(found[0])
        formula = formula.xreplace(
            {geometry.algebra.atom(symbol): _without_efforts(context, found[1], steps)}
        )
    return formula


def _objective(context: Context, of: Expr, steps: list[Step]) -> Objective:
    """Find the laws that a quantity leans on. The steps that do so are added to `steps`."""
    formula = _without_efforts(context, of, steps)
    variables = context.geometry.algebra.variables_in(context.geometry.algebra.opened(formula))
    unknown = [each for each in variables if each.name not in context.problem.given_names(each.order)]
    if not variables or (of in variables and not unknown):
        raise NoRule("a datum has no law")
    fork = context.derivation.fork()
    steps += [each for variable in unknown for each in law_for(fork, context.fixed(variable))]
    context.derivation.adopt(fork)
    objective = objective_of(context.derivation, of, formula)
    if not context.derivation.has_shown(objective.shown):
        steps += context.derivation.show([step("value.formula", relation=objective.shown)])
    return objective


def find_extreme(context: Context, extreme: Extreme, boxed: bool = False) -> list[Step]:
    """Return the steps that find an extreme. Its formula, or None, goes in `context.formulas`."""
    if extreme in context.formulas:
        return []
    context.formulas[extreme] = None
    of, which, over = extreme.of, extreme.kind, Sym(extreme.over)
    steps: list[Step] = []
    try:
        found = extremum(context.derivation, _objective(context, signed(extreme), steps), extreme)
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
