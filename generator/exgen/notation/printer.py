"""A formula's tree is written in LaTeX, with the brackets that a person would write and no others."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import singledispatch
from itertools import pairwise
from typing import NamedTuple

from exgen.model import expr as ex
from exgen.model.sheet import Notation
from exgen.notation.names import split_name, subscript, symbol_latex
from exgen.notation.numbers import is_round, quantity_latex

SIGNS = {"≈": r"\approx", "≠": r"\neq", "<=": r"\leq", ">=": r"\geq"}
_FUNCTIONS = {"asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan", "atan2": r"\operatorname{atan2}"}
_BARS = {"abs": "|", "norm": r"\|"}
_CIRCULAR = ("sin", "cos", "tan")
_TALL = re.compile(r"\\frac|\\begin|\\left|\\sqrt")
USUAL = Notation()


class Binding(IntEnum):
    """This says how tightly a formula holds together."""

    SUM = 0
    VECTOR_PRODUCT = 1
    PRODUCT = 2
    FUNCTION = 3
    FRACTION = 4
    POWER = 5
    ATOM = 6


class Written(NamedTuple):
    """This is a formula's LaTeX, with how tightly it binds."""

    text: str
    binding: Binding = Binding.ATOM

    @property
    def negative(self) -> bool:
        return self.text.startswith("-")

    @property
    def numeric(self) -> bool:
        """This is true if it opens with digits, which would run into the factor before."""
        return self.text.removeprefix(r"\frac{")[:1].isdigit()


@dataclass(frozen=True)
class Context:
    notation: Notation
    amounts: Mapping[ex.Expr, float] | None

    @property
    def french(self) -> bool:
        return self.notation.language == "fr"


def latex(
    node: ex.Expr | ex.Relation, notation: Notation = USUAL, amounts: Mapping[ex.Expr, float] | None = None
) -> str:
    r"""Write a formula in LaTeX. `amounts` has the SI value of what each `Amount` stands for.

    >>> print(latex(ex.Mul((ex.Sym("e"), ex.Sym("alpha", 1), ex.Axis("y", "1")))))
    e\dot{\alpha}\,\vec{y}_1
    """
    return write(node, Context(notation, amounts)).text


def fenced(text: str, left: str = "(", right: str = ")") -> str:
    return rf"\left{left}{text}\right{right}" if _TALL.search(text) else f"{left}{text}{right}"


def held(written: Written, binding: Binding) -> Written:
    """Bracket a formula that binds less than `binding`, or opens with a minus sign."""
    return Written(fenced(written.text)) if written.binding < binding or written.negative else written


def joined(left: str, right: str) -> str:
    return f"{left} {right}" if right[:1].isalpha() and re.search(r"\\[A-Za-z]+$", left) else left + right


def listed(nodes: tuple[ex.Expr, ...], context: Context) -> str:
    texts = [write(node, context).text for node in nodes]
    # In French, a comma between two numbers would read as a decimal comma.
    is_ambiguous = any("{,}" in text for text in texts) or (context.french and any(map(_has_numbers, nodes)))
    return (r"\,;\," if is_ambiguous else ", ").join(texts)


@singledispatch
def write(node: object, context: Context) -> Written:
    raise TypeError(f"no notation for {type(node).__name__}")


@dataclass(frozen=True)
class EngineNode(ex.Expr):
    """A kind of formula that belongs to one engine writes itself."""

    def written(self, context: Context) -> Written:
        raise NotImplementedError


@write.register
def _engine_node(node: EngineNode, context: Context) -> Written:
    return node.written(context)


@write.register
def _relation(node: ex.Relation, context: Context) -> Written:
    text = write(node.left, context).text
    for sign, (before, term) in zip(node.signs, pairwise(node.terms), strict=True):
        if sign == "≈" and isinstance(term, ex.Amount) and _is_exact((before, term), context):
            sign = "="
        text += f" {SIGNS.get(sign, sign)} {write(term, context).text}"
    return Written(text, Binding.SUM)


def _is_exact(terms: tuple[ex.Expr, ...], context: Context) -> bool:
    """Tell whether none of the numbers printed in them is rounded."""
    values = context.amounts or {}
    amounts = (node for term in terms for node in _printed(term) if isinstance(node, ex.Amount))
    return all(a.of in values and is_round(values[a.of] / a.unit.factor, a.digits) for a in amounts)


def _printed(node: ex.Expr) -> Iterator[ex.Expr]:
    """Yield the parts of a calculation, without what its names and amounts stand for."""
    yield node
    if isinstance(node, ex.Add | ex.Neg | ex.Mul | ex.Div | ex.Pow | ex.Call):
        for child in ex.children(node):
            yield from _printed(child)


