"""Writing a problem: new, preview, solve, check, and the published schemas."""

import math
from dataclasses import replace
from pathlib import Path

import pytest

import exgen
from classroom import CRANK, snapshot, write
from exgen import ExgenError
from exgen.documents import solution_text
from exgen.engines import find_problem, load_problem
from exgen.errors import CheckError
from exgen.workflows import previewing
from exgen.workflows.authoring import new_problem, schema_text
from exgen.workflows.rewording import reworded

DOCS = Path(__file__).parents[2] / "docs"
SET = {"e": "20 mm", "alpha": "90 deg", "alpha'": "60 rpm"}


def test_a_new_file_passes_its_check_and_is_never_overwritten(crank):
    path = new_problem("ma scie")
    (result,) = exgen.check(path, draws=5)
    assert path == Path("ma scie.yaml") and result.passed and result.survey.expectations
    with pytest.raises(ExgenError, match="exists already"):
        new_problem("crank")
    assert crank.read_text(encoding="utf-8") == CRANK


def test_a_file_modelled_on_any_problem_is_that_problem_with_comments(crank):
    for info in exgen.list_problems()[::6]:
        path = new_problem(f"mine/{info.id}", like=info.id)
        mine, model = load_problem(path), find_problem(info.id)
        assert (mine.title, mine.context, mine.parameters) == (model.title, model.context, model.parameters)
        assert "# The version of the format" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", ["problem", "sheet"])
def test_the_published_schemas_are_current(kind):
    published = (DOCS / "schema" / f"{kind}.json").read_text(encoding="utf-8")
    assert published == schema_text(kind) + "\n", f"run: exgen schema {kind} > docs/schema/{kind}.json"


def test_solve_gives_derived_constants_answers_and_what_is_asked(crank):
    solution = exgen.solve(crank, values=SET, ask=["x'", "norm(V(A,1/0))"])
    speed = 0.02 * math.tau
    assert solution.given == pytest.approx({"e": 0.02, "L": 0.08, "alpha": math.pi / 2, "alpha'": math.tau})
    assert solution.answers[0].value == pytest.approx(math.sqrt(80**2 - 20**2))
    assert solution.asked == pytest.approx({"x'": -speed, "norm(V(A,1/0))": speed})
    assert "77,5 mm" in solution.text and "design" not in solution.as_json()


def test_a_vector_cannot_be_asked(crank):
    with pytest.raises(ExgenError, match=r"vector.*norm\(V\(B,3/0\)\)"):
        exgen.solve(crank, ask=["V(B,3/0)"])


def test_ask_needs_no_derivation_but_does_not_excuse_a_faulty_question(crank, monkeypatch):
    with pytest.raises(ExgenError, match="unknown kind"):
        exgen.solve(write(Path("typo.yaml"), CRANK.replace("position_law", "positon_law")), ask=["x"])

    def fail(problem):
        raise CheckError("a step is wrong")

    monkeypatch.setattr("exgen.workflows.solving.prepare", fail)
    solution = exgen.solve(crank, values=SET, ask=["x^2"])
    assert solution.asked["x^2"] == pytest.approx(0.08**2 - 0.02**2)
    assert solution.answers == () and "a step is wrong" in solution.notices[0]
    with pytest.raises(CheckError):
        exgen.solve(crank)


def test_a_preview_sees_each_save_and_keeps_its_pages_through_a_broken_one(crank, printed, monkeypatch):
    preview = previewing.Preview(crank, 1, None, "auto", (), {})
    saves = iter([None, None, "format: [", None, CRANK.replace("d'essai", "corrigée"), None])
    monkeypatch.setattr(previewing.time, "sleep", lambda _: (text := next(saves)) and write(crank, text))
    preview.make()
    pages = snapshot(preview.folder)
    preview.wait_for_a_save()
    with pytest.raises(ExgenError, match="crank.yaml"):
        preview.make()
    assert snapshot(preview.folder) == pages
    preview.wait_for_a_save()
    preview.make()
    assert printed[-1][0][0].cases[0].exercise.problem.title.text == "Manivelle corrigée"


def test_a_preview_never_overwrites_a_class(crank, printed):
    folder = exgen.build(crank, copies=2).folder
    before = snapshot(folder)
    with pytest.raises(ExgenError, match="its key"):
        previewing.Preview(crank, 1, folder, "auto", (), {}).make()
    assert snapshot(folder) == before


def test_a_reworded_sentence_shows_before_anything_is_derived_again(crank, printed, monkeypatch):
    text = CRANK.replace("{of: x}", "{of: x, text: Trouver la loi.}")
    preview = previewing.Preview(write(crank, text), 1, None, "auto", (), {})
    preview.make()
    write(crank, text.replace("pousse", "\n  entraîne").replace("Trouver", "Établir"))
    with monkeypatch.context() as patch:
        patch.setattr("exgen.questions.work", None)
        preview.make()
    before, after = (call[0][0].cases[0] for call in printed)
    assert "Établir la loi" in solution_text(after) and after.given == before.given
    assert "entraîne un piston" in repr(after.exercise.statement)
    assert not preview._was_more_than_wording()


def test_wording_that_changes_the_derivation_is_caught_afterwards(crank, printed, monkeypatch):
    preview = previewing.Preview(crank, 1, None, "auto", (), {})
    preview.make()
    write(crank, CRANK.replace("pousse", "entraîne"))
    work = exgen.questions.work
    monkeypatch.setattr("exgen.questions.work", lambda *given: replace(work(*given), notices=("Reread it.",)))
    assert preview.make() == []
    preview.wait_for_a_save()
    assert preview.make() == ["Reread it."]


@pytest.mark.parametrize(
    ("old", "new"), [("L: 4*e", "L: 5*e"), ("unit: mm", "unit: m"), ("{of: x}", "{of: beta}")]
)
def test_more_than_wording_is_derived_at_once(crank, printed, old, new):
    preview = previewing.Preview(crank, 1, None, "auto", (), {})
    preview.make()
    write(crank, CRANK.replace(old, new))
    assert reworded(printed[0][0][0].cases[0], load_problem(crank)) is None
