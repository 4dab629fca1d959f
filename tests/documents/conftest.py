import re
import subprocess

import pytest

from exgen.documents.blocks.document import POINTS_PER_MM
from exgen.model.exercise import Case, Exercise
from exgen.model.problem import Problem, Prose
from tooling import require_tool

_WORD = re.compile(r'<word xMin="([\d.-]+)" yMin="[\d.-]+" xMax="([\d.-]+)" yMax="([\d.-]+)">(.*?)</word>')


class Reading:
    """What Poppler finds in a PDF."""

    def __init__(self, pdf):
        self.pdf = pdf

    def output(self, *options):
        command = [require_tool("pdftotext"), "-enc", "UTF-8", *options, str(self.pdf), "-"]
        return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout

    def pages(self):
        return [" ".join(page.split()) for page in self.output("-layout").split("\f")[:-1]]

    def words(self):
        """Each with its left, right and bottom edges, in mm."""
        found = _WORD.findall(self.output("-bbox"))
        return [(*(float(edge) / POINTS_PER_MM for edge in edges), word) for *edges, word in found]

    def past_the_margins(self):
        return [w for left, right, bottom, w in self.words() if left < 14.4 or right > 195.6 or bottom > 288]


@pytest.fixture(scope="session")
def reading():
    return Reading


@pytest.fixture(params=["latex", "typst"])
def engine(request):
    if request.param == "latex":
        require_tool("pdflatex")
    return request.param


@pytest.fixture
def cases_of():
    """Cases of a made-up exercise, one for each mapping of amounts."""

    def build(questions, *amounts, statement=(), answers=None, conditions=None):
        problem = Problem("made-up", None, Prose("L'essai $x$"), None, None, (), (), {})
        exercise = Exercise(problem, tuple(statement), (), tuple(questions))
        answers = answers or (lambda values: ((),) * len(questions))
        return [
            Case(exercise, {}, {}, values, conditions or {}, answers(values)) for values in amounts or [{}]
        ]

    return build
