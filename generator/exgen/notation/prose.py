"""Users' prose is text, with maths between dollars."""

import re

from exgen.errors import ExgenError
from exgen.notation.typeset.reader import read

MAX_FORMULA_LENGTH = 2000
_PIECE = re.compile(r"\$\$((?:\\.|[^$\\])+)\$\$|\$((?:\\.|[^$\\])+)\$|((?:\\\$|[^$])+)|\$", re.DOTALL)


def split_prose(text: str) -> list[tuple[str, bool]]:
    """Cut a text into pieces, each with whether it is maths. A dollar sign is written `\\$`."""
    pieces = []
    for match in _PIECE.finditer(text):
        if match.lastindex is None:
            near = " ".join(text[max(0, match.start() - 15) : match.end() + 20].split())
            raise ExgenError(f'a $ is never closed, near "{near}" (write \\$ for a dollar sign)')
        formula = match[1] or match[2]
        pieces.append((formula, True) if formula else (match[3].replace(r"\$", "$"), False))
    return pieces


def check_prose(text: str) -> None:
    """Raise `ExgenError` on broken or forbidden maths."""
    for piece, is_maths in split_prose(text):
        if is_maths and len(piece) > MAX_FORMULA_LENGTH:
            raise ExgenError(f"a formula is longer than {MAX_FORMULA_LENGTH} characters")
        if is_maths:
            read(piece)
