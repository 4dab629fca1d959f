"""Designs in which every anchor, or every point of the body, is unknown.

Both are one problem. Once the target t is written Σ wᵢ pᵢ, the ends xᵢ = m g wᵢ d / kᵢ meet the condition.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import sympy as sp

from exgen.engines.balancing.derive.body.matrices import (
    BodyMatrices,
    SpringSide,
    column,
    component,
    components,
    vectors,
)
from exgen.engines.balancing.derive.condition import arbitrary_vector, rank
from exgen.engines.balancing.derive.design import LONGEST_FORMULA, Design, boxed, boxed_rows, in_rows
from exgen.engines.balancing.derive.mechanism import dot, norm, simplified, squared, times
from exgen.engines.balancing.model import Arbitrary, Indexed, Outer, TripleProduct, for_spring
from exgen.model.expr import (
    ZERO,
    Add,
    Div,
    Expr,
    Matrix,
    Measure,
    Named,
    Neg,
    Num,
    Pow,
    Relation,
    Sym,
    call,
    equal,
    total,
    walk,
)
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.model.units import FORCE, LENGTH, NUMBER, Dimension
from exgen.symbolic.algebra import Scalar, neat, size

# Any number does, but 0 and 1, which would make a special case of an arbitrary design.
_ANY_SHARE = Num(0.7)
_LONGEST_VOLUME = LONGEST_FORMULA // 3
_LONGEST_MATRIX = 3 * LONGEST_FORMULA // 2


@dataclass(frozen=True)
class EndFormulas:
    """The `step` derives the general `formulas` of the sought ends, from some `named` quantities."""

    step: Step
    formulas: Sequence[Expr]
    named: tuple[Named, ...] = ()


def _along(side: SpringSide, above: Expr, below: Expr) -> Expr:
    return times(Div(above, below), side.direction)


def _one_spring(matrices: BodyMatrices, side: SpringSide) -> EndFormulas:
    known = side.known.member(0)
    if side.name == "points":
        formula = _along(side, matrices.weight, times(matrices.stiffness, components(side.known, "z")))
    else:
        above = times(matrices.weight, dot(known, side.target))
        formula = _along(side, above, times(matrices.stiffness, squared(norm(known))))
    return EndFormulas(step(f"balancing.ends.one.{side.name}", law=equal(side.sought, formula)), [formula])


def _two_springs(matrices: BodyMatrices, side: SpringSide) -> EndFormulas:
    first, second = side.known.members
    normal = call("cross", first, second)
    shares = (call("cross", side.target, second), call("cross", first, side.target))
    letter = matrices.device.free_name("w", "lambda")
    weights = Indexed(letter, tuple(Div(dot(share, normal), squared(norm(normal))) for share in shares))
    formula = _along(side, times(matrices.weight, weights), matrices.stiffness)
    gap = Add((times(matrices.stiffness, side.sought), Neg(times(matrices.weight, weights, side.direction))))
    shown = step(
        "balancing.ends.two",
        known=[first, second],
        target=side.target,
        split=equal(
            side.target, total([for_spring(times(weights, side.known), number) for number in (0, 1)])
        ),
        factored=equal(matrices.sum(Outer(side.known, gap)), ZERO),
        law=equal(side.sought, formula),
        checks=matrices.each(equal(side.sought, formula)),
    )
    return EndFormulas(shown, [for_spring(formula, number) for number in (0, 1)], tuple(weights.members))


def _triples(side: SpringSide) -> list[Expr]:
    known = side.known.members
    return [TripleProduct((known[at - 2], known[at - 1], side.target)) for at in range(3)]


def _three_springs(matrices: BodyMatrices, side: SpringSide) -> EndFormulas:
    known, stiffness, sought = side.known.members, matrices.stiffness.members, side.sought.members
    volume = Named(matrices.device.free_name("Delta", "D"), TripleProduct(tuple(known)))
    shares = _triples(side)
    formulas = [
        _along(side, times(matrices.weight, shares[at]), times(stiffness[at], volume)) for at in range(3)
    ]
    shown = step(
        "balancing.ends.three",
        volume=equal(volume, volume.value),
        known=side.known,
        others=known[1:],
        normal=call("cross", known[1], known[2]),
        projected=equal(
            times(stiffness[0], volume, sought[0]), times(matrices.weight, shares[0], side.direction)
        ),
        laws=boxed(list(map(equal, sought, formulas))),
    )
    return EndFormulas(shown, formulas, (volume,))


def _trial(matrices: BodyMatrices, side: SpringSide) -> tuple[Named, Named, Expr]:
    """Returns the matrix C = Σ kᵢ² pᵢ pᵢᵀ, the vector u = C⁻¹ t, and the least solution m g kᵢ (pᵢ · u) d."""
    spread = matrices.sum(times(squared(matrices.stiffness), Outer(side.known, side.known)))
    matrix = Named("C" if side.name == "points" else "D", spread, "matrix")
    multiplier = Named("u", times(Pow(matrix, Neg(Num(1))), side.target), "vector")
    return (
        matrix,
        multiplier,
        times(matrices.weight, matrices.stiffness, dot(side.known, multiplier), side.direction),
    )


def trial_step(matrices: BodyMatrices, side: SpringSide) -> Step:
    """Tells the student the form of the least solution, which nobody would guess."""
    _, multiplier, trial = _trial(matrices, side)
    return step("balancing.ask.trial", sought=side.sought, form=trial, multiplier=multiplier)


def _many_springs(matrices: BodyMatrices, side: SpringSide) -> EndFormulas:
    matrix, multiplier, trial = _trial(matrices, side)
    spread, inverted = matrix.value, multiplier.value
    formula = times(matrices.weight, matrices.stiffness, dot(side.known, inverted), side.direction)
    shown = step(
        "balancing.ends.many",
        trial=equal(side.sought, trial),
        system=equal(times(matrix, multiplier), side.target),
        matrix=equal(matrix, spread),
        multiplier=multiplier,
        direction=side.direction,
        known=side.known,
        sought=side.sought,
        stiffness=matrices.stiffness,
        law=equal(side.sought, formula),
        checks=matrices.each(equal(side.sought, trial, formula)),
    )
    return EndFormulas(
        shown, [for_spring(formula, number) for number in range(matrices.count)], (matrix, multiplier)
    )


def _law(matrices: BodyMatrices, side: SpringSide) -> EndFormulas:
    return (_one_spring, _two_springs, _three_springs, _many_springs)[min(matrices.count, 4) - 1](
        matrices, side
    )


def _opening(matrices: BodyMatrices, side: SpringSide) -> list[Step]:
    return (
        [step("balancing.ends.transposed", condition=matrices.condition(side))]
        if side.name == "anchors"
        else []
    )


def general_side(matrices: BodyMatrices, name: str) -> SpringSide:
    """Returns arbitrary known ends that allow a design, with the other ends that the law gives them."""
    side = matrices.side(name)
    known = [arbitrary_vector(f"{side.known.name}{number + 1}").value for number in range(matrices.count)]
    if matrices.count < 3:
        toward = times(Div(Arbitrary("t"), norm(side.target)), side.target)
        known[-1] = total([toward, *(times(_ANY_SHARE, each) for each in known[:-1])])
    side = replace(side, known=vectors(side.known.name, known))
    return replace(side, sought=vectors(side.sought.name, _law(matrices, side).formulas))


def general_steps(matrices: BodyMatrices, name: str) -> list[Step]:
    side = general_side(matrices, name)
    ending = step(
        f"balancing.ends.meaning.{name}", single=matrices.count == 1, check=matrices.condition(side)
    )
    return [*_opening(matrices, side), _law(matrices, side).step, ending]


def _tidy(expression: Scalar) -> Scalar:
    return simplified(sp.S(expression))


@dataclass(frozen=True)
class _Shares:
    """The `weights` are the wᵢ with the file's coordinates, and the `working` is found on the way."""

    weights: list[Scalar]
    working: list[Relation]


