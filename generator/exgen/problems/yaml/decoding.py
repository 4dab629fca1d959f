"""The text of a file, whichever editor saved it."""

import codecs
import re
import unicodedata
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from exgen.errors import ExgenError, Place
from exgen.problems import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_HARD_SPACES = "\u00a0\u202f\u2007\u2009"
# A no-break space is kept where it binds a number to its unit, or a word to its punctuation.
_STRAY_SPACE = re.compile(f"\t|(?<![0-9«])[{_HARD_SPACES}](?![:;?!»])|[{_HARD_SPACES}](?=#|$)")
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


def read_text(path: Path) -> str:
    place = Place(str(path))
    text = _decoded(_read_bytes(path, place), place)
    text = re.sub("\r\n?", "\n", unicodedata.normalize("NFC", text))
    text = re.sub("[\ufeff\u200b\x0c]", "", text).removesuffix("\x1a")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise ExgenError(
            f"the control character U+{ord(control[0]):04X} has no place in a text file. "
            "Save the file as plain text, in UTF-8.",
            Place(str(path), line),
        )
    text = re.sub(r"\A\s*```\w*(\n.*\n)```\s*\Z", r"\1", re.sub("[\u2028\u2029]", " ", text), flags=re.DOTALL)
    # A tab stands for one level of the indentation that the other lines use.
    tab = min(map(len, re.findall(r"(?m)^ +(?=[^\s#])", text)), default=4)
    return "\n".join(_with_plain_spaces(line, tab) for line in text.split("\n"))


def _read_bytes(path: Path, place: Place) -> bytes:
    try:
        if not path.is_file():
            raise ExgenError("this is not a file." if path.exists() else "there is no such file.", place)
        with path.open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise ExgenError(f"the file cannot be read: {error.strerror}.", place) from error
    if len(content) > limits.FILE_BYTES:
        raise ExgenError(f"the file is too large: the limit is {limits.FILE_BYTES // 1000} kB.", place)
    return content


def _decoded(content: bytes, place: Place) -> str:
    try:
        return content.decode(_unicode_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
    # Accents in UTF-8 beside bytes that are not, or whole words of such bytes, are no Western code page.
    if not re.search(rb"\x00|\xc3[\xa0-\xbf]|\xe2\x80|[\x80-\xff]{6}", content):
        # The bytes of é, è and ê on a classic Mac are Ž, nothing and nothing on Windows.
        is_mac = re.search(rb"[a-z][\x8e\x8f\x90]|[\x8e\x8f\x90][a-z]", content)
        with suppress(UnicodeDecodeError):
            return content.decode("mac-roman" if is_mac else "cp1252")
    raise ExgenError(
        "this is not text in a known encoding, or it mixes two. Save the file as plain text, in UTF-8.",
        replace(place, line=line),
    )


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if content[1::2].count(0) > len(content) / 4:
        return "utf-16-le"
    return "utf-16-be" if content[::2].count(0) > len(content) / 4 else "utf-8"


def _with_plain_spaces(line: str, tab: int) -> str:
    """YAML takes neither tabs nor no-break spaces for its indentation and around its punctuation."""
    body = line.lstrip(" \t" + _HARD_SPACES)
    indent = line[: len(line) - len(body)].expandtabs(tab)
    body = _STRAY_SPACE.sub(" ", body)
    # A word processor lengthens the dash of a list.
    body = re.sub(r"^[–—•−](?= (\{|[\w-]+(: .*|:)?$))", "-", body)
    return " " * len(indent) + body
