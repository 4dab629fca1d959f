"""The laws that a numerical application needs, and that no question has asked for."""

from exgen.engines.closure.derive.laws import law_for
from exgen.model.expr import Expr, Sym
from exgen.model.steps import Step, step
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule


def law_on_the_way(context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
    """The law of a variable is derived if it is not known yet. None means that no rule gives it."""
    if symbol.name not in context.mechanism.variables:
        return None
    fork = context.derivation.fork()
    try:
        steps = law_for(fork, context.fixed(symbol))
    except NoRule:
        return None
    context.derivation.adopt(fork)
    law = context.derivation.laws[symbol]
    if law.in_range is None:
        return steps, law.shown.right
    context.derivation.assumptions += law.in_range.assumes
    if not context.derivation.has_shown(law.in_range.shown):
        plainer = step("solve.in_range", sign=law.in_range.assumes[0], law=law.in_range.shown)
        steps += context.derivation.show([plainer])
    return steps, law.in_range.shown.right
