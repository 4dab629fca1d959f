"""This module gives the author of a problem a start: a first file, the schemas, the templates."""

import json
from pathlib import Path
from typing import Any

from exgen import problems
from exgen.engines import ENGINES, find_problem
from exgen.errors import ExgenError, Place
from exgen.problems.catalogue import SUFFIXES
from exgen.resources import TEMPLATES
from exgen.workflows.folder import writing
from exgen.workflows.listing import Names, several

STARTER = TEMPLATES / "starter" / "problem.yaml"


def new_problem(name: str | Path, *, like: str | Path | None = None, folders: Names = ()) -> Path:
    """Writes a commented problem file, which works as it is. No file is ever overwritten."""
    path = Path(name)
    if path.name.strip(". ") == "":
        raise ExgenError("give the new problem a name, as in: exgen new my-press")
    path = path if path.suffix.lower() in SUFFIXES else path.with_name(f"{path.name}.yaml")
    files = {path: STARTER.read_bytes()} if like is None else _modelled_on(like, folders, path)
    with writing(path):
        for target, content in files.items():
            if target.exists() and (target == path or target.read_bytes() != content):
                raise ExgenError("this file exists already. Choose another name.", Place(str(target)))
        for target, content in reversed(files.items()):
            if not target.exists():
                _create(target, content)
    return path


def _create(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    file = path.open("xb")
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()
        raise


def _modelled_on(like: str | Path, folders: Names, path: Path) -> dict[Path, bytes]:
    """Returns the content of the model's file and of its pictures, by the path that each will have."""
    from exgen.problems.yaml.decoding import read_text

    model = find_problem(like, several(folders))
    home = model.path.parent.resolve()
    pictures = {
        path.parent / each.relative_to(home): each.read_bytes() for each in problems.pictures_of(model)
    }
    return {path: _commented(read_text(model.path), model.id).encode(), **pictures}


def _commented(text: str, model: str) -> str:
    """Each top-level key gets its description from the schema."""
    from exgen.problems.problem.schema import file_model

    described = {name: field.description for name, field in file_model(ENGINES).model_fields.items()}
    lines = [f"# Started from {model!r}. `exgen preview FILE --watch` shows the pages as you edit."]
    for line in text.splitlines():
        comment = f"# {described.get(line.partition(':')[0]) or ''}"
        lines += ["", comment, line] if comment != "# " and comment != lines[-1] else [line]
    return "\n".join(lines) + "\n"


def schema_text(kind: str) -> str:
    """Returns the JSON Schema of a `problem` file or of a `sheet` file."""
    schema: dict[str, Any]
    if kind == "problem":
        schema = problems.problem_schema(ENGINES)
    elif kind == "sheet":
        schema = problems.sheet_schema()
    else:
        raise ExgenError(f"the schema is that of a problem or of a sheet, not {kind!r}.")
    return json.dumps(schema, indent=1)


def copy_default_templates(folder: Path) -> list[Path]:
    """Copies the templates that `folder` lacks, and returns the files written."""
    from exgen.documents import copy_templates

    with writing(folder):
        return copy_templates(folder)


def engine_in_use(engine: str) -> tuple[str, str]:
    """Returns the PDF engine that a build would take, and why."""
    from exgen.documents import choose_engine

    choice = choose_engine(engine)
    return choice.name, choice.reason
