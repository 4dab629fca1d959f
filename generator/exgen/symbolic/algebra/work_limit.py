"""A bound on the work that one problem may cost."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf

MOST_TERMS = 400
MOST_SECONDS = 20

_deadline: ContextVar[float] = ContextVar("deadline", default=inf)


class TooLong(Exception):
    """Nobody would do this derivation by hand. The text says which limit it passed."""


@contextmanager
def bounded() -> Iterator[None]:
    """Bound the derivations inside. Processor time is counted, so a busy machine refuses nothing more."""
    token = _deadline.set(time.thread_time() + MOST_SECONDS)
    try:
        yield
    finally:
        _deadline.reset(token)


def spend(terms: int = 0) -> None:
    """Raise `TooLong` if a formula has too many terms, or if time is up."""
    if terms > MOST_TERMS:
        raise TooLong(f"a formula grows past {MOST_TERMS} terms")
    if time.thread_time() > _deadline.get():
        raise TooLong(f"the problem takes more than {MOST_SECONDS} s to derive")
