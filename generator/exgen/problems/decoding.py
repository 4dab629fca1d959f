"""The text of a file, whichever editor saved it."""

import codecs
import re
import unicodedata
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
    return "\n".join(map(_with_plain_spaces, re.sub("[\u2028\u2029]", " ", text).split("\n")))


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
    for encoding in _encodings(content):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise ExgenError("the file is not text in a known encoding. Save it as plain text, in UTF-8.", place)


def _encodings(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    if content[1::2].count(0) > len(content) / 4:
        return ["utf-16-le"]
    if content[::2].count(0) > len(content) / 4:
        return ["utf-16-be"]
    # Bytes that are é, è and ê on a classic Mac are Ž, nothing and nothing on Windows.
    if re.search(rb"[a-z][\x8e\x8f\x90]|[\x8e\x8f\x90][a-z]", content):
        return ["utf-8", "mac-roman"]
    return ["utf-8", "cp1252"]


def _with_plain_spaces(line: str) -> str:
    """YAML takes neither tabs nor no-break spaces for its indentation and around its punctuation."""
    body = line.lstrip(" \t" + _HARD_SPACES)
    indent = line[: len(line) - len(body)].expandtabs(4)
    body = re.sub(f"(?:(?<=[:,\\[{{])|(?<=^-))[{_HARD_SPACES}]+", " ", body.replace("\t", " "))
    body = re.sub(f"[{_HARD_SPACES}]+(?=#|$)", " ", body)
    # A word processor lengthens the dash of a list.
    body = re.sub(r"^[–—•−](?= (\{|[\w-]+(: .*|:)?$))", "-", body)
    return " " * len(indent) + body
