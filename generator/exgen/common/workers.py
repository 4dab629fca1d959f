"""Independent jobs, shared between this process and worker processes.

The workers are loky's. Unlike those of `multiprocessing`, they do not run the caller's script again
on Windows and macOS, so a script needs no `__main__` guard.
"""

import gc
import os
import signal
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from functools import partial
from queue import SimpleQueue
from threading import Lock, Thread
from typing import Any, Generic, Self, TypeVar

from exgen.errors import ExgenError

Job = TypeVar("Job")
Result = TypeVar("Result")

MOST_PROCESSES = 4
# Few objects die in cycles, and each sweep of the garbage collector visits all the libraries.
OBJECTS_BETWEEN_SWEEPS = 100_000
_WORKER_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "PYTHONSAFEPATH": "1", "EXGEN_JOBS": "1"}
_PARENT_POLL_SECONDS = 0.5


class WorkerWarning(RuntimeWarning):
    """A worker process failed at a job that this process then did: the result is right, but came slower."""


def process_count() -> int:
    """Returns how many processes may work at once: EXGEN_JOBS, or else the usable cores."""
    asked = os.environ.get("EXGEN_JOBS", "")
    if asked.isdecimal() and int(asked) > 0:
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_PROCESSES)


class Task(Generic[Result]):
    """A call, which is made by the first process that claims it."""

    def __init__(self, call: Callable[[], Result], has_workers: bool) -> None:
        self.call = call
        self.outcome: Future[Result] = Future()
        self._has_workers = has_workers
        self._claimed = Lock()
        self._ran_here = False

    def claim(self) -> bool:
        return self._claimed.acquire(blocking=False)

    def run_here_if_free(self) -> None:
        """Makes the call in this process, unless a worker has started on it."""
        if self.claim():
            self._run_here()

    def _run_here(self) -> None:
        self._ran_here, self.outcome = True, Future()
        try:
            self.outcome.set_result(self.call())
        except Exception as error:
            self.outcome.set_exception(error)

    def result(self) -> Result:
        """Waits for the result. What a worker fails at is done again here, where a bug shows its cause."""
        if not self._has_workers:
            self.run_here_if_free()
        failure = self.outcome.exception()
        if failure is not None and not self._ran_here and not isinstance(failure, ExgenError):
            self._run_here()
            if self.outcome.exception() is None:
                cause = f"{type(failure).__name__}: {str(failure).partition(chr(10))[0]:.200}"
                message = f"A worker process failed ({cause}). Its work was done without it, more slowly."
                warnings.warn(message, WorkerWarning, stacklevel=1)
        return self.outcome.result()


class WorkerPool:
    """Up to `workers` processes, as the cores allow, for the length of a `with` block.

    Functions belong to a module, and their arguments and results can be pickled. With no worker,
    a task is run by whoever asks for its result.

    >>> with WorkerPool(0) as pool:
    ...     pool.submit(pow, 2, 10).result()
    1024
    """

    def __init__(self, workers: int = 0) -> None:
        self.size = max(0, min(process_count() - 1, workers))
        self._waiting: SimpleQueue[Task[Any] | None] = SimpleQueue()
        self._executor: Any = None
        self._start_failure: Exception | None = None

    def __enter__(self) -> Self:
        if self.size:
            try:
                self._executor = _start_executor(self.size)
            except Exception as error:  # no semaphores, no right to start a process, and the like
                self._start_failure = error
        for _ in range(self.size):
            Thread(target=self._feed_a_worker, daemon=True).start()
        return self

    def __exit__(self, *exception: object) -> None:
        for _ in range(self.size):
            self._waiting.put(None)
        if self._executor is not None:
            with warnings.catch_warnings(action="ignore"):
                self._executor.shutdown(kill_workers=True)

    def submit(self, function: Callable[..., Result], *arguments: Any) -> Task[Result]:
        """Queues a call. Workers take the tasks in this order."""
        task = Task(partial(function, *arguments), has_workers=self.size > 0)
        if self.size:
            self._waiting.put(task)
        return task

    def map(self, function: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
        """Yields the results in order. This process does the first job, and takes others while it waits."""
        tasks = [self.submit(function, job) for job in jobs[1:]]
        yield from map(function, jobs[:1])
        untried = iter(tasks)
        for task in tasks:
            while not task.outcome.done() and (other := next(untried, None)):
                other.run_here_if_free()
            yield task.result()

    def _feed_a_worker(self) -> None:
        """Hands over one task at a time, so that those still waiting can be claimed by this process."""
        while task := self._waiting.get():
            if not task.claim():
                continue
            try:
                if self._start_failure is not None:
                    raise self._start_failure
                task.outcome.set_result(self._executor.submit(task.call).result())
            except BaseException as error:
                task.outcome.set_exception(error)


def in_parallel(function: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """Works like `map`, on as many cores as there are jobs."""
    with WorkerPool(len(jobs) - 1) as pool:
        yield from pool.map(function, jobs)


def _start_executor(workers: int) -> Any:
    from loky import ProcessPoolExecutor

    return ProcessPoolExecutor(
        workers, initializer=_prepare_worker, initargs=(os.getpid(),), env=_WORKER_ENVIRONMENT
    )


def _prepare_worker(parent: int) -> None:
    """Leaves Ctrl-C to the parent, and arranges to end with it even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(OBJECTS_BETWEEN_SWEEPS)
    if os.name == "posix":
        Thread(target=_end_with, args=(parent,), daemon=True).start()


def _end_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(_PARENT_POLL_SECONDS)
    os._exit(1)
