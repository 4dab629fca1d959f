"""When a row was sent, from the dates that forms and quizzes write."""

import re
from collections.abc import Sequence

from exgen.common.text import folded
from exgen.grading.tables.cells import Row

# The end of an attempt comes before its start.
_TIME_HEADINGS = (
    r"horodat\w+|timestamp|heure de fin|completion time|termine( le)?|completed",
    r"date( et heure| de .*| d envoi)?|submitted( at| on)?"
    r"|heure de debut|start time|commence( le)?|started( on)?",
)
_FRENCH_HEADING = re.compile(r"horodat|heure|termine|commence|date d")
_MONTHS = (
    "jan",
    "fe[bv]",
    "mar",
    "a[pv]r",
    "ma[iy]",
    "jui?n",
    "jui?l",
    "aou|aug",
    "sep",
    "oct",
    "nov",
    "dec",
)
_CLOCK = re.compile(r"(\d\d?)[:h](\d\d)(?::(\d\d))?(?:\.\d+)?\s*([ap]\.?m)?", re.IGNORECASE)

Moment = tuple[float, ...]


def time_column(header: Row) -> int | None:
    headings = [folded(cell.text) for cell in header.cells]
    found = (
        n for kind in _TIME_HEADINGS for n, heading in enumerate(headings) if re.fullmatch(kind, heading)
    )
    return next(found, None)


def read_times(header: Row, rows: Sequence[Row]) -> dict[int, tuple[Moment, ...]]:
    """Return, by line, a row's date read with its day first and with its month first.

    The two are the same where the heading's language or another row settles what 04/12 means.
    """
    column = time_column(header)
    texts = {row.line: text for row in rows if (text := row.cell(column).text.strip("- "))}
    orders = [
        day_first
        for day_first in (True, False)
        if all(_moment(text, day_first)[1:2] <= (len(_MONTHS),) for text in texts.values())
    ]
    if not orders:
        return dict.fromkeys(texts, ((), ()))
    if _FRENCH_HEADING.match(folded(header.cell(column).text)):
        del orders[1:]
    return {line: (_moment(text, orders[0]), _moment(text, orders[-1])) for line, text in texts.items()}


def _moment(text: str, day_first: bool) -> Moment:
    """Return the year, month, day, hour, minute and second, or nothing."""
    text = text[:100].strip()
    if re.fullmatch(r"\d{5,13}([.,]\d+)?", text):  # A spreadsheet's serial number, or Unix time.
        return (float(text.replace(",", ".")),)
    clock = _CLOCK.search(text)
    day = _day(text[: clock.start()] if clock else text, day_first)
    if not clock or not day:
        return day
    hour = int(clock[1]) % 12 + 12 * (clock[4][0] in "pP") if clock[4] else int(clock[1])
    return (*day, hour, int(clock[2]), int(clock[3] or 0))


def _day(text: str, day_first: bool) -> Moment:
    numbers = [int(number) for number in re.findall(r"\d+", text)]
    named = [n for n, month in enumerate(_MONTHS, 1) if re.search(rf"\b(?:{month})(?!di)", folded(text))]
    if len(numbers) == 2 and named:
        return numbers[1], named[0], numbers[0]
    if len(numbers) != 3:
        return ()
    first, second, third = numbers
    if first > 31:
        return first, second, third
    return (third, second, first) if day_first else (third, first, second)
