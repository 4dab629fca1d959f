"""A folder remembers how it was built, so that its printed copies stay valid when it is built again."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter

from exgen.grading import TableOptions
from exgen.grading.keyfile import KEY_FILE
from exgen.model.key import Key
from exgen.workflows.plans import Selection, SheetPlan, make_plan
from exgen.workflows.presentation import Presentation
from exgen.workflows.recipes import SOURCES, stored_files

OPTIONS_FILE = f"{SOURCES}/options.json"
COPIES = "copies"


@dataclass(frozen=True)
class BuildOptions:
    """These options are not in the key, which they do not change. `table` tells how to read a class list."""

    engine: Literal["auto", "typst"] = "auto"
    table: TableOptions = TableOptions()


def store_options(engine: str, table: TableOptions, folder: Path) -> None:
    """LaTeX is not insisted on, since the next machine may lack it."""
    options = {"engine": "typst" if engine == "typst" else "auto", "table": asdict(table)}
    (folder / OPTIONS_FILE).write_text(json.dumps(options, indent=1) + "\n", "ascii")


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


def namesakes(folder: Path, ending: str) -> list[str]:
    """Problems chosen by the seed name their folder, so a bank that has grown may lead to another."""
    others = [
        path.parent for path in folder.parent.glob(f"*/{KEY_FILE}") if path.parent.name.endswith(ending)
    ]
    if not others or folder in others:
        return []
    other = min(others)
    return [f'{other} has the same seed and other problems. To add to it: exgen build --again "{other}"']


def _ids(plan: SheetPlan) -> Sequence[str]:
    return [problem.id for problem in plan.problems]
