"""Other ways to write a formula, small ways to spoil it, and the ways in which students type it."""

from dataclasses import dataclass
from itertools import count

from exgen.engines.balancing.model import Arbitrary, Supposing, TripleProduct
from exgen.model import expr as e
from exgen.model.mechanism import LETTERS
from exgen.notation import latex, plain
from exgen.notation.printer import EngineNode, write

ONE, TWO = e.Num(1), e.Num(2)
QUARTER_TURN = e.Div(e.Pi(), TWO)


@dataclass(frozen=True)
class Opaque(EngineNode):
    """A student can only type this by its name, so no change reaches inside it."""

    held: frozenset

    def written(self, context):
        return write(*self.held, context)


class OpaqueVector(Opaque, e.VectorExpr):
    pass


def evaluable(formula):
    return e.rewrite(formula, lambda node: next(iter(node.held)) if isinstance(node, Opaque) else None)


def opened(formula):
    """The formula with no name of the correction's own, no unit and no column."""

    def rule(node):
        match node:
            case Supposing():
                return opened(next(e.children(node)))
            case TripleProduct():
                first, second, third = map(opened, e.children(node))
                return e.call("dot", e.call("cross", first, second), third)
            case Arbitrary() | e.Named(style="vector"):
                return (OpaqueVector if e.is_vector(node) else Opaque)(frozenset([node]))
            case e.Named(value=value) if any(isinstance(part, EngineNode) for part in e.walk(value)):
                return Opaque(frozenset([node]))
            case e.Named(value=value):
                return opened(value)
            case e.Measure(value, unit) if unit.text != "°":
                return e.Num(value * unit.factor)
            case e.Column(parts, basis):
                terms = (
                    e.Mul((opened(p), e.Axis(x, basis or "0"))) for p, x in zip(parts, LETTERS, strict=True)
                )
                return e.Add(tuple(terms))

    return e.rewrite(formula, rule)


def minus(first, second):
    return e.Add((first, e.Neg(second)))


def _equivalents(node, mechanism, generator):
    match node:
        case e.Add(terms):
            shuffled = tuple(generator.sample(terms, len(terms)))
            yield from (e.Add(shuffled), e.Neg(e.Add(tuple(map(e.Neg, shuffled)))))
        case e.Mul(factors):
            yield e.Mul(tuple(generator.sample(factors, len(factors))))
            for n, factor in enumerate(factors):
                if isinstance(factor, e.Add):
                    yield e.Add(tuple(e.Mul((*factors[:n], t, *factors[n + 1 :])) for t in factor.terms))
        case e.Div(above, below):
            yield e.Mul((above, e.Pow(below, e.Neg(ONE))))
            yield e.Div(e.Mul((e.Num(0.5), above)), e.Div(below, TWO))
        case e.Pow(e.Call("sin", angle), e.Num(2)):
            yield minus(ONE, e.Pow(e.Call("cos", angle), TWO))
        case e.Pow(base, e.Num(2)):
            yield e.Mul((base, base))
        case e.Call("sqrt", (inner,)):
            yield e.Pow(inner, e.Num(0.5))
        case e.Call("sin", (angle,)):
            yield e.call("cos", minus(QUARTER_TURN, angle))
            yield e.Mul((TWO, e.call("sin", e.Div(angle, TWO)), e.call("cos", e.Div(angle, TWO))))
        case e.Call("cos", (angle,)):
            yield e.call("sin", e.Add((angle, QUARTER_TURN)))
        case e.Call("tan", angle):
            yield e.Div(e.Call("sin", angle), e.Call("cos", angle))
        case e.Call("acos", inner):
            yield minus(QUARTER_TURN, e.Call("asin", inner))
        case e.Sym():
            yield minus(e.Mul((TWO, node)), node)
        case e.Axis(letter, name) if name in mechanism.bases:
            yield _in_parent(letter, mechanism.bases[name])


def _in_parent(letter, basis):
    if basis.about in (None, letter):
        return e.Axis(letter, basis.parent)
    u, v = (e.Axis(x, basis.parent) for x in basis.turned_axes())
    cos, sin = e.call("cos", opened(basis.angle)), e.call("sin", opened(basis.angle))
    if letter == u.letter:
        return e.Add((e.Mul((cos, u)), e.Mul((sin, v))))
    return minus(e.Mul((cos, v)), e.Mul((sin, u)))


def _spoils(node, constants):
    match node:
        case e.Add(terms):
            yield from (e.Add((*terms[:-1], e.Neg(terms[-1]))), e.total(terms[1:]))
        case e.Neg(inner):
            yield inner
        case e.Div(above, below) if not e.is_vector(above):
            yield e.Div(below, above)
        case e.Pow(base, _):
            yield base
        case e.Call("sin" | "cos" as function, angle):
            yield from (e.Call({"sin": "cos", "cos": "sin"}[function], angle), e.Call("tan", angle))
        case e.Sym(name, order):
            yield from (e.Mul((e.Num(1.001), node)), e.Sym(name, order - 1) if order else ONE)
            yield from (other for other in constants if node in constants)
        case e.Axis(letter, basis):
            yield from (e.Axis(other, basis) for other in LETTERS if other != letter)
            yield e.Axis(letter, "0")
        case e.Pi():
            yield e.Num(3.14)


def _changed(formula, changes, generator):
    """The formula with one of its parts changed at random. Exponents are left as they are."""
    options = [(n, new) for n, node in enumerate(e.walk(formula)) for new in changes(node)]
    if not options:
        return formula
    (place, new), ranks = generator.choice(options), count()
    return e.rewrite(formula, lambda _: new if next(ranks) == place else None)


def equivalent(formula, mechanism, generator):
    for _ in range(3):
        formula = _changed(formula, lambda node: _equivalents(node, mechanism, generator), generator)
    return formula


def spoiled(formula, constants, generator):
    return _changed(formula, lambda node: _spoils(node, constants), generator)


def in_ascii(node, power="^", point=",", rate="'"):
    """The formula with every bracket and every sign."""

    def written(node):
        match node:
            case e.Num(value):
                return f"{value:.12f}".rstrip("0").rstrip(".").replace(".", point)
            case e.Measure(value, _):
                return f"({written(e.Num(value))}°)"
            case e.Pi() | e.ZeroVector():
                return "pi" if node == e.Pi() else "0"
            case e.Sym(name, order):
                return name + (rate if order == 1 else "'" * order)
            case e.Axis(first, second) | e.Span(first, second):
                return first + second
            case Opaque():
                return next(iter(node.held)).name
            case e.Neg(inner):
                return f"(-{written(inner)})"
            case e.Call(function, arguments):
                return f"{function}({'; '.join(map(written, arguments))})"
        sign = {e.Add: "+", e.Mul: "*", e.Div: "/", e.Pow: power}[type(node)]
        return f"({sign.join(map(written, e.children(node)))})"

    return written(node)


def spellings(formula):
    """As on a calculator, in Python, in LaTeX and in Unicode."""
    return in_ascii(formula), in_ascii(formula, "**", ".", "_dot"), latex(formula), plain(formula)
