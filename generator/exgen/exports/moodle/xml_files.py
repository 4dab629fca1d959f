"""The questions of a quiz as Moodle XML, in files that are small enough to upload."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape, quoteattr

# PHP's default limit on an upload is 2 MiB.
MAX_FILE_BYTES = 2_000_000
_OPENING, _CLOSING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', b"</quiz>\n"
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


class QuizFiles:
    """The files are `first`, then its stem followed by -2, -3 and so on. Each can be imported alone."""

    def __init__(self, first: Path) -> None:
        self.paths = [first]
        self._pieces: list[bytes] = []
        self._size = len(_OPENING + _CLOSING)

    def add(self, category: Element, questions: Iterable[Element]) -> None:
        """Add the questions of a category, which is named again at the top of each further file."""
        heading = unwritten_heading = _xml(category)
        for question in map(_xml, questions):
            if self._pieces and self._size + len(unwritten_heading + question) > MAX_FILE_BYTES:
                self.save()
                first = self.paths[0]
                self.paths.append(first.with_stem(f"{first.stem}-{len(self.paths) + 1}"))
                unwritten_heading = heading
            self._pieces.append(unwritten_heading + question)
            self._size += len(self._pieces[-1])
            unwritten_heading = b""

    def save(self) -> None:
        self.paths[-1].write_bytes(b"".join([_OPENING, *self._pieces, _CLOSING]))
        self._pieces, self._size = [], len(_OPENING + _CLOSING)


def _xml(element: Element) -> bytes:
    return _NOT_XML.sub("\ufffd", "".join(_lines(element, "", is_html=False))).encode()


def _lines(element: Element, margin: str, is_html: bool) -> Iterator[str]:
    """HTML goes in CDATA: between two escaped tags, Moodle's importer drops a lone space."""
    attributes = "".join(f" {name}={quoteattr(value)}" for name, value in element.items())
    start, end, text = f"{margin}<{element.tag}{attributes}>", f"</{element.tag}>\n", element.text or ""
    if len(element):
        yield start + "\n"
        for child in element:
            yield from _lines(child, margin + "  ", is_html=element.get("format") == "html")
        yield margin + end
    elif is_html and element.tag == "text":
        yield f"{start}<![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]>{end}"
    else:
        yield start + escape(text) + end
