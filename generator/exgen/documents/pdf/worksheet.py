"""What the commands ask for: the PDFs of a class, and a solution for the terminal."""

import json
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from exgen.common.text import ascii_words
from exgen.common.workers import WorkerPool
from exgen.documents.blocks.document import Block, Document, Heading, Prompt
from exgen.documents.blocks.exercises import Draw, ExerciseComposer, draw_figures, figure_requests
from exgen.documents.blocks.pages import PageComposer, solution_blocks
from exgen.documents.pdf.assets import copy_included_files
from exgen.documents.pdf.batches import (
    CORRECTIONS,
    OWN_CORRECTIONS,
    SHEETS,
    Batch,
    SetBatch,
    fits_of_the_model,
    set_batch,
)
from exgen.documents.pdf.files import Extract, laid_out, write_pages
from exgen.documents.pdf.typesetters import TexFailure, choose_engine
from exgen.documents.pdf.typesetting import Job, gather, typst_instead
from exgen.documents.pdf.writer import PartSource
from exgen.documents.terminal import TextWriter
from exgen.model.exercise import Case, Exercise
from exgen.model.sheet import Copy, Notation, SheetStyle
from exgen.model.steps import FigureRequest
from exgen.notation.printer import USUAL

COPIES_PER_BATCH = 60
# Typst keeps all that it lays out in memory, so a large class comes to it in smaller batches.
_COPIES_PER_TYPST_BATCH = 25
_LONGEST_NAME = 40


@dataclass(frozen=True)
class ExtraPages:
    """The pages of `pdf` follow the sheets, each on a leaf of its own: `counts[i]` of them after copy i."""

    pdf: Path
    counts: Sequence[int]


@dataclass(frozen=True)
class Printed:
    """`extra_pages` has the number, from 1, of each copy's first extra page in sheets.pdf."""

    engine: str
    notices: tuple[str, ...]
    files: tuple[Path, ...]
    extra_pages: tuple[int, ...] = ()


def print_worksheet(
    copies: Sequence[Copy],
    style: SheetStyle,
    folder: Path,
    engine: str = "auto",
    split: bool = False,
    progress: Callable[[str, int, int], None] = lambda stage, done, total: None,
    draw: Draw = draw_figures,
    pool: WorkerPool | None = None,
    extra: ExtraPages | None = None,
) -> Printed:
    """Writes sheets.pdf, corrections.pdf and tex/ in `folder`, and copies/ if asked to `split`."""
    style = replace(style, class_correction=style.class_correction and len(copies) > 1)
    pages = PageComposer(style, ExerciseComposer(style.notation, style.templates, draw))
    notices: list[str] = []
    with TemporaryDirectory(prefix="exgen-", ignore_cleanup_errors=True) as scratch:
        progress("Drawing the figures", 0, 1)
        batches = _batches(copies, pages, draw, split, choose_engine(engine).name, Path(scratch))
        try:
            done = _set_all(batches, pool or WorkerPool(), progress)
        except TexFailure as failure:
            notices.append(typst_instead(failure, engine))
            batches = _batches(copies, pages, draw, split, "typst", Path(scratch))
            done = _set_all(batches, pool or WorkerPool(), progress)
        progress("Gathering the pages", 0, 1)
        sheets = _sheet_extracts(done[SHEETS], extra)
        ranges = gather([each for own in sheets for each in own], folder / "sheets.pdf", two_sided=True)
        gather(_extracts(done[CORRECTIONS]), folder / "corrections.pdf", two_sided=True)
        headings = {SHEETS: pages.sheets([]), CORRECTIONS: pages.corrections([])}
        for name, heading in headings.items():
            _write_source(folder / "tex" / f"{name}.tex", heading, done[name], style, Path(scratch))
        files = [folder / "sheets.pdf", folder / "corrections.pdf"]
        if split:
            corrections = _extracts(done.get(OWN_CORRECTIONS, done[CORRECTIONS]))[-len(copies) :]
            files += _split(copies, sheets, corrections, folder / "copies")
    notices += (notice for parts in done.values() for each in parts for notice in each.notices)
    return Printed(
        batches[0].engine, tuple(dict.fromkeys(notices)), tuple(files), _extra_pages(sheets, ranges)
    )


