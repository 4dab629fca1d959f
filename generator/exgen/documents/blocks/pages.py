"""The pages of a worksheet: each copy's sheet or handout, and its correction."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.documents.blocks import document as doc
from exgen.documents.blocks.exercises import ComposedExercise, ComposedQuestion, ExerciseComposer
from exgen.documents.blocks.summary import summary_table
from exgen.documents.phrases.books import PhraseBook
from exgen.documents.phrases.markup import typography
from exgen.model.sheet import Copy, SheetStyle
from exgen.notation import format_number

# A longer table is cut, because TeX keeps all the pages of a part in memory.
_SUMMARY_ROWS = 500
_NAME_LINE_MM = 90


class PageComposer:
    def __init__(self, copies: Sequence[Copy], style: SheetStyle, composer: ExerciseComposer) -> None:
        self.copies, self.style, self.composer = copies, style, composer
        self.book: PhraseBook = composer.book
        # First, so that the phrases are read while the figures are being drawn.
        self._correction_title = self.book.text("document.correction")
        self._composed = self._compose()

    def _compose(self, blanks: bool = False) -> dict[Copy, list[ComposedExercise]]:
        """Composes an exercise at a time, since the figures of the next may still be in the making."""
        composed: dict[Copy, list[ComposedExercise]] = {copy: [] for copy in self.copies}
        for cases in zip(*(copy.cases for copy in self.copies), strict=True):
            self.composer.draw_ahead(cases)
            for earlier, case in zip(composed.values(), cases, strict=True):
                first = 1 + sum(len(each.questions) for each in earlier)
                earlier.append(self.composer.compose(case, first, blanks))
        return composed

    def _document(self, parts: Sequence[doc.Part]) -> doc.Document:
        return doc.Document(tuple(parts), self.book.language, parts[0].title, two_sided=True)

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

    def sheets(self) -> doc.Document:
        title, subtitle = self._title(), self._subtitle()
        composed = self._compose(blanks=True) if self.style.handout else self._composed
        parts = [
            doc.Part(title, tuple(self._sheet(c, composed[c])), subtitle, self._corner(c))
            for c in self.copies
        ]
        return replace(self._document(parts), justified=not self.style.handout)

    def _sheet(self, copy: Copy, exercises: Sequence[ComposedExercise]) -> Iterator[doc.Block]:
        name = doc.Text(copy.student, bold=True) if copy.student else doc.Blank(_NAME_LINE_MM)
        yield doc.Paragraph((*self.book.rich("document.name"), " ", name))
        handout = self.style.handout
        for number, composed in enumerate(exercises, 1):
            yield self._heading(number, composed)
            yield from composed.statement
            for question in composed.questions:
                yield from self._to_fill_in(question) if handout else self._asked(question)

    def _asked(self, question: ComposedQuestion) -> Iterator[doc.Block]:
        yield self._prompt(question, italic=False)
        yield from question.details
        if self.style.guided and question.hints:
            yield doc.Bullets(question.hints, numbered=True)
        yield from question.handed
        if self.style.answer_boxes and question.boxes:
            yield doc.AnswerBoxes(question.boxes)

    def _to_fill_in(self, question: ComposedQuestion) -> Iterator[doc.Block]:
        yield self._prompt(question, italic=True)
        yield from question.details
        yield from question.handed
        yield from question.solution

    def corrections(self) -> doc.Document:
        """Returns the table of answers, then a part for each copy."""
        title = self._correction_title
        parts = [
            doc.Part(
                title,
                tuple(self._correction(c)),
                self._subtitle(c.student or "", self._title()),
                self._corner(c),
            )
            for c in self.copies
        ]
        table = summary_table(self.copies, [self._composed[copy] for copy in self.copies], self.book)
        if table is None:
            return self._document(parts)
        if len(parts) == 1:
            return self._document([replace(parts[0], blocks=(table, *parts[0].blocks))])
        heading = doc.Heading(self.book.rich("document.summary"))
        tables = (
            replace(table, rows=table.rows[i : i + _SUMMARY_ROWS])
            for i in range(0, len(parts), _SUMMARY_ROWS)
        )
        return self._document(
            [doc.Part(title, (heading, t), self._subtitle(self._title())) for t in tables] + parts
        )

    def _correction(self, copy: Copy) -> Iterator[doc.Block]:
        for number, composed in enumerate(self._composed[copy], 1):
            yield self._heading(number, composed)
            yield from composed.reminder
            for question in composed.questions:
                yield self._prompt(question, italic=True)
                yield from solution_blocks(question, self.book)


def solution_blocks(question: ComposedQuestion, book: PhraseBook) -> Iterator[doc.Block]:
    yield from question.details
    yield from question.solution
    if not question.checked:
        yield doc.Paragraph(doc.restyled(book.rich("document.unchecked"), colour="orange"))
