"""What goes on which line. Decided once, from estimated widths, so that both typesetters agree."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeVar

from exgen.documents.blocks import document as doc
from exgen.documents.pdf.fonts import breakable
from exgen.documents.phrases.helpers import IFF, IMPLIES
from exgen.notation.typeset import tree
from exgen.notation.typeset.breaking import broken
from exgen.notation.typeset.measure import is_tall, text_width, width
from exgen.notation.typeset.reader import read

EM_MM = doc.FONT_SIZE_PT / doc.POINTS_PER_MM
FIGURE_GAP_MM = 4.0
COLUMN_GAP_MM = 4.0
_TALLEST_FIGURE_MM = 235.0
_NARROWEST_TEXT_MM = 58.0
_LONGEST_UNBROKEN_TABLE = 8
# A column is not made narrower than this by wrapping its text.
_READABLE_MM = 36.0
_DISPLAY_GAP_EM = 2.0
_CELL_SLACK_MM = 0.5
_LINE_HEIGHT_MM = 1.25 * EM_MM
# Text stands beside a figure if it is at most twice as high, or short anyway; and if it fits on a page.
_SHORT_TEXT_MM, _TALLEST_TEXT_BESIDE_MM = 70.0, 150.0
_TALLEST_TOGETHER_MM = 160.0
_Item = TypeVar("_Item")


def _packed(
    items: Sequence[_Item], size: Callable[[_Item], float], gap: float, room: float
) -> list[list[_Item]]:
    """Packs the items into the fewest rows, as even as they can be."""
    sizes = [size(item) for item in items]

    def fill(limit: float) -> list[list[_Item]]:
        rows: list[list[_Item]] = []
        used = 0.0
        for item, taken in zip(items, sizes, strict=True):
            if not rows or used + taken > limit:
                rows.append([])
                used = 0.0
            rows[-1].append(item)
            used += taken + gap
        return rows

    rows = fill(room)
    tighter = (fill(room * share / 10) for share in range(5, 10) if len(rows) > 1)
    return next((even for even in tighter if len(even) == len(rows)), rows)


def _as_maths(piece: doc.Inline) -> tuple[tree.Node, ...]:
    if isinstance(piece, doc.Math):
        return read(piece.latex).items
    if isinstance(piece, doc.Text):
        return (tree.Words(piece.text, piece.bold, piece.italic),)
    return (tree.Wrapped("underline", tree.Row((tree.Space(1.0),) * round(piece.width_mm / EM_MM))),)


def _display_item(content: doc.Rich, room: float) -> tree.Row:
    pieces = doc.inlines(content)
    if len(pieces) == 1 and isinstance(pieces[0], doc.Math):
        return broken(read(pieces[0].latex), room)
    groups = (_as_maths(piece) for piece in pieces)
    return tree.Row(tuple(group[0] if len(group) == 1 else tree.Row(group) for group in groups))


def _in_a_line(items: Sequence[tree.Row]) -> tree.Row:
    if len(items) == 1:
        return items[0]
    line = list(items[0].items)
    for item in items[1:]:
        opening = tree.role_of(item.items[0]) if item.items else ""
        # A minus sign that opens an item must not be spaced as a subtraction.
        line += (
            tree.Space(1.0 if opening == "relation" else _DISPLAY_GAP_EM),
            *([item] if opening == "binary" else item.items),
        )
    return tree.Row(tuple(line))


def display_lines(display: doc.Display, room_mm: float) -> list[tree.Row | doc.Paragraph]:
    """Cuts a display into centred lines.

    A sentence too long for a line becomes a paragraph, and an arrow keeps to what follows it.
    """
    room = room_mm / EM_MM
    items: list[tuple[tree.Row, doc.Rich]] = []
    arrow: tuple[tree.Node, ...] = ()
    for index, content in enumerate(display.items, 1):
        if doc.inlines(content) in ((IFF,), (IMPLIES,)) and index < len(display.items):
            arrow += (*_as_maths(doc.inlines(content)[0]), tree.Space(1.0))
            continue
        row = _display_item(content, room - width(tree.Row(arrow)))
        is_signed = bool(arrow and row.items) and tree.role_of(row.items[0]) == "binary"
        items.append(
            (tree.Row(arrow + ((row,) if is_signed else row.items)), "") if arrow else (row, content)
        )
        arrow = ()
    lines: list[tree.Row | doc.Paragraph] = []
    for line in _packed(items, lambda item: width(item[0]), _DISPLAY_GAP_EM, room):
        row, content = line[0]
        is_sentence = any(isinstance(piece, doc.Text) for piece in doc.inlines(content))
        lines.append(
            doc.Paragraph(content) if is_sentence and width(row) > room else _in_a_line([r for r, _ in line])
        )
    return lines


def figure_rows(figures: Sequence[doc.Figure], room_mm: float) -> list[list[doc.Figure]]:
    return _packed(
        [_fitted(figure, room_mm) for figure in figures], lambda f: f.width_mm, FIGURE_GAP_MM, room_mm
    )


def _fitted(figure: doc.Figure, room_mm: float) -> doc.Figure:
    scale = min(room_mm / figure.width_mm, _TALLEST_FIGURE_MM / figure.height_mm)
    if scale >= 1 or figure.to_scale:
        return figure
    return replace(figure, width_mm=figure.width_mm * scale, height_mm=figure.height_mm * scale)


def room_beside(beside: doc.Beside, room_mm: float) -> float | None:
    """Returns the width left for the text, or None when it reads better above the figure."""
    room = room_mm - beside.figure.width_mm - FIGURE_GAP_MM
    if room < _NARROWEST_TEXT_MM or not beside.blocks:
        return None
    height = sum(_height_mm(block, room) for block in beside.blocks)
    tallest = min(max(2 * beside.figure.height_mm, _SHORT_TEXT_MM), _TALLEST_TEXT_BESIDE_MM)
    return room if height < tallest else None


def can_stay_together(blocks: Sequence[doc.Block], room_mm: float) -> bool:
    """Tells whether the blocks leave no great gap when they move to the next page as one."""
    tables = (piece for b in blocks if isinstance(b, doc.Table) for piece in table_pieces(b, room_mm))
    runs_on = any(piece.widths_mm for piece in tables)
    return not runs_on and sum(_height_mm(block, room_mm) for block in blocks) < _TALLEST_TOGETHER_MM


def _height_mm(block: doc.Block, room_mm: float) -> float:
    match block:
        case doc.Paragraph(content):
            lines = 1 + width_mm(content) / room_mm
        case doc.Bullets(items):
            lines = sum(1 + width_mm(item) / room_mm for item in items)
        case doc.Table():
            lines = sum(2 + len(piece.table.rows) for piece in table_pieces(block, room_mm))
        case doc.Figures(figures):
            return sum(figure.height_mm for figure in figures)
        case doc.Beside(blocks, figure):
            room = room_beside(block, room_mm)
            text = sum(_height_mm(each, room or room_mm) for each in blocks)
            return max(text, figure.height_mm) if room else text + figure.height_mm
        case doc.Display():
            lines = sum(
                4 if isinstance(r, tree.Row) and is_tall(r) else 2 for r in display_lines(block, room_mm)
            )
        case _:
            lines = 3
    return lines * _LINE_HEIGHT_MM


def width_mm(content: doc.Rich) -> float:
    return sum(map(_piece_width_mm, doc.inlines(content)))


@lru_cache(maxsize=4096)
def _piece_width_mm(piece: doc.Inline) -> float:
    if isinstance(piece, doc.Text):
        return EM_MM * text_width(piece.text, piece.bold)
    return EM_MM * width(read(piece.latex)) if isinstance(piece, doc.Math) else piece.width_mm


def _least_width_mm(content: doc.Rich) -> float:
    """Returns the width of the content's longest word or formula."""
    widths = [0.0]
    for piece in doc.inlines(content):
        if isinstance(piece, doc.Text):
            words = (word for part in breakable(piece.text) for word in part.split(" "))
            widths += (EM_MM * text_width(word, piece.bold) for word in words)
        else:
            widths.append(_piece_width_mm(piece))
    return max(widths)


