"""The symbols that prose speaks of. A stem is a symbol's letter, without its subscript: theta in theta10."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from exgen.notation import split_prose, symbol_latex
from exgen.problems.spelling import GREEK_NAMES, plain_maths

_GROUP = r"\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+|\S)"
_TOKEN = re.compile(
    rf"(?P<vector>\\(?:vec|overrightarrow|begin|end){_GROUP}(?:_{_GROUP})?)"
    rf"|(?P<aside>(?:_|\\(?:text[a-z]*|math[a-z]+|mbox|operatorname|boldsymbol)){_GROUP})"
    r"|\\[A-Za-z]+|[^\W\d_]+"
)
_BEFORE_AXIS = re.compile(r"(,|\b(axes?|axis|direction|selon|suivant|along|about))\s*$", re.IGNORECASE)


@dataclass(frozen=True)
class Mention:
    """A stem is `certain` in a formula where it cannot be a word, a unit, an axis or a subscript."""

    stem: str
    certain: bool
    start: int = 0
    end: int = 0


def stem_of(name: str) -> str | None:
    """Returns a symbol's letter, or None for a word, whose print cannot be recognised.

    >>> stem_of("theta10"), stem_of("x_B"), stem_of("course")
    ('theta', 'x', None)
    """
    letters = re.split(r"[\d_]", name)[0]
    return letters if len(letters) == 1 or letters in GREEK_NAMES else None


def mentions_in(text: str) -> Iterator[Mention]:
    before = ""
    for piece, is_maths in split_prose(text):
        yield from _in_maths(piece, before) if is_maths else _in_words(piece)
        before = piece


def renamed_in(text: str, stems: Mapping[str, str]) -> str:
    """Renames stems in prose. All their mentions must be certain."""

    def renamed(maths: str) -> str:
        for mention in reversed(list(_in_maths(maths, ""))):
            if mention.stem in stems:
                before, after = maths[: mention.start], maths[mention.end :]
                new = symbol_latex(stems[mention.stem])
                left = " " if before[-1:].isalpha() and new[0].isalpha() else ""
                maths = before + left + new + (" " if after[:1].isalpha() else "") + after
        return maths

    pieces = split_prose(text)
    return "".join(
        f"${renamed(piece)}$" if is_maths else piece.replace("$", r"\$") for piece, is_maths in pieces
    )


def _stem(token: str) -> str:
    return "l" if token == r"\ell" else plain_maths(token.removeprefix(r"\var").removeprefix("\\"))


def _in_words(text: str) -> Iterator[Mention]:
    """A lone letter may be a symbol, unless an apostrophe makes it French: l'axe."""
    for word in re.findall(r"(?<![^\W\d_])[^\W\d_]+(?![^\W\d_]|['’][^\W\d_])", text):
        yield Mention(_stem(word), certain=False)


def _in_maths(maths: str, text_before: str) -> Iterator[Mention]:
    for token in _TOKEN.finditer(maths):
        before, after = maths[: token.start()], maths[token.end() :]
        if token["aside"]:
            yield from _in_words(token[0])
        elif token["vector"]:
            continue
        elif len(token[0]) > 1 and token[0].isalpha():
            yield from (Mention(_stem(word), certain=False) for word in (token[0], *token[0]))
        elif token[0] not in "xyz" or not re.match(r"_?\{?\d", after):
            stem = _stem(token[0])
            yield Mention(
                stem, _is_symbol(stem, before.strip() or text_before.rstrip(", "), after), *token.span()
            )


def _is_symbol(stem: str, before: str, after: str) -> bool:
    if stem in ("x", "y", "z"):
        return not _BEFORE_AXIS.search(before) and not after.lstrip().startswith(",")
    if stem == "d":
        return not re.match(r"\s*(\^|\}\s*\{|\\(?!cos|sin|le|ge|times|cdot|approx)|[A-Za-z/])", after)
    return stem not in ("L", "l", "h", "m", "s", "g", "N") or not re.search(r"(\d|\\[,; ]|~|/)\s*$", before)
