"""The arguments and options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer


def complete_problem(incomplete: str) -> list[str]:
    from exgen.errors import ExgenError
    from exgen.workflows.listing import list_problems

    try:
        ids = [info.id for info in list_problems()]
    except ExgenError:
        ids = []
    folder = incomplete[: incomplete.rfind("/") + 1]
    files = [folder + path.name for path in Path(folder).glob("*.y*ml")]
    return [name for name in (*ids, *files) if name.startswith(incomplete)]


def words(*choices: str) -> Callable[[str], list[str]]:
    return lambda incomplete: [word for word in choices if word.startswith(incomplete)]


def choice(*choices: str, help: str, names: tuple[str, ...] = ()) -> Any:
    """Declares an option among a few words. The workflows check it, so that the Python API does too."""
    return typer.Option(*names, metavar="|".join(choices), help=help, autocompletion=words(*choices))


OneProblem = Annotated[
    str,
    typer.Argument(
        metavar="PROBLEM|FILE", help="A problem's id, or a file.", autocompletion=complete_problem
    ),
]
Problems = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[PROBLEM|FILE]...",
        help="Problems by id, problem files, or a sheet file.",
        autocompletion=complete_problem,
    ),
]
Folders = Annotated[
    list[Path] | None,
    typer.Option("--problems", metavar="DIR", help="A folder of your own problems. Repeatable."),
]
Seed = Annotated[int | None, typer.Option(metavar="N", help="The same seed gives the same values.")]
Engine = Annotated[str, choice("auto", "latex", "typst", help="What makes the PDFs.")]
Topic = Annotated[str | None, typer.Option(help="Only the problems of this topic.")]
Level = Annotated[int | None, typer.Option(metavar="1|2|3", help="Only the problems of this level.")]
Language = Annotated[
    str | None,
    choice("fr", "en", help="The language of the pages; French by default.", names=("--language", "--lang")),
]
Velocity = Annotated[str | None, choice("subscript", "arguments", help="V with a subscript, or V(A,2/0).")]
Acceleration = Annotated[str | None, choice("Gamma", "A", help="The letter of an acceleration.")]
Axes = Annotated[str | None, choice("xyz", "ijk", help="The letters of the unit vectors.")]
Guided = Annotated[bool | None, typer.Option(help="Add intermediate questions.")]
Templates = Annotated[Path | None, typer.Option(metavar="DIR", help="Templates that override the defaults.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
