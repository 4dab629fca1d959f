"""The LaTeX subset: what it refuses, and what each writer makes of it."""

from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.errors import ExgenError
from exgen.notation import check_prose, mathml, split_prose, to_text
from exgen.notation.typeset.breaking import broken
from exgen.notation.typeset.measure import width
from exgen.notation.typeset.reader import read
from exgen.notation.typeset.to_latex import LatexWriter


@pytest.mark.parametrize(
    ("prose", "cause"),
    [
        (r"$\input{notes}$", r"\\input is not a maths command"),
        (r"$\def\x{1}$", r"\\def is not"),
        (r"$\text{\input{notes}}$", "plain text"),
        ("$^^5cinput$", "lacks an argument"),
        (r"$\alpah$", r"did you mean \\alpha"),
        (r"$\frac{1}$", "lacks an argument"),
        ("$x^{2$", "ends too early"),
        ("$x}$", "no opening one"),
        ("$x^2^3$", "two exponents"),
        (r"$\left( x$", "ends too early"),
        ("$5 % x$", r"must be written \\%"),
        ("$a & b$", "outside a matrix"),
        (r"$\begin{document}x\end{document}$", "environment document"),
        (r"$\begin{pmatrix}x\end{cases}$", "another environment"),
        (r"$\mathbb{1}$", "capital letters"),
        ("It costs 5 $ each", "never closed"),
        ("$" + "{" * 100 + "$", "nested"),
        ("$" + "x" * 5000 + "$", "longer than"),
    ],
    ids=lambda value: value[:20],
)
def test_broken_or_forbidden_maths_is_refused(prose, cause):
    with pytest.raises(ExgenError, match=cause):
        check_prose(prose)


def test_only_dollars_mean_something_in_prose():
    assert split_prose(r"5 \$ \input{x} $a$ and $$b$$") == [
        (r"5 $ \input{x} ", False),
        ("a", True),
        (" and ", False),
        ("b", True),
    ]


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (r"e\cos\alpha + \sqrt{L^2 - e^2\sin^2\alpha}", "e cos α + √(L² − e² sin² α)"),
        (r"\frac{a+b}{2c}", "(a + b)/(2c)"),
        (r"\frac{a}{b}c", "(a/b)c"),
        (r"\frac{a}{\frac{b}{c}}", "a/(b/c)"),
        (r"\frac{\sin x}{\cos x}", "(sin x)/cos x"),
        (r"x^{a+1}", "x^(a+1)"),
        (r"\theta_{10} = -1\,500{,}5^{\circ}", "θ₁₀ = −1\u202f500,5°"),
        ("α² ≤ 3°", "α² ≤ 3°"),
        (r"\left\| v \right\|", "‖v‖"),
        (r"\begin{pmatrix} 1{,}5 \\ 2 \end{pmatrix}", "(1,5 ; 2)"),
    ],
)
def test_plain_text(source, text):
    assert to_text(source) == text


def test_mathml_keeps_structure_and_text():
    root = ElementTree.fromstring(mathml(r"\frac{1{,}5}{x_B} < \text{<b>} \mathcal{V}"))
    assert ["".join(part.itertext()) for part in root.find(".//{*}mfrac")] == ["1,5", "xB"]
    assert "".join(root.itertext()) == "1,5xB<<b>𝒱"


PIECES = r"x 1 2{,}5 + - = ( ) [ ] { } ^ _ ' ° & \\ \, \frac \sqrt \vec \left( \right| \sin \alpha é \text{a}"
SOUP = st.lists(st.sampled_from([*PIECES.split(), r"\begin{pmatrix}", r"\end{pmatrix}"]), max_size=10)


@settings(derandomize=True, max_examples=400, deadline=None)
@given(SOUP.map(" ".join) | st.text(max_size=20))
def test_any_text_is_refused_or_written_faithfully(source):
    try:
        row = read(source)
    except ExgenError:
        return
    rewritten = LatexWriter(lambda words: words.text).row(row)
    assert to_text(rewritten).replace(" ", "") == to_text(source).replace(" ", "")
    ElementTree.fromstring(mathml(source))


LONG = " + ".join(rf"a_{{{index}}}\cos(\beta - \alpha)" for index in range(15))


@pytest.mark.parametrize(
    "source",
    [
        f"x = {LONG} = {LONG}",
        rf"\boxed{{x = -\frac{{{LONG}}}{{\sqrt{{{LONG}}}}}}} \qquad (1)",
        rf"\begin{{cases}} {LONG} = 0 & (1) \\ x = 1 & (2) \end{{cases}}",
        rf"\begin{{aligned}} y &= {LONG} \\ x &= 1 \end{{aligned}}",
        rf"V = \begin{{pmatrix}} {LONG} \\ 0 \end{{pmatrix}}_B",
    ],
    ids=["chain", "fraction", "system", "stack", "column"],
)
def test_long_formulas_break_and_lose_nothing(source):
    def signs(text):
        return [sign for sign in text if sign.isalnum() or sign in "+−="]

    narrow = broken(read(source), 40)
    assert width(read(source)) > 80
    assert width(narrow) <= 41
    assert signs(to_text(LatexWriter(str).row(narrow).replace(r"\displaystyle", ""))) == signs(
        to_text(source)
    )
