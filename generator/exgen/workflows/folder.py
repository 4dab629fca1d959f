"""All-or-nothing writing of a set of files into a teacher's folder.

Files are made in a scratch folder, then swapped in under a lock. While they are, a visible marker
says that the folder is unfinished; if the job is killed then, the next one puts the old files back.
Only a file that is exactly as exgen wrote it is ever deleted: any other goes to `replaced/`.
"""

import errno
import hashlib
import json
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from itertools import count, takewhile
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from exgen.errors import ExgenError

MARKER = "UNFINISHED.txt"
REPLACED = "replaced"
LOCK_WAIT_SECONDS = 120

_PRIVATE = ".exgen"
_NEW = f"{_PRIVATE}/new"
_OLD = f"{_PRIVATE}/old"
_JOURNAL = f"{_PRIVATE}/journal.json"
_DIGESTS = f"{_PRIVATE}/written.json"
_MARKER_TEXT = (
    "exgen was stopped while it was writing here: do not print from this folder.\n"
    "Run the same command again. It first puts the former files back.\n"
)
_CAUSES = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "the disk is full",
    errno.EROFS: "the disk is read-only",
    errno.EACCES: "it is read-only, or open in another program",
    errno.EPERM: "it is read-only, or open in another program",
    errno.EBUSY: "it is open in another program",
    errno.EEXIST: "a file of that name is in the way",
    errno.ENOTDIR: "a part of its path is a file, not a folder",
}


@dataclass(frozen=True)
class _Swap:
    """A swap lists what one publication moves. `leaving` pairs a file with where it goes in the folder."""

    leaving: list[tuple[str, str]]
    arriving: list[str]
    anchor: str | None


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns the system's refusal to write into a message."""
    try:
        yield
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0, error.strerror or str(error))
        named = [str(name) for name in (error.filename, error.filename2) if name]
        where = next((name for name in named if _PRIVATE not in Path(name).parts), path)
        raise ExgenError(f"cannot write {where}: {cause}. Nothing was changed.") from error


@contextmanager
def staging() -> Iterator[Path]:
    """Gives an empty scratch folder, for the files that `publish` will move in."""
    with (
        writing(Path(tempfile.gettempdir())),
        tempfile.TemporaryDirectory(prefix="exgen-", ignore_cleanup_errors=True) as scratch,
    ):
        yield Path(scratch)


@contextmanager
def locked(folder: Path, *, create: bool = False) -> Iterator[None]:
    """Keeps other jobs out of the folder, after undoing what a killed one left half done."""
    if not create and not folder.is_dir():
        raise ExgenError(f"{folder}: no such folder. Name a folder that `exgen build` wrote.")
    private = folder / _PRIVATE
    with writing(folder):
        created = list(takewhile(lambda path: not path.exists(), (private, *private.parents)))
        private.mkdir(parents=True, exist_ok=True)
        lock = FileLock(private / "lock", timeout=LOCK_WAIT_SECONDS)
        try:
            lock.acquire()
        except Timeout:
            raise ExgenError(f"{folder}: another exgen job is writing there. Try again later.") from None
    try:
        with writing(folder):
            _recover(folder)
        yield
    finally:
        lock.release()
        if created and not (folder / _DIGESTS).exists():
            _remove_unused(created)


def is_edited(folder: Path, name: str) -> bool:
    """Tells whether the file is there, and is not as exgen wrote it."""
    path = folder / name
    return path.is_file() and _read_digests(folder).get(name) != _digest(path)


def publish(
    staged: Path,
    folder: Path,
    *,
    anchor: str | None = None,
    discard: Iterable[str] = (),
    set_aside: Iterable[str] = (),
) -> list[Path]:
    """Puts every file of `staged` in the locked folder, or none. Returns the files that were set aside.

    `anchor` is the file that the others depend on. It is never missing, and at no instant does it
    stand beside files of another publication. `discard` and `set_aside` name the former outputs,
    files or folders, that must go: the latter are kept under `replaced/` even if unchanged.
    """
    with writing(folder):
        try:
            swap = _prepare(staged, folder, anchor, list(discard), list(set_aside))
            _apply(folder, swap)
        finally:
            _recover(folder)
    return [folder / target for _, target in swap.leaving if target.startswith(REPLACED)]


def aside_notice(aside: list[Path], folder: Path) -> list[str]:
    """Returns the sentence, if any, that tells where the files that `publish` set aside went."""
    places = [path.relative_to(folder).parts for path in aside]
    names = ", ".join(dict.fromkeys(parts[2] for parts in places))
    return [f"Set aside in {folder.joinpath(*places[0][:2])}: the former {names}."] if places else []


