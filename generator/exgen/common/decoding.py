"""From the bytes of a text file to its text, with no silent guess."""

import codecs
import re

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


def decode(content: bytes, encoding: str | None, file: str) -> tuple[str, list[str]]:
    """The text, and a notice if its encoding had to be inferred."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    known = marked or encoding or _unmarked_utf16(content)
    if known:
        return _repaired(_decoded_as(content, known, file), file)
    if b"\0" in content:
        raise ExgenError("this is not a table: give a CSV, TSV, text, .xlsx, .ods or .xls file", Place(file))
    try:
        return _repaired(content.decode("utf-8"), file)
    except UnicodeDecodeError:
        if "é".encode() in content:  # UTF-8 with a damaged spot: let the message point at it.
            _decoded_as(content, "utf-8", file)
        return _from_code_page(content, file)


def _unmarked_utf16(content: bytes) -> str | None:
    even, odd = content[0:400:2], content[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None


def _decoded_as(content: bytes, encoding: str, file: str) -> str:
    try:
        return content.decode(encoding)
    except LookupError:
        raise ExgenError(f"unknown --encoding {encoding!r}; try utf-8, windows-1252 or macintosh") from None
    except UnicodeError as error:
        place = Place(file, content.count(b"\n", 0, getattr(error, "start", 0)) + 1)
        cause = f"this is not {encoding.removesuffix('-sig')} text; save it again as CSV UTF-8"
        raise ExgenError(f"{cause}, or give its --encoding", place) from None


def _repaired(text: str, file: str) -> tuple[str, list[str]]:
    """Undo the damage of opening UTF-8 as a code page and saving it again: Ã© for é."""
    if not text.isascii():
        try:
            raw = b"".join(
                part.encode("latin-1" if index % 2 else "windows-1252")
                for index, part in enumerate(re.split("([\x80-\x9f])", text))
            )
            return raw.decode("utf-8-sig"), [f"{file}: garbled accents (Ã© for é) were repaired."]
        except UnicodeError:
            pass
    return text, []


def _from_code_page(content: bytes, file: str) -> tuple[str, list[str]]:
    for encoding in _CODE_PAGES:
        text = content.decode(encoding, errors="replace")
        # A rarer code page is believed only if it brings out French.
        if not _MISSPELLED.search(text) and (encoding == _CODE_PAGES[0] or re.search("[éèÉëœŒ]", text)):
            notice = f"{file} was read as {encoding}; if accents come out wrong, give its --encoding."
            return text, [notice]
    text = content.decode(_CODE_PAGES[0], errors="replace")
    doubt = next(_MISSPELLED.finditer(text))
    sample = "".join(c for c in text[max(0, doubt.start() - 8) : doubt.end() + 8] if c.isprintable())
    raise ExgenError(
        f'the encoding is unclear near "{sample}". Save the file as CSV UTF-8, '
        f"or give its --encoding (perhaps {_likeliest(content)})",
        Place(file, text.count("\n", 0, doubt.start()) + 1),
    )


def _likeliest(content: bytes) -> str:
    from charset_normalizer import from_bytes

    best = from_bytes(content[:100_000]).best()
    return best.encoding if best else _CODE_PAGES[0]
