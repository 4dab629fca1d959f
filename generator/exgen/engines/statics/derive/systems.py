"""One equation, or a few that are coupled, give their unknowns."""

from collections.abc import Collection, Mapping, Sequence

import sympy as sp

from exgen.model.expr import ZERO, Named, Sym, equal
from exgen.model.steps import Ref, Step, step
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, shortest, size
from exgen.symbolic.derivation import Equation

_MOST_EQUATIONS = 4
# A system that takes more signs than this gets letters for its coefficients.
_LONGEST_UNNAMED = 70
# Each row has the factors of the unknowns, then the right-hand side.
Rows = list[list[Scalar]]
# An equation that takes more signs than this is displayed, since a line of text cannot hold it.
_LONGEST_IN_A_SENTENCE = 30


def tidied(context: Context, formula: Scalar) -> Scalar:
    """Write a result in its shortest form. Terms of inertia stay as they came if that is no longer."""
    whole = neat(formula)
    if not any(variable.order for variable in context.geometry.algebra.variables_in(formula)):
        return whole
    return shortest(formula, whole)


def with_constants_opened(context: Context, formula: Scalar) -> Scalar:
    """Replace the constants that have a formula, as Z₃ = Z₁ + 2 Z₂, if terms then cancel."""
    algebra = context.geometry.algebra
    derived = (each for each in context.problem.constants if each.formula is not None)
    opened = formula.xreplace(
        {algebra.atom(each.symbol): algebra.symbolic(each.formula or ZERO) for each in derived}
    )
    return formula if opened == formula else shortest(formula, neat(opened))


def _determinant(rows: Rows, columns: Sequence[int]) -> Scalar:
    return sp.Matrix([[row[column] for column in columns] for row in rows]).det(method="berkowitz")


def _with_letters(context: Context, rows: Rows, symbols: Sequence[Scalar]) -> tuple[Step, Rows]:
    """Write the equations as K₁₁ x + K₁₂ y = K₁, so that their solution stays short."""
    algebra, names = context.geometry.algebra, list[Named]()
    letter = algebra.letter_for(Sym(str(symbols)))

    def named(entry: Scalar, index: str) -> Scalar:
        if entry.is_Atom:
            return entry
        names.append(Named(context.fresh(letter + index, of=entry), algebra.written(entry)))
        return algebra.atom(names[-1])

    lettered, lines = [], []
    for number, row in enumerate(rows, 1):
        sign = -1 if row[0].could_extract_minus_sign() else 1
        factors = [named(sign * entry, f"{number}{column}") for column, entry in enumerate(row[:-1], 1)]
        lettered.append([*factors, named(sign * row[-1], str(number))])
        left = sp.Add(*(factor * symbol for factor, symbol in zip(factors, symbols, strict=True)))
        lines.append(algebra.equation(left, lettered[-1][-1]))
    return step(
        "statics.named_system", equations=lines, names=[equal(each, each.value) for each in names]
    ), lettered


def by_cramer(
    context: Context,
    equations: Sequence[Equation],
    symbols: Sequence[Scalar],
    wanted: int,
    others: Collection[Scalar],
) -> tuple[list[Step], list[Scalar]]:
    """Return the steps and the values of the first few `symbols`, as many as are `wanted`.

    No letter is given to a coefficient if one of the `others` unknowns could hide in it.
    """
    if len(equations) > _MOST_EQUATIONS:
        raise NoRule(f"it takes a system of {len(equations)} equations, which is too long to solve by hand")
    rows = [
        [
            *(reduce_trig(sp.diff(each.residual, s)) for s in symbols),
            -each.residual.xreplace(dict.fromkeys(symbols, 0)),
        ]
        for each in equations
    ]
    entries, steps = [entry for row in rows for entry in row], list[Step]()
    if len(rows) > 1 and sum(map(size, entries)) > _LONGEST_UNNAMED and not sp.Tuple(*entries).has(*others):
        told, rows = _with_letters(context, rows, symbols)
        steps.append(told)
    columns = range(len(symbols))
    determinant = neat(_determinant(rows, columns)) if len(rows) == len(symbols) else sp.S.Zero
    if determinant == 0:
        raise NoRule(f"the equations do not isolate {symbols[0]}")
    replaced = ([-1 if column == index else column for column in columns] for index in range(wanted))
    return steps, [tidied(context, _determinant(rows, each) / determinant) for each in replaced]


def conclusion(
    context: Context, equations: Sequence[Equation], laws: Mapping[Sym | Named, Scalar], is_last: bool
) -> Step:
    """State the equation and what it gives. The laws of the last block are left to the caller."""
    lines = [context.geometry.algebra.equation(each, law) for each, law in laws.items()]
    if len(equations) > 1:
        return step(
            "statics.system", equations=[Ref(each.shown) for each in equations], laws=[] if is_last else lines
        )
    shown = equations[0].shown
    if lines == [shown]:
        return step("statics.immediate", equation=None if is_last else shown)
    law = lines[0] if lines and not is_last else None
    if size(equations[0].residual) > _LONGEST_IN_A_SENTENCE and (law or is_last):
        return step("statics.long_equation", equation=shown, law=law)
    return step("statics.equation", equation=shown, law=law, solves=is_last)