def _prepare(staged: Path, folder: Path, anchor: str | None, discard: list[str], aside: list[str]) -> _Swap:
    """Brings the new files to the folder's own disk, where a full disk still harms nothing."""
    digests = _read_digests(folder)
    names = _files(staged, ".")
    is_ours = anchor is not None and (folder / anchor).is_file()
    kept = _outputs(folder, aside, digests, is_ours)
    going = kept | _outputs(folder, discard, digests, is_ours)
    going |= _as_spelt_on_disk(folder, [name for name in names if (folder / name).is_file()])
    kept |= {name for name in going if digests.get(name) != _digest(folder / name)}
    shelf = next(f"{REPLACED}/{n}" for n in count(1) if not (folder / REPLACED / str(n)).exists())
    leaving = [(name, f"{shelf if name in kept else _OLD}/{name}") for name in sorted(going - {anchor})]
    if anchor in going:
        _copy(folder / str(anchor), folder / _OLD / str(anchor))
        leaving += [(f"{_OLD}/{anchor}", f"{shelf}/{anchor}")] if anchor in kept else []
    if (folder / _DIGESTS).exists():
        leaving.insert(0, (_DIGESTS, f"{_OLD}/{_DIGESTS}"))
    for name in names:
        _copy(staged / name, folder / _NEW / name)
    digests = {name: digest for name, digest in digests.items() if name not in going}
    _write(folder / _NEW / _DIGESTS, json.dumps(digests | {name: _digest(staged / name) for name in names}))
    arriving = [*sorted(names, key=lambda name: name != anchor), _DIGESTS]
    return _Swap(leaving, arriving, anchor if anchor in going else None)


def _as_spelt_on_disk(folder: Path, names: list[str]) -> set[str]:
    """A disk that ignores case answers to Dupont.pdf with the file that it lists as DUPONT.pdf."""
    parents = {PurePosixPath(name).parent for name in names}
    listed = {(parent / path.name).as_posix() for parent in parents for path in (folder / parent).iterdir()}
    by_lower_case = {name.casefold(): name for name in listed}
    return {name if name in listed else by_lower_case.get(name.casefold(), name) for name in names}


def _apply(folder: Path, swap: _Swap) -> None:
    _write(folder / _JOURNAL, json.dumps(asdict(swap)))
    _write(folder / MARKER, _MARKER_TEXT)
    for name, target in swap.leaving:
        _move(folder / name, folder / target)
    for name in swap.arriving:
        _move(folder / _NEW / name, folder / name)
    (folder / MARKER).unlink()
    _prune(folder, [name for name, _ in swap.leaving])


def _recover(folder: Path) -> None:
    """Undoes a swap whose marker is still there. It can itself be stopped and run again."""
    if (folder / MARKER).exists() and (swap := _read_journal(folder)):
        _undo(folder, swap)
        (folder / MARKER).unlink()
    (folder / _JOURNAL).unlink(missing_ok=True)
    for name in (_NEW, _OLD):
        shutil.rmtree(folder / name, ignore_errors=True)


def _undo(folder: Path, swap: _Swap) -> None:
    for name in reversed(swap.arriving):
        if name != swap.anchor and not (folder / _NEW / name).exists() and (folder / name).is_file():
            _move(folder / name, folder / _NEW / name)
    backup = f"{_OLD}/{swap.anchor}"
    returning = [(name, target) for name, target in swap.leaving if name == backup]
    returning += [(swap.anchor, backup)] if swap.anchor and not (folder / _NEW / swap.anchor).exists() else []
    returning += [(name, target) for name, target in swap.leaving if name != backup]
    for name, target in returning:
        if (folder / target).exists():
            _move(folder / target, folder / name)
    _prune(folder, swap.arriving + [target for _, target in swap.leaving])


def _read_journal(folder: Path) -> _Swap | None:
    try:
        swap = _Swap(**json.loads((folder / _JOURNAL).read_bytes()))
        names = [*swap.arriving, *(name for pair in swap.leaving for name in pair), swap.anchor or ""]
        inside = all(not Path(name).anchor and ".." not in Path(name).parts for name in names)
    except (OSError, ValueError, TypeError):
        return None
    return swap if inside else None


def _read_digests(folder: Path) -> dict[str, str]:
    """Reads what exgen wrote. Without these digests every file counts as edited, which loses nothing."""
    try:
        return dict(json.loads((folder / _DIGESTS).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _outputs(folder: Path, names: list[str], digests: dict[str, str], is_ours: bool) -> set[str]:
    """Finds the files under those names that exgen wrote. In a folder that `is_ours`, a name is proof.

    What the teacher added to one of our subfolders stays, as long as the digests can tell it apart.
    """
    whole = {name for name in names if (folder / name).is_file() and (is_ours or name in digests)}
    inner = {file for name in names for file in _files(folder, name)}
    return whole | (inner if is_ours and not digests else inner & digests.keys())


def _files(root: Path, name: str) -> list[str]:
    return sorted(path.relative_to(root).as_posix() for path in (root / name).rglob("*") if path.is_file())


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
    if target.suffix == ".json":  # keys and marks must outlive a power cut; the rest can be made again
        with target.open("rb+") as file:
            os.fsync(file.fileno())


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)


def _prune(folder: Path, names: list[str]) -> None:
    """Removes the folders that those files left empty."""
    parents = {parent for name in names for parent in PurePosixPath(name).parents if parent.parts}
    for parent in sorted(parents, reverse=True):
        with suppress(OSError):
            (folder / parent).rmdir()


def _remove_unused(created: list[Path]) -> None:
    """A job that wrote nothing leaves no folder behind, unless another job has it by now."""
    with suppress(OSError):
        lock = created[0] / "lock"
        with FileLock(lock, timeout=0), suppress(OSError):  # Windows removes it on release
            lock.unlink()
        for path in created:
            path.rmdir()
