from datetime import datetime

import pytest
from openpyxl import load_workbook

from exgen.errors import ExgenError
from exgen.grading import copy_code, write_answer_sheet

HEADER = "code;nom;Q6;Q7;Q8\n"
RIGHT = ["correct"] * 3


def statuses(grading):
    return {paper.code: [answer.status for answer in paper.answers] for paper in grading.marked}


def unmarked(grading):
    return [(row.line, row.reason) for row in grading.unmarked]


def test_the_google_forms_sample(mark, cases):
    grading = mark((cases / "answers-google-forms.csv").read_bytes())
    assert statuses(grading) == {"KTRB": ["correct", "correct", "blank"]}
    assert unmarked(grading) == [(2, "replaced")]
    assert any("Q8" in notice for notice in grading.notices)


@pytest.mark.parametrize(
    ("heading", "later", "earlier"),
    [
        ("Horodateur", "02/12/2026 08:00:00", "12/11/2026 19:00:00"),
        ("Timestamp", "12/2/2026 8:00:00", "11/30/2026 19:00:00"),
        ("Timestamp", "2026/12/04 1:05:00 PM UTC+1", "2026/12/04 12:41:08 PM UTC+1"),
        ("Terminé", "mardi 1 décembre 2026, 09:00", "30 novembre 2026 19:41"),
    ],
)
def test_the_later_submission_counts_even_if_the_file_was_sorted(mark, heading, later, earlier):
    grading = mark(f"{heading};code;Q6\n{later};KTRB;94,3\n{earlier};KTRB;1\n")
    assert (grading.marked[0].line, unmarked(grading)) == (2, [(3, "replaced")])


def test_dates_that_could_be_read_both_ways_are_noticed(mark):
    grading = mark("Timestamp;code;Q6\n02/03/2026;KTRB;1\n03/02/2026;KTRB;2\n")
    assert any("lines 2, 3" in notice for notice in grading.notices)


def test_microsoft_forms(mark, xlsx):
    header = ["ID", "Heure de début", "Heure de fin", "Adresse de messagerie", "Nom", "Total points", "Nom1"]
    header += ["Q6 (mm)", "Points - Q6 (mm)", "Commentaires - Q6 (mm)", "Question 7, d'après Q6", "q8"]
    row = [1, datetime(2026, 12, 4), datetime(2026, 12, 4, 1), "anonymous", None, 0, "agnes da silva costa"]
    assert statuses(mark(xlsx([header, [*row, 94.3, 0, None, "-2,41", "3/4"]]))) == {"KTRB": RIGHT}


def test_cells_that_a_spreadsheet_converted(mark, xlsx, ods):
    header = ["code", "Q6", "Q7", "Q8"]
    excel = [["KTRB", "=943/10", -2.411, (0.75, "0%")], ["FJCN", 120, None, datetime(2026, 4, 1)]]
    calc = [
        ["KTRB", "94,3 mm", ("float", -2.411), ("percentage", 0.75)],
        ["FJCN", "120", "", ("date", "2026-04-01")],
    ]
    for content in (xlsx([header, *excel]), ods([header, *calc])):
        grading = mark(content)
        assert statuses(grading) == {"KTRB": RIGHT, "FJCN": ["correct", "blank", "unreadable"]}
        assert grading.marked[0].answers[2].raw == "75 %"
        assert grading.marked[1].answers[2].verdict.reason == "date"


def test_the_answer_sheet_is_read_back_and_its_empty_rows_get_no_zero(mark, key, tmp_path):
    path = tmp_path / "answers.xlsx"
    write_answer_sheet(key, path)
    book = load_workbook(path)
    assert [cell.value for cell in book.active[1]] == ["code", "nom", "Q6 (mm)", "Q7 (m/s)", "Q8"]
    assert book.active["E6"].number_format == "@"
    book.active["C2"], book.active["D2"], book.active["E2"], book.active["C3"] = "94,3", "-2,41", "3/4", "ABS"
    book.save(path)
    grading = mark(path.read_bytes())
    assert statuses(grading) == {"KTRB": RIGHT}
    assert [copy.code for copy in grading.absent] == ["FJCN", "VWXJ", "DBLD", "DSJM"]


@pytest.mark.parametrize(
    ("who", "code"),
    [
        (" k t r b ;", "KTRB"),
        ("Copie KTRB;Agnès", "KTRB"),
        (";jean noel le boeuf", "FJCN"),
        (";Mael Darc", "VWXJ"),
        ("VWJX;Maël d’Arc", "VWXJ"),
        ("DSJM;Camille Petit", "DSJM"),
    ],
)
def test_matching(mark, who, code):
    assert list(statuses(mark(f"{HEADER}{who};1;1;1\n"))) == [code]


