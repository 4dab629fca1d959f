"""The commands of a problem's author: new, preview, schema, templates."""

import time
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli import options
from exgen.cli.terminal import counted, describe, say, warn, warn_of

if TYPE_CHECKING:
    from exgen.workflows.presentation import Presentation
    from exgen.workflows.previewing import Preview


def new(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The file to write: NAME.yaml.")],
    like: Annotated[
        str | None,
        typer.Option(metavar="PROBLEM", help="Start from this one.", autocompletion=options.complete_problem),
    ] = None,
    folders: options.Folders = None,
) -> None:
    """Write a commented problem file to start from."""
    from exgen.workflows.authoring import new_problem

    path = new_problem(name, like=like, folders=folders or ())
    say(f'Wrote {path}. See its pages as you edit it with: exgen preview "{path}" --watch')


def preview(
    file: options.OneProblem,
    watch: Annotated[bool, typer.Option("--watch", help="Make it again at each save.")] = False,
    seed: Annotated[int, typer.Option(metavar="N", help="Another seed gives other values.")] = 1,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="By default, output/preview-NAME.")] = None,
    engine: options.Engine = "auto",
    folders: options.Folders = None,
    language: options.Language = None,
    guided: options.Guided = None,
    templates: options.Templates = None,
) -> None:
    """Make one copy of a problem or of a sheet."""
    from exgen.common.workers import WorkerPool
    from exgen.workflows.previewing import Preview

    presentation: Presentation = {"language": language, "guided": guided, "templates": templates}
    with (
        WorkerPool(1 if watch else 0) as pool,
        closing(Preview(file, seed, out, engine, folders or (), presentation, pool)) as job,
    ):
        if watch:
            _watch(job)
        else:
            _make(job)


def _watch(job: "Preview") -> None:
    say(f"Watching {job.file}. Ctrl-C stops.")
    while True:
        try:
            _make(job)
        except Exception as error:  # A file is often broken halfway through an edit.
            warn(f"{time.strftime('%X')} error: {describe(error)}")
        job.wait_for_a_save()


def _make(job: "Preview") -> None:
    warn_of(job.make())
    say(f"{time.strftime('%X')} Wrote sheets.pdf and corrections.pdf in {job.folder}")


def schema(
    kind: Annotated[
        str, typer.Argument(metavar="[problem|sheet]", autocompletion=options.words("problem", "sheet"))
    ] = "problem",
) -> None:
    """Print a JSON Schema, for completion in editors."""
    from exgen.workflows.authoring import schema_text

    say(schema_text(kind))


def templates(folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to copy them.")]) -> None:
    """Copy the default templates, to edit them.

    Files already in DIR are left as they are.
    """
    from exgen.workflows.authoring import copy_default_templates

    written = copy_default_templates(folder)
    say(f'Wrote {counted(len(written), "file")} in {folder}. Use them with: --templates "{folder}"')
