"""What an author's own sentences print."""

import re
from collections.abc import Iterable, Iterator

from exgen.model.expr import Expr, Sym
from exgen.model.prose import Prose
from exgen.model.steps import Step
from exgen.notation import latex, split_prose, to_text
from exgen.problems.spelling import plain_maths

_SPACING_AND_GROUPING = re.compile(r"\\(?:left|right|cdot|times|mathrm|mathit|text|var)|\\[,;! ]|[\s{}_]")


def prose_in(steps: Iterable[Step]) -> Iterator[str]:
    """Yield the author's texts in the steps, in every language."""
    for each in steps:
        for part in each.parts():
            if isinstance(part, Prose):
                yield part.text
                yield from dict(part.translations).values()


def _bare(maths: str) -> str:
    """Strip LaTeX of what may differ between two spellings of one formula."""
    return _SPACING_AND_GROUPING.sub("", maths.replace(r"\dfrac", r"\frac").replace(r"\ell", "l"))


def _unbracketed(maths: str) -> str:
    return re.sub(r"[()]", "", _bare(maths))


def prints_equation(text: str, formula: Expr) -> bool:
    """Tell whether the formula is a member of an equation in the text."""
    equations = [piece for piece, is_maths in split_prose(text) if is_maths and "=" in piece]
    members = {_unbracketed(member).rstrip(".,") for each in equations for member in each.split("=")}
    return _unbracketed(latex(formula)) in members


def mentions(text: str, symbol: Sym) -> bool:
    r"""Tell whether the text names the symbol, in maths or as a word.

    >>> mentions(r"de masse volumique $\rho$", Sym("rho")), mentions(r"un angle $\beta$", Sym("a"))
    (True, False)
    """
    written = latex(Sym(symbol.name))
    for piece, is_maths in split_prose(text):
        if is_maths and _is_in_maths(written, piece):
            return True
        # In French and in English, a lone "a" or "y" is a word.
        words = set() if is_maths else set(re.findall(r"(?<![\w'’])\w+(?![\w'’])", piece)) - {"a", "y", "A"}
        if symbol.name in map(plain_maths, words) or to_text(written) in words:
            return True
    return False


def _is_in_maths(written: str, maths: str) -> bool:
    maths = re.sub(r"\\vec\s*(\{[^{}]*\}|\S)", " ", maths)
    if not written.startswith("\\"):
        # The letters of a command's name are no symbols.
        maths = re.sub(r"\\(?!ell\b)[A-Za-z]+", " ", maths)
    return re.search(re.escape(_bare(written)) + r"(?!\d)", _bare(maths)) is not None
