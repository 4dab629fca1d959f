"""Building a worksheet: its copies, their corrections and their key, in one folder.

This module imports little, so that a worker starts to load its libraries while this process loads its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from exgen.common.workers import WorkerPool
from exgen.workflows.drawing import load_drawing_libraries
from exgen.workflows.progress import Progress, silent

if TYPE_CHECKING:
    from exgen.grading import TableOptions
    from exgen.model.key import Key
    from exgen.workflows.listing import Names
    from exgen.workflows.presentation import Presentation


@dataclass(frozen=True)
class Build:
    """`added` has the codes of the copies that joined a class already built in `folder`."""

    folder: Path
    key: Key
    engine: str
    files: tuple[Path, ...]
    added: tuple[str, ...]
    notices: tuple[str, ...]
    names_read: str = ""
    """This tells how many names the class list has, with the first and the last."""

    @property
    def seed(self) -> int:
        return self.key.seed


def build(
    problems: Names = (),
    *,
    seed: int | None = None,
    copies: int | None = None,
    roster: Path | str | None = None,
    out: Path | str | None = None,
    engine: str = "auto",
    split: bool = False,
    force: bool = False,
    folders: Names = (),
    topic: str | None = None,
    level: int | None = None,
    count: int | None = None,
    questions: str | None = None,
    vary: str | Sequence[str] | None = None,
    options: TableOptions | None = None,
    again: Path | str | None = None,
    progress: Progress = silent,
    **presentation: Unpack[Presentation],
) -> Build:
    """Builds `problems`: ids, problem files, a sheet file, or none to take some from the bank.

    With no `seed`, that of the key in `out` is used, or else one is chosen. A key that printed sheets
    may depend on is replaced only with `force`. `options` says how to read the `roster`.
    `again` names a folder to rebuild from its own sources and options, for its class or a larger one.
    """
    with WorkerPool(1) as pool:
        pool.submit(load_drawing_libraries)
        from exgen.workflows.build_jobs import BuildRequest, new_job, repeated_job
        from exgen.workflows.making import make_worksheet
        from exgen.workflows.plans import Selection

        selection = Selection(problems, folders, topic, level, count, questions, vary)
        request = BuildRequest(
            selection, seed, out, copies, roster, options, engine, split, force, presentation
        )
        job = new_job(request) if again is None else repeated_job(request, Path(again))
        return make_worksheet(job, pool, progress)
