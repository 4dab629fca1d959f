"""feedback.pdf: a page for each student."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from string import ascii_lowercase

from exgen.documents.blocks.document import (
    Block,
    Bullets,
    Document,
    Heading,
    Paragraph,
    Part,
    Rich,
    Table,
    Text,
    inlines,
)
from exgen.grading.marking.marks import MarkedAnswer, Paper
from exgen.grading.marking.results import Grading
from exgen.grading.marking.verdict import MISTAKES
from exgen.grading.reports.formula_blocks import formula_blocks
from exgen.grading.reports.wording import STATUS_COLOURS, Wording, as_typed, question_of
from exgen.model.key import KeyAnswer
from exgen.model.law_sets import KeyFormula


def feedback_document(
    grading: Grading, appendix: Callable[[Paper], Iterable[Block]] = lambda _: ()
) -> Document:
    """Return a part for each student. It ends with their `appendix`, such as their scanned page."""
    words = Wording(grading.key)
    parts = tuple(
        Part(
            words.say("feedback.title"),
            (*_blocks(paper, words), *appendix(paper)),
            subtitle=words.subject,
            corner=words.say("feedback.copy", code=paper.code),
        )
        for paper in grading.marked
    )
    return Document(parts, words.language, words.say("feedback.title"))


def _blocks(paper: Paper, words: Wording) -> Iterator[Block]:
    yield Heading(paper.student or words.say("feedback.copy", code=paper.code))
    mark = words.say("feedback.mark", mark=words.out_of(paper.mark, paper.scale))
    points = words.say(
        "feedback.points", score=words.number(paper.score), maximum=words.number(paper.maximum)
    )
    yield Paragraph((Text(mark, bold=True), f" {points}"))
    for part, answers in groupby(paper.answers, key=lambda answer: answer.part):
        title = part.exercise.title or part.exercise.problem
        source = "" if part.code == paper.code else f" ({words.say('feedback.copy', code=part.code)})"
        yield Heading(title + source, level=2)
        yield from _exercise(list(answers), words)
    made = dict.fromkeys(name for answer in paper.answers for name in answer.mistakes if name in MISTAKES)
    if made:
        yield Heading(words.say("feedback.advice"), level=2)
        yield Bullets(tuple(words.say(f"advice.{name}") for name in made))


def _exercise(answers: Sequence[MarkedAnswer], words: Wording) -> Iterator[Block]:
    """Yield the formulas, which need the width of the page, then the table of numbers."""
    for answer in answers:
        if isinstance(answer.key, KeyFormula):
            points = f"\xa0\xa0({words.out_of(answer.points, answer.key.points)})\xa0\xa0"
            opening = (*inlines(question_of(answer.key)), points, *inlines(_comment(answer, words)))
            yield from formula_blocks(answer, answer.key, opening, words)
    if rows := tuple(_row(each, each.key, words) for each in answers if isinstance(each.key, KeyAnswer)):
        yield Table(words.headings("question", "given", "expected", "points", "comment"), rows, "lllcl")


def _row(answer: MarkedAnswer, key: KeyAnswer, words: Wording) -> tuple[Rich, ...]:
    points = words.out_of(answer.points, key.points)
    return question_of(key), as_typed(answer), words.expected(key), points, _comment(answer, words)


def _comment(answer: MarkedAnswer, words: Wording) -> Rich:
    status = "partial" if answer.points and not answer.earned else answer.status
    sentences = [""]
    if answer.mistakes:
        causes = words.say("or").join(f" {words.mistake(name)} " for name in answer.mistakes).strip()
        sentences.append(words.say("feedback.likely", causes=causes))
    if answer.status == "carried":
        sentences.append(
            words.say("formula.carried" if isinstance(answer.key, KeyFormula) else "feedback.carried")
        )
    if answer.status == "unreadable" and answer.verdict.reason in ("date", "two_readings", "equation"):
        sentences.append(words.say(f"feedback.{answer.verdict.reason}"))
    if answer.overridden:
        sentences.append(words.say("feedback.overridden"))
    if not answer.earned:
        reread = answer.key.reread if isinstance(answer.key, KeyAnswer) else ""
        step = reread or answer.key.label.rstrip(ascii_lowercase)
        sentences.append(words.say("feedback.reread", label=step))
    verdict = Text(words.say(f"status.{status}") + ".", bold=True, colour=STATUS_COLOURS[answer.status])
    return verdict, " ".join(sentences)
