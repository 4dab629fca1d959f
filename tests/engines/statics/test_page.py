"""The example of the manual runs."""

import re

import pytest

import exgen
from exgen.resources import BANK


def test_the_example_of_the_manual_is_in_equilibrium(tmp_path):
    page = (BANK.parent / "docs" / "statics.md").read_text(encoding="utf-8")
    path = tmp_path / "tipper.yaml"
    path.write_text(re.findall(r"```yaml tipper.yaml\n(.*?)```", page, re.DOTALL)[0], encoding="utf-8")
    solution = exgen.solve(path, seed=1, ask=["dot(Force(0->3) + Force(2->3), y0)"])
    assert [*solution.asked.values()] == pytest.approx([solution.given["m"] * 9.81])
