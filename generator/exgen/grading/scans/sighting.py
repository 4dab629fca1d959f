"""Tells what each scanned picture shows, and reads the grids in it."""

import io
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from PIL import Image

from exgen.grading.scans.corner_codes import PageName, SeenCode
from exgen.grading.scans.finding import codes_by_page
from exgen.grading.scans.layout import GridPage
from exgen.grading.scans.registration import straighten
from exgen.grading.scans.sources import DamagedFile, ScanFile, pages_of
from exgen.grading.scans.values import Reading, read_page

# A page is blank if under this share of it is ink, which is darker than that share of the paper.
_BLANK, _PAPER = 0.002, 0.87
_BRIGHTEST = 0.9
# So many pictures are looked at while the next is decoded. No more are ever held in memory.
_AT_ONCE = 2


@dataclass(frozen=True)
class ReadGrid:
    """`jpeg` is the page once straightened."""

    jpeg: bytes
    readings: dict[str, Reading]
    nameless_spares: list[int]


@dataclass(frozen=True)
class Sight:
    """`pages` has each page whose code shows, with None if it is not of this worksheet or cannot be read."""

    kind: Literal["blank", "grid", "other"]
    pages: dict[PageName, ReadGrid | None] = field(default_factory=dict)
    damage: DamagedFile | None = None


def look_at_pages(
    files: Sequence[ScanFile], grid: Mapping[PageName, GridPage]
) -> Iterator[tuple[ScanFile, int, Sight]]:
    """Yield, in order, each page's file, its number there, and what it shows."""
    waiting: deque[tuple[ScanFile, int, Future[Sight]]] = deque()

    def oldest() -> tuple[ScanFile, int, Sight]:
        file, number, sight = waiting.popleft()
        return file, number, sight.result()

    # PDFium must stay on one thread, so the pages are decoded on this one.
    with ThreadPoolExecutor(_AT_ONCE) as threads:
        for file in files:
            for number, picture in enumerate(pages_of(file), 1):
                waiting.append((file, number, threads.submit(look_at, picture, grid)))
                if len(waiting) > _AT_ONCE:
                    yield oldest()
        while waiting:
            yield oldest()


def look_at(picture: Image.Image | DamagedFile, grid: Mapping[PageName, GridPage]) -> Sight:
    if isinstance(picture, DamagedFile):
        return Sight("other", damage=picture)
    levels = np.asarray(picture.reduce(4))
    # On a dark desk, most of a photograph may be darker than the paper.
    if (levels < _PAPER * np.quantile(levels, _BRIGHTEST)).mean() < _BLANK:
        return Sight("blank")
    codes, is_grid = codes_by_page(picture)
    pages = {
        name: _read(picture, corners, grid[name]) if name in grid else None for name, corners in codes.items()
    }
    return Sight("grid" if is_grid else "other", pages)


def _read(picture: Image.Image, corners: Sequence[SeenCode], page: GridPage) -> ReadGrid | None:
    straight = straighten(picture, corners, (*page.answers, *page.spares))
    if straight is None or not straight.found:
        return None
    jpeg = io.BytesIO()
    straight.picture.save(jpeg, "JPEG", quality=80)
    return ReadGrid(jpeg.getvalue(), *read_page(page, straight))