def _quantity(value: float, digits: int | None, unit: str, context: Context) -> Written:
    text = quantity_latex(value, digits, unit, context.notation.language)
    is_product = r"\times" in text or unit not in ("", "°")
    return Written(text, Binding.PRODUCT if is_product else Binding.POWER if unit else Binding.ATOM)


@write.register
def _number(node: ex.Num, context: Context) -> Written:
    return _quantity(node.value, None, "", context)


@write.register
def _measure(node: ex.Measure, context: Context) -> Written:
    return _quantity(node.value, None, node.unit.text, context)


@write.register
def _amount(node: ex.Amount, context: Context) -> Written:
    if context.amounts is None or node.of not in context.amounts:
        raise ValueError(f"no value was given for {latex(node.of, context.notation, context.amounts)}")
    shown = node.unit.text if not node.bare or (node.unit.text == "°" and not node.as_number) else ""
    return _quantity(context.amounts[node.of] / node.unit.factor, node.digits, shown, context)


@write.register
def _pi(node: ex.Pi, context: Context) -> Written:
    return Written(r"\pi")


@write.register
def _symbol(node: ex.Sym, context: Context) -> Written:
    return Written(symbol_latex(node.name, node.order))


@write.register
def _named(node: ex.Named, context: Context) -> Written:
    symbol = ex.Sym.from_key(node.name)
    if node.style == "scalar":
        return _symbol(symbol, context)
    letter, index = split_name(symbol.name)
    if node.style == "derivative":
        return Written(f"{letter}'{index}", Binding.POWER)
    command = "vec" if node.style == "vector" else "boldsymbol" if letter.startswith("\\") else "mathbf"
    return Written(rf"\{command}{{{letter}}}{index}" + "'" * symbol.order)


@write.register
def _sum(node: ex.Add, context: Context) -> Written:
    text = write(node.terms[0], context).text
    for term in node.terms[1:]:
        written = write(term, context)
        text += f" - {written.text[1:]}" if written.negative else f" + {written.text}"
    return Written(text, Binding.SUM)


@write.register
def _opposite(node: ex.Neg, context: Context) -> Written:
    written = held(write(node.of, context), Binding.VECTOR_PRODUCT)
    return Written("-" + written.text, min(written.binding, Binding.PRODUCT))


def _has_numbers(node: ex.Expr) -> bool:
    return any(isinstance(part, ex.Amount | ex.Measure) for part in _printed(node))


def _between(before: ex.Expr, left: Written, after: ex.Expr, right: Written) -> str:
    """Choose what separates two factors."""
    if right.numeric and not (isinstance(after, ex.Div) and left.text[-1:].isalpha()):
        return r" \times "
    if isinstance(before, ex.Amount) and isinstance(after, ex.Div):
        return r" \times "
    if right.text.startswith((r"\vec", r"\overrightarrow")):
        return r"\,"
    if _has_numbers(after) and (_has_numbers(before) or left.numeric or not ex.symbols_in(before)):
        return r" \times "
    if right.binding == Binding.FUNCTION:
        return ""
    if left.binding == Binding.FUNCTION and not left.text.endswith(")"):
        # cos α ẋ could be read as the cosine of a product.
        return r" \cdot "
    is_word = r"\mathit" in left.text or right.text.startswith(r"\mathit")
    is_open = left.binding == Binding.FUNCTION or isinstance(before, ex.Measure | ex.Amount)
    return r"\," if is_word or is_open or Binding.FRACTION in (left.binding, right.binding) else ""


def _factors(node: ex.Expr) -> list[ex.Expr]:
    return [f for part in node.factors for f in _factors(part)] if isinstance(node, ex.Mul) else [node]


@write.register
def _product(node: ex.Mul, context: Context) -> Written:
    factors = _factors(node)
    if isinstance(factors[0], ex.Neg) and len(factors) > 1:
        return write(ex.Neg(ex.Mul((factors[0].of, *factors[1:]))), context)
    written = [write(factor, context) for factor in factors]
    if len(factors) == 1:
        return written[0]
    if written[0].binding < Binding.PRODUCT:
        written[0] = Written(fenced(written[0].text))
    written[1:] = [held(part, Binding.PRODUCT) for part in written[1:]]
    text = written[0].text
    for index in range(1, len(factors)):
        gap = _between(factors[index - 1], written[index - 1], factors[index], written[index])
        text = joined(text + gap, written[index].text)
    return Written(text, Binding.PRODUCT)


@write.register
def _fraction(node: ex.Div, context: Context) -> Written:
    above, below = write(node.numerator, context), write(node.denominator, context)
    return Written(rf"\frac{{{above.text}}}{{{below.text}}}", Binding.FRACTION)


