"""Long formulas are broken into lines: first at their equals signs, then at their plus and minus signs."""

from dataclasses import replace
from itertools import pairwise

from exgen.notation.typeset import tree
from exgen.notation.typeset.measure import column_widths, width
from exgen.notation.typeset.tree import Grid, Node, Row

Items = tuple[Node, ...]
# No formula is broken to less than this, in em.
_NARROWEST = 12.0
_DEEPEST_CUT = 2
_INDENT_EM, _FRACTION_MARGINS = 1.0, 0.5
_INDENT: Items = (tree.Space(_INDENT_EM), Row(()))
_NO_CELL = Row(())


def broken(row: Row, room: float) -> Row:
    """Fit a formula within `room` em, as far as it has places to break."""
    if width(row) <= room or room < _NARROWEST:
        return row
    if len(row.items) == 1:
        return Row((_narrowed(row.items[0], room),))
    first, *others = cut_before(row.items, "relation")
    if others and width(Row(first)) < room / 3:
        head, lines = Row(first), _lines(others, room - width(Row(first)))
    else:
        head, lines = _NO_CELL, _lines([first, *others], room)
    if len(lines) == 1:
        return Row(head.items + lines[0].items)
    rows = ((head, lines[0]), *((_NO_CELL, line) for line in lines[1:]))
    return Row((Grid("aligned", rows, "rl"),))


def _grouped(items: Items) -> Items:
    has_break = any(tree.is_infix(items, index) for index in range(len(items)))
    return (Row(items),) if has_break and width(Row(items)) < _NARROWEST else items


def for_a_paragraph(row: Row) -> Row:
    """A short sum between brackets is grouped so that no line ends inside it."""
    items: list[Node] = []
    openings: list[int] = []
    for item in row.items:
        if tree.role_of(item) == "close" and openings:
            start = openings.pop()
            items[start:] = _grouped(tuple(items[start:]))
        items.append(item)
        if tree.role_of(item) == "open":
            openings.append(len(items))
    return Row(tuple(items))


def unbreakable_width(row: Row) -> float:
    """Measure the widest stretch that a typesetter keeps together when the formula runs in a paragraph."""
    cuts = [index for index in range(len(row.items)) if tree.is_infix(row.items, index)]
    return max(width(Row(row.items[a:b])) for a, b in pairwise([0, *cuts, len(row.items)]))


def cut_before(items: Items, role: str, deepest: int = 0) -> list[Items]:
    """Cut before each relation, or each + and −, that stands in at most `deepest` brackets."""
    cuts = []
    for index, (item, depth) in enumerate(zip(items, tree.depths(items), strict=True)):
        is_sign = isinstance(item, tree.Atom) and item.role == role and item.text not in "×⋅∧"
        if index and is_sign and depth <= deepest and tree.is_infix(items, index):
            cuts.append(index)
    return [items[start:end] for start, end in pairwise([0, *cuts, len(items)])]


def _terms(member: Items, room: float, deepest: int = 0) -> list[Items]:
    """Brackets are cut into only when a term does not fit."""
    if width(Row(member)) <= room:
        return [member]
    if deepest > _DEEPEST_CUT:
        return [_with_widest_narrowed(member, room)]
    return [t for piece in cut_before(member, "binary", deepest) for t in _terms(piece, room, deepest + 1)]


def _lines(members: list[Items], room: float) -> list[Row]:
    lines: list[Items] = []
    was_cut = False
    for member in members:
        terms = _terms(member, room - _INDENT_EM)
        for index, term in enumerate(terms):
            opens_line = index == 0 and (was_cut or len(terms) > 1)
            if lines and not opens_line and width(Row(lines[-1] + term)) <= room:
                lines[-1] += term
            else:
                lines.append(_INDENT + term if index else term)
        was_cut = len(terms) > 1
    return [Row(line) for line in lines]


def _with_widest_narrowed(items: Items, room: float) -> Items:
    index = max(range(len(items)), key=lambda position: width(items[position]))
    rest = width(Row(items)) - width(items[index])
    return (*items[:index], _narrowed(items[index], room - rest), *items[index + 1 :])


def _narrowed(node: Node, room: float) -> Node:
    match node:
        case Row():
            return broken(node, room)
        case tree.Fraction(above, below):
            room -= _FRACTION_MARGINS
            return replace(node, above=broken(above, room), below=broken(below, room))
        case tree.Root(of) | tree.Fenced(_, of) | tree.Wrapped("boxed", of):
            return replace(node, of=broken(of, room - (width(node) - width(of))))
        case tree.Scripts(base):
            return replace(node, base=_narrowed(base, room - (width(node) - width(base))))
        case Grid():
            return _narrowed_grid(node, room)
    return node


def _narrowed_grid(grid: Grid, room: float) -> Grid:
    widths = column_widths(grid)
    widest = widths.index(max(widths))
    room -= width(grid) - widths[widest]
    if room < _NARROWEST or widths[widest] <= room:
        return grid
    rows: list[tuple[Row, ...]] = []
    for row in grid.rows:
        before, cell, after = row[:widest], row[widest], row[widest + 1 :]
        if grid.environment == "aligned" and widest == 1 and cell.items:
            *lines, last = _lines(cut_before(cell.items, "relation"), room)
            for line in lines:
                rows.append((*before, line, *[_NO_CELL] * len(after)))
                before = (_NO_CELL,)
            rows.append((*before, last, *after))
        else:
            rows.append((*before, broken(cell, room), *after))
    return replace(grid, rows=tuple(rows))
