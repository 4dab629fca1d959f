"""What the balancing questions of one exercise share. Each first shows the stages that none has shown."""

from dataclasses import replace
from functools import cached_property

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.design import Design
from exgen.engines.balancing.derive.linkage import LinkageBalancing
from exgen.engines.balancing.derive.mechanism import BalancedMechanism
from exgen.engines.balancing.derive.rotor import RotorBalancing
from exgen.engines.balancing.derive.weight import WeightBalancing
from exgen.engines.balancing.model import Balance, Goal
from exgen.model.exercise import Answer
from exgen.model.expr import Expr, Sym, symbols_in
from exgen.model.steps import Step
from exgen.model.units import Unit
from exgen.problems import as_in_file
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.value_steps import Intermediates, run_together

# The expression is that of what must not vary: the energy, the first moment or the bearings' action.
_STAGES = ("expression", "condition", "design")
_EXPRESSIONS = {"gravity": "energy", "force": "centre of mass", "rotor": "bearings' action"}


class Progress:
    def __init__(self, context: Context) -> None:
        self.context, self.device = context, BalancedMechanism(context.problem, context.probes)
        self.balance = self.device.balance
        self.unknowns = [Sym(name) for name in self.balance.unknowns]
        self.on_body = self.balance.body is not None
        self._shown: set[str] = set()
        # An unknown angle is an orientation: it is printed and marked to within a turn.
        context.probes = replace(context.probes, periodic=context.probes.periodic | {*self.balance.angles})

    @cached_property
    def matrices(self) -> BodyMatrices:
        return BodyMatrices(self.device)

    @cached_property
    def method(self) -> WeightBalancing | LinkageBalancing | RotorBalancing:
        if self.balance.rotor is not None:
            return RotorBalancing(self.device, self.balance.rotor)
        return (LinkageBalancing if self.balance.goal == "force" else WeightBalancing)(self.device)

    @cached_property
    def design(self) -> Design:
        if not self.unknowns:
            self.context.fail("this question needs something to find: add `counterweights` and `unknowns`")
        return self.method.design()

    def _stage(self, stage: str) -> list[Step]:
        if stage == "design":
            self.context.found_in |= dict.fromkeys(self.unknowns, self.context.index)
            return list(self.design.steps)
        return self.method.expression_steps() if stage == "expression" else self.method.condition_steps()

    def through(self, stage: str) -> list[Step]:
        """Returns the steps that are still missing, up to the end of a stage."""
        missing = [each for each in _STAGES[: _STAGES.index(stage) + 1] if each not in self._shown]
        self._shown.update(missing)
        return [shown for each in missing for shown in self._stage(each)]

    def asked(self, stage: str) -> tuple[Step, ...]:
        if stage in self._shown:
            what = _EXPRESSIONS[self.balance.goal] if stage == "expression" else stage
            self.context.fail(f"an earlier question has already worked out the {what}; move this one up")
        return tuple(self.through(stage))

    def valued(self, quantities: list[tuple[Expr, Unit, str]]) -> tuple[list[Step], tuple[Answer, ...]]:
        """Works out the numerical application of each (quantity, unit, id)."""
        laws = self.design.laws if self.unknowns else {}
        worked = [apply(self.context, *each, laws=laws) for each in quantities]
        steps = run_together([each for steps, _ in worked for each in steps])
        if all(of in self.unknowns for of, _, _ in quantities) and self.balance.angles:
            steps = _intermediates_first(steps, self.unknowns)
        return steps, tuple(answer for _, answer in worked)

    def id_of(self, symbol: Sym) -> str:
        """An answer is named after its symbol in the file, whatever the variant."""
        return as_in_file(symbol.name, self.context.problem)

    def motion(self, text: str | None) -> Sym:
        return self.device.motion(None if text is None else self.context.variable(text, 0).name)

    def needs_springs(self) -> None:
        if not self.balance.springs:
            self.context.fail("this question is about springs, and `balance` has none")


def _intermediates_first(steps: list[Step], unknowns: list[Sym]) -> list[Step]:
    """Works out all the unbalances in one go, unless one of them needs a mass that is found in between."""
    groups = [each for each in steps if isinstance(each, Intermediates)]
    lines = tuple(line for group in groups for line in group.lines)
    if not groups or any(symbol in unknowns for line in lines for symbol in symbols_in(line)):
        return steps
    checks = tuple(check for group in groups for check in group.checks)
    merged = replace(groups[0], lines=lines, checks=checks)
    return [merged if each is groups[0] else each for each in steps if each not in groups[1:]]


def progress_of(context: Context, *goals: Goal) -> Progress:
    """Returns the exercise's progress, for a question that suits these `goals`, or any."""
    balance = context.problem.extension(Balance)
    if balance is None:
        context.fail("this question needs something to balance: add a `balance` key")
    if goals and balance.goal not in goals:
        context.fail(
            f"this question goes with `goal: {' or '.join(goals)}`, and the goal here is {balance.goal}"
        )
    return context.state(Progress)
