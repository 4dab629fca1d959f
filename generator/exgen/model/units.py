"""Units in their school spellings. Angles have a dimension of their own, so tr/min is not Hz."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

Exponent = int | Fraction


@dataclass(frozen=True)
class Dimension:
    length: Exponent = 0
    mass: Exponent = 0
    time: Exponent = 0
    angle: Exponent = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(
            self.length + other.length,
            self.mass + other.mass,
            self.time + other.time,
            self.angle + other.angle,
        )

    def __pow__(self, power: Exponent) -> "Dimension":
        return Dimension(self.length * power, self.mass * power, self.time * power, self.angle * power)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def without_angle(self) -> "Dimension":
        """What is left when radians count as pure numbers, as in v = R ω."""
        return Dimension(self.length, self.mass, self.time)


NUMBER = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
FORCE = MASS * LENGTH / TIME**2
ENERGY = FORCE * LENGTH


@dataclass(frozen=True)
class Unit:
    """A value in this unit, times `factor`, is in SI. `text` is the printed spelling: `tr/min`, `m/s²`."""

    text: str
    factor: float
    dimension: Dimension


_SIMPLE: dict[str, tuple[float, Dimension]] = {
    "km": (1e3, LENGTH),
    "m": (1.0, LENGTH),
    "dm": (0.1, LENGTH),
    "cm": (1e-2, LENGTH),
    "mm": (1e-3, LENGTH),
    "µm": (1e-6, LENGTH),
    "L": (1e-3, LENGTH**3),
    "cL": (1e-5, LENGTH**3),
    "mL": (1e-6, LENGTH**3),
    "kg": (1.0, MASS),
    "g": (1e-3, MASS),
    "h": (3600.0, TIME),
    "min": (60.0, TIME),
    "s": (1.0, TIME),
    "ms": (1e-3, TIME),
    "Hz": (1.0, TIME**-1),
    "rad": (1.0, ANGLE),
    "°": (math.pi / 180, ANGLE),
    "tr": (2 * math.pi, ANGLE),
    "N": (1.0, FORCE),
    "daN": (10.0, FORCE),
    "kN": (1e3, FORCE),
    "J": (1.0, ENERGY),
    "mJ": (1e-3, ENERGY),
    "W": (1.0, ENERGY / TIME),
    "kW": (1e3, ENERGY / TIME),
    "%": (0.01, NUMBER),
}
_SPELLINGS = {"deg": "°", "rpm": "tr/min", "l": "L", "ml": "mL", "Nm": "N·m", "um": "µm", "μm": "µm"}
_FACTOR = re.compile(r"([/.·*\s]*)([A-Za-zµμ°%]+)\^?(-?\d)?")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit | None:
    """The unit that `text` spells, or None. The empty text is the unit of pure numbers."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-").strip()
    plain = re.sub(r"[A-Za-zμ]+", lambda word: _SPELLINGS.get(word[0], word[0]), plain)
    printed, factor, dimension, position = "", 1.0, NUMBER, 0
    while position < len(plain):
        match = _FACTOR.match(plain, position)
        if match is None or match[2] not in _SIMPLE:
            return None
        divides, written = "/" in match[1], int(match[3] or 1)
        power = -written if divides else written
        factor *= _SIMPLE[match[2]][0] ** power
        dimension *= _SIMPLE[match[2]][1] ** power
        printed += ("/" if divides else "·" if printed else "") + match[2]
        printed += "" if written == 1 else str(written).translate(_RAISED)
        position = match.end()
    return Unit(printed, factor, dimension)


def unit(text: str) -> Unit:
    """A unit whose spelling is known to be right."""
    found = parse_unit(text)
    if found is None:
        raise ValueError(f"unknown unit {text!r}")
    return found


def si_unit(dimension: Dimension) -> Unit:
    """The coherent unit of a dimension: m/s, rad/s², N/m."""
    for named in ("N", "N/m", "N·m", "W"):
        if unit(named).dimension == dimension:
            return unit(named)
    powers = {"kg": dimension.mass, "m": dimension.length, "rad": dimension.angle, "s": dimension.time}

    def written(name: str, power: Exponent) -> str:
        return name if power == 1 else name + str(power).translate(_RAISED)

    above = "·".join(written(name, power) for name, power in powers.items() if power > 0)
    if not above:
        return Unit("·".join(written(n, p) for n, p in powers.items() if p), 1.0, dimension)
    return Unit(above + "".join("/" + written(n, -p) for n, p in powers.items() if p < 0), 1.0, dimension)
