"""This module derives transmission ratios."""

from itertools import pairwise

import sympy as sp

from exgen.engines.closure.derive.laws import law_for
from exgen.engines.kinematics.derive.contacts import RateEquations, no_slip
from exgen.model.expr import Div, Expr, Measure, Mul, Named, Num, Relation, Sym, equal, symbols_in
from exgen.model.graphs import simple_paths
from exgen.model.steps import Ref, Step, step
from exgen.model.units import LENGTH, NUMBER, unit
from exgen.symbolic.algebra import NoRule, Scalar, neat, size
from exgen.symbolic.derivation import Derivation, Law, result
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import all_rates


def _stages(derivation: Derivation) -> dict[tuple[Scalar, Scalar], tuple[RateEquations, Scalar]]:
    """Return each contact that ties just two rates, both ways, with the second rate over the first."""
    geometry, stages = derivation.geometry, {}
    rates = all_rates(geometry)
    for joint in geometry.mechanism.joints:
        contact = no_slip(derivation, joint) if joint.no_slip else RateEquations((), ())
        for equation in contact.equations:
            if len(held := [rate for rate in rates if equation.residual.has(rate)]) == 2:
                for first, second in (held, held[::-1]):
                    ratio = -sp.diff(equation.residual, first) / sp.diff(equation.residual, second)
                    stages[first, second] = contact, neat(ratio)
    return stages


def _quotient(derivation: Derivation, driving: Scalar, driven: Scalar) -> Expr:
    return Div(*map(derivation.geometry.algebra.tree, (driven, driving)))


def _stage_by_stage(derivation: Derivation, output: Sym, input: Sym) -> tuple[list[Step], list[Expr], Scalar]:
    algebra, stages = derivation.geometry.algebra, _stages(derivation)
    paths = simple_paths(stages, algebra.atom(input), algebra.atom(output))
    contacts = [stages[pair][0] for pair in pairwise(paths[0])] if paths else []
    if not paths or len({contact.equations for contact in contacts}) < len(contacts):
        raise NoRule("the contacts do not form a simple train")
    pairs, steps = list(pairwise(paths[0])), list[Step]()
    ratio = neat(sp.Mul(*(stages[pair][1] for pair in pairs)))
    shown: list[Relation] = []
    for pair in pairs:
        contact, stage = stages[pair]
        shown.append(algebra.equation(_quotient(derivation, *pair), stage))
        if not derivation.has_shown(shown[-1]):
            steps += contact.steps
            steps.append(
                step("ratio.stage", source=Ref(contact.equations[0].shown), fresh=bool(contact.steps))
            )
            steps += [result(shown[-1], boxed=False)] if len(pairs) > 1 else []
    if len(pairs) == 1:
        return steps, [], ratio
    steps.append(step("ratio.product", stages=[Ref(relation) for relation in shown]))
    return steps, [Mul(tuple(relation.left for relation in shown))], ratio


def _with_constants_opened(derivation: Derivation, ratio: Scalar) -> tuple[list[Relation], Scalar]:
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


def ratio_steps(derivation: Derivation, output: Sym, input: Sym) -> tuple[list[Step], Scalar]:
    """Return the steps to the boxed ratio of two rates, and that ratio."""
    algebra = derivation.geometry.algebra
    driving, driven = algebra.atom(input), algebra.atom(output)
    try:
        steps, between, ratio = _stage_by_stage(derivation, output, input)
    except NoRule:
        steps, between, ratio = _from_the_laws(derivation, output, input)
    quotient = _quotient(derivation, driving, driven)
    definitions, opened = _with_constants_opened(derivation, ratio)
    relation = algebra.equation(quotient, *between, ratio)
    if definitions:
        steps += [result(relation, boxed=False), step("ratio.teeth", definitions=definitions)]
        relation = algebra.equation(quotient, opened)
    if input.name in derivation.geometry.problem.given_names(1):
        law = Law(output, opened * driving, algebra.equation(output, opened * driving))
        derivation.laws[output] = law
        steps.append(step("ratio.law", law=law.shown))
    return derivation.show([*steps, result(relation)]), opened


def _in_given_rates(derivation: Derivation, rate: Sym) -> Scalar:
    algebra, formula = derivation.geometry.algebra, derivation.laws[rate].formula
    between = [each for each in algebra.variables_in(formula) if each.order and each in derivation.laws]
    return formula.xreplace({algebra.atom(each): _in_given_rates(derivation, each) for each in between})


def _from_the_laws(derivation: Derivation, output: Sym, input: Sym) -> tuple[list[Step], list[Expr], Scalar]:
    geometry, steps, formulas = derivation.geometry, list[Step](), []
    for rate in (output, input):
        if rate.name in geometry.problem.given_names(1):
            formulas.append(geometry.algebra.atom(rate))
        else:
            steps += law_for(derivation, rate)
            formulas.append(_in_given_rates(derivation, rate))
    ratio = neat(formulas[0] / formulas[1])
    if any(variable.order for variable in geometry.algebra.variables_in(ratio)):
        raise NoRule(f"{output.key} is not proportional to {input.key}")
    return [*steps, step("ratio.divide")], [], ratio
