"""A class once marked."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from exgen.grading.answers.matching import CopyIndex
from exgen.grading.answers.submissions import AnswerRows, UnmarkedRow
from exgen.grading.marking.lookalikes import Lookalike, find_lookalikes
from exgen.grading.marking.marks import MarkedAnswer, Paper, Scheme, mark_paper, to_hundredths
from exgen.grading.marking.overrides import Override, apply_overrides
from exgen.model.key import Key, KeyCopy


@dataclass(frozen=True)
class Grading:
    """`papers` has one per student found in the answer `files`, and `marked` those that were handed in.

    `written` lists the files made, and `failures` says why a PDF is not among them.
    """

    key: Key
    scheme: Scheme
    papers: tuple[Paper, ...]
    absent: tuple[KeyCopy, ...]
    unmarked: tuple[UnmarkedRow, ...]
    lookalikes: tuple[Lookalike, ...]
    notices: tuple[str, ...]
    written: tuple[Path, ...] = ()
    failures: tuple[str, ...] = ()
    files: tuple[str, ...] = ()

    @cached_property
    def marked(self) -> tuple[Paper, ...]:
        return tuple(paper for paper in self.papers if paper.handed_in)

    @cached_property
    def marks(self) -> list[float]:
        return sorted(paper.mark for paper in self.marked)

    @property
    def mean(self) -> float:
        return to_hundredths(statistics.fmean(self.marks))

    @property
    def median(self) -> float:
        return to_hundredths(statistics.median(self.marks))

    @cached_property
    def by_question(self) -> dict[str, list[MarkedAnswer]]:
        answers = defaultdict(list)
        for paper in self.marked:
            for answer in paper.answers:
                answers[answer.key.label].append(answer)
        labels = dict.fromkeys(label for copy in self.key.copies for label in copy.labels)
        return {label: answers[label] for label in labels if label in answers}

    @property
    def commonest_mistakes(self) -> list[tuple[str, Counter[str]]]:
        """Return each mistake, with how often it was made at each question."""
        counts: dict[str, Counter[str]] = defaultdict(Counter)
        for label, answers in self.by_question.items():
            for name in (name for answer in answers for name in answer.mistakes):
                counts[name][label] += 1
        return sorted(counts.items(), key=lambda item: -item[1].total())

    @property
    def unreadable(self) -> list[tuple[Paper, MarkedAnswer]]:
        return [(paper, a) for paper in self.marked for a in paper.answers if a.needs_a_look]


def mark_class(key: Key, found: AnswerRows, scheme: Scheme, overrides: Sequence[Override] = ()) -> Grading:
    notices = list(found.notices)
    rank = {copy.code: n for n, copy in enumerate(key.copies)}
    in_order = sorted(found.submissions, key=lambda row: len(rank) if row.from_quiz else rank[row.code])
    papers = [mark_paper(submission, scheme, key) for submission in in_order]
    papers = apply_overrides(papers, overrides, CopyIndex(key), notices)
    lookalikes = tuple(find_lookalikes(papers, key))
    absent, unmarked = _absent(key, found), tuple(found.unmarked)
    told = tuple(dict.fromkeys(notices))
    return Grading(key, scheme, tuple(papers), absent, unmarked, lookalikes, told, files=found.files)


def _absent(key: Key, found: AnswerRows) -> tuple[KeyCopy, ...]:
    """On Moodle a copy is no one's own, so there only a name can be missing."""
    handed_in = [row for row in found.submissions if row.handed_in]
    present = {row.owner or row.code for row in handed_in if row.owner or not row.from_quiz}
    namesakes = Counter(row.student for row in handed_in if row.from_quiz and not row.owner)
    is_online = any(row.from_quiz for row in handed_in)
    absent = []
    for copy in key.copies:
        if copy.code not in present and (copy.student or not is_online):
            namesakes[copy.student] -= 1
            if namesakes[copy.student] < 0:
                absent.append(copy)
    return tuple(absent)
