"""The pages of a worksheet: each copy's sheet or handout, and its correction."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.documents.blocks import document as doc
from exgen.documents.blocks.exercises import (
    ComposedExercise,
    ComposedQuestion,
    ExerciseComposer,
    first_numbers,
)
from exgen.documents.blocks.formulas import FormulaLine, formula_lines, typing_help
from exgen.documents.blocks.summary import summary_table
from exgen.documents.phrases.books import PhraseBook
from exgen.documents.phrases.markup import typography
from exgen.model.exercise import Exercise
from exgen.model.sheet import Copy, SheetStyle
from exgen.notation import format_number

# Longer lists of copies are cut, because TeX keeps all the pages of a part in memory.
_SUMMARY_ROWS, _APPLICATIONS = 500, 100
_NAME_LINE_MM = 90


class PageComposer:
    """The composer makes each copy's sheet and correction, and the pages that serve the whole class."""

    def __init__(self, style: SheetStyle, composer: ExerciseComposer) -> None:
        self.style, self.composer = style, composer
        self.book: PhraseBook = composer.book
        self._composed: dict[tuple[Copy, bool], list[ComposedExercise]] = {}

    def _exercises(self, copy: Copy, blanks: bool = False) -> list[ComposedExercise]:
        if (copy, blanks) not in self._composed:
            numbered = zip(copy.cases, first_numbers(copy.cases), strict=True)
            self._composed[copy, blanks] = [self.composer.compose(case, n, blanks) for case, n in numbered]
        return self._composed[copy, blanks]

    def sheets(self, parts: Sequence[doc.Part]) -> doc.Document:
        justified = not self.style.handout
        return doc.Document(tuple(parts), self.book.language, self._title(), True, justified)

    def corrections(self, parts: Sequence[doc.Part]) -> doc.Document:
        return doc.Document(tuple(parts), self.book.language, self.book.text("document.correction"), True)

    def _title(self) -> str:
        default = "document.handout" if self.style.handout else "document.sheet"
        return typography(self.style.title, self.book.language) or self.book.text(default)

    def _subtitle(self, *first: str) -> doc.Rich:
        style = self.style
        texts = [text for text in (*first, style.school, style.group, style.date) if text]
        return tuple(piece for text in texts for piece in (" · ", text))[1:]

    def _corner(self, copy: Copy) -> doc.Rich:
        return self.book.rich("document.copy", code=copy.code)

    def _heading(self, number: int, composed: ComposedExercise) -> doc.Heading:
        return doc.Heading(
            (*self.book.rich("document.exercise", number=number), " ", *doc.inlines(composed.title))
        )

    def _prompt(self, question: ComposedQuestion, italic: bool) -> doc.Prompt:
        note = ""
        if self.style.show_points and question.points:
            points = format_number(question.points, None, self.book.language)
            note = self.book.text("document.points", points=points, count=question.points)
        return doc.Prompt(question.label, doc.restyled(question.prompt, italic=italic), note)

    def sheet(self, copy: Copy) -> doc.Part:
        blocks = tuple(self._sheet(copy))
        return doc.Part(self._title(), blocks, self._subtitle(), self._corner(copy), may_tighten=True)

    def _sheet(self, copy: Copy) -> Iterator[doc.Block]:
        name = doc.Text(copy.student, bold=True) if copy.student else doc.Blank(_NAME_LINE_MM)
        yield doc.Paragraph((*self.book.rich("document.name"), " ", name))
        handout, recalled = self.style.handout, set[str]()
        has_formulas, notation = self.style.formulas and not handout, self.style.notation
        if has_formulas:
            yield from typing_help(copy.cases, self.book, notation)
        for number, composed in enumerate(self._exercises(copy, blanks=handout), 1):
            exercise = copy.cases[number - 1].exercise
            yield self._heading(number, composed)
            yield doc.Together(composed.statement)
            for question, asked in zip(composed.questions, exercise.questions, strict=True):
                lines = formula_lines(exercise, asked, question.label, notation) if has_formulas else ()
                yield from (doc.Framed(box) for name, box in question.methods.items() if name not in recalled)
                recalled.update(question.methods)
                yield from self._to_fill_in(question) if handout else self._asked(question, lines)

    def _asked(self, question: ComposedQuestion, formulas: Sequence[FormulaLine]) -> Iterator[doc.Block]:
        """A lone answer box ends the question's own line, and several share a line."""
        question = replace(question, points=question.points + sum(line.points for line in formulas))
        boxes = question.boxes if self.style.answer_boxes else ()
        is_inline = len(boxes) == 1 and not question.details
        yield replace(self._prompt(question, italic=False), box=boxes[0] if is_inline else None)
        yield from question.details
        if self.style.guided and question.hints:
            yield doc.Bullets(question.hints, numbered=True)
        yield from question.handed
        yield from (line.block for line in formulas)
        if boxes and not is_inline:
            yield doc.AnswerBoxes(boxes)

    def _to_fill_in(self, question: ComposedQuestion) -> Iterator[doc.Block]:
        yield self._prompt(question, italic=True)
        yield from question.details
        yield from question.handed
        yield from question.solution

    def _correction_part(self, blocks: Sequence[doc.Block], copy: Copy | None = None) -> doc.Part:
        subtitle = self._subtitle((copy and copy.student) or "", self._title())
        corner = self._corner(copy) if copy else ""
        return doc.Part(
            self.book.text("document.correction"), tuple(blocks), subtitle, corner, may_tighten=True
        )

    def correction(self, copy: Copy, is_alone: bool = False) -> doc.Part:
        """The correction of a copy that `is_alone` in its class opens with the table of its answers."""
        table = summary_table([copy], self.composer) if is_alone else None
        blocks: list[doc.Block] = [] if table is None else [table]
        for number, composed in enumerate(self._exercises(copy), 1):
            blocks += (self._heading(number, composed), *self._worked(composed))
        return self._correction_part(blocks, copy)

    def _worked(self, composed: ComposedExercise) -> Iterator[doc.Block]:
        yield from composed.reminder
        for question in composed.questions:
            yield self._prompt(question, italic=True)
            yield from solution_blocks(question, self.book)

    def summary(self, copies: Sequence[Copy]) -> list[doc.Part]:
        """Returns the table of every copy's answers, if the sheet asks for a number."""
        table = summary_table(copies, self.composer)
        if table is None:
            return []
        heading = doc.Heading(self.book.rich("document.summary"))
        starts = range(0, len(copies), _SUMMARY_ROWS)
        tables = (replace(table, rows=table.rows[start : start + _SUMMARY_ROWS]) for start in starts)
        return [replace(self._correction_part((heading, each)), may_tighten=False) for each in tables]

    def class_correction(self, copies: Sequence[Copy]) -> list[doc.Part]:
        """Works each exercise for the first copy that has it, then lists each copy's own numbers."""
        models: dict[tuple[int, Exercise], Copy] = {}
        parts = []
        for copy in copies:
            blocks: list[doc.Block] = []
            for rank, case in enumerate(copy.cases):
                if models.setdefault((rank, case.exercise), copy) is copy:
                    composed = self._exercises(copy)[rank]
                    note = doc.Paragraph(self.book.rich("document.worked_for", code=copy.code))
                    blocks += (self._heading(rank + 1, composed), note, *self._worked(composed))
            parts += [self._correction_part(blocks)] if blocks else []
        has_variants = len(parts) > 1
        for start in range(0, len(copies), _APPLICATIONS):
            blocks = [doc.Heading(self.book.rich("document.applications"))]
            for copy in copies[start : start + _APPLICATIONS]:
                own = [models[rank, case.exercise] for rank, case in enumerate(copy.cases)]
                blocks.append(doc.Together(tuple(self._applications(copy, own if has_variants else None))))
            parts.append(self._correction_part(blocks))
        return parts

    def _applications(self, copy: Copy, models: Sequence[Copy] | None) -> Iterator[doc.Block]:
        """Under `--vary`, `models` tells which copy's correction shows each exercise."""
        name = (" — ", copy.student) if copy.student else ()
        yield doc.Heading((*doc.inlines(self._corner(copy)), *name), level=2)
        for rank, (case, first) in enumerate(zip(copy.cases, first_numbers(copy.cases), strict=True)):
            label = doc.restyled(self.book.rich("document.exercise", number=rank + 1), bold=True)
            model = (*self.book.rich("document.worked_as", code=models[rank].code), " ") if models else ()
            data, *questions = self.composer.applications(case, first)
            yield from map(doc.Paragraph, [(*label, " ", *model, *data), *questions])


def solution_blocks(question: ComposedQuestion, book: PhraseBook) -> Iterator[doc.Block]:
    yield from question.details
    yield from question.solution
    if not question.checked:
        yield doc.Paragraph(doc.restyled(book.rich("document.unchecked"), colour="orange"))
