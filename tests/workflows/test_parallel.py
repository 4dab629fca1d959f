"""Helper processes change how long a job takes, and nothing else."""

import sys
from functools import partial

import pytest

from classroom import CRANK, key_of, run_python, write
from exgen import ExgenError
from exgen.common.workers import in_parallel
from exgen.workflows.authoring import schema_text


@pytest.fixture(autouse=True)
def two_processes(monkeypatch):
    monkeypatch.setenv("EXGEN_JOBS", "2")


def test_results_come_in_order():
    assert list(in_parallel(partial(pow, 2), range(40))) == [2**n for n in range(40)]


def test_a_message_crosses_over():
    with pytest.raises(ExgenError, match="'nonsense'"):
        list(in_parallel(schema_text, ["sheet", "nonsense"]))


def test_the_jobs_of_a_helper_that_cannot_start_or_run_are_done_here(monkeypatch):
    assert list(in_parallel(lambda n: -n, [1, 2, 3])) == [-1, -2, -3]
    monkeypatch.setattr(sys, "executable", "no-such-python")
    assert list(in_parallel(abs, [-1, -2, -3])) == [1, 2, 3]


def test_a_script_with_no_main_guard_runs_once_and_gets_the_key_of_one_process(crank, printed, monkeypatch):
    import exgen

    write(crank.with_name("other.yaml"), CRANK)
    call = "exgen.build(['crank.yaml', 'other.yaml'], seed=3, copies=2, out='two', engine='typst')"
    script = write(crank.with_name("script.py"), f"import exgen\nprint('started')\n{call}\n")
    assert run_python(script, cwd=crank.parent, EXGEN_JOBS="2")[:2] == (0, "started\n")
    monkeypatch.setenv("EXGEN_JOBS", "1")
    exgen.build(["crank.yaml", "other.yaml"], seed=3, copies=2, out="one")
    assert key_of(crank.parent / "one") == key_of(crank.parent / "two")
