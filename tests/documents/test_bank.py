"""The whole bank on paper: both engines print the same thing, inside the margins."""

import re
import subprocess
import unicodedata
from collections import Counter

import pytest

from exgen.documents import print_worksheet, solution_text
from exgen.figures.canvas.scene import Scene
from exgen.model.sheet import Copy, Notation, SheetStyle
from exgen.resources import BANK
from exgen.sampling import draw_cases
from tooling import require_tool
from working import worked

PROBLEMS = sorted(BANK.glob("*.yaml"))
BELOW_THE_HEADER = ("-x", "0", "-y", "72", "-W", "600", "-H", "800")
# Poppler reads TeX's large roots, sums and integrals as letters, and its long arrows as − or =.
SAME_SIGNS = str.maketrans("∆ıȷ∫Z", "ΔijRR", "pqrstuvPX")
LONG_ARROW = re.compile(r"[−\s]*→|=\s*⇒")


def outline(request, cases, notation):
    """The figures are the same file for both engines, so a mere stroke stands for them."""
    scene = Scene()
    scene.line([(0, 0), (80, 40)])
    return [scene.finish()] * (len(cases) if request.per_copy else 1)


@pytest.fixture(scope="module")
def copies():
    cases = (draw_cases(worked(path.stem), 1, ["a"]) for path in PROBLEMS)
    return [Copy(path.stem, None, tuple(case)) for path, case in zip(PROBLEMS, cases, strict=True)]


def signs_by_problem(reading):
    """How many times each letter, digit and operator is printed, whatever the breaks of lines and pages."""
    counts = {path.stem: Counter() for path in PROBLEMS}
    bodies = reading.output("-raw", *BELOW_THE_HEADER).split("\f")
    for page, body in zip(reading.pages(), bodies, strict=False):
        if found := re.search(r"(?:Copie|Copy) ([a-z]\S+)", page[:80]):
            text = unicodedata.normalize("NFKD", LONG_ARROW.sub("", body)).translate(SAME_SIGNS)
            kept = (s for s in text if unicodedata.category(s) in ("Ll", "Lu", "Nd") or s in "+−=≈<>≤≥×∧,/")
            counts[found[1]].update(kept)
    return counts


def test_both_engines_print_the_same_within_the_margins(copies, tmp_path, reading):
    pdflatex = require_tool("pdflatex")
    for engine in ("latex", "typst"):
        (tmp_path / engine).mkdir()
        printed = print_worksheet(copies, SheetStyle(guided=True), tmp_path / engine, engine, draw=outline)
        assert printed.notices == ()
    for name in ("sheets.pdf", "corrections.pdf"):
        latex, typst = (reading(tmp_path / engine / name) for engine in ("latex", "typst"))
        assert latex.past_the_margins() == typst.past_the_margins() == []
        one, other = signs_by_problem(latex), signs_by_problem(typst)
        assert all(count.total() > 200 for count in one.values())
        assert {p: (one[p] - other[p], other[p] - one[p]) for p in one if one[p] != other[p]} == {}
    alone = [pdflatex, "-interaction=nonstopmode", "-draftmode", "corrections.tex"]
    log = subprocess.run(alone, cwd=tmp_path / "typst" / "tex", capture_output=True, check=True).stdout
    assert re.findall(rb"Overfull.*|Missing character.*", log) == []


def test_every_solution_can_be_told_in_english(copies):
    for copy in copies:
        text = solution_text(copy.cases[0], Notation("en", "arguments", "A", "ijk"))
        assert not re.search(r"\b(On a|donc|puis|vitesse)\b|\d,\d{2}|∧|\\|\+ −", text), copy.code
