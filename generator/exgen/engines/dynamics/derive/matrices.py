"""An inertia matrix is summed over the parts of a solid, once Huygens' theorem has moved each of them."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain

import sympy as sp

from exgen.engines.dynamics.derive.parts import Part, own_axes, parts_of
from exgen.engines.dynamics.derive.torsors import recall_shape
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import InBasis, InertiaMatrix
from exgen.model.expr import ZERO, Expr, Matrix, Span, Sym, equal, total
from exgen.model.masses import AxialInertia
from exgen.model.mechanism import LETTERS
from exgen.model.steps import step
from exgen.symbolic.algebra import NoRule, Scalar, is_zero, neat, size
from exgen.symbolic.algebra.writer import negated
from exgen.symbolic.vectors import Vector

TERMS = {"A": (0, 0), "B": (1, 1), "C": (2, 2), "D": (1, 2), "E": (0, 2), "F": (0, 1)}
"""These are the row and the column of each term. The matrix holds the opposites of D, E and F."""
Terms = dict[str, Expr]
# The terms of several parts are gathered if that leaves less than this share of their signs.
_WORTH_GATHERING = 0.55


def huygens_matrix(coordinates: Sequence[Scalar]) -> sp.Matrix:
    """Return what a unit mass at (a, b, c) adds to a matrix.

    >>> huygens_matrix([1, 2, 0]).tolist()
    [[4, -2, 0], [-2, 1, 0], [0, 0, 5]]
    """
    column = sp.Matrix(coordinates)
    return sp.Matrix(column.dot(column) * sp.eye(3) - column * column.T)


def coordinates(work: Working, solid: int, vector: Vector) -> list[Scalar]:
    return [neat(each) for each in work.frames.components(vector, work.geometry.basis_of(solid))]


def written(work: Working, solid: int, matrix: sp.Matrix) -> InBasis:
    rows = tuple(tuple(map(work.tree, row)) for row in matrix.tolist())
    return InBasis(Matrix(rows), work.geometry.basis_of(solid))


def _stated(work: Working, part: Part) -> sp.Matrix:
    """Return the part's matrix at its own point."""
    if isinstance(part.mass.inertia, AxialInertia):
        raise NoRule(f"solid {part.solid} has one moment of inertia only. Write its `inertia` as [A, B, C]")
    if part.mass.inertia is None:
        return sp.zeros(3)
    return sp.Matrix([[work.geometry.scalar(entry) for entry in row] for row in part.mass.inertia.rows])


def _shift(work: Working, part: Part, point: str) -> sp.Matrix:
    return huygens_matrix(coordinates(work, part.solid, part.arm(point)))


def _contributions(work: Working, part: Part, point: str, letter: str) -> list[Expr]:
    """List the terms of I(A) = I(P) − m H(PG) + m H(AG), where H is the matrix of Huygens."""
    own, mass = work.tree(term_of(_stated(work, part), letter)), part.mass.value
    if part.point == point:
        return [own]
    back, out = (work.tree(term_of(_shift(work, part, each), letter)) for each in (part.point, point))
    return [own, *(times(m, shift) for m, shift in ((negated(mass), back), (mass, out)) if shift != ZERO)]


def _summed(work: Working, terms: list[Expr]) -> Expr:
    """Keep the contribution of each part apart, unless the whole is much shorter."""
    terms = [term for term in terms if term != ZERO]
    whole = neat(work.geometry.scalar(total(terms)))
    if is_zero(work.algebra.opened(whole)):
        return ZERO
    apart = sum(size(work.geometry.scalar(term)) + 1 for term in terms)
    return work.tree(whole) if size(whole) < _WORTH_GATHERING * apart else total(terms)


def terms_at(work: Working, solid: int, point: str, huygens: bool = True) -> Terms:
    """Return the terms of the solid's matrix at a point, with no steps.

    A student who forgets `huygens` adds the matrices as they are given, whatever their points.
    """
    parts, terms = parts_of(work.geometry, [solid]), {}
    points = [point if huygens or part.mass.inertia is None else part.point for part in parts]
    for letter in TERMS:
        each = (_contributions(work, part, at, letter) for part, at in zip(parts, points, strict=True))
        terms[letter] = _summed(work, list(chain.from_iterable(each)))
    return terms


