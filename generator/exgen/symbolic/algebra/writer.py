"""From SymPy's canonical order to the order in which a person writes."""

from collections.abc import Mapping

import sympy as sp

from exgen.model.actions import Force, Moment
from exgen.model.expr import Call, Div, Expr, Mul, Neg, Num, Omega, Pi, Pow, Sym, Velocity, total, walk
from exgen.symbolic.algebra.forms import Scalar, size

_FUNCTION_ORDER = ("Abs", "tan", "sin", "cos", "asin", "atan", "atan2", "acos")
# The places in a product, as in 2 e (L − d) α' |x| √u cos α.
_SYMBOL, _SUM, _RATE, _SUM_OF_RATES, _ROOT, _FUNCTION = range(6)
_BARS = _SUM_OF_RATES
_SortKey = tuple[int | str | list[int], ...]


def negated(tree: Expr) -> Expr:
    """Return the opposite of a tree, without a double minus."""
    return tree.of if isinstance(tree, Neg) else Neg(tree)


def product(factors: list[Expr]) -> Expr:
    """Return a flat product, which may have one factor or none."""
    flat = [part for factor in factors for part in (factor.factors if isinstance(factor, Mul) else (factor,))]
    return Mul(tuple(flat)) if len(flat) > 1 else flat[0] if flat else Num(1)


def _is_negative(term: Scalar) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


def _has_both_signs(expression: Scalar) -> bool:
    return bool(expression.is_Add) and len({_is_negative(term) for term in expression.args}) == 2


def _order_of(atom: Expr) -> int:
    if isinstance(atom, Sym):
        return atom.order
    return int(any(isinstance(part, Omega | Velocity) for part in walk(atom)))


