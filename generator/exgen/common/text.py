"""Tidying what people type, to show it or to compare it."""

import re
import unicodedata

# These letters have no accent to take off: Unicode does not decompose them.
_PLAIN_LETTERS = {
    "œ": "oe",
    "æ": "ae",
    "ø": "o",
    "ł": "l",
    "đ": "d",
    "ð": "d",
    "þ": "th",
    "ħ": "h",
    "ß": "ss",
}
_UNDECOMPOSED = str.maketrans(
    _PLAIN_LETTERS
    | {letter.upper(): plain.upper() for letter, plain in _PLAIN_LETTERS.items() if letter != "ß"}
    | {"ı": "i", "ẞ": "SS", "ʼ": "'"}
)
_JOINERS = "\u200c\u200d"  # Persian and Indic spelling needs them.


def tidy(text: str) -> str:
    """Return the text on one line, composed, without invisible characters or extra spaces."""
    spaced = " ".join(text.split())
    if spaced.isascii() and spaced.isprintable():
        return spaced
    visible = (c for c in spaced if c in _JOINERS or unicodedata.category(c) not in ("Cc", "Cf", "Cs"))
    return unicodedata.normalize("NFC", " ".join("".join(visible).split()).strip(_JOINERS))


def without_accents(text: str) -> str:
    """Return the text with its letters made plain. Case, punctuation and other scripts stay.

    >>> without_accents("Lætitia Sørensen-Ébel")
    'Laetitia Sorensen-Ebel'
    """
    if text.isascii():
        return text
    decomposed = unicodedata.normalize("NFKD", text).translate(_UNDECOMPOSED)
    return "".join(c for c in decomposed if not unicodedata.combining(c) and unicodedata.category(c) != "Cf")


def ascii_words(text: str) -> list[str]:
    """Return the words of a text in letters that every file system and host accepts."""
    return re.findall("[A-Za-z0-9]+", without_accents(text))


def words(text: str) -> list[str]:
    """Return the words of a text, without case, accents or punctuation."""
    return re.findall(r"[^\W_]+", without_accents(text).casefold())


def folded(text: str) -> str:
    return " ".join(words(text))


def name_key(name: str) -> tuple[str, ...]:
    """Return a key that is equal for two spellings of a name, whatever the accents and the word order."""
    return tuple(sorted(words(name))) or (name,)


def shortened(text: str, length: int = 40) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def quoted(text: str) -> str:
    """Return a user's text as it stands inside a message."""
    return f'"{shortened(tidy(text))}"'
