"""key.json, written and read back."""

import json
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import is_dataclass
from pathlib import Path
from typing import Any

from exgen.common.files import read_bytes
from exgen.errors import ExgenError, Place
from exgen.grading.formulas.key_faults import formula_faults
from exgen.grading.marking.carry import is_formula
from exgen.model.key import KEY_FORMAT, Key, KeyAnswer, KeyCopy
from exgen.model.units import parse_unit

KEY_FILE = "key.json"
MAX_KEY_BYTES = 500_000_000
_ONLY_WITH_FORMULAS = ("law_sets", "formulas", "state")


def key_to_json(key: Key) -> str:
    """Return the text of key.json: the settings, then a line per copy."""
    settings = {"format": KEY_FORMAT, **_as_object(key)}
    del settings["copies"]
    lines = [f" {_json(name)}: {_json(value)}," for name, value in settings.items()]
    copies = ",\n".join(f"  {_json(copy)}" for copy in key.copies)
    return "\n".join(["{", *lines, ' "copies": [', copies, " ]", "}", ""])


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, default=_as_object)


def _as_object(value: Any) -> Mapping[str, Any]:
    if not is_dataclass(value):
        return dict(value)
    return {name: field for name, field in vars(value).items() if field or name not in _ONLY_WITH_FORMULAS}


def read_key(path: Path | str) -> Key:
    """Return the key in a key.json, or in a build's folder."""
    path = Path(path)
    if path.is_dir():
        if not (path / KEY_FILE).exists():
            raise ExgenError(f"no {KEY_FILE} here: give the folder that exgen build wrote", Place(str(path)))
        path /= KEY_FILE
    try:
        data = json.loads(read_bytes(path, MAX_KEY_BYTES))
        _check_format(data, path)
        key = _validated(data, path)
        fault = next(_faults(key), None)
    except json.JSONDecodeError as error:
        raise _damaged(f"it is not valid JSON ({error.msg})", Place(str(path), error.lineno)) from None
    except (ValueError, RecursionError):
        raise _damaged("it is not valid JSON", Place(str(path))) from None
    if fault:
        raise _damaged(fault, Place(str(path)))
    return key


def _damaged(cause: str, place: Place) -> ExgenError:
    return ExgenError(f"this key is damaged: {cause}. Restore it, or build again with the same seed", place)


def _check_format(data: Any, path: Path) -> None:
    found = data.get("format") if isinstance(data, dict) else None
    if not isinstance(found, int) or found < 1:
        raise _damaged('it has no "format" number', Place(str(path)))
    if found > KEY_FORMAT:
        cause = f"this key has format {found}, from a newer exgen; this one reads format {KEY_FORMAT}"
        raise ExgenError(f"{cause}. Update exgen", Place(str(path)))


def _validated(data: Any, path: Path) -> Key:
    from pydantic import TypeAdapter, ValidationError

    try:
        return TypeAdapter(Key).validate_python(data)
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"]))
        raise _damaged(first["msg"].lower(), Place(str(path), key=where)) from None


def _faults(key: Key) -> Iterator[str]:
    if not key.copies:
        yield "it has no copy"
    for code, count in Counter(copy.code.upper() for copy in key.copies).items():
        if count > 1:
            yield f"{count} copies have the code {code}"
    for copy in key.copies:
        yield from (f"in copy {copy.code}, {fault}" for fault in _copy_faults(copy))
    yield from formula_faults(key)


def _copy_faults(copy: KeyCopy) -> Iterator[str]:
    if len(set(copy.labels)) < len(copy.labels):
        yield "two answers have the same label"
    for exercise in copy.exercises:
        ids = {answer.id for answer in exercise.answers}
        for answer in exercise.answers:
            if parse_unit(answer.unit) is None:
                yield f"{answer.label} has the unknown unit {answer.unit!r}"
            if not _has_sound_numbers(answer):
                yield f"{answer.label} has a value, a tolerance or points out of range"
            if answer.carry is not None and not is_formula(answer.carry, ids):
                yield f"{answer.label} has a broken carry formula"


def _has_sound_numbers(answer: KeyAnswer) -> bool:
    sizes = (abs(answer.value), answer.tolerance, answer.absolute_tolerance, answer.points)
    return all(0 <= size < math.inf for size in sizes) and (answer.digits is None or answer.digits > 0)
