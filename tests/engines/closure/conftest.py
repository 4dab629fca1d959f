"""A problem of `cases/` or of the bank, worked with the questions that a test writes."""

import re
from pathlib import Path

import pytest

import exgen
from tooling import ROOT

CASES = Path(__file__).parent / "cases"


@pytest.fixture
def written(tmp_path):
    """Write a problem file with other questions, given in YAML, and with some text `changed`."""

    def write(name, *questions, changed=()):
        source = CASES / f"{name}.yaml"
        text = (source if source.exists() else ROOT / "problem_bank" / f"{name}.yaml").read_text("utf-8")
        text = re.split(r"^questions:", text, flags=re.MULTILINE)[0]
        for old, new in dict(changed).items():
            assert old in text
            text = text.replace(old, new)
        path = tmp_path / "mine.yaml"
        path.write_text(text + "questions:\n" + "".join(f"  - {each}\n" for each in questions), "utf-8")
        return path

    return write


@pytest.fixture
def solved(written):
    """Solve such a file, as `exgen solve` does."""

    def solve(name, *questions, changed=(), **options):
        return exgen.solve(written(name, *questions, changed=changed), seed=1, **options)

    return solve
