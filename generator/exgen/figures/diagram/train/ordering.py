"""Orders the wheels, bearings and flanks of a gear train along its axes, so that nothing crosses."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

Columns = Mapping[Hashable, int]
_FAULT = 100.0


@dataclass(frozen=True)
class Piece:
    """A part of some `solids`, between two heights, that spans the columns of its `items`."""

    solids: frozenset[int]
    items: tuple[Hashable, ...]
    low: float
    high: float


class AxialOrder:
    """`preferences` are (item, item that should come later, weight)."""

    def __init__(
        self, pieces: Sequence[Piece], preferences: Sequence[tuple[Hashable, Hashable, float]]
    ) -> None:
        self.pieces, self.preferences = pieces, preferences
        self.may_overlap = [
            (i, j)
            for (i, first), (j, second) in combinations(enumerate(pieces), 2)
            if first.low <= second.high and second.low <= first.high
            if not first.solids & second.solids
            or (len(first.items) == len(second.items) == 1 and first.items != second.items)
        ]

    def cost(self, columns: Columns) -> float:
        places = [[columns[item] for item in piece.items] for piece in self.pieces]
        lefts, rights = list(map(min, places)), list(map(max, places))
        faults = sum(lefts[i] <= rights[j] and lefts[j] <= rights[i] for i, j in self.may_overlap)
        missed = sum(
            weight for first, second, weight in self.preferences if columns[first] >= columns[second]
        )
        return _FAULT * faults + missed + sum(rights) - sum(lefts) + 1.5 * max(rights)

    def _improved(self, order: list[Hashable]) -> list[Hashable]:
        """Moves one item at a time, for as long as that helps."""
        best, stuck = self.cost(_ranks(order)), False
        while not stuck:
            stuck = True
            for item in list(order):
                rest = [other for other in order if other != item]
                for index in range(len(order)):
                    moved = [*rest[:index], item, *rest[index:]]
                    if (cost := self.cost(_ranks(moved))) < best - 1e-9:
                        order, best, stuck = moved, cost, False
        return order

    def _squeezed(self, columns: Columns) -> Columns:
        """Neighbours share a column when they are at different heights."""
        for column in sorted(set(columns.values()), reverse=True)[:-1]:
            merged = {item: place - (place >= column) for item, place in columns.items()}
            columns = min(columns, merged, key=self.cost)
        return columns

    def arrange(self, items: Sequence[Hashable]) -> Columns:
        tried = []
        for turn in range(len(items)):
            start = [*items[turn:], *items[:turn]][:: -1 if turn % 2 else 1]
            tried.append(self._squeezed(_ranks(self._improved(start))))
            if turn >= 2 and min(map(self.cost, tried)) < _FAULT:
                break
        return min(tried, key=self.cost)


def _ranks(order: Sequence[Hashable]) -> Columns:
    return {item: rank for rank, item in enumerate(order)}
