"""Units are read in their school spellings. Angles have a dimension of their own, so tr/min is not Hz."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

Exponent = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """A dimension is the power of each base quantity."""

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
        """Return what is left when radians count as pure numbers, as in v = R ω."""
        return Dimension(self.length, self.mass, self.time)


NUMBER = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
FORCE = MASS * LENGTH / TIME**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
INERTIA = MASS * LENGTH**2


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
    "nm": (1e-9, LENGTH),
    "L": (1e-3, LENGTH**3),
    "dL": (1e-4, LENGTH**3),
    "cL": (1e-5, LENGTH**3),
    "mL": (1e-6, LENGTH**3),
    "t": (1e3, MASS),
    "kg": (1.0, MASS),
    "g": (1e-3, MASS),
    "mg": (1e-6, MASS),
    "h": (3600.0, TIME),
    "min": (60.0, TIME),
    "s": (1.0, TIME),
    "ms": (1e-3, TIME),
    "Hz": (1.0, TIME**-1),
    "kHz": (1e3, TIME**-1),
    "rad": (1.0, ANGLE),
    "mrad": (1e-3, ANGLE),
    "°": (math.pi / 180, ANGLE),
    "tr": (2 * math.pi, ANGLE),
    "N": (1.0, FORCE),
    "mN": (1e-3, FORCE),
    "daN": (10.0, FORCE),
    "kN": (1e3, FORCE),
    "MN": (1e6, FORCE),
    "J": (1.0, ENERGY),
    "mJ": (1e-3, ENERGY),
    "kJ": (1e3, ENERGY),
    "MJ": (1e6, ENERGY),
    "Wh": (3.6e3, ENERGY),
    "kWh": (3.6e6, ENERGY),
    "mW": (1e-3, POWER),
    "W": (1.0, POWER),
    "kW": (1e3, POWER),
    "MW": (1e6, POWER),
    "ch": (735.49875, POWER),
    "Pa": (1.0, FORCE / LENGTH**2),
    "kPa": (1e3, FORCE / LENGTH**2),
    "MPa": (1e6, FORCE / LENGTH**2),
    "GPa": (1e9, FORCE / LENGTH**2),
    "bar": (1e5, FORCE / LENGTH**2),
    "%": (0.01, NUMBER),
}
UNIT_SYMBOLS = tuple(_SIMPLE)
_OTHER_SPELLINGS = {
    "°": "deg degré degrés degre degres degree degrees",
    "rad": "rd radian radians",
    "tr": "trs tour tours rev revs turn turns",
    "tr/min": "rpm tpm",
    "s": "sec seconde secondes second seconds",
    "min": "mn minute minutes",
    "h": "heure heures hour hours",
    "m": "mètre mètres metre metres meter meters",
    "cm": "centimètre centimètres centimetre centimetres centimeter centimeters",
    "mm": "millimètre millimètres millimetre millimetres millimeter millimeters",
    "µm": "um μm micron microns",
    "km/h": "kmh",
    "L": "l litre litres liter liters",
    "cL": "cl",
    "mL": "ml cc",
    "g": "gramme grammes gram grams",
    "N": "newton newtons",
    "N·m": "Nm",
    "N·mm": "Nmm",
    "mN·m": "mNm",
    "daN·m": "daNm",
    "kN·m": "kNm",
    "N·m·s": "Nms",
    "N·s": "Ns",
    "kg·m": "kgm",
    "kg·cm": "kgcm",
    "kg·mm": "kgmm",
    "g·cm": "gcm",
    "g·mm": "gmm",
    "kg": "Kg kilogramme kilogrammes kilogram kilograms",
    "t": "tonne tonnes",
    "J": "joule joules",
    "W": "watt watts",
    "Hz": "hertz",
    "bar": "bars",
    "/": "par per",
}
_SPELLINGS = {other: symbol for symbol, others in _OTHER_SPELLINGS.items() for other in others.split()}
_SIGNS = str.maketrans("º˚−–⋅∙×•⁄∕", "°°--····//")
_FACTOR = re.compile(r"([.·*\s]*/?\s*)([A-Za-zµ°%]+)(?: ?(?=-))?([-+]?\d)?")
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _raised(symbol: str, power: Exponent) -> str:
    return symbol if power == 1 else symbol + str(power).translate(SUPERSCRIPTS)


def _in_symbols(text: str) -> str:
    """Respell a unit with symbols, bare exponents and one slash for each divisor: kg/(m.s^2) is kg/m/s2."""
    plain = unicodedata.normalize("NFKC", text.translate(_SIGNS)).replace("−", "-").strip()
    plain = re.sub(r"[A-Za-zμéè]+", lambda word: _SPELLINGS.get(word[0], word[0]), plain)
    plain = re.sub(r"^t(?= ?/ ?min$)", "tr", plain)  # never tonnes a minute
    plain = re.sub(r"(?:\^|\*\*) ?(?:\(([-+]?\d)\)|\{([-+]?\d)\}|([-+]?\d))", r"\1\2\3", plain)
    return re.sub(r"/ ?\(([^()/]+)\)$", lambda group: "/" + re.sub(r"[.·* ]+", "/", group[1]), plain)


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit | None:
    """Read the unit that `text` spells, or return None. The empty text is the unit of pure numbers.

    >>> parse_unit("kg.m^2").text, parse_unit("rpm").text, parse_unit("furlong")
    ('kg·m²', 'tr/min', None)
    """
    plain = re.sub(r"^1 ?/", "/", _in_symbols(text))
    printed, factor, dimension, position = "", 1.0, NUMBER, 0
    while position < len(plain):
        match = _FACTOR.match(plain, position)
        if match is None:
            return None
        divides, symbol, exponent = "/" in match[1], match[2], int(match[3] or 1)
        if symbol not in _SIMPLE or exponent == 0:
            return None
        its_factor, its_dimension = _SIMPLE[symbol]
        power = -exponent if divides else exponent
        factor *= its_factor**power
        dimension *= its_dimension**power
        printed += ("/" if divides else "·" if printed else "") + _raised(symbol, exponent)
        position = match.end()
    return Unit(printed, factor, dimension) if 0 < factor < math.inf else None


def unit(text: str) -> Unit:
    """Read a unit whose spelling is known to be right."""
    found = parse_unit(text)
    if found is None:
        raise ValueError(f"unknown unit {text!r}")
    return found


def si_unit(dimension: Dimension) -> Unit:
    """Return the coherent unit of a dimension.

    >>> si_unit(ANGLE / TIME**2).text, si_unit(ENERGY).text
    ('rad/s²', 'N·m')
    """
    for named in ("N", "N/m", "N·m", "W", "N·s/m", "Pa"):
        if unit(named).dimension == dimension:
            return unit(named)
    powers = {"kg": dimension.mass, "m": dimension.length, "rad": dimension.angle, "s": dimension.time}
    above = "·".join(_raised(name, power) for name, power in powers.items() if power > 0)
    if not above:
        return Unit("·".join(_raised(n, p) for n, p in powers.items() if p), 1.0, dimension)
    return Unit(above + "".join("/" + _raised(n, -p) for n, p in powers.items() if p < 0), 1.0, dimension)
