"""These questions ask for an inertia matrix, or for the shape that symmetries give it."""

from collections.abc import Sequence
from itertools import combinations

import sympy as sp
from pydantic import Field

from exgen.engines.dynamics.derive import matrices
from exgen.engines.dynamics.derive.centre import centre_of_mass, mass_name
from exgen.engines.dynamics.derive.matrices import TERMS, named_matrix, term_of
from exgen.engines.dynamics.derive.parts import own_axes, parts_of
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import InertiaMatrix
from exgen.engines.dynamics.questions.mass_geometry import named_coordinates, usual_origin
from exgen.engines.dynamics.questions.options import WithValue, set_name, solids_asked, with_values
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Axis, Expr, Named, Neg, Sym, equal, total
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Result, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word
from exgen.symbolic.algebra import Scalar, is_zero, neat, shortest, size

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


def _named_terms(work: Working, name: InertiaMatrix, formulas: dict[str, Scalar]) -> dict[str, Expr]:
    """Name each term that is not zero, or a mere symbol. Equal moments share one name."""
    terms: dict[str, Expr] = {}
    for letter, formula in formulas.items():
        twins = (terms[other] for other in terms if letter in _MOMENTS and is_zero(formulas[other] - formula))
        if formula == 0 or formula.is_Symbol:
            terms[letter] = work.tree(formula)
        elif (twin := next(twins, None)) is not None:
            terms[letter] = twin
        else:
            names = f"{letter}{name.solids[0]}", f"{letter}_{name.point}"
            terms[letter] = Named(work.context.fresh(*names, of=(name, letter)), work.tree(formula))
    return terms


def _term_by_term(term: Scalar) -> Scalar:
    """Keep the contribution of each part apart, unless the whole is much shorter."""
    return shortest(term, neat(term)) if 2 * size(neat(term)) < size(term) else term


def _central_matrix(work: Working, solid: int) -> tuple[InertiaMatrix, sp.Matrix, sp.Matrix]:
    """Return the matrix at the centre of a composite solid, and what it is without this last move."""
    origin = usual_origin(work.context, (solid,))
    known = InertiaMatrix((solid,), None, origin)
    at_origin = matrices.explain_matrix(work, solid, origin)
    terms = _named_terms(work, known, {letter: _term_by_term(term_of(at_origin, letter)) for letter in TERMS})
    shown = named_matrix(terms, work.geometry.basis_of(solid))
    definitions = [
        equal(term, term.value) for term in dict.fromkeys(terms.values()) if isinstance(term, Named)
    ]
    work.say("matrix_on_the_way", line=equal(known, shown), terms=definitions)
    centre, vector = centre_of_mass(work, (solid,), origin)
    named = {letter: each for letter, (each, _) in named_coordinates(work, centre, vector).items()}
    mass = mass_name(work, (solid,))
    shift = matrices.huygens_matrix([work.geometry.scalar(named.get(letter, ZERO)) for letter in LETTERS])
    name = InertiaMatrix((solid,), None, centre.centre, central=True)
    work.say(
        "to_centre",
        terms=[equal(each, each.value) for each in (mass, *named.values())],
        line=equal(name, total([known, Neg(times(mass, matrices.written(work, solid, shift)))])),
    )
    before = sp.Matrix([[work.geometry.scalar(entry) for entry in row] for row in shown.matrix.rows])
    return name, before - work.algebra.atom(mass) * shift, before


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
        name, matrix, mistaken = _central_matrix(work, solid)
    else:
        name, matrix = InertiaMatrix((solid,), None, point), matrices.explain_matrix(work, solid, point)
        mistaken = matrices.matrix_without_huygens(work, solid, point)
    formulas = {letter: _term_by_term(term_of(matrix, letter)) for letter in TERMS}
    basis, quantities = context.geometry.basis_of(solid), dict[str, tuple[Expr, Expr]]()
    if not options.asks_value and sum(size(formulas[letter]) for letter in _MOMENTS) <= _WIDEST_DIAGONAL:
        terms = {letter: work.tree(formula) for letter, formula in formulas.items()}
    else:
        terms = _named_terms(work, name, formulas)
    work.add(Result(equal(name, named_matrix(terms, basis))))
    for letter, term in terms.items():
        if isinstance(term, Named) and (term, term.value) not in quantities.values():
            work.add(*([] if quantities else [step("dynamics.with_terms")]), Result(equal(term, term.value)))
            quantities[letter] = term, term.value
            if term_of(mistaken, letter) != term_of(matrix, letter):
                work.findings.mistakes["huygens"][term] = work.tree(term_of(mistaken, letter))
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


def _inertia_shape(context: Context, options: InertiaShape) -> Question:
    work, (solid,) = Working(context), solids_asked(context, [options.of])
    parts, axes = parts_of(context.geometry, [solid]), own_axes(context.geometry, solid)
    usual = parts[0].point if len(parts) == 1 else usual_origin(context, (solid,))
    point = usual if options.at is None else context.point(options.at)
    matrix = matrices.matrix_at(work, solid, point)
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
    gaps = {f"{letter} = 0": term_of(matrix, letter) for letter in null}
    gaps |= {f"{a} = {b}": term_of(matrix, a) - term_of(matrix, b) for a, b in combinations(twins, 2)}
    for claim, gap in gaps.items():
        if not is_zero(work.algebra.opened(sp.S(gap))) and not context.geometry.vanishes(gap):
            context.fail(
                f"this symmetry gives {claim} at {point}, which `masses` contradicts for solid {solid}"
            )
    name, terms = InertiaMatrix((solid,), None, point), dict[str, Expr]()
    for letter in TERMS:
        formula = work.tree(_term_by_term(term_of(matrix, letter)))
        if letter in null or letter in twins[1:]:
            terms[letter] = ZERO if letter in null else terms[twins[0]]
        elif isinstance(formula, Sym):
            terms[letter] = formula
        else:
            terms[letter] = Named(
                context.fresh(f"{letter}{solid}", f"{letter}_{point}", of=(name, letter)), formula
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
    work.say("by_symmetry", solid=solid, symmetry=symmetry, normal=normals[0], products=products, twins=twins)
    basis = context.geometry.basis_of(solid)
    work.add(Result(equal(name, named_matrix(terms, basis))))
    stated = symmetry if is_stated else None
    prompt = step("dynamics.ask.shape", solid=solid, point=Sym(point), basis=basis, symmetry=stated)
    return Question("inertia_shape", prompt, tuple(work.steps), hints=(step("dynamics.hint.symmetry"),))


KINDS = (
    Kind("inertia_matrix", InertiaMatrixOptions, _inertia_matrix),
    Kind("inertia_shape", InertiaShape, _inertia_shape),
)
