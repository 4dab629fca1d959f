"""From the unit that a student typed to the one that the sheet asks for."""

import math
import re
from functools import lru_cache

from exgen.model.units import UNIT_SYMBOLS, Unit, parse_unit

_BY_LOWER_CASE = {symbol.lower(): symbol for symbol in UNIT_SYMBOLS}
_RUN_TOGETHER = re.compile(r"^(mm|cm|m|rad|tr|km|kg|deg)(?=(?:s|min|h|m)\^?-?\d)")
_COUNTS_TURNS = ("Hz", "kHz", "min⁻¹", "/min")


@lru_cache(maxsize=1024)
def conversion_factors(typed: str, asked: Unit) -> tuple[float, ...] | None:
    """Return what turns a number in `typed` into one in `asked`.

    None if `typed` is no unit, and empty if it has another dimension. There are two factors where
    the angle is left unsaid and may be either: s⁻¹ for tr/min.
    """
    units = [unit for spelling in _spellings(typed) if (unit := parse_unit(spelling)) and unit.text]
    if not units:
        return None
    return next(filter(None, (_factors(unit, asked) for unit in units)), ())


def _spellings(typed: str) -> list[str]:
    """Return the unit as typed, then forgiving letter case (MM, Tr/Min) and a missing dot (ms-1)."""
    typed = re.sub(r"^t(?=[/.]m)", "tr", typed)
    recased = re.sub(r"[^\W\d]+", lambda word: _BY_LOWER_CASE.get(word[0], word[0]), typed.lower())
    return [typed, recased, _RUN_TOGETHER.sub(r"\1·", recased), re.sub(r"^NM$", "N·m", typed.upper())]


def _factors(typed: Unit, asked: Unit) -> tuple[float, ...]:
    plain = typed.factor / asked.factor
    if typed.dimension == asked.dimension:
        return (plain,)
    if not asked.text:  # a ratio is no angle
        return ()
    missing = asked.dimension.angle - typed.dimension.angle
    silent, explicit = (asked, typed) if typed.dimension.angle else (typed, asked)
    comparable = typed.dimension.without_angle() == asked.dimension.without_angle()
    if not comparable or silent.dimension.angle or silent.text == "%" or abs(missing) != 1:
        return ()
    in_turns = plain * math.tau ** float(missing)
    if silent.text in _COUNTS_TURNS:
        return (in_turns,)
    return (in_turns, plain) if "tr" in explicit.text else (plain,)
