"""The set of laws of one exercise: their values in the states, and what an answer may use."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Literal

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.model.asked_laws import AskedLaw
from exgen.model.exercise import Exercise, Question
from exgen.model.law_sets import KeyLaw, KeySymbol, LawSet, Powers, Primitive
from exgen.model.mechanism import GROUND
from exgen.notation import latex
from exgen.numeric.placement.equations import spread
from exgen.workflows.formulas.dimensions import powers_of
from exgen.workflows.formulas.permissions import allowed_symbols, found_so_far, unknown_symbols
from exgen.workflows.formulas.states import comparison_states, holds, is_modulo_turn, with_other_designs
from exgen.workflows.formulas.symbols import SymbolTable

_STORED_DIGITS = 14
# A quantity this small beside its terms is a zero.
_NOISE = 1e-9

Asked = Sequence[tuple[Question, AskedLaw]]


class LawSetMaker:
    """The maker evaluates the laws of an exercise, and its symbols, in the same states."""

    def __init__(self, exercise: Exercise, asked: Asked, table: SymbolTable) -> None:
        self.exercise, self.asked, self.table = exercise, asked, table
        claims = [(question, law.forms[-1]) for question, law in asked]
        solved = comparison_states(exercise.problem, claims)
        self.states, designed = with_other_designs(solved)
        is_solved = np.arange(len(self.states)) < len(solved)
        self._valid = [
            holds(claim, self.states) & (is_solved | designed.isdisjoint(found_so_far(exercise, claim[0])))
            for claim in claims
        ]
        directions = spread(len(self.states), 3) + 0.5
        self._directions = directions / np.linalg.norm(directions, axis=1, keepdims=True)

    def law_set(self, axes: Literal["xyz", "ijk"]) -> LawSet:
        trees = [(self.table.key(law.quantity), self.table.tree(law.formula)) for _, law in self.asked]
        symbols = tuple(self._symbols())
        laws = tuple(self._law(index, *tree, symbols) for index, tree in enumerate(trees))
        return LawSet(symbols, laws, axes=axes)

    def _column(self, node: e.Expr) -> Array:
        values = self.states.evaluate(node)
        return values if values.ndim == 1 else np.sum(values * self._directions, axis=1)

    def _dimension(self, node: e.Expr) -> Powers:
        return powers_of(node, self.states)

    def _symbols(self) -> Iterator[KeySymbol]:
        """A symbol that has no value here, such as an effort that the loads leave open, is left out."""
        quantities = {law.quantity: law.formula for _, law in self.asked}
        for key, node in self.table.nodes.items():
            with suppress(ExgenError):
                values = self._column(node)
                if node in quantities or np.isfinite(values).any():
                    shown = (key if isinstance(node, e.Measure) else latex(node)) * (key in self.table.typed)
                    whole = self.states.evaluate(node)
                    components = tuple(map(stored, whole.T)) if whole.ndim > 1 else ()
                    yield KeySymbol(key, shown, self._dimension(node), stored(values), components)

    def _law(self, index: int, quantity: str, tree: object, symbols: Sequence[KeySymbol]) -> KeyLaw:
        (question, law), valid = self.asked[index], self._valid[index]
        if not valid.any():
            cause = "its law holds in no state of the mechanism, so a typed formula could not be marked"
            raise ExgenError(f"{cause}. Build without --formulas", question.place)
        values = self._column(law.formula)
        usual, terms = np.median(np.abs(values[valid])), np.median(self.states.size(law.formula)[valid])
        return KeyLaw(
            quantity,
            tree,
            values=tuple(value if ok else None for value, ok in zip(stored(values), valid, strict=True)),
            scale=float(f"{usual if usual > _NOISE * terms else terms or self._unit_size(law):.3g}"),
            allowed=allowed_symbols(self.exercise, question, law, self.table),
            unknown=unknown_symbols(law, self.table),
            hidden=self.table.hidden_in(law.forms),
            modulo_turn=is_modulo_turn(law.forms[-1], self.states),
            is_ratio=not any(self._dimension(law.quantity)) and not e.is_vector(law.formula),
            primitives=tuple(self._primitives(index, symbols)),
        )

    def _unit_size(self, law: AskedLaw) -> float:
        """A law that is a written zero has no size, so it takes that of the mechanism in one second."""
        return float(np.median(self.states.length) ** self._dimension(law.quantity)[0])

    def _primitives(self, index: int, symbols: Sequence[KeySymbol]) -> Iterator[Primitive]:
        """Yield the earlier laws of which this one is the time derivative."""
        law, valid = self.asked[index][1], self._valid[index]
        is_vector, (length, mass, time) = e.is_vector(law.formula), self._dimension(law.quantity)
        frame = law.quantity.frame if isinstance(law.quantity, e.Velocity | e.Acceleration) else GROUND
        for rank, (_, earlier) in enumerate(self.asked[:index]):
            fits = self._dimension(earlier.quantity) == (length, mass, time + 1)
            if fits and e.is_vector(earlier.formula) == is_vector:
                with suppress(ExgenError):
                    derivative = e.equal(law.formula, e.Rate(earlier.formula, frame if is_vector else None))
                    if self.states.holds(derivative)[valid & self._valid[rank]].all():
                        yield Primitive(rank, dict(self._rates(symbols, frame if is_vector else None)))

    def _rates(
        self, symbols: Sequence[KeySymbol], frame: int | None
    ) -> Iterator[tuple[str, tuple[float, ...]]]:
        variables = self.exercise.problem.mechanism.variables
        for symbol in symbols:
            node = self.table.nodes[symbol.key]
            moving = [part for part in e.symbols_in(node) if part.name in variables]
            is_scalar = not symbol.is_vector and moving and all(part.order < 2 for part in moving)
            if symbol.latex and (is_scalar or (symbol.is_vector and frame is not None)):
                rates = self._column(e.Rate(node, frame if symbol.is_vector else None))
                if rates.any():
                    yield symbol.key, stored(rates)


def stored(values: Array) -> tuple[float, ...]:
    """Return numbers as the key has them. One that does not exist is stored as 0."""
    finite = np.where(np.isfinite(values), values, 0.0)
    return tuple(float(f"{value + 0.0:.{_STORED_DIGITS}g}") for value in finite.tolist())
