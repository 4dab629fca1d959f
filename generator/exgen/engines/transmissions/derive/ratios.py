"""This module derives transmission ratios."""

from collections.abc import Sequence
from contextlib import suppress

import sympy as sp

from exgen.engines.closure.derive.laws import law_for, velocity_law
from exgen.engines.transmissions.derive.meshes import counts_of
from exgen.engines.transmissions.derive.stages import TrainMethod
from exgen.engines.transmissions.derive.train_laws import chosen_stages, is_a_transmission, solve_stages
from exgen.engines.transmissions.derive.trains import TrainRatio, remembered, train_ratio
from exgen.engines.transmissions.model import WhileHeld
from exgen.engines.transmissions.steps import FromEquation
from exgen.model.expr import ZERO, Div, Expr, Measure, Mul, Named, Num, Relation, Sym, equal, symbols_in
from exgen.model.steps import Condition, Ref, Step, step
from exgen.model.units import LENGTH, NUMBER, unit
from exgen.symbolic.algebra import NoRule, Scalar, neat, size
from exgen.symbolic.derivation import Derivation, Law, result
from exgen.symbolic.geometry import Geometry


def with_constants_opened(derivation: Derivation, ratio: Scalar) -> tuple[list[Relation], Scalar]:
    """Write a ratio in the drawn constants (numbers of teeth), if something (the module) then cancels."""
    geometry, opened, used = derivation.geometry, ratio, []
    for constant in reversed(geometry.problem.constants):
        if constant.formula is not None and opened.has(symbol := geometry.algebra.atom(constant.symbol)):
            opened = opened.xreplace({symbol: geometry.scalar(constant.formula)})
            used.append(equal(constant.symbol, constant.formula))
    if not used:
        return [], ratio
    opened = _with_sums_named(geometry, sp.factor(sp.cancel(opened)))
    held = symbols_in(geometry.algebra.tree(opened))
    counts = all(geometry.problem.dimensions[each.name] == NUMBER for each in held)
    return (used[::-1], opened) if counts or size(opened) <= size(ratio) + 2 else ([], ratio)


def _with_sums_named(geometry: Geometry, factored: Scalar) -> Scalar:
    """Write Z₃ rather than Z₁ + 2Z₂, when the statement defines it so."""
    names = {
        geometry.scalar(each.formula): geometry.algebra.atom(each.symbol)
        for each in geometry.problem.constants
        if each.formula is not None and geometry.problem.dimensions[each.symbol.name] == NUMBER
    }
    return neat(factored.xreplace({value: name for value, name in names.items() if value.is_Add}))


def in_teeth(derivation: Derivation, quotient: Expr, ratio: Scalar) -> list[Step]:
    """Write a ratio of radii in numbers of teeth, for gears of one module: R1 = m Z1 / 2."""
    algebra, taken = derivation.geometry.algebra, derivation.geometry.problem.dimensions
    module = Named("m" if "m" not in taken else "m_0", Measure(1, unit("mm")))
    radii = [radius for radius in symbols_in(algebra.tree(ratio)) if taken[radius.name] == LENGTH]
    if any(taken[each.name] == NUMBER for each in symbols_in(algebra.tree(ratio))) or not radii:
        return []
    teeth = {
        radius: Named("Z" + (radius.name[1:] or "_" + radius.name), Div(Mul((Num(2), radius)), module))
        for radius in radii
    }
    values = {
        algebra.atom(radius): algebra.atom(module) * algebra.atom(count) / 2
        for radius, count in teeth.items()
    }
    counted = neat(sp.cancel(ratio.xreplace(values)))
    if counted.has(algebra.atom(module)):
        raise NoRule("this ratio is not one of radii, so it has no form in numbers of teeth")
    definitions = [equal(radius, Div(Mul((module, count)), Num(2))) for radius, count in teeth.items()]
    return [
        step("ratio.module", module=module, definitions=definitions),
        result(algebra.equation(quotient, counted)),
    ]


def ratio_steps(
    derivation: Derivation, output: Sym, input: Sym, by: TrainMethod | None = None, boxed: bool = True
) -> tuple[list[Step], Scalar]:
    """Return the steps to the ratio of two rates, and that ratio."""
    algebra, given = derivation.geometry.algebra, derivation.geometry.problem.given_names(1)
    if output.name in given and input.name not in given:
        found = _inverse(derivation, Div(input, output), _found(derivation, input, output, by))
    else:
        found = _found(derivation, output, input, by)
    quotient = Div(output, input)
    steps, relation = list(found.steps), equal(quotient, *found.forms)
    definitions, ratio = (
        ([], found.ratio) if found.by_formula else with_constants_opened(derivation, found.ratio)
    )
    if definitions:
        steps += [result(relation, boxed=False), step("ratio.teeth", definitions=definitions)]
        relation = algebra.equation(quotient, ratio)
    steps.append(remembered(derivation, algebra.atom(input), algebra.atom(output), ratio))
    for known, other, factor in ((input, output, ratio), (output, input, 1 / ratio)):
        if known.name in given and other.name not in given:
            formula = factor * algebra.atom(known)
            derivation.laws[other] = Law(other, formula, algebra.equation(other, formula))
            steps.append(step("ratio.law", law=derivation.laws[other].shown))
    return derivation.show([*steps, result(relation, boxed)]), ratio


