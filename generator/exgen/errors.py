"""The errors that users are meant to read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """Where something stands in a user's file."""

    file: str
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        where = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{where} ({self.key})" if self.key else where


class ExgenError(Exception):
    """A job that cannot be done, with a message that names the place and the cause."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(cause if place is None else f"{place}: {cause}")
        self.cause = cause
        self.place = place

    def __reduce__(self) -> tuple[type, tuple[str, Place | None]]:
        return type(self), (self.cause, self.place)


class CheckError(ExgenError):
    """A step of a correction disagrees with the numeric solver."""
