"""The key `statement` of a problem file, which says what the sheet leaves out."""

from dataclasses import dataclass
from typing import Literal

from exgen.problems.yaml.validation import Schema


class StatementEntry(Schema):
    joints: Literal["listed", "hidden"] | None = None
    """Whether the sheet lists the joints. By default it does, unless a question asks for their graph."""


class StatementKeys(Schema):
    statement: StatementEntry | None = None
    """What the sheet leaves out."""


@dataclass(frozen=True)
class JointList:
    """The author has chosen whether the list of joints is printed."""

    is_printed: bool
