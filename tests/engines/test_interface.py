"""The engine of the architecture page works as it is printed there."""

import re
import runpy

import pytest

from exgen.documents import solution_text
from exgen.engines import ENGINES
from exgen.model.sheet import Notation
from exgen.problems.problem.loader import read_problem
from exgen.sampling import draw_cases, prepare
from specimens import FOUR_BAR
from tooling import ROOT


def test_an_engine_needs_only_its_code_its_phrases_and_a_place_in_the_list(tmp_path):
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    for name, body in re.findall(r"^```\w+ (\S+)\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(body, "utf-8")
    engine = runpy.run_path(str(tmp_path / "distances.py"))["DistanceEngine"]()
    path = tmp_path / "problem.yaml"
    path.write_text(FOUR_BAR + "questions:\n  - distance: {start: D, end: B}\n", "utf-8")

    exercise = prepare(read_problem(path, (*ENGINES, engine)))

    (case,) = draw_cases(exercise, 1, ["a"])
    assert case.answers[0][0].value == pytest.approx(50)
    assert "How far is B from D?" in solution_text(case, Notation("en"), tmp_path)
