"""Real corrections, spoiled in one place at a time: the checker must notice."""

import random
from dataclasses import replace

import numpy as np
import pytest

from exgen.engines import find_problem
from exgen.errors import CheckError
from exgen.model import expr as e
from exgen.model.steps import step
from exgen.numeric import check_steps
from exgen.numeric.checks.claims import claims_of
from exgen.numeric.evaluation.relations import moves
from exgen.sampling import prepare, probe
from exgen.sampling.probes import check

PROBLEMS = ["bielle-manivelle", "quatre-barres", "hexapode", "reducteur", "sinusmatic"]


def spoiled(node):
    """The node with a wrong sign, a sine for a cosine, or the other root."""
    match node:
        case e.Neg(inner):
            return inner
        case e.Call("sin" | "cos" as function, arguments):
            return e.Call("cos" if function == "sin" else "sin", arguments)
        case e.Call("sqrt" | "acos"):
            return e.Neg(node)
    return None


def corruptions(claim):
    for target in e.walk(claim):
        if (wrong := spoiled(target)) is not None:
            yield e.rewrite(claim, lambda node, target=target, wrong=wrong: wrong if node is target else None)


def is_still_true(claim, states):
    """By plain comparison, without the checker's tolerances: (-a)² is a², for one."""
    first, *others = (states.evaluate(term) for term in claim.terms)
    for other in others:
        gap = (first.T - other.T).T
        if not np.all(np.abs(np.sin(gap / 2) if claim.modulo_turn else gap) < 1e-9):
            return False
    return True


@pytest.mark.parametrize("name", PROBLEMS)
def test_each_spoiled_equation_is_caught(name):
    problem = find_problem(name)
    states = probe(problem).drawn
    claims = [claim for question in prepare(problem).questions for _, claim in claims_of(question.steps)]
    equations = [claim for claim in claims if set(claim.signs) <= {"=", "≈"} and not moves(claim)]
    wrong = [each for claim in equations for each in corruptions(claim)]
    random.Random(1).shuffle(wrong)
    false = [claim for claim in wrong[:80] if not is_still_true(claim, states)]
    assert len(false) >= 10
    for claim in false:
        with pytest.raises(CheckError):
            check_steps([step("spoiled", claim=claim)], states)


def test_a_spoiled_exercise_is_not_prepared():
    exercise = prepare(find_problem("excentrique"))
    index, question = next((k, q) for k, q in enumerate(exercise.questions) if q.kind == "position_law")
    wrong = next(each for _, claim in claims_of(question.steps)[::-1] for each in corruptions(claim))
    questions = list(exercise.questions)
    questions[index] = replace(question, steps=(*question.steps, step("spoiled", claim=wrong)))
    with pytest.raises(CheckError, match=rf"question {index + 1} \(position_law\), step 'spoiled'"):
        check(replace(exercise, questions=tuple(questions)))
