"""What both exports share: each exercise told for each copy, their templates and their words."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from exgen.documents import AnswerBox, ComposedExercise, ComposedQuestion, ExerciseComposer, rich_text
from exgen.documents.blocks.exercises import Draw
from exgen.documents.templates import template_folders
from exgen.errors import ExgenError, Place
from exgen.model.exercise import Case
from exgen.model.key import Key, KeyAnswer
from exgen.model.law_sets import KeyFormula
from exgen.model.sheet import Copy, SheetStyle
from exgen.notation import unit_text

Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class OnlineWorksheet:
    """An online worksheet holds the copies to put online. `draw` gives their figures.

    Where formulas are marked, `key` has those of the same copies.
    """

    copies: Sequence[Copy]
    style: SheetStyle
    seed: int
    draw: Draw
    key: Key | None = None


@dataclass(frozen=True)
class ExerciseCopy:
    """An exercise copy is one exercise as one copy has it. `number` is the exercise's, from 1."""

    number: int
    code: str
    case: Case
    told: ComposedExercise
    formulas: tuple[KeyFormula, ...] = ()

    def formulas_of(self, question: ComposedQuestion) -> list[KeyFormula]:
        return [each for each in self.formulas if each.label.rstrip(ascii_lowercase) == question.label]

    @property
    def title(self) -> str:
        return rich_text(self.told.title)

    @property
    def questions(self) -> Iterator[tuple[ComposedQuestion, list[tuple[AnswerBox, KeyAnswer]]]]:
        for question, answers in zip(self.told.questions, self.case.answers, strict=True):
            yield question, list(zip(question.boxes, answers, strict=True))


class Renderer:
    """The renderer words the exercises and fills the templates of the folder named `kind`."""

    def __init__(self, worksheet: OnlineWorksheet, kind: str) -> None:
        self.copies = worksheet.copies
        self._entries = {copy.code: copy.exercises for copy in worksheet.key.copies} if worksheet.key else {}
        self.style = style = worksheet.style
        self._composer = ExerciseComposer(style.notation, style.templates, worksheet.draw)
        self.book = self._composer.book
        self.title = style.title or self.book.text("document.sheet")
        self.folders = [folder / kind for folder in template_folders(style.templates)]
        self._jinja = SandboxedEnvironment(
            loader=FileSystemLoader(self.folders),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        self._jinja.globals["unit_text"] = unit_text

    def exercises(self) -> Iterator[list[ExerciseCopy]]:
        """Yield the versions of each exercise in turn, with the question numbers of the paper sheets."""
        for rank in range(len(self.copies[0].cases)):
            self._composer.draw_ahead([copy.cases[rank] for copy in self.copies])
            yield [self._version(copy, rank) for copy in self.copies]

    def _version(self, copy: Copy, rank: int) -> ExerciseCopy:
        first = 1 + sum(len(case.answers) for case in copy.cases[:rank])
        told = self._composer.compose(copy.cases[rank], first)
        formulas = self._entries[copy.code][rank].formulas if self._entries else ()
        return ExerciseCopy(rank + 1, copy.code, copy.cases[rank], told, formulas)

    def figure_name(self, kind: str) -> str:
        rule = f"document.figure.{kind}"
        return self.book.text(rule if rule in self.book.phrases else "document.figure.other")

    def fill(self, name: str, **fields: Any) -> str:
        try:
            template = self._jinja.get_template(name)
            return template.render(fields, book=self.book, style=self.style, sheet_title=self.title)
        except (TemplateError, TypeError, UnicodeDecodeError) as error:
            path = next((folder / name for folder in self.folders if (folder / name).exists()), name)
            place = Place(str(path), getattr(error, "lineno", None))
            raise ExgenError(f"this template cannot be used: {error}", place) from error
