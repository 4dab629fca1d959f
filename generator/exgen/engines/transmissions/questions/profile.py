"""These questions bear on a law in time: its durations, and its equations phase by phase."""

from collections.abc import Sequence
from typing import Annotated

import sympy as sp
from pydantic import Field

from exgen.engines.closure.derive.laws import law_for
from exgen.engines.transmissions.derive.ratios import in_given_rates
from exgen.engines.transmissions.model import AtTime, Deduction, Profile
from exgen.model.exercise import Answer, Question
from exgen.model.expr import ZERO, Expr, Mul, Named, Neg, Num, Pow, Relation, Sym, equal, symbols_in, total
from exgen.model.roles import Role
from exgen.model.steps import Condition, Result, Step, step
from exgen.problems import as_in_file
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Words
from exgen.questions.statement import unit_name
from exgen.questions.value_steps import Recall, run_together
from exgen.symbolic.algebra import Scalar

# An equation in t is checked at this share of its phase, which is no round number.
_TESTED_SHARE = 0.37


class ProfileQuantities(Options):
    """Find what the statement does not give of the profile: durations, top speed, acceleration, travel."""

    of: Annotated[Names | None, Role.SIGNED] = Field(None, description="Their symbols; all by default.")
    id: Words | None = Field(None, description="The answers' names in the key.")
    unit: Words | None = None


class TimeLaw(Options):
    """Write the acceleration, the speed and the position in terms of time, phase by phase."""

    of: str | None = Field(None, description="The profile's variable, or one that is geared to it.")


def profile_of(context: Context) -> Profile:
    if (profile := context.problem.extension(Profile)) is None:
        context.fail("this question needs the file's `profile` key, as in {of: x, distance: d, speed: v, …}")
    return profile


def _deduced(context: Context) -> set[Sym]:
    """The correction has shown the formulas of these quantities."""
    return set()


def _outcome(profile: Profile) -> tuple[Relation, Relation]:
    """These claims hold the formulas against the motion, which the checker integrates."""
    position, speed = Sym(profile.variable), Sym(profile.variable, 1)
    travel = total([AtTime(position, profile.duration), Neg(AtTime(position, ZERO))])
    arrival = equal(AtTime(speed, profile.duration), profile.phases[-1].end_speed)
    return equal(travel, profile.quantities["distance"]), arrival


def deduction_steps(context: Context, profile: Profile, target: Sym, asked: Sequence[Sym] = ()) -> list[Step]:
    """Return the steps that are still to show for a quantity. Those that are `asked` are boxed."""
    shown = context.state(_deduced)
    deduction = next((each for each in profile.deductions if each.target == target), None)
    if deduction is None or target in shown:
        return []
    shown.add(target)
    context.found_in[target] = context.index
    needed = symbols_in(deduction.formula)
    before = [each for symbol in needed for each in deduction_steps(context, profile, symbol, asked)]
    law = equal(target, deduction.formula)
    return [*before, _reason(profile, deduction, law), Result(law, framed=target in asked)]


def _reason(profile: Profile, deduction: Deduction, law: Relation) -> Step:
    deceleration = profile.quantities.get("deceleration")
    return step(
        "profile.deduce",
        reason=deduction.reason,
        shape=profile.shape,
        braking=deceleration in symbols_in(deduction.equation),
        target=deduction.target,
        equation=None if deduction.equation == law else deduction.equation,
        checks=_outcome(profile),
    )


