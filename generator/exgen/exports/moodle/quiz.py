"""Moodle XML: a category for each exercise, and in it a cloze question for each copy."""

import base64
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement

from markupsafe import Markup, escape

from exgen.documents import Figure
from exgen.exports.markup import HtmlWriter
from exgen.exports.moodle.cloze import blank, text_blank, weight_scale
from exgen.exports.moodle.xml_files import MAX_FILE_BYTES, QuizFiles
from exgen.exports.pictures import light_picture_file, scene_png, screen_width_mm
from exgen.exports.worksheet import ExerciseCopy, OnlineWorksheet, Progress, Renderer
from exgen.model.key import KeyAnswer
from exgen.notation.typeset import tree
from exgen.notation.typeset.reader import read
from exgen.notation.typeset.to_latex import LatexWriter

_PIXELS_PER_MM = 96 / 25.4
_LONGEST_NAME = 100
# In a user's text these would open a blank, a formula or a file's address. MathJax reads entities
# as their characters, but looks for no delimiter across an element.
_INERT = str.maketrans(
    {"{": "&#123;", "}": "&#125;", "@": "&#64;", "\\": "<span>&#92;</span>", "$": "<span>&#36;</span>"}
)
# MathJax reads no command inside \text, so these cannot be escaped there.
_LOOKALIKES = str.maketrans("{}\\$%", "｛｝＼＄％")
_BRACES = {"{": r"\lbrace ", "}": r"\rbrace "}


@dataclass(frozen=True)
class WrittenQuiz:
    """`maximum_marks` has the points of each category: Moodle gives 1 to any random question."""

    file_names: tuple[str, ...]
    maximum_marks: Mapping[str, float]
    notices: tuple[str, ...]


def _words(words: tree.Words) -> str:
    return words.text.translate(_LOOKALIKES)


class _MoodleWriter(HtmlWriter):
    """This writer gathers in `used` the images of the text being written, which Moodle wants beside it."""

    styles = {
        "display": "text-align:center;margin:0.6em 0;overflow-x:auto;",
        "item": "display:inline-block;vertical-align:middle;margin:0.2em 0.8em;",
        "figures": "text-align:center;margin:0.6em 0;",
        "wide": "overflow-x:auto;",
        "table": "margin:0.6em auto;border-collapse:collapse;",
        "data": "text-align:center;margin:0.6em 0;",
        "datum": "display:inline-table;vertical-align:top;margin:0.2em 0;border-collapse:collapse;",
        "cell": "border:1px solid silver;padding:0.2em 0.7em;",
    }

    def __init__(self, renderer: Renderer) -> None:
        self.renderer = renderer
        self.used: dict[str, str] = {}
        self._images: dict[Figure, tuple[str, str]] = {}

    def text(self, text: str) -> Markup:
        return Markup(str(escape(text)).translate(_INERT))

    def maths(self, latex: str, display: bool = False) -> Markup:
        source = " ".join(LatexWriter(_words).row(read(latex)).split())
        source = re.sub(r"\\\\\[[\d.]+ex\]", r"\\\\", source)  # this gap looks like the start of a display
        source = re.sub(r"\\(.)", lambda command: _BRACES.get(command[1], command[0]), source)
        quoted = source.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        # A brace, digits and a colon would open a blank.
        quoted = re.sub(r"(\{\d*):", r"\1&#58;", quoted).replace("@", "&#64;")
        return Markup(r"\(" + (r"\displaystyle " if display else "") + quoted + r"\)")

    def figure(self, figure: Figure) -> Markup:
        if figure not in self._images:
            source = figure.source
            suffix, content = (
                light_picture_file(source) if isinstance(source, Path) else (".png", scene_png(source))
            )
            self._images[figure] = (
                f"figure-{len(self._images) + 1}{suffix}",
                base64.b64encode(content).decode(),
            )
        name, self.used[name] = self._images[figure]
        return Markup(
            '<img src="@@PLUGINFILE@@/{}" alt="{}" width="{}" style="max-width:100%;height:auto">'
        ).format(
            name, self.renderer.figure_name(figure.kind), round(screen_width_mm(figure) * _PIXELS_PER_MM)
        )