def _move(work: Working, part: Part, point: str, to_centre: bool) -> None:
    """Show Huygens' theorem between the part's centre and one other point."""
    central, other = (InertiaMatrix(*part.subject, each) for each in (part.centre, point))
    carried = times(work.mass(part), written(work, part.solid, _shift(work, part, point)))
    if part.mass.inertia is None:
        line = equal(other, carried)
    else:
        work.hint(step("dynamics.hint.huygens"))
        line = (
            equal(central, total([other, negated(carried)]))
            if to_centre
            else equal(other, total([central, carried]))
        )
    arm = equal(Span(point, part.centre), work.tree(part.arm(point)))
    work.say("huygens", part=part.label, point_mass=not part.mass.inertia, back=to_centre, arm=arm, line=line)


def explain_matrix(work: Working, solid: int, point: str) -> Terms:
    """Return the terms of the solid's matrix at a point. The steps stop short of stating it."""
    parts = parts_of(work.geometry, [solid])
    if (solid, point) in work.findings.matrices:
        work.say("found")
        return terms_at(work, solid, point)
    for part in parts:
        _stated(work, part)
        recall_shape(work, part)
        if part.point == point or not part.mass.weighs:
            continue
        if part.arm(part.point):
            _move(work, part, part.point, to_centre=True)
        if part.arm(point):
            _move(work, part, point, to_centre=False)
    summed = total([InertiaMatrix(*part.subject, point) for part in parts])
    line = equal(InertiaMatrix((solid,), None, point), summed) if len(parts) > 1 else None
    work.say("add_matrices", line=line, point=Sym(point))
    return terms_at(work, solid, point)


def term_of(matrix: sp.Matrix, letter: str) -> Scalar:
    row, column = TERMS[letter]
    return matrix[row, column] if row == column else -matrix[row, column]


def named_matrix(terms: Terms, basis: str) -> InBasis:
    """Lay out the terms A to F. A product is written with its minus sign, unless it is zero."""
    cells: dict[tuple[int, int], Expr] = {}
    for letter, (row, column) in TERMS.items():
        term = terms[letter]
        is_plain = row == column or term == ZERO
        cells[row, column] = cells[column, row] = term if is_plain else negated(term)
    return InBasis(Matrix(tuple(tuple(cells[row, k] for k in range(3)) for row in range(3))), basis)


def _is_known_shape(part: Part) -> bool:
    return part.mass.shape is not None or part.mass.inertia is None


def planes_of_symmetry(work: Working, solid: int, point: str) -> list[str]:
    """List, by the letter of their normals, the planes through a point that mirror the solid's shapes."""
    parts = parts_of(work.geometry, [solid])
    if not all(map(_is_known_shape, parts)):
        return []

    def layout(mirrored: str | None) -> Counter[object]:
        found: Counter[object] = Counter()
        for part in parts:
            place = zip(LETTERS, coordinates(work, solid, part.arm(point)), strict=True)
            image = tuple(sp.expand(-each if letter == mirrored else each) for letter, each in place)
            found[work.algebra.opened(part.m), part.mass.shape, image] += 1
        return found

    return [letter for letter in LETTERS if layout(letter) == layout(None)]


def axis_of_revolution(work: Working, solid: int, point: str) -> str | None:
    """Return the letter of an axis through the point about which all the solid's shapes are round."""

    def is_round(part: Part, letter: str) -> bool:
        shape, unit = part.mass.shape, work.frames.unit(own_axes(work.geometry, solid)[LETTERS.index(letter)])
        fits = shape is None or shape.kind == "sphere" or (shape.kind != "box" and shape.axis == letter)
        return _is_known_shape(part) and fits and is_zero(part.squared_distance(point, unit))

    parts = parts_of(work.geometry, [solid])
    return next((letter for letter in reversed(LETTERS) if all(is_round(p, letter) for p in parts)), None)
