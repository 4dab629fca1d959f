"""What a student typed, read as a quantity. Whatever could mean two things is left unread."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from exgen.common.text import tidy
from exgen.grading.marking.conversion import conversion_factors
from exgen.grading.marking.numerals import Number, read_number
from exgen.model.units import Unit

MAX_ANSWER_LENGTH = 200

_DASHES = "−–—‐‑‒﹣－"
_SIGNS = str.maketrans(
    dict.fromkeys(_DASHES, "-")
    | dict.fromkeys("×·⋅∙•∗✕", "*")
    | dict.fromkeys("≈≃≅~∼", "=")
    | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("“”«»″", '"')
    | dict.fromkeys("$`\u200c\u200d\ufe0f", "")
    | {"{": "(", "}": ")", "[": "(", "]": ")", "Π": "π", "ˆ": "^", "‚": ","}
)
_REWRITES = tuple(
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\(,\)", ","),
        (r"\\[dt]?frac\(([^()]*)\)\(([^()]*)\)", r"(\1)/(\2)"),
        (r" ?\(?(?:sans unit[ée]|no unit)s?\)?$", ""),
        (r"\\[, ;]", " "),
        (r"\\times|\\cdot", "*"),
        (r"\*\*|\^\^", "^"),
        (r"(?<![a-z])\\?pi(?=rad|[^a-z]|$)", "π"),
        (r"\\?sqrt|racine", "√"),
        (r"\b(?:soit|environ|env|about|approx|approximately)\b\.?|(?<=\D): ?| : ", "="),
        (r" +", " "),
    )
)
_MONTH = r"(?:jan|f[eé][vb]|mar|a[vp]r|ma[iy]|jui?[nl]|ao[uû]|aug|sep|oct|nov|d[eé]c)[a-zéû]*\.?"
_DATE = re.compile(
    rf"(?:\d{{1,4}}([-/])\d\d?\1\d{{1,4}}|\d\d?\.\d\d?\.(?:\d\d|\d{{4}})|0\d/\d\d|\d\d/0\d"
    rf"|\d\d?[-/ ]{_MONTH}(?:[-/ ]\d+)?|{_MONTH}[-/ ]\d+)(?:[ T]\d\d?:[\d:]+)?",
    re.IGNORECASE,
)
_SEXAGESIMAL = re.compile(r"([-+]?) ?(\d+) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d(?:[.,]\d+)?) ?(?:\"|''))?")
_HEDGE = re.compile(r"\b(?:ou|or|et|and|pas|not|non)\b|[<>!?;≤≥≠±]", re.IGNORECASE)
_UNIT_VECTOR = re.compile(r"[\d ][xX]\d$")  # 108 x0 is a vector, and not 108 times 0
# What else a text may mean, once normalised.
_OTHER_READINGS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<![\d,])10 ?(?:[eE]\^?|\*) ?(?=\(?[-+]?\d)", "10^"),  # 7,32*10e1, as on a calculator
        (r"(?<=\d)( ?[*xX.] ?| )10(\d\d?)(?![\d.,^])", r"*10^\2"),  # pasting drops the raised style
        (r"(?<![\d.,])([1-9]\d{0,2})\.(\d{3})(?![\d.,])", r"\1\2"),  # a dot between thousands
        (r"√([\d.,]+ ?(?:π|[*/] ?[\d.,π]+))", r"√(\1)"),
    )
)
_THOUSANDS_COMMA = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")


@dataclass(frozen=True)
class Reading:
    """`values` are in the unit asked: none for another dimension, two if the typed unit has two senses.

    `number` is the one typed, before any conversion.
    """

    values: tuple[float, ...]
    number: float
    digits: int | None


def is_blank(text: str) -> bool:
    return not tidy(text).strip(_DASHES + "-_ ")


def looks_like_date(text: str) -> bool:
    return bool(_DATE.fullmatch(tidy(text)))


def read_typed(text: str, unit: Unit, language: str = "fr") -> Reading | None:
    """Return the quantity in `text`. Of a chain such as x = 0,0943 m = 94,3 mm, the numbers must agree."""
    if len(text) > MAX_ANSWER_LENGTH or looks_like_date(text):
        return None
    plain = _normalised(text)
    if _HEDGE.search(plain) or _UNIT_VECTOR.search(plain):
        return None
    *earlier, last = (member.strip() for member in plain.split("="))
    reading = _quantity(last, unit, language)
    numeric = (member for member in earlier if re.match(r"[-+.,(]* ?[\dπ√]|-", member))
    if reading and all(_agree(_quantity(member, unit, language), reading) for member in numeric):
        return reading
    return None


def other_readings(text: str) -> Iterator[str]:
    """Yield the other things that a student may have meant.

    >>> list(other_readings("8,41x101 mm"))
    ['8,41*10^1 mm']
    """
    plain = _normalised(text)
    for pattern, replacement in _OTHER_READINGS:
        if pattern.search(plain):
            yield pattern.sub(replacement, plain)


def with_english_thousands(text: str) -> str:
    return _THOUSANDS_COMMA.sub(r"\1\2", text)


def _normalised(text: str) -> str:
    # Compatibility forms would run 10³ into 103, and 1½ into 11/2.
    marked = re.sub("[⁺⁻⁰¹²³⁴-⁹]+", r"^\g<0>", tidy(text))
    marked = re.sub(r"(?<=\d) ?(?=[¼-¾⅐-⅞₀-₉])", "#", marked).replace("-^", "^-")
    plain = unicodedata.normalize("NFKC", marked.translate(_SIGNS)).translate(_SIGNS)
    for pattern, replacement in _REWRITES:
        plain = pattern.sub(replacement, plain)
    return plain.lstrip("'\" ").rstrip(".,;! ")


def _quantity(text: str, unit: Unit, language: str) -> Reading | None:
    if re.fullmatch(r"\([\d.,]+\)", text):  # An accountant's minus sign, or mere brackets.
        return None
    number = _sexagesimal(text) or read_number(text.strip('" '), language)
    if number is None:
        return None
    typed_unit = re.sub(r"^(?:(?:en|in) )?(?:\((?:en |in )?([^()]*)\)$)?", r"\1", number.rest)
    factors = conversion_factors(typed_unit, unit) if typed_unit else (1.0,)
    if factors is None:
        return None
    values = tuple(number.value * factor for factor in factors)
    return Reading(values, number.value, number.digits) if all(map(math.isfinite, values)) else None


def _sexagesimal(text: str) -> Number | None:
    match = _SEXAGESIMAL.fullmatch(text)
    if match is None:
        return None
    degrees = int(match[2]) + int(match[3]) / 60 + float((match[4] or "0").replace(",", ".")) / 3600
    return Number(-degrees if match[1] == "-" else degrees, None, "°")


def _agree(earlier: Reading | None, last: Reading) -> bool:
    """A member with no unit of its own may be in that of the last one."""
    if earlier is None:
        return False
    pairs = [(earlier.number, last.number), *((a, b) for a in earlier.values for b in last.values)]
    return any(math.isclose(a, b, rel_tol=0.05) for a, b in pairs)
