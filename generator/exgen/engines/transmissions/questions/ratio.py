"""These questions ask for a transmission ratio, for Willis's formula, or for what a given travel gives."""

from typing import Annotated

import sympy as sp
from pydantic import Field

from exgen.engines.transmissions.derive.meshes import meshes_of
from exgen.engines.transmissions.derive.ratios import held_ratio_steps, in_teeth, ratio_steps
from exgen.engines.transmissions.derive.stages import (
    Stage,
    TrainMethod,
    formula_equation,
    formula_step,
    stages_of,
    wheels_formula,
)
from exgen.engines.transmissions.model import WhileHeld
from exgen.model.exercise import Answer, Question
from exgen.model.expr import ZERO, Div, Expr, Mul, Named, Sym, equal, symbols_in
from exgen.model.mechanism import GROUND
from exgen.model.roles import Role
from exgen.model.steps import Condition, Result, Step, step
from exgen.problems import as_in_file
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word
from exgen.questions.statement import unit_name
from exgen.symbolic.steps import hints_of, methods_of


class Ratio(Options):
    """Express a transmission ratio, and with `id` compute it too."""

    of: Annotated[str, Role.SIGNED] = Field(description="The output's variable.")
    over: str | None = Field(
        None, description="The input's variable; the one whose rate is given by default."
    )
    by: TrainMethod | None = Field(None, description="By default, the formula for wheels given in teeth.")
    held: Names = Field([], description="The members of a train to hold still: variables, or solids.")
    teeth: bool = Field(False, description="Ask for it in numbers of teeth too.")
    id: Word | None = None
    unit: Word | None = None


class WillisFormula(Options):
    """Write Willis's formula for each epicyclic train; with `id`, compute its basic ratio."""

    carrier: int | None = Field(None, description="The planet carrier, to ask of one train only.")
    id: Word | None = None


class Increment(Options):
    """Find by how much a variable changes when another, which is geared to it, changes by some amount."""

    of: Annotated[str, Role.SIGNED] = Field(description="The variable whose change is asked for.")
    when: str = Field(description="The variable whose change is given.")
    by: str = Field(description="That change, as `1 tr` or a formula of the constants.")
    id: Word | None = None
    unit: Word | None = None


def _held_rate(context: Context, text: str) -> Sym:
    """A member is named by its variable, or by its number if one rate gives its rotation."""
    if not text.strip().isdigit():
        return context.variable(text, 1)
    geometry, solid = context.geometry, context.solid(int(text))
    spins = sp.Tuple(*(length for _, length in geometry.omega(solid, GROUND)))
    rates = [each for each in geometry.algebra.variables_in(spins) if each.order]
    if len(rates) != 1:
        context.fail(f"no single variable turns solid {solid} on the ground. Under `held`, name a variable")
    return rates[0]


def _input(context: Context, options: Ratio, held: list[Sym]) -> Sym:
    if options.over is not None:
        return context.variable(options.over, 1)
    given = [Sym(name, 1) for name in context.problem.given_names(1) if Sym(name, 1) not in held]
    if len(given) != 1:
        context.fail("name the input of the ratio with `over`")
    return given[0]


def _carry_forward(context: Context, output: Sym, input: Sym, ratio: Named) -> None:
    """A student goes on from the number that was found, so a wrong one is carried forward."""
    given = context.problem.given_names(1)
    if input.name in given and output.name not in given:
        context.formulas[output] = Mul((ratio, input))
    elif output.name in given and input.name not in given:
        context.formulas[input] = Div(output, ratio)


def _ratio(context: Context, options: Ratio) -> Question:
    held = [_held_rate(context, text) for text in options.held]
    output, input = context.variable(options.of, 1), _input(context, options, held)
    if len({output, input, *held}) < len(held) + 2:
        context.fail("`of`, the input (`over`) and what is `held` must be different variables")
    if options.unit is not None and options.id is None:
        context.notices.append(f"{context.place}: `unit` has no effect, as only an `id` asks for the value")
    if options.by == "rolling" and not any(
        joint.no_slip or joint.drive for joint in context.mechanism.joints
    ):
        context.fail("`by: rolling` needs a gear, a belt, or a contact with `rolling: true`")
    quotient: Expr = Div(output, input)
    if held:
        steps, ratio = held_ratio_steps(context.derivation, output, input, held, options.by)
        quotient = WhileHeld(quotient, input, tuple(held))
    else:
        steps, ratio = ratio_steps(context.derivation, output, input, options.by)
    geared = in_teeth(context.derivation, quotient, ratio) if options.teeth else []
    if options.teeth and not geared:
        context.notices.append(f"{context.place}: `teeth` has no effect, as this ratio is not one of radii")
    hints, methods = tuple(hints_of(steps)), methods_of(steps)
    named, numbers, answers = None, list[Step](), tuple[Answer, ...]()
    if options.id is not None:
        letters = ("r", *(f"r_{k}" for k in range(2, 10))) if held else ("r", "k", "rho")
        named = Named(context.fresh(*letters, of=quotient), context.geometry.algebra.tree(ratio))
        numbers, answer = apply(context, named, context.unit(options.unit, quotient), options.id)
        answers = (answer,)
        if not held:
            _carry_forward(context, output, input, named)
    prompt = step(
        "ask.ratio",
        name=named and equal(named, quotient),
        unit=unit_name(answers[0].unit) if answers else None,
        output=output,
        input=input,
        teeth=bool(geared),
    )
    if held or options.by == "rolling":
        stopped = [Condition(equal(rate, ZERO)) for rate in held]
        prompt = step("ask.ratio_with", prompt=prompt, held=stopped, rolling=options.by == "rolling")
    return Question("ratio", prompt, (*steps, *geared, *numbers), answers, hints=hints, methods=methods)


