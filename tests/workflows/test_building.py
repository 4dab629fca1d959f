"""Building a class, and building it again."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import exgen
from classroom import CRANK, key_of, piston_mm, snapshot, write
from exgen import ExgenError
from exgen.workflows import making
from exgen.workflows.copy_codes import assign_codes
from exgen.workflows.plans import Selection, make_plan

pytestmark = pytest.mark.usefixtures("printed")
OUT = Path("class")


def roster(*names):
    return write(Path("roster.txt"), "\n".join(names))


def test_the_key_has_different_copies_and_right_answers(crank):
    built = exgen.build(crank, seed=42, copies=12)
    key = key_of(Path("output/crank-42"))
    assert (key["format"], key["seed"], built.folder) == (1, 42, Path("output/crank-42"))
    exercises = [copy["exercises"][0] for copy in key["copies"]]
    assert len({json.dumps(exercise["given"]) for exercise in exercises}) == 12
    assert len({copy["code"] for copy in key["copies"] if re.fullmatch("[A-Z]+", copy["code"])}) == 12
    for exercise in exercises:
        assert exercise["answers"][0]["value"] == pytest.approx(piston_mm(exercise["given"]))


def test_questions_are_numbered_through_the_sheet(crank):
    (copy,) = exgen.build([crank, crank], seed=1).key.copies
    assert [(answer.label, answer.reread) for answer in copy.answers] == [("Q2", "Q1"), ("Q4", "Q3")]
    assert copy.exercises[0].given != copy.exercises[1].given


def test_the_key_depends_on_the_seed_and_not_on_where_files_lie(crank):
    first = exgen.build(crank, copies=2, out="a")
    exgen.build(write(Path("else where/crank.yaml"), CRANK), seed=first.seed, copies=2, out="b")
    assert Path("a/key.json").read_bytes() == Path("b/key.json").read_bytes()
    assert exgen.solve(crank, seed=first.seed).given == first.key.copies[0].exercises[0].given


@pytest.mark.parametrize(
    ("change", "reason"),
    [({"seed": 2}, "seed is 1"), ({"copies": 2}, "dropped"), ({"questions": "2"}, "other questions")],
)
def test_a_different_key_is_never_replaced_unasked(crank, change, reason):
    exgen.build(crank, seed=1, copies=3, out=OUT)
    before = snapshot(OUT)
    with pytest.raises(ExgenError, match=f"{reason}.*--force"):
        exgen.build(crank, **({"seed": 1, "copies": 3, "out": OUT} | change))
    assert snapshot(OUT) == before


def test_the_last_digits_of_another_machine_are_no_difference(crank):
    exgen.build(crank, seed=1, out=OUT)

    def scale_the_answer(factor):
        key = key_of(OUT)
        key["copies"][0]["exercises"][0]["answers"][0]["value"] *= factor
        write(OUT / "key.json", json.dumps(key))

    scale_the_answer(1 + 1e-11)
    assert exgen.build(crank, seed=1, out=OUT, title="A new title").key.title == "A new title"
    scale_the_answer(1.001)
    with pytest.raises(ExgenError, match="Q2 has another answer"):
        exgen.build(crank, seed=1, out=OUT)


def test_force_sets_aside_what_belonged_to_the_former_key(crank):
    exgen.build(crank, seed=1, out=OUT, split=True)
    old_key = (OUT / "key.json").read_bytes()
    for name in ("grades.json", "overrides.csv", "moodle.xml", "answers.xlsx", "notes.txt"):
        write(OUT / name, name)
    built = exgen.build(crank, seed=2, out=OUT, force=True)
    shelf = OUT / "replaced" / "1"
    assert (shelf / "key.json").read_bytes() == old_key and key_of(OUT)["seed"] == 2
    assert (shelf / "answers.xlsx").read_text() == "answers.xlsx"
    for name in ("grades.json", "overrides.csv", "moodle.xml", "copies"):
        assert (shelf / name).exists() and not (OUT / name).exists()
    assert (OUT / "notes.txt").exists() and str(shelf) in built.notices[-1]


def test_a_damaged_key_is_kept(crank):
    write(OUT / "key.json", "{ half a key")
    with pytest.raises(ExgenError, match="damaged.*--force"):
        exgen.build(crank, out=OUT)
    exgen.build(crank, out=OUT, force=True)
    assert (OUT / "replaced/1/key.json").read_text() == "{ half a key"


@pytest.mark.parametrize("vary", [None, "symbols"])
def test_a_late_student_changes_no_other_copy(crank, vary):
    first = exgen.build(crank, roster=roster("Ana Roy", "Léo Sy", "Léo Sy", "Zoé Vu"), out=OUT, vary=vary)
    write(OUT / "answers.xlsx", "filled in")
    write(OUT / "grades.json", "marks")
    names = ("Ana Roy", "Bob Late", "Léo Sy", "Léo Sy", "Zoé Vu")
    second = exgen.build(crank, roster=roster(*names), out=OUT, vary=vary)
    late = second.key.copies[1]
    assert tuple(copy.student for copy in second.key.copies) == names and second.added == (late.code,)
    others = [copy for copy in second.key.copies if copy is not late]
    for before, after in zip(first.key.copies, others, strict=True):
        assert (before.code, before.exercises[0].given) == (after.code, after.exercises[0].given)
    assert (OUT / "answers.xlsx").read_text() == "filled in" and (OUT / "answers-blank.xlsx").exists()
    assert (OUT / "grades.json").read_text() == "marks"
    assert len({frozenset(copy.exercises[0].given) for copy in others}) > bool(vary)


def test_a_name_with_its_accent_put_back_keeps_its_copy(crank):
    before = exgen.build(crank, roster=roster("Roy Ana", "Sy Leo"), out=OUT).key.copies[1]
    after = exgen.build(crank, roster=roster("Roy Ana", "Léo SY"), out=OUT).key.copies[1]
    assert (after.student, after.code) == ("Léo SY", before.code)
    assert after.exercises[0].given == before.exercises[0].given


def test_more_copies_keep_the_first_ones_even_after_the_text_was_corrected(crank):
    first = exgen.build(crank, copies=3, out=OUT)
    write(crank, CRANK.replace("pousse", "entraîne"))
    second = exgen.build(crank, copies=5, out=OUT)
    assert [c.exercises[0].given for c in second.key.copies[:3]] == [
        c.exercises[0].given for c in first.key.copies
    ]
    assert len(second.added) == 2


def test_exports_stay_only_while_they_show_the_same_worksheet(crank):
    exgen.build(crank, copies=2, out=OUT)
    write(OUT / "moodle.xml", "two copies")
    assert exgen.build(crank, copies=2, out=OUT).notices == () and (OUT / "moodle.xml").exists()
    assert "export it again" in exgen.build(crank, copies=3, out=OUT).notices[0]
    assert not (OUT / "moodle.xml").exists() and (OUT / "replaced/1/moodle.xml").exists()


def test_a_changed_range_is_drawn_afresh(crank):
    exgen.build(crank, seed=1, out=OUT)
    write(crank, CRANK.replace("15..30", "40..50"))
    assert exgen.build(crank, out=OUT, force=True).key.copies[0].exercises[0].given["e"] >= 0.04


def test_thousands_of_students_get_different_codes():
    recipients = assign_codes([f"Student {n % 1500}" for n in range(3500)], seed=7)
    assert (
        len({recipient.code for recipient in recipients})
        == len({recipient.identity for recipient in recipients})
        == 3500
    )


def test_of_two_builds_at_once_the_later_cannot_overwrite_the_key(crank, monkeypatch):
    write_answers = making.write_answer_sheet

    def let_another_build_finish(key, path):
        if key.seed == 1:
            exgen.build(crank, seed=2, out=OUT)
        write_answers(key, path)

    monkeypatch.setattr(making, "write_answer_sheet", let_another_build_finish)
    with pytest.raises(ExgenError, match="its seed is 2"):
        exgen.build(crank, seed=1, out=OUT)
    assert (OUT / "sheets.pdf").read_text() == key_of(OUT)["copies"][0]["code"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"copies": 0}, "--copies is between"),
        ({"copies": 2, "roster": "class.csv"}, "not both"),
        ({"copies": 9000}, "different"),
        ({"language": "de"}, "fr or en"),
        ({"engine": "word"}, "auto, latex or typst"),
        ({"topic": "loops"}, "do not also name"),
        ({"templates": "nowhere"}, "no such folder"),
        ({"questions": "9"}, "no question"),
        ({"questions": " "}, "no question"),
        ({"vary": "colours"}, "colours"),
    ],
)
def test_bad_options_write_nothing(crank, options, message):
    with pytest.raises(ExgenError, match=message):
        exgen.build(crank, out=OUT, **options)
    assert not OUT.exists()


def test_options_override_a_sheet_file(crank, printed):
    text = "format: 1\ntitle: DS 1\nclass: PCSI\nguided: true\nproblems: [{file: crank.yaml, points: 3}]"
    built = exgen.build(write(Path("ds1.yaml"), text), seed=5, title="DS 2", axes="ijk", guided=False)
    style = printed[0][1]
    assert (style.title, style.group, style.notation.axes, style.guided) == ("DS 2", "PCSI", "ijk", False)
    assert built.folder == Path("output/ds1-5") and built.key.copies[0].answers[0].points == 3


def test_the_key_names_quantities_in_the_sheets_notation(crank):
    write(crank, CRANK + "  - value: {id: speed, of: 'norm(V(B,3/0))', unit: m/s}")
    assert "(B,3/0)" in exgen.build(crank, velocity="arguments").key.copies[0].answers[1].symbol.replace(
        " ", ""
    )


def test_with_no_problem_named_the_seed_draws_different_topics_easiest_first():
    plans = [make_plan(Selection(), seed, {}) for seed in (1, 1, 2, 3)]
    assert plans[0].name == plans[1].name and len({plan.name for plan in plans}) > 1
    for first, second in (plan.problems for plan in plans):
        assert first.topic != second.topic and first.level <= second.level


def test_a_lone_match_is_enough_for_a_drawn_sheet(crank):
    selection = Selection(folders=crank.parent, topic="essais")
    assert make_plan(selection, 1, {}).name == "crank"
    with pytest.raises(ExgenError, match="too few"):
        make_plan(replace(selection, count=2), 1, {})
