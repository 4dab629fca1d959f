"""What does not depend on the seed is kept between builds, in the user's cache folder.

An entry is named after its inputs and after exgen's own code, so it is never out of date. One that is
missing, damaged or not private to the user is ignored, and the work is simply done again.
"""

import dataclasses
import hashlib
import io
import os
import pickle
import stat
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from enum import Enum
from functools import cache
from importlib.util import find_spec
from numbers import Number
from pathlib import Path, PurePath
from typing import Any, TypeVar

_Value = TypeVar("_Value")

FOLDER_VARIABLE = "EXGEN_CACHE"
MOST_BYTES = 100_000_000
_LIBRARIES = ("sympy", "numpy", "matplotlib", "jinja2", "pydantic", "lark", "ruamel.yaml")
_SUFFIX = ".entry"
_SEAL_BYTES = 32
# Old entries are looked for at one write in so many.
_WRITES_BETWEEN_PRUNINGS = 16


def cache_folder() -> Path | None:
    """Returns the folder that EXGEN_CACHE names, or the system's usual one, or None if it says `off`."""
    asked = os.environ.get(FOLDER_VARIABLE, "")
    if asked.lower() == "off":
        return None
    if asked:
        return Path(asked).absolute()
    from platformdirs import user_cache_path

    try:
        folder = user_cache_path("exgen", appauthor=False)
    except (OSError, RuntimeError):  # The user has no home folder.
        return None
    return folder if folder.is_absolute() else None


@cache
def _code_digest() -> str:
    """Hashes exgen's sources, and what tells one installation of its libraries from another."""
    digest = hashlib.sha256(sys.version.encode())
    for source in sorted(Path(__file__).parents[1].rglob("*.py")):
        digest.update(source.name.encode(errors="replace") + source.read_bytes())
    for library in _LIBRARIES:
        spec = find_spec(library)
        if spec and spec.origin:
            status = Path(spec.origin).stat()
            digest.update(ascii((spec.origin, status.st_size, status.st_mtime_ns)).encode())
    return digest.hexdigest()


def fingerprint(value: object, ignored: tuple[type, ...] = ()) -> str:
    """Hashes plain data by its content, except for the objects of the `ignored` types.

    It raises TypeError for an object whose content cannot be told.

    >>> fingerprint([{"a", "b"}, 1]) == fingerprint([{"b", "a"}, 1]) != fingerprint([{"a", "b"}, 1.0])
    True
    """
    return hashlib.sha256("\0".join(_tokens(value, ignored)).encode()).hexdigest()


def _tokens(value: Any, ignored: tuple[type, ...]) -> Iterator[str]:
    if isinstance(value, ignored):
        return
    if value is None or isinstance(value, str | bytes | Number | PurePath | Enum):
        yield ascii(value)
        return
    items: list[Any]
    if isinstance(value, Mapping):
        items = list(value.items())
    elif isinstance(value, set | frozenset):
        items = sorted(fingerprint(item, ignored) for item in value)
    elif isinstance(value, tuple | list):
        items = list(value)
    elif dataclasses.is_dataclass(value):
        items = [getattr(value, field.name) for field in dataclasses.fields(value)]
    elif hasattr(value, "__dict__") and not callable(value):
        items = [vars(value)]
    else:
        raise TypeError(f"a {type(value).__name__} has no fingerprint")
    yield f"{type(value).__module__}.{type(value).__qualname__} {len(items)}"
    for item in items:
        yield from _tokens(item, ignored)


class Entry:
    """An entry is the place of one result. Its `inputs` are all that the result depends on, but the code.

    The result may hold some of the `shared` objects: it is read back holding these very ones.
    """

    def __init__(self, *inputs: object, shared: Sequence[object] = ()) -> None:
        self._shared = shared
        self._path: Path | None = None
        with suppress(OSError, TypeError, RuntimeError):
            if folder := cache_folder():
                self._path = folder / (fingerprint((_code_digest(), inputs)) + _SUFFIX)

    def exists(self) -> bool:
        return self._path is not None and os.path.isfile(self._path)  # noqa: PTH113

    def get(self, make: Callable[[], _Value]) -> _Value:
        """Returns the stored result, or else makes it and stores it."""
        value: _Value | None = self.read()
        if value is None:
            self.write(value := make())
        return value

    def read(self) -> Any:
        """Returns the stored result, or None."""
        if self._path is None:
            return None
        try:
            if not _is_private(self._path.parent, self._path.parent.stat()):
                return None
            with self._path.open("rb") as file:
                # The open file is asked, so that it cannot be swapped for another meanwhile.
                if not _is_private(self._path, os.fstat(file.fileno())):
                    return None
                seal, content = file.read(_SEAL_BYTES), file.read()
            if seal != _seal(self._path, content):
                return None
            value = _Unpickler(content, self._shared).load()
        except Exception:  # Whatever is wrong with an entry, the work can be done again.
            return None
        with suppress(OSError):
            os.utime(self._path)
        return value

    def write(self, value: object) -> None:
        """Stores the result if it can. Another build sees the whole entry, or none."""
        if self._path is None:
            return
        with suppress(Exception):
            folder = self._path.parent
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not _is_private(folder, folder.stat()):
                return
            content = io.BytesIO()
            _Pickler(content, self._shared).dump(value)
            handle, draft = tempfile.mkstemp(_SUFFIX, "draft-", folder)
            try:
                with os.fdopen(handle, "wb") as file:
                    file.write(_seal(self._path, content.getvalue()) + content.getvalue())
                Path(draft).replace(self._path)
            finally:
                Path(draft).unlink(missing_ok=True)
            if int(self._path.stem, 16) % _WRITES_BETWEEN_PRUNINGS == 0:
                prune(folder)


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


def _is_private(path: Path, status: os.stat_result) -> bool:
    """Unpickling runs code, so nobody else may have written an entry. Windows keeps a home folder private."""
    if sys.platform == "win32":
        return path.resolve().is_relative_to(Path.home().resolve())
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def prune(folder: Path) -> None:
    """Removes the entries that were used longest ago, until the others take MOST_BYTES at most."""
    entries = [(path, path.stat()) for path in folder.glob(f"*{_SUFFIX}")]
    taken = 0
    for path, status in sorted(entries, key=lambda entry: -entry[1].st_mtime):
        taken += status.st_size
        if taken > MOST_BYTES:
            path.unlink(missing_ok=True)


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, shared: Sequence[object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._ranks = {id(each): rank for rank, each in enumerate(shared)}

    def persistent_id(self, value: object) -> int | None:
        return self._ranks.get(id(value))


class _Unpickler(pickle.Unpickler):
    def __init__(self, content: bytes, shared: Sequence[object]) -> None:
        super().__init__(io.BytesIO(content))
        self._shared = shared

    def persistent_load(self, rank: int) -> object:
        return self._shared[rank]
