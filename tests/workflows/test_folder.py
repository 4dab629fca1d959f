"""Whatever stops a publication, the folder holds the old files or the new ones."""

import errno
import itertools
import shutil
import threading
from pathlib import Path

import pytest

from exgen.errors import ExgenError
from exgen.workflows import folder as module
from exgen.workflows.folder import MARKER, is_edited, locked, publish, staging

OLD = {"key.json": "old key", "sheets.pdf": "old sheets", "tex/a.tex": "old", "copies/A.pdf": "old copy"}
NEW = {"key.json": "new key", "sheets.pdf": "new sheets", "tex/b.tex": "new"}
MINE = {"notes.txt": "mine", "tex/macros.tex": "my macros", "grades.json": "marks"}
AFTER = {**NEW, "notes.txt": "mine", "tex/macros.tex": "my macros"} | {
    "replaced/1/key.json": "old key",
    "replaced/1/grades.json": "marks",
    "replaced/1/copies/A.pdf": "old copy",
}


def fill(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)


def visible(root):
    files = [path for path in root.rglob("*") if path.is_file() and ".exgen" not in path.parts]
    return {path.relative_to(root).as_posix(): path.read_text() for path in files}


def write(folder, files, **options):
    with staging() as staged, locked(folder, create=True):
        fill(staged, files)
        return publish(staged, folder, anchor="key.json", **options)


def replace_build(folder):
    return write(folder, NEW, discard=["tex"], set_aside=["key.json", "grades.json", "copies"])


def built(folder):
    write(folder, OLD)
    fill(folder, MINE)
    return folder


def before_each_move(monkeypatch, action):
    move, turns = module._move, itertools.count()
    monkeypatch.setattr(module, "_move", lambda *paths: (action(next(turns)), move(*paths)))


def test_a_new_build_keeps_the_teachers_files_and_sets_marks_aside(tmp_path):
    aside = replace_build(built(tmp_path))
    assert visible(tmp_path) == AFTER
    assert sorted(path.name for path in aside) == ["A.pdf", "grades.json", "key.json"]
    assert not (tmp_path / "copies").exists()


def test_a_first_build_moves_nothing_out_of_folders_that_only_share_our_names(tmp_path):
    theirs = {"tex/course.tex": "mine", "copies/scan.pdf": "mine", "grades.json": "mine"}
    fill(tmp_path, theirs)
    assert replace_build(tmp_path) == []
    assert visible(tmp_path) == NEW | theirs


def test_a_folder_copied_without_its_digests_loses_nothing(tmp_path):
    fill(tmp_path, OLD)
    replace_build(tmp_path)
    assert visible(tmp_path) == NEW | {f"replaced/1/{name}": text for name, text in OLD.items()}


def test_an_edited_output_is_never_deleted(tmp_path):
    write(tmp_path, OLD)
    fill(tmp_path, {"tex/a.tex": "reworded"})
    assert is_edited(tmp_path, "tex/a.tex") and not is_edited(tmp_path, "sheets.pdf")
    write(tmp_path, OLD)
    assert visible(tmp_path) == OLD | {"replaced/1/tex/a.tex": "reworded"}


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), PermissionError(errno.EACCES, "held open")])
def test_a_fault_at_any_move_leaves_the_folder_as_it_was(tmp_path, monkeypatch, fault):
    for failing in itertools.count():
        folder = built(tmp_path / str(failing))

        def fail(turn, failing=failing):
            if turn == failing:
                raise fault

        with monkeypatch.context() as patch:
            before_each_move(patch, fail)
            try:
                replace_build(folder)
            except (KeyboardInterrupt, ExgenError):
                assert visible(folder) == OLD | MINE
                assert not is_edited(folder, "sheets.pdf")
            else:
                break
    assert failing > 6


def killed_states(monkeypatch, folder, job):
    """The folder as a kill would leave it, before each move of the job."""
    states = []
    with monkeypatch.context() as patch:
        before_each_move(patch, lambda turn: states.append(shutil.copytree(folder, f"{folder}-{turn}")))
        job(folder)
    return [Path(state) for state in states]


def reopen(folder):
    with locked(folder):
        pass


def test_a_kill_at_any_move_is_flagged_then_undone_even_if_the_undoing_is_killed(tmp_path, monkeypatch):
    states = killed_states(monkeypatch, built(tmp_path / "class"), replace_build)
    assert len(states) > 6
    for state in states:
        files = visible(state)
        assert MARKER in files
        assert files.get("sheets.pdf", files["key.json"])[:3] == files["key.json"][:3]
        for again in [state, *killed_states(monkeypatch, state, reopen)]:
            reopen(again)
            assert visible(again) == OLD | MINE


@pytest.mark.parametrize(("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only")])
def test_a_disk_that_refuses_is_named_and_changes_nothing(tmp_path, monkeypatch, code, cause):
    folder = built(tmp_path / "class")

    def refuse(source, target):
        raise OSError(code, "refused", str(target))

    monkeypatch.setattr(shutil, "copyfile", refuse)
    for target in (folder, tmp_path / "new" / "class"):
        with pytest.raises(ExgenError, match=cause):
            replace_build(target)
    assert visible(folder) == OLD | MINE
    assert not (tmp_path / "new").exists()


def test_a_file_in_the_folders_place_is_refused(tmp_path):
    fill(tmp_path, {"class": "a file"})
    with pytest.raises(ExgenError, match="class"):
        write(tmp_path / "class", NEW)
    assert visible(tmp_path) == {"class": "a file"}


def test_two_jobs_never_mix_their_files(tmp_path):
    versions = [{name: str(number) for name in OLD} for number in range(4)]
    jobs = [threading.Thread(target=write, args=(tmp_path, files)) for files in versions]
    for job in jobs:
        job.start()
    for job in jobs:
        job.join()
    assert visible(tmp_path) in versions


def test_a_folder_that_stays_busy_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "LOCK_WAIT_SECONDS", 0)
    with locked(built(tmp_path)), pytest.raises(ExgenError, match="another exgen job"):
        write(tmp_path, NEW)
