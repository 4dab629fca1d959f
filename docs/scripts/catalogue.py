"""Writes docs/catalogue.md with its diagrams, and the README's pictures. Needs poppler's pdftoppm."""

import subprocess
import tempfile
from itertools import groupby
from pathlib import Path

import exgen
from exgen.engines import load_problem
from exgen.figures import draw, to_png
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.resources import BANK
from exgen.sampling import draw_cases, prepare

DOCS = Path(__file__).resolve().parent.parent
TOPICS = {
    "loops": "Closed loops",
    "chains": "Open chains",
    "contacts": "Contacts",
    "transmissions": "Transmissions",
    "spatial": "Spatial loops",
    "graphical": "Graphical kinematics",
    "statics": "Statics",
    "dynamics": "Dynamics",
    "balancing": "Balancing",
}
OPENING = """# The bank

Build any of these by its id: `exgen build maxpid`. Levels run from 1, a first exercise, to 3. Each
exists in French and in English. `python docs/scripts/catalogue.py` writes this page.
"""


def row(problem: Problem) -> str:
    exercise = prepare(problem)
    steps = (*exercise.statement, *(step for question in exercise.questions for step in question.steps))
    figures = (part for step in steps for part in step.parts() if isinstance(part, FigureRequest))
    scene = draw(next(figures), draw_cases(exercise, 1, ["catalogue"]), Notation("en"))[0]
    picture = f"images/bank/{problem.id}.png"
    (DOCS / picture).write_bytes(to_png(scene, dpi=90))
    context = " ".join(problem.context.in_language("en").split()) if problem.context else ""
    title = problem.title.in_language("en")
    return f"| `{problem.id}`<br>**{title}**, level {problem.level}<br>{context} | ![{title}]({picture}) |"


def catalogue() -> str:
    problems = sorted(
        map(load_problem, BANK.glob("*.yaml")), key=lambda p: (list(TOPICS).index(p.topic), p.level, p.id)
    )
    lines = [OPENING]
    for topic, group in groupby(problems, key=lambda problem: problem.topic):
        lines += [
            f"## {TOPICS[topic]} (`{topic}`)",
            "",
            "| problem | diagram |",
            "|---|---|",
            *map(row, group),
            "",
        ]
    return "\n".join(lines)


def first_pages() -> None:
    with tempfile.TemporaryDirectory() as folder:
        exgen.build(["bielle-manivelle"], seed=42, out=folder, title="TD de cinématique")
        for document, picture in (("sheets", "sheet"), ("corrections", "correction")):
            page = ["pdftoppm", "-r", "80", "-png", "-singlefile", f"{folder}/{document}.pdf"]
            subprocess.run([*page, str(DOCS / "images" / picture)], check=True)


if __name__ == "__main__":
    (DOCS / "catalogue.md").write_text(catalogue(), "utf-8")
    first_pages()
