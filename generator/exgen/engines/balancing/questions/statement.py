"""The statement of a balancing problem, and the questions of a file that lists none."""

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.condition import sought_side
from exgen.engines.balancing.derive.design import in_rows
from exgen.engines.balancing.questions.progress import Progress, progress_of
from exgen.model.expr import Sym, equal
from exgen.model.problem import QuestionRequest
from exgen.model.steps import Condition, FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement, data, description, parameterisation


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


def _on_mechanism(progress: Progress) -> tuple[Step, list[Step], Step]:
    balance, problem = progress.balance, progress.context.problem
    parts = [
        step(
            "balancing.statement.mass",
            value=m.value,
            point=Sym(m.at),
            solid=m.solid,
            counterweight=m.counterweight,
        )
        for m in progress.device.masses
    ]
    parts += [
        step("balancing.statement.spring", stiffness=each.stiffness, ends=(Sym(each.anchor), Sym(each.point)))
        for each in balance.springs
    ]
    loads = step(
        "balancing.statement.loads", parts=parts, up=progress.device.up, gravity=progress.device.gravity
    )
    return (
        step("balancing.statement.both", first=description(problem.mechanism), second=loads),
        [parameterisation(problem)],
        parameterisation(problem, short=True),
    )


def _figure(progress: Progress) -> FigureRequest:
    """One for the class, unless a point is on one side of the joint in some copies and not in others."""
    if not progress.on_body:
        return FigureRequest("balancing_diagram")
    matrices, device = progress.matrices, progress.device
    parts = (
        part
        for each in (matrices.centre, *matrices.anchors.values, *matrices.points.values)
        for part in matrices.symbolic(each)
    )
    stated = [part for part in parts if part.is_Symbol and part not in device.unknowns]
    return FigureRequest("balancing_body", per_copy=not all(map(device.geometry.sign, stated)))


def balancing_statement(context: Context) -> Statement:
    progress = progress_of(context)
    description, details, short = (_on_body if progress.on_body else _on_mechanism)(progress)
    figure = _figure(progress)
    return Statement(
        description, figure, (*details, _unknowns(progress)), data(context.problem), short, figure
    )


def default_questions(context: Context) -> list[QuestionRequest]:
    progress = progress_of(context)
    kinds = ["energy", "condition", "design", "values"]
    kinds += ["added_mass"] if progress.device.counterweights else []
    kinds += ["curves"] if progress.device.motion().name in context.probes.periodic else []
    kinds += ["torque"] if set(progress.device.motions) <= set(context.problem.given_names(0)) else []
    return [QuestionRequest(f"balancing_{kind}", {}, context.place) for kind in kinds]
