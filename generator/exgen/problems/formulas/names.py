"""This module gives the names of a formula their meaning: symbols, vectors and functions."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal, TypeVar

from exgen.errors import ExgenError, Place
from exgen.model import expr as ex
from exgen.model.actions import Force, Moment
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.problem import Problem
from exgen.notation.names import PRIME
from exgen.problems.spelling import quoted, suggestion

POINT = r"[A-Z][0-9]{0,3}"
BASIS = r"[0-9]{1,3}[a-z]?"
_ARITY = dict.fromkeys(("sin", "cos", "tan", "asin", "acos", "atan", "sqrt", "abs", "norm"), 1)
_ARITY |= dict.fromkeys(("atan2", "dot", "cross"), 2)
_EXTREMES: dict[str, Literal["max", "min", "argmax", "argmin"]] = {
    "max": "max",
    "min": "min",
    "argmax": "argmax",
    "argmin": "argmin",
}
_MOTIONS = ("V", "A", "Omega")
_ACTIONS = ("Force", "Moment")
_SYNONYMS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "Gamma": "A"}
_Tree = TypeVar("_Tree", bound=ex.Expr | ex.Relation | tuple[ex.Expr, ...])


@contextmanager
def located(place: Place | None) -> Iterator[None]:
    """Give a place to an error that has none."""
    try:
        yield
    except ExgenError as error:
        if error.place is not None:
            raise
        raise ExgenError(error.cause, place) from error


@dataclass(frozen=True)
class Scope:
    """A scope holds the names that a formula may use. `inputs` are the variables whose position is given."""

    constants: Collection[str] = ()
    variables: Collection[str] = ()
    bases: Collection[str] = ()
    points: Collection[str] = ()
    solids: Collection[int] = ()
    inputs: tuple[str, ...] = ()

    @staticmethod
    def of(problem: Problem) -> "Scope":
        mechanism = problem.mechanism
        return Scope(
            [name for name in problem.dimensions if name not in mechanism.variables],
            mechanism.variables,
            (GROUND_BASIS, *mechanism.bases),
            mechanism.points,
            tuple(mechanism.solids),
            problem.given_names(0),
        )

    def vector_named(self, name: str) -> ex.Axis | ex.Span | None:
        if name[0] in LETTERS and name[1:] in self.bases:
            return ex.Axis(name[0], name[1:])
        ends = split_points(name)
        return ex.Span(*ends) if ends and all(end in self.points for end in ends) else None

    def point(self, name: str) -> str:
        if name not in self.points:
            raise ExgenError(f"unknown point {quoted(name)}.{suggestion(name, self.points)}")
        return name

    def solid(self, number: int | float) -> int:
        if number not in self.solids:
            raise ExgenError(f"unknown solid {number}. The solids are {', '.join(map(str, self.solids))}.")
        return int(number)

    def resolve(self, tree: _Tree) -> _Tree:
        """Return a formula as the grammar read it, with its names given their meaning."""
        return ex.rewrite(tree, self._meaning)

    def _meaning(self, node: ex.Expr) -> ex.Expr | None:
        if isinstance(node, ex.Sym):
            return self._symbol(node)
        if isinstance(node, ex.Call):
            return self._call(_SYNONYMS.get(node.function, node.function), node.arguments)
        if isinstance(node, ex.Measure) and node.unit.text != "m" and self._declares(node.unit.text):
            name = node.unit.text
            raise ExgenError(
                f"'{name}' is both a symbol and a unit. For a product, write {node.value}*{name}."
            )
        return None

    def _declares(self, name: str) -> bool:
        return name in self.constants or name in self.variables

    def _symbol(self, symbol: ex.Sym) -> ex.Expr:
        name = symbol.name
        if (primed := name + PRIME * symbol.order) in self.constants:
            return ex.Sym(primed)
        if name in self.variables:
            if symbol.order > 2:
                raise ExgenError(f"{symbol.key} is out of reach: derivatives stop at the second.")
            return symbol
        meaning = symbol if name in self.constants else ex.Pi() if name == "pi" else self.vector_named(name)
        if meaning is None:
            raise ExgenError(self._unknown(name))
        if symbol.order and isinstance(meaning, ex.Axis | ex.Span):
            raise ExgenError(f"a prime cannot go on the vector {name}. For a velocity, write V(B,2/0).")
        if symbol.order:
            raise ExgenError(
                f"{name} is a constant, so {symbol.key} is zero. Is it missing from 'variables'?"
            )
        return meaning

    def _unknown(self, name: str) -> str:
        symbols = [*self.constants, *self.variables]
        if self.bases and re.fullmatch(f"[xyz]{BASIS}", name):
            return f"unknown basis {name[1:]} in '{name}'. The bases are {', '.join(self.bases)}."
        if self.points and (ends := split_points(name)):
            missing = next(end for end in ends if end not in self.points)
            return f"unknown point '{missing}' in '{name}'. The points are {', '.join(self.points)}."
        if name in self.points:
            return f"{name} is a point, not a value. A vector takes two points, as in AB."
        if self.vector_named(short := name.replace("_", "")):
            return f"unknown symbol '{name}'. Did you mean '{short}'?"
        return f"unknown symbol {quoted(name)}.{suggestion(name, symbols)}"

    def _call(self, function: str, arguments: tuple[ex.Expr, ...]) -> ex.Expr:
        if function in _MOTIONS:
            return self._motion(function, arguments)
        if function in (*_ACTIONS, "->"):
            return self._action(function, arguments)
        if function not in _ARITY and function not in _EXTREMES:
            if self._declares(function):
                raise ExgenError(f"{function} is not a function. For a product, write {function}*(…).")
            known = [*_ARITY, *_EXTREMES, *_MOTIONS, *_ACTIONS]
            raise ExgenError(f"unknown function {quoted(function)}.{suggestion(function, known)}")
        if len(arguments) != (arity := _ARITY.get(function, 1)):
            raise ExgenError(f"{function} takes {'one argument' if arity == 1 else 'two arguments'}.")
        if function in _ARITY:
            return ex.Call(function, self.resolve(arguments))
        if len(self.inputs) != 1:
            raise ExgenError(
                f"{function}(…) runs over the cycle of the input, so it needs exactly one given position; "
                f"there are {len(self.inputs)}."
            )
        return ex.Extreme(_EXTREMES[function], self.resolve(arguments[0]), self.inputs[0])

    def _action(self, function: str, arguments: tuple[ex.Expr, ...]) -> ex.Expr:
        """A point after the arrow, as in Force(0->1, B), picks one of several joints."""
        through = None
        if len(arguments) > 1 and isinstance(arguments[-1], ex.Sym):
            through, arguments = self.point(arguments[-1].name), arguments[:-1]
        match function, arguments:
            case "Force", (ex.Call("->", (ex.Num(source), ex.Num(target))),):
                return Force(self.solid(source), self.solid(target), through)
            case "Moment", (ex.Sym(point, 0), ex.Call("->", (ex.Num(source), ex.Num(target)))):
                return Moment(self.point(point), self.solid(source), self.solid(target), through)
        if self._declares(function):
            raise ExgenError(f"{function} is a symbol here. For a product, write {function}*(…).")
        raise ExgenError("write the action of solid 1 on solid 2 as Force(1->2), or Moment(A,1->2).")

    def _motion(self, function: str, arguments: tuple[ex.Expr, ...]) -> ex.Expr:
        kind = ex.Velocity if function == "V" else ex.Acceleration
        match function == "Omega", arguments:
            case True, (ex.Div(ex.Num(solid), ex.Num(frame)),):
                return ex.Omega(self.solid(solid), self.solid(frame))
            case False, (ex.Sym(point, 0), ex.Div(ex.Num(solid), ex.Num(frame))):
                return kind(self.point(point), self.solid(solid), self.solid(frame))
            case False, (ex.Div(ex.Sym(point, 0), ex.Num(frame)),):
                return kind(self.point(point), None, self.solid(frame))
        if function == "Omega":
            raise ExgenError("write a rotation vector as Omega(2/0).")
        raise ExgenError(
            f"write {function}(C,2/0) for the point of solid 2 that is at C, "
            f"or {function}(C/0) for the geometric point."
        )


def split_points(name: str) -> tuple[str, str] | None:
    match = re.fullmatch(f"({POINT})({POINT})", name)
    return (match[1], match[2]) if match else None
