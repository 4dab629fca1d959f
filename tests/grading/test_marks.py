import json
import subprocess
import sys
from dataclasses import replace

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from exgen.errors import ExgenError
from exgen.grading import key_to_json
from exgen.grading.reports.summary import points_to_check
from exgen.model.key import Key, KeyAnswer, KeyCopy, KeyExercise
from tooling import require_tool

HEADER = "code;Q6;Q7;Q8\n"
ANSWERS = f"""{HEADER}KTRB;94,3;2,41;=HYPERLINK(A1)
FJCN;-65;1,66;4
VWXJ;150;-3,84;1/8
ZZZZ;1;2;3
"""


def statuses(grading):
    return [answer.status for answer in grading.marked[0].answers]


def grades(folder):
    return json.loads((folder / "grades.json").read_bytes())


def rekey(folder, key):
    (folder / "key.json").write_text(key_to_json(key), encoding="utf-8")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("80;-2,05", ["wrong", "carried"]),
        ("8 cm;-2,05", ["wrong", "carried"]),
        ("-94,3;2,41", ["wrong", "carried"]),
        ("80;-2,41", ["wrong", "correct"]),
        ("80;-1,5", ["wrong", "wrong"]),
        (";-2,05", ["blank", "wrong"]),
        ("96;-2,5", ["correct", "carried"]),
        ("94,3;-2,5", ["correct", "wrong"]),
        ("0;0", ["wrong", "wrong"]),
        ("1e308;1", ["wrong", "wrong"]),
    ],
)
def test_errors_carried_forward(mark, typed, expected):
    assert statuses(mark(f"{HEADER}KTRB;{typed}\n"))[:2] == expected


def test_an_error_is_carried_across_a_blank_and_stops_outside_a_domain(mark, folder):
    chain = (
        KeyAnswer("Q1", "a", 4, "m"),
        KeyAnswer("Q2", "b", 2, "", carry=["sqrt", {"answer": "a"}]),
        KeyAnswer("Q3", "c", 3000, "mm", carry=["+", 1, {"answer": "b"}]),
    )
    rekey(folder, Key(1, (KeyCopy("KTRB", None, (KeyExercise("p", answers=chain),)),)))
    assert statuses(mark("code;Q1;Q2;Q3\nKTRB;9;;4000\n")) == ["wrong", "blank", "carried"]
    assert statuses(mark("code;Q1;Q2;Q3\nKTRB;-9;3;4000\n")) == ["wrong", "wrong", "carried"]


def test_the_json(mark, folder):
    mark(ANSWERS)
    data = grades(folder)
    assert [(c["code"], c["score"], c["max"], c["mark"]) for c in data["copies"]] == [
        ("KTRB", 1, 4, 5),
        ("FJCN", 2, 4, 10),
        ("VWXJ", 2, 4, 10),
    ]
    stated = {"label": "Q7", "raw": "2,41", "status": "wrong", "mistake": "sign"}
    assert stated.items() <= data["copies"][0]["answers"][1].items()
    assert [a["mistake"] for a in data["copies"][1]["answers"]] == ["branch", None, "inverse"]
    assert [copy["code"] for copy in data["absent"]] == ["DBLD", "DSJM"]
    assert data["lookalikes"] == [{"code": "VWXJ", "fits": "DBLD", "labels": ["Q6", "Q7", "Q8"]}]


def test_one_number_that_fits_another_copy_accuses_no_one(mark):
    assert mark(f"{HEADER}KTRB;94,3;-2,41;0,25\n").lookalikes == ()


def test_one_copied_exercise_is_found(mark):
    (found,) = mark(f"{HEADER}KTRB;120;-3,07;0,75\n").lookalikes
    assert (found.other.code, found.labels) == ("FJCN", ("Q6", "Q7"))


def test_the_terminal_lists_what_needs_an_eye(mark):
    text = "\n".join(points_to_check(mark(ANSWERS)))
    assert all(part in text for part in ("ZZZZ", "=HYPERLINK(A1)", "would be right on DBLD", "DSJM PETIT"))


def test_scale_and_partial_credit(mark):
    assert mark(ANSWERS, scale=10, partial={"sign": 0.25}).marked[0].mark == 3.75
    for options in (
        {"scale": 0},
        {"scale": float("nan")},
        {"partial": {"signe": 1}},
        {"partial": {"sign": 2}},
    ):
        with pytest.raises(ExgenError, match="--scale|--partial"):
            mark(ANSWERS, **options)


