"""What the commands ask for: the PDFs of a class, and a solution for the terminal."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from exgen.common.text import ascii_words
from exgen.documents.blocks.document import Block, Heading, Prompt
from exgen.documents.blocks.exercises import Draw, ExerciseComposer, draw_figures
from exgen.documents.blocks.pages import PageComposer, solution_blocks
from exgen.documents.pdf.assets import Paint, paint_now
from exgen.documents.pdf.typesetting import Typeset, split_copies, typeset_together
from exgen.documents.terminal import TextWriter
from exgen.model.exercise import Case
from exgen.model.sheet import Copy, Notation, SheetStyle
from exgen.notation.printer import USUAL

_LONGEST_NAME = 40


@dataclass(frozen=True)
class Printed:
    engine: str
    notices: tuple[str, ...]
    files: tuple[Path, ...]


def print_worksheet(
    copies: Sequence[Copy],
    style: SheetStyle,
    folder: Path,
    engine: str = "auto",
    split: bool = False,
    progress: Callable[[str], None] | None = None,
    draw: Draw = draw_figures,
    paint: Paint = paint_now,
) -> Printed:
    """Write sheets.pdf, corrections.pdf and tex/ in `folder`, and with `split` each copy's own in copies/."""
    report = progress or (lambda stage: None)
    report("Writing the pages")
    composer = PageComposer(copies, style, ExerciseComposer(style.notation, style.templates, draw))
    documents = {folder / "sheets.pdf": composer.sheets(), folder / "corrections.pdf": composer.corrections()}
    report("Typesetting")
    sheets, corrections = typeset_together(documents, engine, folder / "tex", style.templates, paint)
    files = list(documents)
    if split:
        report("Cutting a PDF per copy")
        files += _split(sheets, copies, folder / "copies", "sheet")
        files += _split(corrections, copies, folder / "copies", "correction")
    return Printed(sheets.engine, sheets.notices, tuple(files))


def _split(whole: Typeset, copies: Sequence[Copy], folder: Path, kind: str) -> list[Path]:
    folder.mkdir(exist_ok=True)
    first = len(whole.pages) - len(copies)
    targets = {index: folder / f"{_file_stem(copy)}-{kind}.pdf" for index, copy in enumerate(copies, first)}
    split_copies(whole, targets)
    return list(targets.values())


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
        return book.text(rule if rule in book.phrases else "document.figure.other")

    return TextWriter(width, figure_name).text(blocks)
