"""What a sheet leaves out, and what `exgen check` says of its statement."""

import pytest
from pypdf import PdfReader

import exgen
from specimens import FOUR_BAR

LEVER = """
format: 1
title: Levier
solids:
  0: {name: bâti, points: [O, A]}
  2: {name: levier, points: [O, B]}
  3: {name: corps du vérin, points: [A]}
  4: {name: tige, points: [B]}
constants: {a: 117 mm, b: 39 mm}
variables: [alpha, beta, lambda]
bases:
  2: {from: 0, about: x, angle: alpha}
  3: {from: 0, about: x, angle: beta}
  4: {from: 3}
vectors: {OA: a*z0, BA: lambda*y3, BO: b*y2}
joints:
  - {type: pivot, solids: 2/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: A, axis: x0}
  - {type: glissière, solids: 4/3, axis: y3}
  - {type: pivot, solids: 4/2, at: B, axis: x0}
assembly: [lambda > 0]
given: {alpha: 10 deg, alpha': 0.2 rad/s}
"""
WITH_AREA = LEVER.replace("b: 39 mm", "b: 39 mm, S: 4 cm^2")
FLOW = "value: {of: S*lambda', unit: L/min}"


@pytest.fixture
def problem(tmp_path):
    def write(text, *questions, extra=""):
        path = tmp_path / "problem.yaml"
        path.write_text(f"{text}{extra}\nquestions:\n" + "".join(f"  - {q}\n" for q in questions), "utf-8")
        return path

    return write


def sheet_of(path):
    """The text of the printed sheet, without blanks."""
    built = exgen.build(path, seed=1, out=path.parent / "out", engine="typst", force=True)
    return "".join(
        "".join(page.extract_text().split()) for page in PdfReader(built.folder / "sheets.pdf").pages
    )


def source_of(path):
    sheet_of(path)
    return "".join((path.parent / "out" / "tex" / "sheets.tex").read_text("utf-8").split())


def notices_of(path):
    (report,) = exgen.check(path, draws=4)
    assert report.passed, report.error
    return report.notices


@pytest.mark.parametrize(
    ("question", "extra", "is_listed"),
    [
        ("joint_graph", "", False),
        ("basis_figures", "", True),
        ("basis_figures", "statement: {joints: hidden}", False),
        ("joint_graph", "statement: {joints: listed}", True),
    ],
)
def test_the_joints_are_listed_unless_their_graph_is_asked_for(problem, question, extra, is_listed):
    assert ("glissière" in sheet_of(problem(LEVER, question, extra=extra))) == is_listed


def test_what_a_diagram_cannot_show_is_still_said(tmp_path):
    built = exgen.build("vis-ecrou", seed=1, out=tmp_path / "out", engine="typst")
    sheet = (built.folder / "tex" / "sheets.tex").read_text("utf-8")
    assert "graphe des liaisons" in sheet and "hélicoïdale" in sheet and "pivot d" not in sheet


@pytest.mark.parametrize(("alpha", "is_shown"), [("10 deg", False), ("10..50 step 10 deg", True)])
def test_a_diagram_to_draw_is_shown_only_if_its_pose_can_differ(problem, alpha, is_shown):
    source = source_of(problem(LEVER.replace("alpha: 10 deg", f"alpha: {alpha}"), "diagram"))
    assert ("picturefile" in source.partition("begin{document}")[2]) == is_shown and "glissière" in source


def test_the_dimensions_are_said_to_be_constant(problem):
    assert "Lesgrandeurs$a$et$b$sontconstantes" in source_of(problem(LEVER, "position_law: {of: lambda}"))


def test_a_parameterisation_to_find_keeps_what_the_other_questions_need(problem):
    source = source_of(problem(LEVER, "parameterisation", "value: {of: lambda, unit: mm}"))
    assert r"\overrightarrow{BA}=\lambda\,\vec{y}_3" in source and r"\alpha=(\vec{y}_0,\vec{y}_2)" in source
    assert r"\beta=" not in source


def test_a_parameterisation_asked_alone_is_not_printed_nor_are_its_data(problem):
    source = source_of(problem(LEVER, "parameterisation"))
    assert "overrightarrow{OA}" not in source and "117" not in source


@pytest.mark.parametrize(
    ("text", "questions", "extra", "notice"),
    [
        (WITH_AREA, [FLOW], "", "question 1 needs S, which the sheet does not define"),
        (WITH_AREA, [FLOW], "context: Son piston a pour section $S_2$.", "question 1 needs S,"),
        (LEVER, ["joint_graph"], "statement: {joints: listed}", "question 1 is given away"),
        (
            LEVER,
            ["basis_figures", "value: {of: b, unit: mm}"],
            "",
            "question 2 is given away: b is in the table",
        ),
        (
            LEVER,
            ["position_law: {of: lambda}"],
            r"context: On a $\lambda = \sqrt{a^2+b^2+2 a b\,\sin(\alpha)}$.",
            "`context` prints",
        ),
        (LEVER, ["parameterisation", "value: {of: beta}", "value: {of: lambda}"], "", "need every vector"),
        (
            FOUR_BAR.replace("a: 20 mm", "a: 55 mm").replace("d: 60", "d: 80"),
            ["joint_graph"],
            "",
            "whole turn",
        ),
    ],
    ids=["undefined", "other index", "joints", "datum", "law in prose", "parameterisation", "crank"],
)
def test_check_tells_the_faults_of_a_statement(problem, text, questions, extra, notice):
    (found,) = notices_of(problem(text, *questions, extra=extra))
    assert notice in found


@pytest.mark.parametrize(
    ("text", "questions", "extra"),
    [
        (WITH_AREA, [FLOW], "context: Son piston a pour section $S$."),
        (WITH_AREA, [FLOW.replace("}", ", text: 'Calculer le débit, S étant la section.'}")], ""),
        (LEVER, ["position_law: {of: lambda}"], ""),
        (FOUR_BAR, ["joint_graph"], ""),
        (
            FOUR_BAR.replace("a: 20 mm", "a: 20..55 step 35 mm").replace("d: 60", "d: 80"),
            ["joint_graph"],
            "require: [a + d < b + c]",
        ),
    ],
    ids=["in the context", "in the question", "plain", "Grashof", "required to turn"],
)
def test_check_has_nothing_to_say_of_a_sound_statement(problem, text, questions, extra):
    assert notices_of(problem(text, *questions, extra=extra)) == ()
