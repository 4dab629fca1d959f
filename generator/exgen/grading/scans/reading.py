"""Reads a pile of scanned pages into the rows of answers that marking takes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby
from pathlib import Path

from exgen.errors import ExgenError, Place
from exgen.grading.answers.submissions import AnswerRows, Submission
from exgen.grading.scans.corner_codes import PageName
from exgen.grading.scans.layout import GridPage, read_grid
from exgen.grading.scans.sighting import Sight, look_at_pages
from exgen.grading.scans.sources import ScanFile, survey
from exgen.grading.scans.values import Reading, reconciled
from exgen.grading.tables.cells import Cell
from exgen.model.key import Key, KeyCopy

_STAGE = "Reading the scans"
_MOST_NAMED = 12


@dataclass(frozen=True, eq=False)
class ScannedPage:
    """This is a page of a grid, found on page `number` of a file. `picture` keeps it straightened."""

    grid: GridPage
    file: ScanFile
    number: int
    picture: Path
    readings: dict[str, Reading]
    nameless_spares: list[int]

    @property
    def where(self) -> str:
        return self.file.where(self.number)

    @property
    def doubts(self) -> int:
        return sum(reading.doubt is not None for reading in self.readings.values())


@dataclass(frozen=True)
class ScannedAnswer:
    """`pages` has the scans of the answer's page, the one that was read first."""

    reading: Reading
    pages: tuple[ScannedPage, ...]

    def cell(self, language: str) -> Cell:
        """A number is written out with all its digits, as 0,0240. A doubt starts with a question mark."""
        text, point = self.reading.text, "," if language == "fr" else "."
        if self.reading.doubt:
            return Cell(f"? {text}".strip().replace(".", point), "doubtful")
        return Cell(f"{Decimal(text):f}".replace(".", point) if text else "", "number")


@dataclass(frozen=True, eq=False)
class ScannedCopy:
    """`pages` has the clearest scan of each page that was found."""

    copy: KeyCopy
    pages: list[ScannedPage]
    answers: dict[str, ScannedAnswer]


@dataclass(frozen=True, eq=False)
class Scans:
    key: Key
    copies: list[ScannedCopy]
    files: list[ScanFile]
    notices: list[str]

    @property
    def has_doubts(self) -> bool:
        doubts = (answer.reading.doubt for scanned in self.copies for answer in scanned.answers.values())
        return any(doubts) or any(page.nameless_spares for scanned in self.copies for page in scanned.pages)

    def rows(self) -> AnswerRows:
        found = AnswerRows(tuple(str(file.path) for file in self.files), notices=list(self.notices))
        for scanned in self.copies:
            cells = {label: answer.cell(self.key.language) for label, answer in scanned.answers.items()}
            first = scanned.pages[0]
            row = Submission.on(scanned.copy, str(first.file.path), first.number, cells)
            found.submissions.append(replace(row, from_scan=True))
        return found


def read_scans(
    paths: Sequence[Path], folder: Path, key: Key, scratch: Path, progress: Callable[[str, int, int], None]
) -> Scans:
    """Read files and folders of scans against the grid of `folder`. Their pictures are kept in `scratch`."""
    for path in paths:
        if path.is_dir() and folder.resolve().is_relative_to(path.resolve()):
            raise ExgenError(
                "this folder holds the worksheet itself: put the scans in their own", Place(str(path))
            )
    notices: list[str] = []
    files = survey(paths, notices)
    pile = _Pile(key, read_grid(folder, key).pages, scratch, notices)
    total = sum(file.pages for file in files)
    for done, (file, number, sight) in enumerate(look_at_pages(files, pile.pages)):
        progress(_STAGE, done, total)
        pile.add(sight, file, number)
    progress(_STAGE, total, total)
    return Scans(key, pile.copies(), files, pile.notices)


