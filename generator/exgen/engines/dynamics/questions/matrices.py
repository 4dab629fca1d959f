"""These questions ask for an inertia matrix, or for the shape that symmetries give it."""

from collections.abc import Sequence
from itertools import combinations

import sympy as sp
from pydantic import Field

from exgen.engines.dynamics.derive import matrices
from exgen.engines.dynamics.derive.centre import centre_of_mass, mass_name, named_coordinates
from exgen.engines.dynamics.derive.matrices import TERMS, Terms, named_matrix, term_of
from exgen.engines.dynamics.derive.parts import own_axes, parts_of
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import InertiaMatrix
from exgen.engines.dynamics.questions.mass_geometry import usual_origin
from exgen.engines.dynamics.questions.options import WithValue, set_name, solids_asked, with_values
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Axis, Expr, Named, Neg, Relation, Sym, equal, total
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Result, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word
from exgen.symbolic.algebra import is_zero, size

# A matrix is too wide for a page once its diagonal takes more signs than this: its terms then get names.
_WIDEST_DIAGONAL = 22
_MOMENTS, _PRODUCTS = "ABC", "DEF"


class InertiaMatrixOptions(WithValue):
    """Find the inertia matrix of a solid at a point, from the usual shapes and Huygens' theorem."""

    of: int = Field(description="The solid.")
    at: Word | None = Field(None, description="The point: by default the centre of mass.")


class InertiaShape(Options):
    """Give the shape of an inertia matrix from the symmetries. Those of the usual shapes are found."""

    of: int = Field(description="The solid.")
    at: Word | None = Field(None, description="The point: by default that at which the inertia is given.")
    normals: Names = Field([], description="The normal of each plane of symmetry through that point, as y1.")
    revolution: str | None = Field(None, description="The direction of an axis of revolution through it.")


def _name_of(work: Working, matrix: InertiaMatrix, letter: str, formula: Expr) -> Expr:
    """Name a term, unless it is a mere symbol."""
    if isinstance(formula.of if isinstance(formula, Neg) else formula, Sym | Named):
        return formula
    names = f"{letter}{matrix.solids[0]}", f"{letter}_{matrix.point}"
    return Named(work.context.fresh(*names, of=(matrix, letter)), formula)


def _are_equal(work: Working, first: Expr, second: Expr) -> bool:
    return is_zero(work.geometry.scalar(first) - work.geometry.scalar(second))


def _named_terms(work: Working, matrix: InertiaMatrix, formulas: Terms) -> Terms:
    """Name each term that is not zero. Equal moments share one name."""
    terms: Terms = {}
    for letter, formula in formulas.items():
        twins = (
            terms[each] for each in terms if letter in _MOMENTS and _are_equal(work, formulas[each], formula)
        )
        terms[letter] = (
            ZERO if formula == ZERO else next(twins, None) or _name_of(work, matrix, letter, formula)
        )
    work.algebra.constant_names |= set(terms.values())
    return terms


def _definitions(terms: Terms, formulas: Terms) -> dict[str, Relation]:
    """Give the formula of each name once, under the first letter that has it."""
    first = {term: letter for letter, term in reversed(terms.items())}
    named = (
        letter for letter in terms if first[terms[letter]] == letter and terms[letter] != formulas[letter]
    )
    return {letter: equal(terms[letter], formulas[letter]) for letter in named}


def _central_matrix(work: Working, solid: int) -> tuple[InertiaMatrix, Terms, Terms]:
    """Return the matrix at the centre of a composite solid, its terms, and those at its origin."""
    origin = usual_origin(work.context, (solid,))
    known = InertiaMatrix((solid,), None, origin)
    if (solid, origin) not in work.findings.matrices:
        formulas = matrices.explain_matrix(work, solid, origin)
        terms = work.findings.matrices[solid, origin] = _named_terms(work, known, formulas)
        line = equal(known, named_matrix(terms, work.geometry.basis_of(solid)))
        work.say("matrix_on_the_way", line=line, terms=list(_definitions(terms, formulas).values()))
    before, mass = work.findings.matrices[solid, origin], mass_name(work, (solid,))
    centre, _ = centre_of_mass(work, (solid,), origin)
    named = {axis.letter: each for axis, each in named_coordinates(work, centre).items()}
    shift = matrices.huygens_matrix([work.geometry.scalar(named.get(letter, ZERO)) for letter in LETTERS])
    name = InertiaMatrix((solid,), None, centre.centre, central=True)
    work.say(
        "to_centre",
        terms=[equal(each, each.value) for each in (mass, *named.values())],
        line=equal(name, total([known, Neg(times(mass, matrices.written(work, solid, shift)))])),
    )
    after: Terms = {}
    for letter, term in before.items():
        moved = [Neg(times(mass, work.tree(gap)))] if (gap := term_of(shift, letter)) != 0 else []
        after[letter] = total([each for each in (term, *moved) if each != ZERO])
    return name, after, before


def _usual_point(work: Working, solid: int) -> str | None:
    """Return the point that is the solid's centre of mass, if it has one."""
    parts = parts_of(work.geometry, [solid])
    for point in dict.fromkeys((parts[0].centre, *work.geometry.anchors(solid))):
        arms = (sp.Matrix(matrices.coordinates(work, solid, part.arm(point))) * part.m for part in parts)
        if all(is_zero(work.algebra.opened(each)) for each in sum(arms, sp.zeros(3, 1))):
            return point
    return None


