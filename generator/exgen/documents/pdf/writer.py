"""From the neutral document to a typesetter's source. The look is left to the macros of its template."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path
from traceback import extract_tb
from typing import Any

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from exgen.documents.blocks import document as doc
from exgen.documents.blocks import layout
from exgen.documents.pdf.assets import Assets
from exgen.documents.pdf.fonts import breakable
from exgen.documents.pdf.sharing import FEWEST_USES, Columns, Piece
from exgen.documents.templates import TemplateLoader, template_folders
from exgen.errors import ExgenError, Place
from exgen.notation.typeset import tree
from exgen.notation.typeset.breaking import broken, for_a_paragraph, unbreakable_width
from exgen.notation.typeset.measure import width
from exgen.notation.typeset.reader import read
from exgen.resources import TEMPLATES

_BULLET_INDENT_MM = 8.0
# From this share of the room, an estimate is not trusted to fit.
_TIGHT = 0.85
_RULING_MM = 8.0
_TITLE_MM = 125.0
_TITLE_SIZE = 1.5
_SUBTITLE_MM = 155.0
_CORNER_MM = 52.0
_FRAME_MM = 4.5
_FIGURE_SCALES = (1.0, 1.0, 0.9, 0.8)
_TEXT_BLOCKS = (doc.Paragraph, doc.Heading, doc.Prompt, doc.Display, doc.Bullets, doc.AnswerBoxes)


PartSource = dict[str, Any]
"""A template prints a part from its title, subtitle, corner, body, tightness and fills_leaf."""


def mm(length: float) -> str:
    return f"{length:.2f}".rstrip("0").rstrip(".") + "mm"


def _environment(loader: TemplateLoader) -> SandboxedEnvironment:
    """Its delimiters are signs that neither LaTeX nor Typst has a use for."""
    return SandboxedEnvironment(
        *("((*", "*))", "(((", ")))", "((=", "=))"),
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=StrictUndefined,
        loader=loader,
    )


class Writer(ABC):
    """A writer serves one document. It writes each distinct block once, whatever the number of copies."""

    template: str
    fallbacks: str

    def __init__(self, assets: Assets, templates: Path | None) -> None:
        self.assets = assets
        self.folders = template_folders(templates)
        self.loader = TemplateLoader(self.folders)
        self._jinja = _environment(self.loader)
        self._columns = Columns()
        self._pieces: dict[tuple[doc.Block, float, float], str] = {}
        self._inlines: dict[tuple[doc.Inline, float], str] = {}
        self._bodies: dict[tuple[int, int], str] = {}
        self._figure_scale = 1.0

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

    @abstractmethod
    def outline(self, width_mm: float, height_mm: float) -> str:
        """Returns what takes the room of a figure in a draft."""

    @abstractmethod
    def with_fallbacks(self, source: Iterator[str], fallbacks: str) -> Iterator[str]:
        """Adds the macros that the templates of an earlier version lack."""

    @abstractmethod
    def shared_once(self, columns: Columns, bodies: Sequence[tuple[str, int]], name: str) -> list[str]:
        """Spells out bodies, each of some tightness, so that what they share is typeset only once."""

    def tightened(self, body: str, tightness: int) -> str:
        return body

    def parts(self, document: doc.Document) -> list[PartSource]:
        """Writes each part in full."""
        written = self.marked_parts(document)
        return self._filled(
            written, [self._columns.spelt_out(p["body"], self.kept_with_next) for p in written]
        )

    def run_source(self, document: doc.Document, name: str) -> str:
        """Writes the source of a run. Nobody reads it, so it is made quick to typeset."""
        if len({id(part.blocks) for part in document.parts}) < FEWEST_USES:
            return "".join(self.render(self.template, document, parts=self.parts(document)))
        written = self.marked_parts(document)
        bodies = self.shared_once(self._columns, [(p["body"], p["tightness"]) for p in written], name)
        return "".join(self.render(self.template, document, parts=self._filled(written, bodies)))

    def write(self, path: Path, document: doc.Document, parts: Sequence[PartSource]) -> None:
        """Writes a source file, a piece at a time, with the language and the title of `document`."""
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(self.render(self.template, document, parts=parts))

    def marked_parts(self, document: doc.Document) -> list[PartSource]:
        """Writes each part with a mark in place of its body."""
        last = len(document.parts) - 1
        return [
            self._part(part) | {"fills_leaf": document.two_sided and (document.continued or index < last)}
            for index, part in enumerate(document.parts)
        ]

    def _filled(self, parts: Sequence[PartSource], bodies: Sequence[str]) -> list[PartSource]:
        return [
            part | {"body": self.tightened(body, part["tightness"])}
            for part, body in zip(parts, bodies, strict=True)
        ]

    def render(self, template: str, document: doc.Document, **fields: Any) -> Iterator[str]:
        title = self.assets.glyphs.printable(document.title).encode("utf-16-be").hex()
        try:
            pieces = self._jinja.get_template(template).generate(
                language=document.language,
                justified=document.justified,
                colours=doc.COLOURS,
                title_in_hex=title,
                **fields,
            )
            yield from self.with_fallbacks(pieces, (TEMPLATES / self.fallbacks).read_text("utf-8"))
        except TemplateSyntaxError as error:
            raise ExgenError(str(error.message), Place(str(error.filename), error.lineno)) from error
        except (TemplateError, UnicodeDecodeError, TypeError, ArithmeticError) as error:
            raise ExgenError(f"this template cannot be used: {error}", self._place_of(error)) from error

    def _place_of(self, error: Exception) -> Place:
        frames = [
            frame for frame in extract_tb(error.__traceback__) if frame.filename.endswith((".tex", ".typ"))
        ]
        return Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(self.folders[0]))

    def _part(self, part: doc.Part) -> PartSource:
        key = id(part.blocks), part.tightness
        if key not in self._bodies:
            self._figure_scale = _FIGURE_SCALES[part.tightness]
            self._bodies[key] = self.blocks(part.blocks, doc.TEXT_WIDTH_MM)
        return {
            "title": self._one_line(doc.Text(part.title, bold=True), _TITLE_MM, _TITLE_SIZE),
            "subtitle": self._one_line(part.subtitle, _SUBTITLE_MM),
            "corner": self._one_line(part.corner, _CORNER_MM),
            "body": self._bodies[key],
            "tightness": part.tightness,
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
        """Returns the mark that stands for the blocks until they are spelt out."""
        pieces = []
        for block, following in zip_longest(blocks, blocks[1:]):
            is_text = isinstance(block, _TEXT_BLOCKS)
            key = (block, room_mm, 1.0 if is_text else self._figure_scale)
            if (source := self._pieces.get(key)) is None:
                source = self._pieces[key] = self._block(block, room_mm)
            pieces.append(Piece(source, _leads_to(block, following), is_text, isinstance(block, doc.Figures)))
        return self._columns.add(pieces, room_mm)

    def _block(self, block: doc.Block, room_mm: float) -> str:
        match block:
            case doc.Paragraph(content):
                return self.rich(content, room_mm)
            case doc.Heading(content, level):
                return self.call(
                    "exercise" if level == 1 else "topic", self.rich(doc.restyled(content, bold=True))
                )
            case doc.Prompt():
                return self._prompt(block, room_mm)
            case doc.Framed(blocks):
                return self.call("methodbox", self.blocks(blocks, room_mm - _FRAME_MM))
            case doc.Together(blocks):
                inner = self.blocks(blocks, room_mm)
                return (
                    self.call("together", f"\n{inner}\n")
                    if layout.can_stay_together(blocks, room_mm)
                    else inner
                )
            case doc.Display():
                return "\n\n".join(self._line(line, room_mm) for line in layout.display_lines(block, room_mm))
            case doc.Figures(figures):
                rows = layout.figure_rows([self._scaled(figure) for figure in figures], room_mm)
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

    def _prompt(self, prompt: doc.Prompt, room_mm: float) -> str:
        label, note, text = (
            self.rich(prompt.label),
            self.rich(prompt.note),
            self.rich(prompt.content, room_mm),
        )
        if prompt.box is None:
            return self.call("question", label, note, text)
        return self.call(
            "question", label, "", text + self.call("answerafter", note, self._answer_box(prompt.box))
        )

    def _line(self, line: tree.Row | doc.Paragraph, room_mm: float) -> str:
        if isinstance(line, doc.Paragraph):
            return self.rich(line.content, room_mm)
        source = self.maths(line, displayed=True)
        is_tight = width(line) * layout.EM_MM > _TIGHT * room_mm
        return self.call("formula", self._within(source, room_mm) if is_tight else source)

    def _scaled(self, figure: doc.Figure) -> doc.Figure:
        """Figures shrink with the type of a tightened part, unless they are measured on the paper."""
        scale = 1.0 if figure.to_scale else self._figure_scale
        return replace(figure, width_mm=figure.width_mm * scale, height_mm=figure.height_mm * scale)

    def _figure(self, figure: doc.Figure) -> str:
        if self.assets.is_draft:
            return self.outline(figure.width_mm, figure.height_mm)
        return self.image(*self.assets.file_of(figure.source), figure.width_mm)

    def _beside(self, beside: doc.Beside, room_mm: float) -> str:
        figure = self._scaled(beside.figure)
        left = layout.room_beside(replace(beside, figure=figure), room_mm)
        if left is None:
            return self.blocks((*beside.blocks, doc.Figures((beside.figure,))), room_mm)
        text = "\n" + self.blocks(beside.blocks, left) + "\n"
        return self.call("beside", text, self._figure(figure), values=[mm(left)])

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
        return not isinstance(following, doc.Prompt | doc.Heading | doc.Framed | None)
    return isinstance(block, doc.Paragraph) and isinstance(
        following, doc.Display | doc.AnswerBoxes | doc.Beside | doc.Table
    )
