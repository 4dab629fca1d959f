"""The Moodle export, read back by Moodle's own rules for XML, cloze blanks and maths."""

import base64
import csv
import html
import re
import shutil
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import exgen
from classroom import draw_strokes, piston_mm, snapshot, write
from exgen import ExgenError
from exgen.exports import OnlineWorksheet, write_moodle
from exgen.exports.moodle.cloze import blank, weight_scale
from exgen.model.key import KeyAnswer
from exgen.model.sheet import Copy, SheetStyle
from exgen.notation.typeset.reader import read
from exgen.sampling import draw_cases
from exgen.workflows.copies import labelled
from exgen.workflows.progress import silent
from working import worked

BLANK = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
NUMBER = r"-?\d+(?:\.\d+)?"
CHOICE = re.compile(rf"(=|%0%)({NUMBER}):({NUMBER})#(.+)")
MATHS = re.compile(r"\\\((.*?)\\\)", re.DOTALL)


def moodle_verdict(choices, value):
    """Whether a blank accepts a value, and its feedback: the first match wins."""
    *listed, other = choices.split("~")
    assert other.startswith("*#")
    for mark, centre, tolerance, feedback in (CHOICE.fullmatch(choice).groups() for choice in listed):
        if abs(value - float(centre)) <= float(tolerance):
            return mark == "=", html.unescape(feedback)
    return False, html.unescape(other[2:])


def assert_sound(part):
    text = part.findtext("text")
    files = {file.get("name"): file for file in part.iter("file")}
    assert set(re.findall(r'@@PLUGINFILE@@/([^"]*)', text)) == files.keys()
    for name, file in files.items():
        assert re.fullmatch(r"[\w-]+\.png", name) and (file.get("path"), file.get("encoding")) == (
            "/",
            "base64",
        )
        assert base64.b64decode(file.text).startswith(b"\x89PNG")
    for formula in MATHS.findall(text):
        assert not re.search(r"[<>\n]|(?<!\\)%|\\\[|\\right\\\}", formula) and not BLANK.search(formula)
        assert read(html.unescape(formula)).items  # only standard commands can be read
    assert not re.search(r"[$\\{}]", BLANK.sub("", MATHS.sub("", text)))


def assert_matches(question, code, answers):
    text = question.findtext("questiontext/text")
    assert question.get("type") == ("cloze" if answers else "essay") and f"Copie {code}" in text
    blanks = BLANK.findall(text)
    assert len(blanks) == len(answers) and not BLANK.search(question.findtext("generalfeedback/text"))
    for (weight, kind, choices), answer in zip(blanks, answers, strict=True):
        assert weight.isdecimal() and kind == "NUMERICAL" and answer.label in text
        assert moodle_verdict(choices, float(f"{answer.value:.3g}"))[0]
        assert not moodle_verdict(choices, 1.31 * answer.value + 7.7)[0]
    assert_sound(question.find("questiontext"))
    assert_sound(question.find("generalfeedback"))


@pytest.fixture(scope="module")
def quiz(built):
    return ElementTree.parse(exgen.export("moodle", built.folder).path).getroot()


def test_a_category_then_a_question_for_each_copy(built, quiz):
    category, *questions = quiz
    assert category.findtext("category/text") == "$course$/top/exgen/TD 1//2 (3)/1. Manivelle d’essai"
    for question, copy in zip(questions, built.key.copies, strict=True):
        assert_matches(question, copy.code, copy.answers)
        assert len(question.findall("questiontext/file")) == 2  # the diagram, and the author's picture
        assert r"\boxed" in question.findtext("generalfeedback/text")
    assert "Quillembert" not in ElementTree.tostring(quiz, encoding="unicode")


def test_blanks_have_the_tolerance_the_points_and_the_known_mistakes(built, quiz):
    position, speed, angle = BLANK.findall(quiz[1].findtext("questiontext/text"))
    right, keys = piston_mm(built.key.copies[0].exercises[0].given), built.key.copies[0].answers
    assert [position[0], speed[0], angle[0]] == ["2", "1", "2"]
    assert [moodle_verdict(position[2], right * k)[0] for k in (0.979, 0.981, 1.019, 1.021)] == [0, 1, 1, 0]
    assert "signe" in moodle_verdict(position[2], -right)[1]
    assert "unité" in moodle_verdict(position[2], right / 1000)[1]
    assert "tr/min" in moodle_verdict(speed[2], keys[1].value * 9.549)[1]
    assert moodle_verdict(angle[2], keys[2].value + 360)[0]


def test_right_answers_are_shown_with_few_digits(built, quiz):
    shown = re.findall(r"NUMERICAL:=([^:]*):", quiz[1].findtext("questiontext/text"))
    assert list(map(float, shown)) == [float(f"{key.value:.4g}") for key in built.key.copies[0].answers]


def test_html_is_in_cdata_where_the_importer_keeps_spaces(built, quiz):
    text = (built.folder / "moodle.xml").read_text(encoding="utf-8")
    assert "<![CDATA[<p><strong>" in text and "&lt;strong&gt;" not in text


