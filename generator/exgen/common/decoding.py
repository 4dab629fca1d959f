"""The one decoder of users' text files: problems, sheets, class lists and answers."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from exgen.errors import ExgenError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Western spreadsheets write, likeliest first. A class list is too short for a statistical
# detector, so each is tried and kept only if what comes out is spelled like a Western text.
_CODE_PAGES = ("windows-1252", "iso-8859-15", "macintosh", "cp850")
_SMALL = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœß"
_CAPITAL = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜŸŒ"
_LETTER = f"[A-Za-z{_SMALL}{_CAPITAL}]"
_SIGNS = "°º²³¹µ×·±«»‘“”–—…€½¼¾"
_ODD = f"[^\\x00-\\x7f{_SMALL}{_CAPITAL}{_SIGNS}’´\xa0]"
_MISSPELLED = re.compile(
    f"\ufffd|{_ODD}(?:{_LETTER}|{_ODD})|{_LETTER}{_ODD}"
    f"|{_LETTER}[°º²³¹µ±«»‘“”…€½¼¾]{_LETTER}"
    f"|[a-z{_SMALL}][{_CAPITAL}]|{_LETTER}[{_CAPITAL}][a-z]|[½¼¾³¹]{_LETTER}{{3}}"
    f"|[{_SMALL}][A-Z]{{3}}|»{_LETTER}|[{_SMALL}{_CAPITAL}]{{4}}|[ÃÂ][{_SIGNS}\xa0]"
)
_FRENCH = re.compile("[éèÉëœŒ]")
# Accents in UTF-8 beside bytes that are not: the file is damaged, or mixes two encodings.
_UTF8_ACCENTS = re.compile(rb"\xc3[\xa0-\xbf]|\xe2\x80")
_WORD_OF_ANOTHER_SCRIPT = re.compile(rb"[\x80-\xff]{6}")
_SAMPLE_BYTES = 400


class Decoded(NamedTuple):
    """The text of a file, and a notice if its encoding had to be inferred."""

    text: str
    notices: tuple[str, ...] = ()


def decode(
    content: bytes, file: str, advice: str, encoding: str | None = None, *, formulas: bool = False
) -> Decoded:
    """Return the text of any file that a user brings. `advice` is the sentence that ends a refusal.

    A text with `formulas` is not all spelled like words, so its likeliest code page is taken even
    when some doubt remains.

    >>> decode("manœuvre".encode("iso-8859-15"), "list.csv", "Save it in UTF-8.").text
    'manœuvre'
    """
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    known = marked or encoding or _unmarked_utf16(content)
    if known is None and b"\0" in content:
        raise ExgenError(f"this is not a text file. {advice}", Place(file))
    try:
        return _repaired(content.decode(known or "utf-8"), file)
    except LookupError:
        raise ExgenError(f"unknown --encoding {known!r}; try utf-8, windows-1252 or macintosh") from None
    except UnicodeError as error:
        place = Place(file, content.count(b"\n", 0, getattr(error, "start", 0)) + 1)
    if known or _UTF8_ACCENTS.search(content):
        name = (known or "utf-8").removesuffix("-sig")
        raise ExgenError(f"this is not {name} text, or it mixes two encodings. {advice}", place)
    return _from_code_page(content, file, advice, formulas)


def _unmarked_utf16(content: bytes) -> str | None:
    even, odd = content[0:_SAMPLE_BYTES:2], content[1:_SAMPLE_BYTES:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None


def _repaired(text: str, file: str) -> Decoded:
    """Undo the damage of opening UTF-8 as a code page and saving it again: Ã© for é."""
    if not text.isascii():
        with suppress(UnicodeError):
            raw = b"".join(
                part.encode("latin-1" if index % 2 else "windows-1252")
                for index, part in enumerate(re.split("([\x80-\x9f])", text))
            )
            return Decoded(raw.decode("utf-8-sig"), (f"{file}: garbled accents (Ã© for é) were repaired.",))
    return Decoded(text)


def _from_code_page(content: bytes, file: str, advice: str, formulas: bool) -> Decoded:
    texts = {page: content.decode(page, errors="replace") for page in _CODE_PAGES}
    # A rarer code page is believed only if it brings out French.
    believable = [page for page in _CODE_PAGES if page == _CODE_PAGES[0] or _FRENCH.search(texts[page])]
    likeliest = min(believable, key=lambda page: len(_MISSPELLED.findall(texts[page])))
    text = texts[likeliest]
    doubt = _MISSPELLED.search(text)
    is_western = "\ufffd" not in text and not _WORD_OF_ANOTHER_SCRIPT.search(content)
    if doubt is None or (formulas and is_western):
        notice = f"{file} was read as {likeliest}; if accents come out wrong, give its --encoding."
        return Decoded(text, (notice,))
    sample = "".join(c for c in text[max(0, doubt.start() - 8) : doubt.end() + 8] if c.isprintable())
    place = Place(file, text.count("\n", 0, doubt.start()) + 1)
    raise ExgenError(f'the encoding is unclear near "{sample}". {advice}', place)
