"""PDF files are joined and cut here, by PDFium, which copies pages without reading them."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from threading import Lock
from typing import Any

# PDFium serves one thread at a time.
_PDFIUM = Lock()

Page = tuple[Path, int] | None
"""This is a page of a file, counted from 0, or else a blank page."""


@dataclass(frozen=True)
class Extract:
    """An extract is some pages of a file, from 0.

    If it `has_back`, the file goes on with the back of its last leaf, when that is left empty.
    """

    file: Path
    pages: range
    has_back: bool


def laid_out(extracts: Sequence[Extract], two_sided: bool) -> tuple[list[Page], tuple[range, ...]]:
    """Puts extracts one after the other. Returns all the pages, and those that each extract takes."""
    pages: list[Page] = []
    ranges = []
    for extract in extracts:
        ranges.append(range(len(pages), len(pages) + len(extract.pages)))
        pages += ((extract.file, number) for number in extract.pages)
        if two_sided and len(pages) % 2 and len(ranges) < len(extracts):
            pages.append((extract.file, extract.pages.stop) if extract.has_back else None)
    return pages, tuple(ranges)


def write_pages(targets: Mapping[Path, Sequence[Page]]) -> None:
    """Writes each target with its pages, in order. The first page of each is not blank."""
    for target, pages in targets.items():
        with _PDFIUM, closing(_gathered(pages)) as gathered, target.open("wb") as stream:
            gathered.save(stream)


def _gathered(pages: Sequence[Page]) -> Any:
    """Pages share their fonts only if they are copied together, so they are taken a file at a time."""
    from pypdfium2 import PdfDocument

    by_file: dict[Path, list[int]] = {}
    for file, number in filter(None, pages):
        by_file.setdefault(file, []).append(number)
    gathered = PdfDocument.new()
    for file, numbers in by_file.items():
        with closing(PdfDocument(file.read_bytes())) as source:
            gathered.import_pages(source, numbers)
    starts = dict(zip(by_file, accumulate(map(len, by_file.values()), initial=0), strict=False))
    order = []
    for file, _ in filter(None, pages):
        order.append(starts[file])
        starts[file] += 1
    if order != sorted(order):
        with closing(gathered) as unordered:
            gathered = PdfDocument.new()
            gathered.import_pages(unordered, order)
    size = gathered.get_page_size(0)
    for index in (index for index, page in enumerate(pages) if page is None):
        gathered.new_page(*size, index=index).close()
    return gathered