def _inertia_matrix(context: Context, options: InertiaMatrixOptions) -> Question:
    work, (solid,) = Working(context), solids_asked(context, [options.of])
    point = _usual_point(work, solid) if options.at is None else context.point(options.at)
    if point is None:
        name, formulas, mistaken = _central_matrix(work, solid)
    else:
        name, formulas = InertiaMatrix((solid,), None, point), matrices.explain_matrix(work, solid, point)
        mistaken = matrices.terms_at(work, solid, point, huygens=False)
    width = sum(size(context.geometry.scalar(formulas[letter])) for letter in _MOMENTS)
    terms = _named_terms(work, name, formulas) if options.asks_value or width > _WIDEST_DIAGONAL else formulas
    work.findings.matrices[solid, name.point] = terms
    basis, definitions = context.geometry.basis_of(solid), _definitions(terms, formulas)
    work.add(Result(equal(name, named_matrix(terms, basis))))
    if definitions:
        work.add(step("dynamics.with_terms"), *map(Result, definitions.values()))
    work.findings.mistakes["huygens"] |= {terms[letter]: mistaken[letter] for letter in definitions}
    first = {term: letter for letter, term in reversed(terms.items())}
    quantities = {
        k: (term, term.value) for k, term in terms.items() if isinstance(term, Named) and first[term] == k
    }
    prompt = step(
        "dynamics.ask.matrix",
        of=set_name((solid,)),
        point=Sym(name.point),
        central=name.central,
        basis=basis,
        lettered=options.asks_value,
    )
    return with_values(work, "inertia_matrix", prompt, options, quantities, "huygens")


def _letter_of(context: Context, solid: int, text: str) -> str:
    axis, canonical = context.parse(text), context.mechanism.canonical_axis
    axis = axis.of if isinstance(axis, Neg) else axis
    own = own_axes(context.geometry, solid)
    if not isinstance(axis, Axis) or canonical(axis) not in map(canonical, own):
        names = ", ".join(each.letter + each.basis for each in own)
        context.fail(f"`{text}` is not a vector of the basis of solid {solid}: {names}")
    return axis.letter


def _null_products(normals: Sequence[str]) -> list[str]:
    """A plane of symmetry cancels the two products that hold the coordinate along its normal."""
    return [letter for letter in _PRODUCTS if any(LETTERS.index(each) in TERMS[letter] for each in normals)]


def _require_symmetry(work: Working, formulas: Terms, null: list[str], twins: list[str], where: str) -> None:
    """Refuse a symmetry that the masses of the file do not have."""
    values = {letter: work.algebra.opened(work.geometry.scalar(term)) for letter, term in formulas.items()}
    gaps = {f"{letter} = 0": values[letter] for letter in null}
    gaps |= {
        f"{first} = {second}": values[first] - values[second] for first, second in combinations(twins, 2)
    }
    for claim, gap in gaps.items():
        if not is_zero(gap) and not work.geometry.vanishes(gap):
            work.context.fail(f"this symmetry gives {claim}, which `masses` contradicts for {where}")


def _inertia_shape(context: Context, options: InertiaShape) -> Question:
    work, (solid,) = Working(context), solids_asked(context, [options.of])
    parts, axes = parts_of(context.geometry, [solid]), own_axes(context.geometry, solid)
    usual = parts[0].point if len(parts) == 1 else usual_origin(context, (solid,))
    point = usual if options.at is None else context.point(options.at)
    formulas = matrices.terms_at(work, solid, point)
    is_stated = bool(options.normals or options.revolution)
    normals = [*dict.fromkeys(_letter_of(context, solid, each) for each in options.normals)]
    about = options.revolution and _letter_of(context, solid, options.revolution)
    if not is_stated:
        normals, about = (
            matrices.planes_of_symmetry(work, solid, point),
            matrices.axis_of_revolution(work, solid, point),
        )
    if not normals and not about:
        context.fail(
            f"no symmetry of solid {solid} is known at {point}. State it with `normals` or `revolution`"
        )
    normals = [letter for letter in LETTERS if letter != about] if about else normals
    null = _null_products(normals)
    twins = [_MOMENTS[LETTERS.index(letter)] for letter in normals] if about else []
    _require_symmetry(work, formulas, null, twins, f"solid {solid} at {point}")
    name, terms = InertiaMatrix((solid,), None, point), Terms()
    for letter, formula in formulas.items():
        is_twin = letter in twins[1:]
        terms[letter] = (
            ZERO if letter in null else terms[twins[0]] if is_twin else _name_of(work, name, letter, formula)
        )
    planes = [
        step("dynamics.plane", point=Sym(point), axes=[axis for axis in axes if axis.letter != normal])
        for normal in normals[:2]
    ]
    axis = axes[LETTERS.index(about)] if about else None
    symmetry = step("dynamics.symmetry", planes=planes, point=Sym(point), axis=axis)
    products = [
        step("dynamics.product", letter=each, index="".join(LETTERS[k] for k in TERMS[each])) for each in null
    ]
    work.say(
        "by_symmetry",
        solid=solid,
        symmetry=None if is_stated else symmetry,
        normal=normals[0],
        products=products,
        twins=twins,
    )
    basis = context.geometry.basis_of(solid)
    work.add(Result(equal(name, named_matrix(terms, basis))))
    stated = symmetry if is_stated else None
    prompt = step("dynamics.ask.shape", solid=solid, point=Sym(point), basis=basis, symmetry=stated)
    return Question("inertia_shape", prompt, tuple(work.steps), hints=(step("dynamics.hint.symmetry"),))


KINDS = (
    Kind("inertia_matrix", InertiaMatrixOptions, _inertia_matrix),
    Kind("inertia_shape", InertiaShape, _inertia_shape),
)
