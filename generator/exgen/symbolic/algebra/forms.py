"""Short forms of an expression. `sympy.simplify` is slow, and gives forms that nobody writes."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, product
from typing import TypeAlias

import sympy as sp

from exgen.symbolic.algebra.work_limit import spend

Scalar: TypeAlias = sp.Expr
INVERSE_TRIG = (sp.asin, sp.acos, sp.atan, sp.atan2)
_TRIG = (sp.sin, sp.cos)
_LARGEST_TO_OPEN = 120
_MOST_ANGLES_TRIED = 3
# Multiples of this, modulo 1, spread evenly and never fall on a special value.
GOLDEN_STEP = 0.618
_FIRST_TRIAL_VALUE, _CLEARLY_NOT_ZERO = 0.4, 1e-6
# One fraction reads better than several, even when it is this much longer.
_FRACTION_ALLOWANCE = 3


def size(expression: Scalar) -> int:
    """Count about how many signs it takes to write an expression.

    >>> e, alpha = sp.symbols("e alpha")
    >>> size(e * sp.cos(alpha) + 1)
    4
    """
    if expression.is_Atom:
        return 0 if expression in (1, -1) else 1
    if expression.is_Pow:
        return size(expression.base) + (expression.exp != -1)
    inner = sum(size(argument) for argument in expression.args)
    if expression.is_Add:
        return inner + len(expression.args) - 1
    return inner if expression.is_Mul else inner + 1


def shortest(*forms: Scalar) -> Scalar:
    """Return the first of the forms that take the fewest signs."""
    return min(forms, key=size)


def expand(expression: Scalar) -> Scalar:
    """Open products and whole powers of sums, leaving roots, functions and denominators whole."""
    if expression.is_Add:
        return sp.Add(*map(expand, expression.args))
    if expression.is_Pow and expression.exp.is_Integer and expression.exp > 1:
        factors = [expand(expression.base)] * int(expression.exp)
    elif expression.is_Mul:
        factors = [expand(factor) for factor in expression.args]
    else:
        return expression
    terms = [sp.S.One]
    for factor in factors:
        parts = sp.Add.make_args(factor)
        spend(len(terms) * len(parts))
        terms = list(sp.Add.make_args(sp.Add(*(term * part for term in terms for part in parts))))
    # Two equal roots may have met and left a sum.
    return sp.Add(*(expand(t) if t.is_Mul and any(f.is_Add for f in t.args) else t for t in terms))


def _trig_pairs(term: Scalar) -> Iterator[tuple[Scalar, Scalar]]:
    factors = []
    for base, power in term.as_powers_dict().items():
        if isinstance(base, _TRIG) and power.is_Integer and power > 0:
            factors += [base] * min(int(power), 2)
    yield from dict.fromkeys(combinations(sorted(factors, key=sp.default_sort_key), 2))


def _cofunction(function: Scalar) -> Scalar:
    return (sp.cos if function.func is sp.sin else sp.sin)(function.args[0])


def _mergers(first: Scalar, second: Scalar) -> Iterator[tuple[Scalar, Scalar]]:
    """Yield each (partner, sum) such that first·second + partner = sum."""
    a, b = first.args[0], second.args[0]
    swapped = _cofunction(first) * _cofunction(second)
    if a == b:
        if first == second:
            yield swapped, sp.S.One
            yield sp.S.NegativeOne, -swapped
    elif first.func is second.func:
        yield swapped, sp.cos(a - b)
        yield -swapped, sp.cos(a + b) * (1 if first.func is sp.cos else -1)
    else:
        yield swapped, sp.sin(a + b)
        yield -swapped, sp.sin(a - b) * (1 if first.func is sp.sin else -1)


def _merge_once(total: Scalar) -> Scalar | None:
    terms = sp.Add.make_args(total)
    spend(len(terms))
    present = set(terms)
    found: list[tuple[int, int, Scalar]] = []
    for term in terms:
        for first, second in _trig_pairs(term):
            rest = term / (first * second)
            for partner, merged in _mergers(first, second):
                if rest * partner in present:
                    found.append((size(merged), len(found), rest * merged - term - rest * partner))
    return total + min(found)[2] if found else None


@lru_cache(maxsize=4096)
def reduce_trig(expression: Scalar) -> Scalar:
    """Expand, then apply cos² + sin² = 1 and the addition formulas wherever two terms merge.

    >>> a, b = sp.symbols("a b")
    >>> reduce_trig(sp.cos(a) * sp.cos(b) + sp.sin(a) * sp.sin(b))
    cos(a - b)
    """
    total = expand(sp.S(expression))
    while (merged := _merge_once(total)) is not None:
        total = merged
    return total


def without_tangents(expression: Scalar) -> Scalar:
    """Write each tangent as a sine over a cosine."""
    return expression.replace(sp.tan, lambda angle: sp.sin(angle) / sp.cos(angle))


def _canonical(expression: Scalar) -> Scalar:
    opened = expand(sp.expand_trig(without_tangents(expression)))
    squares = {
        power: (1 - sp.sin(power.base.args[0]) ** 2) ** (power.exp // 2) * power.base ** (power.exp % 2)
        for power in opened.atoms(sp.Pow)
        if isinstance(power.base, sp.cos) and power.exp.is_Integer and power.exp > 1
    }
    return expand(opened.xreplace(squares))


def with_fewest_squares(total: Scalar) -> Scalar:
    """Shorten a sum by writing each angle with squared sines alone, or with squared cosines alone.

    >>> a, d = sp.symbols("a d")
    >>> with_fewest_squares(sp.sin(a) ** 2 + sp.cos(d) ** 2 * sp.cos(a) ** 2)
    -sin(d)**2*cos(a)**2 + 1
    """
    total = expand(total)
    angles = sorted({function.args[0] for function in total.atoms(*_TRIG)}, key=str)[:_MOST_ANGLES_TRIED]
    forms = [total]
    for removed in product(_TRIG, repeat=len(angles)):
        functions = [function(angle) for function, angle in zip(removed, angles, strict=True)]
        forms.append(expand(total.xreplace({each**2: 1 - _cofunction(each) ** 2 for each in functions})))
    return shortest(*forms)


def _is_plainly_not_zero(expression: Scalar) -> bool:
    """Try once with numbers, which saves most proofs."""
    symbols = sorted(expression.free_symbols, key=str)
    trial = {each: sp.Float(_FIRST_TRIAL_VALUE + rank * GOLDEN_STEP % 1) for rank, each in enumerate(symbols)}
    value = expression.xreplace(trial)
    return bool(value.is_Float and abs(value) > _CLEARLY_NOT_ZERO)


def is_zero(expression: Scalar) -> bool:
    """Say whether an expression vanishes identically, as far as the rules of this module can show.

    >>> a = sp.Symbol("a")
    >>> is_zero(sp.sin(2 * a) - 2 * sp.sin(a) * sp.cos(a)), is_zero(sp.sin(a) - a)
    (True, False)
    """
    if _is_plainly_not_zero(sp.S(expression)):
        return False
    numerator = sp.together(sp.S(expression)).as_numer_denom()[0]
    return bool(reduce_trig(numerator) == 0 or _canonical(numerator) == 0)


def _grouped(total: Scalar) -> Scalar:
    """Take the common factors out of a sum, those of the most terms first."""
    whole = sp.factor_terms(total)
    if whole.is_Mul:
        number, rest = whole.as_coeff_Mul()
        rest = sp.Mul(*(_grouped(factor) if factor.is_Add else factor for factor in sp.Mul.make_args(rest)))
        # SymPy would spread the number over the sum again.
        return sp.Mul(number, rest, evaluate=not rest.is_Add or abs(number) == 1)
    terms = sp.Add.make_args(total)
    spend(len(terms))
    holding: dict[Scalar, list[Scalar]] = {}
    for term in terms:
        for factor in sp.Mul.make_args(term):
            holding.setdefault(factor, []).append(term)

    def saved(inside: list[Scalar]) -> int:
        common = set.intersection(*(set(sp.Mul.make_args(term)) for term in inside))
        return sum(size(factor) for factor in common if not factor.is_Number) * (len(inside) - 1)

    groups = [holding[factor] for factor in sorted(holding, key=sp.default_sort_key)]
    best = max((inside for inside in groups if len(inside) < len(terms)), key=saved, default=[])
    if not best or saved(best) <= 1:
        return total
    return sp.factor_terms(sp.Add(*best)) + _grouped(total - sp.Add(*best))


def _with_squares(total: Scalar) -> Scalar:
    """Write each a² ± 2ab + b² of a sum as a square."""
    terms = set(sp.Add.make_args(total))
    for cross in sorted(terms, key=sp.default_sort_key):
        symbols = [factor for factor in sp.Mul.make_args(cross) if factor.is_Symbol]
        for a, b in combinations(symbols, 2):
            for sign in (1, -1):
                scale = cross / (2 * sign * a * b)
                if {scale * a**2, scale * b**2} <= terms:
                    rest = total - cross - scale * a**2 - scale * b**2
                    return scale * (a + sign * b) ** 2 + _with_squares(rest)
    return total


def _neat_polynomial(expression: Scalar) -> Scalar:
    reduced = reduce_trig(expression)
    if reduced.is_Add and size(reduced) < _LARGEST_TO_OPEN:
        reduced = shortest(reduced, reduce_trig(_canonical(reduced)))
    return shortest(_grouped(reduced), _grouped(_with_squares(reduced)), sp.factor_terms(expression))


def _with_positive_sums(term: Scalar) -> Scalar:
    """Write −(a + b) rather than (−a − b)."""
    sign, factors = 1, []
    for factor in sp.Mul.make_args(term):
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_Integer and all(term.could_extract_minus_sign() for term in base.args):
            sign, base = sign * (-1) ** int(abs(power)), -base
        factors.append(base**power)
    return sp.Mul(sign, *factors)


def _with_tangents(term: Scalar) -> Scalar:
    powers = term.as_powers_dict()
    for base, power in list(powers.items()):
        if isinstance(base, sp.sin) and powers.get(sp.cos(base.args[0])) == -power:
            term *= (sp.tan(base.args[0]) * sp.cos(base.args[0]) / base) ** power
    return term


def _without_common_sums(numerator: Scalar, denominator: Scalar) -> tuple[Scalar, Scalar]:
    """Cancel a factor such as r₁ − r₂, which hides in r₁² − r₂²."""
    plain = sp.Mul(*(f for f in sp.Mul.make_args(denominator) if not f.is_Atom and f.is_polynomial()))
    if not plain.has(sp.Add) or size(numerator) > _LARGEST_TO_OPEN or not numerator.has(sp.Add):
        return numerator, denominator
    others = {f: sp.Dummy() for f in numerator.atoms(sp.Function, sp.Pow) if not f.is_polynomial()}
    flat = numerator.xreplace(others)
    common = sp.gcd(flat, plain)
    if not sp.factor_terms(common).has(sp.Add):
        return numerator, denominator
    above = sp.cancel(flat / common).xreplace({name: f for f, name in others.items()})
    return above, sp.factor(sp.cancel(plain / common)) * (denominator / plain)


def fraction(expression: Scalar) -> Scalar:
    """Put an expression over one denominator."""
    numerator, denominator = sp.together(without_tangents(expression)).as_numer_denom()
    numerator, denominator = _without_common_sums(numerator, denominator)
    return _with_positive_sums(_with_tangents(_neat_polynomial(numerator) / _neat_polynomial(denominator)))


@lru_cache(maxsize=4096)
def neat(expression: Scalar) -> Scalar:
    """Return the shortest of the forms that a person would try.

    >>> L, a = sp.symbols("L a")
    >>> neat(L * sp.sin(a) / sp.cos(a)), neat(L - L * sp.sin(a) ** 2)
    (L*tan(a), L*cos(a)**2)
    """
    expression = sp.S(expression)
    if expression.is_Atom:
        return expression
    numerator, denominator = sp.together(without_tangents(expression)).as_numer_denom()
    if denominator.is_Number:
        return _neat_polynomial(without_tangents(expression))
    whole, terms = fraction(expression), sp.Add.make_args(reduce_trig(numerator))
    quotients = {term: _with_tangents(term / denominator) for term in terms}
    divisible = [term for term in terms if quotients[term].as_numer_denom()[1].is_Number]
    if divisible and len(terms) > 1:
        rest = fraction((sp.Add(*terms) - sp.Add(*divisible)) / denominator)
        apart = _neat_polynomial(sp.Add(*(quotients[term] for term in divisible))) + rest
        whole = apart if size(apart) + 1 < size(whole) else whole
    return whole if size(whole) <= size(expression) + _FRACTION_ALLOWANCE else expression
