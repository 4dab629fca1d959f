"""A formula in other symbols, through the definitions and the laws that tie them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import sympy as sp

from exgen.model.expr import Relation
from exgen.symbolic.algebra import INVERSE_TRIG, NoRule, Scalar, neat, shortest, size
from exgen.symbolic.algebra.forms import without_tangents
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.inversion import inverted

_MOST_SUBSTITUTIONS = 10
_MOST_TRIED = 300
_MOST_COMPARED = 4


@dataclass(frozen=True)
class Substitution:
    """Each of `values` replaces a symbol, or its sine or cosine. They all come from one `source`."""

    source: Relation
    values: tuple[tuple[Scalar, Scalar], ...]


@dataclass(frozen=True)
class Rewritten:
    """Some `formulas` are reached by making the `substitutions` in turn."""

    formulas: tuple[Scalar, ...]
    substitutions: tuple[Substitution, ...] = ()

    def after(self, substitution: Substitution) -> "Rewritten":
        """Make one more substitution."""
        values = dict(substitution.values)
        formulas = self.formulas
        for symbol in {each for what in values for each in what.free_symbols if not what.is_Pow}:
            formulas = tuple(_with_angle_apart(formula, symbol, values) for formula in formulas)
        replaced = tuple(
            _with_root_named(formula, values)
            if any(what.is_Pow for what in values)
            else formula.xreplace(values)
            for formula in formulas
        )
        return Rewritten(replaced, (*self.substitutions, substitution))

    @property
    def symbols(self) -> list[Scalar]:
        return sorted(sp.Tuple(*self.formulas).free_symbols, key=str)


def _with_angle_apart(formula: Scalar, angle: Scalar, values: dict[Scalar, Scalar]) -> Scalar:
    """Open cos(β − α), when the sine and the cosine of β are simpler to replace than β itself."""
    if angle in values and not values[angle].is_Function and not (-values[angle]).is_Function:
        return formula
    formula = without_tangents(formula)
    held = [each for each in formula.atoms(sp.sin, sp.cos) if each.has(angle) and each not in values]
    return formula.xreplace({each: sp.expand_trig(each) for each in held})


def _with_root_named(formula: Scalar, values: dict[Scalar, Scalar]) -> Scalar:
    ((root, value),) = values.items()
    powers = [power for power in formula.atoms(sp.Pow) if power.base == root.base]
    return formula.xreplace({power: value ** (2 * power.exp) for power in powers})


def _length(way: Rewritten) -> tuple[bool, int, int]:
    """The ways that do without an arcsine or the like come first; then short results; then short ways."""
    values = sp.Tuple(*(value for each in way.substitutions for _, value in each.values))
    return values.has(*INVERSE_TRIG), sum(map(size, way.formulas)), len(way.substitutions)


class Rewriter:
    """Looks for the shortest way to rid formulas of some symbols, by what a derivation has established."""

    def __init__(self, derivation: Derivation) -> None:
        self._geometry, self._algebra = derivation.geometry, derivation.geometry.algebra
        algebra, self._tried = self._algebra, 0
        self._laws = list(dict.fromkeys([*derivation.laws.values(), *derivation.position_laws]))
        self._ties = [
            (
                algebra.atom(each.symbol),
                algebra.symbolic(each.formula),
                algebra.equation(each.symbol, each.formula),
            )
            for each in self._geometry.problem.parameters
            # The rates that a profile sets hold at one instant only, so they define nothing.
            if each.formula is not None and not (each.to_find and each.symbol.order)
        ]
        self._ties += [
            (algebra.atom(law.target), algebra.opened(law.formula), law.shown) for law in self._laws
        ]

    def _substitutions(self, symbol: Scalar) -> Iterator[Substitution]:
        """Yield the ways to remove a symbol: its cosine and sine, its own law, another's turned round."""
        for law in self._laws:
            if values := tuple(
                pair for pair in law.replacements if pair[0].is_Function and pair[0].has(symbol)
            ):
                yield Substitution(law.isolated[0].shown, values)
            if values := tuple(pair for pair in law.replacements if pair[0] == symbol):
                yield Substitution(law.isolated[-1].shown, values)
        for name, formula, source in self._ties:
            if name == symbol:
                yield Substitution(source, ((symbol, formula),))
        for name, formula, source in self._ties:
            # A law of motion could give a dimension from the variables, but nobody means that.
            is_between_constants = not self._algebra.variables_in(sp.Tuple(name, formula))
            if formula.has(symbol) and (is_between_constants or self._algebra.variables_in(symbol)):
                with suppress(NoRule):
                    value = inverted(self._geometry, formula, name, symbol, self._geometry.probes.wide)
                    yield Substitution(source, ((symbol, value),))

    def _searched(self, so_far: Rewritten, allowed: set[Scalar]) -> Iterator[Rewritten]:
        self._tried += 1
        if not allowed.issuperset(so_far.symbols):
            so_far = Rewritten(tuple(map(neat, so_far.formulas)), so_far.substitutions)
        unwanted = [symbol for symbol in so_far.symbols if symbol not in allowed]
        if not unwanted:
            yield so_far
        elif len(so_far.substitutions) < _MOST_SUBSTITUTIONS:
            used = {each.source for each in so_far.substitutions}
            for symbol in unwanted:
                for substitution in self._substitutions(symbol):
                    if substitution.source not in used and self._tried < _MOST_TRIED:
                        yield from self._searched(so_far.after(substitution), allowed)

    def _tidied(self, found: Rewritten) -> Rewritten:
        whole = self._geometry.with_whole_radicands
        forms = (shortest(neat(each), neat(whole(each)), neat(sp.together(each))) for each in found.formulas)
        return Rewritten(tuple(forms), found.substitutions)

    def _with_named_roots(self, found: Rewritten, wanted: Sequence[Scalar]) -> Rewritten:
        """Write λ for the square root that its law holds, if λ is a wanted symbol."""
        for name, formula, source in self._ties:
            for root in formula.atoms(sp.Pow) if name in wanted else ():
                slope = sp.diff(formula.xreplace({root: name}), name)
                if root.exp == sp.S.Half and slope != 0 and not slope.has(name):
                    value = (name - formula.xreplace({root: 0})) / slope
                    named = found.after(Substitution(source, ((root, value),)))
                    found = named if named.formulas != found.formulas else found
        return found

    def rewritten(
        self, formulas: Sequence[Scalar], wanted: Sequence[Scalar], allowed: set[Scalar]
    ) -> Rewritten | None:
        """Write formulas in the `allowed` symbols, which include the `wanted` ones. None means no way."""
        start = Rewritten(tuple(formulas))
        starts = dict.fromkeys([self._with_named_roots(start, wanted), start])
        for each in starts:
            found = [self._tidied(way) for way in islice(self._searched(each, allowed), _MOST_COMPARED)]
            if found:
                return min(found, key=_length)
        return None