@dataclass(frozen=True)
class TablePiece:
    """A piece is some columns of a table. With no `widths_mm`, each fits its content, on one page."""

    table: doc.Table
    widths_mm: tuple[float, ...] | None


def _with_columns(table: doc.Table, columns: Sequence[int]) -> doc.Table:
    def kept(row: tuple[doc.Rich, ...]) -> tuple[doc.Rich, ...]:
        return tuple(row[index] if index < len(row) else "" for index in columns) if row else ()

    align = "".join(table.align[i] if table.align[i : i + 1] in ("l", "r") else "c" for i in columns)
    return doc.Table(
        kept(table.header), tuple(map(kept, filter(None, table.rows))), align, kept(table.subheader)
    )


def _shared_out(least: Sequence[float], natural: Sequence[float], room_mm: float) -> tuple[float, ...]:
    """The widest columns give way first."""
    room_mm -= COLUMN_GAP_MM * len(least)
    if sum(least) > room_mm:
        return tuple(size * room_mm / sum(least) for size in least)
    cap = min(max(natural), room_mm)
    while (
        sum(widths := [max(low, min(high, cap)) for low, high in zip(least, natural, strict=True)]) > room_mm
    ):
        cap -= 0.5
    return tuple(widths)


def _column_widths(table: doc.Table, room_mm: float) -> tuple[list[float], list[float]]:
    """Returns the least that each column needs, and what it takes when nothing wraps."""
    columns = list(zip(*filter(None, (table.header, table.subheader, *table.rows)), strict=True))
    natural = [max(map(width_mm, column)) + _CELL_SLACK_MM for column in columns]
    least = [max(map(_least_width_mm, column)) + _CELL_SLACK_MM for column in columns]
    heads = len(columns[0]) - len(table.rows)
    readable = [
        min(max(map(width_mm, column[heads:]), default=0) + _CELL_SLACK_MM, _READABLE_MM)
        for column in columns
    ]
    return [min(max(sizes), room_mm / 2) for sizes in zip(least, readable, strict=True)], natural


@lru_cache(maxsize=64)
def table_pieces(table: doc.Table, room_mm: float) -> list[TablePiece]:
    """Too many columns make several tables, which each repeat the left-aligned columns that open it."""
    count = max(map(len, (table.header, *table.rows)))
    if not count:
        return []
    table = _with_columns(table, range(count))
    least, natural = _column_widths(table, room_mm)
    keys = list(range(count - len(table.align.lstrip("l"))))
    if len(keys) == count or sum(least[key] + COLUMN_GAP_MM for key in keys) > room_mm / 2:
        keys = []
    left = room_mm - sum(least[key] + COLUMN_GAP_MM for key in keys)
    pieces = []
    for group in _packed(range(len(keys), count), lambda index: least[index] + COLUMN_GAP_MM, 0, left):
        kept = keys + group
        fits = sum(natural[index] + COLUMN_GAP_MM for index in kept) <= room_mm
        widths = _shared_out([least[i] for i in kept], [natural[i] for i in kept], room_mm)
        is_plain = fits and len(table.rows) <= _LONGEST_UNBROKEN_TABLE
        pieces.append(TablePiece(_with_columns(table, kept), None if is_plain else widths))
    return pieces
