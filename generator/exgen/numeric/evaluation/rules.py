"""Tables that give the value of each kind of formula, and the size of its terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

from exgen.common.arrays import Array
from exgen.model.expr import Expr
from exgen.numeric.evaluation.jets import Jet

# A rule takes its node, then a `Snapshot` for a value or the `Sizes` for a size.
ValueRule = Callable[..., Jet]
SizeRule = Callable[..., Array | float]
_Value = TypeVar("_Value", bound=ValueRule)
_Size = TypeVar("_Size", bound=SizeRule)


class NodeRules:
    """A module fills a table of its own, and the solver joins those that a problem needs.

    A table falls back on those of `further`, which is called only when a kind of formula is missing.
    """

    def __init__(self, *tables: NodeRules, further: Callable[[], Iterable[NodeRules]] = tuple) -> None:
        self.values: dict[type[Expr], ValueRule] = {}
        self.sizes: dict[type[Expr], SizeRule] = {}
        self._further = further
        for table in tables:
            self._include(table)

    def _include(self, table: NodeRules) -> None:
        self.values |= table.values
        self.sizes |= table.sizes

    def value(self, *kinds: type[Expr]) -> Callable[[_Value], _Value]:
        """The decorated function gives the value of these kinds of formula."""

        def enter(rule: _Value) -> _Value:
            self.values |= dict.fromkeys(kinds, rule)
            return rule

        return enter

    def size(self, *kinds: type[Expr]) -> Callable[[_Size], _Size]:
        """The decorated function bounds their terms. With none, a formula is as large as its value."""

        def enter(rule: _Size) -> _Size:
            self.sizes |= dict.fromkeys(kinds, rule)
            return rule

        return enter

    def _find(self, kind: type[Expr]) -> None:
        for table in self._further():
            if kind in table.values:
                self._include(table)
                return
        raise TypeError(f"no rule evaluates a {kind.__name__}")

    def jet_of(self, node: Expr, at: object) -> Jet:
        if type(node) not in self.values:
            self._find(type(node))
        return self.values[type(node)](node, at)

    def size_of(self, node: Expr, sizes: object) -> Array | float:
        if type(node) not in self.values:
            self._find(type(node))
        rule = self.sizes.get(type(node))
        return 0.0 if rule is None else rule(node, sizes)
