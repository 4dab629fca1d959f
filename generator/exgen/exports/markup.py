"""The blocks of the neutral document as HTML. Each export has its own way with maths and figures."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence

from markupsafe import Markup, escape

from exgen.documents.blocks import document as doc

_ALIGNMENTS = {"l": "left", "r": "right"}


def joined(parts: Iterable[str]) -> Markup:
    return Markup("").join(parts)


class HtmlWriter(ABC):
    """A writer turns blocks into HTML.

    Its `styles` go on the elements, for a host that takes no style sheet.
    """

    styles: dict[str, str] = {}

    @abstractmethod
    def maths(self, latex: str, display: bool = False) -> Markup: ...

    @abstractmethod
    def figure(self, figure: doc.Figure) -> Markup: ...

    def text(self, text: str) -> Markup:
        return escape(text)

    def rich(self, content: doc.Rich, display: bool = False) -> Markup:
        return joined(self._inline(piece, display) for piece in doc.inlines(content))

    def blocks(self, blocks: Sequence[doc.Block]) -> Markup:
        return Markup("\n").join(filter(None, map(self._block, blocks)))

    def _element(self, tag: str, name: str, inside: Markup, style: str = "") -> Markup:
        style = self.styles.get(name, "") + style
        attributes = Markup(' class="{}"').format(name) + (
            Markup(' style="{}"').format(style) if style else ""
        )
        return Markup("<{0}{1}>{2}</{0}>").format(tag, attributes, inside)

    def _inline(self, piece: doc.Inline, display: bool) -> Markup:
        if isinstance(piece, doc.Math):
            return self.maths(piece.latex, display)
        if not isinstance(piece, doc.Text):
            return Markup("")
        text = self.text(piece.text)
        text = Markup("<em>{}</em>").format(text) if piece.italic else text
        return Markup("<strong>{}</strong>").format(text) if piece.bold else text

    def _block(self, block: doc.Block) -> Markup:
        """Room to write in has no use on a screen, and answer boxes are each export's own."""
        match block:
            case doc.Paragraph(content):
                return Markup("<p>{}</p>").format(self.rich(content))
            case doc.Heading(content):
                return Markup("<p><strong>{}</strong></p>").format(self.rich(content))
            case doc.Display(items):
                spans = (self._element("span", "item", self.rich(item, display=True)) for item in items)
                return self._element("div", "display", Markup(" ").join(spans))
            case doc.Figures(figures):
                shown = Markup(" ").join(filter(None, map(self.figure, figures)))
                return self._element("div", "figures", shown) if shown else shown
            case doc.Beside(blocks, figure):
                return self.blocks((*blocks, doc.Figures((figure,))))
            case doc.Table():
                return self._table(block)
            case doc.Bullets(items, numbered):
                frame = Markup("<ol>{}</ol>" if numbered else "<ul>{}</ul>")
                return frame.format(joined(Markup("<li>{}</li>").format(self.rich(item)) for item in items))
        return Markup("")

    def _table(self, table: doc.Table) -> Markup:
        """A single row of data is cut into its columns, which wrap on a narrow screen."""
        if table.header and not table.subheader and len(table.rows) == 1:
            pairs = zip(table.header, table.rows[0], strict=False)
            columns = (self._grid(doc.Table((name,), ((value,),)), "datum") for name, value in pairs)
            return self._element("div", "data", joined(columns))
        return self._element("div", "wide", self._grid(table, "table"))

    def _grid(self, table: doc.Table, name: str) -> Markup:
        def row(tag: str, cells: Sequence[doc.Rich]) -> Markup:
            sides = (_ALIGNMENTS.get(table.align[n : n + 1], "center") for n in range(len(cells)))
            written = (
                self._element(tag, "cell", self.rich(cell), f"text-align:{side}")
                for cell, side in zip(cells, sides, strict=True)
            )
            return Markup("<tr>{}</tr>").format(joined(written))

        rows = [row("th", cells) for cells in (table.header, table.subheader) if cells]
        return self._element("table", name, joined([*rows, *(row("td", cells) for cells in table.rows)]))
