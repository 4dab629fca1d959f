"""The cache saves work, and whatever becomes of it changes no result."""

import os
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from classroom import CRANK, run_python, snapshot, write
from exgen.common import cache
from exgen.common.cache import Entry, fingerprint
from exgen.engines import load_problem
from exgen.resources import BANK
from exgen.workflows.exercises import checked_exercise

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs file modes")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("EXGEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_entry_is_keyed_on_its_inputs_and_on_the_code(folder, monkeypatch):
    assert [Entry("a", 1).get(lambda value=value: value) for value in ("first", "second")] == ["first"] * 2
    assert Entry("a", 2).read() is None
    monkeypatch.setattr(cache, "_code_digest", lambda: "an upgrade")
    assert Entry("a", 1).read() is None


def test_a_shared_object_comes_back_as_the_readers_own(folder):
    mine, yours = ["problem"], ["problem"]
    Entry("a", shared=[mine]).write({"of": mine})
    assert Entry("a", shared=[yours]).read()["of"] is yours


def test_what_has_no_fingerprint_is_not_cached(folder):
    assert [Entry(print).get(lambda value=value: value) for value in (1, 2)] == [1, 2]
    assert fingerprint([[1], 2]) != fingerprint([[1, 2]]) and fingerprint("1") != fingerprint(1)


@pytest.mark.parametrize(
    "damage",
    [lambda old: b"", lambda old: old[:-3], lambda old: old.replace(b"right", b"wrong"), pickle.dumps],
)
def test_a_damaged_entry_is_made_again(folder, damage):
    Entry("a").write("right")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert Entry("a").get(lambda: "again") == Entry("a").read() == "again"


def test_one_entry_cannot_pass_for_another(folder):
    Entry("a").write("of a")
    (first,) = folder.iterdir()
    Entry("b").write("of b")
    first.replace(next(path for path in folder.iterdir() if path != first))
    assert Entry("b").read() is None


@posix_only
@pytest.mark.parametrize("loosened", ["folder", "file", "owner"])
def test_nothing_is_unpickled_that_others_could_write(folder, monkeypatch, loosened):
    Entry("a").write("mine")
    if loosened == "owner":
        monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    else:
        (folder if loosened == "folder" else next(folder.iterdir())).chmod(0o770)
    assert Entry("a").read() is None


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    write(folder, "a file is in the way")
    assert Entry("a").get(lambda: "made") == "made"


def test_readers_never_see_half_an_entry(folder):
    value = list(range(20_000))

    def write_then_read(_):
        Entry("a").write(value)
        return Entry("a").read()

    with ThreadPoolExecutor(4) as threads:
        assert all(read == value for read in threads.map(write_then_read, range(16)))
    assert len(list(folder.iterdir())) == 1


def test_the_entries_used_longest_ago_go_first(folder, monkeypatch):
    for name in "abc":
        Entry(name).write(name * 1000)
    for path in folder.iterdir():
        os.utime(path, (0, 0))
    Entry("b").read()
    monkeypatch.setattr(cache, "MOST_BYTES", 1500)
    cache.prune(folder)
    assert [Entry(name).exists() for name in "abc"] == [False, True, False]


@pytest.mark.slow
def test_a_cached_build_is_the_same_and_loads_no_sympy(folder, tmp_path):
    write(tmp_path / "crank.yaml", CRANK + "  - joint_graph\n")
    script = (
        "import exgen, sys;"
        "exgen.build('crank.yaml', seed=int(sys.argv[1]), out=sys.argv[2], engine='typst');"
        "print('sympy' in sys.modules)"
    )

    def build(seed, out, **settings):
        status, output, errors = run_python("-c", script, seed, out, cwd=tmp_path, EXGEN_JOBS="1", **settings)
        assert (status, errors) == (0, "")
        files = snapshot(tmp_path / out)
        return output, {
            name: files[name] for name in files if name == Path("key.json") or name.parts[0] == "tex"
        }

    assert build(1, "cold")[0] == "True\n"
    (loads_sympy, warm), (_, uncached) = build(2, "warm"), build(2, "uncached", EXGEN_CACHE="off")
    assert loads_sympy == "False\n" and warm == uncached


def test_every_bank_problem_has_a_fingerprint_of_its_own():
    paths = sorted(BANK.glob("*.yaml"))
    assert len({fingerprint(load_problem(path)) for path in paths}) == len(paths)


def test_the_same_file_in_another_folder_gets_that_folders_picture(folder, tmp_path, monkeypatch):
    for name in ("here", "there"):
        write(tmp_path / name / "crank.yaml", CRANK.replace("unit: mm", "unit: mm, picture: photo.pdf"))
        write(tmp_path / name / "photo.pdf", "%PDF-1.4")
        monkeypatch.chdir(tmp_path / name)
        handed = checked_exercise(load_problem("crank.yaml")).questions[-1].handed
        (picture,) = handed[-1].parts()
        assert picture.options["path"].resolve().parent.name == name
