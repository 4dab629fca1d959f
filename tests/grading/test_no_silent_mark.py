"""Real exports and ordinary slips: each gives the right mark, or is put before the teacher."""

import json
import random
import shutil
import zipfile
from io import BytesIO

import pytest

from exgen.errors import ExgenError
from exgen.grading import copy_code, judge, read_roster
from exgen.grading.reports.summary import points_to_check
from exgen.model.key import KeyAnswer
from exgen.workflows.grade import grade

HEADER = "code;Q7;Q8;Q9;Q14;Q15;Q19\n"
INES = "84,08;-3,227;48;0,3077;1446;321,1"
THEO = "90,1;-3,61;46;0,0856;197;9,78"


@pytest.fixture
def graded(cases, tmp_path):
    """Grades sample files by name, or texts, against one of the sample keys."""
    samples = cases / "marking"

    def run(*files, key="key.json", **options):
        (tmp_path / "class").mkdir(exist_ok=True)
        shutil.copy(samples / key, tmp_path / "class/key.json")
        paths = [tmp_path / f"{n}.csv" if "\n" in file else samples / file for n, file in enumerate(files)]
        for path, file in zip(paths, files, strict=True):
            if "\n" in file:
                path.write_text(file, encoding="utf-8")
        return grade(tmp_path / "class", paths, pdf=False, **options)

    return run


def marks(grading):
    return [paper.mark for paper in grading.marked]


def reasons(grading):
    return [row.reason for row in grading.unmarked]


def said(grading):
    return "\n".join(points_to_check(grading))


@pytest.mark.parametrize("file", ["unit-column.csv", "two-labels.csv", "moodle-own-quiz.csv"])
def test_full_marks_with_nothing_to_check(graded, file):
    grading = graded(file)
    assert (marks(grading), grading.notices) == ([20], ())


@pytest.mark.parametrize(
    "headings",
    [
        "Question 1 : code;Question 2 : Q7;Question 3 : Q8;Question 4 : Q9;Question 5 : Q14;"
        "Question 6 : Q15;Question 7 : Q19",
        "Q1 votre copie;Q2 position (Q7);Q3 vitesse (Q8);Q4 course (Q9);Q5 r (Q14);Q6 N (Q15);Q7 a (Q19)",
        "1. Code;2. Q7;3. Q8;4. Q9;5. Q14;6. Q15;7. Q19",
        "code;ex1Q7;ex1Q8;ex1Q9;ex2_q14;reponseQ15;Q.19",
    ],
)
def test_labels_inside_longer_headings(graded, headings):
    assert marks(graded(f"{headings}\nPJXJ;{INES}\n")) == [20]


@pytest.mark.parametrize("heading", ["Unité", "Q7 (unité)", "Q7_unit", ""])
def test_a_column_of_units_under_any_heading(graded, heading):
    grading = graded(f"code;Q7;{heading};Q8\nPJXJ;8,41;cm;-3,23\nXMKJ;90,1 mm;mm;-3,61\nZTJR;73,2;cm;\n")
    assert [paper.score for paper in grading.marked] == [2, 0, 2]


@pytest.mark.parametrize("name", ["GARNEL Hugo", "VALMONT Hugo", "Inès Garnel", "Théo", "Dorval Théo"])
def test_a_name_that_contradicts_the_code(graded, name):
    grading = graded(f"nom;{HEADER}{name};PJXJ;{INES}\n")
    assert (marks(grading), reasons(grading)) == ([], ["conflict"])


@pytest.mark.parametrize(
    "name", ["Inès", "valmont", "I. Valmond", "ivalmont", "Inès Marie Valmont PCSI2", "anonymous", "-"]
)
def test_a_name_that_goes_with_the_code(graded, name):
    assert marks(graded(f"nom;{HEADER}{name};PJXJ;{INES}\n")) == [20]


@pytest.mark.parametrize(
    "start",
    ["Qui êtes-vous ?;code|GARNEL Hugo;PJXJ", "Info;code|Théo Dorval;PJXJ", "code|PJXJ (Hugo Garnel)"],
)
def test_a_contradicting_name_in_an_odd_place(graded, start):
    headings, cells = start.split("|")
    assert reasons(graded(f"{headings};Q7\n{cells};84,1\n")) == ["conflict"]


