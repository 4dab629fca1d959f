"""Running pdflatex and Typst."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from threading import Event, Lock
from typing import Literal, cast

from exgen.documents.pdf.fonts import typst_fonts
from exgen.errors import ExgenError

TIME_LIMIT_S = 30.0
_TIME_PER_BYTE_S = 3e-5
_VERSION_LIMIT_S = 5.0
_POLL_S = 0.01
_TYPST_CACHE_AGE = 10
_MISSING_FILE = re.compile(r"File [`']([^']+\.(?:sty|cls|def|ldf|fd))' not found")
_PAGES = re.compile(r"^exgen part: pages (\d+) to (\d+)(?:, the last (\d+)/100 full)?", re.MULTILINE)
_TEX_SETTINGS = {"openin_any": "p", "openout_any": "p", "shell_escape": "f", "max_print_line": "1000"}
_IS_MIKTEX: dict[Path, bool] = {}
_ASKING_VERSION = Lock()


@dataclass(frozen=True)
class PartPages:
    """These `pages` count from 0. The last is `filled` from 0 to 1, which earlier templates do not tell."""

    pages: range
    filled: float | None

    @staticmethod
    def reported(first: int, last: int, percent: float | None = None) -> "PartPages":
        return PartPages(range(first - 1, last), None if percent is None else percent / 100)


@dataclass(frozen=True)
class EngineChoice:
    name: Literal["latex", "typst"]
    reason: str


class TexFailure(ExgenError):
    """pdflatex gave no PDF."""


def choose_engine(wanted: str = "auto") -> EngineChoice:
    """Returns the typesetter that a build tries first, and why."""
    if wanted not in ("auto", "latex", "typst"):
        raise ExgenError(f"there is no engine named {wanted!r}: choose auto, latex or typst")
    if wanted == "typst":
        return EngineChoice("typst", "it was asked for, and it comes with exgen")
    if pdflatex := shutil.which("pdflatex"):
        return EngineChoice("latex", f"pdflatex was found at {pdflatex}")
    if wanted == "latex":
        raise ExgenError("pdflatex is not on the PATH: install TeX Live or MiKTeX, or use --engine typst")
    return EngineChoice("typst", "pdflatex is not on the PATH, and Typst comes with exgen")


def run_latex(source: Path, stop: Event) -> list[PartPages]:
    """Writes the source's PDF beside it, and returns the pages of its parts."""
    limit = TIME_LIMIT_S + _TIME_PER_BYTE_S * source.stat().st_size
    options = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error"]
    if _is_miktex(source.parent, stop):
        options.append("--disable-installer")  # or else a dialog waits, unseen, for a missing package
    status = _wait_for([*options, source.name], source.with_suffix(".out"), limit, stop)
    if status is None:
        raise TexFailure(f"pdflatex did not finish {source.name} in {limit:.0f} s")
    if status or not source.with_suffix(".pdf").is_file():
        raise TexFailure(_cause(source, status))
    return [PartPages.reported(*map(int, filter(None, found))) for found in _PAGES.findall(_output(source))]


def _is_miktex(scratch: Path, stop: Event) -> bool:
    program = _pdflatex()
    with _ASKING_VERSION:
        if program not in _IS_MIKTEX:
            output = scratch / "version.out"
            _wait_for(["--version"], output, min(_VERSION_LIMIT_S, TIME_LIMIT_S), stop)
            _IS_MIKTEX[program] = "miktex" in f"{program.resolve()} {_output(output)}".lower()
    return _IS_MIKTEX[program]


def _pdflatex() -> Path:
    return Path(shutil.which("pdflatex") or "pdflatex").absolute()


def _wait_for(arguments: list[str], output: Path, limit: float, stop: Event) -> int | None:
    """Runs pdflatex, and returns its exit status, or None if it had to be stopped."""
    deadline = time.monotonic() + limit
    with ExitStack() as cleanup:
        process = _started(arguments, output, cleanup)
        while process.poll() is None:
            if time.monotonic() > deadline or stop.wait(_POLL_S):
                return None
        return process.returncode


def _started(arguments: list[str], output: Path, cleanup: ExitStack) -> subprocess.Popen[bytes]:
    try:
        process = subprocess.Popen(
            [str(_pdflatex()), *arguments],
            cwd=output.parent,
            env=os.environ | _TEX_SETTINGS,
            stdin=subprocess.DEVNULL,
            stdout=cleanup.enter_context(output.open("wb")),
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    except OSError as error:
        raise TexFailure(f"pdflatex could not be started: {error.strerror}") from error
    cleanup.callback(_stop, process)
    return process


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Kills the process with its children, since pdflatex may be a script that starts the real one."""
    if process.poll() is None:
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def _output(source: Path) -> str:
    return source.with_suffix(".out").read_text(encoding="utf-8", errors="replace")


def _cause(source: Path, status: int) -> str:
    output = _output(source)
    if missing := _MISSING_FILE.search(output):
        return f"this TeX installation lacks the package file {missing[1]}"
    errors = [line.lstrip("! ") for line in output.splitlines() if line.startswith("!")]
    line = re.search(r"^l\.(\d+) (.*)", output, re.MULTILINE)
    where = f" at line {line[1]} ({line[2].strip()})" if line else ""
    last_words = output.strip().rpartition("\n")[2][:200] or f"exit status {status}, and no PDF"
    return f"pdflatex failed on {source.name}{where}: {(errors[0] if errors else last_words).rstrip('.')}"


def empty_typst_cache() -> None:
    """Typst forgets a layout only after some more compilations, which for a large class costs gigabytes."""
    import typst

    for _ in range(_TYPST_CACHE_AGE + 1):
        typst.compile(b"", font_paths=typst_fonts(False))


def run_typst(source: Path, every_font: bool) -> list[PartPages]:
    """Does with Typst what `run_latex` does."""
    import typst

    # Typst would download a package that a template imports.
    if re.search(r'(import|include)\s*\(?\s*"@', source.read_text(encoding="utf-8")):
        raise ExgenError("a Typst template cannot import packages: exgen never uses the network")
    compiler = typst.Compiler(str(source), root=str(source.parent), font_paths=typst_fonts(every_font))
    try:
        source.with_suffix(".pdf").write_bytes(cast(bytes, compiler.compile(pdf_tags=False)))
        pages = json.loads(compiler.query("<part-pages>", field="value"))
    except typst.TypstError as error:
        quoted = re.search(r"^ *\d+ │ (.{1,120})", error.diagnostic, re.MULTILINE)
        where = f", in the line `{quoted[1].strip()}`" if quoted else ""
        raise ExgenError(f"Typst could not typeset {source.stem}: {error.message}{where}") from error
    return [PartPages.reported(*each) for each in pages]
