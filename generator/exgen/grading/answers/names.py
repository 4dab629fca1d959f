"""Whether a name that a student typed can be that of the class list."""

import re
from collections.abc import Sequence
from typing import Literal

from exgen.common.text import words
from exgen.grading.codes import one_slip_apart

Likeness = Literal["same", "close", "other"]

# Words that are typed around a name, or that a form puts in place of one.
_NOISE = re.compile(
    r".*\d.*|mr?|mme|mlle|ms|anonym\w*|eleve|etudiante?|student|groupe?|classe?|mpsi|pcsi|ptsi|psi|tsi|ats"
)
_PARTICLES = frozenset(("de", "du", "des", "d", "da", "di", "le", "la", "l", "el", "al", "van", "von", "ben"))
# Among shorter words one letter makes another name: Léa, Léo.
_SHORTEST_MISTYPED = 5


def compare_names(typed: str, listed: str) -> Likeness:
    """Tell whether `typed` is `listed`, whole or in part; or is so but for a slip or a short form.

    >>> [compare_names(name, "VALMONT Inès") for name in ("ines", "I. Valmond", "VALMONT Hugo")]
    ['same', 'close', 'other']
    """
    given, known = _name_words(typed), _name_words(listed)
    if not given or not known:
        return "same" if words(typed) == words(listed) else "other"
    if set(given) <= set(known) or (len(known) > 1 and set(known) <= set(given)):
        return "same"
    if _all_found(given, known) or _all_found(known, given) or _is_run_together("".join(given), listed):
        return "close"
    return "other"


def is_a_name(text: str) -> bool:
    return bool(_name_words(text))


def _name_words(name: str) -> list[str]:
    before_domain = name.partition("@")[0]
    found = words(re.sub(r"(?<=[a-z]{3})\d+\b", "", before_domain))
    return [word for word in found if not _NOISE.fullmatch(word) and word not in _PARTICLES]


def _all_found(some: Sequence[str], others: Sequence[str]) -> bool:
    return all(any(_is_like(word, other) for other in others) for word in some)


def _is_like(word: str, other: str) -> bool:
    short, long = sorted((word, other), key=len)
    return long.startswith(short) or (len(short) >= _SHORTEST_MISTYPED and one_slip_apart(word, other))


def _is_run_together(letters: str, listed: str) -> bool:
    """Tell whether the letters are the name's words, or their initials, with no space: ivalmont."""
    pieces = "|".join(re.escape(piece) for word in words(listed) for piece in (word, word[0]))
    return len(letters) < 60 and bool(re.fullmatch(f"(?:{pieces}){{1,6}}", letters))
