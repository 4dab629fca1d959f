"""The neutral document in Typst. Text is always written as a string, where no sign is markup."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from exgen.documents.blocks.document import Rich, Text
from exgen.documents.blocks.layout import COLUMN_GAP_MM, TablePiece
from exgen.documents.pdf.assets import Assets
from exgen.documents.pdf.fonts import LIGATURE, is_right_to_left, typst_string
from exgen.documents.pdf.sharing import Columns, Passage
from exgen.documents.pdf.writer import Writer, mm
from exgen.notation.typeset import tree
from exgen.notation.typeset.measure import is_tall, width
from exgen.notation.typeset.to_typst import TypstWriter

_SHORT_EM = 6
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
# Typst would break a unit or a motion after its slash: tr/min, 2/0.
_SLASHED = re.compile(r"(\b\w{1,3}/\w{1,3}\b)")


class TypstSource(Writer):
    template = "typst/document.typ"
    fallbacks = "typst/fallbacks.typ"

    def __init__(self, assets: Assets, templates: Path | None) -> None:
        super().__init__(assets, templates)
        self.shared_pages: dict[str, list[str]] = {}
        """By the name of a run, these pages must be typeset as NAME-shared.pdf before it."""

    def with_fallbacks(self, source: Iterator[str], fallbacks: str) -> Iterator[str]:
        yield fallbacks
        yield from source

    def shared_once(self, columns: Columns, bodies: Sequence[tuple[str, int]], name: str) -> list[str]:
        """Typst lays out again whatever it is given, but it includes a page of a PDF at almost no cost."""
        if not self.loader.is_default("typst/style.typ", "typst/pages.typ", self.template):
            return [columns.spelt_out(body, self.kept_with_next) for body, _ in bodies]
        numbers: dict[Passage, int] = {}

        def included(passage: Passage) -> str:
            page = numbers.setdefault(passage, len(numbers) + 1)
            source = self.call("shared", values=[mm(passage.room_mm), f'"/{name}-shared.pdf"', str(page)])
            return self.kept_with_next(source) if passage.pieces[-1].leads else source

        written = columns.sharing(bodies, self.kept_with_next, included, can_break=False)
        self.shared_pages[name] = [
            self.call(
                "shared-page",
                each.source(self.kept_with_next),
                values=[mm(each.room_mm), str(each.tightness)],
            )
            for each in numbers
        ]
        return written

    def outline(self, width_mm: float, height_mm: float) -> str:
        return f"#picturefile(box(width: {mm(width_mm)}, height: {mm(height_mm)}))"

    def call(self, macro: str, *contents: str, values: Sequence[str] = ()) -> str:
        return f"#{macro}({', '.join([*values, *(f'[{content}]' for content in contents)])})"

    def text(self, text: Text) -> str:
        # Isolated, a name read from right to left cannot move the numbers beside it.
        is_reversed = not text.text.isascii() and is_right_to_left(text.text)
        source = typst_string(f"\u2066{text.text}\u2069" if is_reversed else text.text)
        if not is_reversed and len(pieces := _SLASHED.split(text.text)) > 1:
            strings = map(typst_string, pieces)
            source = f"({' + '.join(f'box({s})' if i % 2 else s for i, s in enumerate(strings))})"
        styles = ['weight: "bold"'] * text.bold + ['style: "italic"'] * text.italic
        styles += ["ligatures: false"] if LIGATURE.search(text.text) else []
        styles += [f"fill: ink{text.colour}"] if text.colour else []
        return f"#text({', '.join(styles)}, {source})" if styles else f"#{source}"

    def maths(self, row: tree.Row, displayed: bool = False) -> str:
        source = TypstWriter(self.words).row(row)
        if displayed:
            return f"$display({source})$"
        if is_tall(row) or "boxed(" in source:
            return self.call("whole", f"${source}$")
        is_short_relation = width(row) < _SHORT_EM and "relation" in map(tree.role_of, row.items)
        return f"#box(${source}$)" if is_short_relation else f"${source}$"

    def image(self, file: str, page: int | None, width_mm: float) -> str:
        options = f"width: {mm(width_mm)}" + (f", page: {page}" if page else "")
        return f'#picturefile(image("/{file}", {options}))'

    def kept_with_next(self, source: str) -> str:
        return self.call("lead", source)

    def table(self, piece: TablePiece, is_beside: bool) -> str:
        table = piece.table

        def cells(rows: Sequence[tuple[Rich, ...]]) -> str:
            return "\n".join("".join(f"[{cell}], " for cell in self.cells(row, piece)) for row in rows if row)

        widths = [mm(size + COLUMN_GAP_MM) for size in piece.widths_mm or ()] or ["auto"] * len(table.align)
        options = {
            "columns": ", ".join(widths) + ",",
            "sides": ", ".join(_ALIGNMENTS[letter] for letter in table.align) + ",",
            "head": cells((table.header, table.subheader)),
            "body": cells(table.rows),
        }
        values = [f"{name}: ({value})" for name, value in options.items()]
        return self.call("datatable", values=[*values, f"long: {str(bool(piece.widths_mm)).lower()}"])
