"""Marking files of answers against the key of a build."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.errors import ExgenError, Place
from exgen.grading import Grading, TableOptions, read_key
from exgen.grading.answers.answer_file import read_answers
from exgen.grading.marking.marks import DEFAULT_SCALE, Scheme
from exgen.grading.marking.overrides import (
    OVERRIDES_FILE,
    Override,
    overrides_to_csv,
    parse_override,
    read_overrides,
)
from exgen.grading.marking.results import mark_class
from exgen.grading.reports.mark_files import GRADES_JSON, MARK_FILES, changes_since, write_marks
from exgen.grading.scans import REVIEW_PDF
from exgen.grading.scans.sources import is_scan
from exgen.grading.scans.tables import with_names
from exgen.grading.tables.reader import DEFAULT_OPTIONS
from exgen.workflows.folder import locked, publish, staging
from exgen.workflows.progress import Progress, silent
from exgen.workflows.scanning import pictures_of, publish_table, read_scans

if TYPE_CHECKING:
    from exgen.documents.blocks.document import Document
    from exgen.grading.scans.review import ScanPictures

__all__ = ["Grading", "TableOptions", "grade"]

FEEDBACK_PDF = "feedback.pdf"
PDF_FILES = (FEEDBACK_PDF, "report.pdf")
_ENGINES = ("auto", "latex", "typst")


def grade(
    folder: Path | str,
    answers: Path | str | Sequence[Path | str],
    *more_answers: Path | str,
    scale: float = DEFAULT_SCALE,
    partial: Mapping[str, float] | None = None,
    overrides: Sequence[str] = (),
    pdf: bool = True,
    engine: str = "auto",
    options: TableOptions = DEFAULT_OPTIONS,
    progress: Progress = silent,
) -> Grading:
    """Mark one file of `answers` or several, and write the marks, then the PDFs, into `folder`.

    They are tables, or scans of the pages of `--grid`: PDFs, pictures, or folders of them.
    `partial` gives named mistakes a share of the points: {"sign": 0.5}. Each of `overrides`, such as
    "KTRB Q7=correct", joins those of the folder's overrides.csv. A PDF that fails is reported in the
    result's `failures`, and costs no mark.
    """
    folder = Path(folder)
    paths = _answer_files([answers] if isinstance(answers, str | PathLike) else answers, more_answers, folder)
    scheme = Scheme(scale, partial or {})
    added = [parse_override(text) for text in overrides]
    if engine not in _ENGINES:
        raise ExgenError(f"--engine is one of {', '.join(_ENGINES)}, not {engine!r}")
    scanned = [path for path in paths if is_scan(path)]
    with locked(folder), staging() as scratch:
        key, tables = with_names(read_key(folder), [path for path in paths if path not in scanned], options)
        rulings = read_overrides(folder / OVERRIDES_FILE) + added
        scans = read_scans(scanned, bool(tables), folder, key, scratch, progress)
        progress("Marking", 0, 1 + 2 * pdf)
        found = read_answers(tables, key, options, scans.rows() if scans else None)
        grading = mark_class(key, found, scheme, rulings)
        grading = _publish_marks(grading, folder, rulings if added else [], is_doubted=bool(found.doubted))
        names: tuple[str, ...] = PDF_FILES if pdf and grading.marked else ()
        pictures = None
        if scans:
            grading, pictures = (
                publish_table(grading, scans, folder, tables),
                pictures_of(scans, grading, scratch),
            )
            names = (REVIEW_PDF, *names) if pdf or scans.has_doubts else names
        for done, name in enumerate(names, 1):
            progress(name, done, 1 + len(names))
            grading = _publish_pdf(grading, folder, name, engine, pictures)
    return grading


def _answer_files(first: Sequence[Path | str], others: Sequence[Path | str], folder: Path) -> list[Path]:
    """Return the files in order, each once."""
    paths = {Path(path).resolve(): Path(path) for path in (*first, *others)}
    if not paths:
        raise ExgenError("give at least one file of answers")
    for resolved, path in paths.items():
        if path.name in MARK_FILES and resolved.parent == folder.resolve():
            raise ExgenError("this file holds the marks: give the students' answers", Place(str(path)))
    return list(paths.values())


def _publish_marks(
    grading: Grading, folder: Path, overrides: Sequence[Override], is_doubted: bool
) -> Grading:
    """The former PDFs leave with the former marks, which they show."""
    changes = changes_since(grading, folder)
    shelved = MARK_FILES if changes or is_doubted else ()
    grading = _noting(grading, changes)
    with staging() as staged:
        write_marks(grading, staged)
        if overrides:
            (staged / OVERRIDES_FILE).write_bytes(overrides_to_csv(overrides, grading.key.language).encode())
        try:
            aside = publish(staged, folder, anchor=GRADES_JSON, discard=PDF_FILES, set_aside=shelved)
        except ExgenError:
            # A PDF left open in a viewer must not hold back the marks.
            aside = publish(staged, folder, anchor=GRADES_JSON, set_aside=shelved)
            stale = [
                f"{folder / name} shows the former marks." for name in PDF_FILES if (folder / name).is_file()
            ]
            grading = _noting(grading, stale)
    grading = _noting(grading, [f"The former {path.name} is kept as {path}." for path in aside])
    return replace(grading, written=tuple(folder / name for name in MARK_FILES))


def _document(grading: Grading, name: str, pictures: "ScanPictures | None") -> "Document":
    from exgen.grading.reports.feedback import feedback_document
    from exgen.grading.reports.report import report_document

    if pictures is None:
        return (feedback_document if name == FEEDBACK_PDF else report_document)(grading)
    if name == FEEDBACK_PDF:
        return feedback_document(grading, pictures.own_pages)
    return pictures.review() if name == REVIEW_PDF else pictures.with_names(report_document(grading))


def _publish_pdf(
    grading: Grading, folder: Path, name: str, engine: str, pictures: "ScanPictures | None"
) -> Grading:
    from exgen.documents import typeset

    try:
        document = _document(grading, name, pictures)
        with staging() as staged:
            # Typst is the quicker, and has more of the characters that students type.
            printed = typeset(document, staged / name, engine="typst" if engine == "auto" else engine)
            publish(staged, folder)
    except ExgenError as error:
        return replace(grading, failures=(*grading.failures, f"{name} was not made: {error}"))
    return replace(_noting(grading, printed.notices), written=(*grading.written, folder / name))


def _noting(grading: Grading, notices: Sequence[str]) -> Grading:
    return replace(grading, notices=tuple(dict.fromkeys([*grading.notices, *notices])))
