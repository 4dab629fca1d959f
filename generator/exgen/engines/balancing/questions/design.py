"""The unknowns of a balancing problem: their formulas, special cases and values."""

from collections.abc import Callable
from functools import partial

from pydantic import Field

from exgen.engines.balancing.derive.body.ends import trial_step
from exgen.engines.balancing.derive.body.matrices import column, component
from exgen.engines.balancing.derive.condition import sought_side
from exgen.engines.balancing.derive.design import boxed_rows, in_rows
from exgen.engines.balancing.derive.mechanism import dot, times
from exgen.engines.balancing.derive.polar import unbalances
from exgen.engines.balancing.derive.solve import special_case
from exgen.engines.balancing.model import is_removed
from exgen.engines.balancing.questions.progress import Progress, progress_of
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Amount, Axis, Div, Expr, Matrix, Named, Relation, Sym, equal, symbols_in, total
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import si_unit, unit
from exgen.problems import suggestion
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options
from exgen.questions.statement import unit_name
from exgen.questions.substitution import CARRIED_DIGITS


class Solve(Options):
    """Express the unknowns that balance the mechanism."""


class SpecialCase(Options):
    """Give the result when some constants have stated values."""

    where: dict[str, str] = Field(description="Constants and their values: {gamma: 120 deg}.", min_length=1)


class Values(Options):
    """Compute the unknowns."""

    of: Names | None = Field(None, description="The unknowns to mark; by default, all but zeros and repeats.")


class AddedMass(Options):
    """Compute the mass that the counterweights add, and its ratio to the mass that they balance."""


def _solve(context: Context, options: Solve) -> Question:
    progress = progress_of(context)
    side = sought_side(progress.matrices) if progress.on_body else None
    least = side.sought if side and progress.design.vectors and progress.matrices.count > 3 else None
    compact = progress.design.is_smallest
    polar = unbalances(progress.device) if progress.design.laws else []
    prompt = step(
        "balancing.ask.design",
        unknowns=side.sought.members if side else progress.unknowns,
        least=least,
        trial=trial_step(progress.matrices, side) if least and side else None,
        components=[equal(part, part.value) for each in polar for part in each.components],
        size=equal(progress.device.size, progress.device.size.value)
        if compact and not progress.on_body
        else None,
        criterion=progress.device.size if compact else None,
        closed=bool(progress.design.laws or progress.design.vectors),
    )
    method = ("scalars", "one", "two", "three", "many")[min(len(progress.design.vectors), 4)]
    hint = step(f"balancing.hint.{'compact' if compact else 'polar' if polar else method}")
    return Question("balancing_design", prompt, progress.asked("design"), hints=(hint,))


def _special_case(context: Context, options: SpecialCase) -> Question:
    progress, values = progress_of(context), dict[Sym, Expr]()
    drawn = [each.symbol for each in context.problem.constants if each.formula is None]
    for name, text in options.where.items():
        symbol, value = context.parse(name), context.scalar(text)
        if not isinstance(symbol, Sym) or symbol not in drawn or not set(symbols_in(value)) <= set(drawn):
            context.fail(
                f"`where` sets drawn constants from numbers or from one another, unlike `{name}: {text}`"
            )
        context.same_dimension(symbol, value)
        values[symbol] = value
    if not progress.design.laws:
        context.fail("this design has no closed form, so it has no special case to write")
    steps = special_case(progress.device, progress.design, values)
    stated = [step("balancing.ask.stated", symbol=symbol, value=value) for symbol, value in values.items()]
    return Question(
        "balancing_case",
        step("balancing.ask.case", stated=stated),
        (*progress.through("design"), *steps),
        hints=(step("balancing.hint.case"),),
    )


def _entrywise(named: Expr, amount: Callable[[Expr], Expr]) -> Relation:
    axes = [Axis(letter, GROUND_BASIS) for letter in LETTERS]
    style = named.style if isinstance(named, Named) else "scalar"
    if style == "matrix":
        value: Expr = Matrix(
            tuple(tuple(amount(dot(row, times(named, its))) for its in axes) for row in axes)
        )
    elif style == "vector":
        value = column([amount(component(named, letter)) for letter in LETTERS])
    else:
        value = amount(named)
    return Relation((named, value), ("≈",))


