"""A worked example to fill in: the sentences that announce a calculation stay, and all else is blank.

A sentence is either printed whole or left whole to write. It is printed only if it states nothing.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from exgen.documents.blocks import document as doc
from exgen.documents.blocks.formatting import CaseFormatter
from exgen.documents.blocks.layout import figure_rows, width_mm
from exgen.documents.drawings import empty_axes
from exgen.documents.phrases.helpers import HelperCall
from exgen.documents.phrases.markup import Flow, blocks_of
from exgen.documents.terminal import rich_text
from exgen.model import expr as ex
from exgen.model.exercise import Question
from exgen.model.steps import Condition, Domain, Step
from exgen.notation.printer import SIGNS
from exgen.notation.typeset import tree
from exgen.notation.typeset.measure import width
from exgen.notation.typeset.reader import read

_NAMES = (ex.Sym, ex.Named, ex.Span, ex.Axis, ex.Omega, ex.Velocity, ex.Acceleration, ex.Twist, ex.Extreme)
_CALCULATIONS = (ex.Add, ex.Mul, ex.Div, ex.Amount, ex.Torsor, ex.Column, ex.Matrix)
# Handwriting is about this much wider than print.
_HANDWRITING = 1.5
_SHORTEST_EM, _LONGEST_EM = 6, 34
_LINE_MM, _CONCLUSION_MM, _LONGEST_ANSWER_MM = 8, 16, 48
# Text of so few words only links two formulas, and needs no line of its own.
_LINKING_WORDS = 2
_ONE_LINE = r"\dfrac{0}{0}"
_TWO_LINES = rf"\begin{{matrix}} {_ONE_LINE} \\ {_ONE_LINE} \end{{matrix}}"
_STRUT = r"\phantom"
_SENTENCE_END = re.compile(r"[.!?] ")


class HandoutFormatter(CaseFormatter):
    """This formatter blanks the formulas of each step, then the sentences that would give an answer."""

    def solution(self, question: Question) -> tuple[Flow, ...]:
        flows = [flow for step in question.steps for flow in (self._worked(step), [doc.Text(" ")])]
        blocks = blocks_of([item for flow in flows for item in flow])
        is_calculated = question.checked and any(map(_has_boxed_result, blocks))
        return (list(_joined_rooms(_to_fill_in(blocks, keeps_leads=is_calculated))),)

    def _worked(self, step: Step) -> Flow:
        """The length of a conclusion that depends on the copy's numbers would give it away."""
        flow = self.step(step)
        return [doc.Room(_CONCLUSION_MM)] if step in self.shared.verdicts else flow

    def maths(self, value: Any) -> str:
        if isinstance(value, ex.Relation):
            return " ".join(self.members(value))
        is_result = isinstance(value, HelperCall) and value.name == "boxed"
        if is_result and not all(isinstance(item, ex.Relation | HelperCall) for item in value.items):
            return rf"\boxed{{{_blank(super().maths(value))}}}"
        is_hidden = isinstance(value, (Condition, Domain, *_CALCULATIONS))
        return _blank(super().maths(value)) if is_hidden else super().maths(value)

    def cited(self, ref: Any) -> str:
        return self.maths(ref.relation)

    def members(self, relation: ex.Relation) -> tuple[str, str]:
        if not _is_a_name(relation.left):
            return "", _blank(self.formula(relation))
        left, rest = super().members(relation)
        sign = relation.signs[-1]
        return left, f"{SIGNS.get(sign, sign)} {_blank(rest)}"


def _has_boxed_result(block: doc.Block) -> bool:
    return isinstance(block, doc.Display) and r"\boxed" in repr(block.items)


def _to_fill_in(blocks: Sequence[doc.Block], keeps_leads: bool) -> Iterator[doc.Block]:
    for block, following in zip_longest(blocks, blocks[1:]):
        match block:
            case doc.Paragraph(content):
                is_lead = keeps_leads and isinstance(following, doc.Display)
                yield from _lead(content) if is_lead else [_lines_for(content)]
            case doc.Display(items):
                formulas = [item for item in items if not _has_words(item)] or items
                yield (
                    doc.Display(tuple(filter(None, map(_displayed, formulas)))) if keeps_leads else _lines(2)
                )
            case doc.Bullets(items):
                yield from map(_lines_for, items)
            case doc.Table():
                yield _empty_table(block)
            case doc.Figures(figures):
                yield from _to_draw(figures)
            case doc.Beside(inner, figure):
                yield from _to_fill_in((*inner, doc.Figures((figure,))), keeps_leads)
            case doc.Room():
                yield block


