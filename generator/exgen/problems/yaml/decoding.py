"""This module reads the text of a file, whichever editor saved it."""

import re
import unicodedata
from pathlib import Path

from exgen.common.decoding import decode
from exgen.errors import ExgenError, Place
from exgen.problems import limits

_ADVICE = "Save the file as plain text, in UTF-8."
_HARD_SPACES = "\u00a0\u202f\u2007\u2009"
# A no-break space is kept where it binds a number to its unit, or a word to its punctuation.
_STRAY_SPACE = re.compile(f"\t|(?<![0-9«])[{_HARD_SPACES}](?![:;?!»])|[{_HARD_SPACES}](?=#|$)")
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


def read_text(path: Path) -> str:
    place = Place(str(path))
    text = decode(_read_bytes(path, place), str(path), _ADVICE, formulas=True).text
    text = re.sub("\r\n?", "\n", unicodedata.normalize("NFC", text))
    text = re.sub("[\ufeff\u200b\x0c]", "", text).removesuffix("\x1a")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise ExgenError(
            f"the control character U+{ord(control[0]):04X} has no place in a text file. {_ADVICE}",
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


def _with_plain_spaces(line: str, tab: int) -> str:
    """YAML takes neither tabs nor no-break spaces for its indentation and around its punctuation."""
    body = line.lstrip(" \t" + _HARD_SPACES)
    indent = line[: len(line) - len(body)].expandtabs(tab)
    body = _STRAY_SPACE.sub(" ", body)
    # A word processor lengthens the dash of a list.
    body = re.sub(r"^[–—•−](?= (\{|[\w-]+(: .*|:)?$))", "-", body)
    return " " * len(indent) + body
