"""What the commands print. Text is printed as it is: no markup is read in it."""

import codecs
import io
import json
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from exgen.common.text import without_accents
from exgen.errors import ExgenError
from exgen.workflows.progress import Progress, silent

_IN_ASCII = {
    **dict(zip("−–—’‘«»“”×·⋅∧≈│⎧⎪⎩─┌┐└┘", '---\'\'""""***^~||||-++++', strict=True)),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "⟺": "<=>", "⟹": "=>", "√": "sqrt", "°": " deg", "∈": " in "},
    **{"‖": "||", "²": "^2", "³": "^3", "\u0307": "'", "\u0308": "''", "œ": "oe", "λ": "lambda"},
}


def _spelt(character: str) -> bytes:
    if "\udc80" <= character <= "\udcff":  # a byte of a file's name that the locale could not decode
        return character.encode("ascii", "surrogateescape")
    if character in _IN_ASCII:
        return _IN_ASCII[character].encode()
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.removesuffix(" SYMBOL").split()[-1]
        return (letter.title() if character.isupper() else letter.lower()).encode()
    return without_accents(character).encode("ascii", "replace")


def _spell_out(error: UnicodeError) -> tuple[bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    return b"".join(map(_spelt, error.object[error.start : error.end])), error.end


def tolerate_any_console() -> None:
    """A character that the console lacks is spelt out instead of stopping the command."""
    codecs.register_error("exgen-spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="exgen-spell-out")


def say(text: str = "") -> None:
    print(text, flush=True)


def warn(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def warn_of(notices: Sequence[str]) -> None:
    for notice in notices:
        warn(f"note: {notice}")


def show_warning(message: Warning | str, *origin: Any, **more: Any) -> None:
    """Stands in for `warnings.showwarning`: a teacher has no use for a file and a line."""
    warn_of([str(message)])


def describe(error: Exception) -> str:
    if isinstance(error, ExgenError):
        return str(error)
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return f"exgen met a bug of its own: {error!r:.300}. EXGEN_DEBUG=1 shows where."


def say_json(data: Any) -> None:
    """Prints JSON in ASCII, so that it reads the same in every locale."""
    say(json.dumps(data, indent=2))


def say_table(rows: Sequence[Sequence[str]], indent: str = "") -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        say(indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Shows a bar on a terminal, and nothing in a pipe or a log."""
    if not sys.stderr.isatty():
        yield silent
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
    )
    console = Console(stderr=True)
    with progress.Progress(
        *columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()
    ) as bar:
        task = bar.add_task("Starting", total=None)
        yield lambda stage, done, total: bar.update(task, description=stage, completed=done, total=total)
