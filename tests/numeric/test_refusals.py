import pytest

from exgen.errors import ExgenError
from exgen.problems import with_values
from exgen.sampling import bare, draw_cases, probe
from specimens import FOUR_BAR, specimen

CRANK = "bielle-manivelle"
SLIDER = "{type: slider, solids: 3/0, at: B, axis: x0}"
SCREW = "lambda_0 - p*gamma/(2*pi)"
MISTAKES = {
    "missing position": (
        "bras-inverse",
        {"  y_B: 200..800 step 10 mm\n": ""},
        "given",
        "too few givens.*theta1, theta2, y_B. Add 1",
    ),
    "sliding pivot": (
        CRANK,
        {SLIDER: "{type: pivot, solids: 3/0, at: B, axis: z0}"},
        "joints",
        "3/0 at B would slide",
    ),
    "slider's axis": (CRANK, {"B, axis: x0": "B, axis: y0"}, "joints", "slide in another direction than y"),
    "pivot's axis": (CRANK, {"A, axis: z0": "A, axis: x1"}, "joints", "2/1 at A .* turn about another axis"),
    "turning slider": (
        CRANK,
        {"pivot, solids: 2/1": "slider, solids: 2/1"},
        "joints",
        "slider makes .* and so locks alpha",
    ),
    "moving point": (
        CRANK,
        {"manivelle, points: [O, A]": "manivelle, points: [O, A, B]"},
        "solids",
        "O and B cannot both be fixed in solid 1",
    ),
    "open contact": ("excentrique", {"normal: y0": "normal: x0"}, "joints", "contact would open"),
    "forgotten constraint": (
        "pompe-axiale",
        {'constraints: ["dot(PC, x0b) = 0"]': ""},
        "joints",
        "contact would open",
    ),
    "hand": (
        "maxpid",
        {SCREW: SCREW.replace("-", "+"), "30..110": "5..20"},
        "joints",
        "is right-handed, but",
    ),
    "pitch": (
        "maxpid",
        {SCREW: "lambda_0 - p*gamma/pi", "30..110": "5..20"},
        "joints",
        "locks the mechanism: its pitch",
    ),
    "extra position": (CRANK, {"given:": "given:\n  x: 91 mm"}, "given", "too many givens.*x, alpha"),
    "extra rate": (CRANK, {"given:": "given:\n  x': 1 m/s"}, "given", "too many givens.*mobility is 1"),
    "extra gear rate": ("reducteur", {"given:": "given:\n  psi3': 1 rad/s"}, "given", "too many givens"),
    "open assembly": (
        CRANK,
        {"assembly: [x > 0]": ""},
        "vectors",
        "two assemblies.*either beta = .*, or beta = .*`x > 0` keeps",
    ),
    "idle assembly": (CRANK, {"[x > 0]": "[sin(alpha) > 0]"}, "assembly", "two assemblies"),
    "open four-bar": (
        FOUR_BAR,
        {"assembly: [sin(gamma - beta) > 0]": ""},
        "vectors",
        r"`sin\(.*\) > 0` keeps",
    ),
    "impossible assembly": (CRANK, {"[x > 0]": "[x > 3*L]"}, "assembly", "no assembly meets x > 3"),
    "short bars": (FOUR_BAR, {"d: 60 mm": "d: 600 mm"}, "vectors", "close in no position"),
    "requirement on data": (
        CRANK,
        {"L >= 3*e": "L >= 3*e, L > 30*e"},
        "require",
        r"no draw meets the requirement `L > 30\*e`",
    ),
    "requirement on a pose": (
        CRANK,
        {"L >= 3*e": "x' > 0"},
        "require",
        "no draw meets the requirement `x' > 0`",
    ),
    "clashing requirements": (
        CRANK,
        {"L >= 3*e": "L > 4*e, L < 3*e"},
        "require",
        r"every draw is rejected.*L > 4\*e",
    ),
    "unreal constant": (
        "croix-de-malte",
        {"L*sin(pi/n)": "L*sqrt(1 - n)"},
        "constants",
        "formula of R has no real value",
    ),
}


@pytest.mark.parametrize(("source", "changes", "key", "message"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_in_a_file_gets_its_place_and_cause(source, changes, key, message):
    problem = specimen(source, changes)
    with pytest.raises(ExgenError, match=message) as raised:
        probe(problem)
    assert raised.value.place.line and raised.value.place.key.startswith(key)


@pytest.mark.parametrize(
    ("name", "changes", "settings", "message"),
    [
        ("bras-inverse", {}, ["x_B=5 m"], "x_B and y_B are out of its reach for .*x_B = 5 m"),
        ("bras-direct", {}, ["theta2=-30 deg"], "no assembly meets"),
        (CRANK, {}, ["e=100 mm", "L=50 mm", "alpha=90 deg", "alpha'=1 rpm"], "alpha is out of its reach"),
        (CRANK, {}, ["e=50 mm", "L=25 mm", "alpha=30 deg"], "the pose is singular"),
        ("croix-de-malte", {"x2}": "x2, engaged: [cos(theta) >= R/L]}"}, ["theta=120 deg"], "not engaged"),
    ],
)
def test_set_values_that_the_mechanism_cannot_take(name, changes, settings, message):
    problem = with_values(specimen(name, changes), settings)
    with pytest.raises(ExgenError, match=message):
        probe(problem)
    with pytest.raises(ExgenError, match=message):
        draw_cases(bare(problem), 1, ["copy"])
