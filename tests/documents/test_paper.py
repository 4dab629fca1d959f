"""How much paper a class takes, and what a handout leaves to write."""

import subprocess
from dataclasses import replace

import pytest
from pypdf import PdfWriter

from exgen.documents import Document, ExtraPages, Paragraph, Part, print_worksheet, typeset
from exgen.documents.blocks.document import Together
from exgen.documents.drawings import empty_axes
from exgen.documents.pdf import worksheet
from exgen.figures.canvas.marks import Stroke, Text
from exgen.figures.plot import Plot
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Amount, Num, Relation, Sym, equal
from exgen.model.key import KeyAnswer
from exgen.model.problem import Prose
from exgen.model.sheet import Copy, SheetStyle
from exgen.model.steps import Condition, step
from exgen.model.units import unit
from exgen.questions.value_steps import SolverValue
from tooling import require_tool

x, mm = Sym("x"), unit("mm")
SMALL = Relation((x, Num(1)), ("<",))
PHRASES = """
say: "{{ text }}"
project: "Le point décrit un cercle. On projette : {{ display(boxed(law)) }}"
remark: "Comme {{ law }}, la barre monte."
judge: "{{ 'Tenue' if holds(bound) else 'Rompue' }}."
method: {value: "**Méthode.** On ferme la chaîne."}
"""


def say(text):
    return step("say", text=Prose(text))


def lines(count):
    return tuple(Paragraph(f"Ligne {number}.") for number in range(count))


@pytest.fixture
def classroom(cases_of, tmp_path, reading):
    """Prints a class whose copy number n has x = 101 + n mm, and reads its sheets and its corrections."""
    (tmp_path / "phrases" / "fr").mkdir(parents=True)
    (tmp_path / "phrases" / "fr" / "mine.yaml").write_text(PHRASES, encoding="utf-8")

    def answers(amounts):
        return ((KeyAnswer("", "x", amounts[x] * 1000, "mm"),),) * 2

    def pages(size, engine="typst", statement=(), options=(), **style):
        law = equal(x, Num(7))
        steps = (
            step("project", law=law),
            step("remark", law=law),
            SolverValue(equal(x, Amount(x, mm))),
            step("judge", bound=Condition(SMALL)),
        )
        question = Question("value", say("Calculer."), steps, (Answer("x", x, mm),))
        amounts = ({x: (101 + n) / 1000} for n in range(size))
        cases = cases_of(
            [question] * 2, *amounts, statement=statement, answers=answers, conditions={SMALL: True}
        )
        copies = [Copy(f"COPIE{chr(ord('A') + n)}", None, (case,)) for n, case in enumerate(cases)]
        pages.printed = print_worksheet(
            copies, SheetStyle(templates=tmp_path, **style), tmp_path, engine, **dict(options)
        )
        return [reading(tmp_path / name).pages() for name in ("sheets.pdf", "corrections.pdf")]

    return pages


def test_a_last_page_of_a_few_lines_is_taken_in(engine, tmp_path, reading):
    """A page holds about 50 of these lines."""
    parts = [Part("T", lines(count), may_tighten=True) for count in (53, 75, 10, 59)]
    parts.append(Part("T", lines(53)))
    result = typeset(Document(tuple(parts), two_sided=True), tmp_path / "class.pdf", engine)
    assert [len(pages) for pages in result.pages] == [1, 2, 1, 1, 2]
    printed = reading(result.pdf)
    for part, pages in zip(parts, result.pages, strict=True):
        assert pages.start % 2 == 0
        assert part.blocks[-1].content in printed.pages()[pages[-1]]
        assert f"page {len(pages)}/{len(pages)}" in printed.pages()[pages[-1]]
    assert printed.past_the_margins() == []


def test_what_stays_together_moves_to_the_next_page_as_one(engine, tmp_path, reading):
    statement = Together((Paragraph("Énoncé"), *lines(15), Paragraph("Données")))
    document = Document((Part("T", (*lines(42), statement)),))
    _, second = reading(typeset(document, tmp_path / "a.pdf", engine).pdf).pages()
    assert "Énoncé" in second and "Données" in second


