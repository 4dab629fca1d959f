"""This question sizes an actuator on a law in time: its effort and its power in each phase."""

from typing import Annotated

import sympy as sp
from pydantic import Field

from exgen.engines.dynamics.derive.phases import Actuator, PhaseValues, actuator_of, effort_law
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import OverProfile
from exgen.engines.statics.model import loading_of
from exgen.engines.transmissions.model import AtTime, InPhase, Profile
from exgen.engines.transmissions.questions.profile import profile_of
from exgen.model.exercise import Answer, Question
from exgen.model.expr import (
    ZERO,
    Amount,
    Div,
    Expr,
    Measure,
    Mul,
    Named,
    Neg,
    Num,
    Pow,
    Relation,
    Sym,
    call,
    equal,
    total,
)
from exgen.model.roles import Role
from exgen.model.steps import Condition, FigureRequest, Step, step
from exgen.model.units import FORCE, Unit
from exgen.problems import as_in_file
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.questions.statement import unit_name
from exgen.questions.value_steps import Recall, run_together
from exgen.symbolic.algebra import Scalar

# A value must be this far from its limit, or rounding would leave the verdict to chance.
_CLEAR_VERDICT = 0.03
_PLOT_SIZE = (80.0, 48.0)
Limit = Annotated[str | None, Role.LIMIT]


class SizingOptions(Options):
    """Find an actuator's effort and power in each phase of the `profile`, plot them, and check its limits."""

    of: str = Field(description="The unknown torque or force of the actuator.")
    id: Word | None = Field(None, description="The start of the answers' names in the key.")
    unit: Word | None = Field(None, description="The unit of the effort.")
    power_unit: Word = Field("W", description="The unit of the power.")
    max: Limit = Field(None, description="The greatest effort that the actuator can give.")
    rated: Limit = Field(None, description="The effort that it can keep up: a bound on the root mean square.")
    max_power: Limit = Field(None, description="Its greatest power.")
    max_speed: Limit = Field(None, description="Its greatest speed.")


