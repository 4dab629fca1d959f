"""What the key tells about the way a file was read: shifted cells, or another worksheet's answers."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from exgen.grading.answers.submissions import AnswerRows, Submission
from exgen.grading.marking.typed import is_blank
from exgen.grading.marking.verdict import Verdict, fits, judge
from exgen.grading.tables.cells import EMPTY, Row, Table
from exgen.model.key import KeyAnswer, KeyCopy

_WHOLE_PART = re.compile(r"(^|[ =−+-])\d+$")
# A number taken from another worksheet is right about once in twenty times, by luck.
_LUCK = 0.15
_FEWEST_IN_A_FILE = 4
_FEWEST_IN_A_COLUMN = 6
_SAMPLE_ROWS = 200
_MOST_NAMED = 5


def is_right(text: str, answer: KeyAnswer, language: str) -> bool:
    return judge(text, answer, language, as_typed=False).status == "correct"


def overflows(row: Row, header: Row, table: Table) -> bool:
    """An unquoted 94,3 between commas pushes every later answer one column on."""
    if not table.separator:
        return False
    last = max(column for column, cell in enumerate(header.cells) if cell.text.strip())
    if any(cell.text.strip().lstrip("-")[:1].isdigit() for cell in row.cells[last + 1 :]):
        return True
    if table.separator != "," or len(row.cells) <= len(header.cells):
        return False
    return any(_may_join(a.text, b.text) for a, b in pairwise(row.cells))


def _may_join(whole: str, decimals: str) -> bool:
    return bool(_WHOLE_PART.search(whole) and re.match(r"\d+(?![\d,]|\.(?!10))", decimals))


def has_split_decimals(
    row: Row, table: Table, columns: Mapping[str, int], copy: KeyCopy, language: str
) -> bool:
    """Tell whether more answers are right once some neighbours, such as 84 and 1, are joined into 84,1."""
    texts = [cell.text for cell in row.cells]
    if table.separator != "," or not any(_may_join(a, b) for a, b in pairwise(texts)):
        return False
    keys = {columns[answer.label]: answer for answer in copy.answers if answer.label in columns}

    def score(text: str, column: int) -> int:
        return column in keys and is_right(text, keys[column], language)

    as_read = sum(score(text, column) for column, text in enumerate(texts))
    # best[cell][joins] is the most right answers in the cells before `cell`, with that many joins.
    best: dict[int, dict[int, int]] = defaultdict(dict, {0: {0: 0}})
    for cell, text in enumerate(texts):
        for joins, right in best[cell].items():
            moves = [(cell + 1, joins, text)]
            if cell - joins in keys and cell + 1 < len(texts) and _may_join(text, texts[cell + 1]):
                moves.append((cell + 2, joins + 1, f"{text}.{texts[cell + 1]}"))
            for following, count, read in moves:
                total = right + score(read, cell - joins)
                best[following][count] = max(best[following].get(count, 0), total)
    return max(best[len(texts)].values()) > as_read


def _verdicts(row: Submission, language: str) -> Iterator[tuple[KeyAnswer, Verdict]]:
    for part in row.parts:
        for answer in part.exercise.answers:
            yield answer, judge(row.answers.get(answer.label, EMPTY).text, answer, language, as_typed=False)


def _fitting(row: Submission, language: str) -> dict[str, bool]:
    """Return, for each number of a row, whether it is right or only has the wrong sign."""
    return {
        answer.label: verdict.status == "correct" or "sign" in verdict.mistakes
        for answer, verdict in _verdicts(row, language)
        if verdict.status in ("correct", "wrong")
    }


def check_worksheet(file: str, language: str, found: AnswerRows) -> None:
    """Flag a file that as a whole answers another worksheet: two builds can have codes in common."""
    rows = [row for row in found.submissions if row.file == file and row.handed_in]
    foreign = sum(row.file == file and row.reason in ("foreign", "other_quiz") for row in found.unmarked)
    if foreign > len(rows) > 0:
        found.doubted.append(file)
        found.notices.append(
            f"{file} seems to answer another worksheet: {foreign} of its codes are not of this one. "
            "A row whose code is of both is marked only if most of its numbers are right here."
        )
        for row in rows:
            right = _fitting(row, language).values()
            if 2 * sum(right) <= len(right):
                found.submissions.remove(row)
                found.leave_out(file, row.line, row.who, "foreign_file")
        return
    by_label = defaultdict(list)
    for row in rows[:_SAMPLE_ROWS]:
        for label, is_fitting in _fitting(row, language).items():
            by_label[label].append(is_fitting)
    numbers = [is_fitting for column in by_label.values() for is_fitting in column]
    failed = [q for q, column in by_label.items() if len(column) >= _FEWEST_IN_A_COLUMN and not any(column)]
    if len(numbers) >= _FEWEST_IN_A_FILE and sum(numbers) <= _LUCK * len(numbers):
        found.doubted.append(file)
        found.notices.append(
            f"{file} may answer another worksheet: only {sum(numbers)} of {len(numbers)} numbers fit. "
            "Check the folder before you give these marks: two builds can have the same codes."
        )
    elif failed:
        found.notices.append(
            f"In {file}, no number is right for {', '.join(failed)}: check the headings, "
            "and that these columns do not answer another worksheet."
        )


def note_blanks(labels: Sequence[str], found: AnswerRows) -> None:
    """Tell of the questions that no column asked, and of the rows that get 0 for being empty."""
    rows = [row for row in found.submissions if row.handed_in]
    unasked = defaultdict(list)
    for row in rows:
        if missing := tuple(label for label in labels if label not in row.answers and not row.from_quiz):
            unasked[missing].append(row.who)
        if all(is_blank(cell.text) for cell in row.answers.values()):
            found.note(row.file, row.line, f"{row.who} gave no answer, and gets 0. For no mark, write ABS.")
    for missing, students in unasked.items():
        named = ", ".join(students[:_MOST_NAMED]) + (" and others" if len(students) > _MOST_NAMED else "")
        whom = "everyone" if len(students) == len(rows) else named
        found.notices.append(f"No column is headed {', '.join(missing)}: counted as blank for {whom}.")


def note_misplaced(language: str, found: AnswerRows) -> None:
    """Tell of the wrong numbers that are right for another question, as when a cell was skipped."""
    for row in found.submissions:
        missed = [(key, v) for key, v in _verdicts(row, language) if v.status != "correct"]
        labels = list(row.answers)
        moves = [
            (key.label, other.label, its.status)
            for key, verdict in missed
            for other, its in missed
            if verdict.status == "wrong" and other is not key and other.label in labels
            if _is_right_elsewhere(row.answers[key.label].text, verdict, other, language)
        ]
        gaps = [labels.index(to) - labels.index(label) for label, to, _ in moves]
        is_shifted = any(gaps.count(gap) > 1 or -gap in gaps for gap in gaps)
        beside_a_blank = any(
            abs(gap) == 1 and move[2] == "blank" for gap, move in zip(gaps, moves, strict=True)
        )
        if is_shifted or beside_a_blank:
            listed = ", ".join(f"{label} would be right as {to}" for label, to, _ in moves)
            found.note(row.file, row.line, f"the cells of {row.who} may be shifted: {listed}.")


def _is_right_elsewhere(text: str, verdict: Verdict, other: KeyAnswer, language: str) -> bool:
    if verdict.value is not None and text.rstrip()[-1].isdigit():  # no unit, so nothing to read again
        return bool(verdict.value) and fits(verdict.value, other.value, other)
    return is_right(text, other, language)
