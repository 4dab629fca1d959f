"""Turns the ticks of a page into values, and doubts each one that is not plain."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from exgen.grading.scans.layout import Block, GridPage
from exgen.grading.scans.registration import StraightPage
from exgen.grading.scans.ticks import Tick, read_ticks, solid_black

Doubt = Literal["double", "faint", "left_out", "cancelled", "spare", "hidden", "missing", "disagree"]
"""The phrases `scans.doubt` word each of these."""
_SIGNS = {Tick.EMPTY: "", Tick.TICKED: "-", Tick.UNSURE: "?"}
_ROW = 10


@dataclass(frozen=True)
class Reading:
    """`text` is empty, or as -2.41e3 with a ? for each part in doubt.

    `spares` numbers the spare blocks that bear on the answer.
    """

    text: str
    doubt: Doubt | None = None
    spares: tuple[int, ...] = ()


@dataclass(frozen=True)
class BlockTicks:
    """The last of the `rows` is the exponent's. `heading` has the box that cancels, or the questions'."""

    minus: Tick
    exponent_minus: Tick
    rows: Sequence[Sequence[Tick]]
    heading: Sequence[Tick]

    def value(self) -> Reading:
        """Read the number.

        >>> def row(*digits): return [Tick.TICKED if k in digits else Tick.EMPTY for k in range(10)]
        >>> BlockTicks(Tick.TICKED, Tick.EMPTY, [row(2), row(4), row(1), row(3)], []).value().text
        '-2.41e3'
        >>> BlockTicks(Tick.EMPTY, Tick.TICKED, [row(2), row(4, 5), row(1), row(3)], []).value()
        Reading(text='2.?1e-3', doubt='double', spares=())
        """
        signs = self.minus, self.exponent_minus
        if not any(_marked(row) for row in (signs, *self.rows)):
            return Reading("")
        doubts = [_doubt_of(row) for row in self.rows]
        first, *decimals, exponent = (
            "?" if doubt else str(row.index(Tick.TICKED))
            for row, doubt in zip(self.rows, doubts, strict=True)
        )
        text = f"{_SIGNS[self.minus]}{first}.{''.join(decimals)}e{_SIGNS[self.exponent_minus]}{exponent}"
        doubts.append("faint" if Tick.UNSURE in signs else None)
        # The gravest doubt is the one that another scan of the page could not lift.
        return Reading(text, min(filter(None, doubts), key=lambda doubt: doubt != "double", default=None))


def _marked(row: Sequence[Tick]) -> list[int]:
    return [index for index, tick in enumerate(row) if tick is not Tick.EMPTY]


def _doubt_of(row: Sequence[Tick]) -> Doubt | None:
    if row.count(Tick.TICKED) > 1:
        return "double"
    if Tick.UNSURE in row:
        return "faint"
    return None if Tick.TICKED in row else "left_out"


def read_page(page: GridPage, straight: StraightPage) -> tuple[dict[str, Reading], list[int]]:
    """Return the reading of each answer, and the spare blocks that have a value but name no question."""
    solid = solid_black(straight.ink)
    blocks = [
        _ticks(block, straight, index, solid) for index, block in enumerate((*page.answers, *page.spares))
    ]
    answers, spares = blocks[: len(page.answers)], blocks[len(page.answers) :]
    readings = {
        block.label: _answer(ticks, rank, spares)
        for rank, (block, ticks) in enumerate(zip(page.answers, answers, strict=True))
    }
    nameless = [
        index
        for index, spare in enumerate(spares)
        if spare and not _marked(spare.heading) and sum(Tick.TICKED in row for row in spare.rows) > 1
    ]
    return readings, nameless


def _ticks(block: Block, straight: StraightPage, index: int, solid: float) -> BlockTicks | None:
    places = straight.boxes[index]
    if places is None:
        return None
    minus, exponent_minus, *others = read_ticks(straight.ink, solid, places, np.arange(len(places)) < 2)
    count = _ROW * (len(block.digits) + 1)
    rows = [others[start : start + _ROW] for start in range(0, count, _ROW)]
    return BlockTicks(minus, exponent_minus, rows, others[count:])


def _answer(own: BlockTicks | None, rank: int, spares: Sequence[BlockTicks | None]) -> Reading:
    """A spare block that names the answer replaces it."""
    claims = {
        index: spare
        for index, spare in enumerate(spares)
        if spare and spare.heading[rank] is not Tick.EMPTY
        # A speck in the heading of a block that is otherwise empty claims nothing.
        if spare.heading[rank] is Tick.TICKED or spare.value().text
    }
    if claims:
        first, *others = claims.values()
        value = replace(first.value(), spares=tuple(claims))
        is_plain = not others and _doubt_of(first.heading) is None and value.text
        return value if is_plain else replace(value, doubt="spare")
    if own is None:
        return Reading("", "hidden")
    if _marked(own.heading):
        return Reading(own.value().text, "cancelled", tuple(range(len(spares))))
    return own.value()


def _could_be(doubted: str, clear: str) -> bool:
    """Tell whether the parts of a value that were read agree with a clear reading.

    >>> _could_be("?2.?1e3", "2.41e3"), _could_be("2.?1e3", "-2.41e3")
    (True, False)
    """
    return not doubted or bool(re.fullmatch(re.escape(doubted).replace(r"\?", ".?"), clear))


def reconciled(first: Reading, second: Reading) -> Reading:
    """Choose between two scans of one answer. A clear one lifts the doubts that come from a poor picture."""
    if not first.doubt and not second.doubt:
        return (
            first
            if first.text == second.text
            else replace(first, text=first.text or second.text, doubt="disagree")
        )
    poor = ("hidden", "faint", "left_out", None)
    for clear, other in ((first, second), (second, first)):
        # A blank page may be the sheet as it was printed, so it lifts no doubt about a mark.
        if not clear.doubt and other.doubt in poor and (clear.text or other.doubt == "hidden"):
            return clear if _could_be(other.text, clear.text) else replace(clear, doubt="disagree")
    return first if first.doubt and first.doubt != "hidden" else second
