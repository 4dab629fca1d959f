"""Worker processes change how long a job takes, and nothing else. One that fails is reported."""

import os
from dataclasses import replace
from functools import partial

import pytest

from classroom import CRANK, key_of, run_python, write
from exgen import ExgenError
from exgen.common.workers import WorkerPool, WorkerWarning, in_parallel
from exgen.errors import CheckError
from exgen.model.steps import Result
from exgen.problems import parse_relation
from exgen.workflows.authoring import schema_text
from exgen.workflows.exercises import is_cached
from exgen.workflows.plans import Selection, make_plan

pytestmark = pytest.mark.filterwarnings("error::exgen.common.workers.WorkerWarning")


@pytest.fixture(autouse=True)
def two_processes(monkeypatch):
    monkeypatch.setenv("EXGEN_JOBS", "2")


def test_a_task_runs_in_another_process_and_its_message_crosses_over():
    with WorkerPool(1) as pool:
        assert pool.submit(os.getpid).result() != os.getpid()
        with pytest.raises(ExgenError, match="'nonsense'"):
            pool.submit(schema_text, "nonsense").result()
        with pytest.raises(ZeroDivisionError):
            pool.submit(divmod, 1, 0).result()


def test_one_job_at_a_time_stays_in_this_process(monkeypatch):
    monkeypatch.setenv("EXGEN_JOBS", "1")
    with WorkerPool(1) as pool:
        assert pool.submit(os.getpid).result() == os.getpid()


def test_results_come_in_order():
    assert list(in_parallel(partial(pow, 2), range(40))) == [2**n for n in range(40)]


def test_the_job_of_a_worker_that_dies_is_done_here_with_a_warning():
    here = os.getpid()
    with WorkerPool(1) as pool, pytest.warns(WorkerWarning, match="worker process failed"):
        assert pool.submit(lambda: "done" if os.getpid() == here else os._exit(3)).result() == "done"


def test_so_is_the_job_of_a_worker_that_cannot_start(monkeypatch):
    def refuse(workers):
        raise OSError("no semaphores here")

    monkeypatch.setattr("exgen.common.workers._start_executor", refuse)
    with WorkerPool(1) as pool, pytest.warns(WorkerWarning, match="no semaphores"):
        assert pool.submit(os.getpid).result() == os.getpid()


@pytest.mark.slow
def test_a_script_with_no_main_guard_runs_once_and_gets_the_key_of_one_process(crank, printed, monkeypatch):
    import exgen

    write(crank.with_name("other.yaml"), CRANK)
    call = "exgen.build(['crank.yaml', 'other.yaml'], seed=3, copies=2, out='two', engine='typst')"
    drew_here = "print('matplotlib' in sys.modules)"
    script = write(crank.with_name("script.py"), f"import exgen, sys\nprint('go')\n{call}\n{drew_here}\n")
    assert run_python(script, cwd=crank.parent, EXGEN_JOBS="2") == (0, "go\nFalse\n", "")
    monkeypatch.setenv("EXGEN_JOBS", "1")
    exgen.build(["crank.yaml", "other.yaml"], seed=3, copies=2, out="one")
    assert key_of(crank.parent / "one") == key_of(crank.parent / "two")


def test_a_step_that_fails_its_check_in_a_worker_leaves_no_file_and_no_entry(crank, printed, monkeypatch):
    """The claim is true at the only position that a copy can have, and false at the others."""
    import exgen
    from exgen.questions import work

    def with_a_false_step(problem, probes):
        exercise = work(problem, probes)
        claim = parse_relation("sin(alpha) = 1/2", problem, problem.place())
        return replace(exercise, reminder=(*exercise.reminder, Result(claim)))

    monkeypatch.setenv("EXGEN_JOBS", "2")
    monkeypatch.setenv("EXGEN_CACHE", str(crank.with_name("cache")))
    monkeypatch.setattr("exgen.questions.work", with_a_false_step)
    write(crank, CRANK.replace("20..70 step 5 deg", "30 deg"))
    with pytest.raises(CheckError):
        exgen.build(crank, seed=1, out="class")
    assert len(printed) == 1 and not crank.with_name("class").exists()
    assert not is_cached(make_plan(Selection(crank), 1, {}).problems[0])
