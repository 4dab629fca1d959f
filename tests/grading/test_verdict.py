import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.grading import judge
from exgen.model.key import KeyAnswer, Mistake

SAMPLES = (Path(__file__).parent.parent / "data/cases/typed-answers.tsv").read_text(encoding="utf-8")
seeded = settings(derandomize=True, deadline=None, max_examples=400, database=None)


def answer(value, unit, **options):
    return KeyAnswer("Q1", "x", value, unit, **options)


@pytest.mark.parametrize(
    ("key", "unit", "typed", "stated"), [row.split("\t") for row in SAMPLES.splitlines()[1:]]
)
def test_the_sample_answers(key, unit, typed, stated):
    status, _, mistake = stated.partition(": ")
    verdict = judge(typed, answer(float(key), unit))
    assert verdict.status == status
    assert not mistake or verdict.mistakes == (mistake,)


SPELLINGS = {
    (
        94.3,
        "mm",
    ): "94,3 MM|94.3mm.|+94,3|'94,3|=94,3|Q6 : 94,3|x(30°)=94,3|x ≃ 94,3 (mm)|94,3 [mm]"
    "|９４，３|94,"
    '|environ 94 millimètres|x = 0,0943 m = 94,3 mm|9,43 cm soit 94,3 mm|"94,3"|$94{,}3\\,mm$'
    "|,0943 m|0,094 3 m"
    "|9,43 10^-2 m|9.43*10**-2 m|9,43x10^(-2)m|9,43.10-2 m|9.43.10^1|9,43 E+01|94 300 µm"
    "|9,43·10^{-2} m|94,3\n",
    (-2.411, "m/s"): "–2,41|-2,41 ms-1|-2,41 m s^-1|-2,41 m.s^(-1)|-2,41 M/S|-2,41 m / s|V(C,2/0) = -2,41"
    "|-2,41 mètres par seconde|-144,7 m/min|-2,41 m⋅s−1|x' = -2,41|v: -2,41|-241/100|241/-100|-2,41 ms⁻¹",
    (
        1500,
        "tr/min",
    ): "1\u202f500|1'500|1500 rpm|1500 tours/mn|1500 t/min|1500 min-1|1500 Tr/Min|25 hz|25 s-1|157 s⁻¹"
    "|50 pi rad/s|50*PI rad.s-1|50.π rads-1|9000 °/s|1,5e3|15.10²|1 500,0|1,500.0",
    (30, "°"): "30 degrés|π/6rad|(1/6)π rad|0,524 rd|1/12 tr|29°59'|30˚|30 DEG",
    (0.7071, ""): "√2/2|sqrt(2)/2|1/√2|70,7 %|racine(0,5)",
    (0.5, ""): "½|1 / 2|5.10^-1",
    (9.81, "m/s²"): "9,81 m/s2|9,81 m.s-2|9,81 m/s^2|9,81 m/s/s|9,81 ms-2|9,81 N/kg",
    (12, "N·m"): "12 Nm|12 N.m|12000 Nmm|1,2 daN.m|12 N m",
    (6, "L/min"): "6 l/min|1e-4 m3/s|100 cm³/s|0,36 m^3/h",
    (4, "mm"): "4 mm/tr",
    (25, "Hz"): "1500 tr/min|157 rad/s|25 s-1|25/s",
    (75, "%"): "75|75%",
}


@pytest.mark.parametrize(
    ("key", "typed"), [(k, t) for k, texts in SPELLINGS.items() for t in texts.split("|")]
)
def test_school_spellings_are_right(key, typed):
    assert judge(typed, answer(*key)).status == "correct"


@pytest.mark.parametrize(
    "typed",
    (  # noqa: SIM905
        "x=65 ou x=94,3|65 = 94,3|x=65 x=94,3|94-95|94,3 65|94, 3|94;3|±94,3|x > 94,3|x != 94,3|(94,3)"
        "|94,3-|1½|94:18"
        "|9,43.101|1e999|1/0|√-4|nan|inf|3/4/26|03/04|3-avr|2026-03-04|1/2π|94,3 zorglubs"
        "|9,4,3|#VALEUR!|?|10-2|2^10"
    ).split("|"),
)
def test_what_is_unclear_is_not_read(typed):
    assert judge(typed, answer(94.3, "mm")).status == "unreadable"


