"""An answer is written as a function of earlier ones, so that an error carried forward can be credited."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.model import expr as e
from exgen.model.exercise import Answer
from exgen.numeric import States
from exgen.sampling.by_hand import expanded
from exgen.sampling.numbers import stable_values

CarryEntry = float | dict[str, str] | list["str | CarryEntry"]
_OPERATIONS: dict[type[e.Expr], str] = {e.Add: "+", e.Mul: "*", e.Div: "/", e.Pow: "^", e.Neg: "neg"}


@dataclass(frozen=True)
class EarlierAnswer(e.Expr):
    """This stands for what the student gave as an earlier answer."""

    id: str


def _equal_trees(answer: Answer) -> list[e.Expr]:
    """List the trees that are worth an answer."""
    trees = [answer.of, answer.formula]
    if isinstance(answer.of, e.Named):
        trees += [answer.of.value, e.Sym(answer.of.name)]
    return [tree for tree in trees if tree is not None and e.symbols_in(tree)]


def carried_formula(answer: Answer, earlier: Sequence[Answer]) -> e.Expr | None:
    """Write the formula with `EarlierAnswer` in place of what has been asked before, if anything has."""
    asked = {tree: EarlierAnswer(other.id) for other in earlier for tree in _equal_trees(other)}
    formula = expanded(answer, asked.get)
    return formula if formula is not None and _is_carried(formula) else None


def _is_carried(node: e.Expr) -> bool:
    return any(isinstance(part, EarlierAnswer) for part in e.walk(node))


def carry_entries(node: e.Expr, states: States) -> Sequence[CarryEntry]:
    """Write a carried formula as the key stores it, for each state."""
    if isinstance(node, EarlierAnswer):
        return [{"answer": node.id} for _ in range(len(states))]
    if not _is_carried(node):
        return stable_values(node, states)
    arguments = [carry_entries(child, states) for child in e.children(node)]
    if not isinstance(node, (e.Call, *_OPERATIONS)):
        return arguments[0]
    operation = node.function if isinstance(node, e.Call) else _OPERATIONS[type(node)]
    return [[operation, *row] for row in zip(*arguments, strict=True)]
