"""How a long job tells where it stands."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]
"""Called with the name of the stage, how much of it is done, and its size."""


def silent(stage: str, done: int, total: int) -> None:
    """Ignores the progress, for a caller who does not watch."""
