"""This module holds the syntax of formulas. Every name comes out as a `Sym`, which `names` resolves."""

import re
from functools import cache
from typing import Any, cast

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from exgen.errors import ExgenError
from exgen.model.expr import Add, Call, Div, Expr, Measure, Mul, Neg, Num, Pow, Rate, Relation, Sym, children
from exgen.model.units import parse_unit
from exgen.problems import limits
from exgen.problems.spelling import plain_maths, quoted

_GRAMMAR = r"""
?start: sum | sum (SIGN sum)+ -> relation
?sum: first | first (PLUS product | MINUS product)+ -> add
?first: chain | "+" chain | "-" chain -> neg
?product: first
?chain: power | chain ("*" | "·") factor -> mul | chain "/" factor -> div | chain "∧" factor -> cross
?factor: power | "-" factor -> neg
?power: primed | primed ("^" | "**") factor -> pow
?primed: atom | primed "'" -> prime
?atom: QUANTITY -> quantity | NAME -> name | "(" sum ")" -> bracket | ACTION -> action
     | NAME "(" sum (("," | ";" | "∈") sum)* ")" -> call
ACTION.2: /[0-9]{1,3} ?(->|→) ?[0-9]{1,3}/
PLUS: "+"
MINUS: "-"
SIGN: /<=|>=|!=|==|[<>=]/
NAME: /[A-Za-z][A-Za-z0-9_]*/
QUANTITY: /PATTERN/
%ignore " "
"""
NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_POWER = r"(?:\^-?[0-9])?"
# Only these follow a slash inside a unit, so that `20 mm/L` divides by the symbol L.
_UNIT = (
    rf"(?:[A-Za-z][A-Za-z0-9_]*|°|%){_POWER}(?:(?:\/(?:s|min|h|tr|rad|[cm]?m)\b|[.·][A-Za-z]+\b){_POWER})*"
)
QUANTITY = f"{NUMBER}(?: ?{_UNIT})?"
_TWO_ARGUMENTS = ("atan2", "dot", "cross", "V", "A", "Gamma", "Force", "Moment")


def read_formula(text: str) -> Expr | Relation:
    """Read an expression or a relation. Its errors have no place: the caller knows it.

    >>> read_formula("2*x'")
    Mul(factors=(Num(value=2), Sym(name='x', order=1)))
    """
    if len(text) > limits.EXPRESSION_LENGTH:
        raise ExgenError(f"the expression is too long: the limit is {limits.EXPRESSION_LENGTH} characters.")
    plain = _with_decimal_points(plain_maths(text))
    try:
        tree = cast("Expr | Relation", _parser().parse(plain))  # The parser applies `_Builder`.
    except UnexpectedInput as error:
        raise ExgenError(f"cannot read {quoted(text)}: {_cause(error, plain)}") from error
    _check_depth(tree)
    return tree


def number_value(text: str) -> int | float:
    value = float(text)
    if abs(value) > limits.LARGEST_NUMBER or 0 < abs(value) < 1 / limits.LARGEST_NUMBER:
        raise ExgenError(f"{quoted(text)} is out of range: numbers go from 1e-12 to 1e12 in size.")
    return int(value) if value.is_integer() else value


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR.replace("PATTERN", QUANTITY), parser="lalr", transformer=_Builder())


def _with_decimal_points(text: str) -> str:
    """A comma between digits is decimal, unless it parts the arguments of a function that takes two."""
    callers = [""]

    def read(match: re.Match[str]) -> str:
        if match[0].endswith("("):
            callers.append(match[0][:-1].strip())
        elif match[0] == ")" and len(callers) > 1:
            callers.pop()
        return match[0] if callers[-1] in _TWO_ARGUMENTS else match[0].replace(",", ".")

    return re.sub(r"\w* ?\(|\)|(?<![\w.])\d+,\d+", read, text)


def _cause(error: UnexpectedInput, text: str) -> str:
    token = getattr(error, "token", None)
    if text.count("(") != text.count(")"):
        return "its brackets do not match."
    if token is not None and token.type == "$END":
        return "it stops short." if text else "it is empty."
    found = str(token) if token is not None else text[error.pos_in_stream or 0]
    if found[0].isalnum() or found == "(":
        return f"an operator is missing before {quoted(found)}. Write products with '*'."
    if found == "\\":
        return "an expression is not LaTeX. Write alpha, sqrt(2), a/b."
    return f"{quoted(found)} is not expected there."


def _check_depth(tree: Expr | Relation) -> None:
    level = list(children(tree))
    for _ in range(limits.EXPRESSION_DEPTH):
        level = [child for node in level for child in children(node)]
    if level:
        raise ExgenError(f"the expression is nested too deep: the limit is {limits.EXPRESSION_DEPTH} levels.")


@v_args(inline=True)
class _Builder(Transformer[Token, Expr | Relation]):
    def relation(self, *parts: Any) -> Relation:
        signs = tuple({"==": "=", "!=": "≠"}.get(sign, str(sign)) for sign in parts[1::2])
        return Relation(parts[::2], signs)

    def add(self, first: Expr, *rest: Any) -> Expr:
        terms = [Neg(term) if sign == "-" else term for sign, term in zip(rest[::2], rest[1::2], strict=True)]
        return Add((first, *terms))

    def mul(self, left: Expr, right: Expr) -> Expr:
        return Mul((*left.factors, right) if isinstance(left, Mul) else (left, right))

    def cross(self, left: Expr, right: Expr) -> Expr:
        return Call("cross", (left, right))

    def prime(self, of: Expr) -> Expr:
        return Sym(of.name, of.order + 1) if isinstance(of, Sym) else Rate(of)

    def name(self, token: Token) -> Expr:
        return Sym(str(token))

    def action(self, token: Token) -> Expr:
        return Call("->", tuple(Num(int(solid)) for solid in re.findall("[0-9]+", token)))

    def bracket(self, inside: Expr) -> Expr:
        return inside

    def call(self, function: Token, *arguments: Expr) -> Expr:
        return Call(str(function), arguments)

    def quantity(self, token: Token) -> Expr:
        number, written = re.findall(f"^({NUMBER}) ?(.*)", token)[0]
        if not written:
            return Num(number_value(number))
        unit = parse_unit(written)
        if unit is None:
            raise ExgenError(f"unknown unit {quoted(written)}. For a product, write {number}*{written}.")
        return Measure(number_value(number), unit)

    neg = staticmethod(Neg)
    div = staticmethod(Div)
    pow = staticmethod(Pow)
