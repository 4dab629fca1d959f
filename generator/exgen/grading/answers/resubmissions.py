"""A student gets one mark: of several rows, the latest counts."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from exgen.common.text import name_key, quoted
from exgen.grading.answers.names import compare_names
from exgen.grading.answers.submissions import AnswerRows, Submission
from exgen.grading.marking.typed import is_blank
from exgen.grading.tables.cells import EMPTY


def keep_latest(found: AnswerRows) -> None:
    """Keep each student's latest row: by the dates where they are clear, else by the order of the rows.

    An empty row replaces nothing. Two forms that ask different questions complete each other.
    """
    students = list(_by_student(found.submissions))
    found.submissions = [_one_row(rows, found) for rows in students]


def _by_student(rows: Sequence[Submission]) -> Iterator[list[Submission]]:
    groups: dict[Hashable, list[Submission]] = defaultdict(list)
    unlisted: dict[str, list[Submission]] = defaultdict(list)
    for row in rows:
        if not row.owner and not row.from_quiz:
            unlisted[row.code].append(row)
    for row in rows:
        if row.owner:
            groups[row.owner].append(row)
        else:
            named = row if row.from_quiz else _fullest_name(row, unlisted[row.code])
            groups[_identity(named)].append(replace(row, student=named.student))
    for group in groups.values():
        yield from _by_account(group)


def _identity(row: Submission) -> Hashable:
    """A first name alone is not enough to take the rows of two copies for one student's."""
    name = name_key(row.student) if row.student else ()
    if row.from_quiz:
        return name or row.account or (row.file, row.line)
    return name if len(name) > 1 else (row.code, name)


def _fullest_name(row: Submission, on_same_copy: Sequence[Submission]) -> Submission:
    """Return the row that best names this row's student: "Inès" is "VALMONT Inès" on the same copy."""
    alike = {
        name_key(other.student): other
        for other in reversed(on_same_copy)
        if other.student
        and (not row.account or other.account in ("", row.account))
        and (not row.student or compare_names(row.student, other.student) == "same")
    }
    longest = max(map(len, alike), default=0)
    fullest = [other for name, other in alike.items() if len(name) == longest]
    return fullest[0] if len(fullest) == 1 else row


def _by_account(rows: list[Submission]) -> Iterator[list[Submission]]:
    """Two accounts are two students, unless a listed student's code or one name on one copy ties them."""
    accounts = list(dict.fromkeys(row.account for row in rows if row.account))
    one_copy = not any(row.from_quiz for row in rows) and len({row.code for row in rows}) == 1
    if len(accounts) < 2 or (one_copy and rows[0].student):
        yield rows
        return
    for account in accounts:
        own = [row for row in rows if (row.account or accounts[0]) == account]
        yield [replace(row, student=row.student or account) for row in own]


def _answered(row: Submission) -> list[str]:
    return [label for label, cell in row.answers.items() if not is_blank(cell.text)]


def _one_row(rows: Sequence[Submission], found: AnswerRows) -> Submission:
    if len(rows) == 1:
        return rows[0]
    if rows[0].from_scan and all(row.code == rows[0].code for row in rows):
        return _corrected_scan(rows[0], _one_row(rows[1:], found), found)
    handed_in = [row for row in rows if row.handed_in]
    *earlier, kept = _in_order([row for row in rows if _answered(row)] or handed_in or rows, found)
    answers = dict(kept.answers)
    for row in [*reversed(earlier), *(row for row in handed_in if row is not kept and not _answered(row))]:
        asked_there_only = row.answers.keys() - answers.keys() if row.code == kept.code else set()
        is_replaced = not asked_there_only or any(label in answers for label in _answered(row))
        answers |= {label: row.answers[label] for label in asked_there_only}
        if row.handed_in and is_replaced:
            place = str(kept.line) if row.file == kept.file else f"{kept.line} ({kept.file})"
            found.leave_out(row.file, row.line, row.who, "replaced", place)
            _note_losses(row, replace(kept, answers=answers), found)
    return replace(kept, answers=answers)


def _corrected_scan(scan: Submission, typed: Submission, found: AnswerRows) -> Submission:
    """A typed cell completes or corrects a scan. An empty one leaves what was read."""
    filled = {label: cell for label, cell in typed.answers.items() if cell.text.strip()}
    for label, cell in filled.items():
        read = scan.answers.get(label)
        if read and read.kind == "number" and read.text and read.text != cell.text.strip():
            text = f"{quoted(cell.text)} counts for {label} of {typed.who}, and not the scan's {read.text}."
            found.note(typed.file, typed.line, text)
    # A doubt that the table of what was read only repeats stays the scan's.
    changed = {
        label: cell for label, cell in filled.items() if cell.text != scan.answers.get(label, EMPTY).text
    }
    return replace(scan, student=scan.student or typed.student, answers={**scan.answers, **changed})


def _note_losses(row: Submission, kept: Submission, found: AnswerRows) -> None:
    counted = found.where(kept.file, kept.line)
    given, left = _answered(row), _answered(kept)
    if lost := [label for label in given if label not in left]:
        amount = f"more answers ({len(given)} against {len(left)})" if len(given) > len(left) else "answers"
        text = (
            f"this row of {row.who} is left out, but has {amount}: {counted} leaves {', '.join(lost)} blank"
        )
        found.note(row.file, row.line, f"{text}. To count them, copy them there.")
    if row.account and kept.account and row.account != kept.account:
        text = f"sent from {quoted(row.account)}, and {counted}, which counts, from {quoted(kept.account)}"
        found.note(row.file, row.line, f"{text}. Check that both are {kept.who}.")
    if row.code != kept.code and not row.from_quiz and not kept.from_quiz:
        text = f"{row.who} also answers copy {kept.code} at {counted}, which counts"
        found.note(row.file, row.line, f"{text}. If they are namesakes, add a word to one of the names.")


def _in_order(rows: Sequence[Submission], found: AnswerRows) -> list[Submission]:
    """Return the rows from the earliest to the latest."""
    if len(rows) == 1 or not any(row.times for row in rows):
        return list(rows)
    # A spreadsheet's serial number does not compare with a date in words.
    kinds = {len(moment) > 1 for row in rows for moment in row.times}
    if all(row.times and all(row.times) for row in rows) and len(kinds) == 1:
        day_first = sorted(rows, key=lambda row: row.times[0])
        month_first = sorted(rows, key=lambda row: row.times[1])
        if day_first[-1] is month_first[-1]:
            return day_first
    lines = "lines " + ", ".join(str(row.line) for row in rows)
    if len(found.files) > 1:
        lines = " and ".join(found.where(row.file, row.line) for row in rows)
    found.notices.append(f"The dates of {lines} do not tell which is the latest, so the last line counts.")
    return list(rows)
