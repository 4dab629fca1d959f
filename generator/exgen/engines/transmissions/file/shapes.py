"""Each shape of speed over time has its phases, and the equations between its quantities.

The acceleration is the slope of the speed, and the travel is the area under it.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from exgen.engines.transmissions.model import PhaseName, Reason, Shape

# The formulas below write each key of the file with its letter.
LETTERS = {
    "distance": "d",
    "speed": "v",
    "initial_speed": "u",
    "acceleration": "a",
    "deceleration": "b",
    "acceleration_time": "ta",
    "cruise_time": "tc",
    "deceleration_time": "td",
    "duration": "T",
}


@dataclass(frozen=True)
class Equation:
    """An equation comes solved for each letter that it can give."""

    reason: Reason
    text: str
    solved: Mapping[str, str]


@dataclass(frozen=True)
class ShapeRules:
    """`data` of the `letters` fix the others, by the first equations that apply.

    A phase is its name, its duration, its acceleration, and its speeds at both ends.
    """

    letters: tuple[str, ...]
    data: int
    phases: tuple[tuple[PhaseName, str, str, str, str], ...]
    equations: tuple[Equation, ...]


def _slope(rate: str, time: str) -> Equation:
    return Equation(
        "slope", f"v = {rate}*{time}", {"v": f"{rate}*{time}", rate: f"v/{time}", time: f"v/{rate}"}
    )


def _single_ramp(rate: str) -> tuple[Equation, ...]:
    """These hold between rest and the speed v, either way."""
    return (
        _slope(rate, "T"),
        Equation("area", "d = v*T/2", {"d": "v*T/2", "v": "2*d/T", "T": "2*d/v"}),
        Equation("root", f"d = {rate}*T^2/2", {"T": f"sqrt(2*d/{rate})"}),
    )


_SYMMETRICAL_TRAPEZOID = ShapeRules(
    ("d", "v", "a", "ta", "tc", "T"),
    3,
    (
        ("acceleration", "ta", "a", "0", "v"),
        ("cruise", "tc", "0", "v", "v"),
        ("deceleration", "ta", "-a", "v", "0"),
    ),
    (
        _slope("a", "ta"),
        Equation("total", "T = 2*ta + tc", {"T": "2*ta + tc", "tc": "T - 2*ta", "ta": "(T - tc)/2"}),
        Equation(
            "area", "d = v*(T - ta)", {"d": "v*(T - ta)", "v": "d/(T - ta)", "T": "d/v + ta", "ta": "T - d/v"}
        ),
        Equation("area", "d = v*(ta + tc)", {"ta": "d/v - tc"}),
        Equation("root", "d = a*ta*(T - ta)", {"ta": "(T - sqrt(T^2 - 4*d/a))/2"}),
        Equation("root", "d = a*ta*(ta + tc)", {"ta": "(sqrt(tc^2 + 4*d/a) - tc)/2"}),
    ),
)
_TRAPEZOID = ShapeRules(
    ("d", "v", "a", "b", "ta", "tc", "td", "T"),
    4,
    (
        ("acceleration", "ta", "a", "0", "v"),
        ("cruise", "tc", "0", "v", "v"),
        ("deceleration", "td", "-b", "v", "0"),
    ),
    (
        _slope("a", "ta"),
        _slope("b", "td"),
        Equation(
            "total",
            "T = ta + tc + td",
            {"T": "ta + tc + td", "ta": "T - tc - td", "tc": "T - ta - td", "td": "T - ta - tc"},
        ),
        Equation(
            "area",
            "d = v*(tc + (ta + td)/2)",
            {
                "d": "v*(tc + (ta + td)/2)",
                "v": "2*d/(ta + 2*tc + td)",
                "tc": "d/v - (ta + td)/2",
                "ta": "2*(d/v - tc) - td",
                "td": "2*(d/v - tc) - ta",
            },
        ),
        Equation("area", "d = v*(T + tc)/2", {"v": "2*d/(T + tc)", "tc": "2*d/v - T"}),
        Equation(
            "root", "d = v*T - v^2/2*(1/a + 1/b)", {"v": "(T - sqrt(T^2 - 2*d*(1/a + 1/b)))/(1/a + 1/b)"}
        ),
    ),
)
_TRIANGLE = ShapeRules(
    ("d", "v", "a", "ta", "T"),
    2,
    (("acceleration", "ta", "a", "0", "v"), ("deceleration", "ta", "-a", "v", "0")),
    (
        _slope("a", "ta"),
        Equation("total", "T = 2*ta", {"T": "2*ta", "ta": "T/2"}),
        Equation("area", "d = v*ta", {"d": "v*ta", "v": "d/ta", "ta": "d/v"}),
        Equation("root", "d = a*ta^2", {"ta": "sqrt(d/a)"}),
    ),
)
_FROM_REST = ShapeRules(("d", "v", "a", "T"), 2, (("acceleration", "T", "a", "0", "v"),), _single_ramp("a"))
_TO_REST = ShapeRules(("d", "v", "b", "T"), 2, (("deceleration", "T", "-b", "v", "0"),), _single_ramp("b"))
_UNDER_WAY = ShapeRules(
    ("d", "u", "v", "a", "T"),
    3,
    (("acceleration", "T", "a", "u", "v"),),
    (
        Equation(
            "slope", "v = u + a*T", {"v": "u + a*T", "u": "v - a*T", "a": "(v - u)/T", "T": "(v - u)/a"}
        ),
        Equation(
            "area",
            "d = (u + v)*T/2",
            {"d": "(u + v)*T/2", "u": "2*d/T - v", "v": "2*d/T - u", "T": "2*d/(u + v)"},
        ),
        Equation("no_time", "v^2 - u^2 = 2*a*d", {"v": "sqrt(u^2 + 2*a*d)", "u": "sqrt(v^2 - 2*a*d)"}),
        Equation("area", "d = u*T + a*T^2/2", {"u": "d/T - a*T/2"}),
    ),
)


def rules_of(shape: Shape, letters: set[str]) -> ShapeRules:
    """Return the rules of a shape, in the form that suits the letters which a file mentions."""
    if shape == "trapezoid":
        return _TRAPEZOID if letters & {"b", "td"} else _SYMMETRICAL_TRAPEZOID
    if shape == "constant_acceleration":
        return _UNDER_WAY if "u" in letters else _FROM_REST
    return _TRIANGLE if shape == "triangle" else _TO_REST