class Writer:
    """Writes SymPy expressions as trees.

    `atoms` gives each symbol's tree; `ranks` orders names as the problem declares them.
    """

    def __init__(self, atoms: Mapping[Scalar, Expr], ranks: Mapping[str, int]) -> None:
        self._atoms = atoms
        self._ranks = ranks

    def write(self, expression: Scalar) -> Expr:
        if expression.is_Add:
            return self._sum(expression)
        return self._product(expression, absorb_sign=True)

    def _rank(self, symbol: Scalar) -> int:
        atom = self._atoms[symbol]
        # A component of an action comes after its lever, as in b F₂₃ sin θ.
        if any(isinstance(part, Force | Moment) for part in walk(atom)):
            return len(self._ranks)
        return self._ranks.get(atom.name, len(self._ranks)) if isinstance(atom, Sym) else -1

    def _ranks_in(self, expression: Scalar) -> list[int]:
        return sorted(map(self._rank, expression.free_symbols))

    def _order(self, expression: Scalar) -> int:
        atoms = (self._atoms[symbol] for symbol in expression.free_symbols)
        return max(map(_order_of, atoms), default=0)

    def _term_key(self, term: Scalar) -> _SortKey:
        """Order a sum: π first, then plain terms before roots and arcs, rates before positions."""
        has_root = any(not power.exp.is_Integer for power in term.atoms(sp.Pow))
        functions = term.atoms(sp.Function)
        inverse = [_FUNCTION_ORDER.index(f.func.__name__) for f in functions if f.func.__name__[0] == "a"]
        return (
            bool(term.is_Rational and term < 0),
            not term.has(sp.pi) or bool(term.free_symbols),
            max(inverse, default=0),
            has_root,
            -self._order(term),
            sum(map(size, functions)),
            _is_negative(term),
            self._ranks_in(term),
            term.has(sp.sin),
            str(term),
        )

    def _sum(self, expression: Scalar) -> Expr:
        terms = [self._product(term) for term in sorted(expression.args, key=self._term_key)]
        first_positive = next((index for index, term in enumerate(terms) if not isinstance(term, Neg)), 0)
        terms.insert(0, terms.pop(first_positive))
        return total(terms)

    def _factor_key(self, factor: Scalar) -> _SortKey:
        base, power = factor.as_base_exp()
        ranks, order = self._ranks_in(base), self._order(base)
        if isinstance(base, sp.Abs):
            return _BARS, ranks
        if base.is_Function:
            return _FUNCTION, ranks, size(base), _FUNCTION_ORDER.index(base.func.__name__)
        if not power.is_Integer and base.free_symbols:
            return _ROOT, ranks
        if base.is_Add:
            return _SUM_OF_RATES if order else _SUM, ranks
        return _RATE if order else _SYMBOL, ranks, order, str(base)

    def _reads_backwards(self, angle: Scalar) -> bool:
        """Say whether a difference of angles is the earlier minus the later, as α − β."""
        if not _has_both_signs(angle):
            return False
        return _is_negative(max(angle.args, key=self._ranks_in))

    def _product(self, expression: Scalar, absorb_sign: bool = False) -> Expr:
        coefficient, factors = sp.S.One, []
        for factor in sp.Mul.make_args(expression):
            if factor.is_Number:
                coefficient *= factor
            else:
                factors.append(factor)
        factors.sort(key=self._factor_key)
        bases, powers = [f.as_base_exp()[0] for f in factors], [f.as_base_exp()[1] for f in factors]
        flipped, negative = self._signs(bases, powers, bool(coefficient < 0), absorb_sign)
        numerator, denominator = abs(coefficient).as_numer_denom()
        above: list[Expr] = [Num(int(numerator))] if numerator != 1 else []
        below: list[Expr] = [Num(int(denominator))] if denominator != 1 else []
        for base, power, flip in zip(bases, powers, flipped, strict=True):
            side = below if _is_negative(power) else above
            side.append(self._power(self._base(base, flip), -power if side is below else power))
        tree = Div(product(above), product(below)) if below else product(above)
        return Neg(tree) if negative else tree

    def _signs(
        self, bases: list[Scalar], powers: list[Scalar], negative: bool, absorb_sign: bool
    ) -> tuple[list[bool], bool]:
        """Decide which factors are written as their opposite, and whether a minus sign is left in front.

        A difference takes in the minus sign, and with `absorb_sign` so does the sine of a difference.
        """
        flipped = [self._flips(base, power) for base, power in zip(bases, powers, strict=True)]
        odd = [i for i, power in enumerate(powers) if power.is_odd and not isinstance(bases[i], sp.cos)]
        negative ^= bool(sum(flipped[i] for i in odd) % 2)
        takers = sorted((i for i in odd if _has_both_signs(bases[i])), key=lambda i: _is_negative(powers[i]))
        # A denominator such as 1 − k cos² α is left the way round in which it is positive.
        takers = [i for i in takers if not (_is_negative(powers[i]) and bases[i].as_coeff_Add()[0])]
        if absorb_sign:
            takers += [i for i in odd if isinstance(bases[i], sp.sin) and _has_both_signs(bases[i].args[0])]
        if negative and takers:
            flipped[takers[0]], negative = not flipped[takers[0]], False
        return flipped, negative

    def _flips(self, base: Scalar, power: Scalar) -> bool:
        """Say whether to write the opposite of a sum, or of the angle of a sine or cosine."""
        if not power.is_Integer:
            return False
        if isinstance(base, sp.sin | sp.cos):
            return self._reads_backwards(base.args[0])
        if not base.is_Add:
            return False
        if all(term.is_Symbol or (-term).is_Symbol for term in base.args):
            return all(map(_is_negative, base.args)) or self._reads_backwards(base)
        if power.is_even:
            return all(map(_is_negative, base.args))
        return _is_negative(min(base.args, key=self._term_key))

    def _base(self, base: Scalar, flip: bool) -> Expr:
        if base.is_Symbol:
            return self._atoms[base]
        if base is sp.pi:
            return Pi()
        if base.is_Function:
            arguments = (-base.args[0],) if flip else base.args
            return Call(base.func.__name__.lower(), tuple(map(self.write, arguments)))
        if base.is_Add or base.is_Mul or base.is_Pow or base.is_Rational:
            return self.write(-base if flip else base)
        raise ValueError(f"cannot write {base}")

    def _power(self, base: Expr, power: Scalar) -> Expr:
        if power == 1:
            return base
        if power == sp.S.Half:
            return Call("sqrt", (base,))
        return Pow(base, self.write(power))
