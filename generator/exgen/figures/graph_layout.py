"""Puts the nodes of a small graph on a grid, so that edges are short, square and do not cross."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import combinations
from statistics import fmean

Cell = tuple[float, float]
Edge = tuple[int, int]
Layout = dict[int, Cell]

_BEAM = 40
_MOVES = 3000
_CROSSING = 100.0


def _side(a: Cell, b: Cell, c: Cell) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _cross(a: Cell, b: Cell, c: Cell, d: Cell) -> bool:
    return _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0


def _grazes(a: Cell, b: Cell, node: Cell) -> bool:
    inside = (node[0] - a[0]) * (node[0] - b[0]) + (node[1] - a[1]) * (node[1] - b[1]) < 0
    return inside and abs(_side(a, b, node)) < 0.3 * math.dist(a, b)


def crossings(layout: Layout, edges: Sequence[Edge]) -> int:
    lines = [(layout[a], layout[b]) for a, b in edges]
    grazed = sum(_grazes(*line, cell) for line in lines for cell in layout.values())
    return grazed + sum(_cross(*first, *second) for first, second in combinations(lines, 2))


def _added_cost(layout: Layout, drawn: list[Edge], cell: Cell, neighbours: list[Cell]) -> float:
    lines = [(layout[a], layout[b]) for a, b in drawn]
    faults = sum(_grazes(*line, cell) for line in lines)
    # Ties go to the reading order: up from the ground, then to the right.
    cost = 0.25 * (cell[1] > 1) + 0.05 * (cell[0] < 0) + 0.01 * cell[0] * (cell[0] > 0) / len(layout)
    for other in neighbours:
        faults += sum(_cross(cell, other, *line) for line in lines)
        faults += sum(_grazes(cell, other, third) for third in layout.values())
        slanted = cell[0] != other[0] and cell[1] != other[1]
        cost += math.dist(cell, other) + 0.15 * slanted + 0.05 * (slanted and cell[0] % 1 == other[0] % 1)
    return cost + _CROSSING * faults


def _free_cells(layout: Layout, near: Cell, rows: int) -> Iterator[Cell]:
    xs = [x for x, _ in layout.values()]
    for y in range(rows):
        for step in range(-4, 5):
            x = near[0] + step / 2
            fits = max(*xs, x) - min(*xs, x) <= 4
            if fits and all(y != row or abs(x - column) >= 1 for column, row in layout.values()):
                yield x, y


def _order(nodes: Sequence[int], edges: Sequence[Edge]) -> list[int]:
    """Orders the nodes so that each is as tied as can be to those before it, which closes loops early."""
    order = [nodes[0]]

    def ties(node: int) -> tuple[int, int]:
        known = [order.index(other) for other in order if (node, other) in edges or (other, node) in edges]
        return len(known), max(known, default=-1)

    while len(order) < len(nodes):
        order.append(max((node for node in nodes if node not in order), key=ties))
    return order


def _search(nodes: Sequence[int], edges: Sequence[Edge], rows: int, width: int) -> list[Layout]:
    first, *others = _order(nodes, edges)
    beam: list[tuple[float, Layout]] = [(0.0, {first: (0, 0)})]
    for node in others:
        placed = beam[0][1]
        drawn = [edge for edge in edges if edge[0] in placed and edge[1] in placed]
        tied = [other for other in placed if (node, other) in edges or (other, node) in edges]
        grown = [
            (cost + _added_cost(layout, drawn, cell, [layout[n] for n in tied]), layout | {node: cell})
            for cost, layout in beam
            for cell in _free_cells(layout, layout[tied[-1] if tied else first], rows)
        ]
        beam = sorted(grown, key=lambda entry: round(entry[0], 6))[:width]
    return [layout for _, layout in beam]


def layouts(nodes: Sequence[int], edges: Sequence[Edge]) -> list[Layout]:
    """Gives a few good layouts, best first. The first node is on the bottom row."""
    if len(edges) < len(nodes) <= 5 and all(sum(node in edge for edge in edges) <= 2 for node in nodes):
        in_line = _search(nodes, edges, 1, _BEAM)
        if in_line and not crossings(in_line[0], edges):
            return in_line[:1]
    for rows, width in ((3, _BEAM), (4 + len(nodes) // 5, 8 * _BEAM)):
        found = _search(nodes, edges, rows, width) if len(nodes) <= 4 * rows else []
        if clean := [layout for layout in found[:12] if not crossings(layout, edges)]:
            return clean
    starts = [_in_rows(nodes, edges), *found[:1]]
    return [min((_untangled(start, edges) for start in starts), key=lambda layout: crossings(layout, edges))]


def _untangled(layout: Layout, edges: Sequence[Edge]) -> Layout:
    """Moves nodes at random, keeping each move that adds no crossing. The first node stays."""
    draw, movable = random.Random(0), list(layout)[1:]
    faults = crossings(layout, edges)
    for _ in range(_MOVES):
        if not faults:
            break
        node, cell = draw.choice(movable), (draw.randint(-4, 4) / 2, draw.randrange(4))
        if all(math.dist(cell, other) >= 1 for other in layout.values()):
            moved = layout | {node: cell}
            if (count := crossings(moved, edges)) <= faults:
                layout, faults = moved, count
    return layout


def _in_rows(nodes: Sequence[int], edges: Sequence[Edge]) -> Layout:
    """Puts each node in the row of its distance from the first, above the nodes that lead to it.

    This suits the many like legs of a parallel robot, for which the grid is too narrow.
    """
    layout: Layout = {nodes[0]: (0, 0)}
    height = 0
    while left := [node for node in nodes if node not in layout]:
        below = {
            node: [layout[other][0] for other in layout if (node, other) in edges or (other, node) in edges]
            for node in left
        }
        row = sorted((node for node in left if below[node]), key=lambda node: fmean(below[node])) or left[:1]
        height += 1
        layout |= {node: (rank - (len(row) - 1) / 2, height) for rank, node in enumerate(row)}
    return layout
