"""From documents to PDF files."""

import shutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from exgen.documents.blocks.document import Document, Table
from exgen.documents.pdf.assets import FOLDER, Assets, Paint, paint_now
from exgen.documents.pdf.latex_writer import LatexSource
from exgen.documents.pdf.typesetters import TexFailure, choose_engine, run_latex, run_typst
from exgen.documents.pdf.typst_writer import TypstSource
from exgen.documents.pdf.writer import Writer
from exgen.errors import ExgenError

# Typst holds a whole document in memory; TeX holds a part at a time, but has a limited pool of names.
BLOCKS_PER_RUN = {"latex": 60_000, "typst": 5_000}
Run = Callable[[Sequence[Path]], list[list[range]]]


@dataclass(frozen=True)
class Typeset:
    """`pages` has the pages of each part, counted from 0, without the blank that may follow it."""

    pdf: Path
    engine: str
    pages: tuple[range, ...]
    notices: tuple[str, ...]


def typeset(
    document: Document,
    pdf: Path,
    engine: str = "auto",
    sources: Path | None = None,
    templates: Path | None = None,
) -> Typeset:
    """Write `pdf`, and in the folder `sources` its LaTeX source and figures."""
    return typeset_together({pdf: document}, engine, sources, templates)[0]


def typeset_together(
    documents: Mapping[Path, Document],
    engine: str,
    sources: Path | None,
    templates: Path | None,
    paint: Paint = paint_now,
) -> list[Typeset]:
    """Documents that share their figures and their engine, typeset at the same time."""
    name: str = choose_engine(engine).name
    notices: tuple[str, ...] = ()
    with TemporaryDirectory(prefix="exgen-", ignore_cleanup_errors=True) as scratch:
        assets = Assets(Path(scratch), documents.values(), paint)
        assets.add_images(templates)
        latex = LatexSource(assets, templates)
        if sources is not None:
            _keep_sources(documents, latex, sources)
        if name == "latex":
            try:
                pages = _print(documents, latex, "latex", run_latex)
            except TexFailure as failure:
                if engine == "latex":
                    raise ExgenError(f"{failure}. --engine typst needs no TeX") from failure
                name, notices = (
                    "typst",
                    (f"LaTeX could not be used: {failure}. The PDFs were made with Typst.",),
                )
        if name == "typst":
            writer = TypstSource(assets, templates)
            pages = _print(
                documents, writer, "typst", lambda files: run_typst(files, assets.glyphs.needs_every_font)
            )
    return [Typeset(pdf, name, pages[pdf], notices + assets.glyphs.notices()) for pdf in documents]


def _keep_sources(documents: Mapping[Path, Document], latex: LatexSource, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for pdf, document in documents.items():
        source = latex.source(document, range(len(document.parts)))
        (folder / f"{pdf.stem}.tex").write_text(source, encoding="utf-8", newline="\n")
    latex.assets.finish()
    for included in (latex.assets.root / FOLDER, latex.assets.root / "images"):
        if included.is_dir() and any(included.iterdir()):
            shutil.copytree(included, folder / included.name, dirs_exist_ok=True)


def _runs(document: Document, limit: int) -> list[range]:
    """The parts of each run. A document over the limit is cut small, since its runs go two at a time."""
    sizes = [sum(len(b.rows) + 1 if isinstance(b, Table) else 1 for b in p.blocks) for p in document.parts]
    if sum(sizes) <= limit:
        return [range(len(sizes))]
    starts, size = [0], 0
    for index, part_size in enumerate(sizes):
        if size and size + part_size > limit / 3:
            starts.append(index)
            size = 0
        size += part_size
    return [range(start, stop) for start, stop in pairwise([*starts, len(sizes)])]


def _sources(stem: str, document: Document, writer: Writer, limit: int) -> dict[Path, range]:
    """Write the file of each run, and give its parts."""
    files = {}
    for parts in _runs(document, limit):
        name = (f"{stem}-{parts.start + 1}" if parts.start else stem) + Path(writer.template).suffix
        files[writer.assets.root / name] = parts
        (writer.assets.root / name).write_text(writer.source(document, parts), encoding="utf-8", newline="\n")
    return files


def _print(
    documents: Mapping[Path, Document], writer: Writer, engine: str, run: Run
) -> dict[Path, tuple[range, ...]]:
    runs = {}
    for number, (pdf, document) in enumerate(documents.items()):
        # TeX stumbles on spaces and accents in the name of its file.
        stem = pdf.stem if pdf.stem.isascii() and pdf.stem.isalnum() else f"document{number}"
        runs[pdf] = _sources(stem, document, writer, BLOCKS_PER_RUN[engine])
    expected = {file: parts for files in runs.values() for file, parts in files.items()}
    writer.assets.finish()
    found = dict(zip(expected, run(list(expected)), strict=True))
    for file, parts in expected.items():
        if len(found[file]) != len(parts):
            failure = TexFailure if engine == "latex" else ExgenError
            raise failure(f"{file.name} did not report the pages of each copy, as the default template does")
    return {pdf: _gathered({file: found[file] for file in files}, pdf) for pdf, files in runs.items()}


def _gathered(runs: Mapping[Path, list[range]], pdf: Path) -> tuple[range, ...]:
    if len(runs) == 1:
        [(file, pages)] = runs.items()
        shutil.copyfile(file.with_suffix(".pdf"), pdf)
        return tuple(pages)
    from pypdf import PdfReader, PdfWriter

    merged = PdfWriter()
    shifted: list[range] = []
    for file, pages in runs.items():
        before = len(merged.pages)
        shifted += (range(part.start + before, part.stop + before) for part in pages)
        # A Typst run that ends by filling a leaf has also opened the next one.
        leaves = (pages[-1].stop + 1) // 2
        for page in PdfReader(file.with_suffix(".pdf")).pages[: 2 * leaves]:
            merged.add_page(page)
    merged.write(pdf)
    return tuple(shifted)


def split_copies(typeset: Typeset, targets: Mapping[int, Path]) -> None:
    """Write some parts of a PDF, given by their index, each to a file of its own."""
    from pypdf import PdfReader, PdfWriter

    reader = PdfReader(typeset.pdf)
    for index, target in targets.items():
        writer = PdfWriter()
        for page in typeset.pages[index]:
            writer.add_page(reader.pages[page])
        writer.write(target)
