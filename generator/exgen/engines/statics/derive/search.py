"""The fewest equations that give some unknowns are chosen from numbers alone.

The search is over sets of unknowns, the smallest first. A set will do once the equations that hold
no other unknown fix the wanted ones. Sets are bit masks.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array

_NULL = 1e-7
_MOST_SETS_TRIED = 1500


@dataclass(frozen=True)
class Block:
    """The equations of these `rows` are solved together, and then fix the unknowns of these `columns`."""

    rows: tuple[int, ...]
    columns: tuple[int, ...]


def _bits(mask: int) -> list[int]:
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]


def _mask(columns: Sequence[int]) -> int:
    return sum(1 << int(column) for column in set(columns))


def independent_rows(matrix: Array, rows: Sequence[int], most: int) -> list[int]:
    """Keep each of the rows, in order, that is no combination of those kept before it."""
    kept, left = list[int](), matrix[list(rows)]
    lengths = np.linalg.norm(left, axis=1)
    while len(kept) < most and (is_new := np.linalg.norm(left, axis=1) > _NULL * lengths).any():
        first = int(np.argmax(is_new))
        kept.append(rows[first])
        unit = left[first] / np.linalg.norm(left[first])
        left = left - np.outer(left @ unit, unit)
    return kept


def fixed_columns(matrix: Array) -> Array:
    """Mark the unknowns that some independent equations fix.

    >>> fixed_columns(np.array([[1.0, 0.0, 0.0], [1.0, 1.0, 1.0]])).tolist()
    [True, False, False]
    """
    if not len(matrix):
        return np.zeros(matrix.shape[1], dtype=bool)
    spanned = np.linalg.qr(matrix.T)[0]
    return np.asarray(np.sum(spanned**2, axis=1) > 1 - _NULL)


class Search:
    """Each row of `matrix` is an equation at a general pose, and each column an unknown.

    >>> equations = np.array([[1.0, 1.0, 1.0], [0.0, 1.0, 0.0], [1.0, 2.0, 0.0]])
    >>> Search(equations, np.ones(3)).blocks([0])
    [Block(rows=(1,), columns=(1,)), Block(rows=(2,), columns=(0,))]
    """

    def __init__(self, matrix: Array, costs: Array) -> None:
        self.matrix, self.costs = matrix, costs
        packed = np.packbits(matrix != 0, axis=1, bitorder="little")
        self.masks = [int.from_bytes(row.tobytes(), "little") for row in packed]
        self._groups: dict[int, list[int]] = defaultdict(list)
        for row in np.argsort(costs, kind="stable").tolist():
            self._groups[self.masks[row]].append(row)
        self._groups.pop(0, None)
        self._best: dict[int, list[int]] = {}

    def _rows_within(self, unknowns: int) -> list[int]:
        """Choose independent equations in these unknowns alone: those with the fewest, then the cheapest."""
        rows = []
        for mask, group in self._groups.items():
            if not mask & ~unknowns:
                if mask not in self._best:
                    self._best[mask] = independent_rows(self.matrix, group, mask.bit_count())
                rows += self._best[mask]
        rows.sort(key=lambda row: (self.masks[row].bit_count(), self.costs[row]))
        return independent_rows(self.matrix, rows, unknowns.bit_count())

    def _fixed(self, rows: Sequence[int]) -> int:
        return _mask(np.flatnonzero(fixed_columns(self.matrix[list(rows)])).tolist())

    def _needed(self, rows: Sequence[int], wanted: int) -> list[int]:
        """Keep the equations that take part in giving the wanted unknowns."""
        weights = np.abs(np.linalg.pinv(self.matrix[list(rows)])[_bits(wanted)])
        used = (weights > _NULL * weights.max(axis=1, keepdims=True)).any(axis=0)
        return [row for row, is_used in zip(rows, used, strict=True) if is_used]

    def determined(self) -> list[int]:
        """List the unknowns that all the equations together fix."""
        return _bits(self._fixed(self._rows_within((1 << self.matrix.shape[1]) - 1)))

    def _plans(self, wanted: int) -> Iterator[list[int]]:
        """Yield the equations of each of the smallest sets of unknowns that will do."""
        queue, seen, smallest = [(wanted.bit_count(), wanted)], {wanted}, None
        for _ in range(_MOST_SETS_TRIED):
            if not queue or (smallest is not None and queue[0][0] > smallest):
                return
            size, unknowns = heapq.heappop(queue)
            rows = self._rows_within(unknowns)
            still_open = unknowns & ~self._fixed(rows)
            if not still_open & wanted:
                smallest = size
                yield self._needed(rows, wanted)
            elif smallest is None:
                for larger in {unknowns | mask for mask in self._groups if mask & still_open} - seen:
                    seen.add(larger)
                    heapq.heappush(queue, (larger.bit_count(), larger))

    def blocks(self, columns: Sequence[int]) -> list[Block]:
        """Choose the equations that give some `determined` unknowns, in the order of their solving."""
        wanted = _mask(columns)
        plans = [self._ordered(rows) for rows in self._plans(wanted)]
        if not plans:
            every_unknown = (1 << self.matrix.shape[1]) - 1
            plans = [self._ordered(self._needed(self._rows_within(every_unknown), wanted))]
        return min(plans, key=self._cost)

    def _cost(self, blocks: list[Block]) -> tuple[int, int, float]:
        rows = [row for block in blocks for row in block.rows]
        return len(rows), -len(blocks), float(self.costs[rows].sum())

    def _ordered(self, rows: Sequence[int]) -> list[Block]:
        blocks, left, solved = list[Block](), list(rows), 0
        while left:
            done = [row for block in blocks for row in block.rows]
            # The next block is the smallest that is closed: it has all the equations in its own unknowns.
            choices = [
                [row for row in left if not self.masks[row] & ~solved & ~self.masks[first]] for first in left
            ]
            solvable = [each for each in choices if self._is_square(each, solved)]
            chosen = min(solvable, key=len, default=left)
            fixed = self._fixed([*done, *chosen])
            blocks.append(Block(tuple(chosen), tuple(_bits(fixed & ~solved))))
            left, solved = [row for row in left if row not in chosen], fixed
        return blocks

    def _is_square(self, rows: Sequence[int], solved: int) -> bool:
        unknowns = 0
        for row in rows:
            unknowns |= self.masks[row]
        return (unknowns & ~solved).bit_count() == len(rows)
