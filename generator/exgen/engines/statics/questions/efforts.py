"""These questions ask for an unknown effort or an equation of motion, or for the way to one."""

from contextlib import suppress
from typing import Literal

from pydantic import Field

from exgen.engines.statics.derive.equations import Unknown
from exgen.engines.statics.derive.inventory import pair_in
from exgen.engines.statics.derive.powers import balance_of_powers, by_energy, sums_of_powers, whole_isolated
from exgen.engines.statics.derive.solving import Found, Isolations
from exgen.engines.statics.derive.telling import IsolationWriter
from exgen.engines.statics.derive.two_force import set_named
from exgen.engines.statics.model import loading_of
from exgen.engines.statics.questions.joint_actions import asked_joint, determined_components, terms_of
from exgen.model.exercise import Question
from exgen.model.expr import Expr, Named, Sym, equal
from exgen.model.steps import Result, Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.algebra.work_limit import TooLong


class EffortLaw(Options):
    """Express an unknown effort, or find an equation of motion."""

    of: str = Field(description="One of the `unknowns`.")
    by: Literal["isolation", "energy"] | None = Field(None, description="Isolations by default, or powers.")


class Strategy(Options):
    """Say which sets to isolate and which equations to write, without working them out."""

    of: str = Field(description="One of the `unknowns`, or the action of a joint, as 0->3.")


class Powers(Options):
    """List the outside and the inside powers of the whole mechanism."""


def unknown_named(context: Context, text: str) -> Sym:
    unknowns = context.problem.unknowns
    if not unknowns:
        context.fail("this question needs an unknown. Declare it, as in `unknowns: {Cm: N.m}`")
    symbol = context.parse(text)
    if not isinstance(symbol, Sym) or symbol not in unknowns:
        context.fail(f"`{text}` is not one of the `unknowns` ({', '.join(each.key for each in unknowns)})")
    return symbol


def _found(context: Context, target: Sym, by: str | None) -> tuple[Found, str]:
    """With no method named, powers take over where the isolations would be too long."""
    if by == "energy":
        return by_energy(context, target), "energy"
    try:
        return context.state(Isolations).solve([target]), "isolation"
    except NoRule as error:
        with suppress(NoRule):
            if by is None:
                return by_energy(context, target), "energy"
        raise error


def law_steps(context: Context, target: Sym, by: str | None, framed: bool) -> tuple[Found, str]:
    """Derive an unknown's law and state it. The earlier law, if there is one, is said to agree."""
    isolations, algebra = context.state(Isolations), context.geometry.algebra
    earlier = isolations.laws.get(target) if target in isolations.asked else None
    found, method = _found(context, target, by)
    law = found.laws[target]
    if found.substituted:
        found.steps.append(step("statics.substitute"))
    found.steps.append(Result(algebra.equation(target, law), framed))
    if earlier is not None:
        found.steps.append(step("statics.agrees", same=earlier == law, check=algebra.equation(earlier, law)))
    isolations.stated(target, law)
    return found, method


def _effort_law(context: Context, options: EffortLaw) -> Question:
    target = unknown_named(context, options.of)
    is_again = target in context.state(Isolations).asked
    found, method = law_steps(context, target, options.by, framed=True)
    dynamic = loading_of(context.problem).dynamic
    prompt = step(
        "statics.ask.effort",
        of=target,
        energy=method == "energy",
        isolation=options.by == "isolation",
        dynamic=dynamic,
        again=is_again,
        terms=terms_of(context, [found.laws[target]]),
        symbols_chosen=options.in_terms_of is not None,
    )
    method_box = {"energy": "kinetic_energy" if dynamic else "virtual_powers"}.get(method, "isolation")
    return Question("effort_law", prompt, tuple(found.steps), hints=tuple(found.hints), methods=(method_box,))


def law_on_the_way(context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
    """A numerical application derives an unknown's law if need be. None leaves it to the solver."""
    try:
        isolations = context.state(Isolations)
        steps = [] if symbol in isolations.laws else law_steps(context, symbol, None, framed=False)[0].steps
    except (NoRule, TooLong):
        return None
    law = context.geometry.algebra.tree(isolations.laws[symbol])
    if not steps and symbol not in isolations.asked:
        steps = [step("statics.recall", laws=[equal(symbol, law)])]
        isolations.asked.add(symbol)
    return steps, law


def _strategy(context: Context, options: Strategy) -> Question:
    isolations = context.state(Isolations)
    equations, inventory = isolations.equations, isolations.inventory
    subject: Expr
    if pair_in(options.of) is None:
        subject = unknown_named(context, options.of)
        wanted: list[Unknown] = [subject]
    else:
        joint, target = asked_joint(context, options.of, None)
        subject, wanted = joint.torsor(target), list(determined_components(context, joint))
    writer, blocks = IsolationWriter(equations, {}, set()), isolations.plan(wanted, afresh=True)
    chosen = [equations.isolations[row] for block in blocks for row in block.rows]
    lines = [each.outlined() for each in isolations.premises.two_force_sets_in(chosen)]
    for block in blocks:
        for row in block.rows:
            isolation = equations.isolations[row]
            avoided = [
                j
                for j in inventory.joints
                if j.on(isolation.solids) is not None and not equations.takes_part(j, isolation)
            ]
            gives = [equations.unknowns[column] for column in block.columns] if row == block.rows[-1] else []
            lines.append(
                step(
                    "statics.strategy.line",
                    set=set_named(inventory, isolation.solids),
                    theorem=writer.theorem(isolation),
                    avoided=[f"{j.joint.solid}/{j.joint.base}" for j in avoided],
                    gives=[_described(context, each) for each in gives],
                    together=len(block.rows) > 1,
                )
            )
    told = step("statics.strategy.list", lines=lines, count=len(chosen))
    hint = step("statics.hint.strategy", two_force=len(lines) > len(chosen))
    return Question(
        "strategy", step("statics.ask.strategy", of=subject), (told,), hints=(hint,), methods=("isolation",)
    )


def _described(context: Context, unknown: Unknown) -> Expr | Step:
    """A component is not defined yet, so it is named with its meaning."""
    if isinstance(unknown, Named):
        return step("statics.strategy.component", name=equal(unknown, unknown.value))
    return unknown


def _powers(context: Context, options: Powers) -> Question:
    balance = balance_of_powers(context)
    results = [
        Result(context.geometry.algebra.equation(name, value))
        for name, value in sums_of_powers(context, balance)
    ]
    steps = (whole_isolated(context), *balance.steps, step("statics.power_sums"), *results)
    hint = step("statics.hint.powers", dynamic=True, tied=False)
    return Question("powers", step("statics.ask.powers"), steps, hints=(hint,), methods=("virtual_powers",))


KINDS = (
    Kind("effort_law", EffortLaw, _effort_law),
    Kind("strategy", Strategy, _strategy),
    Kind("powers", Powers, _powers),
)
