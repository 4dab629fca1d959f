"""exgen export."""

from pathlib import Path
from typing import Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import counted, progress_bar, say, warn_of

_ADVICE = {
    "moodle": "Import as Moodle XML in the question bank, then add a random question from each category.",
    "html": "These pages are for practice: they contain the answers. They hold no student's name.",
}


def export(
    target: Annotated[str, typer.Argument(metavar="moodle|html", autocompletion=options.words(*_ADVICE))],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that exgen build wrote.")],
    templates: options.Templates = None,
) -> None:
    """Write a Moodle quiz, or practice pages.

    The quiz is DIR/moodle.xml. The pages are in DIR/html/, and contain the answers.
    """
    with progress_bar() as progress:
        exported = exgen.export(target, folder, templates=templates, progress=progress)
    warn_of(exported.notices)
    files = ", ".join([str(exported.path), *(path.name for path in exported.further_paths)])
    say(f"Wrote {files} ({counted(exported.copies, 'copy', 'copies')}).")
    if exported.further_paths:
        say("The quiz is split, so that each file is under Moodle's upload limit of 2 MiB. Import them all.")
    say(_ADVICE[target])
    if exported.maximum_marks:
        say("Moodle gives 1 to any random question. In the quiz, set the maximum mark of each:")
    for exercise, mark in exported.maximum_marks.items():
        say(f"  {exercise}: {mark:g}")