def test_a_comma_groups_thousands_on_an_english_sheet_only():
    assert judge("1,500", answer(1500, "tr/min"), "en").status == "correct"
    assert judge("94,3", answer(94.3, "mm"), "en").status == "correct"
    assert judge("0,750", answer(0.75, ""), "en").status == "correct"


def test_hertz_are_turns_and_never_radians():
    assert judge("157 Hz", answer(157.08, "rad/s")).status == "wrong"
    assert judge("25 Hz", answer(157.08, "rad/s")).status == "correct"
    assert judge("25 s-1", answer(157.08, "rad/s")).status == "wrong"


def test_only_an_orientation_is_compared_modulo_a_turn():
    assert judge("-330", answer(30, "°", orientation=True)).status == "correct"
    assert judge("-330", answer(30, "°")).status == "wrong"
    assert judge("330", answer(30, "°", orientation=True)).mistakes == ("sign",)
    assert judge("1e300", answer(30, "°", orientation=True)).status == "wrong"


def test_the_tolerance_includes_its_bounds():
    statuses = [judge(typed, answer(100, "mm")).status for typed in ("97,9", "98", "102", "102,1")]
    assert statuses == ["wrong", "correct", "correct", "wrong"]


def test_a_key_of_zero_has_an_absolute_tolerance_and_no_slips():
    zero = answer(1e-17, "m/s", absolute_tolerance=0.01)
    assert judge("-0,004", zero).status == "correct"
    assert (judge("0,5", zero).status, judge("0,5", zero).mistakes) == ("wrong", ())


def test_two_mistakes_that_fit_are_both_named():
    key = answer(12, "°", mistakes=(Mistake("branch", -12), Mistake("angle_mode", 3)))
    assert judge("-12", key).mistakes == ("sign", "branch")
    assert judge("3,01", key).mistakes == ("angle_mode",)


def test_significant_digits():
    key = answer(2.5, "m", digits=3)
    assert judge("2,5", key).mistakes == ("digits",)
    assert {judge(typed, key).status for typed in ("2,50", "2,5000", "5/2", "0,00250 km")} == {"correct"}
    assert judge("2.5", key, as_typed=False).status == "correct"


@seeded
@given(st.floats(1e-9, 1e9), st.sampled_from([1, -1]), st.integers(3, 12), st.sampled_from("eg"))
def test_the_printed_value_and_any_finer_one_pass_at_any_tolerance(size, sign, digits, style):
    typed = f"{sign * size:.{digits - (style == 'e')}{style}}".replace(".", ",")
    assert judge(typed, answer(sign * size, "mm", tolerance=0)).status == "correct"


PIECES = [*"0123456789 ,.-+*/^()=eπ√°'²⁻⏨;", "10^", "mm", "km9", "/km9", "tr", "Hz", "pi", "e308", "rad", "%"]


@seeded
@given(st.text(max_size=250) | st.lists(st.sampled_from(PIECES), max_size=60).map("".join), st.booleans())
def test_no_text_crashes_the_reader(typed, orientation):
    verdict = judge(typed, answer(30, "°", orientation=orientation, digits=3))
    assert verdict.value is None or math.isfinite(verdict.value)


@pytest.mark.parametrize("piece", ["(", "√", "9^", "1 ", "1.", "1e300*", "=", "111 ", "km9.", "⁻", "ﷺ", "é"])
@pytest.mark.parametrize("size", [195, 1_000_000])
def test_repetition_does_not_hang_the_reader(piece, size):
    assert judge("2" + piece * (size // len(piece)) + "@", answer(30, "°")).status == "unreadable"


@pytest.mark.parametrize(
    ("key", "unit", "typed", "language", "status"),
    [
        (0.75, "", r"\frac{3}{4}", "fr", "correct"),
        (0.75, "", "0,75 (sans unité)", "fr", "correct"),
        (0.109, "", "6,2°", "fr", "wrong"),
        (108, "mm", "108 x0", "fr", "unreadable"),
        (320.357, "mm", "320,357", "en", "unreadable"),
    ],
)
def test_what_looks_like_something_else(key, unit, typed, language, status):
    assert judge(typed, answer(key, unit), language).status == status
