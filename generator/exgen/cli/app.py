"""The table of commands."""

from collections.abc import Callable
from typing import Annotated

import typer

import exgen
from exgen.cli import author, bank, build, export, grade, solve
from exgen.cli.terminal import say

app = typer.Typer(
    name="exgen",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 110},
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "build": build.build,
    "grade": grade.grade,
    "export": export.export,
    "solve": solve.solve,
    "list": bank.list_problems,
    "check": bank.check,
    "new": author.new,
    "preview": author.preview,
    "schema": author.schema,
    "templates": author.templates,
    "engine": build.engine,
}
for _name, _command in _COMMANDS.items():
    app.command(_name)(_command)


def _show_version(asked: bool) -> None:
    if asked:
        say(f"exgen {exgen.__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Randomised worksheets on mechanisms, with derived and checked corrections."""
