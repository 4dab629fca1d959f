"""Formulas on practice pages, in a real browser, and in a Moodle quiz."""

import csv
import html
import random
import re
from xml.etree import ElementTree

import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

import exgen
from exgen.exports.html.formulas import formula_data
from exgen.grading.marking.exercise import judge_exercise
from exgen.grading.tables.cells import Cell
from formula_forms import equivalent, opened, spellings, spoiled
from typed_formulas import CASES, exercise_of, key_of
from working import boxed, worked

LAW = "e cos α + √(L² − e² sin²α)"
JUDGE_IN_TURN = """
const [data, rows] = arguments;
const judges = data.laws.map((_, law) => exgenFormulaJudge(data, law));
return rows.map((row) => {
  const earlier = new Map();
  return row.map(([law, text]) => {
    const verdict = judges[law](text, earlier);
    if (judges[law].canBeCarried(verdict)) earlier.set(law, verdict.readings[0]);
    return [verdict.status, verdict.mistakes.join(", ") || verdict.reason || ""];
  }).at(-1);
});
"""


@pytest.fixture(scope="module")
def with_formulas(tmp_path_factory):
    folder = tmp_path_factory.mktemp("formulas") / "td"
    return exgen.build("bielle-manivelle", seed=4, copies=2, formulas=True, engine="typst", out=folder)


@pytest.fixture(scope="module")
def site(with_formulas):
    return exgen.export("html", with_formulas.folder).path.parent


@pytest.fixture
def page(browser, site):
    browser.get((site / "1-bielle-manivelle.html").as_uri())
    yield browser
    assert browser.get_log("browser") == []
    browser.get_log("performance")


def in_browser(page, problem, rows):
    """The verdict on the last formula of each row, which maps labels to texts."""
    key = key_of(problem)
    formulas = exercise_of(key).formulas
    laws = {formula.label: formula.law for formula in formulas}
    numbered = [[(laws[label], text) for label, text in row.items()] for row in rows]
    return page.execute_script(JUDGE_IN_TURN, formula_data(formulas, key.law_sets[0], "fr"), numbered)


@pytest.mark.parametrize("problem", dict.fromkeys(case.problem for case in CASES))
def test_the_table_of_cases(page, problem):
    cases = [case for case in CASES if case.problem == problem]
    rows = [dict([c.earlier.split(" ", 1)] if c.earlier else []) | {c.label: c.typed} for c in cases]
    for case, verdict in zip(cases, in_browser(page, problem, rows), strict=True):
        assert verdict == [case.status, case.named], case.typed


@pytest.mark.slow
@pytest.mark.parametrize("problem", ["bielle-manivelle", "bras-direct", "verin-oscillant"])
def test_the_page_and_grade_agree_on_rewritten_spoiled_and_mistyped_laws(page, problem):
    exercise, key, generator = worked(problem), key_of(problem), random.Random(5)
    constants, rows = [parameter.symbol for parameter in exercise.problem.constants], []
    for formula in exercise_of(key).formulas:
        law = opened(boxed(exercise.questions[int(formula.label.strip("Qab")) - 1])[0].right)
        for _ in range(6):
            forms = equivalent(law, exercise.problem.mechanism, generator), spoiled(law, constants, generator)
            texts = [text for form in forms for text in spellings(form)]
            cuts = [(text, generator.randrange(len(text))) for text in texts]
            texts += [
                text[:cut] + generator.choice(["", "", " ", "2", "="]) + text[cut + 1 :] for text, cut in cuts
            ]
            rows += [{formula.label: text} for text in texts]
    for row, verdict in zip(rows, in_browser(page, problem, rows), strict=True):
        ((label, text),) = row.items()
        graded = judge_exercise(exercise_of(key), {label: Cell(text)}, key)[label]
        assert verdict == [graded.status, ", ".join(graded.mistakes) or graded.reason or ""], text


def test_a_formula_is_typeset_as_it_is_typed_then_judged(page):
    def find(selector):
        return page.find_element(By.CSS_SELECTOR, selector)

    find("#answer-Q3").send_keys("e cos(alpha) + sqrt(L^2)")
    assert find("#Q3 .preview msqrt msup").size["height"] > 10 and "α" in find("#Q3 .preview").text
    assert find("#Q3 .verdict").text == ""
    find("#answer-Q3").send_keys(Keys.ENTER)
    assert "formule attendue" in find("#Q3 .verdict").text
    find("#answer-Q5").send_keys("-e alpha' sin(alpha)", Keys.ENTER)
    assert "Cohérent" in find("#Q5 .verdict").text
    find("#answer-Q6").send_keys("<img src=x>", Keys.ENTER)
    assert "illisible" in find("#Q6 .verdict").text and find("#Q6 .preview").get_property("innerHTML") == ""


def test_in_moodle_a_formula_is_a_blank_of_no_weight_that_grade_marks(with_formulas, tmp_path):
    exported = exgen.export("moodle", with_formulas.folder)
    text = ElementTree.parse(exported.path).getroot()[1].findtext("questiontext/text")
    blanks = re.findall(r"\{(\d+):([A-Z]+):", text)
    assert blanks == [("0", "SHORTANSWER")] * 3 + [("1", "NUMERICAL")] * 3
    assert list(exported.maximum_marks.values()) == [3]
    shown = html.unescape(re.sub(r"<[^>]*>|\{\d+:[^}]*\}", "", text))
    parts = [LAW, "", "x'", f"{with_formulas.key.copies[0].answers[0].value:.1f}", "", ""]
    response = "; ".join(f"partie {n} : {part}" for n, part in enumerate(parts, 1))
    with (tmp_path / "responses.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["Nom", "Question 1", "Réponse 1"], ["Roy Ana", shown, response]])
    (paper,) = exgen.grade(with_formulas.folder, tmp_path / "responses.csv", pdf=False).marked
    assert [answer.status for answer in paper.answers][:4] == ["correct", "blank", "wrong", "correct"]
