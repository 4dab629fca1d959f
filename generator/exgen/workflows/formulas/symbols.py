"""The symbols of an exercise by key, and its formulas as the trees of the key."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from exgen.grading.formulas.normalising import ARROW, normalised
from exgen.model import expr as e
from exgen.model.asked_laws import framed_laws
from exgen.model.exercise import Exercise
from exgen.model.law_sets import Tree, axis_key
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.units import unit
from exgen.notation import latex
from exgen.notation.names import PRIME
from exgen.notation.printer import EngineNode

_OPERATIONS: dict[type[e.Expr], str] = {e.Add: "+", e.Mul: "*", e.Div: "/", e.Pow: "^", e.Neg: "neg"}
_HIGHEST_ORDER = 2


@dataclass(frozen=True)
class CycleEnd(e.Expr):
    """This is where the cycle of a given position starts or ends, in a copy."""

    variable: str
    end: Literal["low", "high"]


class SymbolTable:
    """`nodes` has what each key is worth. Students may use the keys in `typed`; trees use the others too."""

    def __init__(self, exercise: Exercise) -> None:
        self.nodes: dict[str, e.Expr] = {}
        for key, node in _typed_symbols(exercise):
            if (
                isinstance(node, e.Named | EngineNode)
                and key in self.nodes
                and node not in self.nodes.values()
            ):
                key += f"#{len(self.nodes)}"  # Two questions may give one name to different things.
            self.nodes.setdefault(key, node)
        self.typed = frozenset(self.nodes)
        self._keys = {node: key for key, node in self.nodes.items()}

    def key(self, node: e.Expr) -> str:
        if node not in self._keys:
            self._keys[node] = f"#{len(self.nodes) - len(self.typed) + 1}"
            self.nodes[self._keys[node]] = node
        return self._keys[node]

    def typed_in(self, node: e.Expr | e.Relation) -> set[str]:
        return {key for part in e.walk(node) if (key := self._keys.get(part, "")) in self.typed}

    def hidden_in(self, laws: Iterable[e.Relation]) -> tuple[str, ...]:
        """Return the keys that give way to a namesake: the one in these laws, or else the first."""
        used = {key for law in laws for key in self.typed_in(law)}
        meant = {key.partition("#")[0]: key for key in [*sorted(self.typed, reverse=True), *sorted(used)]}
        return tuple(sorted(self.typed - used - set(meant.values())))

    def tree(self, node: e.Expr, whole: Collection[e.Expr] = ()) -> Tree:
        """Write a formula with its names opened, but for the nodes that stay `whole`, as symbols."""
        if node in whole:
            return self.key(node)
        match node:
            case e.Num(value):
                return value
            case e.ZeroVector():
                return 0
            case e.Pi():
                return ["pi"]
            case e.Measure(value, its_unit):
                return value * its_unit.factor
            case e.Named(value=inner) | e.Amount(inner, as_number=False):
                return self.tree(inner, whole)
            case e.Column(components, basis):
                axes = (e.Axis(letter, basis or GROUND_BASIS) for letter in LETTERS)
                return self.tree(e.Add(tuple(map(e.Mul, zip(components, axes, strict=True)))), whole)
        if any(isinstance(part, e.Matrix | e.Torsor | e.Twist) for part in _opened(node)):
            return self.key(node)
        if isinstance(node, e.Call) and node.function != "rank":
            return [node.function, *(self.tree(argument, whole) for argument in node.arguments)]
        if type(node) in _OPERATIONS and not (isinstance(node, e.Pow) and e.is_vector(node.base)):
            return [_OPERATIONS[type(node)], *(self.tree(child, whole) for child in e.children(node))]
        return self._carried(node, whole) if any(part in whole for part in e.walk(node)) else self.key(node)

    def _carried(self, node: e.Expr, whole: Collection[e.Expr]) -> Tree:
        """Write the operations that move the mechanism: see `grading.formulas.carrying`."""
        match node:
            case e.At(of, variable, position):
                return ["at", [variable], self.tree(position), self.tree(of, whole)]
            case e.Extreme(kind=kind, of=of, over=over):
                ends = node.ends or (CycleEnd(over, "low"), CycleEnd(over, "high"))
                return [kind, [over], *map(self.tree, ends), self.tree(of, whole)]
        return self.key(node)


def _opened(node: e.Expr) -> Iterator[e.Expr]:
    """Yield the operands of an operation, and what they stand for if they are names."""
    for child in e.children(node):
        yield child.value if isinstance(child, e.Named) else child


def _typed_symbols(exercise: Exercise) -> Iterator[tuple[str, e.Expr]]:
    """Yield the symbols of the problem, its unit vectors, then the names and units that its results use."""
    problem, mechanism = exercise.problem, exercise.problem.mechanism
    for name in problem.dimensions:
        orders = range(_HIGHEST_ORDER + 1) if name in mechanism.variables else [0]
        yield from ((e.Sym(name, order).key, e.Sym(name, order)) for order in orders)
    for basis in (GROUND_BASIS, *mechanism.bases):
        yield from ((axis_key(letter, basis), e.Axis(letter, basis)) for letter in LETTERS)
    laws = (law for question in exercise.questions for law in framed_laws(question.steps))
    for part in (part for law in laws for side in (law.left, law.right) for part in e.walk(side)):
        match part:
            case e.Sym():
                yield part.key, part
            case e.Named(name, style="scalar") if _is_plain(name):
                yield name, part
            case e.Named(name, style="derivative") if _is_plain(name):
                yield name + PRIME, part
            case e.Measure(unit=its_unit) if its_unit.text.isalpha() and its_unit.text.isascii():
                yield its_unit.text, e.Measure(1, unit(its_unit.text))
            case e.Span(start, end):
                yield f"{start}{end}{ARROW}", part
            case e.Named(name, style="vector") if _is_plain(name):
                yield name + ARROW, part
            case EngineNode() if not any(e.children(part)):
                name = normalised(latex(part)).replace(" ", "").replace("_", "")
                yield from [(name, part)] if name.isalnum() else []


def _is_plain(name: str) -> bool:
    return name.rstrip("'").replace("_", "").isalnum()