@dataclass
class _Pile:
    """A pile sorts the pages as they come, and words what the teacher must know of them."""

    key: Key
    grid: Sequence[GridPage]
    scratch: Path
    notices: list[str]
    found: dict[PageName, list[ScannedPage]] = field(default_factory=dict)
    failed: list[tuple[PageName, str]] = field(default_factory=list)
    passed_over: list[tuple[ScanFile, int]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.pages = {_name_of(page): page for page in self.grid}
        self.who = {copy.code: copy.who for copy in self.key.copies}

    def add(self, sight: Sight, file: ScanFile, number: int) -> None:
        where = file.where(number)
        if sight.damage:
            self.notices.append(f"{sight.damage}.")
        elif sight.kind == "other":
            self.passed_over.append((file, number))
        elif sight.kind == "grid" and not sight.pages:
            self.notices.append(
                f"{where}: this looks like a grid, but its corner codes cannot be read. "
                "Scan it again, sharp and whole."
            )
        for name, read in sight.pages.items():
            if name not in self.pages:
                text = f"this page is from another worksheet (its copy {name.code}), and is not marked"
                self.notices.append(f"{where}: {text}.")
            elif read is None:
                self.failed.append((name, where))
            else:
                scans = self.found.setdefault(name, [])
                path = self.scratch / f"{name.code}-{name.rank}-{len(scans)}.jpg"
                path.write_bytes(read.jpeg)
                scans.append(
                    ScannedPage(self.pages[name], file, number, path, read.readings, read.nameless_spares)
                )

    def copies(self) -> list[ScannedCopy]:
        for name, where in self.failed:
            # A photograph may show a corner of the next page in the pile.
            if name not in self.found:
                self.notices.append(
                    f"{where}: {self._title(name)} cannot be read: its boxes are not clear. Scan it again."
                )
        by_code = {code: list(pages) for code, pages in groupby(self.grid, key=lambda page: page.code)}
        is_there = {name.code for name in self.found}
        copies = [self._copy(copy, by_code[copy.code]) for copy in self.key.copies if copy.code in is_there]
        if len(self.found) < len(self.pages) and self.passed_over:
            places = _some(list(_by_file(self.passed_over)), "; ")
            self.notices.append(f"No grid was seen in these pages, which were passed over: {places}.")
        if copies and (unseen := [copy.who for copy in self.key.copies if copy.code not in is_there]):
            self.notices.append(f"The grid is missing from the scans for {_some(unseen, ', ')}.")
        return copies

    def _title(self, name: PageName) -> str:
        is_alone = name.rank == 1 and name._replace(rank=2) not in self.pages
        return f"{'the grid' if is_alone else f'page {name.rank} of the grid'} of {self.who[name.code]}"

    def _copy(self, copy: KeyCopy, grid: Sequence[GridPage]) -> ScannedCopy:
        pages, answers = list[ScannedPage](), dict[str, ScannedAnswer]()
        for page in grid:
            name, labels = _name_of(page), [block.label for block in page.answers]
            scans = sorted(self.found.get(name, []), key=lambda scan: scan.doubts)
            if not scans:
                self.notices.append(f"Missing: {self._title(name)}, with {', '.join(labels)}.")
            if len(scans) > 1:
                places = " and ".join(scan.where for scan in self.found[name])
                times = "twice" if len(scans) == 2 else f"{len(scans)} times"
                self.notices.append(f"Scanned {times}: {self._title(name)}, in {places}. It counts once.")
            if scans and scans[0].nameless_spares:
                self.notices.append(
                    f"{scans[0].where}: {copy.who} filled in a spare block without ticking its question. "
                    "See review.pdf."
                )
            pages += scans[:1]
            answers |= {label: _agreed(label, scans) for label in labels}
        return ScannedCopy(copy, pages, answers)


def _name_of(page: GridPage) -> PageName:
    return PageName(page.code, page.id, page.rank)


def _agreed(label: str, scans: Sequence[ScannedPage]) -> ScannedAnswer:
    if not scans:
        return ScannedAnswer(Reading("", "missing"), ())
    reading = scans[0].readings[label]
    for scan in scans[1:]:
        reading = reconciled(reading, scan.readings[label])
    return ScannedAnswer(reading, tuple(sorted(scans, key=lambda scan: scan.readings[label] != reading)))


def _by_file(pages: Sequence[tuple[ScanFile, int]]) -> Iterator[str]:
    for file, own in groupby(pages, key=lambda page: page[0]):
        numbers = [str(number) for _, number in own]
        yield f"{file.path} (pages {_some(numbers, ', ')})" if file.pages > 1 else str(file.path)


def _some(names: Sequence[str], separator: str) -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return separator.join(names[:_MOST_NAMED]) + more
