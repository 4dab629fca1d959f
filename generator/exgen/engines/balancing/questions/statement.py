"""The statement of a balancing problem, and the questions of a file that lists none."""

from dataclasses import replace

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.condition import sought_side
from exgen.engines.balancing.derive.design import in_rows
from exgen.engines.balancing.derive.loops import plane_normal
from exgen.engines.balancing.model import amount_of, is_removed
from exgen.engines.balancing.questions.progress import Progress, progress_of
from exgen.engines.balancing.questions.rotor import rotor_of
from exgen.model.expr import Sym, equal
from exgen.model.masses import Mass
from exgen.model.problem import QuestionRequest
from exgen.model.steps import Condition, FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement, data


def _coordinates(matrices: BodyMatrices, most: int) -> Step:
    sought = sought_side(matrices)
    sides = [side for side in (matrices.anchors, matrices.points) if sought is None or side != sought.sought]
    stated = [matrices.centre, *(member for side in sides for member in side.members)]
    shared = {vector.value: [each for each in stated if each.value == vector.value] for vector in stated}
    renamed = [each for each in matrices.stiffness.members if each.value != Sym(each.name)]
    alike = len(renamed) == matrices.count and len({each.value for each in renamed}) == 1
    return step(
        "balancing.statement.coordinates",
        rows=in_rows([equal(*names, value) for value, names in shared.items()], most),
        stiffnesses=[equal(*renamed, renamed[0].value)] if alike else [equal(k, k.value) for k in renamed],
    )


def _unknowns(progress: Progress) -> Step:
    sought = sought_side(progress.matrices) if progress.on_body else None
    return step(
        "balancing.statement.unknowns",
        unknowns=sought.sought.members if sought else progress.unknowns,
        bounds=[Condition(bound) for bound in progress.balance.bounds],
        body=progress.on_body,
        arbitrary=sought is not None,
        components=progress.unknowns[:3] if sought else [],
    )


def _on_body(progress: Progress) -> tuple[Step, list[Step], Step]:
    matrices, problem = progress.matrices, progress.context.problem
    description = step(
        "balancing.statement.body",
        name=problem.mechanism.solids[1].name,
        mass=progress.device.masses[0].value,
        gravity=progress.device.gravity,
        up=equal(matrices.up, progress.device.up),
        count=matrices.count,
        stiffness=matrices.stiffness,
        angles=[Sym(name) for name in matrices.body.angles],
    )
    notation = step(
        "balancing.statement.columns",
        anchors=matrices.anchors,
        points=matrices.points,
        single=matrices.count == 1,
    )
    return description, [notation, _coordinates(matrices, 6)], _coordinates(matrices, 3)


def _mass(mass: Mass, is_listed: bool) -> Step:
    if is_removed(mass):
        return step(
            "balancing.statement.drilling", value=amount_of(mass), point=Sym(mass.at), solid=mass.solid
        )
    if mass.counterweight and not is_listed:
        return step("balancing.statement.correction", value=mass.value, point=Sym(mass.at), solid=mass.solid)
    return step(
        "balancing.statement.mass",
        value=mass.value,
        point=Sym(mass.at),
        solid=mass.solid,
        counterweight=mass.counterweight,
    )


def _goal(progress: Progress) -> Step:
    balance, piston = progress.balance, progress.balance.piston
    if balance.goal == "gravity":
        return _unknowns(progress)
    return step(
        "balancing.statement.goal",
        rotor=balance.goal == "rotor",
        share=piston and piston.share,
        pins=piston and (Sym(piston.crank_pin), Sym(piston.piston_pin)),
        unknowns=progress.unknowns,
        bounds=[Condition(bound) for bound in balance.bounds],
        # A file with loads has its assumptions stated with them.
        assumptions="loads" not in progress.context.problem.places,
        weightless=progress.context.mechanism.gravity is None,
    )


