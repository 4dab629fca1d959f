"""The teacher's own verdicts. They live in overrides.csv, so that regrading keeps them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.common.text import folded, name_key, quoted, tidy
from exgen.errors import ExgenError, Place
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.marking.marks import MarkedAnswer, Paper
from exgen.grading.marking.verdict import Status
from exgen.grading.tables.reader import DEFAULT_OPTIONS, read_table
from exgen.grading.tables.spreadsheets import csv_text

OVERRIDES_FILE = "overrides.csv"
EVERYONE = "all"
_HEADER = ("student", "question", "verdict")
_WORDS = {"correct": "correct", "juste": "correct", "wrong": "wrong", "faux": "wrong", "auto": "auto"}
_OPTION = re.compile(r"(.+)\s(\S+?)\s*=\s*(\S+)")


@dataclass(frozen=True)
class Override:
    """`who` is a code, a name or "all"; `verdict` is correct, wrong, auto (no override) or points."""

    who: str
    label: str
    verdict: str | float
    place: Place
    is_new: bool = False


def parse_override(text: str) -> Override:
    """Read an option such as "KTRB Q7=correct"."""
    place = Place(f"--override {quoted(text)}")
    match = _OPTION.fullmatch(tidy(text))
    if match is None:
        raise ExgenError('write a code or a name, a question and a verdict, as in "KTRB Q7=correct"', place)
    return Override(match[1], match[2], _verdict(match[3], place), place, is_new=True)


def read_overrides(path: Path) -> list[Override]:
    if not path.exists() or not path.stat().st_size:
        return []
    table = read_table(path, DEFAULT_OPTIONS, suits=lambda _: True)
    overrides = []
    for row in table.rows:
        who, label, verdict = (tidy(row.cell(column).text) for column in range(3))
        if folded(label) != "question":
            place = table.place(row)
            overrides.append(Override(who.removeprefix("'"), label, _verdict(verdict, place), place))
    return overrides


def _verdict(text: str, place: Place) -> str | float:
    if re.fullmatch(r"\d{1,6}([.,]\d+)?", text):
        return float(text.replace(",", "."))
    if folded(text) not in _WORDS:
        raise ExgenError(
            f"a verdict is correct, wrong, auto or a number of points, not {quoted(text)}", place
        )
    return _WORDS[folded(text)]


def overrides_to_csv(overrides: Iterable[Override], language: str) -> str:
    latest: dict[tuple[str, str], Override] = {}
    for override in overrides:
        subject = folded(override.who), folded(override.label)
        latest.pop(subject, None)
        latest[subject] = override
    return csv_text([_HEADER, *((o.who, o.label, o.verdict) for o in latest.values())], language)


def apply_overrides(
    papers: Sequence[Paper], overrides: Sequence[Override], index: CopyIndex, notices: list[str]
) -> list[Paper]:
    """A later override replaces an earlier one."""
    by_name = defaultdict(list)
    for paper in papers:
        by_name[name_key(paper.student or "")].append(paper)
    chosen: dict[tuple[int, str], Override] = {}
    for override in overrides:
        for paper in _papers_of(override, papers, by_name[name_key(override.who)], index, notices):
            chosen[id(paper), _answer_of(override, paper).key.label] = override
    return [
        replace(paper, answers=tuple(_ruled(a, chosen.get((id(paper), a.key.label))) for a in paper.answers))
        for paper in papers
    ]


def _papers_of(
    override: Override, papers: Sequence[Paper], named: list[Paper], index: CopyIndex, notices: list[str]
) -> list[Paper]:
    if folded(override.who) in (EVERYONE, "tous"):
        return [paper for paper in papers if paper.handed_in]
    code = override.who.upper()
    found = [paper for paper in named or (p for p in papers if p.code.upper() == code) if paper.handed_in]
    if len(found) > 1:
        others = "; ".join(paper.who for paper in found[:5])
        raise ExgenError(f"{quoted(override.who)} may be any of: {others}. Name one of them", override.place)
    if not found and override.is_new:
        known = index.with_code(code) or index.with_name(override.who)
        cause = "has no marked answers" if known else "is neither a code nor a name of this class"
        raise ExgenError(f"{quoted(override.who)} {cause}", override.place)
    if not found:
        notices.append(f"{override.place}: not applied, since {quoted(override.who)} has no marked answers.")
    return found


def _answer_of(override: Override, paper: Paper) -> MarkedAnswer:
    answer = next((a for a in paper.answers if folded(a.key.label) == folded(override.label)), None)
    if answer is None:
        labels = ", ".join(answer.key.label for answer in paper.answers)
        raise ExgenError(f"there is no answer {quoted(override.label)}; there are {labels}", override.place)
    if isinstance(override.verdict, float) and override.verdict > answer.key.points:
        raise ExgenError(f"{answer.key.label} is worth at most {answer.key.points:g}", override.place)
    return answer


def _ruled(answer: MarkedAnswer, override: Override | None) -> MarkedAnswer:
    if override is None or override.verdict == "auto":
        return answer
    if isinstance(override.verdict, float):
        points, is_right = override.verdict, override.verdict == answer.key.points
    else:
        is_right = override.verdict == "correct"
        points = answer.key.points if is_right else 0.0
    status: Status = "correct" if is_right else "wrong"
    return replace(answer, status=status, points=points, overridden=True)
