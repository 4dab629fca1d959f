"""The pictures of the scans in the PDFs: doubts in review.pdf, names in the report, pages in the feedback."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from exgen.documents import PhraseBook
from exgen.documents.blocks import document as doc
from exgen.grading.marking.marks import MarkedAnswer, Paper
from exgen.grading.marking.results import Grading
from exgen.grading.reports.wording import STATUS_COLOURS, Wording
from exgen.grading.scans.layout import NAME_FIELD, PAGE_WIDTH, Block, Frame
from exgen.grading.scans.reading import ScannedAnswer, ScannedCopy, ScannedPage, Scans
from exgen.grading.scans.registration import PIXELS_PER_MM
from exgen.model.key import KeyAnswer

# In millimetres of the scanned page.
_MARGIN, _SIGN_SIZE, _SIGN_DEPTH = 2.0, 5.0, 21.0
_NAME_SCALE, _PAGE_SCALE = 0.65, 0.72
_CHECK, _CROSS = [[(0, 0.55), (0.35, 1), (1, 0)]], [[(0, 0), (1, 1)], [(0, 1), (1, 0)]]


class ScanPictures:
    """The pictures that it cuts are saved in `scratch`, which must outlive the typesetting."""

    def __init__(self, scans: Scans, grading: Grading, scratch: Path) -> None:
        self.scans, self.grading, self.scratch = scans, grading, scratch
        self.book, self.words = PhraseBook(scans.key.language), Wording(scans.key)
        self._copies = {scanned.copy.code: scanned for scanned in scans.copies}
        self._papers = {paper.code: paper for paper in grading.marked}
        self._numbers = count()

    def _say(self, rule: str, **fields: object) -> str:
        return self.book.text(f"scans.{rule}", **fields)

    def _figure(self, picture: Image.Image, frame: Frame, scale: float = 1.0) -> doc.Figure:
        (left, top), (right, bottom) = frame
        edges = (left - _MARGIN, top - _MARGIN, right + _MARGIN, bottom + _MARGIN)
        x0, y0, x1, y1 = (round(PIXELS_PER_MM * edge) for edge in edges)
        crop, path = picture.crop((x0, y0, x1, y1)), self.scratch / f"crop-{next(self._numbers)}.jpg"
        # What is printed smaller needs fewer pixels.
        size = round(scale * crop.width), round(scale * crop.height)
        crop.resize(size, Image.Resampling.BILINEAR).save(path, quality=85)
        return doc.Figure(path, size[0] / PIXELS_PER_MM, size[1] / PIXELS_PER_MM)

    def _crop(self, page: ScannedPage, frame: Frame, scale: float = 1.0) -> doc.Figure:
        with Image.open(page.picture) as picture:
            return self._figure(picture, frame, scale)

    def review(self) -> doc.Document:
        blocks = [block for scanned in self.scans.copies for block in self._doubts(scanned)]
        opening = doc.Paragraph(self._say("review.opening" if blocks else "review.none"))
        title = self._say("review.title")
        return doc.Document(
            (doc.Part(title, (opening, *blocks), self.words.subject),), self.book.language, title
        )

    def _doubts(self, scanned: ScannedCopy) -> Iterator[doc.Block]:
        for key in scanned.copy.answers:
            if scanned.answers[key.label].reading.doubt:
                yield from self._doubt(scanned, key, scanned.answers[key.label])
        for page in scanned.pages:
            for index in page.nameless_spares:
                lines: Sequence[doc.Rich] = (
                    doc.Text(scanned.copy.who, bold=True),
                    self._say("review.nameless"),
                    self._place(page),
                )
                yield doc.Beside(
                    tuple(map(doc.Paragraph, lines)), self._crop(page, page.grid.spares[index].frame)
                )

    def _place(self, page: ScannedPage) -> doc.Text:
        return doc.Text(f"{page.file.path.name}, page {page.number}", colour="grey")

    def _doubt(self, scanned: ScannedCopy, key: KeyAnswer, answer: ScannedAnswer) -> Iterator[doc.Block]:
        code, reading = scanned.copy.code, answer.reading
        marked = self._marked(code, key.label)
        read = answer.cell(self.book.language).text.removeprefix("?").strip()
        is_open = marked is None or marked.status == "unreadable"
        lines: list[doc.Rich] = [
            doc.Text(f"{scanned.copy.who}, {key.label}", bold=True),
            f"{self._say(f'doubt.{reading.doubt}')} {self._say('review.read', text=read) if read else ''}",
            (self._say("review.expected"), " ", self.words.expected(key)),
            f'--override "{code} {key.label}=correct"' if is_open else self._say("review.settled"),
            *map(self._place, answer.pages),
        ]
        paragraphs = tuple(map(doc.Paragraph, lines))
        shown = answer.pages if reading.doubt == "disagree" else answer.pages[:1]
        crops = [self._crop(page, block.frame) for page in shown for block in _blocks_of(page, key.label)]
        yield from [doc.Beside(paragraphs, crops[0])] if crops else paragraphs
        if crops[1:]:
            yield doc.Figures(tuple(crops[1:]))

    def _marked(self, code: str, label: str) -> MarkedAnswer | None:
        answers = self._papers[code].answers if code in self._papers else ()
        return next((answer for answer in answers if answer.key.label == label), None)

    def with_names(self, report: doc.Document) -> doc.Document:
        """End the report with the handwritten name of each copy that has no other, beside its mark."""
        left, top, right, bottom = NAME_FIELD
        blocks: list[doc.Block] = [
            doc.Beside(
                (
                    doc.Paragraph(
                        (doc.Text(code, bold=True), f"\xa0\xa0{self.words.out_of(paper.mark, paper.scale)}")
                    ),
                ),
                self._crop(self._copies[code].pages[0], ((left, top), (right, bottom)), _NAME_SCALE),
            )
            for code, paper in self._papers.items()
            if code in self._copies and not paper.student
        ]
        if not blocks:
            return report
        *others, last = report.parts
        heading = doc.Heading(self._say("report.names"), level=2)
        return replace(report, parts=(*others, replace(last, blocks=(*last.blocks, heading, *blocks))))

    def own_pages(self, paper: Paper) -> Iterator[doc.Block]:
        """Show a student their own grid, with the verdict on each block."""
        for page in self._copies[paper.code].pages if paper.code in self._copies else ():
            with Image.open(page.picture) as grey:
                picture = grey.convert("RGB")
            used: list[Block] = []
            for answer in paper.answers:
                blocks = _blocks_of(page, answer.key.label)
                if blocks:
                    is_replaced = len(blocks) == 2 and not page.readings[answer.key.label].doubt
                    self._draw_verdict(picture, blocks[1 if is_replaced else 0], answer)
                    used += blocks
            bottom = max(block.frame[1][1] for block in (*page.grid.answers, *used))
            frame = ((10 + _MARGIN / 2, 10.0), (PAGE_WIDTH - 10 - _MARGIN / 2, bottom))
            yield doc.Figures((self._figure(picture, frame, _PAGE_SCALE),))

    def _draw_verdict(self, picture: Image.Image, block: Block, answer: MarkedAnswer) -> None:
        """The verdict is a sign as well as a colour, since feedback is often printed in grey."""
        pen, colour = ImageDraw.Draw(picture), f"#{doc.COLOURS[STATUS_COLOURS[answer.status]]}"
        (left, top), (right, bottom) = ((PIXELS_PER_MM * x, PIXELS_PER_MM * y) for x, y in block.frame)
        pen.rectangle((left, top, right, bottom), outline=colour, width=4)
        size = _SIGN_SIZE * PIXELS_PER_MM
        x, y = left + 0.5 * size, top + _SIGN_DEPTH * PIXELS_PER_MM - 0.2 * size
        strokes: Sequence[Sequence[tuple[float, float]]] = (
            _CHECK if answer.earned else _CROSS if answer.status == "wrong" else []
        )
        for stroke in strokes:
            pen.line([(x + size * u, y + size * v) for u, v in stroke], colour, 5, "curve")
        if answer.status == "unreadable":
            pen.text((x, y + size / 2), "?", colour, ImageFont.load_default(1.4 * size), "lm")
        points = self.words.out_of(answer.points, answer.key.points).replace("\xa0", "")
        pen.text((x + 1.2 * size, y + size / 2), points, colour, ImageFont.load_default(0.7 * size), "lm")


def _blocks_of(page: ScannedPage, label: str) -> list[Block]:
    """Return an answer's own block, then the spare ones that bear on it."""
    own = [block for block in page.grid.answers if block.label == label]
    return [*own, *(page.grid.spares[index] for index in page.readings[label].spares)] if own else []