class _Quiz:
    def __init__(self, renderer: Renderer, seed: int) -> None:
        self.renderer, self.seed = renderer, seed
        self.writer = _MoodleWriter(renderer)
        self.scale = weight_scale(
            key.points for case in renderer.copies[0].cases for key in _keys(case.answers)
        )

    def category(self, version: ExerciseCopy) -> Element:
        """The seed keeps two builds of one sheet from being drawn together."""
        names = (f"{self.renderer.title[:_LONGEST_NAME]} ({self.seed})", _title(version))
        question = Element("question", type="category")
        path = "/".join(["$course$/top/exgen", *(_category_name(name) for name in names)])
        SubElement(SubElement(question, "category"), "text").text = path
        return question

    def questions(self, versions: Sequence[ExerciseCopy], progress: Progress) -> Iterator[Element]:
        for done, version in enumerate(versions):
            progress(f"Exercise {version.number}", done, len(versions))
            yield self._question(version)

    def _question(self, version: ExerciseCopy) -> Element:
        """A cloze question needs a blank: an exercise with nothing to type is an essay."""
        keys = _keys(version.case.answers)
        has_blanks = bool(keys or version.formulas)
        question = Element("question", type="cloze" if has_blanks else "essay")
        SubElement(SubElement(question, "name"), "text").text = f"{_title(version)} - {version.code}"
        is_scored = any(key.points for key in keys)

        # Moodle divides by the sum of the weights, so they cannot all be 0.
        to_type = Markup(text_blank(0 if keys else 1, self.renderer.book.text("formulas.marked_later")))

        def blank_of(key: KeyAnswer) -> Markup:
            return Markup(blank(key, round(key.points * self.scale) if is_scored else 1, self._feedback))

        for tag, template in (("questiontext", "question.html"), ("generalfeedback", "correction.html")):
            self.writer.used = {}
            html = self.renderer.fill(
                template,
                version=version,
                html=self.writer,
                blank=blank_of,
                formula_blank=to_type,
                has_blanks=has_blanks,
                has_numbers=bool(keys),
            )
            part = SubElement(question, tag, format="html")
            SubElement(part, "text").text = html
            for name, content in self.writer.used.items():
                SubElement(part, "file", name=name, path="/", encoding="base64").text = content
        SubElement(question, "penalty").text = "0.3333333" if keys else "0"
        SubElement(question, "hidden").text = "0"
        return question

    def _feedback(self, right: bool, mistakes: tuple[str, ...]) -> str:
        book = self.renderer.book
        if not mistakes:
            return book.text("exports.correct" if right else "exports.wrong")
        causes = f" {book.text('exports.or')} ".join(
            book.text(f"grading.mistake.{name}") for name in mistakes
        )
        return book.text("exports.likely", causes=causes)


def _keys(answers: Sequence[Sequence[KeyAnswer]]) -> list[KeyAnswer]:
    return [key for keys in answers for key in keys]


def _title(version: ExerciseCopy) -> str:
    return f"{version.number}. {version.title}"[:_LONGEST_NAME]


def _category_name(name: str) -> str:
    """In the path of a category, a slash that is text is written twice."""
    return name.strip("/ ").replace("/", "//")


def write_moodle(worksheet: OnlineWorksheet, path: Path, progress: Progress) -> WrittenQuiz:
    """Write the quiz in `path`, and in further files beside it if it is too large to upload at once."""
    renderer = Renderer(worksheet, "moodle")
    quiz, files = _Quiz(renderer, worksheet.seed), QuizFiles(path)
    notices, maximum_marks = [], {}
    for versions in renderer.exercises():
        files.add(quiz.category(versions[0]), quiz.questions(versions, progress))
        notices += _shortfalls(versions[0])
        if versions[0].formulas or any(versions[0].case.answers):
            keys = _keys(versions[0].case.answers)
            maximum_marks[_title(versions[0])] = math.fsum(key.points for key in keys)
    if worksheet.key and worksheet.key.law_sets:
        notices.append("Formulas weigh nothing in Moodle: give its Responses report to exgen grade.")
    files.save()
    notices += [
        f"{file.name} has a single question, but is over Moodle's usual limit of 2 MiB: use fewer pictures."
        for file in files.paths
        if file.stat().st_size > MAX_FILE_BYTES
    ]
    return WrittenQuiz(tuple(file.name for file in files.paths), maximum_marks, tuple(notices))


def _shortfalls(version: ExerciseCopy) -> list[str]:
    keys, problem = _keys(version.case.answers), version.case.exercise.problem.id
    if not keys and version.formulas:
        return [f"{problem} asks only for formulas, which Moodle cannot mark: exgen grade does."]
    if not keys:
        return [f"{problem} asks for no number: its questions are essays, to be marked by hand."]
    if any(key.digits for key in keys):
        return [f"{problem} has a rule on significant digits, which Moodle does not apply; exgen grade does."]
    return []
