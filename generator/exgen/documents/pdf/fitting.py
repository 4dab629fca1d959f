"""A copy whose last page holds only a few lines is set tighter, if that saves the page."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from exgen.documents.blocks.document import Part
from exgen.documents.pdf.files import Extract

TIGHTEST = 3
# A last page is short up to this share of its height.
_SHORT = 0.3


@dataclass(frozen=True)
class Fit:
    """A fit is how to set the parts that are like one already set. It is no use trying again what failed."""

    tightness: int
    may_tighten: bool


@dataclass(frozen=True)
class SetPart:
    """A part once typeset is an extract of a PDF file, whose last page is `filled` from 0 to 1."""

    part: Part
    extract: Extract
    filled: float | None

    @property
    def ends_short(self) -> bool:
        return len(self.extract.pages) > 1 and self.filled is not None and self.filled <= _SHORT

    @property
    def fit(self) -> Fit:
        return Fit(self.part.tightness, may_tighten=not self.ends_short)


def fitted(
    parts: Sequence[Part], typeset: Callable[[Sequence[Part]], list[SetPart]], in_one_run: bool
) -> list[SetPart]:
    """Sets each part at the least tightness that saves its short last page, if any does.

    This takes two runs at most. For a lone part, every tightness may be tried `in_one_run`.
    """
    if in_one_run and len(parts) == 1:
        loose, *tighter = typeset([*parts, *_tighter(parts[0])])
        return [_best(loose, tighter)]
    found = typeset(parts)
    trials = [_tighter(each.part) if each.ends_short else [] for each in found]
    if not any(trials):
        return found
    tried = iter(typeset([part for trial in trials for part in trial]))
    return [_best(loose, [next(tried) for _ in trial]) for loose, trial in zip(found, trials, strict=True)]


def _tighter(part: Part) -> list[Part]:
    levels = range(part.tightness + 1, TIGHTEST + 1) if part.may_tighten else ()
    return [replace(part, tightness=level) for level in levels]


def _best(loose: SetPart, tighter: Sequence[SetPart]) -> SetPart:
    shorter = (each for each in tighter if len(each.extract.pages) < len(loose.extract.pages))
    return next(shorter, loose) if loose.ends_short else loose