def _without_formulas(progress: Progress, asked: list[Sym]) -> tuple[list[Step], tuple[Answer, ...]]:
    units = progress.balance.unknowns
    stages = [
        _entrywise(named, partial(Amount, unit=si_unit(its), digits=CARRIED_DIGITS, bare=True))
        for named, its in progress.design.stages
    ]
    results = [Relation((each, Amount(each, units[each.name])), ("≈",)) for each in asked]
    progress.context.computed |= set(asked)
    answers = tuple(
        Answer(
            progress.id_of(each),
            each,
            units[each.name],
            orientation=each.name in progress.balance.angles,
            method=progress.context.found_in.get(each),
        )
        for each in asked
    )
    return [step("balancing.values.numeric", stages=stages, results=boxed_rows(results))], answers


def _asked(progress: Progress, names: list[str] | None) -> list[Sym]:
    if names is None:
        drawn, laws = progress.context.probes.drawn, progress.design.laws
        firsts = {
            laws.get(each, each): each
            for each in reversed(progress.unknowns)
            if laws.get(each) not in progress.unknowns
        }
        if progress.balance.angles:
            return progress.unknowns
        return [each for each in progress.unknowns if each in firsts.values() and drawn.evaluate(each).any()]
    asked = [progress.context.parse(name) for name in names]
    for name, symbol in zip(names, asked, strict=True):
        if symbol not in progress.unknowns:
            progress.context.fail(
                f"`{name}` is not one of the unknowns.{suggestion(name, progress.balance.unknowns)}"
            )
    return [each for each in dict.fromkeys(asked) if isinstance(each, Sym)]


def _values(context: Context, options: Values) -> Question:
    progress = progress_of(context)
    before, asked, units = progress.through("design"), _asked(progress, options.of), progress.balance.unknowns
    if progress.design.laws:
        order = list(progress.design.laws)
        steps, answers = progress.valued(
            [(each, units[each.name], progress.id_of(each)) for each in sorted(asked, key=order.index)]
        )
    else:
        steps, answers = _without_formulas(progress, asked)
    if progress.design.vectors:
        millimetres = unit("mm")
        ends = [
            _entrywise(end, lambda part: Amount(part, millimetres, bare=True))
            for end in progress.design.vectors
        ]
        figure = FigureRequest("balancing_body", {"solved": True}, per_copy=True)
        steps.append(
            step(
                "balancing.plotted",
                text=step("balancing.values.ends", rows=in_rows(ends, 2 if len(ends) == 4 else 3)),
                figure=figure,
            )
        )
    if progress.balance.rotor and progress.device.counterweights:
        drilled = any(map(is_removed, progress.device.counterweights))
        seen = step("balancing.values.unbalances", drilled=drilled)
        figure = FigureRequest(
            "balancing_unbalances", {"letter": progress.device.free_name("U", "B", "W")}, per_copy=True
        )
        steps.append(step("balancing.plotted", text=seen, figure=figure))
    by_unit = {answer.unit: [a.of for a in answers if a.unit == answer.unit] for answer in answers}
    groups = [
        step("balancing.ask.group", symbols=symbols, unit=unit_name(its)) for its, symbols in by_unit.items()
    ]
    return Question(
        "balancing_values", step("balancing.ask.values", groups=groups), (*before, *steps), answers
    )


def _added_mass(context: Context, options: AddedMass) -> Question:
    progress = progress_of(context)
    if not progress.device.counterweights or any(map(is_removed, progress.device.counterweights)):
        context.fail("this question is about counterweights, and `balance` has none, or has drillings")
    added = Named(context.fresh("m_c", "M_c"), total([each.value for each in progress.device.counterweights]))
    ratio = Named(
        context.fresh("tau", "rho"), Div(added, total([each.value for each in progress.device.payload]))
    )
    before = progress.through("design")
    steps, answers = progress.valued([(added, unit("kg"), "added_mass"), (ratio, unit(""), "mass_ratio")])
    opening = step("balancing.added.laws", added=equal(added, added.value), ratio=equal(ratio, ratio.value))
    carriers = {each.solid for each in progress.device.counterweights}
    on_ground = {
        joint.other(GROUND) for joint in context.mechanism.joints if GROUND in (joint.solid, joint.base)
    }
    closing = step("balancing.added.remark", several=len(carriers) > 1 and not carriers <= on_ground)
    prompt = step("balancing.ask.added_mass", added=added, ratio=ratio)
    return Question("balancing_added_mass", prompt, (*before, opening, *steps, closing), answers)


KINDS = (
    Kind("balancing_design", Solve, _solve),
    Kind("balancing_case", SpecialCase, _special_case),
    Kind("balancing_values", Values, _values),
    Kind("balancing_added_mass", AddedMass, _added_mass),
)
