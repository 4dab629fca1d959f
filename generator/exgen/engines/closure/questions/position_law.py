"""The closure equations, and the input-output law in position that they give."""

from pydantic import Field

from exgen.engines.closure.derive.constraints import constraint_steps
from exgen.engines.closure.derive.elimination import lead_in, stated_equations
from exgen.engines.closure.derive.loops import (
    Loop,
    cite,
    closing_steps,
    constraint_equation,
    find_loops,
    independent,
    project,
)
from exgen.engines.closure.derive.position import given_positions, position_law, undecided_root
from exgen.engines.closure.questions.statement import constraints_in_words
from exgen.engines.closure.steps import CloseLoop, Project
from exgen.engines.transmissions.questions.rolled_position import (
    is_tied_in_rate_only,
    position_up_to_a_constant,
)
from exgen.model.exercise import Question
from exgen.model.expr import Sym
from exgen.model.steps import Result, Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word, Words
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.linear_systems import choose
from exgen.symbolic.steps import hints_of, leading_to, methods_of


class PositionLaw(Options):
    """Express one position or several by geometric closure."""

    of: Names = Field(description="A variable, or a list of them.", min_length=1)
    inputs: Names | None = Field(
        None, alias="from", description="In terms of these; the given positions by default."
    )


class ClosureEquations(Options):
    """Write the scalar equations of the geometric closure, without solving them."""

    basis: Word | None = Field(None, description="In which to project; the handiest by default.")
    through: Words | None = Field(None, description="The points of one loop; all the loops by default.")


def _unsolved(context: Context, target: Sym, inputs: frozenset[Sym]) -> list[Step]:
    stated = stated_equations(context.derivation)
    cause, advice = f"no rule gives {target.key} in closed form", ""
    if (roots := undecided_root(context.derivation, inputs)) is not None:
        cause = f"no one formula gives {target.key}, as the data leave {roots.variable.key} two roots"
        advice = f". Fix the sign of {plain(roots.decisive)} under `assembly`, or narrow the ranges"
    context.notices.append(
        f"{context.place}: {cause}; the correction states the equations and solves them numerically{advice}"
    )
    return [
        *lead_in(*stated),
        step("closure.no_rule", target=target, equations=cite(*(s.equation for s in stated))),
    ]


def _require_fixed(context: Context, target: Sym, inputs: frozenset[Sym]) -> None:
    """Refuse a law whose inputs leave its target free to move."""
    geometry, algebra = context.geometry, context.geometry.algebra
    residuals = [algebra.rate(each.equation.residual) for each in stated_equations(context.derivation)]
    others = [Sym(name, 1) for name in context.mechanism.variables if Sym(name) not in inputs]
    try:
        choose(
            geometry,
            residuals,
            [0] * len(residuals),
            algebra.atom(Sym(target.name, 1)),
            [*map(algebra.atom, others)],
        )
    except NoRule:
        named = ", ".join(sorted(each.key for each in inputs)) or "the constants"
        ties_rates = any(joint.ties_rates for joint in context.mechanism.joints)
        advice = ", or state under `constraints` what rolling or a screw imposes" if ties_rates else ""
        context.fail(f"{target.key} can still move when {named} is held. Add a variable to `from`{advice}")


def _inputs_used(context: Context, targets: list[Sym], inputs: frozenset[Sym]) -> list[Sym]:
    """List the inputs that the laws just found depend on, be it through other laws."""
    algebra = context.geometry.algebra
    laws = {law.target: law for law in context.derivation.position_laws}
    reached = list(targets)
    for variable in reached:
        if variable not in inputs:
            held = (
                algebra.variables_in(algebra.opened(laws[variable].formula)) if variable in laws else inputs
            )
            reached += [each for each in held if each not in reached]
    return [Sym(name) for name in context.mechanism.variables if Sym(name) in inputs.intersection(reached)]


