"""Numerical answers are written in terms of the laws, so that a false law can be carried into them."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from exgen.grading.formulas.trees import symbols_of
from exgen.model import expr as e
from exgen.model.asked_laws import AskedLaw, asked_laws, framed_laws
from exgen.model.exercise import Answer, Case, Exercise, Question
from exgen.model.law_sets import LawSet, Tree, component_key
from exgen.numeric import States, solver_for
from exgen.sampling.by_hand import expanded
from exgen.workflows.formulas.laws import stored
from exgen.workflows.formulas.symbols import CycleEnd, SymbolTable


def numbers_from_laws(exercise: Exercise, table: SymbolTable) -> dict[str, tuple[Tree, ...]]:
    """Return, by answer, the trees that compute it from the quantities of earlier laws."""
    numbers = {}
    earlier: list[AskedLaw] = []
    for question in exercise.questions:
        whole = {law.quantity for law in earlier}
        for answer in question.answers:
            forms = dict.fromkeys(_forms(answer, question, earlier))
            if using := [form for form in forms if not whole.isdisjoint(e.walk(form))]:
                numbers[answer.id] = tuple(table.tree(form, whole) for form in using)
        earlier += asked_laws(exercise, question)
    return numbers


def _forms(answer: Answer, question: Question, laws: Sequence[AskedLaw]) -> Iterator[e.Expr]:
    """Yield the ways to an answer: by its definition, by the correction's formula, and through a ratio."""
    quantities = {law.quantity: law.quantity for law in laws}
    quantities |= {
        law.formula: law.quantity for law in laws if isinstance(law.formula, e.Add | e.Mul | e.Div)
    }
    defining = (law.terms[1:] for law in framed_laws(question.steps) if law.left == answer.of)
    forms = [answer.of, *(term for terms in defining for term in terms)]
    forms += filter(None, [expanded(answer, quantities.get)])
    yield from forms
    for ratio in (law.quantity for law in laws if isinstance(law.quantity, e.Div)):
        above, below = ratio.numerator, ratio.denominator
        for through in ({above: e.Mul((ratio, below))}, {below: e.Div(above, ratio)}):
            rule: Mapping[e.Expr, e.Expr] = {ratio: ratio, **through}
            yield from (e.rewrite(form, rule.get) for form in forms)


def copy_states(cases: Sequence[Case], law_set: LawSet, table: SymbolTable) -> list[dict[str, float]]:
    """Return, for each copy, the value of every symbol that a student's formula or those trees may use."""
    if not law_set.numbers:
        return [{} for _ in cases]
    states = solver_for(cases[0].exercise.problem).restore([case.state for case in cases])
    keys = {symbol.key for symbol in law_set.symbols if symbol.latex}
    keys |= {key for trees in law_set.numbers.values() for tree in trees for key in symbols_of(tree)}
    columns = {}
    for key in sorted(keys):
        values = _evaluated(table.nodes[key], states)
        if values.ndim == 1:
            columns[key] = values
        elif values.ndim == 2:
            columns |= {component_key(key, k): component for k, component in enumerate(values.T)}
    rounded = {key: stored(column) for key, column in columns.items()}
    return [
        {key: rounded[key][row] for key, column in columns.items() if math.isfinite(column[row])}
        for row in range(len(cases))
    ]


def _evaluated(node: e.Expr, states: States) -> np.ndarray:
    if isinstance(node, CycleEnd):
        cycle = states.cycle(node.variable)
        return cycle.low if node.end == "low" else cycle.high
    return states.evaluate(node)
