"""What a question's options and an engine's records mean to `--vary`, which knows none by its name.

Formulas and prose are found wherever frozen dataclasses, tuples and mappings hold them, as keys too.
"""

from enum import Enum, auto
from types import MappingProxyType
from typing import Protocol, runtime_checkable

SYMBOL_NAMES = MappingProxyType({"holds": "symbol names"})
"""This `metadata` marks a field that names symbols in plain text: one, a tuple, or a mapping's keys."""


@runtime_checkable
class KeepsLetters(Protocol):
    """An engine's record has `kept_letters` if its corrections give some letters a meaning of their own."""

    @property
    def kept_letters(self) -> tuple[str, ...]:
        """A variant neither takes these letters nor leaves them."""


class Role(Enum):
    """An option's type is marked with its role, as in `Annotated[str, Role.WORD]`."""

    FORMULA = auto()
    """It may name the problem's symbols. This is the role of an option with no mark."""
    SIGNED = auto()
    """It is a formula whose sign the answer keeps, unlike a stroke or a peak."""
    LIMIT = auto()
    """It is a formula that bounds the question's subject."""
    POSITION = auto()
    """It is a formula for a value of a given position, so that position must keep its origin."""
    EXPECTED = auto()
    """It is the author's own formula, which says nothing of a variant."""
    PROSE = auto()
    """It is text, with maths between dollar signs."""
    OWN_ANSWER = auto()
    """It is prose that answers the question, and might not hold in a variant."""
    WORD = auto()
    """It is the same in every variant."""
    NEW_SYMBOL = auto()
    """It is a word that names a result, so no other symbol may take its letter."""
    PICTURE = auto()
    """It is the name of a picture, which shows the original's symbols and axes."""
    ABSOLUTE = auto()
    """It is a flag which says that only the subject's size counts."""

    @property
    def is_formula(self) -> bool:
        return self in (Role.FORMULA, Role.SIGNED, Role.LIMIT, Role.POSITION, Role.EXPECTED)

    @property
    def is_prose(self) -> bool:
        return self in (Role.PROSE, Role.OWN_ANSWER)
