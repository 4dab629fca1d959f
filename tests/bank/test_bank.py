"""What every problem of the bank offers."""

import pytest

import exgen
from exgen.engines import load_problem
from exgen.resources import BANK

PATHS = sorted(BANK.glob("*.yaml"))


def test_the_bank_is_large_and_catalogued():
    catalogue = (BANK.parent / "docs" / "catalogue.md").read_text("utf-8")
    assert len(PATHS) >= 35
    assert [path.stem for path in PATHS if f"`{path.stem}`" not in catalogue] == []


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_a_problem_is_described_in_both_languages_and_passes_its_check(path):
    problem = load_problem(path)
    assert problem.topic and problem.questions
    assert problem.context.in_language("fr") != problem.context.in_language("en")
    (report,) = exgen.check([path.stem], draws=12)
    assert report.passed and not report.notices, report