def _epicyclic_trains(context: Context, carrier: int | None) -> list[Stage]:
    trains = [stage for stage in stages_of(context.derivation) if stage.epicyclic]
    carriers = list(dict.fromkeys(stage.meshes[0].carrier for stage in trains))
    if not trains:
        meshing = "no planet joins two central wheels" if meshes_of(context.geometry) else "it has no gears"
        context.fail(f"this mechanism has no epicyclic train: {meshing}")
    if carrier is not None and carrier not in carriers:
        context.fail(f"solid {carrier} carries no planet. The carriers are {', '.join(map(str, carriers))}")
    # With three central wheels, the relations from the first are enough.
    firsts = {stage.meshes[0].carrier: stage.meshes[0].driving.solid for stage in reversed(trains)}
    return [
        stage
        for stage in trains
        if carrier in (None, stage.meshes[0].carrier)
        and stage.meshes[0].driving.solid == firsts[stage.meshes[0].carrier]
    ]


def _willis(context: Context, options: WillisFormula) -> Question:
    trains, geometry = _epicyclic_trains(context, options.carrier), context.geometry
    steps: list[Step] = []
    for stage in trains:
        steps += [formula_step(stage, None), Result(formula_equation(geometry, stage).shown)]
    basic, answers = None, tuple[Answer, ...]()
    if options.id is not None:
        if len(trains) > 1:
            context.fail("`id` marks the basic ratio of one train, and there are several. Name its `carrier`")
        value = wheels_formula(geometry, trains[0].meshes)[1]
        named = Named(context.fresh("lambda", "lambda_b", of=value), value)
        numbers, answer = apply(context, named, context.unit(None, named), options.id)
        steps += numbers
        basic, answers = equal(named, formula_equation(geometry, trains[0]).shown.left), (answer,)
    carriers = list(dict.fromkeys(stage.meshes[0].carrier for stage in trains))
    prompt = step("ask.willis", carriers=carriers, basic=basic)
    hints = tuple(hints_of(steps))[:1]
    return Question("willis", prompt, tuple(steps), answers, hints=hints, methods=methods_of(steps))


def _increment(context: Context, options: Increment) -> Question:
    output, input = context.variable(options.of, 1), context.variable(options.when, 1)
    if output == input:
        context.fail("`of` and `when` must be different variables")
    change, algebra = context.scalar(options.by), context.geometry.algebra
    context.same_dimension(Sym(input.name), change)
    if any(each.name in context.mechanism.variables for each in symbols_in(change)):
        context.fail("`by` is a value or a formula of the constants, with no variable")
    steps, ratio = ratio_steps(context.derivation, output, input, boxed=False)
    if algebra.variables_in(ratio):
        context.fail(f"the ratio of {output.key} to {input.key} is not constant. Ask for a `position_law`")
    given = (
        change if isinstance(change, Sym) else Named(context.fresh(f"delta_{input.name}", of=change), change)
    )
    formula = algebra.tree(ratio * algebra.atom(given))
    own = context.fresh(f"delta_{output.name}", of=(input, change))
    named = Named(own, Mul((Div(change, input), output)))
    steps += [step("train.increment"), Result(equal(named, formula))]
    id = options.id or "delta_" + as_in_file(output.name, context.problem)
    numbers, answer = apply(context, named, context.unit(options.unit, Sym(output.name)), id, formula)
    prompt = step(
        "ask.increment",
        name=named,
        of=Sym(output.name),
        when=Sym(input.name),
        by=given if given == change else equal(given, change),
        unit=unit_name(answer.unit),
    )
    hints = (*hints_of(steps), step("hint.increment"))
    return Question(
        "increment", prompt, (*steps, *numbers), (answer,), hints=hints, methods=methods_of(steps)
    )


KINDS = (
    Kind("ratio", Ratio, _ratio),
    Kind("willis", WillisFormula, _willis),
    Kind("increment", Increment, _increment),
)
