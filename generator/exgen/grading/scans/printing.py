"""Draws the pages to tick. No typesetter is involved, so they are the same with both PDF engines."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from exgen.common.text import shortened
from exgen.documents import PhraseBook
from exgen.figures import Scene, save_pdf
from exgen.figures.canvas.style import BLACK, GREY, THIN
from exgen.figures.canvas.text import typeset
from exgen.grading.scans import layout
from exgen.grading.scans.corner_codes import PageName, code_modules
from exgen.grading.scans.layout import BOX, AnswerBlock, Block, GridPage, Point, SpareBlock
from exgen.model.key import Key, KeyAnswer, KeyCopy
from exgen.notation import unit_text

# Sizes of type, in points.
_TITLE, _TEXT, _SMALL, _TINY = 12.0, 10.0, 8.3, 7.0
_LONGEST_TEXT = 90
_EXAMPLE_DIGITS, _EXAMPLE_EXPONENT = (4, 0, 7), 2
_EXAMPLE_VALUES = {
    "fr": r"$-0{,}04068 \approx -4{,}07 \times 10^{-2}$",
    "en": r"$-0.04068 \approx -4.07 \times 10^{-2}$",
}


def write_grids(key: Key, pdf: Path) -> list[int]:
    """Write the grid pages of all the copies in order, and return how many each copy has."""
    book, counts = PhraseBook(key.language), list[int]()

    def scenes() -> Iterator[Scene]:
        for copy in key.copies:
            pages = layout.grid_pages(key, copy)
            counts.append(len(pages))
            yield from (_PagePrinter(key, copy, book).page(page, len(pages)) for page in pages)

    save_pdf(scenes(), pdf)
    return counts


def grid_notices(key: Key) -> list[str]:
    """Tell the teacher of the answers that the grid cannot take."""
    if not key.copies[0].answers:
        return ["This worksheet asks for no number, so --grid adds no page."]
    smallest, largest = 10.0**-layout.LARGEST_EXPONENT, 10.0 ** (layout.LARGEST_EXPONENT + 1)
    beyond = dict.fromkeys(
        answer.label
        for copy in key.copies
        for answer in copy.answers
        if abs(answer.value) > answer.absolute_tolerance and not smallest <= abs(answer.value) < largest
    )
    return [
        f"The answer to {label} cannot be ticked: exponents go from -9 to 9. Ask it in another unit."
        for label in beyond
    ]


def _literal(text: str) -> str:
    """A name is plain text, even with a dollar sign in it."""
    return " ".join(shortened(text, _LONGEST_TEXT).replace("$", r"\$").split())


class _PagePrinter:
    """Points are those of the layout, with y going down the page."""

    def __init__(self, key: Key, copy: KeyCopy, book: PhraseBook) -> None:
        self.key, self.copy, self.book = key, copy, book
        self.scene = Scene(box=(0, -layout.PAGE_HEIGHT, layout.PAGE_WIDTH, 0))

    def page(self, page: GridPage, count: int) -> Scene:
        for corner, place in enumerate(layout.CODE_CORNERS):
            self._code(code_modules(PageName(page.code, page.id, page.rank), corner), place)
        self._heading(page, count)
        self._instructions()
        answers = {answer.label: answer for answer in self.copy.answers}
        for block in page.answers:
            self._answer(block, answers[block.label])
        for spare in page.spares:
            self._spare(spare, [block.label for block in page.answers])
        return self.scene

    def _say(self, rule: str, **fields: Any) -> str:
        return self.book.text(f"scans.{rule}", **fields)

    def _write(self, text: str, x: float, y: float, size: float, align: float = 0, room: float = 0) -> None:
        """Set a line on the baseline `y`, smaller if it would be wider than `room`."""
        width = typeset(text, size).width
        size = round(size * room / width, 1) if 0 < room < width else size
        self.scene.text(text, (x, -y), align=(align, None), size=size)

    def _rectangle(self, first: Point, second: Point, colour: str | None, width: float = THIN) -> None:
        """Draw the edge of a rectangle. With no colour, fill it in black."""
        (left, top), (right, bottom) = first, second
        corners = [(left, -top), (right, -top), (right, -bottom), (left, -bottom)]
        self.scene.polygon(corners, colour, width, None if colour else BLACK)

    def _code(self, modules: Any, place: Point) -> None:
        """Rows and columns are both painted, so that no seam shows between two modules."""
        size = layout.CODE_SIZE / len(modules)
        for lines, order, shortest in ((modules, 1, 1), (modules.T, -1, 2)):
            for across, line in enumerate(lines.tolist()):
                start = 0
                for is_black, run in groupby(line):
                    end = start + len(list(run))
                    if is_black and end - start >= shortest:
                        (x0, y0), (x1, y1) = (start, across)[::order], (end, across + 1)[::order]
                        first = place[0] + x0 * size, place[1] + y0 * size
                        self._rectangle(first, (place[0] + x1 * size, place[1] + y1 * size), None)
                    start = end

    def _heading(self, page: GridPage, count: int) -> None:
        left, top, right, bottom = layout.NAME_FIELD
        title = " · ".join(filter(None, (self._say("grid.title"), _literal(self.key.title))))
        self._write(title, left, top - 4, _TITLE, room=0.65 * (right - left))
        self._write(
            self._say("grid.copy", code=page.code, rank=page.rank, count=count), right, top - 4, _TEXT, 1
        )
        self._rectangle((left, top), (right, bottom), BLACK)
        self._write(self._say("grid.name"), left + 2, bottom - 4, _TEXT)
        if self.copy.student:
            self._write(_literal(self.copy.student), left + 32, bottom - 4, _TITLE, room=right - left - 35)
        self._write(
            self._say("grid.footer"), layout.PAGE_WIDTH / 2, layout.CODE_CORNERS[-1][1] + 11, _SMALL, 0.5
        )

    def _instructions(self) -> None:
        left, top = layout.INSTRUCTIONS_CORNER
        for index, line in enumerate(self._say("grid.instructions").split(" | ")):
            self._write(line, left, top + 3 + 3.9 * index, _SMALL, room=93)
        example = layout.EXAMPLE
        self._boxes(example)
        (left, top), _ = example.frame
        self._write(self._say("grid.example"), left + 2, top + 6, _TEXT)
        self._write(_EXAMPLE_VALUES[self.key.language], left + 22, top + 6, _TEXT)
        digits = (row[digit] for row, digit in zip(example.digits, _EXAMPLE_DIGITS, strict=True))
        for x, y in (example.minus, *digits, example.exponent_minus, example.exponent[_EXAMPLE_EXPONENT]):
            for slope in (1, -1):
                reach = 0.42 * BOX
                self.scene.line(
                    [(x - reach, -y - slope * reach), (x + reach, slope * reach - y)], BLACK, 0.45
                )

    def _boxes(self, block: Block) -> None:
        """Draw what all the blocks have. Nothing is printed inside a box, or close to that of a sign."""
        self._rectangle(*block.frame, GREY)
        half = BOX / 2
        for x, y in block.boxes:
            self._rectangle((x - half, y - half), (x + half, y + half), BLACK, layout.BOX_LINE)
        for digit, (x, y) in enumerate(block.digits[0]):
            self._write(str(digit), x, y - half - 1.3, _SMALL, 0.5)
        for x, y in (block.minus, block.exponent_minus):
            self._write("$-$", x - half - 2, y + 1.1, _TITLE, 1)
        captions = [self._say("grid.digit", rank=rank) for rank in range(len(block.digits))]
        for caption, row in zip(
            (*captions, self._say("grid.exponent")), (*block.digits, block.exponent), strict=True
        ):
            self._write(caption, row[0][0] - half - 1.8, row[0][1] + 0.9, _SMALL, 1, room=16.5)

    def _answer(self, block: AnswerBlock, answer: KeyAnswer) -> None:
        self._boxes(block)
        (left, top), _ = block.frame
        self._write(block.label, left + 2, top + 6, _TEXT, room=9.5)
        if answer.symbol_latex:
            self._write(f"${answer.symbol_latex} =$", left + 29, top + 6, _TEXT, 1, room=16.5)
        self._rectangle((left + 30, top + 1.2), (left + 58, top + 8.4), GREY)
        self._write(_literal(unit_text(answer.unit, self.key.language)), left + 59.5, top + 6, _TEXT, room=13)
        self._write(self._say("grid.cancel"), block.cancel[0] - BOX / 2 - 1.8, top + 5.8, _TINY, 1)

    def _spare(self, block: SpareBlock, labels: Sequence[str]) -> None:
        self._boxes(block)
        (left, top), _ = block.frame
        self._write(self._say("grid.spare"), left + 2, top + 6, _SMALL, room=26)
        for label, (x, y) in zip(labels, block.questions, strict=True):
            self._write(label, x, y - BOX / 2 - 0.9, _TINY, 0.5, room=layout.COLUMN_PITCH - 0.5)
