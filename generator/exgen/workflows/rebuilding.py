"""A folder remembers how it was built, so that its printed copies stay valid when it is built again."""

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter

from exgen.errors import ExgenError
from exgen.grading import TableOptions, read_key
from exgen.grading.keyfile import KEY_FILE
from exgen.model.key import Key
from exgen.workflows.listing import several
from exgen.workflows.plans import Selection, SheetPlan, make_plan
from exgen.workflows.presentation import Presentation
from exgen.workflows.recipes import SOURCES, stored_files

OPTIONS_FILE = f"{SOURCES}/options.json"
COPIES = "copies"


@dataclass(frozen=True)
class BuildOptions:
    """These options are not in the key, which they do not change.

    `table` tells how to read a class list. The problems were `named`, or else the seed picked them.
    """

    engine: Literal["auto", "typst"] = "auto"
    table: TableOptions = TableOptions()
    named: bool = False


def store_options(options: BuildOptions, folder: Path) -> None:
    (folder / OPTIONS_FILE).write_text(json.dumps(asdict(options), indent=1) + "\n", "ascii")


def stored_options(folder: Path) -> BuildOptions:
    """Version 0.1.0 stored none, but its PDFs name their engine."""
    with suppress(OSError, ValueError):
        return TypeAdapter(BuildOptions).validate_json((folder / OPTIONS_FILE).read_bytes())
    with suppress(OSError):
        if re.search(rb"/Creator ?\(Typst", (folder / "sheets.pdf").read_bytes()):
            return BuildOptions("typst")
    return BuildOptions()


def was_split(folder: Path) -> bool:
    return any((folder / COPIES).glob("*.pdf"))


def lost_templates(plan: SheetPlan, folder: Path) -> list[str]:
    """Version 0.1.0 kept a teacher's phrases, but not the templates of the pages."""
    if plan.style.templates != folder / SOURCES / "templates" or (folder / OPTIONS_FILE).exists():
        return []
    return [
        "This folder did not keep its LaTeX and Typst templates. If you had edited them, add --templates."
    ]


def as_built_before(
    plan: SheetPlan, selection: Selection, presentation: Presentation, former: Key, folder: Path
) -> tuple[SheetPlan, list[str]]:
    """Returns the plan with the bank as the former build found it, and what the teacher should know."""
    if not several(selection.names) and stored_options(folder).named:
        return plan, []
    files = stored_files(former, folder)
    earlier = make_plan(selection, plan.seed, presentation, files)
    if _ids(earlier) != [exercise.problem for exercise in former.copies[0].exercises]:
        return plan, []
    changed = [problem.id for problem in earlier.problems if problem.path == files.get(problem.id)]
    if not changed and _ids(earlier) == _ids(plan):
        return plan, []
    what = f"The bank has another version of {', '.join(changed)}" if changed else "The bank has changed"
    advice = "so that the printed copies stay valid. --force builds from the bank as it is now."
    return earlier, [f"{what}. The problems are those that this folder was built from, {advice}"]


def with_former_variants(plan: SheetPlan, former: Key) -> SheetPlan:
    """`--vary` goes on making the variants that it made when the class was first built."""
    edition = former.recipe.get("edition", 1)
    is_same = former.recipe.get("vary") == list(plan.vary) and isinstance(edition, int)
    return replace(plan, edition=edition) if is_same else plan


def folders_of_picked_problems(output: Path, folder_name: Callable[[str], str]) -> list[Path]:
    """Lists the folders that the same command may have written when the bank held other problems.

    A folder is named after its problems: `folder_name` gives its whole name from theirs.
    """
    found = []
    for folder in sorted(path.parent for path in output.glob(f"*/{KEY_FILE}")):
        if folder.name.endswith(folder_name("")) and not stored_options(folder).named:
            with suppress(ExgenError):
                ids = (exercise.problem for exercise in read_key(folder).copies[0].exercises)
                found += [folder] if folder.name == folder_name("_".join(ids)) else []
    return found


def _ids(plan: SheetPlan) -> Sequence[str]:
    return [problem.id for problem in plan.problems]
