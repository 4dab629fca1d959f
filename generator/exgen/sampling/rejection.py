"""Which draws make good copies, and why the others do not."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.model.exercise import Exercise
from exgen.model.problem import Requirement
from exgen.numeric import Fault, States, solver_for
from exgen.numeric.checks.describe import described
from exgen.numeric.checks.refusals import two_assemblies, why_unassembled
from exgen.numeric.evaluation.jets import Array
from exgen.numeric.placement.solver import AMBIGUOUS, UNASSEMBLED
from exgen.sampling.contents import contents_of
from exgen.sampling.space import Draw, Space

BATCH = 512
# More draws are tried only while too few are good.
_TRIED, _ENOUGH, _MOST_PLACED = (64, 512, 4096), 6, 400
_ARITHMETIC = (e.Num, e.Pi, e.Measure, e.Sym, e.Add, e.Neg, e.Mul, e.Div, e.Pow, e.Call)


@dataclass(frozen=True)
class Verdict:
    """`reason` is empty for a good draw. A `blurred` one is good, but a mistake could pass for its key."""

    reason: str = ""
    fatal: bool = False
    blurred: bool = False


def batches(draws: Sequence[Draw]) -> Iterator[Sequence[Draw]]:
    return (draws[start : start + BATCH] for start in range(0, len(draws), BATCH))


def _missed(requirement: Requirement) -> str:
    return f"the requirement `{requirement.text}` is not met"


class Screen:
    """A verdict depends on its draw alone, so draws may be judged in any order and batch."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.problem = exercise, exercise.problem
        self.solver, self.space = solver_for(self.problem), Space(self.problem)
        self.contents = contents_of(exercise)
        self.keyings = self.contents.keyings
        self.verdicts: dict[Draw, Verdict] = {}
        self._placed = 0
        self._on_data = [r for r in self.problem.require if self._needs_no_pose(r.relation)]

    def _needs_no_pose(self, relation: e.Relation) -> bool:
        data = {parameter.symbol for parameter in self.problem.parameters}
        arithmetic = all(isinstance(node, _ARITHMETIC) for node in e.walk(relation))
        return arithmetic and data.issuperset(e.symbols_in(relation))

    def place(self, draws: Sequence[Draw]) -> States:
        return self.solver.place(self.space.values(draws))

    def _meet(self, draws: Sequence[Draw], requirement: Requirement) -> Array:
        if requirement in self._on_data:
            return self.solver.admits(self.space.values(draws), requirement.relation)
        return self.place(draws).holds(requirement.relation)

    def _faults(self, states: States) -> Iterator[Fault]:
        faults = self.solver.faults(states)
        yield from (fault for fault in faults if fault.fatal)
        for requirement in self.problem.require:
            if requirement not in self._on_data:
                yield Fault(_missed(requirement), ~states.holds(requirement.relation))
        yield from (fault for fault in faults if not fault.fatal)
        for section in self.contents.sections:
            for text, relation in section.require.items():
                yield Fault(f"{section.name} needs {text}", ~states.holds(relation), fatal=False)
            undefined = states.hit_by(section.hazards)
            yield Fault(f"a formula of {section.name} is undefined", undefined, fatal=False)
        for keying in self.keyings:
            reason = f"answer '{keying.answer.id}' is too sensitive to rounding"
            yield Fault(reason, keying.ill_conditioned(states), fatal=False)

    def _blurs(self, states: States) -> Array:
        blurs = [blur for keying in self.keyings for blur in keying.blurs(states)]
        return np.array(blurs, dtype=bool).reshape(len(blurs), len(states))

    @cached_property
    def _avoidable(self) -> Array:
        """The blurs that most draws are free of."""
        states = self.solver.reference
        return self._blurs(states)[:, states.assembled].sum(axis=1) <= states.assembled.sum() / 2

    def judge(self, draws: Sequence[Draw]) -> list[Verdict]:
        fresh = [draw for draw in dict.fromkeys(draws) if draw not in self.verdicts]
        for requirement in self._on_data:
            met = self._meet(fresh, requirement) if fresh else np.ones(0, dtype=bool)
            self.verdicts |= dict.fromkeys(compress(fresh, ~met), Verdict(_missed(requirement), fatal=True))
            fresh = list(compress(fresh, met))
        for batch in batches(fresh):
            self.verdicts |= zip(batch, self._judged(self.place(batch)), strict=True)
            self._placed += len(batch)
        return [self.verdicts[draw] for draw in draws]

    @np.errstate(all="ignore")
    def _judged(self, states: States) -> list[Verdict]:
        blurred = self._blurs(states)[self._avoidable].any(axis=0)
        verdicts = [Verdict(blurred=flag) for flag in blurred.tolist()]
        for fault in reversed(list(self._faults(states))):
            for row in np.flatnonzero(fault.rows):
                verdicts[row] = Verdict(fault.reason, fault.fatal)
        return verdicts

    def some_usable(self, purpose: str) -> list[Draw]:
        """Valid draws that depend on no seed. Poor ones are taken only if set values leave no other."""
        for count in _TRIED:
            draws = self.space.sample(purpose, count)
            verdicts = self.judge(draws)
            good = [draw for draw, verdict in zip(draws, verdicts, strict=True) if not verdict.reason]
            usable = good or list(compress(draws, map(self.usable, verdicts)))
            if len(usable) >= _ENOUGH or self.space.total <= count or self._placed > _MOST_PLACED:
                break
        # A few ambiguous draws are only rejected; many mean that `assembly` chooses nothing.
        ambiguous = [draw for draw in draws if self.verdicts[draw].reason == AMBIGUOUS]
        if len(ambiguous) > len(usable):
            raise two_assemblies(self.place(ambiguous[: _TRIED[0]]))
        if not usable:
            raise self.refusal()
        return usable[: _TRIED[0]]

    def usable(self, verdict: Verdict) -> bool:
        return not verdict.reason or (self.space.forced and not verdict.fatal)

    def refusal(self) -> ExgenError:
        """Why none of the draws judged so far is usable."""
        counts = Counter(verdict.reason for verdict in self.verdicts.values())
        tried = "" if self.space.total == 1 else f" ({len(self.verdicts)} tried)"
        for requirement in self.problem.require:
            if (
                _missed(requirement) in counts
                and not self._meet(list(self.verdicts)[:BATCH], requirement).any()
            ):
                return ExgenError(
                    f"no draw meets the requirement `{requirement.text}`{tried}", requirement.place
                )
        example = {verdict.reason: draw for draw, verdict in reversed(self.verdicts.items())}
        if counts.keys() - map(_missed, self._on_data) == {UNASSEMBLED}:
            lost = [draw for draw, verdict in self.verdicts.items() if verdict.reason == UNASSEMBLED]
            return why_unassembled(self.place(lost[: _TRIED[0]]))
        if len(counts) == 1:
            reason, draw = example.popitem()
            return ExgenError(
                f"{reason}, for {described(self.place([draw]), 0)}{tried}", self.problem.place("given")
            )
        reasons = "; ".join(f"{reason} ({count})" for reason, count in counts.most_common())
        return ExgenError(f"every draw is rejected{tried}: {reasons}", self.problem.place("require"))
