"""Answers that miss the student's own copy and fit another: a swapped sheet, or a neighbour's numbers."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from exgen.grading.marking.marks import MarkedAnswer, Paper
from exgen.grading.marking.verdict import fits
from exgen.model.key import Key, KeyAnswer, KeyCopy

# How many copies may be expected to fit as well by chance, at most.
_CHANCE = 0.01
# A copied number is off by its rounding alone, far less than the tolerance.
_CLOSENESS = 0.008


@dataclass(frozen=True)
class Lookalike:
    paper: Paper
    other: KeyCopy
    labels: tuple[str, ...]


class _Column:
    """A column holds every copy's value for one question, in order."""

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
        near = {answer.key.label: _near(answer, columns[answer.key.label]) for answer in _suspects(paper)}
        votes = Counter(chain.from_iterable(near.values()))
        for index, _ in votes.most_common(1):
            labels = tuple(label for label, copies in near.items() if index in copies)
            chance = _chance([len(near[label]) for label in labels], len(near), len(key.copies))
            if (len(labels) > 1 and chance <= _CHANCE) or _fits_throughout(paper, key.copies[index]):
                yield Lookalike(paper, key.copies[index], labels)


def _suspects(paper: Paper) -> Iterator[MarkedAnswer]:
    # Numbers taken from another copy follow from each other, so many of them are `carried`.
    for answer in paper.answers:
        key, value = answer.key, answer.verdict.value
        if value and isinstance(key, KeyAnswer) and not fits(value, key.value, key):
            yield answer


def _near(answer: MarkedAnswer, column: _Column) -> list[int]:
    value = answer.verdict.value or 0.0
    return column.copies_near(value, _CLOSENESS * abs(value))


def _chance(fitting: Sequence[int], suspects: int, copies: int) -> float:
    """Return how many copies would fit that many of the wrong answers by luck, given how many fit each."""
    shares = (max((count - 1) / copies, _CLOSENESS) for count in fitting)
    return copies * math.comb(suspects, len(fitting)) * math.prod(shares)


def _fits_throughout(paper: Paper, other: KeyCopy) -> bool:
    """One wrong number often fits someone's copy, so alone it counts only if it is the whole sheet."""
    theirs = {answer.label: answer for answer in other.answers}
    given = [(a.verdict.value, theirs.get(a.key.label)) for a in paper.answers if a.verdict.value is not None]
    enough = len(given) > 1 or (len(paper.answers) == 1 and not paper.answers[0].verdict.mistakes)
    return enough and all(key and fits(value, key.value, key) for value, key in given)
