"""A name in a problem file is printed as a symbol: theta10 is θ₁₀."""

import re
from functools import lru_cache

from exgen.notation.typeset.vocabulary import GREEK

# Capitals that look Latin have no command in LaTeX.
_LOOKALIKES = dict(
    zip(
        ("Alpha", "Beta", "Epsilon", "Zeta", "Eta", "Iota", "Kappa", "Mu", "Nu", "Rho", "Tau", "Chi"),
        "ABEZHIKMNPTX",
        strict=True,
    )
)
_PREFERRED = {"epsilon": "varepsilon", "phi": "varphi"}
_COMMANDS = {letter: name for name, letter in GREEK.items()}
_GREEK_NAMES = "|".join(sorted(GREEK, key=len, reverse=True))
_NAME = re.compile(r"([^\W\d_]+)_?(.*)")
_GREEK_AND_INDEX = re.compile(rf"({_GREEK_NAMES})([a-zA-Z]|max|min|[A-Z]+)")
_LETTER_AND_INDEX = re.compile(r"([^\W\d_])([^\W\d_]|max|min|eq|moy|tot|[A-Z]{2})")
# A name that ends with this letter is a primed constant, which is not a derivative.
PRIME = "ʹ"
_DOTS = ("", r"\dot", r"\ddot", r"\dddot")


def _letter(word: str) -> str | None:
    word = _COMMANDS.get(word, _LOOKALIKES.get(word, word))
    if word in GREEK:
        return "\\" + _PREFERRED.get(word, word)
    return word if len(word) == 1 and word.isascii() else None


def _word(word: str, font: str) -> str:
    if not word.isascii():
        return _letter(word) or rf"\text{{{word}}}"
    return _letter(word) or rf"\{font}{{{word}}}"


def _index(text: str) -> str:
    """Words are upright (x_max); digits, points and single letters are not (R2a, V_AB)."""
    if text.isascii() and text.isalnum() and not re.search("[a-z]{2}", text):
        return text
    pieces = re.findall(r"\d+|[^\W\d_]+|[_/]", text)
    written = (p if p.isdigit() or p == "/" else "," if p == "_" else _word(p, "mathrm") for p in pieces)
    return " ".join(written)


@lru_cache(maxsize=1024)
def split_name(name: str) -> tuple[str, str]:
    r"""Return the letter that takes dots and arrows, and its subscript with the underscore, in LaTeX.

    >>> print(*split_name("theta10"), *split_name("Jeq"))
    \theta _{10} J _{\mathrm{eq}}
    """
    if name.endswith(PRIME):
        letter, index = split_name(name.rstrip(PRIME))
        return letter, "'" * name.count(PRIME) + index
    match = _NAME.fullmatch(name)
    if match is None:
        raise ValueError(f"{name!r} is not a name")
    stem, index = match.groups()
    if _letter(stem) is None and not name.startswith(stem + "_"):
        glued = _GREEK_AND_INDEX.fullmatch(stem) or _LETTER_AND_INDEX.fullmatch(stem)
        if glued:
            stem, index = glued[1], glued[2] + index
    return _word(stem, "mathit"), subscript(_index(index))


def subscript(text: str) -> str:
    return "" if not text else f"_{text}" if len(text) == 1 else f"_{{{text}}}"


def part_name(solid: int, part: int | None) -> str:
    """The masses of solid 2 are its parts 2a, 2b…"""
    return str(solid) if part is None else f"{solid}{chr(ord('a') + part)}"


def solids_latex(solids: tuple[int, ...], part: int | None = None) -> str:
    """Write a solid, one of its parts, or a set of solids: 2, 2a, {1+2}."""
    if len(solids) == 1:
        return part_name(solids[0], part)
    return r"\{" + "{+}".join(map(str, solids)) + r"\}"


def symbol_latex(name: str, order: int = 0) -> str:
    letter, index = split_name(name)
    if order >= len(_DOTS):
        return f"{letter}{index}^{{({order})}}"
    return f"{_DOTS[order]}{{{letter}}}{index}" if order else letter + index
