"""Typed formulas: their verdicts, what is carried from them, and what a graded folder shows of them."""

import json
import math
import random
import subprocess
import sys

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

import exgen
from exgen.errors import ExgenError
from exgen.grading import key_to_json, read_key
from exgen.grading.formulas.typesetting import as_latex
from exgen.grading.marking.exercise import judge_exercise
from exgen.grading.tables.cells import Cell
from exgen.notation import mathml
from typed_formulas import CASES, exercise_of, key_for, key_of
from working import asking

LAW = "e cos α + √(L² − e² sin²α)"


def verdicts(key, **typed):
    return judge_exercise(exercise_of(key), {label: Cell(str(text)) for label, text in typed.items()}, key)


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.label} {case.typed[:40]}")
def test_the_table_of_cases(case):
    earlier = dict([case.earlier.split(" ", 1)]) if case.earlier else {}
    verdict = verdicts(key_of(case.problem), **earlier, **{case.label: case.typed})[case.label]
    doubt = verdict.reason if verdict.reason != "length" else None
    assert (verdict.status, ", ".join(verdict.mistakes) or doubt or "") == (case.status, case.named)


def test_any_text_gets_a_verdict_and_can_be_typeset():
    key, generator = key_of("bras-direct"), random.Random(3)
    vocabulary = (
        r"L a theta1 θ₂' x1 y_B 2 0 1,5 1e9 pi + - * / ^ ² ( ) ( ) sin acos sqrt ln \frac | ° = ; pow ∧ · ×"
    )
    read = 0
    for _ in range(3000):
        text = " ".join(generator.choices(vocabulary.split(), k=generator.randint(1, 6)))
        for verdict in verdicts(key, Q2a=text, Q5=text).values():
            assert verdict.status != "correct", text
            read += sum(bool(mathml(as_latex(tree, key.law_sets[0], "fr"))) for tree in verdict.readings)
    assert read > 500


def test_numbers_that_follow_from_a_wrong_formula_are_carried():
    key = key_of("bielle-manivelle")
    e, length, alpha, rate = (exercise_of(key).given[name] for name in ("e", "L", "alpha", "alpha'"))
    numbers = {
        "Q7": 1000 * (3 * e * math.sin(alpha) + length),
        "Q8": 3 * e * rate * math.cos(alpha),
        "Q9": 6000 * e,
    }
    found = verdicts(key, Q3="3e sin α + L", Q5="3e α' cos α", **numbers)
    assert [found[label].status for label in ("Q3", "Q5", *numbers)] == ["wrong", *["carried"] * 4]
    for laws in ({}, {"Q3": LAW}, {"Q3": "x", "Q5": "x'"}):
        assert {verdicts(key, **laws, **numbers)[label].status for label in numbers} == {"wrong"}
    assert verdicts(key, Q3="0,5", Q7=500)["Q7"].status == "wrong"


def test_a_norm_and_a_speed_follow_from_a_wrong_vector_and_a_wrong_ratio():
    arm, gears = key_of("bras-direct"), key_of("roues-friction")
    given, speed = exercise_of(arm).given, next(a for a in exercise_of(arm).answers if a.id == "vitesse")
    norm = given["L"] * math.hypot(3 * given["theta1'"], given["theta2'"])
    assert verdicts(arm, Q5="3Lθ1' y1 + Lθ2' x1", **{speed.label: norm})[speed.label].status == "carried"
    given, speed = exercise_of(gears).given, next(a for a in exercise_of(gears).answers if a.id == "vitesse")
    rate = f"{-given['R2'] / given['R1'] * given[next(k for k in given if k.startswith('theta1'))]} rad/s"
    assert verdicts(gears, Q4="-R2/R1", **{speed.label: rate})[speed.label].status == "carried"


def test_a_formula_that_fits_only_the_values_of_the_file_fails():
    exercise = asking("bielle-manivelle", ("position_law", {"of": "x"}), settings=["e=20 mm", "L=80 mm"])
    key = key_for(exercise)
    assert verdicts(key, Q1=LAW)["Q1"].status == "correct"
    assert verdicts(key, Q1="e cos α + e√(16 − sin²α)")["Q1"].status == "wrong"


