"""Times the usual job against its baseline and its floor, then larger classes and single copies.

Needs pdflatex, and a Unix for the peak memory. `--quick` stops after the usual job.
"""

import compileall
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import exgen
from exgen.resources import BANK

USUAL = ("bielle-manivelle", "croix-de-malte", "reducteur")
CLASS, REPEATS = 35, 3
DOCUMENTS = ("sheets", "corrections")
PDFLATEX = ("pdflatex", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error")


def timed(*command: str, cwd: Path) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of the largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def build(
    work: Path, engine: str, copies: int, problems: tuple[str, ...] = USUAL
) -> tuple[float, float, Path]:
    """In a new process and a new folder."""
    out = Path(tempfile.mkdtemp(dir=work))
    options = ("--seed", "42", "--copies", str(copies), "--engine", engine, "--out", str(out))
    return *timed(sys.executable, "-m", "exgen", "build", *problems, *options, cwd=work), out


def one_run_per_document(tex: Path) -> float:
    seconds = 0.0
    for name in DOCUMENTS:
        source = (tex / f"{name}.tex").read_text("utf-8").replace(r"\end{document}", "")
        preamble, *parts = re.split(r"^(?=\\startpart)", source, flags=re.MULTILINE)
        for part in parts[-CLASS:]:
            (tex / "one.tex").write_text(preamble + part + r"\end{document}", "utf-8")
            seconds += timed(*PDFLATEX, "one.tex", cwd=tex)[0]
    return seconds


def usual_job(work: Path) -> dict[str, float]:
    runs = {engine: [build(work, engine, CLASS) for _ in range(REPEATS)] for engine in ("latex", "typst")}
    tex = runs["latex"][0][2] / "tex"
    baseline = one_run_per_document(tex)
    floor = median(
        sum(timed(*PDFLATEX, f"{name}.tex", cwd=tex)[0] for name in DOCUMENTS) for _ in range(REPEATS)
    )
    print(f"baseline, {2 * CLASS} pdflatex runs: {baseline:.1f} s")
    print(f"floor, pdflatex on the two finished sources: {floor:.1f} s")
    seconds = {engine: median(run[0] for run in found) for engine, found in runs.items()}
    for engine, usual in seconds.items():
        ratios = f"{baseline / usual:.1f} times faster than the baseline, {usual / floor:.1f} times the floor"
        print(f"{CLASS} copies, {engine}: {usual:.1f} s, {ratios}")
    print(f"marking {CLASS} copies: {marking(tex.parent):.1f} s")
    return seconds


def marking(out: Path) -> float:
    """Seconds to mark a class in which every third answer has the wrong sign, without the PDFs."""
    copies = json.loads((out / "key.json").read_text("utf-8"))["copies"]
    rows = []
    for rank, copy in enumerate(copies):
        answers = [answer for exercise in copy["exercises"] for answer in exercise["answers"]]
        typed = (answer["value"] * (1 if (rank + n) % 3 else -1) for n, answer in enumerate(answers))
        rows.append([copy["code"], *(f"{value:.3g}" for value in typed)])
    rows.insert(0, ["code", *(answer["label"] for answer in answers)])
    (out / "typed.csv").write_text("\n".join(map(";".join, rows)), "utf-8")
    return timed(sys.executable, "-m", "exgen", "grade", ".", "typed.csv", "--no-pdf", cwd=out)[0]


def larger_classes(work: Path, usual: dict[str, float]) -> None:
    for copies in (10 * CLASS, 100 * CLASS):
        for engine in usual:
            seconds, memory, out = build(work, engine, copies)
            ratio = f"{seconds / usual[engine]:.1f} times {CLASS}"
            print(f"{copies} copies, {engine}: {seconds:.0f} s ({ratio}), {memory:.0f} MB")
        print(f"marking {copies} copies: {marking(out):.1f} s")


def single_copies(work: Path) -> None:
    seconds = {path.stem: build(work, "latex", 1, (path.stem,))[0] for path in sorted(BANK.glob("*.yaml"))}
    slowest = ", ".join(f"{name} {seconds[name]:.1f} s" for name in sorted(seconds, key=seconds.get)[:-4:-1])
    print(f"one copy of a bank problem: median {median(seconds.values()):.1f} s; slowest {slowest}")
    for command in ("--help", "list"):
        taken = median(timed(sys.executable, "-m", "exgen", command, cwd=work)[0] for _ in range(REPEATS))
        print(f"exgen {command}: {taken:.2f} s")


if __name__ == "__main__":
    compileall.compile_dir(Path(exgen.__file__).parent, quiet=1)  # as an install does
    with tempfile.TemporaryDirectory() as folder:
        usual = usual_job(Path(folder))
        if "--quick" not in sys.argv:
            single_copies(Path(folder))
            larger_classes(Path(folder), usual)
