"""MathML that can run over several lines, as it must on a phone. Browsers do not break a formula."""

from functools import lru_cache
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from exgen.notation import mathml
from exgen.notation.measure import width
from exgen.notation.reader import read

_FITS_A_PHONE_EM = 15.0
_NAMESPACE = ' xmlns="http://www.w3.org/1998/Math/MathML"'
_BREAKS = frozenset("=≈<>≤≥⩽⩾⟺⟹+−")


@lru_cache(maxsize=4096)
def breakable_mathml(latex: str, display: bool) -> str:
    """A long formula is several <math> elements, cut after its signs."""
    root = fromstring(mathml(latex).replace(_NAMESPACE, ""))
    content, frame = root[0], "{}"
    if width(read(latex)) <= _FITS_A_PHONE_EM:
        return _math(list(content), display)
    if len(content) == 1 and content[0].get("style", "").startswith("border:"):
        content, frame = content[0][0], '<span class="boxed">{}</span>'
    pieces: list[list[Element]] = [[]]
    for item in content:
        pieces[-1].append(item)
        is_between_terms = len(pieces[-1]) > 1 and item.get("lspace") is None
        if item.tag == "mo" and item.text in _BREAKS and is_between_terms:
            item.set("form", "infix")
            pieces.append([])
    return frame.format("<wbr>".join(_math(piece, display) for piece in pieces if piece))


def _math(items: list[Element], display: bool) -> str:
    math = Element("math", {"displaystyle": "true"} if display else {})
    SubElement(math, "mrow").extend(items)
    return tostring(math, encoding="unicode", short_empty_elements=False)
