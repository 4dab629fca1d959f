"""This module tells which draws make good copies, and why the others do not."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.model.exercise import Exercise
from exgen.model.problem import Requirement
from exgen.numeric import Fault, States, solver_for
from exgen.numeric.checks.describe import described
from exgen.numeric.checks.refusals import two_assemblies, why_unassembled
from exgen.numeric.solver import AMBIGUOUS, UNASSEMBLED
from exgen.sampling.contents import contents_of
from exgen.sampling.space import Draw, DrawSpace

BATCH_SIZE = 512
# Larger samples are tried only while too few draws are good, and not too many have been placed.
_FIRST_SAMPLE = 64
_SAMPLE_SIZES, _ENOUGH_USABLE, _MOST_PLACED = (_FIRST_SAMPLE, 512, 4096), 6, 400
_ARITHMETIC = (e.Num, e.Pi, e.Measure, e.Sym, e.Add, e.Neg, e.Mul, e.Div, e.Pow, e.Call)


@dataclass(frozen=True)
class Assessment:
    """This says why a draw is rejected; `rejection` is empty for a good one.

    A rejection that is not `fatal` is put up with when the user sets the values. A `confusable` draw
    is good, but a known mistake could pass for its key.
    """

    rejection: str = ""
    fatal: bool = False
    confusable: bool = False


def batches(draws: Sequence[Draw]) -> Iterator[Sequence[Draw]]:
    return (draws[start : start + BATCH_SIZE] for start in range(0, len(draws), BATCH_SIZE))


def _missed(requirement: Requirement) -> str:
    return f"the requirement `{requirement.text}` is not met"


class DrawFilter:
    """This assesses draws. An assessment depends on its draw alone, so order and batches do not matter."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.problem = exercise, exercise.problem
        self.solver, self.space = solver_for(self.problem), DrawSpace(self.problem)
        self.contents = contents_of(exercise)
        self.answer_keys = self.contents.answer_keys
        self.assessments: dict[Draw, Assessment] = {}
        self._placed = 0
        self._requirements_on_data = [r for r in self.problem.require if self._needs_no_pose(r.relation)]

    def _needs_no_pose(self, relation: e.Relation) -> bool:
        data = {parameter.symbol for parameter in self.problem.parameters}
        arithmetic = all(isinstance(node, _ARITHMETIC) for node in e.walk(relation))
        return arithmetic and data.issuperset(e.symbols_in(relation))

    def place(self, draws: Sequence[Draw]) -> States:
        return self.solver.place(self.space.values(draws))

    def _meet(self, draws: Sequence[Draw], requirement: Requirement) -> Array:
        if requirement in self._requirements_on_data:
            return self.solver.admits(self.space.values(draws), requirement.relation)
        return self.place(draws).holds(requirement.relation)

    def _faults(self, states: States) -> Iterator[Fault]:
        faults = self.solver.faults(states)
        yield from (fault for fault in faults if fault.fatal)
        for requirement in self.problem.require:
            if requirement not in self._requirements_on_data:
                yield Fault(_missed(requirement), ~states.holds(requirement.relation))
        yield from (fault for fault in faults if not fault.fatal)
        for section in self.contents.sections:
            for text, relation in section.require.items():
                yield Fault(f"{section.name} needs {text}", ~states.holds(relation), fatal=False)
            undefined = states.degenerate_by(section.hazards)
            yield Fault(f"a formula of {section.name} is undefined", undefined, fatal=False)
        for answer_key in self.answer_keys:
            reason = f"answer '{answer_key.answer.id}' is too sensitive to rounding"
            yield Fault(reason, answer_key.ill_conditioned(states), fatal=False)

    def _confusions(self, states: States) -> Array:
        confusions = [rows for answer_key in self.answer_keys for rows in answer_key.confusions(states)]
        return np.array(confusions, dtype=bool).reshape(len(confusions), len(states))

    @cached_property
    def _avoidable(self) -> Array:
        """These are the confusions that most draws are free of."""
        states = self.solver.reference
        counts = self._confusions(states)[:, states.assembled].sum(axis=1)
        return np.asarray(counts <= states.assembled.sum() / 2)

    def assess(self, draws: Sequence[Draw]) -> list[Assessment]:
        fresh = [draw for draw in dict.fromkeys(draws) if draw not in self.assessments]
        for requirement in self._requirements_on_data:
            met = self._meet(fresh, requirement) if fresh else np.ones(0, dtype=bool)
            self.assessments |= dict.fromkeys(
                compress(fresh, ~met), Assessment(_missed(requirement), fatal=True)
            )
            fresh = list(compress(fresh, met))
        for batch in batches(fresh):
            self.assessments |= zip(batch, self._assessed(self.place(batch)), strict=True)
            self._placed += len(batch)
        return [self.assessments[draw] for draw in draws]

    @np.errstate(all="ignore")
    def _assessed(self, states: States) -> list[Assessment]:
        confusable = self._confusions(states)[self._avoidable].any(axis=0)
        assessments = [Assessment(confusable=bool(flag)) for flag in np.ravel(confusable)]
        for fault in reversed(list(self._faults(states))):
            for row in np.flatnonzero(fault.rows):
                assessments[row] = Assessment(fault.reason, fault.fatal)
        return assessments

    def some_usable(self, purpose: str) -> list[Draw]:
        """Find valid draws that depend on no seed. Poor ones are taken only if set values leave no other."""
        for count in _SAMPLE_SIZES:
            draws = self.space.sample(purpose, count)
            assessments = self.assess(draws)
            good = [
                draw for draw, assessment in zip(draws, assessments, strict=True) if not assessment.rejection
            ]
            usable = good or self.usable_among(draws)
            if len(usable) >= _ENOUGH_USABLE or self.space.total <= count or self._placed > _MOST_PLACED:
                break
        # A few ambiguous draws are only rejected; many mean that `assembly` chooses nothing.
        ambiguous = [draw for draw in draws if self.assessments[draw].rejection == AMBIGUOUS]
        if len(ambiguous) > len(usable):
            raise two_assemblies(self.place(ambiguous[:_FIRST_SAMPLE]))
        if not usable:
            raise self.refusal()
        return usable[:_FIRST_SAMPLE]

    def usable(self, assessment: Assessment) -> bool:
        return not assessment.rejection or (self.space.forced and not assessment.fatal)

    def usable_among(self, draws: Sequence[Draw]) -> list[Draw]:
        return list(compress(draws, map(self.usable, self.assess(draws))))

    def refusal(self) -> ExgenError:
        """Say why none of the draws assessed so far is usable."""
        counts = Counter(assessment.rejection for assessment in self.assessments.values())
        tried = "" if self.space.total == 1 else f" ({len(self.assessments)} tried)"
        some_draws = list(self.assessments)[:BATCH_SIZE]
        for requirement in self.problem.require:
            if _missed(requirement) in counts and not self._meet(some_draws, requirement).any():
                cause = f"no draw meets the requirement `{requirement.text}`{tried}"
                return ExgenError(cause, requirement.place)
        example = {assessment.rejection: draw for draw, assessment in reversed(self.assessments.items())}
        if counts.keys() - map(_missed, self._requirements_on_data) == {UNASSEMBLED}:
            lost = [
                draw for draw, assessment in self.assessments.items() if assessment.rejection == UNASSEMBLED
            ]
            return why_unassembled(self.place(lost[:_FIRST_SAMPLE]))
        if len(counts) == 1:
            reason, draw = example.popitem()
            return ExgenError(
                f"{reason}, for {described(self.place([draw]), 0)}{tried}", self.problem.place("given")
            )
        reasons = "; ".join(f"{reason} ({count})" for reason, count in counts.most_common())
        return ExgenError(f"every draw is rejected{tried}: {reasons}", self.problem.place("require"))
