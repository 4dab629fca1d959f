"""A small class whose key is written out here, so that no expected value comes from exgen."""

import io
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from openpyxl import Workbook

from exgen.grading import key_to_json
from exgen.model.key import Key, KeyAnswer, KeyCopy, KeyExercise, Mistake
from exgen.workflows.grade import grade

# The code, the name, Q6 in mm, Q7 in m/s and Q8. Q7 is -25.57 times Q6 in SI.
CLASS = (
    ("KTRB", "DA SILVA COSTA Agnès", 94.3, -2.4112, 0.75),
    ("FJCN", "LE BŒUF Jean-Noël", 120.0, -3.0683, 0.25),
    ("VWXJ", "D'ARC Maël", 61.0, -1.5597, 0.4),
    ("DBLD", "PETIT Camille", 150.0, -3.8354, 0.125),
    ("DSJM", "PETIT Camille", 40.0, -1.0228, 0.6),
)


def _copy(code, student, position, speed, ratio):
    slider = (
        KeyAnswer(
            "Q6",
            "position",
            position,
            "mm",
            symbol_latex="x",
            reread="Q4",
            mistakes=(Mistake("branch", -65.0),),
        ),
        KeyAnswer("Q7", "vitesse", speed, "m/s", points=2, carry=["*", -25.57, {"answer": "position"}]),
    )
    gears = (KeyAnswer("Q8", "rapport", ratio, "", mistakes=(Mistake("inverse", 1 / ratio),)),)
    return KeyCopy(
        code, student, (KeyExercise("a", "Piston", {}, slider), KeyExercise("b", "Train", {}, gears))
    )


@pytest.fixture
def cases():
    return Path(__file__).parent.parent / "data" / "cases"


@pytest.fixture
def key():
    return Key(42, tuple(_copy(*row) for row in CLASS))


@pytest.fixture
def folder(tmp_path, key):
    built = tmp_path / "devoir n° 1"
    built.mkdir()
    (built / "key.json").write_text(key_to_json(key), encoding="utf-8")
    return built


@pytest.fixture
def saved(tmp_path):
    """Saves text or bytes as a file."""

    def save(content):
        path = tmp_path / "table"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def mark(folder, saved):
    return lambda content, **options: grade(folder, saved(content), **{"pdf": False} | options)


@pytest.fixture
def xlsx():
    """A workbook with a sheet per list of rows. A cell is a value, or a value and its format."""

    def workbook(*sheets):
        book = Workbook()
        book.remove(book.active)
        for number, rows in enumerate(sheets, 1):
            sheet = book.create_sheet(f"Feuille {number}")
            for line, row in enumerate(rows, 1):
                for column, cell in enumerate(row, 1):
                    value, shown = cell if isinstance(cell, tuple) else (cell, None)
                    written = sheet.cell(line, column, value)
                    written.number_format = shown or written.number_format
        content = io.BytesIO()
        book.save(content)
        return content.getvalue()

    return workbook


@pytest.fixture
def ods():
    """A cell is a text, or a type and a value. Rows are padded as LibreOffice pads them."""

    def cell(content):
        if isinstance(content, str):
            return f"<t:table-cell><x:p>{escape(content).replace(' ', '<x:s/>')}</x:p></t:table-cell>"
        kind, value = content
        return (
            f'<t:table-cell o:value-type="{kind}" o:{"date-value" if kind == "date" else "value"}="{value}"/>'
        )

    def workbook(rows):
        padding = '<t:table-cell t:number-columns-repeated="16000"/>'
        body = "".join(f"<t:table-row>{''.join(map(cell, row))}{padding}</t:table-row>" for row in rows)
        body += f'<t:table-row t:number-rows-repeated="1048000">{padding}</t:table-row>'
        spaces = {"o": "office", "t": "table", "x": "text"}
        names = " ".join(
            f'xmlns:{p}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for p, n in spaces.items()
        )
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            archive.writestr(
                "content.xml", f"<o:document-content {names}><t:table>{body}</t:table></o:document-content>"
            )
        return content.getvalue()

    return workbook