def test_what_only_looks_like_another_name(graded):
    assert len(marks(graded("Binôme;code;Q7\nThéo Dorval;mon code est PJXJ;84,1\n"))) == 1
    assert "sent from" in said(graded("E-mail;code;Q7\ntheo.dorval2@example.org;PJXJ;84,1\n"))


def test_a_row_of_units(graded):
    grading = graded("code;Q7;Q8\n;cm;m/s\nPJXJ;8,41;-3,23\n")
    assert "Q7 says cm" in said(grading) and not grading.unmarked


def test_a_sibling_in_two_columns_of_names(graded):
    assert reasons(graded(f"Nom;Prénom;{HEADER}Valmont;Hugo;PJXJ;{INES}\n")) == ["conflict"]


def test_several_students_on_one_unnamed_copy(graded):
    assert marks(graded("shared-copy.csv", key="key-unnamed.json")) == [20, 20, 20]
    rows = "code;nom;Q3;Q7\nFJCN;Inès;1;1\nFJCN;Théo Dorval;1;1\nFJCN;VALMONT Ines;-124;6,74\n"
    assert marks(graded(rows, key="key-unnamed.json")) == [20, 0]
    rows = "code;E-mail;Q3;Q7\nFJCN;a@example.org;-124;1\nFJCN;b@example.org;-124;6,74\n"
    assert marks(graded(rows, key="key-unnamed.json")) == [10, 20]


def test_one_student_on_two_unnamed_copies(graded):
    grading = graded("code;nom;Q3;Q7\nFJCN;Ana Roy;1;1\nVWXJ;ROY Ana;-220;14\n", key="key-unnamed.json")
    assert marks(grading) == [20] and "namesakes" in said(grading)


def test_words_of_absence(graded):
    assert marks(graded("absences.csv")) == []
    for word in (
        "ABJ",
        "non rendu",
        "Dispensée",
        "N.Rdu",
        "abs.",
        "Absente ce jour",
        "not submitted",
        "Absent(e) excusé(e)",
    ):
        assert marks(graded(f"{HEADER}PJXJ;{word};-\nXMKJ;{THEO}\n")) == [20], word


def test_two_readings_are_listed(graded):
    grading = graded("two-readings.csv")
    assert [a.key.label for _, a in grading.unreadable] == ["Q7", "Q15", "Q7", "Q15"]
    assert judge("1/2π", KeyAnswer("Q1", "f", 0.159, "")).status == "unreadable"
    assert judge("8,41x101", KeyAnswer("Q1", "x", 60, "mm")).status == "wrong"
    assert '"1,446"' in said(graded(f"{HEADER}PJXJ;;;;;1,446;\n"))


def test_shifted_cells(graded):
    assert reasons(graded("short-row.csv")) == ["split_decimals"]
    assert marks(graded("code,Q7,Q8,Q9\nPJXJ,84,3,48\n")) == [6.67]
    assert "Q8 would be right as Q9" in said(graded(f"{HEADER}PJXJ;84,1;48;0,308;1446;321\n"))


def test_a_column_of_answers_is_never_dropped_in_silence(graded):
    grading = graded("ID;code;Q7;vitesse;Groupe\n1;PJXJ;84,1;-3,2;2\n")
    assert [notice.split('"')[1] for notice in grading.notices if "is not marked" in notice] == ["vitesse"]


def test_a_second_header(graded):
    assert {paper.code: paper.mark for paper in graded("two-forms.csv").marked}["XMKJ"] == 20


def test_a_partial_resend(graded):
    assert "more answers (6 against 1)" in said(graded("partial-resend.csv"))


def test_several_files(graded):
    grading = graded("main.csv", "late.csv", overrides=["XMKJ Q7=wrong"])
    assert {paper.code: paper.score for paper in grading.marked} == {"PJXJ": 4, "ZTJR": 6, "XMKJ": 5}
    graded("late.csv", overrides=["XMKJ Q7=auto"])
    halves = "code;Q7;Q8;Q9\nXMKJ;90,1;-3,61;46\n", "code;Q14;Q15;Q19\nXMKJ;0,0856;197;9,78\n"
    assert (marks(graded(*halves)), reasons(graded(*halves))) == ([20], [])
    again = graded("main.csv", f"{HEADER}PJXJ;{INES}\n")
    assert marks(again) == [20, 20] and "main.csv, line 2" in said(again)


