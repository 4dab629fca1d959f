"""What the moving parts put on the frame: the centre of mass, the shaking force and the moment."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from exgen.engines.balancing.derive.design import boxed_rows
from exgen.engines.balancing.derive.linkage import LinkageBalancing
from exgen.engines.balancing.derive.mechanism import dot, norm
from exgen.engines.balancing.derive.moment import shaking_moment
from exgen.engines.balancing.model import Uncorrected
from exgen.engines.balancing.questions.progress import Progress, progress_of
from exgen.engines.balancing.questions.rotor import rotor_of
from exgen.model.exercise import Answer, Question
from exgen.model.expr import ZERO, Amount, Axis, Expr, Named, Relation, Sym, call, equal, symbols_in
from exgen.model.misreadings import Misreading
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import ANGLE, Unit, si_unit, unit
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options
from exgen.questions.substitution import CARRIED_DIGITS

_NEWTON, _NEWTON_METRE = unit("N"), unit("N·m")
Quantities = list[tuple[Expr, Unit, str]]


class Centre(Options):
    """Express the total mass times the position of the centre of mass, with independent vectors."""


class Shaking(Options):
    """Find the load that the motion puts on the frame or on the bearings, before and after balancing."""


class Moment(Options):
    """Find the moment that a balanced linkage still puts on its frame."""


def _linkage_of(progress: Progress) -> LinkageBalancing:
    return cast(LinkageBalancing, progress.method)


def _centre(context: Context, options: Centre) -> Question:
    progress = progress_of(context, "force")
    linkage, piston = _linkage_of(progress), progress.balance.piston
    prompt = step(
        "balancing.ask.centre",
        moment=linkage.first_moment,
        origin=Sym(linkage.origin),
        vectors=linkage.moving_vectors(),
        mass=piston and linkage.reciprocating_mass(piston),
        pin=piston and Sym(piston.piston_pin),
    )
    hint = step("balancing.hint.centre", eliminates=bool(linkage.reduction.steps), partial=bool(piston))
    return Question("balancing_centre", prompt, progress.asked("expression"), hints=(hint,))


def _supplied(context: Context, quantities: Quantities) -> list[Sym]:
    """Lists the positions and the rates that the formulas need, and that the sheet would not give."""
    given = {each.symbol for each in context.problem.parameters} | context.computed
    used = {symbol for of, _, _ in quantities for symbol in symbols_in(of)}
    needed = [Sym(name, order) for name in context.mechanism.variables for order in range(3)]
    return [symbol for symbol in needed if symbol in used - given]


def _readings(context: Context, symbols: Sequence[Sym]) -> list[Relation]:
    def its_unit(symbol: Sym) -> Unit:
        dimension = context.problem.dimension_of(symbol)
        return unit("°") if dimension == ANGLE else si_unit(dimension)

    return [Relation((each, Amount(each, its_unit(each), CARRIED_DIGITS)), ("≈",)) for each in symbols]


def _valued(
    progress: Progress, quantities: Quantities
) -> tuple[list[Relation], list[Step], tuple[Answer, ...]]:
    """Works out what the givens fix. The question supplies the motion of the other links."""
    context = progress.context
    free = context.probes.free
    quantities = [
        each for each in quantities if free.isdisjoint(symbol.key for symbol in symbols_in(each[0]))
    ]
    supplied = _supplied(context, quantities)
    formulas = dict(context.formulas)
    context.formulas |= dict.fromkeys(supplied)
    context.computed |= set(supplied)
    steps, answers = progress.valued(quantities)
    context.formulas = formulas
    context.computed -= set(supplied)
    by_hand = (replace(each, formula=each.formula or cast(Named, each.of).value) for each in answers)
    return _readings(context, supplied), steps, tuple(by_hand)


def _plot(progress: Progress, curves: list[Expr], its: Unit) -> FigureRequest | None:
    """A load is plotted over a turn of the one input, which must run at a given speed."""
    problem, probes = progress.context.problem, progress.context.probes
    rates = problem.given_names(1)
    is_input = not progress.device.has_loop or problem.given_names(0) == rates
    if len(rates) != 1 or rates[0] not in probes.periodic or not is_input or problem.given_names(2):
        return None
    if not progress.device.has_loop and len(problem.mechanism.variables) > 1:
        return None
    return FigureRequest(
        "balancing_plot", {"over": rates[0], "curves": curves, "unit": its.text}, per_copy=True
    )


def _on_bearings(progress: Progress) -> Question:
    rotor, is_corrected = rotor_of(progress), bool(progress.device.counterweights)
    before = progress.through("design" if is_corrected else "expression")
    loads = zip(
        rotor.loads(),
        (rotor.resultant, rotor.moment),
        (_NEWTON, _NEWTON_METRE),
        ("force", "moment"),
        strict=True,
    )
    across = Axis(rotor.radial[0].letter, rotor.device.problem.mechanism.bases[str(rotor.solid)].parent)
    laws, quantities, figures = list[Relation](), Quantities(), list[FigureRequest]()
    for named, vector, its, name in loads:
        laws.append(
            equal(Named(named.name, norm(call("cross", rotor.axis, Uncorrected(vector)))), named.value)
        )
        if named.value != ZERO:
            quantities.append((named, its, f"shaking_{name}"))
            letter = f"{named.name[0]}_{across.letter}"
            curves: list[Expr] = [Named(letter, dot(Uncorrected(vector), across))]
            curves += [Named(f"{letter}_eq", dot(vector, across))] if is_corrected else []
            figures += filter(None, [_plot(progress, curves, its)])
    _, numbers, answers = _valued(progress, quantities)
    weighs = rotor.is_loaded
    prompt = step(
        "balancing.ask.rotor_load",
        loads=rotor.loads(),
        origin=Sym(rotor.origin),
        weighs=weighs,
        valued=bool(answers),
        corrected=is_corrected,
        across=across if figures else None,
    )
    closing = step(
        "balancing.shaking.rotor_after", corrected=is_corrected, weighs=weighs, across=across, figures=figures
    )
    steps = (*before, step("balancing.shaking.rotor", laws=boxed_rows(laws)), *numbers, closing)
    return Question("balancing_shaking", prompt, steps, answers, hints=(step("balancing.hint.rotor_load"),))


def _on_frame(progress: Progress) -> Question:
    linkage, piston = _linkage_of(progress), progress.balance.piston
    is_corrected = bool(progress.device.counterweights)
    if progress.unknowns and not is_corrected:
        progress.context.fail("this question compares the mechanism with and without `counterweights`")
    before = progress.through("design" if is_corrected else "expression")
    forces = [linkage.force_before(), *([linkage.force_after(piston)] if piston and is_corrected else [])]
    ids = ("shaking_force", "shaking_force_left")
    sizes = [linkage.size(each) for each in forces]
    readings, numbers, answers = _valued(
        progress, [(size, _NEWTON, id) for size, id in zip(sizes, ids, strict=False)]
    )
    curves: list[Expr] = [
        Named(each.name, norm(each.value)) for each in linkage.force_names()[: 1 + is_corrected]
    ]
    figure = _plot(progress, curves, _NEWTON)
    prompt = step(
        "balancing.ask.shaking",
        forces=[each.force for each in forces],
        sizes=sizes if answers else [],
        corrected=is_corrected,
        readings=step("balancing.ask.readings", values=readings),
    )
    remark = step(
        "balancing.shaking.remark",
        corrected=is_corrected,
        share=piston and piston.share,
        after=linkage.force_names()[1],
        curves=curves if figure else [],
    )
    steps = (*before, *(each for force in forces for each in force.steps), *numbers)
    steps += (step("balancing.plotted", text=remark, figure=figure),)
    return Question("balancing_shaking", prompt, steps, answers, hints=(step("balancing.hint.shaking"),))


def _shaking(context: Context, options: Shaking) -> Question:
    progress = progress_of(context, "force", "rotor")
    return _on_bearings(progress) if progress.balance.rotor else _on_frame(progress)


def _moment(context: Context, options: Moment) -> Question:
    progress = progress_of(context, "force")
    before, found = progress.through("design"), shaking_moment(_linkage_of(progress))
    quantities: Quantities = [(found.formula, _NEWTON_METRE, "shaking_moment")] if found.formula else []
    readings, numbers, answers = _valued(progress, quantities)
    if (wrong := found.without_huygens) is not None and wrong != ZERO:
        answers = tuple(
            replace(each, misreadings=(Misreading("huygens", {each.of: wrong}),)) for each in answers
        )
    figure = _plot(progress, [found.couple], _NEWTON_METRE)
    prompt = step(
        "balancing.ask.moment",
        couple=found.couple,
        origin=Sym(progress.balance.origin),
        normal=found.normal,
        straight=found.formula is not None,
        couplers=found.couplers,
        valued=bool(answers),
        readings=step("balancing.ask.readings", values=readings),
    )
    remark = step(
        "balancing.moment.remark", couple=found.couple, plotted=bool(figure), vanishes=found.vanishes
    )
    steps = (*before, *found.steps, *numbers, step("balancing.plotted", text=remark, figure=figure))
    hint = step("balancing.hint.moment", straight=found.formula is not None)
    return Question("balancing_moment", prompt, steps, answers, hints=(hint,))


KINDS = (
    Kind("balancing_centre", Centre, _centre),
    Kind("balancing_shaking", Shaking, _shaking),
    Kind("balancing_moment", Moment, _moment),
)
