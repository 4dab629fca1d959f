"""Sharing independent jobs between this process and helper processes.

`multiprocessing` would run the caller's script again in each helper on Windows and macOS, which
breaks scripts with no `__main__` guard. These helpers are fresh interpreters that import only exgen.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from queue import SimpleQueue
from threading import Lock, Thread
from typing import IO, Any, Generic, TypeVar, cast

from exgen.errors import ExgenError

Job = TypeVar("Job")
Result = TypeVar("Result")

MOST_PROCESSES = 4


class _NoHelper(Exception):
    """The job is done again in the main process, where a bug shows its true traceback."""


def process_count() -> int:
    """EXGEN_JOBS, else the usable cores."""
    asked = os.environ.get("EXGEN_JOBS", "")
    if asked.isdecimal() and int(asked) > 0:
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_PROCESSES)


class Task(Generic[Result]):
    """A call, made by the first process that claims it."""

    def __init__(self, call: Callable[[], Result]) -> None:
        self.call = call
        self.outcome: Future[Result] = Future()
        self._claimed = Lock()

    def claim(self) -> bool:
        return self._claimed.acquire(blocking=False)

    def try_here(self) -> None:
        if self.claim():
            try:
                self.outcome.set_result(self.call())
            except ExgenError as error:
                self.outcome.set_exception(error)

    def result(self) -> Result:
        """Waits for a helper to make the call, or makes it here if none can."""
        return self.call() if isinstance(self.outcome.exception(), _NoHelper) else self.outcome.result()


class Crew:
    """Helpers, from `hire`. Functions are a module's own; arguments and results can be pickled."""

    def __init__(self) -> None:
        self.size = 0
        self._waiting: SimpleQueue[Task[Any] | None] = SimpleQueue()

    def give(self, function: Callable[..., Result], *arguments: Any) -> Task[Result]:
        task = Task(partial(function, *arguments))
        if self.size:
            self._waiting.put(task)
        else:
            task.claim()
            task.outcome.set_exception(_NoHelper())
        return task

    def feed(self, helper: subprocess.Popen[bytes]) -> None:
        requests, replies = cast(IO[bytes], helper.stdin), cast(IO[bytes], helper.stdout)
        with suppress(OSError), requests, replies:
            while task := self._waiting.get():
                if not task.claim():
                    continue
                try:
                    requests.write(pickle.dumps(task.call))
                    requests.flush()
                    reply = pickle.load(replies)
                except Exception:
                    helper.kill()
                    reply = _NoHelper()
                failed = isinstance(reply, ExgenError | _NoHelper)
                (task.outcome.set_exception if failed else task.outcome.set_result)(reply)

    def dismiss(self) -> None:
        for _ in range(self.size):
            self._waiting.put(None)
        self.size = 0


@contextmanager
def hire(helpers: int) -> Iterator[Crew]:
    """That many helpers, or as many as the cores allow."""
    crew = Crew()
    with ExitStack() as stack:
        for _ in range(min(process_count() - 1, helpers)):
            with suppress(OSError):
                Thread(target=crew.feed, args=(stack.enter_context(_helper()),), daemon=True).start()
                crew.size += 1
        stack.callback(crew.dismiss)
        yield crew


def in_parallel(function: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """Like `map`, in order. This process does the first job, and takes others while it waits."""
    with hire(len(jobs) - 1) as crew:
        tasks = [crew.give(function, job) for job in jobs[1:]]
        yield from map(function, jobs[:1])
        untried = iter(tasks)
        for task in tasks:
            while not task.outcome.done() and (other := next(untried, None)):
                other.try_here()
            yield task.result()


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


def serve() -> None:
    """A helper's life. It ends when its parent does, since its input then closes."""
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    gc.set_threshold(100_000)  # few objects die in cycles, and each sweep visits all the libraries
    while True:
        call = pickle.load(sys.stdin.buffer)
        try:
            reply = call()
        except ExgenError as error:
            reply = error
        replies.write(pickle.dumps(reply))
        replies.flush()
