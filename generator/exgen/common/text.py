"""Tidying what people type, to show it or to compare it."""

import re
import unicodedata

_UNDECOMPOSED = str.maketrans(
    {"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i", "ħ": "h", "ʼ": " "}
)
_JOINERS = "\u200c\u200d"  # Persian and Indic spelling needs them.


def tidy(text: str) -> str:
    """One line, composed, without invisible characters or extra spaces."""
    spaced = " ".join(text.split())
    if spaced.isascii() and spaced.isprintable():
        return spaced
    visible = (c for c in spaced if c in _JOINERS or unicodedata.category(c) not in ("Cc", "Cf", "Cs"))
    return unicodedata.normalize("NFC", " ".join("".join(visible).split()).strip(_JOINERS))


def words(text: str) -> list[str]:
    """The words of a text, without case, accents or punctuation."""
    decomposed = unicodedata.normalize("NFKD", text).casefold().translate(_UNDECOMPOSED)
    bare = "".join(c for c in decomposed if not unicodedata.combining(c) and unicodedata.category(c) != "Cf")
    return re.findall(r"[^\W_]+", bare)


def folded(text: str) -> str:
    return " ".join(words(text))


def name_key(name: str) -> tuple[str, ...]:
    """Equal for two spellings of a name, whatever the accents and the order of the words."""
    return tuple(sorted(words(name))) or (name,)


def shortened(text: str, length: int = 40) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def quoted(text: str) -> str:
    """A user's text inside a message."""
    return f'"{shortened(tidy(text))}"'
