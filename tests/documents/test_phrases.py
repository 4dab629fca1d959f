"""From steps and phrases to blocks."""

import json

import pytest

from exgen.documents import (
    Display,
    ExerciseComposer,
    Math,
    Paragraph,
    PhraseBook,
    Text,
    copy_templates,
    rich_text,
    solution_text,
)
from exgen.errors import ExgenError
from exgen.model.exercise import Question
from exgen.model.expr import Amount, Num, Relation, Sym, equal
from exgen.model.problem import Prose
from exgen.model.sheet import Notation
from exgen.model.steps import Condition, Ref, step
from exgen.model.units import unit

x, y = Sym("x"), Sym("y")
FIRST, SECOND, UNSEEN = equal(x, Num(1)), equal(y, Num(2)), equal(x, y)


@pytest.fixture
def written(tmp_path):
    def write(**phrases):
        folder = tmp_path / "phrases" / "fr"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "mine.yaml").write_text(json.dumps({"asked": "Question.", **phrases}), encoding="utf-8")
        return tmp_path

    return write


@pytest.fixture
def told(written, cases_of):
    def compose(phrase, **fields):
        [case] = cases_of([Question("test", step("asked"), (step("rule", **fields),))])
        return (
            ExerciseComposer(Notation(), written(rule=phrase, inner="soit {{ a }}"))
            .compose(case)
            .questions[0]
            .solution
        )

    return compose


def test_values_take_their_place_in_a_sentence(told):
    [paragraph] = told(
        "D'où {{ items }} : **{{ n }}**, {{ inner }}!", items=[x, y, "z"], n=1.5, inner=step("inner", a=x)
    )
    assert paragraph.content == (
        *(Text("D’où "), Math("x"), Text(", "), Math("y"), Text(" et z\u00a0: ")),
        *(Text("1,5", bold=True), Text(", soit "), Math("x"), Text("\u202f!")),
    )


@pytest.mark.parametrize("phrase", ["{{ text }}", "{{ '' ~ text }}", "{{ [text] | join }}", "{{ [text] }}"])
def test_users_text_is_never_markup(told, phrase):
    text = r"**a** $\x$ {{ 7*7 }} \$"
    assert told(phrase, text=text + "\ufdd00\ufdd1") == (Paragraph((Text(text + "0"),)),)


def test_only_maths_is_read_in_prose(told):
    prose = Prose("*a* à 12:30 $x^2$\n\nb")
    assert told("{{ text }}", text=prose) == (
        Paragraph((Text("*a* à 12:30 "), Math("x^2"))),
        Paragraph((Text("b"),)),
    )


def test_a_field_may_bear_a_helpers_name(told):
    assert told("{{ display(display) }}.", display=x) == (Display(((Math("x"),),)),)


def test_only_cited_equations_are_numbered(written, cases_of):
    steps = (step("show", lines=[FIRST, SECOND]), step("cite", a=Ref(SECOND), b=Ref(UNSEEN)))
    folder = written(
        show="On a {{ display(system(lines)) }}", cite="D'après {{ a }}, ${{ a }}^2$ et {{ b }}."
    )
    [case] = cases_of([Question("test", step("asked"), steps)])
    assert solution_text(case, templates=folder).splitlines()[3:] == [
        "Q1. Question.",
        "On a",
        "    ⎧ x = 1",
        "    ⎩ y = 2   (1)",
        "D’après (1), (1)² et x = y.",
    ]


def test_copies_share_what_has_no_number(written, cases_of):
    questions = [
        Question("test", step("asked"), (step("say", a=FIRST), step("say", a=SECOND))),
        Question("test", step("asked"), (step("say", a=step("say", a=Amount(x, unit("mm")))),)),
    ]
    composer = ExerciseComposer(Notation(), written(say="{{ a }}"))
    one, other = (composer.compose(case).questions for case in cases_of(questions, {x: 0.01}, {x: 0.02}))
    assert one[0].solution is other[0].solution
    assert (len(one[0].solution), len(one[0].steps)) == (1, 2)
    assert [rich_text(copy[1].solution[0].content) for copy in (one, other)] == ["10,0 mm", "20,0 mm"]


def test_a_handout_keeps_sentences_and_hides_results(written, cases_of):
    bound = Relation((x, Num(5)), ("<",))
    result = equal(x, Amount(x, unit("mm")))
    steps = (step("show", a=result), step("judge", a=Condition(bound)))
    folder = written(show="On trouve {{ display(boxed(a)) }}", judge="{{ 'Oui' if holds(a) else 'Non' }}")
    [case] = cases_of([Question("test", step("asked"), steps)], {x: 0.777}, conditions={bound: True})
    composer = ExerciseComposer(Notation(), folder)
    full, blank = (
        repr(composer.compose(case, blanks=blanks).questions[0].solution) for blanks in (False, True)
    )
    assert [word in full for word in ("On trouve", "boxed{x =", "777", "Oui")] == [True] * 4
    assert [word in blank for word in ("On trouve", "boxed{x =", "777", "Oui")] == [True, True, False, False]


@pytest.mark.parametrize(
    "phrase",
    ["{{ missing }}", "{% if %}", "$x", r"$\input{a}$", "{{ a.__class__ }}", "{{ display(missing) }}"],
)
def test_a_faulty_phrase_is_named(told, phrase):
    with pytest.raises(ExgenError, match=r"mine\.yaml \(rule\): this phrase cannot be used"):
        told(phrase, a=x)


def test_a_teachers_phrase_replaces_one_rule(written):
    book = PhraseBook("fr", written(document={"copy": "Sujet {{ code }}"}))
    assert book.text("document.copy", code="D'A: *B*") == "Sujet D'A: *B*"
    assert book.text("document.correction") == "Éléments de correction"


def test_both_languages_have_the_same_rules():
    assert PhraseBook("fr").phrases.keys() == PhraseBook("en").phrases.keys()


def test_copying_the_templates_spares_edited_files(tmp_path):
    style = tmp_path / "latex" / "style.tex"
    assert style in copy_templates(tmp_path)
    style.write_text("mine")
    assert copy_templates(tmp_path) == []
    assert style.read_text() == "mine"
