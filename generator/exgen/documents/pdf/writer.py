"""From the neutral document to a typesetter's source. The look is left to the macros of its template."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path
from traceback import extract_tb

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from exgen.documents.blocks import document as doc
from exgen.documents.blocks import layout
from exgen.documents.pdf.assets import Assets
from exgen.documents.pdf.fonts import breakable
from exgen.documents.templates import template_folders
from exgen.errors import ExgenError, Place
from exgen.notation.typeset import tree
from exgen.notation.typeset.breaking import broken, for_a_paragraph, unbreakable_width
from exgen.notation.typeset.measure import width
from exgen.notation.typeset.reader import read

_BULLET_INDENT_MM = 8.0
# From this share of the room, an estimate is not trusted to fit.
_TIGHT = 0.85
_RULING_MM = 8.0
_TITLE_MM = 125.0
_TITLE_SIZE = 1.5
_SUBTITLE_MM = 155.0
_CORNER_MM = 52.0


def mm(length: float) -> str:
    return f"{length:.2f}".rstrip("0").rstrip(".") + "mm"


class Writer(ABC):
    template: str

    def __init__(self, assets: Assets, templates: Path | None) -> None:
        self.assets = assets
        self.folders = template_folders(templates)
        self._jinja = SandboxedEnvironment(
            *("((*", "*))", "(((", ")))", "((=", "=))"),
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            undefined=StrictUndefined,
            loader=FileSystemLoader(self.folders, encoding="utf-8-sig"),
        )
        self._blocks: dict[tuple[doc.Block, float], str] = {}
        self._inlines: dict[tuple[doc.Inline, float], str] = {}

    @abstractmethod
    def call(self, macro: str, *contents: str, values: Sequence[str] = ()) -> str:
        """Calls a macro of the template, with its lengths and names, then its pieces of text."""

    @abstractmethod
    def text(self, text: doc.Text) -> str: ...

    @abstractmethod
    def maths(self, row: tree.Row, displayed: bool = False) -> str: ...

    @abstractmethod
    def image(self, file: str, page: int | None, width_mm: float) -> str: ...

    @abstractmethod
    def table(self, piece: layout.TablePiece, is_beside: bool) -> str: ...

    @abstractmethod
    def kept_with_next(self, source: str) -> str: ...

    def source(self, document: doc.Document, parts: range) -> str:
        written = [self._part(document, index) for index in parts]
        title = self.assets.glyphs.printable(document.title).encode("utf-16-be").hex()
        try:
            return self._jinja.get_template(self.template).render(
                parts=written,
                language=document.language,
                justified=document.justified,
                colours=doc.COLOURS,
                title_in_hex=title,
            )
        except TemplateSyntaxError as error:
            raise ExgenError(str(error.message), Place(str(error.filename), error.lineno)) from error
        except (TemplateError, UnicodeDecodeError, TypeError, ArithmeticError) as error:
            raise ExgenError(f"this template cannot be used: {error}", self._place_of(error)) from error

    def _place_of(self, error: Exception) -> Place:
        frames = [
            frame for frame in extract_tb(error.__traceback__) if frame.filename.endswith((".tex", ".typ"))
        ]
        return Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(self.folders[0]))

    def _part(self, document: doc.Document, index: int) -> dict[str, object]:
        part = document.parts[index]
        return {
            "title": self._one_line(doc.Text(part.title, bold=True), _TITLE_MM, _TITLE_SIZE),
            "subtitle": self._one_line(part.subtitle, _SUBTITLE_MM),
            "corner": self._one_line(part.corner, _CORNER_MM),
            "body": self.blocks(part.blocks, doc.TEXT_WIDTH_MM),
            "fills_leaf": document.two_sided and index + 1 < len(document.parts),
        }

    def _within(self, source: str, room_mm: float) -> str:
        return self.call("fit", source, values=[mm(room_mm)])

    def _one_line(self, content: doc.Rich, room_mm: float, size: float = 1.0) -> str:
        is_tight = layout.width_mm(content) * size > _TIGHT * room_mm
        return self._within(self.rich(content), room_mm) if is_tight else self.rich(content)

    def words(self, words: tree.Words) -> str:
        return self.rich(doc.Text(words.text, words.bold, words.italic))

    def rich(self, content: doc.Rich, room_mm: float = doc.TEXT_WIDTH_MM) -> str:
        written = []
        for piece in doc.inlines(content):
            if (source := self._inlines.get((piece, room_mm))) is None:
                source = self._inlines[piece, room_mm] = self._inline(piece, room_mm)
            written.append(source)
        return self.joined(written)

    def joined(self, pieces: list[str]) -> str:
        return "".join(pieces)

    def _inline(self, piece: doc.Inline, room_mm: float) -> str:
        if isinstance(piece, doc.Text):
            parts = breakable(self.assets.glyphs.printable(piece.text))
            written = (self.text(doc.Text(part, piece.bold, piece.italic, piece.colour)) for part in parts)
            return self.call("maybreak").join(written)
        if isinstance(piece, doc.Bar):
            return self.call("strip", values=[mm(min(piece.width_mm, room_mm)), "ink" + piece.colour])
        if isinstance(piece, doc.Blank):
            return self.call("blank", values=[mm(min(piece.width_mm, room_mm))])
        row, room = read(piece.latex), room_mm / layout.EM_MM
        if width(row) > room and unbreakable_width(row) > room:
            return self._within(self.maths(broken(row, room)), room_mm - 2)
        return self.maths(for_a_paragraph(row))

    def blocks(self, blocks: Sequence[doc.Block], room_mm: float) -> str:
        written = []
        for block, following in zip_longest(blocks, blocks[1:]):
            if (source := self._blocks.get((block, room_mm))) is None:
                source = self._blocks[block, room_mm] = self._block(block, room_mm)
            written.append(self.kept_with_next(source) if _leads_to(block, following) else source)
        return "\n\n".join(written)

    def _block(self, block: doc.Block, room_mm: float) -> str:
        match block:
            case doc.Paragraph(content):
                return self.rich(content, room_mm)
            case doc.Heading(content, level):
                return self.call(
                    "exercise" if level == 1 else "topic", self.rich(doc.restyled(content, bold=True))
                )
            case doc.Prompt(label, content, note):
                return self.call("question", self.rich(label), self.rich(note), self.rich(content, room_mm))
            case doc.Display():
                return "\n\n".join(self._line(line, room_mm) for line in layout.display_lines(block, room_mm))
            case doc.Figures(figures):
                rows = layout.figure_rows(figures, room_mm)
                return "\n".join(
                    self.call("figurerow", self.call("apart").join(map(self._figure, r))) for r in rows
                )
            case doc.Beside():
                return self._beside(block, room_mm)
            case doc.Table():
                pieces = layout.table_pieces(block, room_mm)
                return "\n\n".join(self.table(piece, room_mm < doc.TEXT_WIDTH_MM) for piece in pieces)
            case doc.Bullets():
                return self._bullets(block, room_mm)
            case doc.AnswerBoxes(boxes):
                return self.call("answers", "\n  ".join(map(self._answer_box, boxes)))
        if not block.ruled:
            return self.call("room", values=[mm(block.height_mm)])
        return "\n".join([self.call("ruling")] * max(1, round(block.height_mm / _RULING_MM)))

    def _line(self, line: tree.Row | doc.Paragraph, room_mm: float) -> str:
        if isinstance(line, doc.Paragraph):
            return self.rich(line.content, room_mm)
        source = self.maths(line, displayed=True)
        is_tight = width(line) * layout.EM_MM > _TIGHT * room_mm
        return self.call("formula", self._within(source, room_mm) if is_tight else source)

    def _figure(self, figure: doc.Figure) -> str:
        return self.image(*self.assets.file_of(figure.source), figure.width_mm)

    def _beside(self, beside: doc.Beside, room_mm: float) -> str:
        left = layout.room_beside(beside, room_mm)
        if left is None:
            return self.blocks((*beside.blocks, doc.Figures((beside.figure,))), room_mm)
        text = "\n" + self.blocks(beside.blocks, left) + "\n"
        return self.call("beside", text, self._figure(beside.figure), values=[mm(left)])

    def _bullets(self, bullets: doc.Bullets, room_mm: float) -> str:
        marks = (f"{i + 1}." if bullets.numbered else "–" for i in range(len(bullets.items)))
        return "\n".join(
            self.call("entry", self.rich(mark), self.rich(item, room_mm - _BULLET_INDENT_MM))
            for mark, item in zip(marks, bullets.items, strict=True)
        )

    def _answer_box(self, box: doc.AnswerBox) -> str:
        symbol = self._one_line(doc.Math(box.symbol + " ="), doc.TEXT_WIDTH_MM / 2)
        return self.call(
            "answerbox", self.rich(box.label), symbol, box.unit and self.rich(doc.Math(box.unit))
        )

    def cells(self, row: Sequence[doc.Rich], piece: layout.TablePiece) -> list[str]:
        rooms = piece.widths_mm or [doc.TEXT_WIDTH_MM] * len(row)
        return [self.rich(cell, room) for cell, room in zip(row, rooms, strict=True)]


def _leads_to(block: doc.Block, following: doc.Block | None) -> bool:
    """Tells whether a page should not end between two blocks."""
    if isinstance(block, doc.Heading):
        return following is not None
    if isinstance(block, doc.Prompt):
        return not isinstance(following, doc.Prompt | doc.Heading | None)
    return isinstance(block, doc.Paragraph) and isinstance(
        following, doc.Display | doc.AnswerBoxes | doc.Beside | doc.Table
    )
