from collections.abc import Callable
from functools import cache
from pathlib import Path

import pytest

from exgen.engines import load_problem
from exgen.model.exercise import Exercise
from exgen.problems import problem_path
from exgen.sampling import prepare
from tooling import MECHANISMS


def _path(name: str) -> Path:
    own = MECHANISMS / f"{name}.yaml"
    return own if own.exists() else problem_path(name)


@pytest.fixture(scope="session")
def worked() -> Callable[[str], Exercise]:
    """A linkage of this folder or of the bank, with its own questions."""
    return cache(lambda name: prepare(load_problem(_path(name))))


@pytest.fixture
def asking(tmp_path: Path) -> Callable[..., Exercise]:
    """The same, with other questions and some `changes` to its text."""

    def work(name: str, *questions: str, changes: dict[str, str] | None = None) -> Exercise:
        mechanism = _path(name).read_text(encoding="utf-8").split("\nquestions:")[0]
        for old, new in (changes or {}).items():
            mechanism = mechanism.replace(old, new)
        path = tmp_path / f"{name}.yaml"
        lines = "".join(f"  - {question}\n" for question in questions)
        path.write_text(f"{mechanism}\nquestions:\n{lines}", encoding="utf-8")
        return prepare(load_problem(path))

    return work
