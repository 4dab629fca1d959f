"""The sheets and corrections of a class."""

import pytest

from exgen.documents import print_worksheet
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Amount, Sym, equal
from exgen.model.key import KeyAnswer
from exgen.model.problem import Prose
from exgen.model.sheet import Copy, SheetStyle
from exgen.model.steps import step
from exgen.model.units import unit

x, mm = Sym("x"), unit("mm")
PHRASES = 'say: "{{ text }}"\nresult: "Il vient {{ display(boxed(line)) }}"'


def say(text):
    return step("say", text=Prose(text))


@pytest.fixture
def printed(cases_of, tmp_path, reading):
    (tmp_path / "phrases" / "fr").mkdir(parents=True)
    (tmp_path / "phrases" / "fr" / "mine.yaml").write_text(PHRASES)
    result = step("result", line=equal(x, Amount(x, mm)))
    questions = [
        Question("free", say("Commenter."), (say("Avis"),), handed=(say("Document"),), checked=False),
        Question("value", say("Calculer."), (result,), (Answer("x", x, mm),), hints=(say("Indice"),)),
    ]

    def answers(amounts):
        return (), (KeyAnswer("", "x", amounts[x] * 1000, "mm", points=2.5),)

    one, other = cases_of(questions, {x: 0.777}, {x: 0.888}, statement=[say("Contexte")], answers=answers)
    copies = [Copy("BCDF", "Zoé ../D'ARC", (one, other)), Copy("GHJK", None, (other, one))]

    def pages(engine="typst", split=False, **style):
        print_worksheet(copies, SheetStyle(templates=tmp_path, **style), tmp_path, engine, split)
        return [reading(tmp_path / name).pages() for name in ("sheets.pdf", "corrections.pdf")]

    return pages


def test_a_class(printed, engine, tmp_path, reading):
    sheets, corrections = printed(engine, split=True, title="DS 3", school="Lycée", date="5 mai")
    assert (len(sheets), len(corrections)) == (3, 5)
    assert sheets[0].startswith("DS 3 Copie BCDF Lycée · 5 mai page 1/1 Nom : Zoé ../D'ARC Exercice 1")
    assert all(
        text in sheets[2] for text in ("GHJK", "Contexte", "Q3 Commenter. Document", "Q4 Calculer.", "mm")
    )
    assert not any(text in "".join(sheets) for text in ("777", "888", "Avis", "Indice", "pts"))
    assert "BCDF Zoé ../D'ARC 777 888 GHJK 888 777" in corrections[0]
    assert corrections[2].count("non vérifiée") == 2
    assert corrections[4].index("888") < corrections[4].index("777")
    assert reading(tmp_path / "copies" / "BCDF-Zoe-D-ARC-sheet.pdf").pages() == sheets[:1]
    assert reading(tmp_path / "copies" / "GHJK-correction.pdf").pages() == corrections[4:]


def test_a_guided_sheet_with_points_and_no_boxes(printed):
    sheets, _ = printed(guided=True, show_points=True, answer_boxes=False)
    assert "Q2 Calculer. 2,5 pts 1. Indice Exercice 2" in sheets[0]


def test_a_handout(printed, engine):
    sheets, corrections = printed(engine, handout=True)
    assert "Il vient" in sheets[0]
    assert "777" not in sheets[0] and "Avis" not in sheets[0]
    assert "777" in corrections[2]
