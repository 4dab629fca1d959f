"""The manual's pages, followed as a new user would."""

import json
import re
import shlex

import openpyxl
import pytest

from classroom import run_python
from exgen.resources import BANK

ROOT = BANK.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIALS = ("tutorial.md", "tutoriel-fr.md")
BLOCK = re.compile(r"^```(\w+) ?([^\n]*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def follow(page, folder, before=lambda arguments: None):
    """Saves the page's named files and runs its commands, in order. Gives what each one printed."""
    printed, as_a_user = [], {"EXGEN_JOBS": "2", "EXGEN_CACHE": str(folder / ".cache")}
    for language, label, body in BLOCK.findall((ROOT / "docs" / page).read_text("utf-8")):
        if language == "console":
            for line in body.splitlines():
                arguments = shlex.split(line.removeprefix("$ exgen "))
                before(arguments)
                status, output, errors = run_python("-m", "exgen", *arguments, cwd=folder, **as_a_user)
                assert (status != 0) == (label == "fails"), errors
                printed.append(output + errors)
        elif label:
            with (folder / label.split()[0]).open("a", encoding="utf-8") as file:
                file.write(body)
    return printed


def test_both_tutorials_have_the_same_file_and_commands():
    english, french = (BLOCK.findall((ROOT / "docs" / page).read_text("utf-8")) for page in TUTORIALS)
    assert [re.sub(" *#.*", "", body) for *_, body in french] == [
        re.sub(" *#.*", "", body) for *_, body in english
    ]


def test_the_tutorial_leads_to_a_class_of_sheets(tmp_path):
    refusal, report, *_ = follow("tutorial.md", tmp_path)
    assert "two assemblies" in refusal
    assert "agrees" in report
    assert len(json.loads((tmp_path / "td" / "key.json").read_bytes())["copies"]) == 12


def test_the_french_page_leads_to_marks(tmp_path):
    def fill_in(arguments):
        if arguments[0] == "grade":
            answer = json.loads((tmp_path / "td1" / "key.json").read_bytes())["copies"][0]["exercises"][0][
                "answers"
            ][0]
            book = openpyxl.load_workbook(tmp_path / arguments[2])
            rows = list(book.active.iter_rows())
            column = next(
                cell.column for row in rows for cell in row if str(cell.value).startswith(answer["label"])
            )
            book.active.cell(rows[-3][0].row, column, f"{answer['value']:.3g}".replace(".", ","))
            book.save(tmp_path / arguments[2])

    follow("guide-fr.md", tmp_path, fill_in)
    marks = json.loads((tmp_path / "td1" / "grades.json").read_bytes())["copies"]
    assert [copy["score"] for copy in marks if copy["student"] == "BERNARD Inès"] == [1]
    assert (tmp_path / "td1" / "feedback.pdf").exists()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings
            ]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