def test_a_large_quiz_is_split_into_files_that_stand_alone(built, quiz, tmp_path, monkeypatch):
    folder = shutil.copytree(built.folder, tmp_path / "class")
    limit = (folder / "moodle.xml").stat().st_size * 3 // 4
    with monkeypatch.context() as patch:
        patch.setattr("exgen.exports.moodle.xml_files.MAX_FILE_BYTES", limit)
        exported = exgen.export("moodle", folder)
    assert exported.further_paths == (folder / "moodle-2.xml",)
    assert list(exported.maximum_marks.values()) == [2.5]
    for path, copy in zip((exported.path, *exported.further_paths), built.key.copies, strict=True):
        category, question = ElementTree.parse(path).getroot()
        assert path.stat().st_size <= limit and category.get("type") == "category"
        assert_matches(question, copy.code, copy.answers)
    assert not exgen.export("moodle", folder).further_paths and not (folder / "moodle-2.xml").exists()


def test_a_users_text_stays_text(quiz, awkward):
    text = quiz[1].findtext("questiontext/text")
    shown = html.unescape(re.sub("<[^>]*>", "", text))
    assert "<script" not in text and re.sub(r"\s", "", awkward) in re.sub(r"\s", "", shown)


def test_feedback_cannot_break_a_blank_and_tiny_values_stay_decimal():
    answer, words = KeyAnswer("Q1", "q", 2.5e-7, "m"), r"a}b~c#d\ <e> & {f"
    ((_, _, choices),) = BLANK.findall(blank(answer, 1, lambda right, mistakes: words))
    assert moodle_verdict(choices, 2.52e-7) == (True, words)
    assert moodle_verdict(choices, 3e-7) == (False, words)
    assert [weight_scale(points) for points in ([1, 2], [0.5, 1], [0.25, 0.1], [])] == [1, 2, 20, 1]


def test_the_responses_to_the_quiz_can_be_graded(built, quiz, tmp_path):
    folder = shutil.copytree(built.folder, tmp_path / "class")
    text = BLANK.sub("_____", quiz[2].findtext("questiontext/text"))
    position, speed, _ = built.key.copies[1].answers
    response = f"partie 1 : {position.value:.1f}; partie 2 : {-speed.value:.3f}; partie 3 : ".replace(
        ".", ","
    )
    with (tmp_path / "responses.csv").open("w", encoding="utf-8", newline="") as file:
        header = ["Nom de famille", "Prénom", "Question 1", "Réponse 1"]
        csv.writer(file).writerows(
            [header, ["Roy", "Ana", html.unescape(re.sub("<[^>]*>", "", text)), response]]
        )
    exgen.grade(folder, tmp_path / "responses.csv", pdf=False)
    assert re.findall(r'"status": "(correct|wrong|blank)"', (folder / "grades.json").read_text("utf-8"))[
        :3
    ] == [
        "correct",
        "wrong",
        "blank",
    ]


def test_edited_sources_are_caught_against_the_key(built, tmp_path):
    folder = shutil.copytree(built.folder, tmp_path / "class")
    source = folder / "sources/1/problem.yaml"
    write(source, source.read_text(encoding="utf-8").replace("OA: e*x1", "OA: 2*e*x1"))
    before = snapshot(folder)
    with pytest.raises(ExgenError, match="do not match the key"):
        exgen.export("moodle", folder)
    assert snapshot(folder) == before


def test_a_broken_template_is_named(built, tmp_path):
    write(tmp_path / "moodle/question.html", "fine\n{% for %}")
    with pytest.raises(ExgenError, match="question.html, line 2"):
        exgen.export("moodle", built.folder, templates=tmp_path)


@pytest.fixture
def exported(monkeypatch, tmp_path):
    """The question of one case. A stroke stands for each figure, which has tests of its own."""
    monkeypatch.setattr("exgen.exports.moodle.quiz.scene_png", lambda _: b"\x89PNG")

    def question(case):
        worksheet = OnlineWorksheet([Copy("KTRB", None, (case,))], SheetStyle(guided=True), 1, draw_strokes)
        write_moodle(worksheet, tmp_path / "quiz.xml", silent)
        return ElementTree.parse(tmp_path / "quiz.xml").getroot()[1]

    return question


@pytest.mark.parametrize("problem", [info.id for info in exgen.list_problems()])
def test_every_problem_of_the_bank_keeps_moodles_rules(exported, problem):
    case = labelled(*draw_cases(worked(problem), 1, ["a"]))
    assert_matches(exported(case), "KTRB", [answer for answers in case.answers for answer in answers])


def test_an_exercise_with_no_number_is_an_essay(exported):
    exercise = worked("bielle-manivelle")
    worded = replace(exercise, questions=tuple(each for each in exercise.questions if not each.answers))
    assert_matches(exported(*draw_cases(worded, 1, ["a"])), "KTRB", [])