class _Sizing:
    """This works one question. `efforts` has the name of the effort at the fast end of each phase."""

    def __init__(self, context: Context, options: SizingOptions, profile: Profile, effort: Sym) -> None:
        self.context, self.options, self.profile, self.effort = context, options, profile, effort
        self.work = Working(context)
        self.law: Scalar = effort_law(self.work, effort)
        self.actuator: Actuator = actuator_of(self.work, effort)
        self.values = PhaseValues(self.work, profile)
        self.speed = self.work.tree(self.actuator.speed)
        self.power = Named(context.fresh("P", "Pm", of=("power", effort)), times(effort, self.speed))
        self.is_force = context.problem.dimension_of(effort) == FORCE
        self.unit = context.unit(options.unit or loading_of(context.problem).units[effort].text, effort)
        self.power_unit = context.unit(options.power_unit, self.power)
        self.is_uniform = self.values.is_uniform(sp.Tuple(self.law, self.actuator.speed))
        self.efforts: list[Expr] = []
        self.rms: Named | None = None
        self.answers: list[Answer] = []

    @property
    def _acceleration(self) -> Sym:
        """A phase is told by the second derivative that the law holds."""
        held = (each for each in self.work.algebra.variables_in(self.law) if each.order > 1)
        return next(held, Sym(self.profile.variable, 2))

    def _named(self, stem: str, index: int, formula: Expr) -> Expr:
        names = f"{stem}{index + 1}", f"{stem}_m{index + 1}"
        return (
            Named(self.context.fresh(*names, of=(self.effort, stem, index)), formula)
            if formula != ZERO
            else ZERO
        )

    def _compute(self, quantities: list[Expr], unit: Unit, suffix: str) -> None:
        """Work out the quantities that are not zero, one for each phase."""
        numbers: list[Step] = []
        for quantity, phase in zip(quantities, self.profile.phases, strict=True):
            if isinstance(quantity, Named):
                stem = self.options.id or as_in_file(self.effort.name, self.context.problem)
                steps, answer = apply(
                    self.context, quantity, unit, f"{stem}{suffix}_{phase.name}", quantity.value
                )
                numbers += [each for each in steps if not (numbers and isinstance(each, Recall))]
                self.answers.append(answer)
        self.work.add(*run_together(numbers))

    def _phase_lines(self, of: Expr, quantities: list[Expr]) -> list[Step]:
        lines, atom = [], self.work.algebra.atom(self._acceleration)
        for index, (quantity, phase) in enumerate(zip(quantities, self.profile.phases, strict=True)):
            line = (
                equal(quantity, quantity.value)
                if isinstance(quantity, Named)
                else equal(InPhase(of, index), ZERO)
            )
            motion = Condition(equal(self._acceleration, self.work.tree(self.values.at(atom, phase, ZERO))))
            check = equal(InPhase(of, index), quantity)
            lines.append(
                step("dynamics.sizing.phase", name=phase.name, motion=motion, line=line, check=check)
            )
        return lines

    def _at_both_ends(self) -> list[Relation]:
        """An effort that depends on the speed has other values at the start and at the end of the motion."""
        first, last, lines = self.profile.phases[0], self.profile.phases[-1], []
        for time, phase, speed in (
            (ZERO, first, first.start_speed),
            (self.profile.duration, last, last.end_speed),
        ):
            if speed != phase.top_speed:
                formula = self.work.tree(self.values.at(self.law, phase, speed))
                lines.append(
                    Relation((AtTime(self.effort, time), formula, Amount(formula, self.unit)), ("=", "≈"))
                )
        return lines

    def by_phase(self) -> None:
        """Give the effort, then the power, at the fast end of each phase."""
        work, phases = self.work, self.profile.phases
        top = self.values.name_top_speed(
            self.actuator.speed, *(("V_m", "v_m") if self.is_force else ("omega_max", "omega_m"))
        )
        for index, phase in enumerate(phases):
            formula = work.tree(self.values.at(self.law, phase, phase.top_speed))
            self.efforts.append(self._named(self.effort.name[0], index, formula))
        work.say(
            "sizing.efforts",
            top=equal(top, top.value) if isinstance(top, Named) else None,
            check=equal(InPhase(self.speed, 0), top),
            accelerations=[equal(each, each.value) for each in self.values.accelerations.values()],
            lines=self._phase_lines(self.effort, self.efforts),
            at_top_speed=self.values.depends_on_speed(self.law),
        )
        self._compute(self.efforts, self.unit, "")
        if self.values.depends_on_speed(self.law):
            work.say("sizing.ends", lines=self._at_both_ends())
        powers = [
            ZERO if each == ZERO else self._named("P", k, times(each, top))
            for k, each in enumerate(self.efforts)
        ]
        work.say(
            "sizing.powers",
            power=equal(self.power, self.power.value),
            lines=[equal(each, each.value) for each in powers if isinstance(each, Named)],
            checks=[equal(InPhase(self.power, index), each) for index, each in enumerate(powers)],
        )
        self._compute(powers, self.power_unit, "_power")

    def plots(self) -> None:
        shared = {"duration": self.profile.duration, "from_start": False, "size": _PLOT_SIZE}
        drawn = ({"of": self.effort, "unit": self.unit}, {"of": self.power, "unit": self.power_unit})
        figures = [FigureRequest("curve_over_time", {**shared, **own}, per_copy=True) for own in drawn]
        last = InPhase(self.power, len(self.profile.phases) - 1)
        self.work.say("sizing.plots", shown=figures)
        self.work.say("sizing.braking", brakes=Condition(Relation((last, ZERO), ("<",))))

    def _root_mean_square(self) -> Expr:
        """With an effort that is constant in each phase, C_eff² = Σ Cᵢ² tᵢ / T."""
        rms = OverProfile(self.effort, "rms", self.is_uniform)
        name = self.context.fresh(f"{self.effort.name[0]}_eff", of=rms)
        if not self.is_uniform or self.values.depends_on_speed(self.law):
            self.work.say("sizing.rms", name=Named(name, rms), effort=self.effort, line=None)
            return Named(name, rms)
        phases = zip(self.efforts, self.profile.phases, strict=True)
        terms: list[Expr] = [
            Mul((Pow(each, Num(2)), phase.duration)) for each, phase in phases if each != ZERO
        ]
        named = Named(name, call("sqrt", Div(total(terms), self.profile.duration)))
        self.work.say(
            "sizing.rms",
            name=named,
            effort=self.effort,
            line=equal(named, named.value),
            check=equal(rms, named),
        )
        steps, answer = apply(
            self.context, named, self.unit, f"{self.options.id or self.effort.name}_rms", named.value
        )
        self.work.add(*(each for each in steps if not isinstance(each, Recall)))
        self.answers.append(answer)
        self.rms = named
        return named

    def limits(self) -> list[tuple[str, Expr, Expr]]:
        """List each criterion that the options set, with the quantity that it bounds and its limit."""
        options, found = self.options, list[tuple[str, Expr, Expr]]()
        peaks = (
            ("effort", self.effort, options.max),
            ("power", self.power, options.max_power),
            ("speed", self.speed, options.max_speed),
        )
        for criterion, of, text in peaks:
            if text is not None:
                found.append((criterion, OverProfile(of, "peak", self.is_uniform), self.context.scalar(text)))
        if options.rated is not None:
            found.append(("rated", self._root_mean_square(), self.context.scalar(options.rated)))
        for _, quantity, limit in found:
            self.context.same_dimension(quantity, limit)
        return found


