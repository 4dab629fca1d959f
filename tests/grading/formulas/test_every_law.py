"""Each boxed law of the bank is accepted in any equivalent form, and refused when spoiled."""

import random
from dataclasses import replace

import numpy as np
import pytest

import exgen
from exgen.engines import find_problem
from exgen.grading.formulas.judging import judge_formula
from exgen.model.asked_laws import asked_laws
from exgen.model.sheet import Notation
from exgen.notation import latex
from exgen.problems import variant_count, vary
from exgen.sampling import prepare, probe
from formula_forms import equivalent, evaluable, opened, spellings, spoiled
from typed_formulas import exercise_of, key_for
from working import worked

QUICK = ("bielle-manivelle", "bras-direct", "reducteur", "verin-oscillant")
ROUNDS = 4


def differs(formula, other, states):
    """The solver tells, on states that the key has not seen, whether a change has changed anything."""
    formula, other = evaluable(formula), evaluable(other)
    with np.errstate(all="ignore"):
        gap = states.evaluate(formula) - states.evaluate(other)
        gap = np.abs(gap) if gap.ndim == 1 else np.linalg.norm(gap, axis=1)
        is_whole_turns = np.isclose(np.cos(gap), 1, rtol=0, atol=1e-12) & (gap > 1)
        return np.mean(~(gap <= 1e-6 * states.size(formula)) & ~is_whole_turns) > 0.3


def check_every_law(exercise, notation=None):
    problem, generator = exercise.problem, random.Random(exercise.problem.id)
    # A law that leads to a number is not marked as a formula, but is tested as one all the same.
    laws_only = replace(exercise, questions=tuple(replace(q, answers=()) for q in exercise.questions))
    laws = [law for question in laws_only.questions for law in asked_laws(laws_only, question)]
    key, states = key_for(laws_only, notation), probe(problem).wide
    constants = [parameter.symbol for parameter in problem.constants]
    for law, formula in zip(laws, exercise_of(key).formulas, strict=True):

        def status(text, formula=formula):
            return judge_formula(text, formula, key.law_sets).status

        for form in law.forms:
            printed = f"{formula.symbol_latex} = {latex(form.right, notation or Notation())}"
            assert status(printed) == "correct", (formula.label, printed)
        for _ in range(ROUNDS):
            same = equivalent(opened(law.formula), problem.mechanism, generator)
            for text in spellings(same):
                assert len(text) > 1000 or status(text) == "correct", (formula.label, text)
            for other in (spoiled(form, constants, generator) for form in (same, opened(law.formula))):
                for text in spellings(other) if differs(same, other, states) else ():
                    assert status(text) != "correct", (formula.label, text)


@pytest.mark.parametrize(
    "problem",
    [pytest.param(i.id, marks=() if i.id in QUICK else pytest.mark.slow) for i in exgen.list_problems()],
)
def test_every_boxed_law_of_the_bank(problem):
    check_every_law(worked(problem))


@pytest.mark.slow
@pytest.mark.parametrize("problem", ["bielle-manivelle", "chaine-tr"])
def test_a_variant_in_another_notation(problem):
    plain, kinds = find_problem(problem), ("symbols", "axes", "direction")
    variant = vary(plain, variant_count(plain, kinds) - 1, kinds)
    check_every_law(prepare(variant), Notation("en", "arguments", "A", "ijk"))
