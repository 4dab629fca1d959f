"""The grammar of a typed formula. Nothing is run: words become a tree.

    sum     = signed product {("+" | "-") signed product}
    product = power {("*" | "/" | "·" | "×" | "∧") signed power | power}
    power   = atom ["°"] ["^" signed power]
    atom    = number | symbol | "pi" | "(" sum ")" | "|" sum "|" | "frac" atom atom
            | "(" sum ";" sum ";" sum ")" [basis] | function ["^" signed atom] argument

Three items are the components of a vector or, with no basis, a triple product.
Where brackets were left out, as in a/bc or cos x/2, a formula has several groupings.
"""

from collections import deque
from collections.abc import Callable, Iterator, Sequence

from exgen.grading.formulas.trees import (
    PURE_NUMBER,
    VECTOR_OPERATIONS,
    Symbols,
    VectorMisuse,
    is_operation,
    natures,
    value_of,
)
from exgen.grading.formulas.vocabulary import Token
from exgen.model.law_sets import Tree, axis_key

MAX_DEPTH = 40
MAX_EXPONENT = 100
# Each product of vectors inside another multiplies the work.
MAX_VECTOR_DEPTH = 3
MOST_GROUPINGS = 24
MAX_NUMBER = 1e15
_END: Token = ("end", "")
_CIRCULAR = ("sin", "cos", "tan", "cot")
_OF_VECTORS = {"·": "dot", "×": "cross", "∧": "cross", "^": "cross"}
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}


class _Malformed(Exception):
    """The words are not a formula, or pass a limit."""


def groupings(tokens: Sequence[Token], symbols: Symbols) -> Iterator[Tree]:
    """Yield the tree that a calculator would read, then the others. Yield none for what is no formula."""
    waiting: deque[list[bool]] = deque([[]])
    for _ in range(MOST_GROUPINGS):
        if not waiting:
            return
        choices = waiting.popleft()
        parser = _Parser(tokens, symbols, choices)
        try:
            yield parser.formula()
        except _Malformed:
            if not choices:
                return
        waiting += ([*choices, *[False] * n, True] for n in range(parser.doubts - len(choices)))


