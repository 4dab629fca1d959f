"""Reading a sheet file."""

import os
from pathlib import Path
from typing import Any

from exgen.errors import ExgenError
from exgen.model.sheet import Notation, SheetStyle
from exgen.problems import limits
from exgen.problems.catalogue import SUFFIXES
from exgen.problems.formulas.names import located
from exgen.problems.problem.prose import read_prose
from exgen.problems.sheet.entries import Pick, SheetEntry
from exgen.problems.sheet.entries import SheetFile as SheetFile
from exgen.problems.sheet.entries import is_sheet_file as is_sheet_file
from exgen.problems.sheet.schema import Marking, ProblemEntry, QuestionOverride, SheetFileSchema
from exgen.problems.spelling import quoted
from exgen.problems.variants import checked_variations
from exgen.problems.yaml.source import Key, Source, read_source
from exgen.problems.yaml.validation import validated


def load_sheet(path: Path | str) -> SheetFile:
    source = read_source(Path(path))
    if "solids" in source.data:
        raise ExgenError("this is a problem file, where a sheet file is needed.", source.place("solids"))
    file = validated(SheetFileSchema, source)
    entries = tuple(_entry(entry, index, source) for index, entry in enumerate(file.problems))
    if not 0 < sum(entry.count for entry in entries) <= limits.SHEET_PROBLEMS:
        cause = f"a sheet has at least one problem, and its limit is {limits.SHEET_PROBLEMS}."
        raise ExgenError(cause, source.place("problems"))
    with located(source.place("vary")):
        vary = checked_variations(file.vary)
    folders = tuple(_folder(name, source, "folders", index) for index, name in enumerate(file.folders))
    return SheetFile(source.path, _style(file, source), folders, vary, entries)


def _style(file: SheetFileSchema, source: Source) -> SheetStyle:
    def text(raw: Any, key: str) -> str:
        return "" if raw is None else read_prose(raw, source.place(key)).in_language(file.language)

    return SheetStyle(
        title=text(file.title, "title"),
        school=text(file.school, "school"),
        group=text(file.group, "class"),
        date=text(file.date, "date"),
        notation=Notation(file.language, **(file.notation.model_dump() if file.notation else {})),
        answer_boxes=file.answer_boxes,
        show_points=file.show_points,
        guided=file.guided,
        handout=file.handout,
        formulas=file.formulas,
        grid=file.grid,
        class_correction=file.class_correction,
        templates=_folder(file.templates, source, "templates") if file.templates else None,
    )


def _beside(name: str, source: Source) -> Path:
    return source.path.parent.absolute() / os.path.expanduser(name.replace("\\", "/"))  # noqa: PTH111


def _folder(name: str, source: Source, *keys: Key) -> Path:
    folder = _beside(name, source)
    if not os.path.isdir(folder):  # noqa: PTH112
        cause = f"there is no folder {quoted(name)}. Its path starts from the folder of this sheet."
        raise ExgenError(cause, source.place(*keys))
    return folder


def _entry(entry: ProblemEntry, index: int, source: Source) -> SheetEntry:
    place = source.place("problems", index)
    drawn = entry.topic is not None or entry.level is not None or "count" in entry.model_fields_set
    if bool(entry.id) + bool(entry.file) + drawn != 1:
        raise ExgenError(
            "give one of these: an 'id', a 'file', or a 'topic' and a 'level' to pick from.", place
        )
    name = entry.id or entry.file
    if name and (entry.file or name.lower().endswith(SUFFIXES)):
        name = str(_beside(name, source))
    if entry.questions == []:
        raise ExgenError("no question is chosen. Remove 'questions' to keep them all.", place)
    picks = tuple(
        _pick(written, source, "problems", index, "questions", rank)
        for rank, written in enumerate(entry.questions or ())
    )
    options = entry.model_dump(include=set(Marking.model_fields), exclude_none=True)
    return SheetEntry(name, entry.topic, entry.level, entry.count, picks, options, place)


def _pick(written: Any, source: Source, *keys: Key) -> Pick:
    place = source.place(*keys)
    if isinstance(written, str | int):
        return Pick(str(written), {}, place)
    if not isinstance(written, dict) or len(written) != 1:
        raise ExgenError(
            "choose a question as 3, 3-5, position_law or, with settings, 3: {points: 2}.", place
        )
    (selector,) = written
    # A lone choice may be written without the list around it.
    path = keys if keys in source.lines else keys[:-1]
    override = validated(QuestionOverride, source, *path, selector)
    if override.text is not None:
        read_prose(override.text, place)
    return Pick(selector, override.model_dump(exclude_none=True), place)
