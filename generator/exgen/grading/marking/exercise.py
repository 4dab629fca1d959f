"""The verdicts on one exercise, in which an error may be carried from one answer to the next."""

from collections.abc import Mapping

from exgen.grading.formulas.carrying import following_values
from exgen.grading.formulas.judging import can_be_carried, judge_formula
from exgen.grading.marking.carry import recompute
from exgen.grading.marking.verdict import Verdict, judge
from exgen.grading.tables.cells import EMPTY, Cell
from exgen.model.key import Key, KeyAnswer, KeyExercise
from exgen.model.law_sets import KeyFormula, Tree
from exgen.model.units import unit

# Further than this from the key, even an accepted value may push the next ones out of their tolerance.
_MERE_ROUNDING = 0.0051


def judge_exercise(exercise: KeyExercise, cells: Mapping[str, Cell], key: Key) -> dict[str, Verdict]:
    """Return the verdict on each number and each formula, by label."""
    work = _StudentWork(exercise, key)
    verdicts = {}
    for asked in exercise.asked:
        cell = cells.get(asked.label, EMPTY)
        verdicts[asked.label] = (
            work.formula(asked, cell) if isinstance(asked, KeyFormula) else work.number(asked, cell)
        )
    return verdicts


class _StudentWork:
    """This is what a student has found so far. Numbers are in SI, by the id of their answer.

    After a right but rounded number, a student may go on from it or from the calculator's memory.
    """

    def __init__(self, exercise: KeyExercise, key: Key) -> None:
        self.exercise, self.key = exercise, key
        self.exact = {answer.id: answer.value * unit(answer.unit).factor for answer in exercise.answers}
        self.as_written, self.unrounded = dict(self.exact), dict(self.exact)
        self.has_erred = False
        self.wrong_laws: dict[int, Tree] = {}

    def formula(self, formula: KeyFormula, cell: Cell) -> Verdict:
        verdict = _unread(cell) or judge_formula(cell.text, formula, self.key.law_sets, self.wrong_laws)
        if can_be_carried(verdict):
            self.wrong_laws[formula.law] = verdict.readings[0]
        return verdict

    def number(self, answer: KeyAnswer, cell: Cell) -> Verdict:
        factor = unit(answer.unit).factor
        follows = [
            recompute(answer.carry, values) if self.has_erred and answer.carry is not None else None
            for values in (self.as_written, self.unrounded)
        ]

        def judged(*carried: float | None) -> Verdict:
            in_unit = [value / factor for value in carried if value is not None]
            return _unread(cell) or judge(cell.text, answer, self.key.language, in_unit, cell.kind == "text")

        verdict = judged(*follows)
        if verdict.status == "wrong" and self.wrong_laws:
            law_set = self.key.law_sets[self.exercise.formulas[0].law_set]
            verdict = judged(*follows, *following_values(answer.id, self.wrong_laws, law_set, self.exercise))
        for values, value in zip((self.as_written, self.unrounded), follows, strict=True):
            values[answer.id] = (
                self.exact[answer.id] if value is None or verdict.status == "correct" else value
            )
        # A zero is not carried: a row of zeros would follow from itself.
        if verdict.value:
            self.as_written[answer.id] = verdict.value * factor
            if verdict.status == "wrong":
                self.unrounded[answer.id] = verdict.value * factor
                self.has_erred = True
            self.has_erred |= abs(verdict.value - answer.value) > _MERE_ROUNDING * abs(answer.value)
        return verdict


def _unread(cell: Cell) -> Verdict | None:
    reason = {"date": "date", "doubtful": "scan"}.get(cell.kind)
    return Verdict("unreadable", reason=reason) if reason else None