@pytest.mark.parametrize(
    ("who", "reason"),
    [
        ("KTBR;", "mistyped"),
        ("ZZZZ;Zoé", "unknown"),
        (f"{copy_code(99, 0)};Maël D'Arc", "foreign"),
        (";Camille Petit", "namesakes"),
        ("KTRB;Maël D'Arc", "conflict"),
    ],
)
def test_a_doubtful_row_is_listed_and_marked_against_no_one(mark, who, reason):
    grading = mark(f"{HEADER}{who};94,3;-2,41;0,75\n")
    assert (statuses(grading), unmarked(grading)) == ({}, [(2, reason)])


@pytest.mark.parametrize("row", ["KTRB,94,3,-2,41", "KTRB,94,3,"])
def test_unquoted_decimal_commas_are_not_misread(mark, row):
    grading = mark(f"code,Q6,Q7\n{row}\nFJCN,120,-3.07\n")
    assert (list(statuses(grading)), unmarked(grading)) == (["FJCN"], [(2, "overflow")])


def test_separators_inside_long_cells_do_not_count(mark):
    comment = "a ; b\n" * 10
    assert list(statuses(mark(f'code,Q6,avis\nKTRB,94.3,"{comment}"\n'))) == ["KTRB"]


def test_a_title_that_names_questions_is_not_the_header(mark):
    assert statuses(mark(f"Réponses de Q6 à Q8\n\n{HEADER}KTRB;;94,3;-2,41;3/4\n")) == {"KTRB": RIGHT}


def test_a_heading_in_another_unit_is_noticed(mark):
    assert "says cm" in mark("code;Q6 (en cm);Q7;Q8\nKTRB;9,43;;\n").notices[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("KTRB;94,3\n", "no row is a header"),
        ("code;Q6;Q6 bis\nKTRB;1;2\n", "columns 2 and 3"),
        ("Q6;Q7\n1;2\n", "--name-column"),
        ("code;nom;note sur 20;points;maximum;Q6\nKTRB;;20;1;1;1\n", "holds the marks"),
        (HEADER, "no row of answers"),
        ("Nom;Réponse 1\nX;partie 1 : 3\n", "texte de la question"),
    ],
)
def test_refusals(mark, text, cause):
    with pytest.raises(ExgenError, match=cause):
        mark(text)


MOODLE = """\ufeff"Nom de famille",Prénom,"Adresse de courriel",État,"Commencé le",Terminé,"Note/20,00",\
"Question 1","Réponse 1","Bonne réponse 1","Question 2","Réponse 2","Question 3","Réponse 3"
D'Arc,Maël,a@example.org,Terminée,-,"4 décembre 2026 19:41","5,00","COPIE FJCN
Q6 x = _____ mm Q7 v = _____ m/s","partie 1\xa0: 100; partie 2\xa0: -2,56","partie 1 : 120",\
"Copie KTRB Q8 r = _____","partie 1 : 0,75",Capitale ?,Paris
D'Arc,Maël,a@example.org,Terminée,-,"3 décembre 2026 19:41","0,00","Copie VWXJ Q6 Q7",\
"partie 1 : 1; partie 2 : ",-,"Copie VWXJ Q8",-,Capitale ?,-
Hors,Liste,b@example.org,Finished,-,-,-,"Copy KTRB Q8","part 1: 0.75",-,"Copy KTRB Q6 Q7",-,Capitale ?,-
Petit,Camille,c@example.org,-,-,-,-,-,-,-,-,-,-,-
"""


def test_a_moodle_attempt_mixes_copies(mark):
    grading = mark(MOODLE)
    assert statuses(grading) == {
        "FJCN+KTRB": ["wrong", "carried", "correct"],
        "KTRB": ["correct", "blank", "blank"],
    }
    assert [paper.student for paper in grading.marked] == ["D'ARC Maël", "Hors Liste"]
    assert [reason for _, reason in unmarked(grading)] == ["replaced", "no_attempt"]
    assert [copy.code for copy in grading.absent] == ["KTRB", "FJCN", "DBLD", "DSJM"]
    assert any("question 3" in notice for notice in grading.notices)
    assert any("Hors Liste" in notice for notice in grading.notices)
    assert unmarked(grading)[0] == (3, "replaced")  # a row of the spreadsheet, not a line of text


def test_an_unfinished_attempt_replaces_no_finished_one(mark):
    unfinished = MOODLE.replace('Terminée,-,"3 décembre 2026 19:41"', "En cours,-,-")
    assert statuses(mark(unfinished))["FJCN+KTRB"] == ["wrong", "carried", "correct"]


def test_a_label_in_brackets_wins_over_one_that_is_only_mentioned(mark):
    assert statuses(mark("code;Q6;Déduire de Q6 la vitesse (Q7)\nKTRB;94,3;-2,41\n"))["KTRB"][1] == "correct"
