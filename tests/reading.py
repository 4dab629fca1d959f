"""Reading a worked exercise as a teacher would."""

import re

import sympy as sp

from exgen.model.steps import boxed_laws
from working import in_sympy


def correction(solution, number):
    """The text of one question and of its correction, on one line."""
    found = re.search(rf"^Q{number}\. (.*?)(?=^Q{number + 1}\. |\Z)", solution.text, re.M | re.S)
    return " ".join(re.sub("[─│┌┐└┘]", " ", found[1]).split())


def boxed_formula(question):
    return in_sympy(boxed_laws(question.steps)[-1].right)


def formula(text):
    """Read a formula that a test spells with `_d` for a time derivative, and `lam` for lambda."""
    names = set(re.findall(r"[A-Za-z]\w*", text)) - {"sin", "cos", "tan", "sqrt", "pi"}
    symbols = {name: sp.Symbol(name.replace("lam", "lambda").replace("_d", "'")) for name in names}
    return sp.sympify(text, locals=symbols)


def is_formula(found, text):
    return sp.simplify(found - formula(text)) == 0
