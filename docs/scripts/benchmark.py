"""Measures exgen against its speed targets, and prints the tables of docs/speed.md.

It needs pdflatex, and Linux for the memory. Name some of `usual`, `single`, `preview` and `large` to run
only those; `--quick` stands for `usual`. The user's own cache is left alone.
"""

import compileall
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import exgen
from exgen.resources import BANK

USUAL = ("bielle-manivelle", "croix-de-malte", "reducteur")
ENGINES = {"latex": "LaTeX", "typst": "Typst"}
CLASS, REPEATS = 35, 3
EXGEN = (sys.executable, "-m", "exgen")
PDFLATEX = ("pdflatex", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error")
SECONDS_BETWEEN_SAMPLES = 0.2
SECONDS_BETWEEN_SAVES = 2.0


@dataclass(frozen=True)
class Run:
    """`largest_mb` is the peak memory of the largest process, and `together_mb` that of all at once."""

    seconds: float
    largest_mb: float
    together_mb: float


def memory_mb(pid: int) -> float:
    """Adds up the memory of a process and of its descendants, counting shared pages once."""
    with suppress(OSError, TypeError):
        own = int(re.search(r"^Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.M)[1]) / 1e3
        lists = Path(f"/proc/{pid}/task").glob("*/children")
        return own + sum(memory_mb(int(child)) for path in lists for child in path.read_text().split())
    return 0.0


def timed(*command: str, cwd: Path, samples_memory: bool = False) -> Run:
    start, together = time.perf_counter(), 0.0
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL, stderr=errors)
        while not (ended := os.wait4(process.pid, os.WNOHANG if samples_memory else 0))[0]:
            together = max(together, memory_mb(process.pid))
            time.sleep(SECONDS_BETWEEN_SAMPLES)
        if ended[1]:
            errors.seek(0)
            sys.exit(f"failed: {' '.join(command)}\n{errors.read().decode()}")
    return Run(time.perf_counter() - start, ended[2].ru_maxrss / 1e3, together)


def empty_the_cache() -> None:
    shutil.rmtree(os.environ["EXGEN_CACHE"], ignore_errors=True)


def build(work: Path, engine: str, copies: int, seed: int = 42, problems: tuple[str, ...] = USUAL) -> Run:
    """Builds in a new process, into a new folder `work/out`."""
    shutil.rmtree(work / "out", ignore_errors=True)
    options = ("--seed", str(seed), "--copies", str(copies), "--engine", engine, "--out", "out")
    return timed(*EXGEN, "build", *problems, *options, cwd=work, samples_memory=copies > CLASS)


def one_run_per_document(tex: Path) -> float:
    """Returns the baseline: pdflatex alone, run on each copy's sheet and on each copy's correction."""
    seconds = 0.0
    for name in ("sheets", "corrections"):
        source = (tex / f"{name}.tex").read_text("utf-8").replace(r"\end{document}", "")
        preamble, *parts = re.split(r"^(?=\\startpart)", source, flags=re.MULTILINE)
        for part in parts[-CLASS:]:
            (tex / "one.tex").write_text(preamble + part + r"\end{document}", "utf-8")
            seconds += timed(*PDFLATEX, "one.tex", cwd=tex).seconds
    return seconds


def marking(out: Path) -> float:
    """Times the marking of a class in which every third answer has the wrong sign, without the PDFs."""
    copies = json.loads((out / "key.json").read_text("utf-8"))["copies"]
    rows = []
    for rank, copy in enumerate(copies):
        answers = [answer for exercise in copy["exercises"] for answer in exercise["answers"]]
        typed = (answer["value"] * (1 if (rank + n) % 3 else -1) for n, answer in enumerate(answers))
        rows.append([copy["code"], *(f"{value:.3g}" for value in typed)])
    rows.insert(0, ["code", *(answer["label"] for answer in answers)])
    (out / "typed.csv").write_text("\n".join(map(";".join, rows)), "utf-8")
    return timed(*EXGEN, "grade", ".", "typed.csv", "--no-pdf", cwd=out).seconds


def print_table(*rows: tuple[str, ...]) -> None:
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    print("\n".join([lines[0], "|" + "---|" * len(rows[0]), *lines[1:]]) + "\n", flush=True)


def usual(work: Path) -> None:
    cold: dict[str, list[float]] = {engine: [] for engine in ENGINES}
    warm: dict[str, list[float]] = {engine: [] for engine in ENGINES}
    for _ in range(REPEATS):
        for engine in ENGINES:
            empty_the_cache()
            cold[engine].append(build(work, engine, CLASS).seconds)
            warm[engine].append(build(work, engine, CLASS, seed=43).seconds)
    baseline = one_run_per_document(work / "out" / "tex")
    rows = [
        (f"baseline: pdflatex alone, once for each of the {2 * CLASS} documents", f"{baseline:.1f} s", "")
    ]
    for engine, name in ENGINES.items():
        for state, runs in (("from an empty cache", cold), ("then with another seed", warm)):
            seconds = median(runs[engine])
            rows.append((f"{name}, {state}", f"{seconds:.1f} s", f"{baseline / seconds:.1f} times faster"))
    print_table(("the usual job", "time", "against the baseline"), *rows)


def single(work: Path) -> None:
    """Each problem is built from an empty cache. The slowest are then built with another seed."""
    cold = {}
    for name in sorted(path.stem for path in BANK.glob("*.yaml")):
        empty_the_cache()
        cold[name] = build(work, "latex", 1, problems=(name,)).seconds
    ranked = sorted(cold, key=cold.get)
    shown = {ranked[len(ranked) // 2]: "the median"} | dict.fromkeys(ranked[-3:], "among the slowest")
    rows = []
    for name, rank in shown.items():
        build(work, "latex", 1, problems=(name,))
        warm = build(work, "latex", 1, seed=43, problems=(name,)).seconds
        rows.append((f"`{name}`, {rank}", f"{cold[name]:.1f} s", f"{warm:.1f} s"))
    print_table(
        (f"one copy, of {len(cold)} bank problems", "from an empty cache", "with another seed"), *rows
    )


def rewording_delay(work: Path, engine: str) -> float:
    """Times `preview --watch` from the saving of a new title to the new pages."""
    text = (BANK / f"{USUAL[0]}.yaml").read_text("utf-8")
    file = work / "mine.yaml"
    file.write_text(text, "utf-8")
    command = (*EXGEN, "preview", file.name, "--watch", "--engine", engine)
    delays = []
    with subprocess.Popen(command, cwd=work, stdout=subprocess.PIPE, text=True) as process:
        written = (line for line in process.stdout if "Wrote" in line)
        next(written)
        for number in range(REPEATS):
            time.sleep(SECONDS_BETWEEN_SAVES)
            start = time.perf_counter()
            file.write_text(re.sub(r"(?m)^title:.*\n( .*\n)*", f"title: Essai {number}\n", text), "utf-8")
            next(written)
            delays.append(time.perf_counter() - start)
        process.terminate()
    return median(delays)


def preview(work: Path) -> None:
    rows = [
        (f"`preview --watch` after a rewording, {name}", f"{rewording_delay(work, engine):.2f} s")
        for engine, name in ENGINES.items()
    ]
    for command in ("--help", "list"):
        seconds = median(timed(*EXGEN, command, cwd=work).seconds for _ in range(REPEATS))
        rows.append((f"`exgen {command}`", f"{seconds:.2f} s"))
    print_table(("command", "time"), *rows)


def large(work: Path) -> None:
    build(work, "latex", 1)  # Both sizes find the same cache.
    rows = []
    for engine, name in ENGINES.items():
        runs = []
        for copies in (10 * CLASS, 100 * CLASS):
            runs.append(run := build(work, engine, copies))
            growth = f" ({run.seconds / runs[0].seconds:.1f} times as long)" if len(runs) > 1 else ""
            memory = f"{run.largest_mb:.0f} MB", f"{run.together_mb:.0f} MB"
            rows.append(
                (
                    f"{copies:,}, {name}",
                    f"{run.seconds:.0f} s{growth}",
                    *memory,
                    f"{marking(work / 'out'):.1f} s",
                )
            )
    print_table(("copies", "time", "largest process", "all processes", "`grade --no-pdf`"), *rows)


if __name__ == "__main__":
    measures = {measure.__name__: measure for measure in (usual, single, preview, large)}
    compileall.compile_dir(Path(exgen.__file__).parent, quiet=1)  # as an install does
    with tempfile.TemporaryDirectory() as folder:
        os.environ["EXGEN_CACHE"] = str(Path(folder) / "cache")
        for name in [word.replace("--quick", "usual") for word in sys.argv[1:]] or measures:
            measures[name](Path(folder))
