"""From a filled phrase to text, maths and blocks.

While Jinja fills a phrase, formulas stand in it as tokens, and the signs of users' text that would be
markup are swapped for Unicode noncharacters, which no real text holds.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import Any

from exgen.documents.blocks.document import Block, Inline, Math, Paragraph, Text
from exgen.documents.phrases.helpers import SEQUENCES, HelperCall
from exgen.errors import ExgenError
from exgen.model.problem import Prose
from exgen.model.sheet import Notation
from exgen.notation import format_number, number_latex, split_prose
from exgen.notation.typeset.reader import read

# None parts two paragraphs.
Flow = list[Inline | Block | None]

_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_SIGNS, _TYPOGRAPHIC = "*$\\", "':;?!«» "
_STAND_INS = {ord(sign): chr(0xFDD2 + index) for index, sign in enumerate(_SIGNS + _TYPOGRAPHIC)}
_RESTORED = {ord(stand_in): chr(code) for code, stand_in in _STAND_INS.items()}
_CLEANED = dict.fromkeys(range(0xFDD0, 0xFDF0), "") | dict.fromkeys(map(ord, "\r\n"), " ")
_VERBATIM = _CLEANED | _STAND_INS
_PROTECTED = _CLEANED | {ord(sign): _STAND_INS[ord(sign)] for sign in _SIGNS}
_TOKEN = re.compile(rf"{_OPEN}(\d+){_CLOSE}")
_MARK = re.compile(rf"({_OPEN}\d+{_CLOSE}|\\[$*]|\$(?:\\.|[^$\\])+\$|\$|\*\*|\*|\n[ \t]*\n)", re.DOTALL)
_PROSE_BREAK = re.compile(r"\n[ \t]*\n|(?<=[.:!?])\n(?=\S)")
_BLANKS = re.compile(r"[ \t\r\n]+")
# A line must not start with the number of "la bielle 2".
_NUMBERED_NOUN = re.compile(r"(?<=[^\W\d]{3}) (?=\d\d?(?:[,.]?(?: |$)))")
_FRENCH_SPACING = (
    (re.compile(r"[ \u00a0\u202f]*(?<![!?])([;!?]+)(?=[\s»)]|$)"), "\u202f\\1"),
    (re.compile(r"[ \u00a0\u202f]*:(?=\s|$)"), "\u00a0:"),
    (re.compile(r"«\s*"), "«\u00a0"),
    (re.compile(r"\s*»"), "\u00a0»"),
)


def token(values: list[Any], value: Any) -> str:
    values.append(value)
    return f"{_OPEN}{len(values) - 1}{_CLOSE}"


def protected(value: Any, verbatim: bool = False) -> Any:
    """Keeps the text of a field from being taken for markup; `verbatim` text also escapes typography."""
    if isinstance(value, str):
        return value.translate(_VERBATIM if verbatim else _PROTECTED)
    if isinstance(value, list) or type(value) is tuple:
        return tuple(protected(item, verbatim) for item in value)
    return value


@lru_cache(maxsize=4096)
def typography(text: str, language: str) -> str:
    text = _BLANKS.sub(" ", text).replace("'", "’").replace(" ,", ",")
    text = re.sub(r" \.(?= |$)", ".", text)
    text = _NUMBERED_NOUN.sub("\u00a0", text)
    for pattern, spaced in _FRENCH_SPACING if language == "fr" else ():
        text = pattern.sub(spaced, text)
    return text


class Formatter:
    """A formatter prints the values of a phrase. This one knows text; `CaseFormatter` adds formulas."""

    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self.values: Sequence[Any] = ()

    def holds(self, condition: Any) -> bool:
        raise ExgenError("holds() needs the values of a copy")

    def maths(self, value: Any) -> str:
        """Returns the LaTeX of a value that stands inside `$…$`."""
        if isinstance(value, float | int):
            return number_latex(value, None, self.notation.language)
        if isinstance(value, Math):
            return value.latex
        raise ExgenError(f"a {type(value).__name__} cannot stand in a formula")

    def flow(self, value: Any) -> Flow:
        if value is None or isinstance(value, Inline):
            return [] if value is None else [value]
        if isinstance(value, str):
            return read_markup(value, self.values, self)
        if isinstance(value, float | int):
            return [Text(format_number(value, None, self.notation.language))]
        if isinstance(value, Prose):
            return _prose(value.in_language(self.notation.language), self.notation.language)
        if isinstance(value, SEQUENCES):
            return self.joined(value, "et" if self.notation.language == "fr" else "and")
        if isinstance(value, HelperCall) and value.name == "joined":
            return self.joined(*value.items)
        return [Math(self.maths(value))]

    def joined(self, items: Iterable[Any], last: str) -> Flow:
        """Text already set in pieces, such as what `PhraseBook.rich` returns, is left whole."""
        items = list(items)
        if any(isinstance(item, Text) for item in items):
            return [piece for item in items for piece in self.flow(item)]
        flows = [flow for item in items if (flow := self.flow(item))]
        joined: Flow = []
        for index, flow in enumerate(flows):
            if index and isinstance(joined[-1], Inline) and isinstance(flow[0], Inline):
                joined.append(Text(f" {last} " if last and index == len(flows) - 1 else ", "))
            joined += flow
        return joined


def _prose(text: str, language: str) -> Flow:
    flow: Flow = []
    for piece, is_maths in split_prose(text.strip()):
        if is_maths:
            flow.append(Math(piece))
            continue
        for index, paragraph in enumerate(_PROSE_BREAK.split(piece)):
            flow += [None] * bool(index) + [Text(typography(paragraph, language))]
    return flow


def read_markup(text: str, values: Sequence[Any], formatter: Formatter) -> Flow:
    outer, formatter.values = formatter.values, values
    flow: Flow = []
    bold = italic = False
    for index, piece in enumerate(_MARK.split(text)):
        if index % 2 == 0:
            written = typography(piece, formatter.notation.language).translate(_RESTORED)
            flow += [Text(written, bold, italic)] if written else []
        elif piece[0] == "*":
            bold, italic = bold ^ (piece == "**"), italic ^ (piece == "*")
        else:
            flow += (_emphasised(item, bold, italic) for item in _marked(piece, values, formatter))
    formatter.values = outer
    return flow


def _marked(piece: str, values: Sequence[Any], formatter: Formatter) -> Flow:
    if piece == "$":
        raise ExgenError("a $ is never closed")
    if piece[0] == "$":
        formula = _TOKEN.sub(lambda found: f" {formatter.maths(values[int(found[1])])} ", piece[1:-1])
        formula = formula.translate(_RESTORED).lstrip()
        read(formula)
        return [Math(formula)]
    if piece[0] == _OPEN:
        return formatter.flow(values[int(piece[1:-1])])
    return [Text(piece[1])] if piece[0] == "\\" else [None]


def _emphasised(item: Inline | Block | None, bold: bool, italic: bool) -> Inline | Block | None:
    if isinstance(item, Text) and (bold or italic):
        return replace(item, bold=item.bold or bold, italic=item.italic or italic)
    return item


def _tidied(pieces: Iterable[Inline]) -> tuple[Inline, ...]:
    """Merges neighbouring texts, and drops doubled spaces and those at either end."""
    line: list[Inline] = []
    for piece in pieces:
        last = line[-1] if line else None
        if isinstance(piece, Text) and (last is None or isinstance(last, Text)):
            text = piece.text.lstrip(" ") if last is None or last.text.endswith(" ") else piece.text
            if last and text.startswith((",", ".", "\u00a0", "\u202f")):
                line[-1] = last = replace(last, text=last.text.rstrip(" "))
            if last and (last.bold, last.italic, last.colour) == (piece.bold, piece.italic, piece.colour):
                line[-1] = replace(last, text=last.text + text)
            elif text:
                line.append(piece if text == piece.text else replace(piece, text=text))
        else:
            line.append(piece)
    if line and isinstance(line[-1], Text) and line[-1].text.endswith(" "):
        line[-1] = replace(line[-1], text=line[-1].text.rstrip(" "))
    return tuple(piece for piece in line if not isinstance(piece, Text) or piece.text)


def one_line(flow: Flow) -> tuple[Inline, ...]:
    """Runs a flow into one line of text, for a cell, an item or a title."""
    pieces: list[Inline] = []
    for item in flow:
        if item is not None and not isinstance(item, Inline):
            raise ExgenError(f"a {type(item).__name__.lower()} block cannot stand inside a line of text")
        pieces.append(Text(" ") if item is None else item)
    return _tidied(pieces)


def blocks_of(flow: Flow) -> tuple[Block, ...]:
    blocks: list[Block] = []
    for is_inline, items in groupby(flow, lambda item: isinstance(item, Inline)):
        run = list(items)
        if not is_inline:
            blocks += (item for item in run if item is not None and not isinstance(item, Inline))
            continue
        if blocks and isinstance(run[0], Text):
            # The stop or comma that ends a sentence after its display would open a line.
            run[0] = replace(run[0], text=re.sub(r"^\s*[.,;](?= |$)", "", run[0].text))
        if line := one_line(run):
            blocks.append(Paragraph(line))
    return tuple(blocks)
