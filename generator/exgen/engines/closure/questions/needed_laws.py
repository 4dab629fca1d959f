"""The laws that a numerical application needs, and that no question has asked for."""

from exgen.engines.closure.derive.laws import law_for
from exgen.model.expr import Expr, Sym
from exgen.model.steps import Step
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
    return steps, context.derivation.laws[symbol].shown.right
