"""Jobs that are stopped, or whose surroundings fail. No key or mark is lost."""

import os
import signal
import sys
import time
from pathlib import Path

import pytest

import exgen
from classroom import key_of, run_python, snapshot, start_python, write
from exgen import ExgenError
from exgen.workflows.folder import MARKER

OUT = Path("class")
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and shell scripts")

# The command line, in a process that sends itself a signal at its third move of a file.
STOPPED = """
import itertools, os, sys
from exgen.cli import main
from exgen.workflows import folder
move, turns, stop = folder._move, itertools.count(), int(sys.argv.pop(1))
folder._move = lambda *paths: (next(turns) == 2 and os.kill(os.getpid(), stop), move(*paths))
main()
"""


@pytest.fixture
def graded(crank, printed):
    """The folder of a class that has been marked."""
    (copy,) = exgen.build(crank, seed=1, out=OUT).key.copies
    write(Path("first.csv"), f"code;Q2\n{copy.code};{copy.answers[0].value}\n")
    write(Path("second.csv"), f"code;Q2\n{copy.code};0\n")
    exgen.grade(OUT, "first.csv", pdf=False)
    return snapshot(OUT)


def fake_tex(monkeypatch, script):
    write(Path("bin/pdflatex"), f"#!/bin/sh\n{script}\n").chmod(0o755)
    monkeypatch.setenv("PATH", f"{Path('bin').absolute()}{os.pathsep}{os.environ['PATH']}")


@posix_only
def test_ctrl_c_in_the_middle_of_grading(graded):
    arguments = ("grade", OUT, "second.csv", "--no-pdf")
    status, _, errors = run_python("-c", STOPPED, int(signal.SIGINT), *arguments, cwd=".")
    assert status == 130 and "Traceback" not in errors
    assert snapshot(OUT) == graded


@posix_only
def test_a_kill_in_the_middle_of_grading_is_flagged_then_undone(graded):
    arguments = ("grade", OUT, "second.csv", "--no-pdf")
    assert run_python("-c", STOPPED, int(signal.SIGKILL), *arguments, cwd=".")[0] == -signal.SIGKILL
    assert (OUT / MARKER).exists() and (OUT / "grades.json").read_bytes() == graded[Path("grades.json")]
    with pytest.raises(ExgenError):
        exgen.grade(OUT, "missing.csv")
    assert snapshot(OUT) == graded


@posix_only
@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
def test_a_build_stopped_while_it_typesets_leaves_the_folder_as_it_was(graded, monkeypatch, stop):
    started, scratch = Path("started").absolute(), Path("scratch").absolute()
    scratch.mkdir()
    fake_tex(monkeypatch, f'touch "{started}"; while kill -0 $PPID; do sleep 0.1; done')
    arguments = ("-m", "exgen", "build", "crank.yaml", "--seed", 2, "--out", OUT, "--force")
    with start_python(*arguments, cwd=".", TMPDIR=str(scratch)) as process:
        while not started.exists() and process.poll() is None:
            time.sleep(0.05)
        process.send_signal(getattr(signal, stop))
        _, errors = process.communicate()
    assert started.exists() and process.returncode != 0 and b"Traceback" not in errors
    assert snapshot(OUT) == graded
    assert stop == "SIGKILL" or not any(scratch.iterdir())


@posix_only
@pytest.mark.parametrize(("script", "cause"), [("exec sleep 60", "did not finish"), ("exit 3", "failed")])
def test_a_tex_that_hangs_or_fails_changes_nothing(graded, monkeypatch, script, cause):
    monkeypatch.setattr("exgen.workflows.making.print_worksheet", exgen.documents.print_worksheet)
    monkeypatch.setattr("exgen.documents.pdf.typesetters.TIME_LIMIT_S", -1e6 if "sleep" in script else 30)
    fake_tex(monkeypatch, script)
    with pytest.raises(ExgenError, match=cause):
        exgen.build("crank.yaml", seed=2, out=OUT, force=True, engine="latex")
    assert snapshot(OUT) == graded


def test_a_pdf_held_open_is_named_and_changes_nothing(graded, monkeypatch):
    replace = Path.replace

    def as_windows_does(source, target):
        if source == OUT / "sheets.pdf":
            raise PermissionError(13, "The process cannot access the file", str(source), None, str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", as_windows_does)
    with pytest.raises(ExgenError, match="sheets.pdf.*open in another program"):
        exgen.build("crank.yaml", seed=2, out=OUT, force=True)
    assert snapshot(OUT) == graded


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_disk_that_fills_up_during_a_build_changes_nothing(graded, monkeypatch):
    monkeypatch.setattr(
        "exgen.workflows.making.write_answer_sheet", lambda key, path: Path("/dev/full").write_text("x")
    )
    with pytest.raises(ExgenError, match="disk is full"):
        exgen.build("crank.yaml", seed=2, out=OUT, force=True)
    assert snapshot(OUT) == graded


def test_a_read_only_folder_is_refused(graded, monkeypatch):
    make = os.mkdir

    def refuse(path, *others, **options):
        if Path(path).parts[0] == OUT.name and not Path(path).exists():
            raise PermissionError(13, "Permission denied", str(path))
        make(path, *others, **options)

    monkeypatch.setattr(os, "mkdir", refuse)  # File modes would not stop a test run by root.
    with pytest.raises(ExgenError, match="cannot write class: it is read-only"):
        exgen.build("crank.yaml", seed=2, out=OUT, force=True)
    assert snapshot(OUT) == graded


def test_accents_and_spaces_under_a_locale_that_is_not_utf8(crank):
    problem = crank.rename(crank.with_name("bielle à l'été.yaml"))
    write(Path("élèves 2.txt"), "Zoé Müller\nŁukasz Żak\n")
    arguments = (
        problem.name,
        "--roster",
        "élèves 2.txt",
        "--out",
        "été 1",
        "--title",
        "Cinématique",
        "--split",
    )
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    status, _, errors = run_python(
        "-m", "exgen", "build", *arguments, "--engine", "typst", cwd=".", **ascii_only
    )
    assert (status, errors) == (0, "")
    key = key_of(Path("été 1"))
    assert (key["title"], key["copies"][1]["student"]) == ("Cinématique", "Łukasz Żak")
    assert key["copies"][0]["exercises"][0]["problem"] == "bielle à l'été"
    assert (
        Path("été 1/sheets.pdf").read_bytes().startswith(b"%PDF")
        and len(list(Path("été 1/copies").iterdir())) == 4
    )
