import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.engines import load_problem
from exgen.errors import ExgenError, Place
from exgen.model import expr as ex
from exgen.model.units import ANGLE, LENGTH, NUMBER, TIME, unit
from exgen.problems import dimension_of, is_vector, parse_expression, parse_relation

E, L, X, ALPHA = map(ex.Sym, ("e", "L", "x", "alpha"))
X1, TWO = ex.Axis("x", "1"), ex.Num(2)


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("L - e + x", ex.Add((L, ex.Neg(E), X))),
        ("L - (e + x)", ex.Add((L, ex.Neg(ex.Add((E, X)))))),
        ("-e*x1", ex.Neg(ex.Mul((E, X1)))),
        ("-e^2", ex.Neg(ex.Pow(E, TWO))),
        ("e**-2", ex.Pow(E, ex.Neg(TWO))),
        ("e/2*x1", ex.Mul((ex.Div(E, TWO), X1))),
        ("e*L/x/2", ex.Div(ex.Div(ex.Mul((E, L)), X), TWO)),
        ("e*α/(2*π)", ex.Div(ex.Mul((E, ALPHA)), ex.Mul((TWO, ex.Pi())))),
        ("α’’", ex.Sym("alpha", 2)),
        ("α″", ex.Sym("alpha", 2)),
        ("ẋ", ex.Sym("x", 1)),
        ("(x/L)'", ex.Rate(ex.Div(X, L))),
        ("e² − L²", ex.Add((ex.Pow(E, TWO), ex.Neg(ex.Pow(L, TWO))))),
        ("2,5 × e", ex.Mul((ex.Num(2.5), E))),
        ("atan2(1,2)", ex.call("atan2", ex.Num(1), TWO)),
        ("arccos(0,5)", ex.call("acos", ex.Num(0.5))),
        ("x₁", X1),
        ("BO", ex.Span("B", "O")),
        ("V(B,2/0)", ex.Velocity("B", 2, 0)),
        ("V(B∈2/0)", ex.Velocity("B", 2, 0)),
        ("V(B/0)", ex.Velocity("B", None, 0)),
        ("A(A, 1/0)", ex.Acceleration("A", 1, 0)),
        ("Ω(2/1) ∧ x1", ex.call("cross", ex.Omega(2, 1), X1)),
        ("20 mm/L", ex.Div(ex.Measure(20, unit("mm")), L)),
        ("1500 tr/min", ex.Measure(1500, unit("tr/min"))),
        ("9.81 m.s^-2", ex.Measure(9.81, unit("m·s⁻²"))),
        ("30°", ex.Measure(30, unit("°"))),
        ("max(x)", ex.Extreme("max", X, "alpha")),
    ],
)
def test_tree_keeps_what_was_written(crank, text, tree):
    assert parse_expression(text, crank) == tree


def test_inequalities_chain(crank):
    assert parse_relation("0 < e ≤ L", crank) == ex.Relation((ex.ZERO, E, L), ("<", "<="))


@pytest.mark.parametrize(
    ("text", "dimension", "vector"),
    [
        ("e*alpha'", LENGTH / TIME, False),
        ("e/L*alpha'", ANGLE / TIME, False),
        ("pi/2 - alpha", ANGLE, False),
        ("sqrt(L^2 - e^2)", LENGTH, False),
        ("(x^3)^(1/3)", LENGTH, False),
        ("atan2(x, L)", ANGLE, False),
        ("alpha'/beta'", NUMBER, False),
        ("dot(A(B,3/0), x0)", LENGTH / TIME**2, False),
        ("V(A,1/0) + cross(BA, Omega(2/0))", LENGTH / TIME, True),
        ("-AB/L", NUMBER, True),
        ("argmax(x)", ANGLE, False),
    ],
)
def test_dimension_and_type(crank, text, dimension, vector):
    expression = parse_expression(text, crank)
    assert (dimension_of(expression, crank), is_vector(expression)) == (dimension, vector)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("alfa", "Did you mean 'alpha'"),
        ("x7", "unknown basis 7"),
        ("AZ", "unknown point 'Z'"),
        ("V(B,7/0)", "unknown solid 7"),
        ("V(B)", "V(C,2/0)"),
        ("x + alpha", "an angle and cannot be added"),
        ("x + 20", "its unit"),
        ("alpha + 90", "90 deg"),
        ("sin(x)", "takes an angle"),
        ("x + x1", "scalar"),
        ("x1*y1", "dot(u, v)"),
        ("e/x1", "divide by a vector"),
        ("e/0", "divide by zero"),
        ("dot(e, x1)", "takes vectors"),
        ("e'", "is a constant"),
        ("2 e", "2*e"),
        ("2 L", "2*L"),
        ("e cos(alpha)", "operator is missing"),
        ("e(1 + 2)", "e*("),
        ("(e + L", "brackets"),
        ("e +", "stops short"),
        (r"\alpha", "not LaTeX"),
        ("x = e", "no '='"),
        ("9^9^9", "exponent"),
        ("((9^12)^12)^12", "too high"),
        ("1e999", "out of range"),
        ("e" + "+e" * 300, "too long"),
        ("e" + "/2" * 40, "too deep"),
        ("__import__('os').system('true')", "cannot read"),
        ("e.__class__", "cannot read"),
    ],
)
def test_refusal_names_place_and_cause(crank, text, said):
    with pytest.raises(ExgenError) as refusal:
        parse_expression(text, crank, Place("f.yaml", 7))
    assert str(refusal.value).startswith("f.yaml, line 7: ")
    assert said in refusal.value.cause


@pytest.mark.parametrize("name", ["lambda", "gamma", "E", "N", "S", "A", "V", "R1", "x9", "CD", "max", "sin"])
def test_any_name_may_be_a_symbol(edited, name):
    problem = load_problem(edited("  e: ", f"  {name}: ", "e*x1", f"{name}*x1", "3*e", f"3*{name}"))
    assert parse_expression(f"{name}*norm(V(A,1/0))", problem).factors[0] == ex.Sym(name)


PIECES = [
    *"+-*/^(),'<= ",
    "e",
    "x",
    "alpha",
    "x1",
    "AB",
    "V(",
    "B,2/0",
    "dot(",
    "sqrt(",
    "max(",
    "0",
    "2",
    "mm",
]


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=12).map("".join))
def test_any_text_is_read_or_refused(crank, text):
    with contextlib.suppress(ExgenError):
        assert isinstance(parse_expression(text, crank), ex.Expr)