def test_batches_print_what_their_source_prints_alone(classroom, engine, tmp_path, reading, monkeypatch):
    monkeypatch.setattr(worksheet, "COPIES_PER_BATCH", 6)
    monkeypatch.setattr(worksheet, "_COPIES_PER_TYPST_BATCH", 6)
    statement = [say("\n\n".join(f"Phrase {number}." for number in range(50)))]
    sheets, corrections = classroom(12, engine, statement)
    assert (len(sheets), len(corrections)) == (2 * 12 - 1, 2 + 2 * 12 - 1)
    for n in range(12):
        code = f"COPIE{chr(ord('A') + n)}"
        assert code in sheets[2 * n] and "Phrase 49." in sheets[2 * n] and "page 1/1" in sheets[2 * n]
        assert code in corrections[2 + 2 * n] and corrections[2 + 2 * n].count(str(101 + n)) == 2
    alone = [require_tool("pdflatex"), "-interaction=batchmode", "sheets.tex"]
    subprocess.run(alone, cwd=tmp_path / "tex", check=True, capture_output=True)
    assert len(reading(tmp_path / "tex" / "sheets.pdf").pages()) == len(sheets)
    assert (tmp_path / "tex" / "sheets.tex").read_text("utf-8").count("Phrase~49.") == 12


def test_one_correction_for_the_class(classroom, engine, tmp_path, reading):
    _, corrections = classroom(4, engine, options={"split": True}, class_correction=True)
    table, _, common, _, own = corrections
    assert "On projette" in common and "celles de la copie COPIEA" in common and "102" not in common
    assert "On projette" not in own and own.count("Tenue") == 2 * 4
    assert own.index("COPIEC") < own.index("103") < own.index("COPIED") and "104" in table
    (alone,) = reading(tmp_path / "copies" / "COPIED-correction.pdf").pages()
    assert "On projette" in alone and "104" in alone


def test_an_answer_box_shares_the_line_of_its_question(classroom, engine, tmp_path, reading):
    classroom(1, engine)
    words = reading(tmp_path / "sheets.pdf").words()
    prompt, box = ([bottom for *_, bottom, word in words if word == text][0] for text in ("Calculer.", "mm"))
    assert abs(prompt - box) < 1.5


def test_extra_pages_each_take_a_leaf_after_their_sheet(classroom, tmp_path, reading):
    blank = PdfWriter()
    for _ in range(3):
        blank.add_blank_page(595, 842)
    blank.write(tmp_path / "extra.pdf")
    sheets, _ = classroom(2, options={"extra": ExtraPages(tmp_path / "extra.pdf", [2, 1]), "split": True})
    assert classroom.printed.extra_pages == (3, 9) and len(sheets) == 9 and "COPIEB" in sheets[6]
    assert len(reading(tmp_path / "copies" / "COPIEA-sheet.pdf").pages()) == 5


def test_a_handout_keeps_only_what_announces_a_formula(classroom, engine):
    sheets, _ = classroom(1, engine, handout=True)
    text = " ".join(sheets)
    assert text.count("On projette") == 2 and text.count("On ferme la chaîne") == 1
    assert text.index("On ferme la chaîne") < text.index("Q1")
    assert [word for word in ("cercle", "Comme", "monte", "Tenue", "101", "7") if word in text] == []


def test_empty_axes_keep_their_numbers_and_lose_the_curve():
    plot = Plot((0, 10), (0, 4), "temps", "course")
    bare = replace(plot.scene, marks=list(plot.scene.marks))
    plot.band(2, 8, "arrêt")
    plot.line([0, 5, 10], [0, 4, 1], label="réel")
    plot.mark(5, 4)
    axes = empty_axes(plot.finish())
    assert axes.marks == bare.marks
    assert {"temps", "course", "10"} <= {mark.text for mark in axes.marks if isinstance(mark, Text)}
    assert any(isinstance(mark, Stroke) for mark in axes.marks)
