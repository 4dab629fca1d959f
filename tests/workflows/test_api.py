"""The public names, and the examples of their page."""

import doctest
from pathlib import Path

import pytest

import exgen

PAGE = Path(__file__).parents[2] / "docs" / "api.md"


def test_the_examples_run(crank):
    failed, tried = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert failed == 0 and tried > 10


def test_every_public_name_exists_and_is_documented():
    page = PAGE.read_text(encoding="utf-8")
    for name in exgen.__all__:
        assert getattr(exgen, name).__name__ == name and name in page
    with pytest.raises(TypeError, match="colour"):
        exgen.solve("bielle-manivelle", colour="red")
