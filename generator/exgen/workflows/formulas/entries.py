"""Formulas are added to a key."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from exgen.model.asked_laws import asked_laws
from exgen.model.exercise import Case, Exercise
from exgen.model.key import Key, KeyExercise
from exgen.model.law_sets import KeyFormula, LawSet
from exgen.model.sheet import Copy, Notation
from exgen.notation import latex, plain
from exgen.workflows.formulas.laws import LawSetMaker
from exgen.workflows.formulas.numbers import copy_states, numbers_from_laws
from exgen.workflows.formulas.symbols import SymbolTable


@np.errstate(all="ignore")
def with_formulas(key: Key, copies: Sequence[Copy], notation: Notation) -> Key:
    """Return the key of these copies with their formulas, and a set of laws for each variant."""
    places: dict[Exercise, list[tuple[int, int]]] = defaultdict(list)
    for number, copy in enumerate(copies):
        for rank, case in enumerate(copy.cases):
            places[case.exercise].append((number, rank))
    entries: list[list[KeyExercise]] = [list(copy.exercises) for copy in key.copies]
    law_sets: list[LawSet] = []
    for exercise, its_places in places.items():
        if any(asked_laws(exercise, question) for question in exercise.questions):
            law_set, states = _law_set([copies[n].cases[rank] for n, rank in its_places], notation)
            formulas = list(_formulas(exercise, len(law_sets), notation))
            law_sets.append(law_set)
            for (number, rank), state in zip(its_places, states, strict=True):
                first = 1 + sum(len(case.answers) for case in copies[number].cases[:rank])
                labelled = tuple(replace(each, label=f"Q{first + n}{each.label}") for n, each in formulas)
                entries[number][rank] = replace(entries[number][rank], formulas=labelled, state=state)
    pairs = zip(key.copies, entries, strict=True)
    with_entries = tuple(replace(copy, exercises=tuple(exercises)) for copy, exercises in pairs)
    return replace(key, copies=with_entries, law_sets=tuple(law_sets))


def _law_set(cases: Sequence[Case], notation: Notation) -> tuple[LawSet, list[dict[str, float]]]:
    """Return the laws of the cases' exercise, and the state of each case."""
    exercise = cases[0].exercise
    table = SymbolTable(exercise)
    asked = [(question, law) for question in exercise.questions for law in asked_laws(exercise, question)]
    law_set = LawSetMaker(exercise, asked, table).law_set(notation.axes)
    law_set = replace(law_set, numbers=numbers_from_laws(exercise, table))
    return law_set, copy_states(cases, law_set, table)


def _formulas(exercise: Exercise, law_set: int, notation: Notation) -> Iterator[tuple[int, KeyFormula]]:
    """Yield each formula with the index of its question. Its label is only its letter so far."""
    asked = ((n, law) for n, each in enumerate(exercise.questions) for law in asked_laws(exercise, each))
    for index, (question, law) in enumerate(asked):
        sides = (write(side, notation) for side in (law.quantity, law.formula) for write in (plain, latex))
        symbol, symbol_latex, expected, expected_latex = sides
        yield (
            question,
            KeyFormula(
                law.letter, law_set, index, symbol, symbol_latex, expected, expected_latex, law.points
            ),
        )
