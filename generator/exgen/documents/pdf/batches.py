"""A class is typeset in batches of copies, so that it takes every core and little memory."""

import json
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from threading import Event
from typing import Any

from exgen.documents.blocks.document import Document, Part
from exgen.documents.blocks.exercises import ExerciseComposer
from exgen.documents.blocks.pages import PageComposer
from exgen.documents.pdf.files import Extract
from exgen.documents.pdf.fitting import Fit
from exgen.documents.pdf.typesetting import Job
from exgen.model.exercise import Case
from exgen.model.sheet import Copy, Notation, SheetStyle
from exgen.model.steps import FigureRequest

SHEETS, CORRECTIONS, OWN_CORRECTIONS = "sheets", "corrections", "own-corrections"
# From this many copies, a draft of the first is quicker than setting them all a second time.
_FEWEST_FOR_A_DRAFT = 6


@dataclass(frozen=True)
class Batch:
    """A batch is some copies to typeset under `scratch`, as each of the documents `names`.

    `figures` has what is drawn for each case. The `front` pages come before the corrections.
    If they are known, `fits` tell for each document how tight the copies that are like `model` must be.
    """

    number: int
    is_last: bool
    copies: Sequence[Copy]
    style: SheetStyle
    names: Sequence[str]
    figures: Mapping[tuple[FigureRequest, Case], Any]
    front: Sequence[Part]
    engine: str
    scratch: Path
    model: Copy
    fits: Mapping[str, Fit] | None = None


@dataclass(frozen=True)
class SetBatch:
    """This is a document of a batch once set. `sources` is a JSON file with the LaTeX of its parts."""

    extracts: Sequence[Extract]
    sources: Path
    notices: tuple[str, ...]


def set_batch(batch: Batch) -> dict[str, SetBatch]:
    """Typesets each document of the batch. The typesetter works while the next text is being written."""
    with _typesetting(batch) as typesetting:
        return {name: job.result() for name, job in typesetting.start().items()}


def fits_of_the_model(batch: Batch) -> dict[str, Fit]:
    """Drafts the first copy of the first batch, so that the others need not."""
    with _typesetting(batch) as typesetting:
        return {name: draft.result() for name, draft in typesetting.start_drafts().items()}


@contextmanager
def _typesetting(batch: Batch) -> Iterator["_Typesetting"]:
    def drawn(request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Any]:
        return [batch.figures[request, case] for case in cases]

    pages = PageComposer(batch.style, ExerciseComposer(batch.style.notation, batch.style.templates, drawn))
    stop = Event()
    with ThreadPoolExecutor(2 * len(batch.names)) as threads:
        try:
            yield _Typesetting(batch, pages, stop, threads)
        finally:
            stop.set()


@dataclass(frozen=True)
class _Typesetting:
    batch: Batch
    pages: PageComposer
    stop: Event
    threads: ThreadPoolExecutor

    def start(self) -> dict[str, Future[SetBatch]]:
        """Only this thread writes at length, so that each typesetter starts as early as it can."""
        drafts = self.start_drafts()
        started = {}
        for name in self.batch.names:
            document = self._document(name, self.batch.copies)
            job = self._job(
                name, replace(document, continued=not (self.batch.is_last or self._serves_the_class(name)))
            )
            job.write_ahead()
            started[name] = self.threads.submit(self._set, name, job, drafts.get(name))
        return started

    def _document(self, name: str, copies: Sequence[Copy]) -> Document:
        batch = self.batch
        if name == SHEETS:
            return self.pages.sheets(list(map(self.pages.sheet, copies)))
        is_alone = batch.number == 1 and batch.is_last and len(batch.copies) == 1
        if self._serves_the_class(name):
            return self.pages.corrections(batch.front)
        own = list(map(partial(self.pages.correction, is_alone=is_alone), copies))
        return self.pages.corrections([*batch.front, *own] if name == CORRECTIONS else own)

    def _job(self, name: str, document: Document, is_draft: bool = False) -> Job:
        batch = self.batch
        name += f"-{batch.number}" if batch.number > 1 else ""
        return Job(document, name, batch.engine, batch.style.templates, batch.scratch, self.stop, is_draft)

    def start_drafts(self) -> dict[str, Future[Fit]]:
        """Starts to find out how tight the model copy must be in each document that has a part for it."""
        if self.batch.fits is not None or len(self.batch.copies) < _FEWEST_FOR_A_DRAFT:
            return {}
        return {
            name: self._start_draft(name) for name in self.batch.names if not self._serves_the_class(name)
        }

    def _serves_the_class(self, name: str) -> bool:
        return name == CORRECTIONS and self.batch.style.class_correction

    def _start_draft(self, name: str) -> Future[Fit]:
        document = self._document(name, [self.batch.model])
        job = self._job(name, replace(document, parts=document.parts[-1:]), is_draft=True)
        job.write_ahead()
        return self.threads.submit(lambda: job.run()[0].fit)

    def _set(self, name: str, job: Job, draft: Future[Fit] | None) -> SetBatch:
        fit = draft.result() if draft else (self.batch.fits or {}).get(name)
        if fit is not None:
            job.document = self._as_tight_as_the_model(job.document, fit)
        found = job.run()
        sources = job.assets.root / "parts.json"
        sources.write_text(json.dumps(job.latex_parts(found)), "ascii")
        return SetBatch([each.extract for each in found], sources, job.assets.glyphs.notices())

    def _as_tight_as_the_model(self, document: Document, fit: Fit) -> Document:
        """Copies of the same variants differ only in their numbers, so their pages end alike."""
        copies, parts = self.batch.copies, list(document.parts)
        model = [case.exercise for case in self.batch.model.cases]
        for index, copy in enumerate(copies, len(parts) - len(copies)):
            if [case.exercise for case in copy.cases] == model:
                parts[index] = replace(parts[index], tightness=fit.tightness, may_tighten=fit.may_tighten)
        return replace(document, parts=tuple(parts))