def test_a_reworded_question_keeps_its_variables_and_takes_its_points():
    key = key_for(
        asking("bielle-manivelle", ("position_law", {"of": "x", "text": "Trouver x.", "points": 2}))
    )
    assert verdicts(key, Q1="e cos α + L cos β")["Q1"].mistakes == ("variable",)
    assert exercise_of(key).formulas[0].points == 2


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    home = tmp_path_factory.mktemp("formulas")
    result = exgen.build("bielle-manivelle", seed=4, copies=2, formulas=True, engine="typst", out=home / "td")
    first, second = (copy.code for copy in result.key.copies)
    rows = f"code;Q3;Q5\n{first};{LAW};-e α' sin α/2 L\n{second};e cos α - √(L² − e² sin α²);#NAME?\n"
    (home / "answers.csv").write_text(rows, encoding="utf-8")
    return result


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def test_the_sheet_and_the_workbook_ask_for_formulas(built):
    assert "comme sur une calculatrice" in text_of(built.folder / "sheets.pdf")
    headings = [cell.value for cell in load_workbook(built.folder / "answers.xlsx").active[1]]
    assert headings[2:6] == ["Q3 (formule)", "Q5 (formule)", "Q6 (formule)", "Q7 (mm)"]


def test_marks_reports_and_overrides(built):
    answers, second = built.folder.parent / "answers.csv", built.key.copies[1].code
    grading = exgen.grade(built.folder, answers, overrides=[f"{second} Q3=0,5"])
    assert [(paper.score, paper.maximum) for paper in grading.marked] == [(1, 6), (0.5, 6)]
    first = json.loads((built.folder / "grades.json").read_bytes())["copies"][0]["answers"][0]
    assert (first["label"], first["raw"], first["status"]) == ("Q3", LAW, "correct")
    assert first["read_as"] == ["e cos α + √(L² − e² sin² α)"]
    assert "Formule lue" in text_of(built.folder / "feedback.pdf")
    assert "#NAME?" in text_of(built.folder / "report.pdf")


def test_no_typed_formula_can_stop_the_marks_or_their_pages(built, tmp_path):
    (tmp_path / "key.json").write_bytes((built.folder / "key.json").read_bytes())
    texts = [
        "e/" * 35 + "L",
        "e/" * 14 + "L",
        "e cos α+" * 120 + "L",
        "e^" + "1^" * 13 + "1",
        "\\input{x}$",
        "e" * 990,
    ]
    rows = (f"{copy.code};{';'.join(texts[3 * n : 3 * n + 3])}\n" for n, copy in enumerate(built.key.copies))
    (tmp_path / "answers.csv").write_text("code;Q3;Q5;Q6\n" + "".join(rows), encoding="utf-8")
    grading = exgen.grade(tmp_path, tmp_path / "answers.csv")
    assert (grading.marks, grading.failures) == ([0, 0], ())


def test_grading_needs_only_the_key_and_loads_no_algebra(built, tmp_path):
    (tmp_path / "key.json").write_bytes((built.folder / "key.json").read_bytes())
    script = (
        "import sys, exgen; g = exgen.grade(*sys.argv[1:], pdf=False); print(g.marks, 'sympy' in sys.modules)"
    )
    command = [sys.executable, "-c", script, tmp_path, built.folder.parent / "answers.csv"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "[0.0, 3.33] False\n"


def test_a_key_without_formulas_has_no_trace_of_them(key):
    assert not any(word in key_to_json(key) for word in ("formulas", "law_sets", "state"))


@pytest.mark.parametrize(
    ("sound", "damaged"), [('"law": 2', '"law": 7'), ('"sqrt"', '"open"'), ('"law_set": 0', '"law_set": 3')]
)
def test_a_damaged_law_is_refused(built, tmp_path, sound, damaged):
    text = (built.folder / "key.json").read_text(encoding="utf-8")
    (tmp_path / "key.json").write_text(text.replace(sound, damaged), encoding="utf-8")
    with pytest.raises(ExgenError, match="this key is damaged"):
        read_key(tmp_path)