@write.register
def _power(node: ex.Pow, context: Context) -> Written:
    exponent = write(node.exponent, context).text
    if isinstance(node.exponent, ex.Div) and all(isinstance(n, ex.Num) for n in ex.children(node.exponent)):
        exponent = "/".join(write(part, context).text for part in ex.children(node.exponent))
    raised = f"^{exponent}" if len(exponent) == 1 else f"^{{{exponent}}}"
    if isinstance(node.base, ex.Call) and node.base.function in _CIRCULAR and exponent.isdigit():
        return _circular(node.base, raised, context)
    base = held(write(node.base, context), Binding.ATOM).text
    return Written(f"{{{base}}}{raised}" if "'" in base else base + raised, Binding.POWER)


def _circular(node: ex.Call, raised: str, context: Context) -> Written:
    argument = node.arguments[0]
    written = write(argument, context)
    is_simple = isinstance(argument, ex.Sym | ex.Named | ex.Amount | ex.Measure | ex.Num | ex.Pi)
    is_bare = is_simple and written.binding >= Binding.POWER and not written.negative
    text = written.text if is_bare else fenced(written.text)
    gap = " " if text[0].isalnum() else ""
    return Written(f"\\{node.function}{raised}{gap}{text}", Binding.FUNCTION)


def _vector_product(node: ex.Call, context: Context) -> Written:
    sign = r"\cdot" if node.function == "dot" else r"\wedge" if context.french else r"\times"
    left, right = (write(argument, context) for argument in node.arguments)
    first = left.text if left.binding >= Binding.PRODUCT else fenced(left.text)
    return Written(f"{first} {sign} {held(right, Binding.PRODUCT).text}", Binding.VECTOR_PRODUCT)


@write.register
def _call(node: ex.Call, context: Context) -> Written:
    if node.function in _CIRCULAR:
        return _circular(node, "", context)
    if node.function in ("dot", "cross"):
        return _vector_product(node, context)
    inside = listed(node.arguments, context)
    if node.function == "sqrt":
        return Written(rf"\sqrt{{{inside}}}", Binding.POWER)
    if bar := _BARS.get(node.function):
        # Plain bars say nothing of their side, so a sign or a function after one would be spaced wrongly.
        is_plain = not _TALL.search(inside) and not re.match(r"-|\\(sin|cos|tan|arc)", inside)
        return Written(f"{bar}{inside}{bar}" if is_plain else rf"\left{bar}{inside}\right{bar}")
    name = "rg" if node.function == "rank" and context.french else node.function
    command = _FUNCTIONS.get(name, rf"\operatorname{{{name}}}")
    return Written(command + fenced(inside), Binding.FUNCTION)


@write.register
def _rate(node: ex.Rate, context: Context) -> Written:
    written = write(node.of, context)
    if written.binding == Binding.ATOM and not written.negative and not _TALL.search(written.text):
        text = rf"\frac{{\mathrm{{d}}{written.text}}}{{\mathrm{{d}}t}}"
    else:
        text = r"\frac{\mathrm{d}}{\mathrm{d}t}" + fenced(written.text)
    if node.frame is None:
        return Written(text, Binding.FRACTION)
    return Written(rf"\left[{text}\right]_{{\mathcal{{R}}{subscript(str(node.frame))}}}", Binding.POWER)


@write.register
def _extreme(node: ex.Extreme, context: Context) -> Written:
    inside, over, word = write(node.of, context).text, symbol_latex(node.over), node.kind[-3:]
    if node.kind.startswith("arg"):
        return Written(rf"\operatorname{{arg\,{word}}}_{{{over}}}{fenced(inside)}", Binding.FUNCTION)
    is_name = isinstance(node.of, ex.Sym | ex.Named)
    if is_name and "_" in inside:
        stem, index = inside.split("_", 1)
        index = index[1:-1] if index.startswith("{") else index
        return Written(rf"{stem}_{{{index},\mathrm{{{word}}}}}")
    if is_name or (isinstance(node.of, ex.Call) and node.of.function in _BARS):
        return Written(rf"{inside}_{{\mathrm{{{word}}}}}")
    return Written(f"\\{word}{fenced(inside)}", Binding.FUNCTION)


@write.register
def _at(node: ex.At, context: Context) -> Written:
    inside = write(node.of, context)
    where = f"{symbol_latex(node.variable)} = {write(node.value, context).text}"
    if isinstance(node.of, ex.Sym | ex.Named):
        return Written(inside.text + fenced(where))
    return Written(rf"\left[{inside.text}\right]_{{{where}}}", Binding.POWER)


def indexed_by_motion(letter: str, motion: str, context: Context) -> Written:
    """Write a letter with its motion, as a subscript or in brackets, as the teacher chose."""
    as_subscript = context.notation.velocity == "subscript"
    return Written(f"{letter}_{{{motion}}}" if as_subscript else f"{letter}({motion})")
