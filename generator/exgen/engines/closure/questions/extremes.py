"""Extremes over a cycle, by formula where a rule gives one and else by the solver."""

from exgen.engines.closure.derive.extremes import Which, extremum, objective_of
from exgen.engines.closure.derive.laws import law_for
from exgen.model.expr import Amount, Call, Extreme, Relation, Sym, equal
from exgen.model.steps import Condition, Step, step
from exgen.questions.context import Context
from exgen.questions.substitution import CARRIED_DIGITS
from exgen.symbolic.algebra import NoRule, size
from exgen.symbolic.algebra.work_limit import TooLong

_LONGEST_IN_TEXT = 7
# Past this, one puts numbers into each law in turn rather than laws into each other.
_LONGEST_SHOWN = 45


def find_extreme(context: Context, extreme: Extreme, boxed: bool = False) -> list[Step]:
    """Return the steps that find an extreme. Its formula, or None, goes in `context.formulas`."""
    if extreme in context.formulas:
        return []
    context.formulas[extreme] = None
    of, over = extreme.of, Sym(extreme.over)
    absolute = isinstance(of, Call) and of.function == "abs"
    symbol = of.arguments[0] if isinstance(of, Call) and absolute else of
    which: Which = "max" if extreme.kind == "max" else "min"
    steps: list[Step] = []
    try:
        variables = context.geometry.algebra.variables_in(context.geometry.scalar(symbol))
        unknown = [each for each in variables if each.name not in context.problem.given_names(each.order)]
        if not variables or (isinstance(symbol, Sym) and not unknown):
            raise NoRule("a datum has no law")
        fork = context.derivation.fork()
        steps = [each for variable in unknown for each in law_for(fork, context.fixed(variable))]
        context.derivation.adopt(fork)
        if not context.derivation.has_shown(law := objective_of(context.derivation, symbol).shown):
            steps += context.derivation.show([step("value.formula", relation=law)])
        found = extremum(context.derivation, symbol, which, over, absolute)
        if boxed and size(found.formula) > 2 * _LONGEST_SHOWN:
            raise NoRule("too long to be a result")
    except (NoRule, TooLong):
        context.turns_fully(over, surely=True)  # no formula is there to be checked on each draw
        where = Extreme("argmax" if which == "max" else "argmin", of, over.name)
        at = Condition(Relation((over, Amount(where, context.unit(None, over))), ("≈",)))
        return [*steps, step("extreme.numeric", of=of, which=which, variable=over, at=at)]
    if size(found.formula) > _LONGEST_SHOWN and not boxed:
        context.computed.add(extreme)
        value = Relation((extreme, Amount(extreme, context.unit(None, of), CARRIED_DIGITS)), ("≈",))
        return [
            *steps,
            step(
                "extreme.found", of=of, which=which, why=found.why, relation=value, framed=False, short=True
            ),
        ]
    formula = context.formulas[extreme] = context.geometry.algebra.tree(found.formula)
    relation = equal(extreme, formula)
    return [
        *steps,
        step(
            "extreme.found",
            of=of,
            which=which,
            why=found.why,
            relation=relation,
            framed=boxed,
            short=size(found.formula) <= _LONGEST_IN_TEXT,
        ),
    ]
