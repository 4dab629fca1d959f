"""Extremes over a cycle, by formula where a rule gives one and else by the solver."""

from exgen.engines.algebra import NoRule, size
from exgen.engines.closure.extremes import Which, extremum
from exgen.engines.laws import law_for
from exgen.model.expr import Amount, Call, Extreme, Relation, Sym, equal
from exgen.model.steps import Condition, Step, step
from exgen.questions.context import Context

_LONGEST_IN_TEXT = 7


def find_extreme(context: Context, extreme: Extreme, boxed: bool = False) -> list[Step]:
    """The steps that find it. Its formula, or None, goes in `context.formulas`."""
    if extreme in context.formulas:
        return []
    context.formulas[extreme] = None
    of, over = extreme.of, Sym(extreme.over)
    absolute = isinstance(of, Call) and of.function == "abs"
    symbol = of.arguments[0] if isinstance(of, Call) and absolute else of
    which: Which = "max" if extreme.kind == "max" else "min"
    steps: list[Step] = []
    try:
        if not isinstance(symbol, Sym) or symbol.name not in context.mechanism.variables or symbol == over:
            raise NoRule("only a variable has a law")
        fork = context.derivation.fork()
        steps = law_for(fork, context.fixed(symbol))
        context.derivation.adopt(fork)
        found = extremum(context.derivation, symbol, which, over, absolute)
    except NoRule:
        where = Extreme("argmax" if which == "max" else "argmin", of, over.name)
        at = Condition(Relation((over, Amount(where, context.unit(None, over))), ("≈",)))
        return [*steps, step("extreme.numeric", of=of, which=which, variable=over, at=at)]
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
