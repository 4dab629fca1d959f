"""Running pdflatex and Typst."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, cast

from exgen.documents.pdf.fonts import typst_fonts
from exgen.errors import ExgenError

TIME_LIMIT_S = 30.0
_TIME_PER_BYTE_S = 3e-5
_AT_ONCE = 2
_TYPST_CACHE_AGE = 10
_MISSING_FILE = re.compile(r"File [`']([^']+\.(?:sty|cls|def|ldf|fd))' not found")
_PAGES = re.compile(r"^exgen part: pages (\d+) to (\d+)", re.MULTILINE)
_TEX_SETTINGS = {"openin_any": "p", "openout_any": "p", "shell_escape": "f", "max_print_line": "1000"}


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


def run_latex(sources: Sequence[Path]) -> list[list[range]]:
    """Writes each source's PDF beside it, and returns the pages of its parts, counted from 0."""
    for start in range(0, len(sources), _AT_ONCE):
        with ExitStack() as cleanup:
            batch = sources[start : start + _AT_ONCE]
            limit = TIME_LIMIT_S + _TIME_PER_BYTE_S * sum(source.stat().st_size for source in batch)
            deadline = time.monotonic() + limit
            for source, process in [(source, _started(source, cleanup)) for source in batch]:
                try:
                    process.wait(deadline - time.monotonic())
                except subprocess.TimeoutExpired:
                    raise TexFailure(f"pdflatex did not finish {source.name} in {limit:.0f} s") from None
                if process.returncode or not source.with_suffix(".pdf").is_file():
                    raise TexFailure(_cause(source, process.returncode))
    return [[range(int(a) - 1, int(b)) for a, b in _PAGES.findall(_output(source))] for source in sources]


def _started(source: Path, cleanup: ExitStack) -> subprocess.Popen[bytes]:
    options = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error"]
    try:
        process = subprocess.Popen(
            [str(Path(shutil.which("pdflatex") or "pdflatex").absolute()), *options, source.name],
            cwd=source.parent,
            env=os.environ | _TEX_SETTINGS,
            stdin=subprocess.DEVNULL,
            stdout=cleanup.enter_context(source.with_suffix(".out").open("wb")),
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


def run_typst(sources: Sequence[Path], every_font: bool) -> list[list[range]]:
    """Does with Typst what `run_latex` does."""
    fonts = typst_fonts(every_font)
    pages: list[list[range]] = []
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        for start in range(0, len(sources), _AT_ONCE):
            if start:
                _empty_typst_cache(fonts)
            pages += pool.map(lambda source: _compile_typst(source, fonts), sources[start : start + _AT_ONCE])
    return pages


def _empty_typst_cache(fonts: Any) -> None:
    """Typst forgets a layout only after some more compilations, which for a large class costs gigabytes."""
    import typst

    for _ in range(_TYPST_CACHE_AGE + 1):
        typst.compile(b"", font_paths=fonts)


def _compile_typst(source: Path, fonts: Any) -> list[range]:
    import typst

    # Typst would download a package that a template imports.
    if re.search(r'(import|include)\s*\(?\s*"@', source.read_text(encoding="utf-8")):
        raise ExgenError("a Typst template cannot import packages: exgen never uses the network")
    compiler = typst.Compiler(str(source), root=str(source.parent), font_paths=fonts)
    try:
        source.with_suffix(".pdf").write_bytes(cast(bytes, compiler.compile(pdf_tags=False)))
        pages = json.loads(compiler.query("<part-pages>", field="value"))
    except typst.TypstError as error:
        quoted = re.search(r"^ *\d+ │ (.{1,120})", error.diagnostic, re.MULTILINE)
        where = f", in the line `{quoted[1].strip()}`" if quoted else ""
        raise ExgenError(f"Typst could not typeset {source.stem}: {error.message}{where}") from error
    return [range(first - 1, last) for first, last in pages]
