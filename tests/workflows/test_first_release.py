"""What version 0.1.0 wrote, and teachers kept, still opens whole.

The files of tests/data/release-0.1.0 were made by that version (the PDFs and tex/ are left out):

    exgen build sheet.yaml --roster roster.txt --seed 11 --out class
    exgen grade class answers.csv --partial sign=0.5 --override ... --override ...
    exgen templates templates
"""

import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

import exgen
from classroom import key_of, write
from exgen.documents import PhraseBook
from exgen.documents.templates import TemplateLoader
from exgen.resources import TEMPLATES

RELEASE = Path(__file__).parent.parent / "data" / "release-0.1.0"
CLASS = Path("class")


@pytest.fixture(autouse=True)
def teachers_files(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(RELEASE, tmp_path / "teacher"))


def printed_facts(folder):
    """All that ties a printed sheet to its marks, by copy code."""
    return {
        copy["code"]: [
            (
                copy["student"],
                {name: f"{value:.6g}" for name, value in exercise["given"].items()},
                [(a["label"], a["id"], a["unit"], f"{a['value']:.6g}") for a in exercise["answers"]],
            )
            for exercise in copy["exercises"]
        ]
        for copy in key_of(folder)["copies"]
    }


def marks(folder):
    copies = json.loads((folder / "grades.json").read_bytes())["copies"]
    return [(c["code"], c["mark"], [(a["status"], a["overridden"]) for a in c["answers"]]) for c in copies]


def test_its_folder_is_regraded_with_the_same_marks_and_overrides():
    (CLASS / "grades.json").unlink()
    exgen.grade(CLASS, "answers.csv", partial={"sign": 0.5}, pdf=False)
    assert marks(CLASS) == marks(RELEASE / CLASS)


@pytest.mark.slow
def test_its_folder_is_exported_with_its_templates():
    exported = exgen.export("moodle", CLASS, templates="templates")
    questions = ElementTree.parse(exported.path).findall("question[@type='cloze']")
    assert len(questions) == 3 * 3
    assert "=127:" in ElementTree.tostring(questions[0], encoding="unicode")


@pytest.mark.slow
def test_its_folder_takes_a_late_student():
    write(Path("roster.txt"), "Léa Martin\nAna Late\nHugo Dupont\nZoé Müller\n")
    built = exgen.build("sheet.yaml", roster="roster.txt", out=CLASS, engine="typst")
    now = printed_facts(CLASS)
    (late,) = built.added
    assert now.pop(late)[0][0] == "Ana Late"
    assert now == printed_facts(RELEASE / CLASS)
    assert marks(CLASS) == marks(RELEASE / CLASS)


@pytest.mark.slow
def test_its_folder_is_built_again_for_a_longer_class():
    Path("sheet.yaml").unlink()
    write(Path("roster.txt"), "Léa Martin\nHugo Dupont\nZoé Müller\nAna Late\n")
    (late,) = exgen.build(again=CLASS, roster="roster.txt").added
    now = printed_facts(CLASS)
    assert now.pop(late)[0][0] == "Ana Late"
    assert now == printed_facts(RELEASE / CLASS)


def test_what_was_copied_and_never_edited_gives_way_to_todays_default():
    mine = write(Path("templates/phrases/en/mine.yaml"), "document: {sheet: Test}")
    phrases = PhraseBook("en", Path("templates")).phrases
    assert [rule for rule, (_, path) in phrases.items() if not path.is_relative_to(TEMPLATES)] == [
        "document.sheet"
    ]
    assert phrases["document.sheet"] == ("Test", mine)
    assert TemplateLoader([Path("templates"), TEMPLATES]).is_default("latex/style.tex", "typst/pages.typ")


@pytest.mark.slow
@pytest.mark.parametrize(("engine", "options"), [("auto", {"guided": True}), ("typst", {"handout": True})])
def test_its_sheet_file_is_built_with_its_templates(engine, options, monkeypatch):
    # They count as edited, or else today's would take their place.
    monkeypatch.setattr("exgen.documents.templates._former_defaults", frozenset)
    built = exgen.build("sheet.yaml", seed=11, out="new", templates="templates", engine=engine, **options)
    assert not [notice for notice in built.notices if "LaTeX" in notice]
    former = key_of(CLASS)["copies"][0]["exercises"][0]["answers"]
    answers = built.key.copies[0].exercises[0].answers
    assert [(a.label, a.id, a.points) for a in answers] == [(a["label"], a["id"], 2) for a in former]
    assert "Trouver la position du piston" in Path("new/tex/sheets.tex").read_text("utf-8")


@pytest.mark.parametrize("language", ["fr", "en"])
def test_every_phrase_that_it_had_is_still_known(language):
    assert PhraseBook(language, Path("templates")).phrases.keys() == PhraseBook(language).phrases.keys()