def _on_mechanism(progress: Progress, statement: Statement) -> Statement:
    """The masses of the file's own `masses` key are stated already. Those of `balance` have no place."""
    balance, device = progress.balance, progress.device
    are_all = all(mass.place is None for mass in device.masses)
    parts = [_mass(mass, are_all) for mass in device.masses if mass.place is None]
    parts += [
        step("balancing.statement.spring", stiffness=each.stiffness, ends=(Sym(each.anchor), Sym(each.point)))
        for each in balance.springs
    ]
    if are_all and balance.goal == "gravity":
        loads = step("balancing.statement.loads", parts=parts, up=device.up, gravity=device.gravity)
    else:
        loads = step(
            "balancing.statement.added",
            parts=parts,
            are_all=are_all,
            gravity=progress.context.mechanism.gravity,
        )
    description = step("balancing.statement.both", first=statement.description, second=loads)
    figure = _diagram(progress)
    is_bare = statement.figure.options.get("bare") and not balance.rotor
    return replace(
        statement,
        description=description if are_all else statement.description,
        figure=FigureRequest(figure.kind, {"bare": True}) if is_bare else figure,
        details=(*statement.details, *([] if are_all else [loads]), _goal(progress)),
        reminder_figure=figure,
    )


def _diagram(progress: Progress) -> FigureRequest:
    if progress.balance.rotor is None:
        return FigureRequest("balancing_diagram")
    rotor, problem = rotor_of(progress), progress.context.problem
    if problem.layout:
        notice = (
            "`layout` does not change the statement's figure, since a rotor is always drawn from the side"
        )
        progress.context.notices.append(f"{problem.place('layout')}: {notice}")
    points = dict.fromkeys((*rotor.bearings, *(mass.at for mass in progress.context.mechanism.masses)))
    along = {point: rotor.algebra.tree(rotor.coordinates(rotor.origin, point)[2]) for point in points}
    return FigureRequest("balancing_rotor", {"along": along})


def _body_figure(progress: Progress) -> FigureRequest:
    """The class shares one, unless a point is on one side of the joint in some copies and not in others."""
    matrices, device = progress.matrices, progress.device
    parts = (
        part
        for each in (matrices.centre, *matrices.anchors.values, *matrices.points.values)
        for part in matrices.symbolic(each)
    )
    stated = [part for part in parts if part.is_Symbol and part not in device.unknowns]
    return FigureRequest("balancing_body", per_copy=not all(map(device.geometry.sign, stated)))


def balancing_statement(context: Context, statement: Statement) -> Statement:
    progress = progress_of(context)
    if not progress.on_body:
        return _on_mechanism(progress, statement)
    (description, details, short), figure = _on_body(progress), _body_figure(progress)
    admitted = step("balancing.statement.admitted")
    return Statement(
        description, figure, (*details, _unknowns(progress), admitted), data(context.problem), short, figure
    )


def _default_kinds(progress: Progress) -> list[str]:
    device, problem, goal = progress.device, progress.context.problem, progress.balance.goal
    solving = ["design", "values"] if progress.unknowns else []
    is_added = device.counterweights and not any(map(is_removed, device.counterweights))
    added = ["added_mass"] if is_added else []
    if goal == "rotor":
        return ["bearing", "condition", "single_mass", *solving, "shaking"]
    if goal == "force":
        shaking = ["shaking"] if device.counterweights or not progress.unknowns else []
        is_linkage = len(problem.mechanism.variables) > 1 and plane_normal(device) is not None
        has_moment = progress.unknowns and is_linkage and not progress.balance.piston
        loads = [*shaking, *(["moment"] if has_moment else [])] if problem.given_names(1) else []
        return ["centre", *(["condition"] if solving else []), *solving, *added, *loads]
    kinds = ["energy", "condition", *solving, *added]
    kinds += ["curves"] if device.motion().name in progress.context.probes.periodic else []
    return kinds + (["torque"] if set(device.motions) <= set(problem.given_names(0)) else [])


def default_questions(context: Context) -> list[QuestionRequest]:
    return [
        QuestionRequest(f"balancing_{kind}", {}, context.place)
        for kind in _default_kinds(progress_of(context))
    ]