def _target(context: Context, name: str) -> Sym:
    """Read a variable whose law is asked from the given positions."""
    if (symbol := context.variable(name, 0)) in given_positions(context.geometry):
        context.fail(
            f"{symbol.key} is given. To express it in terms of another position, name that in `from`"
        )
    return context.fixed(symbol)


def _with_named_inputs(context: Context, options: PositionLaw) -> PositionLaw:
    """The positions that `in_terms_of` lists are the inputs, unless `from` says otherwise."""
    listed = [name for name in options.in_terms_of or () if name in context.mechanism.variables]
    if options.inputs is not None or set(map(Sym, listed)) <= given_positions(context.geometry):
        return options
    return options.model_copy(update={"inputs": listed})


def _work(context: Context, options: PositionLaw) -> Question:
    options = _with_named_inputs(context, options)
    asked = [context.variable(name, 0) for name in options.of]
    if all(is_tied_in_rate_only(context, each, options.inputs) for each in asked):
        return position_up_to_a_constant(context, asked, options.inputs)
    if options.inputs is None:
        inputs, targets = given_positions(context.geometry), [_target(context, name) for name in options.of]
    else:
        inputs = frozenset(context.variable(name, 0) for name in options.inputs)
        targets = [context.variable(name, 0) for name in options.of]
    steps: list[Step] = []
    for target in targets:
        if target in inputs:
            context.fail(f"{target.key} is in both `of` and `from`")
        fork = context.derivation.fork()
        try:
            steps += position_law(fork, target, inputs, beside=targets[: targets.index(target)])
            context.derivation.adopt(fork)
        except NoRule:
            _require_fixed(context, target, inputs)
            steps += context.derivation.show(_unsolved(context, target, inputs))
    closed = any(isinstance(each, CloseLoop) and each.solids for each in steps)
    used = [] if options.in_terms_of else _inputs_used(context, targets, inputs)
    prompt = step("ask.position_law", of=targets, inputs=used, closed=closed)
    hints = tuple(hints_of(steps))
    return Question("position_law", prompt, tuple(steps), hints=hints, methods=methods_of(steps))


def _chosen_loops(context: Context, through: list[str] | None) -> list[Loop]:
    loops = find_loops(context.geometry)
    if through is None:
        return independent(loops)
    points = {context.point(name) for name in through}
    chosen = [loop for loop in loops if points <= set(loop.points)]
    if not chosen:
        known = "; ".join(", ".join(loop.points) for loop in independent(loops)) or "none"
        context.fail(f"no loop of `vectors` passes through {', '.join(through)}. The loops are: {known}")
    return chosen[:1]


def _closure_equations(context: Context, options: ClosureEquations) -> Question:
    derivation, geometry = context.derivation, context.geometry
    loops = _chosen_loops(context, options.through)
    basis = None if options.basis is None else context.basis(options.basis)
    steps: list[Step] = []
    for loop in loops:
        projection = project(geometry, loop, basis)
        equations = tuple(equation.shown for equation in projection.equations)
        steps += [*closing_steps(derivation, loop), Project(projection.axes, equations, framed=True)]
    for constraint in context.mechanism.constraints if options.through is None else ():
        equation = constraint_equation(geometry, constraint)
        if constraint.implied or constraint in constraints_in_words(context) or not loops:
            leading = leading_to(constraint_steps(derivation, constraint, equation), equation.shown)
            steps += [*(leading or [step("closure.found")]), Result(equation.shown)]
    if not steps:
        context.fail("`vectors` form no loop and there are no `constraints`, so there is nothing to close")
    points = [Sym(point) for point in loops[0].points] if options.through else []
    prompt = step("ask.closure_equations", loops=len(loops), points=points, basis=basis)
    hints = tuple(hints_of(steps))
    return Question("closure_equations", prompt, tuple(steps), hints=hints, methods=methods_of(steps))


KINDS = (
    Kind("position_law", PositionLaw, _work),
    Kind("closure_equations", ClosureEquations, _closure_equations),
)
