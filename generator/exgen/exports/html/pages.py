"""Practice pages: one for each exercise of each copy. They open from a file, and fetch nothing else."""

import hashlib
import math
import re
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from markupsafe import Markup

from exgen.common.text import ascii_words
from exgen.documents import Figure, Rich
from exgen.exports.html.formulas import SCRIPTS, formula_data
from exgen.exports.html.motion import Motion
from exgen.exports.html.wrapping import breakable_mathml
from exgen.exports.markup import HtmlWriter
from exgen.exports.pictures import picture_file, screen_width_mm
from exgen.exports.worksheet import ExerciseCopy, OnlineWorksheet, Progress, Renderer
from exgen.figures import to_svg
from exgen.grading.marking.verdict import MISTAKES, margin, unit_slips
from exgen.model.exercise import Case
from exgen.model.key import Key, KeyAnswer
from exgen.model.units import unit

_ASSETS = ("practice.css", "practice.js", "verdict.js", *SCRIPTS)
_FONT_FILES = {"maths.otf": "latinmodern-math.otf", "maths-licence.txt": "GUST-FONT-LICENSE.txt"}
_PUNCTUATED = re.compile("<math(?:(?!</math>).)*</math>(?:[.,)]|[\u00a0\u202f][:;?!])+")
_OF_FORMULAS = ("correct", "carried", "wrong", "blank", "unreadable", "two_readings", "equation")
_VERDICTS = ("correct", "wrong", "blank", "unreadable", "or", "play", "pause")


def marking(answer: KeyAnswer) -> dict[str, Any]:
    """Return what verdict.js needs to judge a number as `exgen grade` does."""

    def target(value: float) -> dict[str, float]:
        return {"value": value, "margin": margin(value, answer)}

    return {
        **target(answer.value),
        "turn": math.tau / unit(answer.unit).factor if answer.orientation else 0,
        "digits": answer.digits or 0,
        "slips": unit_slips(answer.unit),
        "mistakes": [{"name": mistake.name, **target(mistake.value)} for mistake in answer.mistakes],
    }


class _PageWriter(HtmlWriter):
    """This writer saves figures as files, so that the copies share them."""

    def __init__(self, renderer: Renderer, folder: Path) -> None:
        self.renderer, self.folder = renderer, folder
        self._files: dict[Figure, str] = {}

    def maths(self, latex: str, display: bool = False) -> Markup:
        return Markup(breakable_mathml(latex, display))

    def rich(self, content: Rich, display: bool = False) -> Markup:
        """A browser would break the line between a formula and the punctuation after it."""
        html = str(super().rich(content, display))
        return Markup(_PUNCTUATED.sub(r'<span class="whole">\g<0></span>', html))

    def figure(self, figure: Figure) -> Markup:
        if figure not in self._files:
            source = figure.source
            suffix, content = (
                picture_file(source) if isinstance(source, Path) else (".svg", to_svg(source).encode())
            )
            self._files[figure] = f"figures/{hashlib.sha256(content).hexdigest()[:12]}{suffix}"
            (self.folder / self._files[figure]).write_bytes(content)
        size = f"width:{screen_width_mm(figure):.2f}mm;aspect-ratio:{figure.width_mm / figure.height_mm:.3f}"
        name = self.renderer.figure_name(figure.kind)
        return Markup('<img src="{}" alt="{}" style="{}">').format(self._files[figure], name, size)


def write_pages(
    worksheet: OnlineWorksheet, motions: Mapping[Case, Motion | None], folder: Path, progress: Progress
) -> None:
    """Write the pages, their figures and their assets in `folder`."""
    (folder / "figures").mkdir(parents=True)
    renderer = Renderer(worksheet, "html")
    writer, words = _PageWriter(renderer, folder), _words(renderer)
    contents = []
    for versions in renderer.exercises():
        names = [_page_name(version, rank) for rank, version in enumerate(versions, 1)]
        for rank, version in enumerate(versions):
            progress(f"Exercise {version.number}", rank, len(versions))
            page = renderer.fill(
                "exercise.html",
                version=version,
                html=writer,
                motion=motions[version.case],
                marking=marking,
                words=words,
                formula_data=_formula_data(version, worksheet.key, renderer),
                other_values=names[(rank + 1) % len(names)] if len(names) > 1 else None,
            )
            (folder / names[rank]).write_bytes(page.encode())
        contents.append((names[0], versions[0]))
    (folder / "index.html").write_bytes(renderer.fill("index.html", contents=contents, html=writer).encode())
    _write_assets(renderer, folder)


def _page_name(version: ExerciseCopy, rank: int) -> str:
    """Return a name in plain letters, which every host accepts."""
    letters = ascii_words(version.case.exercise.problem.id)
    parts = [str(version.number), *letters, *([str(rank)] if rank > 1 else [])]
    return "-".join(parts) + ".html"


def _formula_data(version: ExerciseCopy, key: Key | None, renderer: Renderer) -> dict[str, Any] | None:
    if key is None or not version.formulas:
        return None
    data = formula_data(version.formulas, key.law_sets[version.formulas[0].law_set], key.language)
    return data | {
        "verdicts": {name: renderer.book.text(f"formulas.verdict.{name}") for name in _OF_FORMULAS}
    }


def _words(renderer: Renderer) -> dict[str, Any]:
    """Return what the script says."""
    book = renderer.book
    return {
        **{name: book.text(f"exports.{name}") for name in _VERDICTS},
        "likely": book.text("exports.likely", causes="%s"),
        "mistakes": {name: book.text(f"grading.mistake.{name}") for name in MISTAKES},
    }


def _write_assets(renderer: Renderer, folder: Path) -> None:
    for name in _ASSETS:
        shutil.copyfile(
            next(home / name for home in renderer.folders if (home / name).is_file()), folder / name
        )
    for name, shipped in _FONT_FILES.items():
        shutil.copyfile(Path(__file__).parent / "font" / shipped, folder / name)
