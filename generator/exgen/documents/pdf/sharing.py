"""Most of a class's text is the same in every copy. This module finds it, so that it is typeset once."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

FEWEST_USES = 3
# A passage that no page may break inside stays within about a quarter of a page.
_LONGEST_UNBROKEN_SOURCE = 5000
_MARK = re.compile("\0(\\d+)\0")

Lead = Callable[[str], str]
"""This wraps the source of a block so that it stays on the page of the next."""


class Piece(NamedTuple):
    """A piece is the source of a block, which `leads` if it must stay on the page of the next."""

    source: str
    leads: bool
    is_text: bool
    is_figure: bool


@dataclass(frozen=True)
class Passage:
    """A passage is a run of pieces that recurs, at one width and one tightness."""

    pieces: tuple[Piece, ...]
    room_mm: float
    tightness: int

    def source(self, lead: Lead) -> str:
        return "\n\n".join(lead(piece.source) if piece.leads else piece.source for piece in self.pieces)


class Columns:
    """A column is a list of pieces. Until it is spelt out, a mark stands for it in the source around it."""

    def __init__(self) -> None:
        self._columns: list[tuple[Sequence[Piece], float]] = []

    def add(self, pieces: Sequence[Piece], room_mm: float) -> str:
        self._columns.append((pieces, room_mm))
        return f"\0{len(self._columns) - 1}\0"

    def spelt_out(self, source: str, lead: Lead) -> str:
        def column(mark: re.Match[str]) -> str:
            pieces, room_mm = self._columns[int(mark[1])]
            return self.spelt_out(Passage(tuple(pieces), room_mm, 0).source(lead), lead)

        return _MARK.sub(column, source)

    def sharing(
        self, bodies: Sequence[tuple[str, int]], lead: Lead, share: Callable[[Passage], str], can_break: bool
    ) -> list[str]:
        """Spells out bodies, each of some tightness, with `share(passage)` for each passage that recurs.

        If a page `can_break` inside a shared passage, it runs as far as the copies agree and may hold
        figures. If not, it is only text that would stay together anyway.
        """
        uses = Counter(piece for body, _ in bodies for piece in self._pieces_in(body))

        def is_shared(piece: Piece) -> bool:
            if uses[piece] < FEWEST_USES:
                return False
            if can_break:
                return piece.is_text or piece.is_figure
            return piece.is_text and len(piece.source) < _LONGEST_UNBROKEN_SOURCE

        def spelt(source: str, tightness: int) -> str:
            return _MARK.sub(lambda mark: "\n\n".join(column(int(mark[1]), tightness)), source)

        def column(index: int, tightness: int) -> Iterator[str]:
            pieces, room_mm = self._columns[index]
            for shared, run in groupby(pieces, is_shared):
                if not shared:
                    yield spelt(Passage(tuple(run), room_mm, tightness).source(lead), tightness)
                    continue
                for chain in [tuple(run)] if can_break else _chains(run):
                    yield share(Passage(chain, room_mm, tightness))

        return [spelt(body, tightness) for body, tightness in bodies]

    def _pieces_in(self, source: str) -> Iterator[Piece]:
        for index in _MARK.findall(source):
            for piece in self._columns[int(index)][0]:
                yield piece
                if not piece.is_text:
                    yield from self._pieces_in(piece.source)


def _chains(pieces: Iterator[Piece]) -> Iterator[tuple[Piece, ...]]:
    """Cuts the pieces wherever a page may end."""
    chain: list[Piece] = []
    for piece in pieces:
        chain.append(piece)
        if not piece.leads:
            yield tuple(chain)
            chain = []
    if chain:
        yield tuple(chain)