def test_another_worksheet(graded, tmp_path):
    generator = random.Random(4)

    def rows(codes):
        numbers = (";".join(f"{generator.uniform(1, 500):.1f}" for _ in range(6)) for _ in codes)
        return HEADER + "".join(f"{code};{row}\n" for code, row in zip(codes, numbers, strict=True))

    graded("main.csv")
    assert "another worksheet" in said(graded(rows(["PJXJ", "ZTJR"])))
    assert (tmp_path / "class/replaced/1/grades.json").exists()
    grading = graded(rows(["PJXJ", *(copy_code(9, n) for n in range(5))]))
    assert marks(grading) == [] and reasons(grading)[0] == "foreign_file"


@pytest.mark.parametrize("options", [{"scale": 10}, {"partial": {"sign": 0.5}}])
def test_another_scheme_is_announced_and_the_former_marks_kept(graded, tmp_path, options):
    former = marks(graded("main.csv", **options))
    assert "has changed" in said(graded("main.csv"))
    kept = json.loads((tmp_path / "class/replaced/1/grades.json").read_bytes())
    assert [copy["mark"] for copy in kept["copies"]] == former
    assert "has changed" not in said(graded("main.csv"))


def test_reports_of_a_real_moodle(graded):
    grading = graded("moodle/responses-fr.csv", key="moodle/key.json")
    assert marks(grading) == [20, 10, 20, 6] and "unfinished" in reasons(grading)
    tries = graded("moodle/adaptive-alltries-fr.csv", key="moodle/key.json")
    assert [(paper.student, paper.mark) for paper in tries.marked] == [
        ("Dupont Léa", 20),
        ("Martin Éloi", 20),
    ]
    assert marks(graded("moodle/odd-inputs-fr.csv", key="moodle/key.json")) == [20, 20, 16]
    for file in ("moodle/no-question-text-fr.csv", "moodle-grades-report.csv"):
        with pytest.raises(ExgenError, match="Responses report"):
            graded(file, key="moodle/key.json")


@pytest.mark.parametrize(
    ("file", "names"),
    [
        ("roster-nom-usage.csv", "VALMONT Inès|DORVAL Théo|ROCHE Zoé"),
        ("roster-siecle.csv", "Valmont Inès|Dorval Théo|Kervan Zoé"),
        ("roster-canvas.csv", "Valmont, Inès|Dorval, Théo"),
        ("roster-title.csv", "VALMONT Inès|DORVAL Théo"),
        ("roster-colons.txt", "Valmont Inès|Dorval Théo"),
        ("roster-comments.csv", "Valmont Inès|Kervan Zoé"),
        ("2nde 4\nGroupe A\nRoy Ana\n// Sy Bob\nGroupe B\nLy Léo\nProfesseur : M. Blanc\n", "Roy Ana|Ly Léo"),
        ("Nom;Prénom;Rôle\nRoy;Ana;Étudiant\nBlanc;Luc;Enseignant\nPrénom;Nom\nLéo;Ly\n", "Roy Ana|Ly Léo"),
    ],
)
def test_class_lists(cases, saved, file, names):
    assert "|".join(read_roster(saved(file) if "\n" in file else cases / "marking" / file).names) == names


def test_a_long_workbook_is_refused_before_it_is_parsed(saved, xlsx, monkeypatch):
    long, row = BytesIO(), b'<row><c t="n"><v>1</v></c></row>'
    with zipfile.ZipFile(BytesIO(xlsx([["Nom"]]))) as short, zipfile.ZipFile(long, "w") as archive:
        for name in short.namelist():
            archive.writestr(name, short.read(name).replace(b"</sheetData>", row * 50_000 + b"</sheetData>"))
    monkeypatch.setattr("openpyxl.load_workbook", None)
    with pytest.raises(ExgenError, match="50,000 rows"):
        read_roster(saved(long.getvalue()))
