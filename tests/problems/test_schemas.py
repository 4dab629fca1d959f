"""The published schemas accept what loads, and the examples of the manual load."""

import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from exgen.engines import ENGINES, load_problem
from exgen.problems import compose_sheet, limits, load_sheet, problem_schema, sheet_schema
from exgen.resources import BANK
from exgen.sampling import prepare
from tooling import DATA

DOCS = Path(__file__).parents[2] / "docs"


def examples(page):
    return re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def as_json(text):
    def keyed(value):
        if isinstance(value, dict):
            return {str(key): keyed(item) for key, item in value.items()}
        return [keyed(item) for item in value] if isinstance(value, list) else value

    return keyed(YAML(typ="safe").load(text))


@pytest.fixture(scope="module")
def problems():
    schema = problem_schema(ENGINES)
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


@pytest.mark.parametrize("folder", [DATA / "reference", BANK], ids=["reference", "bank"])
def test_schema_accepts_good_problems(problems, folder):
    for path in folder.glob("*.yaml"):
        faults = [fault.message for fault in problems.iter_errors(as_json(path.read_text("utf-8")))]
        assert faults == [], path.name


@pytest.mark.parametrize(
    "changes",
    [
        ("constants:", "constantes:"),
        ("at: O", "on: O"),
        ("- curve:", "- courbe:"),
        ("by: closure", "by: magic"),
    ],
)
def test_schema_flags_mistakes(problems, edited, changes):
    assert not problems.is_valid(as_json(edited(*changes).read_text("utf-8")))


def test_every_key_is_described(problems):
    for schema in (problems.schema, sheet_schema()):
        assert all(field["description"] for field in schema["properties"].values())


def test_examples_of_the_format(tmp_path, problems):
    """The first is a whole file; each of the others adds keys to it."""
    whole, *additions = examples("format.md")
    (tmp_path / "presse.yaml").write_text(whole + "".join(additions), "utf-8")
    exercise = prepare(load_problem(tmp_path / "presse.yaml"))
    assert [answer.id for question in exercise.questions for answer in question.answers] == [
        "hauteur",
        "vitesse",
    ]
    assert problems.is_valid(as_json(whole + "".join(additions)))


def test_examples_of_sheets(tmp_path):
    validator = Draft202012Validator(sheet_schema())
    assert not validator.is_valid({"format": 1, "problems": [{"identifier": "x"}]})
    assert examples("sheets.md")
    for text in examples("sheets.md"):
        (tmp_path / "sheet.yaml").write_text(text, "utf-8")
        assert compose_sheet(load_sheet(tmp_path / "sheet.yaml"), 1, ENGINES)
        validator.validate(as_json(text))


def test_manual_states_the_limits():
    table = (DOCS / "format.md").read_text("utf-8").partition("## Limits")[2]
    for limit in (limits.SOLIDS, limits.BASES, limits.POINTS, limits.CHOICES, limits.EXPRESSION_LENGTH):
        assert f"| {limit:,}" in table
