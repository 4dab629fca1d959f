"""The problems that can be named: those of one's own folders, then those of the bank."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from exgen.errors import ExgenError, Place
from exgen.model.prose import Prose
from exgen.problems.spelling import folded, quoted, suggestion
from exgen.resources import BANK

FOLDERS_VARIABLE = "EXGEN_PROBLEMS"
SUFFIXES = (".yaml", ".yml")
Folders = Iterable[Path | str]
_HEADING = ("title", "topic", "level", "problems")


@dataclass(frozen=True)
class Listed:
    """This is what a list shows of a problem. A file that cannot be read has an `error` and no title."""

    id: str
    title: Prose
    topic: str
    level: int
    path: Path
    error: str = ""


def list_problems(folders: Folders = ()) -> list[Listed]:
    """Lists the problems, sorted by id. Only the heading of each file is read."""
    entries = (_listed(path) for _, path in sorted(_files(folders).items()))
    return [entry for entry in entries if entry is not None]


def problem_path(name_or_path: Path | str, folders: Folders = ()) -> Path:
    path = Path(name_or_path)
    looks_like_file = path.suffix.lower() in SUFFIXES or len(path.parts) > 1
    files = {} if looks_like_file else _files(folders)
    loosely = {folded(name): file for name, file in files.items()}
    if found := files.get(str(name_or_path)) or loosely.get(folded(str(name_or_path))):
        return found
    # os.path answers False where pathlib raises, as on a name that is too long.
    for candidate in (str(path), *(f"{path}{suffix}" for suffix in SUFFIXES)):
        if os.path.isfile(candidate):  # noqa: PTH113
            return Path(candidate)
    if looks_like_file:
        return path
    hint = suggestion(str(name_or_path), files)
    hint = hint if "Did you mean" in hint else ""
    raise ExgenError(f"unknown problem {quoted(name_or_path)}.{hint} 'exgen list' shows them all.")


def _files(folders: Folders) -> dict[str, Path]:
    """Maps each id to its file. The first folder that has an id wins."""
    own = [*folders, *filter(None, os.environ.get(FOLDERS_VARIABLE, "").split(os.pathsep))]
    files: dict[str, Path] = {}
    for folder in (*(Path(folder).expanduser() for folder in own), BANK):
        try:
            paths = sorted(folder.iterdir())
        except OSError as error:
            cause = f"this folder of problems cannot be read: {error.strerror}."
            raise ExgenError(cause, Place(str(folder))) from error
        for path in paths:
            if path.suffix.lower() in SUFFIXES and not path.name.startswith((".", "~$")):
                files.setdefault(path.stem, path)
    return files


def _listed(path: Path) -> Listed | None:
    from exgen.problems.yaml.source import read_source

    try:
        data = read_source(path, only=_HEADING).data
    except ExgenError as error:
        return Listed(path.stem, Prose(""), "", 1, path, str(error))
    if "problems" in data:
        return None
    title, level = data.get("title") or "", data.get("level")
    texts = tuple((key, str(text).strip()) for key, text in title.items()) if isinstance(title, dict) else ()
    prose = Prose(dict(texts).get("fr", texts[0][1]), texts) if texts else Prose(str(title).strip())
    return Listed(
        path.stem, prose, str(data.get("topic") or ""), level if isinstance(level, int) else 1, path
    )
