"""The part of marking that is about scans. The libraries that read them are loaded only if there are some."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.errors import ExgenError
from exgen.grading import Grading
from exgen.grading.scans import READ_TABLE
from exgen.grading.scans.tables import scans_to_csv
from exgen.model.key import Key
from exgen.workflows.folder import publish, staging
from exgen.workflows.progress import Progress

if TYPE_CHECKING:
    from exgen.grading.scans.reading import Scans
    from exgen.grading.scans.review import ScanPictures


def read_scans(
    paths: Sequence[Path], has_tables: bool, folder: Path, key: Key, scratch: Path, progress: Progress
) -> "Scans | None":
    """Read the scans, if any. With nothing at all to mark, stop before the former marks are replaced."""
    if not paths and not has_tables:
        raise ExgenError("a table of codes and names has no answers: give the scans or the answers with it")
    if not paths:
        return None
    from exgen.grading.scans import reading

    scans = reading.read_scans(paths, folder, key, scratch, progress)
    if not scans.copies and not has_tables:
        told = "".join(f"\n  {notice}" for notice in scans.notices) or " All their pages are blank."
        raise ExgenError(f"no grid of this worksheet was read in the scans.{told}")
    return scans


def publish_table(grading: Grading, scans: "Scans", folder: Path, tables: Sequence[Path]) -> Grading:
    """Write the table of what was read, unless it is being marked too: it then holds corrections."""
    path = folder / READ_TABLE
    if path.resolve() in (table.resolve() for table in tables):
        return grading
    try:
        with staging() as staged:
            (staged / READ_TABLE).write_bytes(scans_to_csv(scans).encode())
            aside = publish(staged, folder)
    except ExgenError as error:
        return replace(grading, failures=(*grading.failures, f"{READ_TABLE} was not made: {error}"))
    notices = [
        f"The {READ_TABLE} that you edited is not marked here. It is kept as {kept}." for kept in aside
    ]
    return replace(grading, written=(*grading.written, path), notices=(*grading.notices, *notices))


def pictures_of(scans: "Scans", grading: Grading, scratch: Path) -> "ScanPictures":
    from exgen.grading.scans.review import ScanPictures

    return ScanPictures(scans, grading, scratch)
