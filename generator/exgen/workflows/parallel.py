"""Sharing independent jobs between this process and helper processes.

`multiprocessing` would run the caller's script again in each helper on Windows and macOS, which
breaks scripts with no `__main__` guard. These helpers are fresh interpreters that import only exgen.
"""

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from threading import Thread
from typing import IO, Any, TypeVar, cast

from exgen.errors import ExgenError

Job = TypeVar("Job")
Result = TypeVar("Result")

MOST_PROCESSES = 4
_Waiting = deque[tuple[Any, Future]]


class _HelperLost(Exception):
    """The job is done again in the main process, where a bug shows its true traceback."""


def process_count() -> int:
    """EXGEN_JOBS, else the usable cores."""
    asked = os.environ.get("EXGEN_JOBS", "")
    if asked.isdecimal() and int(asked) > 0:
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_PROCESSES)


def in_parallel(function: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """Like `map`, in order. `function` is a module's own, and jobs and results can be pickled."""
    tasks: list[tuple[Job, Future]] = [(job, Future()) for job in jobs]
    waiting: _Waiting = deque(tasks[1:])
    with ExitStack() as stack:
        for _ in range(min(process_count(), len(tasks)) - 1):
            with suppress(OSError):
                helper = stack.enter_context(_helper())
                Thread(target=_feed, args=(helper, function, waiting), daemon=True).start()
        stack.callback(waiting.clear)
        if tasks:
            _run_here(function, *tasks[0])
        for job, future in tasks:
            while not future.done() and (task := _take(waiting)):
                _run_here(function, *task)
            yield function(job) if isinstance(future.exception(), _HelperLost) else future.result()


def _take(waiting: _Waiting) -> tuple[Any, Future] | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


def _run_here(function: Callable[[Job], Result], job: Job, future: Future) -> None:
    try:
        future.set_result(function(job))
    except ExgenError as error:
        future.set_exception(error)


@contextmanager
def _helper() -> Iterator[subprocess.Popen[bytes]]:
    settings = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    process = subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | settings,
    )
    try:
        yield process
    finally:
        process.kill()
        process.wait()


def _feed(helper: subprocess.Popen[bytes], function: Callable[[Any], Any], waiting: _Waiting) -> None:
    requests, replies = cast(IO[bytes], helper.stdin), cast(IO[bytes], helper.stdout)
    with suppress(OSError), requests, replies:
        while task := _take(waiting):
            job, future = task
            try:
                pickle.dump((function, job), requests)
                requests.flush()
                reply = pickle.load(replies)
            except Exception:
                future.set_exception(_HelperLost())
                return
            (future.set_exception if isinstance(reply, ExgenError) else future.set_result)(reply)


def serve() -> None:
    """A helper's life. It ends when its parent does, since its input then closes."""
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    while True:
        function, job = pickle.load(sys.stdin.buffer)
        try:
            reply = function(job)
        except ExgenError as error:
            reply = error
        pickle.dump(reply, replies)
        replies.flush()
