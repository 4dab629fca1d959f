"""What the balancing questions of one exercise share. Each first shows the stages that none has shown."""

from functools import cached_property

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.condition import body_condition_steps, chain_condition_steps
from exgen.engines.balancing.derive.design import Design
from exgen.engines.balancing.derive.energy import body_energy_steps, chain_energy_steps
from exgen.engines.balancing.derive.mechanism import BalancedMechanism
from exgen.engines.balancing.derive.solve import solve
from exgen.engines.balancing.model import Balance
from exgen.model.exercise import Answer
from exgen.model.expr import Expr, Sym
from exgen.model.steps import Step
from exgen.model.units import Unit
from exgen.problems import as_in_file
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.value_steps import run_together

_STAGES = ("energy", "condition", "design")


class Progress:
    def __init__(self, context: Context) -> None:
        self.context, self.device = context, BalancedMechanism(context.problem, context.probes)
        self.balance = self.device.balance
        self.unknowns = [Sym(name) for name in self.balance.unknowns]
        self.on_body = self.balance.body is not None
        self._shown: set[str] = set()

    @cached_property
    def matrices(self) -> BodyMatrices:
        return BodyMatrices(self.device)

    @cached_property
    def design(self) -> Design:
        return solve(self.device)

    def _stage(self, stage: str) -> list[Step]:
        if stage == "design":
            self.context.found_in |= dict.fromkeys(self.unknowns, self.context.index)
            return list(self.design.steps)
        if self.on_body:
            return (body_energy_steps if stage == "energy" else body_condition_steps)(self.matrices)
        return (chain_energy_steps if stage == "energy" else chain_condition_steps)(self.device)

    def through(self, stage: str) -> list[Step]:
        """The steps still missing, up to the end of a stage."""
        missing = [each for each in _STAGES[: _STAGES.index(stage) + 1] if each not in self._shown]
        self._shown.update(missing)
        return [shown for each in missing for shown in self._stage(each)]

    def asked(self, stage: str) -> tuple[Step, ...]:
        if stage in self._shown:
            self.context.fail(f"an earlier question has already worked out the {stage}; move this one up")
        return tuple(self.through(stage))

    def valued(self, quantities: list[tuple[Expr, Unit, str]]) -> tuple[list[Step], tuple[Answer, ...]]:
        """The numerical application of each (quantity, unit, id)."""
        worked = [apply(self.context, *each, laws=self.design.laws) for each in quantities]
        return run_together([each for steps, _ in worked for each in steps]), tuple(
            answer for _, answer in worked
        )

    def id_of(self, symbol: Sym) -> str:
        """An answer is named after its symbol in the file, whatever the variant."""
        return as_in_file(symbol.name, self.context.problem)

    def motion(self, text: str | None) -> Sym:
        return self.device.motion(None if text is None else self.context.variable(text, 0).name)

    def needs_springs(self) -> None:
        if not self.balance.springs:
            self.context.fail("this question is about springs, and `balance` has none")


def progress_of(context: Context) -> Progress:
    if context.problem.extension(Balance) is None:
        context.fail("this question needs masses and springs: add a `balance` key")
    return context.state(Progress)
