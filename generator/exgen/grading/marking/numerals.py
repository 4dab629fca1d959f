"""The grammar of a typed number.

    value   = [sign] product ["/" [sign] factor]
    product = factor {["*"] factor}
    factor  = numeral | power of ten | "π" | "√" factor | "(" value ")"

There is no sum, since 94-95 is a range, and no power but of ten, so nothing can grow.
"""

import math
import re
from typing import NamedTuple

_MAX_DEPTH = 8
_EXPONENT = r"[-+]? ?\d{1,3}"
_POWER_OF_TEN = re.compile(
    rf"(?:(?<=[\dπ)])(?: ?[.*xX] ?| )|(?<![\d.,]))10 ?\^ ?(?:\(({_EXPONENT})\)|({_EXPONENT}))(?!\d|[.,]\d)"
    r"|(?<=\d)(?: ?[*xX] ?| ?\. ?| )10(-\d{1,2})(?![\d.,-])"  # Pasting drops the raised style.
    rf"|(?<=\d)[.,]? ?[eE]\^?(?:\(({_EXPONENT})\)|({_EXPONENT}))(?!\d|[.,]\d)"
)
_TEN = "⏨"
_NUMERAL = re.compile(r" ?([.,]?\d(?:[\d.,' ]*\d)?)")
_FORMS = tuple(
    re.compile(form)
    for form in (
        r"(?P<whole>\d*|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:[.,](?P<part>\d+|(?:\d{3} )+\d{1,3}))?",
        r"(?P<whole>[1-9]\d{0,2}(?:\.\d{3})+)(?:,(?P<part>\d+))?",
        r"(?P<whole>[1-9]\d{0,2}(?:,\d{3})+)(?:\.(?P<part>\d+))?",
    )
)
_STARTS_FACTOR = r"(?= ?(?:[\dπ√⏨]|[.,]\d|\([-+\dπ√⏨]))"


class Number(NamedTuple):
    """`digits` counts the significant digits of a lone numeral; `rest` is the text after the number."""

    value: float
    digits: int | None
    rest: str


def read_number(text: str, language: str) -> Number | None:
    """Return the number that starts a normalised text."""
    if _TEN in text:
        return None
    marked = _POWER_OF_TEN.sub(lambda power: _TEN + power[power.lastindex or 0].replace(" ", "") + ";", text)
    reader = _NumberReader(marked, language)
    try:
        value = reader.value(0)
    except (ArithmeticError, ValueError):
        return None
    digits = reader.digits[0] if len(reader.digits) == 1 and not reader.is_exact else None
    return Number(value, digits, marked[reader.position :].strip()) if math.isfinite(value) else None


class _NumberReader:
    def __init__(self, text: str, language: str) -> None:
        self.text = text
        self.position = 0
        # 1,500 is one and a half on a French sheet, and fifteen hundred on an English one.
        self.forms = _FORMS if language == "fr" else (_FORMS[2], *_FORMS[:2])
        self.digits: list[int] = []
        self.is_exact = False

    def take(self, pattern: str | re.Pattern[str]) -> re.Match[str] | None:
        match = re.compile(pattern).match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def sign(self) -> int:
        sign = self.take(r" ?([-+])")
        return -1 if sign and sign[1] == "-" else 1

    def value(self, depth: int) -> float:
        value = self.sign() * self.factor(depth)
        while self.take(rf" ?[*xX]{_STARTS_FACTOR}|(?: ?\.)?(?= ?[π√⏨])"):
            value *= self.factor(depth)
        if self.take(rf" ?/(?= ?-\d|{_STARTS_FACTOR})"):
            value /= self.sign() * self.factor(depth)
        return value

    def factor(self, depth: int) -> float:
        if depth > _MAX_DEPTH:
            raise ValueError("too deep")
        if numeral := self.take(_NUMERAL):
            return self.numeral(numeral[1])
        if power := self.take(r" ?⏨([-+]?\d+);"):
            return 10.0 ** int(power[1])
        self.is_exact = True
        if self.take(" ?π"):
            return math.pi
        if self.take(" ?√"):
            return math.sqrt(self.factor(depth + 1))
        if self.take(r" ?\("):
            value = self.value(depth + 1)
            if self.take(r" ?\)"):
                return value
        raise ValueError("no number here")

    def numeral(self, text: str) -> float:
        match = next(filter(None, (form.fullmatch(text) for form in self.forms)), None)
        if match is None:
            raise ValueError("stray separators")
        whole, part = (re.sub(r"\D", "", match[name] or "") for name in ("whole", "part"))
        self.digits.append(len((whole + part).lstrip("0")))
        return float(f"{whole}.{part}")
