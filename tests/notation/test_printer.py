"""Formulas print as a teacher writes them, and mean what their tree means."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.model import expr as ex
from exgen.model.expr import Add, Amount, Axis, Div, Mul, Named, Neg, Num, Pow, Sym, call, equal
from exgen.model.sheet import Notation
from exgen.model.units import unit
from exgen.notation import format_number, latex, plain, symbol_latex, unit_latex
from exgen.notation.typeset import tree
from exgen.notation.typeset.reader import read

a, b, e, L, x = map(Sym, ("alpha", "beta", "e", "L", "x"))
two, x1, y2, z0 = Num(2), Axis("x", "1"), Axis("y", "2"), Axis("z", "0")
root = call("sqrt", Add((Pow(L, two), Neg(Mul((Pow(e, two), Pow(call("sin", a), two)))))))
law = equal(x, Add((Mul((e, call("cos", a))), root)))
difference = Add((b, Neg(a)))

GOLDEN = [
    (law, r"x = e\cos\alpha + \sqrt{L^2 - e^2\sin^2\alpha}"),
    (call("cos", difference), r"\cos(\beta - \alpha)"),
    (call("sin", x), r"\sin x"),
    (call("sin", Mul((two, a))), r"\sin(2\alpha)"),
    (Neg(call("asin", Div(e, L))), r"-\arcsin\left(\frac{e}{L}\right)"),
    (Mul((e, Sym("alpha", 1), y2)), r"e\dot{\alpha}\,\vec{y}_2"),
    (Mul((a, x)), r"\alpha x"),
    (Mul((difference, z0)), r"(\beta - \alpha)\,\vec{z}_0"),
    (Mul((Neg(call("cos", a)), Sym("x", 1))), r"-\cos\alpha \cdot \dot{x}"),
    (Mul((two, Div(Num(1), Num(3)))), r"2 \times \frac{1}{3}"),
    (Add((x, Mul((Neg(e), L)))), "x - eL"),
    (Add((x, Neg(difference))), r"x - (\beta - \alpha)"),
    (Pow(Neg(x), two), "(-x)^2"),
    (Pow(Div(e, L), two), r"\left(\frac{e}{L}\right)^2"),
    (call("cross", Mul((L, x1)), Neg(Mul((b, z0)))), r"L\,\vec{x}_1 \wedge (-\beta\,\vec{z}_0)"),
    (call("cross", call("cross", x1, y2), z0), r"(\vec{x}_1 \wedge \vec{y}_2) \wedge \vec{z}_0"),
    (Mul((call("dot", x1, y2), z0)), r"(\vec{x}_1 \cdot \vec{y}_2)\,\vec{z}_0"),
    (
        ex.Rate(ex.Span("O1", "A"), 0),
        r"\left[\frac{\mathrm{d}\overrightarrow{O_1A}}{\mathrm{d}t}\right]_{\mathcal{R}_0}",
    ),
    (ex.Velocity("A", 2, 0), r"\vec{V}_{A\in 2/0}"),
    (ex.Acceleration("I", None, 0), r"\vec{\Gamma}_{I/0}"),
    (ex.Twist(2, 0), r"\{\mathcal{V}_{2/0}\}"),
    (ex.Torsor(z0, ex.ZeroVector(), "B"), r"\begin{Bmatrix} \vec{z}_0 \\ \vec{0} \end{Bmatrix}_B"),
    (ex.Angle(Axis("x", "0"), Axis("x", "1b"), z0), r"(\vec{x}_0, \vec{x}_{1b})"),
    (ex.Extreme("max", x, "alpha"), r"x_{\mathrm{max}}"),
    (ex.Extreme("min", Sym("x_B"), "alpha"), r"x_{B,\mathrm{min}}"),
    (ex.At(x, "alpha", ex.ZERO), r"x(\alpha = 0)"),
    (Named("a1", x1, "vector"), r"\vec{a}_1"),
    (ex.Relation((L, e), (">=",)), r"L \geq e"),
]


@pytest.mark.parametrize(("node", "expected"), GOLDEN, ids=[text for _, text in GOLDEN])
def test_golden_formulas(node, expected):
    assert latex(node) == expected
    assert read(expected).items


NAMES = {
    ("theta10", 0): r"\theta_{10}",
    ("theta10", 2): r"\ddot{\theta}_{10}",
    ("R2a", 0): "R_{2a}",
    ("x_B", 1): r"\dot{x}_B",
    ("lambda_0", 0): r"\lambda_0",
    ("l_min", 0): r"l_{\mathrm{min}}",
    ("omegam", 0): r"\omega_m",
    ("pas", 0): r"\mathit{pas}",
    ("φ", 0): r"\varphi",
}


@pytest.mark.parametrize(("name", "order"), NAMES)
def test_names_are_also_valid_in_figures(name, order):
    from matplotlib.mathtext import MathTextParser

    assert symbol_latex(name, order) == NAMES[name, order]
    assert MathTextParser("path").parse(f"${NAMES[name, order]}$").width > 0


def test_the_teachers_notation():
    habits = Notation("en", velocity="arguments", acceleration="A", axes="ijk")
    assert latex(ex.Velocity("A", 2, 0), habits) == r"\vec{V}(A,2/0)"
    assert latex(ex.Acceleration("B", 2, 0), habits) == r"\vec{A}(B,2/0)"
    assert latex(call("cross", x1, z0), habits) == r"\vec{\imath}_1 \times \vec{k}_0"
    assert latex(ex.Measure(1.5, unit("tr/min")), habits) == r"1.5\,\mathrm{rpm}"


def test_values_put_in_a_formula():
    values = {e: 0.02, a: math.radians(40), b: math.radians(-9.2469), x: -2.4112}
    length, angle = Amount(e, unit("m"), None, bare=True), Amount(a, unit("deg"), None, bare=True)
    other, speed = Amount(b, unit("deg"), 4, bare=True), Amount(x, unit("m/s"))
    assert plain(Mul((length, call("sin", angle), call("cos", other))), amounts=values) == (
        "0,02 × sin 40° × cos(−9,247°)"
    )
    assert plain(Add((angle, other, Neg(other))), amounts=values) == "40° − 9,247° − (−9,247°)"
    assert plain(Pow(speed, two), amounts=values) == "(−2,41 m/s)²"
    assert plain(ex.Relation((x, speed), ("≈",)), amounts=values) == "x ≈ −2,41 m/s"
    assert plain(ex.Relation((e, Amount(e, unit("mm"))), ("≈",)), amounts=values) == "e = 20,0 mm"
    with pytest.raises(ValueError, match="no value"):
        latex(speed)


@pytest.mark.parametrize(
    ("value", "digits", "expected"),
    [
        (-2.4112, 3, "−2,41"),
        (2.5, 3, "2,50"),
        (2.675, 3, "2,68"),
        (9.996, 3, "10,0"),
        (0.02, 4, "0,02"),
        (8.13004, 4, "8,130"),
        (15708.0, 3, "15\u202f700"),
        (1500.0000000000002, None, "1\u202f500"),
        (0.00012345, 3, "1,23 × 10⁻⁴"),
        (999999.0, 3, "1,00 × 10⁶"),
        (-0.0, 3, "0"),
    ],
)
def test_numbers(value, digits, expected):
    assert format_number(value, digits, "fr") == expected


def test_units():
    assert unit_latex("rad/s²") == r"\mathrm{rad/s^{2}}"
    assert plain(ex.Measure(3, unit("N.m"))) == "3 N·m"


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.floats(1e-30, 1e30), st.integers(1, 6))
def test_a_printed_number_is_the_nearest(value, digits):
    mantissa, _, power = format_number(value, digits, "en").replace("\u202f", "").partition(" × 10")
    printed = float(mantissa) * 10.0 ** int(power.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")) or 0)
    assert abs(printed - value) <= 0.50001 * 10 ** (math.floor(math.log10(value)) - digits + 1)


VALUES = {"x": 0.7, "y": -1.3, "z": 2.9}
_leaves = st.sampled_from([*map(Sym, VALUES), Num(2), Num(3.5), Amount(Sym("y"), unit(""), None)])
FORMULAS = st.recursive(
    _leaves,
    lambda inner: st.one_of(
        st.builds(Neg, inner),
        st.builds(Add, st.lists(inner, min_size=2, max_size=3).map(tuple)),
        st.builds(Mul, st.lists(inner, min_size=2, max_size=3).map(tuple)),
        st.builds(Div, inner, _leaves),
        st.builds(Pow, inner, st.just(two)),
        st.builds(call, st.sampled_from(["sin", "cos"]), inner),
    ),
    max_leaves=8,
)


def worth(node):
    parts = [worth(child) for child in ex.children(node)]
    rules = {
        Sym: lambda: VALUES[node.name],
        Num: lambda: node.value,
        Amount: lambda: parts[0],
        Neg: lambda: -parts[0],
        Add: lambda: sum(parts),
        Mul: lambda: math.prod(parts),
        Div: lambda: parts[0] / parts[1],
        Pow: lambda: parts[0] ** parts[1],
        ex.Call: lambda: getattr(math, node.function)(parts[0]),
    }
    return rules[type(node)]()


class Student:
    """Reads printed maths by the rules of the classroom: sin 2x y is the sine of all that is glued."""

    def __init__(self, row):
        self.items = [item for item in row.items if not isinstance(item, tree.Space)]

    def sign(self):
        return getattr(self.items[0], "text", None) if self.items else ")"

    def sum(self):
        total = 0.0
        while self.sign() != ")":
            sign = self.items.pop(0).text if self.sign() in ("+", "−") else "+"
            assert self.sign() not in ("+", "−"), "two signs follow each other"
            total += self.product() * (-1 if sign == "−" else 1)
        return total

    def product(self, glued=False):
        value = self.factor()
        while self.sign() not in ("+", "−", ")") and (
            not self.items or tree.role_of(self.items[0]) != "close"
        ):
            if glued and (self.sign() in ("×", "⋅") or tree.role_of(self.items[0]) == "function"):
                break
            if self.sign() in ("×", "⋅"):
                self.items.pop(0)
            value *= self.factor()
        return value

    def factor(self):
        item, power = self.unraised(self.items.pop(0))
        if isinstance(item, tree.Function):
            is_bracketed = self.sign() == "(" or isinstance(self.items[0], tree.Fenced)
            return getattr(math, item.name)(self.factor() if is_bracketed else self.product(True)) ** power
        if isinstance(item, tree.Fraction):
            return (Student(item.above).sum() / Student(item.below).sum()) ** power
        if isinstance(item, tree.Fenced):
            return Student(item.of).sum() ** power
        if item.text != "(":
            return (VALUES.get(item.text) or float(item.text.replace(",", "."))) ** power
        depths = tree.depths((item, *self.items, item))
        end = depths.index(0, 1) - 2
        inside, closing, self.items = self.items[:end], self.items[end], self.items[end + 1 :]
        return Student(tree.Row(tuple(inside))).sum() ** self.unraised(closing)[1]

    @staticmethod
    def unraised(item):
        return (item.base, Student(item.above).sum()) if isinstance(item, tree.Scripts) else (item, 1)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(FORMULAS)
def test_brackets_keep_the_meaning(formula):
    text = latex(formula, amounts={Sym("y"): VALUES["y"]})
    assert not re.search(r"[+-] -", text)
    assert Student(read(text)).sum() == pytest.approx(worth(formula), rel=1e-7, abs=1e-9), text
