"""Of several rows from one student, the latest counts."""

import re
from collections import defaultdict
from collections.abc import Sequence

from exgen.common.text import folded
from exgen.grading.answers.submissions import AnswerRows, Submission, UnmarkedRow
from exgen.grading.marking.typed import is_blank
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


def keep_latest(found: AnswerRows, time_heading: str) -> None:
    """Keep each student's latest row: by the time column where it is clear, else by the order of the rows.

    An empty row replaces nothing, and an unfinished attempt no finished one.
    """
    groups: dict[str, list[Submission]] = defaultdict(list)
    for submission in found.submissions:
        groups[submission.identity].append(submission)
    repeats = len(groups) < len(found.submissions)
    orders = _date_orders([row.time for row in found.submissions], time_heading) if repeats else []
    found.submissions = []
    for rows in groups.values():
        answered = [row for row in rows if not all(is_blank(cell.text) for cell in row.answers.values())]
        finished = [row for row in answered if row.finished]
        kept = _latest(finished or answered or rows, orders, found.notices)
        found.submissions.append(kept)
        replaced = (row for row in rows if row is not kept and row.handed_in)
        found.unmarked += [UnmarkedRow(row.line, row.who, "replaced", str(kept.line)) for row in replaced]


def _latest(rows: Sequence[Submission], orders: Sequence[bool], notices: list[str]) -> Submission:
    if len(rows) == 1 or not any(row.time for row in rows):
        return rows[-1]
    winners = set()
    for day_first in orders:
        moments = [_moment(row.time, day_first) for row in rows]
        winners.add(max(range(len(rows)), key=lambda n: (moments[n], n)) if all(moments) else -1)
    if len(winners) == 1 and -1 not in winners:
        return rows[winners.pop()]
    lines = ", ".join(str(row.line) for row in rows)
    notices.append(f"The dates of lines {lines} do not tell which is the latest, so the last line counts.")
    return rows[-1]


def _date_orders(times: Sequence[str], heading: str) -> list[bool]:
    """Tell whether 04/12 may have its day first, its month first, or either."""
    orders = [first for first in (True, False) if all(_moment(time, first)[1:2] <= (12,) for time in times)]
    return orders[:1] if _FRENCH_HEADING.match(folded(heading)) else orders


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
