"""Keys that mark formulas, and the table of cases that tests both `exgen grade` and the practice pages."""

from functools import cache
from typing import NamedTuple

from exgen.model.key import Key, KeyCopy, KeyExercise
from exgen.model.sheet import Copy, Notation
from exgen.sampling import draw_cases
from exgen.workflows.copies import labelled
from exgen.workflows.formulas.entries import with_formulas
from tooling import DATA
from working import worked


class TypedCase(NamedTuple):
    """`named` has the mistakes of a wrong formula, or why another is put before the teacher."""

    problem: str
    label: str
    status: str
    named: str
    typed: str
    earlier: str = ""


CASES = [
    TypedCase(*line.split("\t"))
    for line in (DATA / "cases/marking/formulas.tsv").read_text(encoding="utf-8").splitlines()[1:]
]


def key_for(exercise, notation=None):
    """The key of one copy of an exercise."""
    case = labelled(*draw_cases(exercise, 1, ["a"]))
    entry = KeyExercise(exercise.problem.id, "", case.given, sum(case.answers, ()))
    key = Key(1, (KeyCopy("KTRB", None, (entry,)),))
    return with_formulas(key, [Copy("KTRB", None, (case,))], notation or Notation())


@cache
def key_of(problem):
    return key_for(worked(problem))


def exercise_of(key):
    return key.copies[0].exercises[0]
