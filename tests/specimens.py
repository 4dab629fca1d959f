"""Reference problems, as they are or with a few words changed, for the tests of the solver and the draws."""

import tempfile
from pathlib import Path

from exgen.engines import load_problem
from exgen.model.expr import Expr, Relation
from exgen.model.problem import Problem
from exgen.numeric import States
from exgen.problems import parse_expression, parse_relation
from exgen.sampling import probe

REFERENCE = Path(__file__).parent / "data" / "reference"

FOUR_BAR = """
format: 1
title: Quatre barres
solids:
  0: {name: bâti, points: [O, D]}
  1: {name: manivelle, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: balancier, points: [D, B]}
constants: {a: 20 mm, b: 70 mm, c: 50 mm, d: 60 mm}
variables: [alpha, beta, gamma]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: gamma}
vectors: {OA: a*x1, AB: b*x2, DB: c*x3, OD: d*x0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: D, axis: z0}
assembly: [sin(gamma - beta) > 0]
given:
  alpha: 30..80 step 10 deg
  alpha': 2 rad/s
"""


def specimen(source: str, changes: dict[str, str] | None = None) -> Problem:
    """`source` is the id of a reference problem, or the text of a file."""
    is_text = "\n" in source
    text = source if is_text else (REFERENCE / f"{source}.yaml").read_text(encoding="utf-8")
    for old, new in (changes or {}).items():
        assert old in text, old
        text = text.replace(old, new)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"{'specimen' if is_text else source}.yaml"
        path.write_text(text, encoding="utf-8")
        return load_problem(path)


def drawn(source: str, changes: dict[str, str] | None = None, count: int = 8) -> States:
    states = probe(specimen(source, changes)).drawn
    assert isinstance(states, States)
    return states.take(slice(count))


def formula(text: str, states: States) -> Expr:
    return parse_expression(text, states.problem)


def relation(text: str, states: States) -> Relation:
    return parse_relation(text, states.problem)


def worth(text: str, states: States):
    return states.evaluate(formula(text, states))