def test_spreadsheets_hold_no_formula_and_no_zero_for_the_absent(mark, folder, key):
    rekey(folder, replace(key, copies=(replace(key.copies[0], student="=1+1 Zoé"), *key.copies[1:])))
    mark(ANSWERS, scale=10)
    lines = (folder / "grades.csv").read_bytes().decode().splitlines()
    assert lines[0] == "\ufeffcode;nom;note sur 10;points;maximum;Q6;Q7;Q8;remarque"
    assert lines[1] == "KTRB;'=1+1 Zoé;2,5;1;4;1;0;0;à vérifier (Q8)"
    assert lines[4] == "DBLD;PETIT Camille;;;;;;;absence"
    book = load_workbook(folder / "grades.xlsx")
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert (book["Notes"]["C2"].value, book["Réponses"]["E2"].value) == (2.5, "=HYPERLINK(A1)")
    assert len({book["Notes"][cell].fill.fgColor.rgb for cell in ("F2", "G2", "H2", "G3")}) == 4


def test_overrides_survive_regrading_until_undone(mark):
    assert (
        mark(ANSWERS, overrides=["ktrb q8=correct", "Agnes Da Silva Costa Q7 = 0,5"]).marked[0].score == 2.5
    )
    assert mark(ANSWERS).marked[0].score == 2.5
    assert "not applied" in mark(f"{HEADER}FJCN;1;1;1\n").notices[0]
    assert mark(ANSWERS, overrides=["KTRB Q7=auto"]).marked[0].score == 2
    assert [paper.score for paper in mark(ANSWERS, overrides=["all Q6=correct"]).marked] == [2, 3, 3]


def test_overrides_written_by_hand(mark, folder):
    (folder / "overrides.csv").write_text("KTRB,Q6,faux\n", encoding="utf-8")
    assert mark(ANSWERS).marked[0].score == 0


@pytest.mark.parametrize("text", ["KTRB", "KTRP Q6=correct", "KTRB Q9=correct", "KTRB Q6=3", "KTRB Q6=bof"])
def test_a_bad_override_changes_nothing(mark, folder, text):
    with pytest.raises(ExgenError, match="--override"):
        mark(ANSWERS, overrides=[text])
    assert [path.name for path in folder.iterdir()] == ["key.json"]


def test_marks_that_another_file_would_erase_are_kept(mark, folder):
    mark(ANSWERS)
    former = grades(folder)
    mark(f"{HEADER}DSJM;40;;\n")
    assert grades(folder / "replaced" / "1") == former


def test_a_key_cannot_bring_commands_into_the_pdfs(mark, folder, key):
    text = key_to_json(key).replace('"symbol_latex": "x"', r'"symbol_latex": "\\input{notes}"')
    (folder / "key.json").write_text(text, encoding="utf-8")
    assert "input" in mark(ANSWERS, pdf=True).failures[0]


def test_a_failed_pdf_costs_no_mark_and_leaves_no_stale_one(mark, folder, monkeypatch):
    def fail(*_, **__):
        raise ExgenError("no ink")

    mark(ANSWERS, pdf=True)
    monkeypatch.setattr("exgen.documents.typeset", fail)
    grading = mark(ANSWERS, pdf=True, scale=100)
    assert len(grading.failures) == 2 and grades(folder)["copies"][0]["mark"] == 25
    assert not list(folder.glob("*.pdf"))


@pytest.mark.parametrize(
    ("engine", "language", "phrases"),
    [
        ("typst", "fr", ("erreur de signe", "Relisez le corrigé de Q4", "rapport inversé")),
        ("latex", "en", ("wrong sign", "Reread the correction of Q4", "ratio upside down")),
    ],
)
def test_the_pdfs(mark, folder, key, engine, language, phrases):
    if engine == "latex":
        require_tool("pdflatex")
    rekey(folder, replace(key, language=language))
    assert mark(ANSWERS + "DSJM;\\input{x} $#;🙂 你好;\n", pdf=True, engine=engine).failures == ()
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(folder / "feedback.pdf").pages]
    assert len(pages) == 4
    assert phrases[0] in pages[0] and "2,41" in pages[0] and phrases[1] in pages[1] and "input{x}" in pages[3]
    report = " ".join(
        word for page in PdfReader(folder / "report.pdf").pages for word in page.extract_text().split()
    )
    assert all(part in report for part in (phrases[2], "ZZZZ", "Q6, Q7, Q8"))


def test_the_command_marks_without_the_heavy_libraries(folder, saved):
    script = (
        "import sys, typer; from exgen.cli.grade import grade\n"
        "try: typer.run(grade)\n"
        "finally: print(sorted({'sympy', 'matplotlib', 'scipy'} & set(sys.modules)))"
    )
    command = [sys.executable, "-c", script, folder, saved(ANSWERS), "--no-pdf", "--partial", "sign=50%"]
    result = subprocess.run(command, capture_output=True, check=True)
    assert b"Marked 3 copies out of 20: mean 10," in result.stdout
    assert result.stdout.rstrip().endswith(b"[]")
