"""report.pdf: the class at a glance, for the teacher."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from exgen.documents.blocks.document import Bar, Block, Document, Heading, Paragraph, Part, Rich, Table, Text
from exgen.grading.answers.submissions import UnmarkedRow
from exgen.grading.marking.marks import MarkedAnswer
from exgen.grading.marking.results import Grading
from exgen.grading.reports.formula_blocks import formula_blocks
from exgen.grading.reports.wording import STATUS_COLOURS, Wording, as_typed, question_of
from exgen.model.key import KeyAnswer
from exgen.model.law_sets import KeyFormula

_BINS = 10
_HISTOGRAM_MM = 100.0
_SUCCESS_MM = 36.0
_MOST_LISTED = 200


def report_document(grading: Grading) -> Document:
    words = Wording(grading.key)
    sections = {
        "distribution": _distribution,
        "success": _success,
        "mistakes": _mistakes,
        "lookalikes": _lookalikes,
        "unreadable": _unreadable,
        "unmarked": _unmarked,
        "absent": _absent,
        "marks": _marks,
    }
    blocks: list[Block] = []
    for name, section in sections.items():
        if content := list(section(grading, words)):
            blocks += [Heading(words.say(f"report.{name}"), level=2), *content]
    title = words.say("report.title")
    return Document((Part(title, tuple(blocks), subtitle=words.subject),), words.language, title)


def _distribution(grading: Grading, words: Wording) -> Iterator[Block]:
    scale, marks = grading.scheme.scale, grading.marks
    figures = {
        "mean": grading.mean,
        "median": grading.median,
        "low": marks[0],
        "high": marks[-1],
        "scale": scale,
    }
    numbers = {name: words.number(value) for name, value in figures.items()}
    yield Paragraph(words.say("report.figures", count=str(len(marks)), **numbers))
    counts = Counter(min(int(mark / scale * _BINS + 1e-9), _BINS - 1) for mark in marks)
    rows = []
    for index in reversed(range(_BINS)):
        low, high = (words.number(scale * edge / _BINS) for edge in (index, index + 1))
        span = words.say("report.top_bin" if index == _BINS - 1 else "report.bin", low=low, high=high)
        bar = (Bar(_HISTOGRAM_MM * counts[index] / max(counts.values())), f"\xa0{counts[index]}")
        rows.append((span, bar if counts[index] else ""))
    yield Table(words.headings("mark", "copies"), tuple(rows), "ll")


def _success(grading: Grading, words: Wording) -> Iterator[Block]:
    statuses = (Text(words.say(f"status.{name}"), colour=colour) for name, colour in STATUS_COLOURS.items())
    rows = tuple(map(_success_row, grading.by_question.values()))
    yield Table((*words.headings("question", "success"), "", *statuses), rows, "lrlccccc")
    yield Paragraph(Text(words.say("report.carried"), colour="grey"))


def _success_row(answers: Sequence[MarkedAnswer]) -> tuple[Rich, ...]:
    counts = Counter(answer.status for answer in answers)
    share = sum(answer.earned for answer in answers) / len(answers)
    bars = (
        Bar(_SUCCESS_MM * counts[s] / len(answers), colour)
        for s, colour in STATUS_COLOURS.items()
        if counts[s]
    )
    question = question_of(answers[0].key)
    return question, f"{share * 100:.0f}\xa0%", tuple(bars), *(str(counts[s] or "") for s in STATUS_COLOURS)


def _mistakes(grading: Grading, words: Wording) -> Iterator[Block]:
    rows = tuple(
        (
            words.mistake(name),
            str(counts.total()),
            ", ".join(f"{q}\xa0({n})" for q, n in counts.most_common(6)),
        )
        for name, counts in grading.commonest_mistakes
    )
    header = words.headings("mistake", "answers", "questions")
    yield Table(header, rows, "lcl") if rows else Paragraph(words.say("report.no_mistake"))


def _lookalikes(grading: Grading, words: Wording) -> Iterator[Block]:
    rows = [(found.paper.who, ", ".join(found.labels), found.other.who) for found in grading.lookalikes]
    yield Paragraph(words.say("report.caution" if rows else "report.no_lookalike"))
    yield from _listing(words, ("student", "questions", "right_on"), rows)


def _unreadable(grading: Grading, words: Wording) -> Iterator[Block]:
    numbers = [(paper, a, a.key) for paper, a in grading.unreadable if isinstance(a.key, KeyAnswer)]
    rows = [(paper.who, key.label, as_typed(a), words.expected(key)) for paper, a, key in numbers]
    yield from _listing(words, ("student", "question", "typed", "expected"), rows)
    formulas = [(paper, a, a.key) for paper, a in grading.unreadable if isinstance(a.key, KeyFormula)]
    for paper, answer, formula in formulas[:_MOST_LISTED]:
        reason = answer.verdict.reason
        doubt = (
            f" {words.say(f'feedback.{reason}')}" if reason in ("two_readings", "equation", "domain") else ""
        )
        opening = Text(f"{paper.who}, {formula.label}.", bold=True), doubt
        yield from formula_blocks(answer, formula, opening, words)
    yield from _remainder(words, len(formulas))


def _unmarked(grading: Grading, words: Wording) -> Iterator[Block]:
    def line(row: UnmarkedRow) -> str:
        return f"{row.line} ({Path(row.file).name})" if len(grading.files) > 1 else str(row.line)

    rows = [
        (line(row), row.who, words.say(f"unmarked.{row.reason}", detail=row.detail))
        for row in grading.unmarked
    ]
    yield from _listing(words, ("line", "student", "reason"), rows)


def _absent(grading: Grading, words: Wording) -> Iterator[Block]:
    if grading.absent:
        yield Paragraph(", ".join(copy.who for copy in grading.absent[:_MOST_LISTED]))
    yield from _remainder(words, len(grading.absent))


def _marks(grading: Grading, words: Wording) -> Iterator[Block]:
    rows = [(paper.who, words.out_of(paper.mark, paper.scale)) for paper in grading.marked]
    yield from _listing(words, ("student", "mark"), rows)


def _listing(words: Wording, columns: Sequence[str], rows: Sequence[tuple[Rich, ...]]) -> Iterator[Block]:
    if rows:
        yield Table(words.headings(*columns), tuple(rows[:_MOST_LISTED]), "l" * len(columns))
    yield from _remainder(words, len(rows))


def _remainder(words: Wording, count: int) -> Iterator[Block]:
    if count > _MOST_LISTED:
        yield Paragraph(words.say("report.more", count=str(count - _MOST_LISTED)))
