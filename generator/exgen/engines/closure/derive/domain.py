"""Where a position law is defined."""

import sympy as sp

from exgen.model.expr import Relation, Sym
from exgen.model.steps import Domain, Step, step
from exgen.symbolic.algebra import Scalar, neat, reduce_trig, shortest, size
from exgen.symbolic.algebra.forms import expand
from exgen.symbolic.derivation import Law
from exgen.symbolic.geometry import Geometry

_LONGEST_QUOTED = 12


def domain_note(geometry: Geometry, law: Law, inputs: frozenset[Sym]) -> Step | None:
    """State the condition on the constants that lets the input turn fully, or else that on the input."""
    algebra = geometry.algebra
    sines = [f.args[0] for f in law.formula.atoms(sp.asin, sp.acos)]
    radicands = [p.base for p in law.formula.atoms(sp.Pow) if not p.exp.is_Integer]
    radicands = [r for r in radicands if algebra.variables_in(r) and not _is_a_length_squared(r)]
    if len(sines) + len(radicands) != 1:
        return None
    if sines:
        above, below = sp.together(sines[0]).as_numer_denom()
        margin = below**2 - above**2
        condition = _within_one(geometry, above, below)
    else:
        margin = radicands[0]
        condition = _comparison(geometry, margin, ">=")
    if len(inputs) == 1 and (variable := min(inputs, key=str)).name in geometry.probes.periodic:
        always = _for_every_angle(geometry, margin, algebra.atom(variable))
        if always is not None:
            domain = Domain(always, algebra.tree(law.formula), variable.name)
            return step("closure.domain_all", variable=variable, domain=domain)
    if (
        len(inputs) == 1
        and sines
        and (span := _triangle(geometry, sines[0], algebra.atom(min(inputs, key=str))))
    ):
        return step("closure.domain", condition=span, short=True, root=False)
    if not algebra.variables_in(algebra.opened(margin)) and size(margin) <= _LONGEST_QUOTED:
        return step("closure.domain_constant", condition=condition)
    return step(
        "closure.domain",
        condition=condition,
        short=size(algebra.opened(margin)) <= _LONGEST_QUOTED,
        root=not sines,
    )


def _within_one(geometry: Geometry, above: Scalar, below: Scalar) -> Relation:
    """Write |a/b| ≤ 1 as |a| ≤ |b|, without the bars that known signs make useless."""
    sizes = (geometry.magnitude(sp.factor_terms(side)) for side in (above, below))
    return Relation(tuple(map(geometry.algebra.tree, sizes)), ("<=",))


def _triangle(geometry: Geometry, cosine: Scalar, length: Scalar) -> Relation | None:
    """Bound the third side of a triangle, when a cosine is linear in its square."""
    square = sp.Dummy()
    linear = expand(cosine).xreplace({length**2: square})
    slope = sp.diff(linear, square)
    if linear.has(length) or slope == 0 or slope.has(square) or geometry.sign(length) <= 0:
        return None
    ends = [neat((end * geometry.sign(slope) - linear.xreplace({square: 0})) / slope) for end in (-1, 1)]
    low, high = (sp.sqrt(end).replace(sp.Abs, geometry.magnitude) for end in ends)
    if any(not power.exp.is_Integer for end in (low, high) for power in end.atoms(sp.Pow)):
        return None
    return Relation(tuple(map(geometry.algebra.tree, (low, length, high))), ("<=", "<="))


def _is_a_length_squared(radicand: Scalar) -> bool:
    """Say whether a radicand is a sum of squares, or the law of cosines."""
    terms = sp.Add.make_args(radicand)
    return not any(term.could_extract_minus_sign() and sp.sqrt(-term).is_real for term in terms)


def _comparison(geometry: Geometry, margin: Scalar, sign: str) -> Relation:
    """Write margin > 0, with the negative terms moved across and two lone squares undone."""
    below = -sp.Add(*(term for term in sp.Add.make_args(margin) if term.could_extract_minus_sign()))
    sides = [margin + below, below]
    roots = [sp.sqrt(side).replace(sp.Abs, geometry.magnitude) for side in sides]
    if not any(not power.exp.is_Integer for root in roots for power in root.atoms(sp.Pow)):
        sides = roots
    return Relation(tuple(map(geometry.algebra.tree, sides)), (sign,))


def _for_every_angle(geometry: Geometry, margin: Scalar, angle: Scalar) -> Relation | None:
    """State when a margin is always positive. If concave in one sine or cosine, it is worst at ±1."""
    functions = [f for f in margin.atoms(sp.sin, sp.cos) if f.has(angle)]
    if len(functions) != 1:
        return None
    u = sp.Dummy(real=True)
    concave = margin.xreplace({functions[0]: u})
    curvature = sp.diff(concave, u, 2)
    if concave.has(angle) or curvature.has(u) or geometry.sign(curvature) > 0:
        return None
    ends = [concave.xreplace({u: end}) for end in (1, -1)]
    gap = reduce_trig(ends[0] - ends[1])
    order = geometry.sign(gap)
    if gap != 0 and not (order and _has_a_set_sign(gap)):
        return None
    worst = ends[1] if order > 0 else ends[0]
    if geometry.sign(worst) <= 0:
        return None
    condition = _comparison(geometry, shortest(worst, reduce_trig(worst)), ">")
    return condition if all(_has_a_set_sign(geometry.scalar(side)) for side in condition.terms) else None


def _has_a_set_sign(constant: Scalar) -> bool:
    """Say whether the sign holds whatever the sizes of the lengths: that of d + k does, not of d − k."""
    sums = sp.factor(constant).atoms(sp.Add)
    return all(len({term.could_extract_minus_sign() for term in each.args}) == 1 for each in sums)
