"""A sheet file once read: its presentation, and the problems that it names or picks."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from exgen.errors import ExgenError, Place
from exgen.model.sheet import SheetStyle
from exgen.problems.catalogue import SUFFIXES
from exgen.resources import BANK


@dataclass(frozen=True)
class Pick:
    """A pick chooses questions by a number, a run of numbers, a kind or an id, and gives them options."""

    selector: str
    options: dict[str, Any]
    place: Place


@dataclass(frozen=True)
class SheetEntry:
    """An entry has the `name` of a problem (an id or a path), or draws `count` by topic and level."""

    name: str | None
    topic: str | None
    level: int | None
    count: int
    picks: tuple[Pick, ...]
    options: dict[str, Any]
    place: Place


@dataclass(frozen=True)
class SheetFile:
    path: Path
    style: SheetStyle
    folders: tuple[Path, ...]
    vary: tuple[str, ...]
    entries: tuple[SheetEntry, ...]


def is_sheet_file(path: Path | str) -> bool:
    """Tells whether this is a YAML file with a top-level key `problems`, even a faulty one."""
    if Path(path).suffix.lower() not in SUFFIXES or Path(path).parent == BANK:
        return False
    from exgen.problems.yaml.source import read_source

    try:
        return "problems" in read_source(Path(path), only=("problems",)).data
    except ExgenError:
        return False  # Whoever loads it next reports the fault.
