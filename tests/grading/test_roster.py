import unicodedata

import pytest

from exgen.errors import ExgenError
from exgen.grading import TableOptions, read_roster

NAMES = ("DA SILVA COSTA Agnès", "LE BŒUF Jean-Noël", "D'ARC Maël", "MARTIN Léa", "MARTIN Léo")
ROWS = [name.rsplit(" ", 1) for name in NAMES]


def table(header, separator=";"):
    return header + "\n" + "".join(separator.join(row) + "\n" for row in ROWS)


@pytest.mark.parametrize("name", ["roster-pronote.csv", "roster-names.txt"])
def test_the_sample_lists(cases, name):
    assert read_roster(cases / name).names == NAMES


def test_names_stay_as_typed_and_namesakes_are_noticed(cases):
    roster = read_roster(cases / "roster-spreadsheet.csv")
    markup = ("A_B & C 100% #1 $x$ \\input{f}", "=1+1 <b>Zoé</b>")
    assert roster.names == ("NGUYỄN Thị Hồng", "ŁUKASIK Żaneta", *markup, "PETIT Camille", "PETIT Camille")
    (notice,) = roster.notices
    assert "lines 9, 10" in notice and "namesakes" in notice


@pytest.mark.parametrize("separator", ";,\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "iso-8859-15", "mac_roman"]
)
def test_encodings_and_separators(saved, encoding, separator):
    assert read_roster(saved(table(f"Nom{separator}Prénom", separator).encode(encoding))).names == NAMES


@pytest.mark.parametrize(
    "text",
    [
        table("sep=;\nNOM;PRENOM"),
        table("Élèves\nPTSI, 2026\n\n;\nNom de famille ; Prénom(s)").replace("\n", "\r"),
        table("Last name;First name") + "Last name;First name\n;\nTotal;5\n",
        "Name,Surname\n" + "".join(f"{first},{last}\n" for last, first in ROWS),
        "Student,Name\n" + "".join(f"2026{n},{name}\n" for n, name in enumerate(NAMES)),
        table("Liste des élèves de PTSI"),
        table("Élève", ", "),
        table("Classe PCSI 2", " "),
        unicodedata.normalize("NFD", table("Nom;Prénom")).replace("MARTIN", "\u200bMARTIN\xa0"),
        table("Nom;Prénom").encode().decode("cp1252"),
        "Prénom,Nom du responsable,Nom\n" + "".join(f"{first},X,{last}\n" for last, first in ROWS),
        "".join(f"{n};{last};{first};F;a{n}@example.org\n" for n, (last, first) in enumerate(ROWS)),
        "".join(f"{n}. {name}\n" for n, name in enumerate(NAMES, 1)) + "Moy. de la classe :\n",
    ],
    ids=range(13),
)
def test_layouts(saved, text):
    assert read_roster(saved(text)).names == NAMES


def test_workbooks(saved, xlsx, ods):
    rows = [["Liste"], [], ["Nom", "Prénom"], *ROWS]
    assert read_roster(saved(xlsx(rows))).names == read_roster(saved(ods(rows))).names == NAMES


def test_an_unclear_code_page_needs_the_option(saved):
    path = saved("Nom\nŁUKASIK Żaneta\n".encode("cp1250"))
    with pytest.raises(ExgenError, match="line 2.*--encoding"):
        read_roster(path)
    assert read_roster(path, TableOptions(encoding="cp1250")).names == ("ŁUKASIK Żaneta",)


def test_two_classes_in_a_workbook_need_the_option(saved, xlsx):
    path = saved(xlsx([["Nom"], ["Anne"]], [["Nom"], ["Bob"]]))
    with pytest.raises(ExgenError, match="--tab"):
        read_roster(path)
    assert read_roster(path, TableOptions(tab="feuille 2")).names == ("Bob",)


def test_unknown_columns_need_the_option(saved):
    path = saved("Apellido;Nombre;Ciudad\nRUIZ;Ana;Vigo\n")
    with pytest.raises(ExgenError, match="--name-column"):
        read_roster(path)
    assert read_roster(path, TableOptions(name_columns=("apellido", "2"))).names == ("RUIZ Ana",)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("Nom;Prénom\n", "no student"),
        ('Nom\n"Anne\nBob\n', "line 2.*quotation mark"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0broken", "damaged"),
        ("%PDF-1.7\n", "not a table"),
        ("Anne\n" * 50_001, "50,000 rows"),
        ("Nom" + ";x" * 1000, "1,000 columns"),
        ("a" * 201, "200 characters"),
        ("Nom;Prénom;;Nom;Prénom\nRoy;Ana;;Sy;Léo\n", "columns 1 and 4"),
    ],
    ids=range(10),
)
def test_refusals(saved, content, cause):
    with pytest.raises(ExgenError, match=cause):
        read_roster(saved(content))


def test_a_huge_file_is_refused(saved):
    with pytest.raises(ExgenError, match="50 MB"):
        read_roster(saved(bytes(50_000_001)))