def _batches(
    copies: Sequence[Copy], pages: PageComposer, draw: Draw, split: bool, engine: str, scratch: Path
) -> list[Batch]:
    style = pages.style
    front = pages.summary(copies) if len(copies) > 1 else []
    front += pages.class_correction(copies) if style.class_correction else []
    # The sentences are made ready while the figures are still being drawn.
    for case in copies[0].cases:
        ExerciseComposer(style.notation, style.templates, draw=None).compose(case)
    is_large = len(copies) > COPIES_PER_BATCH
    count = math.ceil(
        len(copies) / (_COPIES_PER_TYPST_BATCH if is_large and engine == "typst" else COPIES_PER_BATCH)
    )
    batches = []
    for index in range(count):
        some = copies[index * len(copies) // count : (index + 1) * len(copies) // count]
        names = [CORRECTIONS] * (index == 0 or not style.class_correction) + [SHEETS]
        names += [OWN_CORRECTIONS] * (split and style.class_correction)
        figures, its_front = _figures(some, draw, style.notation), () if index else front
        batches.append(
            Batch(
                index + 1,
                index + 1 == count,
                some,
                style,
                names,
                figures,
                its_front,
                engine,
                scratch,
                copies[0],
            )
        )
    return batches


def _figures(copies: Sequence[Copy], draw: Draw, notation: Notation) -> dict[tuple[FigureRequest, Case], Any]:
    by_exercise: dict[Exercise, list[Case]] = {}
    for case in (case for copy in copies for case in copy.cases):
        by_exercise.setdefault(case.exercise, []).append(case)
    figures: dict[tuple[FigureRequest, Case], Any] = {}
    for exercise, cases in by_exercise.items():
        for request in figure_requests(exercise):
            drawn = draw(request, cases, notation)
            figures |= {(request, case): drawn[n if request.per_copy else 0] for n, case in enumerate(cases)}
    return figures


def _set_all(
    batches: Sequence[Batch], pool: WorkerPool, progress: Callable[[str, int, int], None]
) -> dict[str, list[SetBatch]]:
    """Returns the batches of each document, in order."""
    done: dict[str, list[SetBatch]] = {}
    progress("Typesetting", 0, len(batches))
    if len(batches) > 1:
        fits = fits_of_the_model(batches[0])
        batches = [replace(batch, fits=fits) for batch in batches]
    for number, documents in enumerate(pool.map(set_batch, batches), 1):
        for name, document in documents.items():
            done.setdefault(name, []).append(document)
        progress("Typesetting", number, len(batches))
    return done


def _extracts(batches: Sequence[SetBatch]) -> list[Extract]:
    return [extract for batch in batches for extract in batch.extracts]


def _sheet_extracts(batches: Sequence[SetBatch], extra: ExtraPages | None) -> list[list[Extract]]:
    """Returns for each copy its sheet, then its extra pages."""
    sheets = [[extract] for extract in _extracts(batches)]
    if extra is not None:
        pages = (Extract(extra.pdf, range(n, n + 1), has_back=False) for n in range(sum(extra.counts)))
        for sheet, count in zip(sheets, extra.counts, strict=True):
            sheet += islice(pages, count)
    return sheets


def _extra_pages(sheets: Sequence[Sequence[Extract]], ranges: Sequence[range]) -> tuple[int, ...]:
    starts = accumulate(map(len, sheets), initial=0)
    return tuple(
        ranges[start + 1].start + 1 if len(own) > 1 else 0 for own, start in zip(sheets, starts, strict=False)
    )


class _StoredParts(Sequence[PartSource]):
    """The LaTeX of a class is read a batch at a time, as the template asks for it."""

    def __init__(self, batches: Sequence[SetBatch]) -> None:
        self._places = [(batch.sources, index) for batch in batches for index in range(len(batch.extracts))]
        self._read = lru_cache(maxsize=1)(lambda file: json.loads(file.read_bytes()))

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        file, rank = self._places[index]
        return self._read(file)[rank]


def _write_source(
    path: Path, heading: Document, batches: Sequence[SetBatch], style: SheetStyle, scratch: Path
) -> None:
    Job(heading, path.stem, "latex", style.templates, scratch).latex.write(
        path, heading, _StoredParts(batches)
    )
    for batch in batches:
        copy_included_files(batch.sources.parent, path.parent)


def _split(
    copies: Sequence[Copy], sheets: Sequence[Sequence[Extract]], corrections: Sequence[Extract], folder: Path
) -> list[Path]:
    folder.mkdir(exist_ok=True)
    files: list[Path] = []
    for start in range(0, len(copies), COPIES_PER_BATCH):
        targets = {}
        for index, copy in enumerate(copies[start : start + COPIES_PER_BATCH], start):
            targets[folder / f"{_file_stem(copy)}-sheet.pdf"] = laid_out(sheets[index], True)[0]
            targets[folder / f"{_file_stem(copy)}-correction.pdf"] = laid_out([corrections[index]], True)[0]
        write_pages(targets)
        files += targets
    return files


def _file_stem(copy: Copy) -> str:
    """Names a copy in plain letters, which every file system and locale accepts."""
    return "-".join([copy.code, *ascii_words((copy.student or "")[:_LONGEST_NAME])])


def solution_text(
    case: Case, notation: Notation = USUAL, templates: Path | None = None, width: int = 100
) -> str:
    """Returns the correction of one exercise, with its figures named but not drawn."""
    composer = ExerciseComposer(notation, templates, draw=None)
    book, composed = composer.book, composer.compose(case)
    blocks: list[Block] = [Heading(composed.title), *composed.reminder]
    for question in composed.questions:
        blocks += (Prompt(question.label, question.prompt), *solution_blocks(question, book))

    def figure_name(kind: str) -> str:
        rule = f"document.figure.{kind}"
        return book.text(rule if book.has(rule) else "document.figure.other")

    return TextWriter(width, figure_name).text(blocks)
