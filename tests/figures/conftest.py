"""Problems and copies for the tests of the figures."""

import random
from functools import cache
from pathlib import Path

import pytest

from exgen.engines import load_problem
from exgen.model.exercise import Case, Exercise
from exgen.numeric import solver_for
from exgen.resources import BANK
from tooling import DATA, MECHANISMS

FOLDERS = (
    MECHANISMS,
    Path(__file__).parent / "mechanisms",
    DATA / "reference",
    BANK,
)


@cache
def _named(name):
    return load_problem(next(path for folder in FOLDERS if (path := folder / f"{name}.yaml").exists()))


@pytest.fixture
def named():
    """A problem of these tests, of the reference set or of the bank, in that order."""
    return _named


@pytest.fixture
def written(tmp_path):
    """The problem in some text."""

    def load(text):
        path = tmp_path / "written.yaml"
        path.write_text(text, encoding="utf-8")
        return load_problem(path)

    return load


@pytest.fixture
def copy_of():
    """A copy with some values in SI, and the middle of the range for the others."""

    def make(problem, **values):
        middle = {
            p.symbol.key: p.choices[len(p.choices) // 2] * p.unit.factor
            for p in problem.parameters
            if p.choices
        }
        states = solver_for(problem).place(middle | values)
        state = {key: float(column[0]) for key, column in states.values.items()}
        return Case(Exercise(problem, (), (), ()), middle | values, state, {}, {}, ())

    return make


@pytest.fixture
def random_chain():
    """The text of an open chain of pivots and sliders, in a plane or in space."""

    def write(seed):
        draw = random.Random(seed)
        count, planar = draw.randint(1, 3), draw.random() < 0.3
        points, lines = "OABC", {key: [] for key in ("solids", "bases", "vectors", "joints", "given")}
        lines["solids"].append("0: {name: bâti, points: [O]}")
        for k in range(1, count + 1):
            start, end, slides = points[k - 1], points[k], draw.random() < 0.3
            axis = draw.choice("xy" if slides else "z") if planar else draw.choice("xyz")
            lines["solids"].append(f"{k}: {{name: pièce, points: [{end if slides else f'{start}, {end}'}]}}")
            turn = "" if slides else f", about: {axis}, angle: q{k}"
            lines["bases"].append(f"{k}: {{from: {k - 1}{turn}}}")
            bar = (
                f"q{k}*{axis}" if slides else f"{draw.choice('abc')}*{draw.choice('xy' if planar else 'xyz')}"
            )
            lines["vectors"].append(f"{start}{end}: {bar}{k}")
            kind, at = ("slider", draw.choice((start, end))) if slides else ("pivot", start)
            lines["joints"].append(f"- {{type: {kind}, solids: {k}/{k - 1}, at: {at}, axis: {axis}{k}}}")
            lines["given"].append(f"q{k}: " + ("100..300 step 50 mm" if slides else "-150..150 step 15 deg"))
        head = "format: 1\ntitle: Chaîne\nconstants: {a: 150 mm, b: 220 mm, c: 300 mm}\n"
        head += f"variables: [{', '.join(f'q{k + 1}' for k in range(count))}]\n"
        return head + "".join(f"{key}:\n  " + "\n  ".join(items) + "\n" for key, items in lines.items())

    return write