def _shares(matrices: BodyMatrices, side: SpringSide, law: EndFormulas) -> _Shares | None:
    """Solves t = Σ wᵢ pᵢ in symbols, unless the formulas are too long."""
    method = (
        _by_rows if matrices.count < 3 else _by_triple_products if matrices.count == 3 else _by_least_norm
    )
    known = sp.Matrix.hstack(*map(matrices.symbolic, side.known.values))
    shares = method(matrices, side, law, known, matrices.symbolic(side.target))
    return shares if shares and max(map(size, shares.weights)) <= LONGEST_FORMULA else None


def _by_rows(
    matrices: BodyMatrices, side: SpringSide, law: EndFormulas, known: sp.Matrix, target: sp.Matrix
) -> _Shares | None:
    choices = map(list, combinations(range(3), matrices.count))
    rows = next(
        each
        for each in choices
        if rank(matrices.device, [known.tolist()[row] for row in each]) == matrices.count
    )
    square, wanted = (
        sp.Matrix([known.tolist()[row] for row in rows]),
        sp.Matrix([target[row] for row in rows]),
    )
    weights = [_tidy(each) for each in square.adjugate() * wanted / square.det()]
    working = [matrices.device.algebra.equation(*pair) for pair in zip(law.named, weights, strict=False)]
    return _Shares(weights, working)


