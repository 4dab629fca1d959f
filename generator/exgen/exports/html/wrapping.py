"""MathML that can run over several lines, as it must on a phone. Browsers do not break a formula."""

from collections.abc import Iterable
from functools import lru_cache
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from exgen.notation import mathml
from exgen.notation.typeset import tree
from exgen.notation.typeset.measure import width
from exgen.notation.typeset.reader import read

_FITS_A_PHONE_EM = 15.0
_NAMESPACE = ' xmlns="http://www.w3.org/1998/Math/MathML"'
_BREAKS = frozenset("=≈<>≤≥⩽⩾⟺⟹+−")


@lru_cache(maxsize=4096)
def breakable_mathml(latex: str, display: bool) -> str:
    """A long formula is several <math> elements, cut after its signs."""
    row, content = read(latex), fromstring(mathml(latex).replace(_NAMESPACE, ""))[0]
    if width(row) <= _FITS_A_PHONE_EM:
        return _math(content, display)
    match row.items:
        case (tree.Grid("aligned" | "gathered"),):
            lines = ([item for cell in line for item in cell[0]] for line in next(content.iter("mtable")))
            return "".join(f'<span class="line">{_cut(line, display)}</span>' for line in lines)
        case (tree.Wrapped("boxed"), *_):
            box, *number = content
            return f'<span class="boxed">{_cut(box[0], display)}</span>{_cut(number, display)}'
    return _cut(content, display)


def _cut(items: Iterable[Element], display: bool) -> str:
    pieces: list[list[Element]] = [[]]
    for item in items:
        pieces[-1].append(item)
        is_between_terms = len(pieces[-1]) > 1 and item.get("lspace") is None
        if item.tag == "mo" and item.text in _BREAKS and is_between_terms:
            item.set("form", "infix")
            pieces.append([])
    return "<wbr>".join(_math(piece, display) for piece in pieces if piece)


def _math(items: Iterable[Element], display: bool) -> str:
    math = Element("math", {"displaystyle": "true"} if display else {})
    SubElement(math, "mrow").extend(items)
    return tostring(math, encoding="unicode", short_empty_elements=False)
