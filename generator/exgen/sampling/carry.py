"""An answer as a function of the earlier ones, so that an error carried forward can be credited."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from exgen.model import expr as e
from exgen.model.exercise import Answer
from exgen.numeric import States
from exgen.sampling.by_hand import expanded
from exgen.sampling.numbers import tidy

_OPERATIONS = {e.Add: "+", e.Mul: "*", e.Div: "/", e.Pow: "^", e.Neg: "neg"}


@dataclass(frozen=True)
class Earlier(e.Expr):
    id: str


def _spellings(answer: Answer) -> list[e.Expr]:
    """The trees that are worth an answer."""
    trees = [answer.of, answer.formula]
    if isinstance(answer.of, e.Named):
        trees += [answer.of.value, e.Sym(answer.of.name)]
    return [tree for tree in trees if tree is not None and e.symbols_in(tree)]


def carried(answer: Answer, earlier: Sequence[Answer]) -> e.Expr | None:
    """The formula with `Earlier` in place of what has been asked before, if anything has."""
    asked = {tree: Earlier(other.id) for other in earlier for tree in _spellings(other)}
    formula = expanded(answer, asked.get)
    return formula if formula is not None and _is_carried(formula) else None


def _is_carried(node: e.Expr) -> bool:
    return any(isinstance(part, Earlier) for part in e.walk(node))


def carries(node: e.Expr, states: States) -> list[Any]:
    """The key's form of a carried formula, for each state."""
    if isinstance(node, Earlier):
        return [{"answer": node.id} for _ in range(len(states))]
    if not _is_carried(node):
        return tidy(node, states)
    arguments = [carries(child, states) for child in e.children(node)]
    if not isinstance(node, (e.Call, *_OPERATIONS)):
        return arguments[0]
    operation = node.function if isinstance(node, e.Call) else _OPERATIONS[type(node)]
    return [[operation, *row] for row in zip(*arguments, strict=True)]
