"""A document becomes a PDF file here, by either engine."""

import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from threading import Event

from exgen.documents.blocks.document import Document, Part, Table
from exgen.documents.pdf.assets import Assets, copy_included_files
from exgen.documents.pdf.files import Extract, laid_out, write_pages
from exgen.documents.pdf.fitting import SetPart, fitted
from exgen.documents.pdf.latex_writer import LatexSource
from exgen.documents.pdf.typesetters import (
    PartPages,
    TexFailure,
    choose_engine,
    empty_typst_cache,
    run_latex,
    run_typst,
)
from exgen.documents.pdf.typst_writer import TypstSource
from exgen.documents.pdf.writer import PartSource
from exgen.errors import ExgenError

# Typst holds a whole run in memory; TeX holds a part at a time, but has a limited pool of names.
BLOCKS_PER_RUN = {"latex": 60_000, "typst": 15_000}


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
    """Writes `pdf`, and in the folder `sources` its LaTeX source and figures."""
    # TeX stumbles on spaces and accents in the name of its file.
    name = pdf.stem if pdf.stem.isascii() and pdf.stem.replace("-", "").isalnum() else "document"
    notices: tuple[str, ...] = ()
    with TemporaryDirectory(prefix="exgen-", ignore_cleanup_errors=True) as scratch:
        job = Job(document, name, choose_engine(engine).name, templates, Path(scratch))
        try:
            found = job.run()
        except TexFailure as failure:
            notices = (typst_instead(failure, engine),)
            job = Job(document, name, "typst", templates, Path(scratch))
            found = job.run()
        pages = gather([each.extract for each in found], pdf, document.two_sided)
        if sources is not None:
            job.latex.write(sources / f"{pdf.stem}.tex", document, job.latex_parts(found))
            copy_included_files(job.assets.root, sources)
    return Typeset(pdf, job.engine, pages, (*notices, *job.assets.glyphs.notices()))


def typst_instead(failure: TexFailure, wanted: str) -> str:
    """Returns the notice that Typst takes over, unless LaTeX was asked for by name."""
    if wanted == "latex":
        raise ExgenError(f"{failure}. --engine typst needs no TeX") from failure
    return f"LaTeX could not be used: {failure}. The PDFs were made with Typst."


class Job:
    """A job typesets one document in a folder of its own under `scratch`, in as many runs as it needs.

    Another thread gives it up by setting `stop`. A draft has no figure: it only tells where pages end.
    """

    def __init__(
        self,
        document: Document,
        name: str,
        engine: str,
        templates: Path | None,
        scratch: Path,
        stop: Event | None = None,
        is_draft: bool = False,
    ) -> None:
        self.document, self.engine, self._stop = document, engine, stop or Event()
        self.assets = Assets(Path(mkdtemp(dir=scratch)), name, document, is_draft)
        self.assets.add_images(templates)
        self.latex, self._typst = LatexSource(self.assets, templates), TypstSource(self.assets, templates)
        self._runs_made = 0

    def run(self) -> list[SetPart]:
        return fitted(self.document.parts, self._all_runs, in_one_run=not self.assets.is_draft)

    def write_ahead(self) -> None:
        """Writes the source of each block now, so that `run` soon has only the typesetter to wait for."""
        (self.latex if self.engine == "latex" else self._typst).marked_parts(self.document)

    def latex_parts(self, found: Sequence[SetPart]) -> list[PartSource]:
        """Returns the LaTeX of the parts as they were set, in full, as a person would edit it."""
        parts = self.latex.parts(replace(self.document, parts=tuple(each.part for each in found)))
        self.assets.finish()
        return parts

    def _all_runs(self, parts: Sequence[Part]) -> list[SetPart]:
        found: list[SetPart] = []
        runs = _runs(parts, BLOCKS_PER_RUN[self.engine])
        # The parts of a second attempt may take the place of any others, so each needs its back page.
        is_followed = self.document.continued or self._runs_made > 0
        for some in runs:
            self._runs_made += 1
            name = self.assets.name + (f"-run-{self._runs_made}" if self._runs_made > 1 else "")
            document = replace(
                self.document, parts=tuple(some), continued=is_followed or some is not runs[-1]
            )
            reported = (self._by_latex if self.engine == "latex" else self._by_typst)(document, name)
            if len(reported) != len(some):
                failure = TexFailure if self.engine == "latex" else ExgenError
                raise failure(f"{name} did not report the pages of each copy, as the default template does")
            file = self.assets.root / f"{name}.pdf"
            found += (
                SetPart(
                    part,
                    Extract(file, each.pages, document.continued or each is not reported[-1]),
                    each.filled,
                )
                for part, each in zip(some, reported, strict=True)
            )
        return found

    def _written(self, name: str, source: str) -> Path:
        self.assets.finish()
        path = self.assets.root / name
        path.write_text(source, encoding="utf-8", newline="\n")
        return path

    def _by_latex(self, document: Document, name: str) -> list[PartPages]:
        return run_latex(self._written(f"{name}.tex", self.latex.run_source(document, name)), self._stop)

    def _by_typst(self, document: Document, name: str) -> list[PartPages]:
        source = self._written(f"{name}.typ", self._typst.run_source(document, name))
        every_font = self.assets.glyphs.needs_every_font
        if pages := self._typst.shared_pages.pop(name, None):
            shared = "".join(self._typst.render("typst/shared.typ", document, pages=pages))
            run_typst(self._written(f"{name}-shared.typ", shared), every_font)
        reported = run_typst(source, every_font)
        if document.continued:
            empty_typst_cache()
        return reported


def _size(parts: Sequence[Part]) -> int:
    return sum(len(b.rows) + 1 if isinstance(b, Table) else 1 for part in parts for b in part.blocks)


def _runs(parts: Sequence[Part], limit: int) -> list[list[Part]]:
    """Returns the parts of each run."""
    runs: list[list[Part]] = []
    size = 0
    for part in parts:
        if not runs or size + _size([part]) > limit:
            runs.append([])
            size = 0
        runs[-1].append(part)
        size += _size([part])
    return runs


def gather(parts: Sequence[Extract], pdf: Path, two_sided: bool) -> tuple[range, ...]:
    """Writes the parts one after the other, and returns the pages of each."""
    pages, ranges = laid_out(parts, two_sided)
    file, is_last_in_file = parts[0].file, not parts[-1].has_back
    if is_last_in_file and pages == [(file, number) for number in range(len(pages))]:
        shutil.copyfile(file, pdf)
    else:
        write_pages({pdf: pages})
    return ranges


def split_copies(typeset: Typeset, targets: Mapping[int, Path]) -> None:
    """Writes some parts of a PDF, given by their index, each to a file of its own."""
    pages = {target: [(typeset.pdf, n) for n in typeset.pages[index]] for index, target in targets.items()}
    write_pages(pages)
