"""The statement of a balancing problem, and the questions of a file that lists none."""

from exgen.engines.balancing.derive.body import Rig
from exgen.engines.balancing.derive.condition import sought_side
from exgen.engines.balancing.derive.design import in_rows
from exgen.engines.balancing.questions.work import Work, work_of
from exgen.model.expr import Sym, equal
from exgen.model.problem import QuestionRequest
from exgen.model.steps import Condition, FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement, data, joint_step, parameterisation


def _coordinates(rig: Rig, most: int) -> Step:
    sought = sought_side(rig)
    sides = [side for side in (rig.anchors, rig.points) if sought is None or side != sought.sought]
    stated = [rig.centre, *(member for side in sides for member in side.members)]
    shared = {vector.value: [each for each in stated if each.value == vector.value] for vector in stated}
    renamed = [each for each in rig.stiffness.members if each.value != Sym(each.name)]
    alike = len(renamed) == rig.count and len({each.value for each in renamed}) == 1
    return step(
        "balancing.statement.coordinates",
        rows=in_rows([equal(*names, value) for value, names in shared.items()], most),
        stiffnesses=[equal(*renamed, renamed[0].value)] if alike else [equal(k, k.value) for k in renamed],
    )


def _unknowns(work: Work) -> Step:
    sought = sought_side(work.rig) if work.on_body else None
    return step(
        "balancing.statement.unknowns",
        unknowns=sought.sought.members if sought else work.unknowns,
        bounds=[Condition(bound) for bound in work.balance.bounds],
        body=work.on_body,
        arbitrary=sought is not None,
    )


def _on_body(work: Work) -> tuple[Step, list[Step], Step]:
    rig, problem = work.rig, work.context.problem
    description = step(
        "balancing.statement.body",
        name=problem.mechanism.solids[1].name,
        mass=work.balance.masses[0].value,
        gravity=work.balance.gravity,
        up=equal(rig.up, work.balance.up),
        count=rig.count,
        stiffness=rig.stiffness,
        angles=[Sym(name) for name in rig.body.angles],
    )
    notation = step(
        "balancing.statement.columns", anchors=rig.anchors, points=rig.points, single=rig.count == 1
    )
    return description, [notation, _coordinates(rig, 6)], _coordinates(rig, 3)


def _on_mechanism(work: Work) -> tuple[Step, list[Step], Step]:
    balance, problem = work.balance, work.context.problem
    solids, joints = problem.mechanism.solids.values(), problem.mechanism.joints
    description = step(
        "statement.description",
        solids=[step("statement.solid", number=each.number, name=each.name) for each in solids],
        joints=[step("statement.joint", solid=j.solid, base=j.base, joint=joint_step(j)) for j in joints],
    )
    parts = [
        step(
            "balancing.statement.mass",
            value=m.value,
            point=Sym(m.at),
            solid=m.solid,
            counterweight=m.counterweight,
        )
        for m in balance.masses
    ]
    parts += [
        step("balancing.statement.spring", stiffness=each.stiffness, ends=(Sym(each.anchor), Sym(each.point)))
        for each in balance.springs
    ]
    loads = step("balancing.statement.loads", parts=parts, up=balance.up, gravity=balance.gravity)
    return (
        step("balancing.statement.both", first=description, second=loads),
        [parameterisation(problem)],
        parameterisation(problem, short=True),
    )


def _figure(work: Work) -> FigureRequest:
    """One for the class, unless a point is on one side of the joint in some copies and not in others."""
    if not work.on_body:
        return FigureRequest("balancing_diagram")
    rig, device = work.rig, work.device
    parts = (
        part for each in (rig.centre, *rig.anchors.values, *rig.points.values) for part in rig.symbolic(each)
    )
    stated = [part for part in parts if part.is_Symbol and part not in device.unknowns]
    return FigureRequest("balancing_body", per_copy=not all(map(device.geometry.sign, stated)))


def balancing_statement(context: Context) -> Statement:
    work = work_of(context)
    description, details, short = (_on_body if work.on_body else _on_mechanism)(work)
    figure = _figure(work)
    return Statement(description, figure, (*details, _unknowns(work)), data(context.problem), short, figure)


def default_questions(context: Context) -> list[QuestionRequest]:
    work = work_of(context)
    kinds = ["energy", "condition", "design", "values"]
    kinds += ["added_mass"] if work.balance.counterweights else []
    kinds += ["curves"] if work.device.motion().name in context.probes.periodic else []
    kinds += ["torque"] if set(work.device.motions) <= set(context.problem.given_names(0)) else []
    return [QuestionRequest(f"balancing_{kind}", {}, context.place) for kind in kinds]