def law_of(context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
    """Return the formula of one of the profile's unknowns, or of its variable's rates, for a calculation."""
    profile = context.problem.extension(Profile)
    if profile is None:
        return None
    if symbol.name == profile.variable and symbol.order:
        # The statement gives this value, so there is nothing to work out.
        context.computed.add(symbol)
        first = profile.phases[0]
        return [], first.top_speed if symbol.order == 1 else first.acceleration
    deduction = next((each for each in profile.deductions if each.target == symbol), None)
    return None if deduction is None else (deduction_steps(context, profile, symbol), deduction.formula)


def _one_each(context: Context, values: list[str] | None, count: int, option: str) -> Sequence[str | None]:
    if values is not None and len(values) != count and (option == "id" or len(values) != 1):
        context.fail(f"`{option}` must have one entry for each quantity, and there are {count}")
    return [None] * count if values is None else values * (count // len(values))


def _asked(context: Context, profile: Profile, texts: list[str] | None) -> list[Sym]:
    unknowns = [each.target for each in profile.deductions]
    asked = unknowns if texts is None else list(map(context.parse, texts))
    for text, symbol in zip(texts or (), asked, strict=False):
        if symbol not in unknowns:
            context.fail(
                f"the profile leaves {', '.join(each.key for each in unknowns)} to find, not `{text}`"
            )
    return [symbol for symbol in asked if isinstance(symbol, Sym)]


def _profile_quantities(context: Context, options: ProfileQuantities) -> Question:
    profile = profile_of(context)
    asked = _asked(context, profile, options.of)
    if options.of is None and max(len(options.id or ()), len(options.unit or ())) > 1:
        names = ", ".join(each.key for each in asked)
        context.fail(f"a list of ids or of units needs the quantities in the same order: add `of: [{names}]`")
    ids = _one_each(context, options.id, len(asked), "id")
    units = _one_each(context, options.unit, len(asked), "unit")
    steps, numbers, answers = list[Step](), list[Step](), list[Answer]()
    known, follows_known = set(context.state(_deduced)), False
    for deduction in (each for each in profile.deductions if each.target in asked):
        if deduction.target in known:
            steps += [] if follows_known else [step("closure.found")]
            steps.append(Result(equal(deduction.target, deduction.formula)))
        steps += deduction_steps(context, profile, deduction.target, asked)
        follows_known = deduction.target in known
    for symbol, id, unit in zip(asked, ids, units, strict=True):
        name = id or as_in_file(symbol.name, context.problem)
        shown, answer = apply(context, symbol, context.unit(unit, symbol), name)
        numbers += [each for each in shown if not isinstance(each, Recall)]
        answers.append(answer)
    several = len({answer.unit for answer in answers}) > 1
    quantities = [
        step(
            "ask.quantity",
            of=each.of,
            unit=unit_name(each.unit) if several or each is answers[-1] else None,
            several=several,
        )
        for each in answers
    ]
    prompt = step("ask.profile", quantities=quantities)
    hints = (step("hint.profile"),)
    return Question(
        "profile",
        prompt,
        (*steps, *(numbers if several else run_together(numbers))),
        tuple(answers),
        hints=hints,
    )


def _gearing(context: Context, profile: Profile, variable: Sym) -> tuple[list[Step], Scalar]:
    """Return the constant ratio of a variable's rate to that of the profile, after the steps to it."""
    algebra, rate = context.geometry.algebra, Sym(variable.name, 1)
    if variable.name == profile.variable:
        return [], sp.S.One
    steps = law_for(context.derivation, context.fixed(context.unknown(variable.name, 1)))
    ratio = sp.factor(in_given_rates(context.derivation, rate) / algebra.atom(Sym(profile.variable, 1)))
    if algebra.variables_in(ratio):
        context.fail(
            f"{rate.key} is not a constant times {profile.variable}', so its acceleration is not constant. "
            f"Plot it instead: curve: {{of: {rate.key}, over: t}}"
        )
    return [
        *steps,
        step("profile.geared", law=algebra.equation(rate, ratio * algebra.atom(Sym(profile.variable, 1)))),
    ], ratio


def _time_law(context: Context, options: TimeLaw) -> Question:
    profile, algebra = profile_of(context), context.geometry.algebra
    variable = Sym(profile.variable) if options.of is None else context.variable(options.of, 0)
    steps, ratio = _gearing(context, profile, variable)
    is_placed = variable.key not in context.probes.free

    def term(factor: Scalar, *powers: Expr) -> list[Expr]:
        """Write k (t − t₁)ⁿ with its sign in front, or nothing if k is zero."""
        factor = sp.factor(ratio * factor)
        if factor == 0:
            return []
        negative = factor.could_extract_minus_sign()
        size = algebra.tree(-factor if negative else factor)
        product = Mul((*(size.factors if isinstance(size, Mul) else (size,)), *powers)) if powers else size
        return [Neg(product) if negative else product]

    start, travel = sp.S.Zero, sp.S.Zero
    for phase in profile.phases:
        duration, speed, acceleration = map(
            algebra.symbolic, (phase.duration, phase.start_speed, phase.acceleration)
        )
        is_last = phase is profile.phases[-1]
        begins = algebra.tree(start)
        t = Named(
            context.fresh("t", "tau", of="time"), total([begins, Mul((Num(_TESTED_SHARE), phase.duration))])
        )
        since = (
            t
            if start == 0
            else total([t, *(Neg(algebra.tree(each)) for each in sorted(sp.Add.make_args(start), key=str))])
        )
        origin = [AtTime(variable, ZERO)] if is_placed else []
        laws = [
            term(acceleration),
            term(speed) + term(acceleration, since),
            origin + term(travel) + term(speed, since) + term(acceleration / 2, Pow(since, Num(2))),
        ]
        ends = profile.duration if is_last else algebra.tree(start + duration)
        steps.append(
            step(
                "profile.phase",
                name=phase.name,
                single=len(profile.phases) == 1,
                first=start == 0,
                interval=Condition(Relation((begins, t, ends), ("<=", "<="))),
                laws=[
                    equal(AtTime(Sym(variable.name, 2 - k), t), total(terms)) for k, terms in enumerate(laws)
                ],
            )
        )
        travel += (speed + algebra.symbolic(phase.end_speed)) * duration / 2
        start += duration
    prompt = step(
        "ask.time_law",
        of=[Sym(variable.name, order) for order in (2, 1, 0)],
        phases=len(profile.phases),
        origin=None if is_placed else equal(AtTime(variable, ZERO), ZERO),
    )
    return Question("time_law", prompt, tuple(steps), hints=(step("hint.time_law"),))


KINDS = Kind("profile", ProfileQuantities, _profile_quantities), Kind("time_law", TimeLaw, _time_law)
