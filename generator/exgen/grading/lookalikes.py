"""Answers that miss the student's own copy and fit another: a swapped sheet, or a neighbour's numbers."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exgen.grading.marks import MarkedAnswer, Paper
from exgen.grading.verdict import margin
from exgen.model.key import Key, KeyCopy

# How many copies may be expected to fit as well by chance, at most.
_CHANCE = 0.5


@dataclass(frozen=True)
class Lookalike:
    paper: Paper
    other: KeyCopy
    labels: tuple[str, ...]


class _Column:
    """Every copy's value for one question, in order."""

    def __init__(self, entries: list[tuple[float, int]]) -> None:
        entries.sort()
        self.values = [value for value, _ in entries]
        self.copies = [copy for _, copy in entries]

    def copies_near(self, value: float, reach: float) -> list[int]:
        return self.copies[bisect_left(self.values, value - reach) : bisect_right(self.values, value + reach)]


def find_lookalikes(papers: Sequence[Paper], key: Key) -> Iterator[Lookalike]:
    entries = defaultdict(list)
    for index, copy in enumerate(key.copies):
        for answer in copy.answers:
            entries[answer.label].append((answer.value, index))
    columns = {label: _Column(found) for label, found in entries.items()}
    for paper in papers:
        # Numbers taken from another copy follow from each other, so most of them are `carried`.
        suspects = [a for a in paper.answers if a.verdict.value and a.verdict.status != "correct"]
        near = {a.key.label: _near(a, columns[a.key.label]) for a in suspects}
        votes: Counter[int] = Counter()
        for copies in near.values():
            votes.update(copies)
        for index, _ in votes.most_common(1):
            labels = tuple(label for label, copies in near.items() if index in copies)
            chance = len(key.copies) * math.prod(len(near[label]) / len(key.copies) for label in labels)
            if _is_telling(paper, suspects, labels, chance):
                yield Lookalike(paper, key.copies[index], labels)


def _near(answer: MarkedAnswer, column: _Column) -> list[int]:
    value = answer.verdict.value or 0.0
    return (
        [] if answer.verdict.mistakes == ("digits",) else column.copies_near(value, margin(value, answer.key))
    )


def _is_telling(paper: Paper, suspects: Sequence[MarkedAnswer], labels: Sequence[str], chance: float) -> bool:
    """One wrong number often fits someone's copy, so alone it counts only if it is the whole sheet."""
    if len(labels) == 1:
        return len(paper.answers) == 1 and not suspects[0].verdict.mistakes
    parts = [answer.part for answer in suspects if answer.key.label in labels]
    in_those_parts = sum(answer.part in parts for answer in suspects)
    return len(labels) == len(suspects) or (chance <= _CHANCE and 2 * len(labels) > in_those_parts)