def held_ratio_steps(
    derivation: Derivation, output: Sym, input: Sym, held: Sequence[Sym], by: TrainMethod | None
) -> tuple[list[Step], Scalar]:
    """Return the steps to the ratio of a train that has several inputs, when all but one are held."""
    algebra = derivation.geometry.algebra
    for index, rate in enumerate(held):
        if _follows(derivation, rate, [input, *held[:index]]):
            raise NoRule(f"{rate.key} follows from {input.key}, so holding it locks the train. Remove `held`")
    if not _follows(derivation, output, [input, *held]):
        raise NoRule(f"{output.key} is still free. Hold one more member: `held` takes a list")
    steps, source, formula = _general_law(derivation, output, [input, *held], by)
    stopped = formula.xreplace({algebra.atom(rate): 0 for rate in held})
    ratio = sp.factor(sp.cancel(stopped / algebra.atom(input)))
    steps.append(step("train.held", held=[Condition(equal(rate, ZERO)) for rate in held], source=source))
    quotient = WhileHeld(Div(output, input), input, tuple(held))
    definitions, opened = with_constants_opened(derivation, ratio)
    if definitions and not ratio.free_symbols <= set(counts_of(derivation.geometry)):
        steps += [
            result(algebra.equation(quotient, ratio), False),
            step("ratio.teeth", definitions=definitions),
        ]
        ratio = opened
    return derivation.show([*steps, result(algebra.equation(quotient, ratio))]), ratio


def _general_law(
    derivation: Derivation, output: Sym, inputs: Sequence[Sym], by: TrainMethod | None
) -> tuple[list[Step], Ref | None, Scalar]:
    """Return the steps to the law of all the inputs, or the equation to cite, and the law."""
    law = derivation.laws.get(output)
    used = derivation.geometry.algebra.variables_in(law.formula) if law else []
    if by is None and law and set(used) == set(inputs) and derivation.has_shown(law.shown):
        return [], Ref(law.shown), law.formula
    solved = solve_stages(derivation, output, inputs, by)
    *steps, last = solved.steps
    if isinstance(last, FromEquation):
        return steps, None if last.fresh else last.source, solved.law.formula
    return [*solved.steps, result(solved.law.shown, boxed=False)], None, solved.law.formula


def _follows(derivation: Derivation, rate: Sym, known: Sequence[Sym]) -> bool:
    try:
        chosen_stages(derivation, rate, known)
    except NoRule:
        return False
    return True


def _inverse(derivation: Derivation, quotient: Expr, found: TrainRatio) -> TrainRatio:
    """A train is followed from its motor, even for a ratio that is asked the other way up."""
    steps = (*found.steps, result(equal(quotient, *found.forms), boxed=False), step("train.inverse"))
    ratio = 1 / found.ratio
    return TrainRatio(steps, (derivation.geometry.algebra.tree(ratio),), ratio, found.by_formula)


def _found(derivation: Derivation, output: Sym, input: Sym, by: TrainMethod | None) -> TrainRatio:
    """Go stage by stage; else solve the stages together; else divide the laws of the two rates."""
    algebra = derivation.geometry.algebra
    with suppress(NoRule):
        return train_ratio(derivation, output, input, by)
    with suppress(NoRule):
        if by == "formula" or is_a_transmission(derivation, chosen_stages(derivation, output, [input])):
            solved = solve_stages(derivation, output, [input], by)
            ratio = sp.factor(sp.cancel(solved.law.formula / algebra.atom(input)))
            return TrainRatio(solved.steps, (algebra.tree(ratio),), ratio)
    if by == "formula":
        raise NoRule(f"no train of wheels leads from {input.key} to {output.key}. Remove `by`")
    return _from_the_laws(derivation, output, input, by)


def in_given_rates(derivation: Derivation, rate: Sym) -> Scalar:
    """Return the law of a rate, with the laws of the intermediate rates put in."""
    algebra, formula = derivation.geometry.algebra, derivation.laws[rate].formula
    between = [each for each in algebra.variables_in(formula) if each.order and each in derivation.laws]
    return formula.xreplace({algebra.atom(each): in_given_rates(derivation, each) for each in between})


def _from_the_laws(derivation: Derivation, output: Sym, input: Sym, by: TrainMethod | None) -> TrainRatio:
    geometry, steps, formulas = derivation.geometry, list[Step](), []
    for rate in (output, input):
        if rate.name in geometry.problem.given_names(1):
            formulas.append(geometry.algebra.atom(rate))
        else:
            steps += (
                law_for(derivation, rate) if by is None else velocity_law(derivation, rate, by, boxed=False)
            )
            formulas.append(in_given_rates(derivation, rate))
    ratio = neat(formulas[0] / formulas[1])
    if any(variable.order for variable in geometry.algebra.variables_in(ratio)):
        others = [each.name for each in geometry.algebra.variables_in(ratio) if each.order and each != input]
        advice = (
            f": it depends on {others[0]}' too. To hold that one, add `held: {others[0]}`" if others else ""
        )
        raise NoRule(f"{output.key} is not proportional to {input.key}{advice}")
    return TrainRatio((*steps, step("ratio.divide")), (geometry.algebra.tree(ratio),), ratio)
