"""The neutral document in LaTeX."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from exgen.documents.blocks.document import Document, Rich, Text
from exgen.documents.blocks.layout import TablePiece
from exgen.documents.pdf.fonts import FOREIGN, LIGATURE, is_right_to_left
from exgen.documents.pdf.sharing import Columns, Passage
from exgen.documents.pdf.writer import Writer, mm
from exgen.notation.typeset import tree
from exgen.notation.typeset.to_latex import COMMANDS, LatexWriter

_BEGIN_DOCUMENT = re.compile(r"^[^%\n]*\\begin\{document\}", re.MULTILINE)
# The PDF is a little larger than at level 9, and comes a sixth sooner. The lines keep their numbers.
_QUICK_COMPRESSION = r"\ifdefined\pdfcompresslevel \pdfcompresslevel=3 \fi "
_SIGNS = (
    {sign: rf"\ensuremath{{{command}}}" for sign, command in COMMANDS.items() if FOREIGN.match(sign)}
    | {sign: rf"\textsuperscript{{{unicodedata.normalize('NFKC', sign)}}}" for sign in "⁰⁴⁵⁶⁷⁸⁹¹²³"}
    | {sign: rf"\textsubscript{{{unicodedata.normalize('NFKC', sign)}}}" for sign in "₀₁₂₃₄₅₆₇₈₉"}
    | {"−": r"\textminus{}", "⁻": r"\textsuperscript{\textminus}"}
)
_REPLACED = str.maketrans(_SIGNS | {"\u202f": r"\,", "'": r"\textquotesingle{}", "`": r"\textasciigrave{}"})
_LONGEST_REVERSED_RUN = 5
_ROWS_IN_A_GROUP = 5


def _escaped(text: str) -> str:
    from pylatex.utils import escape_latex

    escaped = str(escape_latex(text)).replace("{-}", "-").replace(r"\^{}", r"\textasciicircum{}")
    return LIGATURE.sub(r"\\kern0pt{}", escaped).translate(_REPLACED)


def _is_foreign(word: str) -> bool:
    """A lone Greek letter is a symbol; several make a word."""
    signs = FOREIGN.findall(word)
    return any(sign not in _SIGNS for sign in signs) or sum(sign.isalpha() for sign in signs) > 1


def _runs(text: str) -> Iterator[str]:
    """Yields the words, except that those read from right to left stay together to keep their order."""
    for is_reversed, group in groupby(text.split(" "), is_right_to_left):
        words, size = list(group), _LONGEST_REVERSED_RUN if is_reversed else 1
        yield from (" ".join(words[start : start + size]) for start in range(0, len(words), size))


class LatexSource(Writer):
    template = "latex/document.tex"
    fallbacks = "latex/fallbacks.tex"

    def with_fallbacks(self, source: Iterator[str], fallbacks: str) -> Iterator[str]:
        for piece in source:
            if found := _BEGIN_DOCUMENT.search(piece):
                yield piece[: found.start()] + fallbacks + "\n" + piece[found.start() :]
                break
            yield piece
        yield from source

    def run_source(self, document: Document, name: str) -> str:
        return _QUICK_COMPRESSION + super().run_source(document, name)

    def tightened(self, body: str, tightness: int) -> str:
        return f"\\tighten{{{tightness}}}\n\n{body}" if tightness else body

    def shared_once(self, columns: Columns, bodies: Sequence[tuple[str, int]], name: str) -> list[str]:
        """TeX keeps each shared passage in a box, and the later copies take its lines from there."""
        if not self.loader.is_default("latex/style.tex", "latex/pages.tex", self.template):
            return [columns.spelt_out(body, self.kept_with_next) for body, _ in bodies]
        numbers: dict[Passage, int] = {}

        def kept(passage: Passage) -> str:
            if passage in numbers:
                return rf"\sharedagain{{{numbers[passage]}}}"
            numbers[passage] = len(numbers)
            return rf"\sharedpassage{{{numbers[passage]}}}{{{passage.source(self.kept_with_next)}}}"

        return columns.sharing(bodies, self.kept_with_next, kept, can_break=True)

    def outline(self, width_mm: float, height_mm: float) -> str:
        return rf"$\vcenter{{\hbox{{\rule{{{mm(width_mm)}}}{{{mm(height_mm)}}}}}}}$"

    def call(self, macro: str, *contents: str, values: Sequence[str] = ()) -> str:
        return f"\\{macro}" + ("".join(f"{{{argument}}}" for argument in (*values, *contents)) or "{}")

    def text(self, text: Text) -> str:
        if FOREIGN.search(text.text):
            source = " ".join(self._run(replace(text, text=run)) for run in _runs(text.text))
        else:
            source = _escaped(text.text)
        source = rf"\textbf{{{source}}}" if text.bold else source
        source = rf"\textit{{{source}}}" if text.italic else source
        return rf"\textcolor{{ink{text.colour}}}{{{source}}}" if text.colour else source

    def joined(self, pieces: list[str]) -> str:
        """A style that all the text has is written once, for whoever edits the source."""
        texts = [piece for piece in pieces if not piece.startswith("$") or r"\text" in piece]
        for style in (r"\textit{", r"\textbf{"):
            if len(texts) > 1 and all(t.startswith(style) and r"\maybreak" not in t for t in texts):
                return style + "".join(p[len(style) : -1] if p in texts else p for p in pieces) + "}"
        return "".join(pieces)

    def _run(self, run: Text) -> str:
        if not _is_foreign(run.text):
            return _escaped(run.text)
        return self.call("foreignword", self.assets.words_file, str(self.assets.page_of(run)))

    def maths(self, row: tree.Row, displayed: bool = False) -> str:
        return "$" + (LatexWriter(self.words).row(row) or "{}") + "$"

    def image(self, file: str, page: int | None, width_mm: float) -> str:
        return rf"\picturefile{{width={mm(width_mm)}{f',page={page}' if page else ''}}}{{{file}}}"

    def kept_with_next(self, source: str) -> str:
        """The macros do it by themselves."""
        return source

    def table(self, piece: TablePiece, is_beside: bool) -> str:
        table = piece.table

        def lines(rows: Sequence[tuple[Rich, ...]]) -> str:
            # A row that opens with * would be read as a variant of the line break before it.
            written = (" & ".join(self.cells(row, piece)) for row in rows if row)
            ended = [f"  {'{}' * line.startswith('*')}{line} \\\\\n" for line in written]
            size = _ROWS_IN_A_GROUP if len(rows) > 2 * _ROWS_IN_A_GROUP else len(rows) + 1
            return "  \\addlinespace\n".join("".join(ended[i : i + size]) for i in range(0, len(ended), size))

        head, body = lines((table.header, table.subheader)), lines(table.rows)
        head = "  \\toprule\n" + head + ("  \\midrule\n" if head and len(table.rows) > 1 else "")
        columns = table.align
        if piece.widths_mm:
            columns = "".join(
                f"{a.upper()}{{{mm(w)}}}" for a, w in zip(columns, piece.widths_mm, strict=True)
            )
        if piece.widths_mm and not is_beside:
            foot = "  \\endhead\n  \\bottomrule\n  \\endfoot\n"
            return f"\\begin{{longtable}}{{{columns}}}\n{head}{foot}{body}\\end{{longtable}}"
        tabular = f"\\begin{{tabular}}{{{columns}}}\n{head}{body}  \\bottomrule\n\\end{{tabular}}"
        return self.call("shorttable", tabular)
