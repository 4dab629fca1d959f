"""Short forms keep their value, and are written as a person writes."""

import random

import pytest
import sympy as sp
from sympy import cos, sin, sqrt

from exgen.engines import find_problem
from exgen.notation import plain
from exgen.symbolic.algebra import Algebra, is_zero, neat
from working import in_sympy

ALGEBRA = Algebra(find_problem("bielle-manivelle"))
SYMBOLS = e, L, x, alpha, beta, rate = [
    ALGEBRA.symbol(key) for key in ("e", "L", "x", "alpha", "beta", "alpha'")
]


def random_expression(rng, depth):
    if depth == 0:
        angle = rng.choice([alpha, beta, alpha + beta, alpha - beta])
        return rng.choice([e, L, x, rate, sp.S(2), sin(angle), cos(angle), sp.tan(alpha)])
    a, b = (random_expression(rng, depth - 1) for _ in range(2))
    return rng.choice([a + b, a - b, a * b, -a * b, a / (b**2 + L), a**2 - b, sqrt(a**2 + e) * b])


@pytest.mark.parametrize("seed", range(60))
def test_a_written_form_keeps_its_value(seed):
    rng = random.Random(seed)
    expression = random_expression(rng, rng.choice([2, 2, 3]))
    values = {symbol.name: rng.uniform(0.3, 1.3) for symbol in SYMBOLS}
    expected = float(expression.subs({symbol: values[symbol.name] for symbol in SYMBOLS}))
    for tree in (ALGEBRA.tree(expression), ALGEBRA.written(expression)):
        assert float(in_sympy(tree).subs({sp.Symbol(k): v for k, v in values.items()})) == pytest.approx(
            expected
        )
        assert "+ −" not in plain(tree)


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (sqrt(L**2 - e**2 * sin(alpha) ** 2) + cos(alpha) * e, "e cos α + √(L² − e² sin² α)"),
        (-cos(alpha) * e + x, "x − e cos α"),
        (cos(alpha) * cos(beta) + sin(alpha) * sin(beta), "cos(β − α)"),
        (L * sin(beta) * cos(alpha) - L * cos(beta) * sin(alpha), "L sin(β − α)"),
        (e**2 * cos(alpha) ** 2 + e**2 * sin(alpha) ** 2, "e²"),
        (e**2 - 2 * e * L + L**2, "(L − e)²"),
        (sp.tan(alpha) * cos(alpha), "sin α"),
    ],
)
def test_forms_of_the_classroom(expression, text):
    assert plain(ALGEBRA.tree(neat(expression))) == text


def test_zero_is_recognised_and_nothing_else_is():
    assert is_zero(sin(alpha + beta) ** 2 - (sin(alpha) * cos(beta) + cos(alpha) * sin(beta)) ** 2)
    assert not is_zero(sin(alpha + beta) - sin(alpha) - sin(beta))
