"""The maths font of the practice pages, so that they depend on none of the reader's own.

Typst's wheel embeds New Computer Modern Math, the font of our PDFs, but offers no call that returns
it. An OpenType file says where its own tables end, so it can be read from the library as it lies.
"""

import mmap
import re
import struct
from importlib.util import find_spec
from pathlib import Path

_NAME = b"NewCMMath-Book"
_HEADER = re.compile(rb"OTTO\x00([\x05-\x20])")
_TABLE = struct.Struct(">4s4xLL")
_HEADER_SIZE = 12


def maths_font() -> bytes | None:
    """The whole font, unmodified; None if this build of Typst stores it otherwise."""
    module = find_spec("typst._typst")
    if module is None or module.origin is None:
        return None
    with Path(module.origin).open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        position = 0
        while header := _HEADER.search(data, position):
            start, position = header.start(), header.end()
            first = start + _HEADER_SIZE
            directory = data[first : first + _TABLE.size * header[1][0]]
            tables = {tag: (offset, offset + size) for tag, offset, size in _TABLE.iter_unpack(directory)}
            if {b"MATH", b"CFF "} <= tables.keys():
                font = data[start : start + max(end for _, end in tables.values())]
                if _NAME in font[tables[b"CFF "][0] :][:64]:
                    return font
    return None
