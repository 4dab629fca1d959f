"""The statement, written from the model: solids, joints, parameterisation and data."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import compress

from exgen.model.expr import Amount, Angle, Axis, Relation, Span, Sym, equal, symbols_in, walk
from exgen.model.mechanism import LETTERS, Basis, Joint, Mechanism
from exgen.model.problem import Problem
from exgen.model.steps import Condition, FigureRequest, Step, TypedStep, step
from exgen.model.units import Unit
from exgen.questions.context import Context


@dataclass(frozen=True, eq=False)
class Description(TypedStep):
    """The solids are named. Of all the `joints`, the sheet prints those that are `stated`."""

    RULE = "statement.description"
    solids: tuple[Step, ...]
    joints: tuple[Step, ...]
    stated: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class Data(TypedStep):
    """A table gives the `values` of `symbols`. The `fixed` dimensions and `steady` rates are constant.

    The values are `applied` if some question asks for a number.
    """

    RULE = "statement.data"
    opening: bool
    symbols: tuple[Sym, ...]
    values: tuple[Amount, ...]
    derived: tuple[Relation, ...]
    steady: tuple[Sym, ...]
    fixed: tuple[Sym, ...]
    applied: bool = True


@dataclass(frozen=True)
class Statement:
    """On the sheet, `description` stands beside `figure`, above the `details` and the `data`.

    The correction opens with the shorter `reminder`, beside its own figure.
    """

    description: Step
    figure: FigureRequest
    details: tuple[Step, ...]
    data: Step
    reminder: Step
    reminder_figure: FigureRequest
    shows_figure: bool = True


def joint_step(joint: Joint) -> Step:
    if joint.drive is not None:
        return joint.drive.described(joint.type, joint.at)
    return step(
        f"joint.{joint.type}",
        point=Sym(joint.at) if joint.at else None,
        direction=joint.direction,
        line=joint.line,
        pitch=joint.pitch,
        hand=joint.hand,
        rolling=joint.rolling,
        label=joint.label or None,
    )


def unit_name(unit: Unit) -> Step | None:
    """A question names a unit in words: « en degrés »."""
    return step("unit", text=unit.text) if unit.text else None


def angle_of(basis: Basis, mechanism: Mechanism) -> Relation:
    """The angle is also given between the second axes if the mechanism uses them, as the diagram does."""
    first, second = basis.turned_axes()
    stated = [
        *(link.vector for link in mechanism.links),
        *(j.direction for j in mechanism.joints if j.direction),
    ]
    used = {
        mechanism.canonical_axis(part) for vector in stated for part in walk(vector) if isinstance(part, Axis)
    }
    letters = (first, second) if Axis(second, basis.name) in used else (first,)
    about = Axis(basis.about or "z", basis.parent)
    between = [Angle(Axis(letter, basis.parent), Axis(letter, basis.name), about) for letter in letters]
    return equal(basis.angle or between[0], *between, modulo_turn=True)


def parameterisation(problem: Problem, short: bool = False) -> Step:
    mechanism = problem.mechanism
    turned = [basis for basis in mechanism.bases.values() if basis.angle is not None]
    axes = {mechanism.canonical_axis(Axis(basis.about or "z", basis.name)) for basis in turned}
    shared = [equal(Axis(b.about or "z", b.parent), Axis(b.about or "z", b.name)) for b in turned]
    parallel: dict[str, list[str]] = {}
    for basis in mechanism.bases.values():
        if basis.angle is None:
            parallel.setdefault(basis.parent, []).append(basis.name)
    index = next(letter for letter in "nsupqw" if letter not in problem.dimensions or letter == "w")
    return step(
        "statement.reminder" if short else "statement.parameters",
        index=Sym(index),
        axes=[Axis(letter, index) for letter in LETTERS],
        vectors=[equal(Span(link.start, link.end), link.vector) for link in mechanism.links],
        angles=[angle_of(basis, mechanism) for basis in turned],
        axis=axes.pop() if len(axes) == 1 else None,
        turns=[
            step("statement.turn", angle=angle_of(b, mechanism), axis=axis)
            for b, axis in zip(turned, shared, strict=True)
        ],
        parallel=[
            step("statement.parallel", bases=names, parent=parent) for parent, names in parallel.items()
        ],
        auxiliary=[name for name in mechanism.bases if not name.isdigit()],
        assembly=[Condition(relation) for relation in mechanism.assembly],
    )


def _dimensions(problem: Problem) -> tuple[Sym, ...]:
    """List the constants of the vectors and angles, which a student could take for variables."""
    mechanism = problem.mechanism
    formulas = [link.vector for link in mechanism.links] + [
        b.angle for b in mechanism.bases.values() if b.angle
    ]
    used = {symbol for formula in formulas for symbol in symbols_in(formula)}
    return tuple(each.symbol for each in problem.constants if each.symbol in used)


def data(problem: Problem, opening: bool = False) -> Data:
    drawn = [each for each in problem.parameters if each.formula is None]
    return Data(
        opening=opening,
        symbols=tuple(each.symbol for each in drawn),
        values=tuple(Amount(each.symbol, each.unit, None) for each in drawn),
        derived=tuple(
            equal(each.symbol, each.formula)
            for each in problem.parameters
            if each.formula is not None and not each.to_find
        ),
        steady=tuple(Sym(name, 1) for name in problem.steady_names),
        fixed=_dimensions(problem) if opening else (),
    )


def description(mechanism: Mechanism, is_stated: Callable[[Joint], bool] = lambda joint: True) -> Description:
    """Name the solids, and list the joints that are stated."""
    solids = tuple(step("statement.solid", number=s.number, name=s.name) for s in mechanism.solids.values())
    joints = tuple(
        step("statement.joint", solid=j.solid, base=j.base, joint=joint_step(j)) for j in mechanism.joints
    )
    return Description(solids, joints, tuple(compress(joints, map(is_stated, mechanism.joints))))


def conditions(context: Context) -> Step:
    """The constraints are stated, but for those that a question asks to find."""
    mechanism, asked = context.mechanism, context.derived_constraints
    stated = [each.relation for each in mechanism.constraints if not each.implied and each not in asked]
    engaged = [
        step("statement.engaged", point=Sym(joint.at or ""), conditions=[Condition(r) for r in joint.engaged])
        for joint in mechanism.joints
        if joint.engaged
    ]
    return step("statement.conditions", constraints=stated, engaged=engaged)


def _of_the_mechanism(context: Context, problem: Problem) -> Statement:
    diagram = FigureRequest("diagram")
    return Statement(
        description=description(context.mechanism),
        figure=diagram,
        details=(parameterisation(problem), conditions(context)),
        data=replace(data(problem, opening=True), applied=bool(context.answers)),
        reminder=parameterisation(problem, short=True),
        reminder_figure=diagram,
    )


def openings(context: Context) -> tuple[list[Step], list[Step]]:
    """The first list of steps opens the student's sheet, and the second the correction."""
    for engine in context.problem.engines:
        context.derived_constraints += engine.derived_constraints(context)
    problem = context.problem
    for engine in problem.engines:
        problem = engine.stated(context, problem)
    statement = _of_the_mechanism(context, problem)
    for engine in problem.engines:
        statement = engine.statement(context, statement)
    opening = [step("statement.context", text=problem.context)] if problem.context else []
    if problem.picture is not None:
        opening.append(step("question.figure", figure=FigureRequest("picture", {"path": problem.picture})))
    beside = step("statement.beside", text=statement.description, figure=statement.figure)
    opening.append(beside if statement.shows_figure else statement.description)
    opening += [*statement.details, statement.data]
    summary = step("statement.summary", parameters=statement.reminder, data=data(problem))
    recalled = step("statement.beside", text=summary, figure=statement.reminder_figure)
    return opening, [recalled if statement.shows_figure else summary]