class _Parser:
    """At the n-th doubt, the parser takes the unusual grouping if `choices[n]` is true."""

    def __init__(self, tokens: Sequence[Token], symbols: Symbols, choices: Sequence[bool]) -> None:
        self.tokens, self.symbols, self.choices = [*tokens, _END, _END], symbols, choices
        self.position = self.doubts = self.depth = 0
        self.in_bars = False

    def formula(self) -> Tree:
        tree = self.sum()
        if self.next != _END or _vector_depth(tree) > MAX_VECTOR_DEPTH:
            raise _Malformed
        return tree

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *signs: str) -> bool:
        found = self.next[0] == "sign" and self.next[1] in signs
        self.position += found
        return found

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise _Malformed

    def groups_unusually(self) -> bool:
        self.doubts += 1
        return self.doubts <= len(self.choices) and self.choices[self.doubts - 1]

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise _Malformed

    def starts_factor(self) -> bool:
        """A number never does, since L2 may be L² as well as 2L."""
        kind, text = self.next
        if kind == "sign":
            return text in ("(", "frac", "pi") or (text == "|" and not self.in_bars)
        return kind in ("symbol", "function")

    def starts_scalar(self) -> bool:
        return self.starts_factor() and not (
            self.next[0] == "symbol" and self.symbols[self.next[1]].is_vector
        )

    def starts_angle(self) -> bool:
        if self.next[0] == "symbol":
            return self.starts_scalar() and self.symbols[self.next[1]].dimension == PURE_NUMBER
        return self.next == ("sign", "pi")

    def signed(self, read: Callable[[], Tree]) -> Tree:
        if self.take("-"):
            return ("neg", read())
        self.take("+")
        return read()

    def sum(self) -> Tree:
        terms = [self.signed(self.product)]
        while self.next in (("sign", "+"), ("sign", "-")):
            terms.append(self.signed(lambda: self.signed(self.product)))
        return ("+", *terms) if len(terms) > 1 else terms[0]

    def product(self) -> Tree:
        """After a vector, a dot or a cross starts a product of vectors if another vector follows."""
        depth, factors = self.depth, [self.power()]
        pending: tuple[str, int, str] | None = None
        while True:
            sign = self.next[1]
            if self.take("*", *_OF_VECTORS):
                if sign in _OF_VECTORS and pending is None and self.is_vector(_product(factors)):
                    pending = _OF_VECTORS[sign], len(factors), sign
                elif sign in "∧^":
                    raise _Malformed
                factors.append(self.signed(self.power))
            elif self.take("/"):
                self.deeper()
                start = pending[1] if pending else 0
                factors[start:] = [("/", _product(factors[start:]), self.denominator(factors[-1]))]
            elif self.starts_factor():
                factors.append(self.power())
            elif pending and pending[2] in "∧^":
                raise _Malformed
            else:
                self.depth = depth
                return _product(factors)
            if pending and self.is_vector(factors[-1]):
                self.deeper()
                operation, start, _ = pending
                factors, pending = [(operation, _product(factors[:start]), _product(factors[start:]))], None

    def is_vector(self, tree: Tree) -> bool:
        try:
            return "vector" in natures(tree, self.symbols)
        except VectorMisuse:
            raise _Malformed from None

    def size_of(self, tree: Tree) -> Tree:
        return ("norm" if self.is_vector(tree) else "abs", tree)

    def denominator(self, last_above: Tree) -> Tree:
        """Return b in a/bc, or else bc. In 1/2 m the fraction ends with its numbers."""
        factors = [self.signed(self.power)]
        if isinstance(last_above, float) and isinstance(factors[0], float) and self.next != ("sign", "pi"):
            return factors[0]
        while self.starts_scalar() and self.groups_unusually():
            factors.append(self.power())
        return _product(factors)

    def power(self) -> Tree:
        self.deeper()
        tree = self.atom()
        tree = ("degrees", tree) if self.take("°") else tree
        if self.next == ("sign", "^") and not self.is_vector(tree):
            self.expect("^")
            exponent = self.signed(self.power)
            if exponent == 1 and self.divides_by_number() and self.groups_unusually():
                exponent = self.divided(exponent)
            tree = _raised(tree, exponent)
        self.depth -= 1
        return tree

    def divides_by_number(self) -> bool:
        return self.next == ("sign", "/") and self.tokens[self.position + 1][0] == "number"

    def divided(self, tree: Tree) -> Tree:
        self.expect("/")
        return ("/", tree, self.power())

    def atom(self) -> Tree:
        kind, text = self.next
        if kind == "end":
            raise _Malformed
        self.position += 1
        if kind == "number" and float(text) < MAX_NUMBER:
            return float(text)
        if kind == "symbol":
            return text
        if (kind, text) == ("sign", "pi"):
            return ("pi",)
        self.deeper()
        tree = self.call(text) if kind == "function" else self.enclosed(text)
        self.depth -= 1
        return tree

    def enclosed(self, opening: str) -> Tree:
        if opening == "frac":
            return ("/", self.atom(), self.atom())
        if opening == "|":
            return self.size_of(self.items("|")[0])
        if opening != "(":
            raise _Malformed
        items = self.items(")")
        if len(items) == 1:
            return items[0]
        kind, basis = self.next
        if len(items) != len("xyz"):
            raise _Malformed
        if kind != "basis":
            return ("dot", ("cross", *items[:2]), items[2])
        self.position += 1
        return ("+", *(("*", item, axis_key(x, basis)) for item, x in zip(items, "xyz", strict=True)))

    def items(self, closing: str) -> list[Tree]:
        in_bars, self.in_bars = self.in_bars, closing == "|"
        items = [self.sum()]
        while closing == ")" and self.take(",", ";"):
            items.append(self.sum())
        self.expect(closing)
        self.in_bars = in_bars
        return items

    def call(self, function: str) -> Tree:
        exponent: Tree
        if function.endswith("²"):
            function, exponent = function[:-1], 2.0
        else:
            exponent = self.signed(self.atom) if self.take("^") else None
        if exponent == ("neg", 1) and function in _INVERSES:
            function, exponent = _INVERSES[function], None
        arguments = self.items(")") if self.take("(") else [self.bare_argument(function)]
        if len(arguments) != (2 if function in ("atan2", "^", "dot", "cross") else 1):
            raise _Malformed
        tree = self.size_of(*arguments) if function == "abs" else (function, *arguments)
        tree = _raised(*arguments) if function == "^" else tree
        return tree if exponent is None else _raised(tree, exponent)

    def bare_argument(self, function: str) -> Tree:
        """Return α in sin α cos β, and 2α in sin 2α. Whatever else could belong to it is a doubt."""
        is_circular = function in _CIRCULAR
        leaves_power = (
            is_circular and self.tokens[self.position + 1] == ("sign", "^") and self.groups_unusually()
        )
        factors = [self.signed(self.atom if leaves_power else self.power)]
        if (
            is_circular
            and isinstance(factors[0], float)
            and self.starts_scalar()
            and self.next[0] != "function"
        ):
            factors.append(self.power())
        while (self.starts_angle() if is_circular else self.starts_scalar()) and self.groups_unusually():
            factors.append(self.power())
        is_divided = self.divides_by_number() if is_circular else self.next == ("sign", "/")
        if is_divided and function != "sqrt" and self.groups_unusually():
            return self.divided(_product(factors))
        return _product(factors)


def _product(factors: Sequence[Tree]) -> Tree:
    return ("*", *factors) if len(factors) > 1 else factors[0]


def _vector_depth(tree: Tree) -> int:
    if not is_operation(tree):
        return 0
    return (tree[0] in VECTOR_OPERATIONS) + max(map(_vector_depth, tree[1:]), default=0)


def _raised(base: Tree, exponent: Tree) -> Tree:
    """An exponent is a number, or a calculation on numbers, of bounded size."""
    if not abs(value_of(exponent, {})) <= MAX_EXPONENT:
        raise _Malformed
    return ("^", base, exponent)