def _verdict(
    work: Working, limits: list[tuple[str, Expr, Expr]], is_force: bool
) -> tuple[list[Step], list[Relation]]:
    """Hold each quantity against its limit. Return the limits as a prompt states them, and the margins."""
    stated, lines, bounds, margins = [], [], [], []
    for criterion, quantity, limit in limits:
        unit = limit.unit if isinstance(limit, Measure) else work.context.unit(None, quantity)
        name = step("dynamics.sizing.criterion", criterion=criterion, force=is_force)
        bounds.append(Condition(Relation((quantity, limit), ("<=",))))
        value = Relation((quantity, Amount(quantity, unit)), ("≈",))
        lines.append(step("dynamics.sizing.compare", name=name, value=value, bound=bounds[-1], limit=limit))
        stated.append(step("dynamics.sizing.limit", name=name, limit=limit))
        gap = call("abs", total([quantity, Neg(limit)]))
        margins.append(Relation((gap, Mul((Num(_CLEAR_VERDICT), limit))), (">=",)))
    if limits:
        work.say("sizing.verdict", lines=lines, bounds=bounds)
    return stated, margins


def _sizing(context: Context, options: SizingOptions) -> Question:
    profile, effort = profile_of(context), context.parse(options.of)
    if not isinstance(effort, Sym) or effort not in context.problem.unknowns or effort.order:
        context.fail(f"`{options.of}` is not an effort listed under `unknowns`")
    if not loading_of(context.problem).dynamic:
        context.fail("an actuator is sized with the inertias that it drives: add `regime: dynamic`")
    sizing = _Sizing(context, options, profile, effort)
    work = sizing.work
    if sizing.is_uniform:
        sizing.by_phase()
    else:
        work.say("sizing.varying", effort=effort, power=equal(sizing.power, sizing.power.value))
    sizing.plots()
    stated, margins = _verdict(work, sizing.limits(), sizing.is_force)
    prompt = step(
        "dynamics.ask.sizing",
        force=sizing.is_force,
        effort=effort,
        power=sizing.power,
        uniform=sizing.is_uniform,
        efforts=[each for each in sizing.efforts if each != ZERO],
        powers=[answer.of for answer in sizing.answers if answer.unit != sizing.unit],
        rms=sizing.rms,
        unit=unit_name(sizing.unit),
        power_unit=unit_name(sizing.power_unit),
        limits=stated,
        efficiency=sizing.actuator.load.efficiency,
    )
    hints = (
        step("dynamics.hint.sizing", effort=effort, power=Condition(equal(sizing.power, sizing.power.value))),
    )
    return Question(
        "motor_sizing", prompt, tuple(work.steps), tuple(sizing.answers), hints=hints, require=tuple(margins)
    )


KINDS = (Kind("motor_sizing", SizingOptions, _sizing),)
