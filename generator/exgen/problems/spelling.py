"""This module brings what keyboards and word processors type back to one spelling."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

from exgen.common.text import without_accents
from exgen.notation.names import PRIME

_GREEK = dict(
    zip(
        "αβγδεζηθικλμνξρστυφχψωπΓΔΘΛΞΠΣΦΨΩ",
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau "
            "upsilon phi chi psi omega pi Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
        ),
        strict=True,
    )
)
GREEK_NAMES = frozenset(_GREEK.values())
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("’‘′´`ʼ\u02b9\u0307", "'"),
        **dict.fromkeys('″”“"\u0308', "''"),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("×∗", "*"),
        **dict.fromkeys("≤⩽", "<="),
        **dict.fromkeys("≥⩾", ">="),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("\u200b\ufeff\u20d7", ""),
        "⋅": "·",
        "÷": "/",
        "…": "..",
        "√": "sqrt",
    }
)
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_PRIMED_INDEX = re.compile(r"(?<=[A-Za-z])('{1,2})([0-9_]\w*)")
_DOTTED = re.compile("([\u0307\u0308])(\\w*)")


def plain_maths(text: str) -> str:
    """Return a formula in ASCII signs and spelled-out Greek letters.

    >>> plain_maths("θ₁’ ≥ 2²")
    "theta1' >= 2^2"
    """
    text = _DOTTED.sub(r"\2\1", unicodedata.normalize("NFD", text))
    text = _RAISED.sub(lambda raised: "^" + unicodedata.normalize("NFKC", raised[0]), text)
    text = unicodedata.normalize("NFKC", unicodedata.normalize("NFC", text.translate(_SIGNS)))
    text = re.sub(r"(?<=[\d ])μm\b", "um", text).replace("≠", "!=")
    text = " ".join("".join(_GREEK.get(letter, letter) for letter in text).split())
    return _PRIMED_INDEX.sub(r"\2\1", text)


def symbol_name(text: str) -> str:
    """Return the name of a constant as it is kept, where a prime is part of the name.

    >>> symbol_name("Z'₁") == symbol_name("Z1’") == "Z1" + PRIME
    True
    """
    return plain_maths(text).replace("'", PRIME)


def folded(word: str) -> str:
    """Return a word without case, accents or hyphens.

    >>> folded("Sphère-plan")
    'sphere plan'
    """
    return " ".join(re.split(r"[\s_/–-]+", without_accents(word).casefold().strip()))


def suggestion(word: str, known: Iterable[str]) -> str:
    """Return a sentence, with its leading space, to put after "unknown thing 'word'.".

    >>> suggestion("pivto", ["pivot", "slider"])
    " Did you mean 'pivot'?"
    """
    names = list(dict.fromkeys(known))
    by_folded = {folded(name): name for name in reversed(names)}
    close = difflib.get_close_matches(folded(word[:80]), by_folded, n=1, cutoff=0.6)
    if close:
        return f" Did you mean {quoted(by_folded[close[0]])}?"
    if not names:
        return ""
    return f" Choose among: {', '.join(names[:20])}{', …' if len(names) > 20 else '.'}"


def quoted(text: object) -> str:
    """Return a user's words in quotes, short enough for a message."""
    words = " ".join(str(text).split())
    words = words if len(words) <= 80 else words[:77] + "…"
    return f'"{words}"' if "'" in words else f"'{words}'"
