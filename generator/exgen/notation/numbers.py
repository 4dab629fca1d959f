"""Numbers and units are written here as a teacher writes them."""

import math
import re
from decimal import ROUND_HALF_UP, Decimal

from exgen.model.units import SUPERSCRIPTS

THIN_SPACE = "\u202f"
_LOWERED = {raised: chr(flat) for flat, raised in SUPERSCRIPTS.items()}
_FULL_DIGITS = 10
# A result has this many digits, and an intermediate value more.
_RESULT_DIGITS = 3
# Outside these powers of ten, a number is written in scientific notation.
_SMALLEST_PLAIN, _LARGEST_PLAIN = -3, 5
_ENGLISH_UNITS = {"tr/min": "rpm", "tr": "rev"}


def _rounded(value: float, digits: int | None) -> Decimal:
    # Twelve digits first, so that 2.675 stored as 2.67499… rounds as it does by hand.
    exact = Decimal(f"{abs(value):.11e}")
    kept = digits or _FULL_DIGITS
    rounded = exact.quantize(Decimal(1).scaleb(exact.adjusted() - kept + 1), ROUND_HALF_UP)
    if rounded.adjusted() > exact.adjusted():
        rounded = rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - kept + 1))
    # Zeros are significant in a result (2,50 m), but only clutter an exact intermediate value (0,02000).
    return (
        rounded.normalize()
        if digits is None or (digits > _RESULT_DIGITS and is_round(value, digits))
        else rounded
    )


def is_round(value: float, digits: int | None) -> bool:
    """Tell whether so many significant digits lose nothing of the value."""
    return math.isclose(float(f"{value:.{(digits or _FULL_DIGITS) - 1}e}"), value, rel_tol=1e-11)


def _grouped(digits: str, space: str) -> str:
    return re.sub(r"(?<=\d)(?=(?:\d{3})+$)", lambda _: space, digits)


def _parts(value: float, digits: int | None, comma: str, space: str) -> tuple[str, int]:
    """Return the unsigned mantissa and the power of ten, which is 0 when none is written."""
    if not math.isfinite(value):
        raise ValueError(f"{value} cannot be printed as a number")
    if value == 0:
        return "0", 0
    rounded = _rounded(value, digits)
    power = 0 if _SMALLEST_PLAIN <= rounded.adjusted() <= _LARGEST_PLAIN else rounded.adjusted()
    whole, _, decimals = f"{rounded.scaleb(-power):f}".partition(".")
    return _grouped(whole, space) + (comma + decimals if decimals else ""), power


def format_number(value: float, digits: int | None = 3, language: str = "fr") -> str:
    """Write a number as Unicode text with `digits` significant digits, or in full for None.

    >>> format_number(-2.4112), format_number(0.00001234, 2, "en")
    ('−2,41', '1.2 × 10⁻⁵')
    """
    mantissa, power = _parts(value, digits, "," if language == "fr" else ".", THIN_SPACE)
    scale = f" × 10{str(power).translate(SUPERSCRIPTS)}" if power else ""
    return ("−" if value < 0 else "") + mantissa + scale


def number_latex(value: float, digits: int | None = 3, language: str = "fr") -> str:
    mantissa, power = _parts(value, digits, "{,}" if language == "fr" else ".", r"\,")
    scale = rf"\times 10^{{{power}}}" if power else ""
    return ("-" if value < 0 else "") + mantissa + scale


def unit_text(text: str, language: str = "fr") -> str:
    """Spell a unit in a language: tr/min is rpm in English."""
    if language == "fr":
        return text
    return re.sub(r"\btr(/min)?\b", lambda found: _ENGLISH_UNITS[found[0]], text)


def unit_latex(text: str, language: str = "fr") -> str:
    """Write an upright unit. The degree is a bare superscript, to follow a number with no space."""
    if text in ("", "°"):
        return text and r"{}^{\circ}"
    written = re.sub(
        "[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"^{{{power[0].translate(_LOWERED)}}}", unit_text(text, language)
    )
    for sign, command in (("·", r"{\cdot}"), ("%", r"\%"), ("°", r"{}^{\circ}"), ("µ", r"\mu ")):
        written = written.replace(sign, command)
    return rf"\mathrm{{{written}}}"


def quantity_latex(value: float, digits: int | None, unit: str, language: str = "fr") -> str:
    """Write a number, already in `unit`, with that unit."""
    number = number_latex(value, digits, language)
    if unit == "°" and not number.endswith("}"):
        return number + r"^{\circ}"
    return number + (r"\," if unit else "") + unit_latex(unit, language)