def _lead(content: doc.Rich) -> Iterator[doc.Block]:
    """Of a paragraph before a display, only the last sentence may stay, if it merely announces it."""
    earlier, last = _last_sentence(doc.inlines(content))
    text = rich_text(last).strip()
    is_whole = text[:1].isupper() and " " in text and not text.endswith((".", "?", "!", ","))
    if not is_whole or any(map(_states_something, last)):
        yield from [_lines_for(content)] if len(rich_text(content).split()) > _LINKING_WORDS else []
        return
    if earlier:
        yield _lines_for(earlier)
    yield doc.Paragraph(last)


def _last_sentence(pieces: tuple[doc.Inline, ...]) -> tuple[tuple[doc.Inline, ...], tuple[doc.Inline, ...]]:
    """Cuts a paragraph before its last sentence."""
    for index, piece in reversed(list(enumerate(pieces))):
        if isinstance(piece, doc.Text) and (ends := list(_SENTENCE_END.finditer(piece.text))):
            cut = ends[-1].end()
            before, after = replace(piece, text=piece.text[:cut]), replace(piece, text=piece.text[cut:])
            return (*pieces[:index], before), (after, *pieces[index + 1 :])
    return (), pieces


def _states_something(piece: doc.Inline) -> bool:
    if isinstance(piece, doc.Math):
        return _STRUT in piece.latex or _is_relation(piece)
    return isinstance(piece, doc.Text) and piece.bold


def _is_relation(formula: doc.Math) -> bool:
    items = read(formula.latex).items
    return len(items) > 1 and "relation" in map(tree.role_of, items)


def _has_words(content: doc.Rich) -> bool:
    return any(isinstance(piece, doc.Text) for piece in doc.inlines(content))


def _displayed(content: doc.Rich) -> doc.Rich:
    """Returns an item of a display without its words, and with no equation left to read."""
    pieces = doc.inlines(content)
    formulas = [piece for piece in pieces if isinstance(piece, doc.Math)]
    if len(pieces) == len(formulas) == 1 and (_STRUT in formulas[0].latex or not _is_relation(formulas[0])):
        return content
    return doc.Math(_blank(" ".join(each.latex for each in formulas))) if formulas else ""


def _empty_table(table: doc.Table) -> doc.Table:
    """The headings stay, and so does a first column that only names the rows."""
    columns = max(map(len, (table.header, *table.rows)))
    blank = doc.Blank(doc.TEXT_WIDTH_MM / (columns + 1))
    has_names = not any(_states_something(p) for row in table.rows if row for p in doc.inlines(row[0]))
    kept = 1 if has_names and columns > 1 else 0
    return replace(table, rows=tuple((*row[:kept], *[blank] * (len(row) - kept)) for row in table.rows))


def _to_draw(figures: Sequence[doc.Figure]) -> Iterator[doc.Block]:
    """A curve gets its axes, and a sketch some room. What is to scale goes on the drawing handed out."""
    axes = {figure: empty_axes(figure.source) for figure in figures if not figure.to_scale}
    sketches = [figure for figure, empty in axes.items() if empty is None]
    for row in figure_rows(sketches, doc.TEXT_WIDTH_MM):
        yield doc.Room(max(figure.height_mm for figure in row), ruled=False)
    if plots := tuple(replace(figure, source=empty) for figure, empty in axes.items() if empty is not None):
        yield doc.Figures(plots)


def _lines(count: int) -> doc.Room:
    return doc.Room(count * _LINE_MM)


def _lines_for(content: doc.Rich) -> doc.Room:
    return _lines(max(1, math.ceil(_HANDWRITING * width_mm(content) / doc.TEXT_WIDTH_MM)))


def _joined_rooms(blocks: Iterator[doc.Block]) -> list[doc.Block]:
    joined: list[doc.Block] = []
    for block in blocks:
        last = joined[-1] if joined else None
        if isinstance(block, doc.Room) and isinstance(last, doc.Room) and block.ruled and last.ruled:
            joined[-1] = doc.Room(min(last.height_mm + block.height_mm, _LONGEST_ANSWER_MM))
        elif block != doc.Display(()):
            joined.append(block)
    return joined


def _blank(formula: str) -> str:
    """Returns a line long and high enough for the formula written by hand, which holds nothing of it."""
    length = min(max(_HANDWRITING * width(read(formula)), _SHORTEST_EM), _LONGEST_EM)
    height = _TWO_LINES if r"\begin" in formula else _ONE_LINE
    return _STRUT + "{" + height + r"}\underline{" + r"\qquad" * round(length / 2) + "}"


def _is_a_name(node: ex.Expr) -> bool:
    """A name gives nothing away. An engine's quantities are names too, and so are their projections."""
    match node:
        case ex.Call("dot", (vector, ex.Axis())):
            return _is_a_name(vector)
        case ex.Rate(inner):
            return _is_a_name(inner)
    return isinstance(node, _NAMES) or node.DIMENSION is not None