def _by_triple_products(
    matrices: BodyMatrices, side: SpringSide, law: EndFormulas, known: sp.Matrix, target: sp.Matrix
) -> _Shares | None:
    volume = neat(known.det(method="berkowitz"))
    if size(volume) > _LONGEST_VOLUME:
        return None
    parts = [neat(known[:, at - 2].cross(known[:, at - 1]).dot(target)) for at in range(3)]
    working = map(matrices.device.algebra.equation, [law.named[0], *_triples(side)], [volume, *parts])
    return _Shares([_tidy(part / volume) for part in parts], list(working))


def _by_least_norm(
    matrices: BodyMatrices, side: SpringSide, law: EndFormulas, known: sp.Matrix, target: sp.Matrix
) -> _Shares | None:
    algebra = matrices.device.algebra
    squares = sp.diag(*(algebra.symbolic(each) ** 2 for each in matrices.stiffness.values))
    matrix = (known * squares * known.T).applyfunc(neat)
    if sum(map(size, matrix)) > _LONGEST_MATRIX:
        return None
    multiplier = (matrix.adjugate() * target / matrix.det(method="berkowitz")).applyfunc(_tidy)
    entries = Matrix(tuple(tuple(map(algebra.tree, row)) for row in matrix.tolist()))
    values = map(equal, law.named, [entries, column(list(map(algebra.tree, multiplier)))])
    return _Shares([_tidy(each) for each in squares * known.T * multiplier], list(values))


def _stages(matrices: BodyMatrices, side: SpringSide, law: EndFormulas) -> tuple[tuple[Expr, Dimension], ...]:
    target = NUMBER if side.name == "points" else LENGTH
    if matrices.count == 3:
        return ((law.named[0], LENGTH**3), *((each, target * LENGTH**2) for each in _triples(side)))
    dimensions = [target / LENGTH] * 2 if matrices.count == 2 else [FORCE**2, target / FORCE**2]
    return tuple(zip(law.named, dimensions, strict=False))


def solve_ends(matrices: BodyMatrices, side: SpringSide) -> Design:
    """Finds the sought ends xᵢ = m g wᵢ d / kᵢ, with the file's coordinates if the result is short."""
    algebra, law, sought = matrices.device.algebra, _law(matrices, side), side.sought.members
    steps = [*_opening(matrices, side), law.step]
    in_figures = any(isinstance(part, Measure) and part.unit.dimension == LENGTH for part in walk(side.known))
    worked = None if in_figures and matrices.count > 1 else _shares(matrices, side, law)
    if worked is None:
        return Design(tuple(steps), stages=_stages(matrices, side, law), vectors=tuple(sought))
    weight, direction = algebra.symbolic(matrices.weight), matrices.symbolic(side.direction)
    stiffnesses = map(algebra.symbolic, matrices.stiffness.values)
    factors = [weight * w / k for w, k in zip(worked.weights, stiffnesses, strict=True)]
    results = [
        equal(end, matrices.device.frames.term_tree(algebra.tree(factor), side.direction))
        for end, factor in zip(sought, factors, strict=True)
    ]
    laws = {
        symbol: algebra.tree(factor * part)
        for end, factor in zip(sought, factors, strict=True)
        for letter, part in zip(LETTERS, direction, strict=True)
        if isinstance(symbol := component(end, letter), Sym)
    }
    working = in_rows(worked.working)
    steps.append(step("balancing.ends.coordinates", values=working, results=boxed_rows(results)))
    return Design(tuple(steps), laws, vectors=tuple(sought))
