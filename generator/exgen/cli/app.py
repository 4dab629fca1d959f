"""The table of commands, and how a run ends."""

import os
import signal
import sys
from collections.abc import Callable
from typing import Annotated

import typer

import exgen
from exgen.cli import author, bank, build, export, grade, solve
from exgen.cli.terminal import describe, say, tolerate_any_console, warn

INTERRUPTED = 130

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


def main() -> None:
    """Every failure ends in one message. EXGEN_DEBUG=1 shows the traceback instead."""
    tolerate_any_console()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny: threads only cost time
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a polite kill cleans up too
    try:
        app(prog_name="exgen")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if os.environ.get("EXGEN_DEBUG"):
            raise
        warn(f"error: {describe(error)}")
        sys.exit(1)
