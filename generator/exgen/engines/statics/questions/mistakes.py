"""Students take a mass for a weight, give a reaction the wrong sign, and leave millimetres in a moment."""

from collections.abc import Iterator

from exgen.engines.statics.derive.inventory import Inventory
from exgen.engines.statics.derive.solving import Isolations
from exgen.model.actions import Force, Moment
from exgen.model.exercise import Answer
from exgen.model.expr import Call, Expr, Mul, Named, Neg, Num, symbols_in, walk
from exgen.model.misreadings import Misreading
from exgen.model.units import ENERGY, LENGTH, TIME
from exgen.problems import dimension_of
from exgen.questions.context import Context


def _is_a_component(formula: Expr) -> bool:
    if isinstance(formula, Named):
        return _is_a_component(formula.value)
    is_projection = isinstance(formula, Call) and formula.function == "dot"
    return is_projection and any(isinstance(node, Force | Moment) for node in walk(formula))


def _holds_a_moment(context: Context, answer: Answer) -> bool:
    """Millimetres cancel out of a ratio of forces. They count where a torque meets a force."""
    formulas = [answer.formula or answer.of, *(formula for _, formula in answer.recipe)]
    symbols = {symbol for formula in formulas for symbol in symbols_in(formula)}
    dimensions = {dimension_of(each, context.problem).without_angle() for each in (answer.of, *symbols)}
    return ENERGY in dimensions and any(each.mass and each != ENERGY for each in dimensions)


def misreadings(context: Context, answer: Answer) -> Iterator[Misreading]:
    problem = context.problem
    is_named = context.has_state(Isolations) and answer.of in context.state(Isolations).components
    of_an_action = is_named or any(
        isinstance(node, Force | Moment) or node in problem.unknowns for node in walk(answer.of)
    )
    if answer.formula is None or not (
        of_an_action or (context.has_state(Inventory) and answer.unit.dimension.mass)
    ):
        return
    gravity = context.mechanism.gravity
    for symbol in () if gravity is None else symbols_in(gravity):
        if problem.dimension_of(symbol) == LENGTH / TIME**2:
            yield Misreading("mass_for_weight", {symbol: Num(1)})
    if is_named or _is_a_component(answer.of):
        yield Misreading("reaction_sign", {answer.of: Neg(answer.of)})
    in_millimetres = [
        each.symbol for each in problem.parameters if each.unit.text == "mm" and each.formula is None
    ]
    if in_millimetres and _holds_a_moment(context, answer):
        changes: dict[Expr, Expr] = {each: Mul((Num(1000), each)) for each in in_millimetres}
        yield Misreading("millimetres", changes)
