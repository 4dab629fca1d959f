"""The problems that can be named."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from exgen import problems
from exgen.errors import ExgenError
from exgen.problems.spelling import folded, suggestion

Names = str | Path | Sequence[str | Path]


@dataclass(frozen=True)
class ProblemInfo:
    """A file that cannot be read has an `error`, and no title."""

    id: str
    title: str
    topic: str
    level: int
    path: Path
    error: str = ""


def several(names: Names) -> tuple[str | Path, ...]:
    return (names,) if isinstance(names, str | Path) else tuple(names)


def list_problems(
    *, topic: str | None = None, level: int | None = None, folders: Names = (), language: str = "fr"
) -> list[ProblemInfo]:
    """Lists the problems of `folders` and of the bank, sorted by id."""
    listed = problems.list_problems(several(folders))
    topics = sorted({entry.topic for entry in listed if entry.topic})
    if topic is not None and folded(topic) not in map(folded, topics):
        raise ExgenError(f"unknown topic {topic!r}.{suggestion(topic, topics)}")
    return [
        ProblemInfo(
            entry.id, entry.title.in_language(language), entry.topic, entry.level, entry.path, entry.error
        )
        for entry in listed
        if level in (None, entry.level) and (topic is None or folded(topic) == folded(entry.topic))
    ]
