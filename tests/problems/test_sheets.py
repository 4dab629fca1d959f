import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import exgen
from exgen.engines import ENGINES, find_problem
from exgen.errors import ExgenError, Place
from exgen.model.problem import QuestionRequest
from exgen.model.sheet import Notation, SheetStyle
from exgen.problems import compose_sheet, is_sheet_file, list_problems, load_sheet
from tooling import DATA

CRANK = DATA / "reference" / "bielle-manivelle.yaml"


@pytest.fixture
def own(tmp_path):
    """A folder of six problems of a topic that the bank does not have, two for each level."""
    folder = tmp_path / "own"
    folder.mkdir()
    for index in range(6):
        heading = f"topic: Révisions\nlevel: {index % 3 + 1}\n"
        (folder / f"p{index}.yaml").write_text(CRANK.read_text("utf-8") + heading, "utf-8")
    return folder


@pytest.fixture
def sheet(own):
    def write(text):
        path = own.parent / "sheet.yaml"
        path.write_text(f"format: 1\nfolders: own\n{text}\n", "utf-8")
        return load_sheet(path)

    return write


def test_listing_reads_headings_and_reports_broken_files(own):
    (own / "broken.yaml").write_text("title: [")
    (own / "a-sheet.yaml").write_text("format: 1\nproblems: [p1]")
    listed = {entry.id: entry for entry in list_problems([own])}
    assert (listed["p1"].title.text, listed["p1"].topic, listed["p1"].level) == (
        "Compresseur à bielle-manivelle",
        "Révisions",
        2,
    )
    assert "line 1" in listed["broken"].error
    assert "a-sheet" not in listed
    assert (is_sheet_file(own / "a-sheet.yaml"), is_sheet_file(own / "p1.yaml")) == (True, False)


def test_listing_imports_nothing_heavy():
    heavy = "{'sympy', 'numpy', 'matplotlib', 'pydantic', 'lark'}"
    code = f"import sys, exgen.problems as p; p.list_problems(); print({heavy} & set(sys.modules))"
    folder = Path(exgen.__file__).parent.parent
    assert subprocess.check_output([sys.executable, "-c", code], cwd=folder, text=True).strip() == "set()"


def test_own_folders_come_before_the_bank(own, monkeypatch):
    shutil.copy(CRANK, own)
    assert find_problem("bielle-manivelle").path.parent != own
    monkeypatch.setenv("EXGEN_PROBLEMS", str(own))
    assert find_problem("bielle-manivelle").path.parent == own
    assert find_problem("Bielle_Manivelle").path.parent == own


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("biele-manivelle", "Did you mean 'bielle-manivelle'"),
        ("a/b.yaml", "no such file"),
        ("x" * 5000, "unknown"),
    ],
    ids=["misspelt", "file", "long"],
)
def test_unknown_problem(name, said):
    with pytest.raises(ExgenError, match=said):
        find_problem(name)


def test_style(sheet, own):
    loaded = sheet(
        "title: {fr: Devoir, en: Test}\nclass: 2\ndate: 2027-01-05\nlanguage: en\nnotation: {axes: ijk}\n"
        "answer_boxes: non\nguided: true\ntemplates: own\nvary: true\nproblems: [p1]"
    )
    assert loaded.style == SheetStyle(
        "Test",
        "",
        "2",
        "2027-01-05",
        Notation("en", axes="ijk"),
        answer_boxes=False,
        guided=True,
        templates=own,
    )
    assert loaded.vary == ("symbols", "axes", "direction")


def test_questions_are_chosen_and_marked(sheet):
    chosen = "[vitesse: {points: 2,5}, 1, velocity_law, 2-3]"
    (problem,) = compose_sheet(
        sheet(f"problems: [{{file: own/p0.yaml, tolerance: 5 %, questions: {chosen}}}]"), 1, ENGINES
    )
    assert [request.place.line for request in problem.questions] == [34, 35, 36, 37, 38, 40]
    assert problem.questions[-1].options == {
        "id": "vitesse",
        "of": "x'",
        "unit": "m/s",
        "tolerance": 0.05,
        "points": 2.5,
    }


def test_choice_among_default_questions(sheet, own):
    shutil.copy(DATA / "reference" / "maxpid.yaml", own)
    defaults = [QuestionRequest(kind, {}, Place("f")) for kind in ("joint_graph", "basis_figures")]
    (problem,) = compose_sheet(
        sheet("problems: [{id: maxpid, questions: 2}]"), 1, ENGINES, (), lambda _: defaults
    )
    assert problem.questions == (defaults[1],)


def test_draws_follow_the_seed_and_never_repeat(sheet):
    loaded = sheet("problems: [{topic: revisions, count: 3}, {topic: revisions, level: 2}, p1]")
    draws = [
        tuple(problem.id for problem in compose_sheet(loaded, seed, ENGINES)) for seed in (1, 1, 2, 3, 4)
    ]
    assert draws[0] == draws[1]
    assert len(set(draws)) > 1
    assert all(len(set(draw)) == 5 and draw[3:] == ("p4", "p1") for draw in draws)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("problems: []", "at least one"),
        ("problems: [p9]", "unknown problem 'p9'"),
        ("problems: [{id: p1, level: 2}]", "one of these"),
        ("problems: [{id: p1, question: 2}]", "Did you mean 'questions'"),
        ("problems: [{id: p1, questions: [9]}]", "no question '9'.*7 vitesse"),
        ("problems: [{id: p1, questions: [{2: {point: 1}}]}]", "Did you mean 'points'"),
        ("problems: [{id: p1, questions: {2: {points: many}}}]", "a number"),
        ("problems: [{id: p1, tolerance: 5}]", "less than 1"),
        ("problems: [{topic: revision}]", "Did you mean 'Révisions'"),
        ("problems: [{topic: revisions, level: 1, count: 3}]", "2, for 3"),
        ("vary: [symbol]\nproblems: [p1]", "Did you mean 'symbols'"),
        ("language: de\nproblems: [p1]", "'fr' or 'en'"),
        ("templates: absent\nproblems: [p1]", "no folder"),
    ],
)
def test_mistake_in_a_sheet(sheet, text, said):
    with pytest.raises(ExgenError, match=f"sheet.yaml, line 3.*{said}"):
        compose_sheet(sheet(text), 1, ENGINES)
