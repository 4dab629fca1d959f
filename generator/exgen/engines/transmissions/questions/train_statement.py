"""A train that is worked by formula is stated by its numbers of teeth, with no needless vector."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.engines.description.proofreading.prose import mentions, prose_in
from exgen.engines.transmissions.derive.meshes import Mesh, meshes_of
from exgen.engines.transmissions.steps import BeltLaw, RackFormula, StrandLaw, TrainFormula
from exgen.model.drives import WormGear
from exgen.model.expr import Acceleration, Expr, Relation, Span, Sym, Torsor, Velocity, symbols_in, walk
from exgen.model.problem import Problem
from exgen.model.steps import Condition, FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement, data, parameterisation


def _formulas_in(steps: Sequence[Step]) -> Iterator[Expr | Relation]:
    for part in (part for each in steps for part in each.parts()):
        if isinstance(part, Expr | Relation | Condition):
            yield part.relation if isinstance(part, Condition) else part
        elif isinstance(part, FigureRequest):
            yield from (option for option in part.options.values() if isinstance(option, Expr))


def _needs_geometry(context: Context, printed: Sequence[Step]) -> bool:
    """The vectors stay for a change of point, a diagram to draw, a free question, or the side of a worm."""
    parts = [part for each in printed for part in each.parts()]
    nodes = (node for formula in _formulas_in(printed) for node in walk(formula))
    return (
        not any(isinstance(each, TrainFormula | BeltLaw | RackFormula | StrandLaw) for each in printed)
        or any(isinstance(node, Span | Velocity | Acceleration | Torsor) for node in nodes)
        or any(isinstance(part, FigureRequest) and part.kind == "diagram" for part in parts)
        or not all(question.checked for question in context.questions)
        or any(isinstance(joint.drive, WormGear) for joint in context.mechanism.joints)
    )


def _teeth(context: Context, meshes: Sequence[Mesh]) -> Step:
    tree = context.geometry.algebra.tree
    pairs = [
        step(
            "train.mesh",
            point=Sym(mesh.joint.at or ""),
            solids=[mesh.driving.solid, mesh.driven.solid],
            teeth=[tree(size) for size in mesh.sizes],
            internal=mesh.kind == "internal",
        )
        for mesh in meshes
    ]
    one_module = len(meshes) > 1 and len({mesh.module for mesh in meshes}) == 1
    return step("train.teeth", meshes=pairs, one_module=one_module)


def _without_unused(problem: Problem, used: set[Sym], teeth: set[Sym]) -> Problem:
    """Keep the vectors that define a symbol in use, and the constants that are then on the sheet."""
    links = tuple(link for link in problem.mechanism.links if (used - teeth) & set(symbols_in(link.vector)))
    shown = used | teeth | {symbol for link in links for symbol in symbols_in(link.vector)}
    shown |= {
        symbol for basis in problem.mechanism.bases.values() for symbol in symbols_in(basis.angle or Expr())
    }
    for each in reversed(problem.parameters):
        if each.formula is not None and (each.symbol in shown or each in problem.given):
            shown.update(symbols_in(each.formula))
    constants = tuple(each for each in problem.constants if each.symbol in shown)
    return replace(problem, mechanism=replace(problem.mechanism, links=links), constants=constants)


def in_teeth_alone(context: Context, statement: Statement) -> Statement:
    """Replace the vectors to the pitch points by the numbers of teeth, if no question uses them."""
    problem = context.problem
    printed = [each for q in context.questions for each in (q.prompt, *q.handed, *q.steps)]
    whole = tuple(parameterisation(problem).parts())
    others = [each for each in statement.details if tuple(each.parts()) != whole]
    if len(others) == len(statement.details) or _needs_geometry(context, printed):
        return statement
    toothed = [
        mesh
        for mesh in meshes_of(context.geometry).values()
        if mesh.module and mesh.driving.teeth and mesh.driven.teeth
    ]
    if any(size.is_Add for mesh in toothed for size in mesh.sizes):
        return statement
    told = _teeth(context, toothed)
    used = {
        s for formula in _formulas_in([*printed, statement.description, *others]) for s in symbols_in(formula)
    }
    texts = [*prose_in(printed), *filter(None, [problem.context])]
    used |= {each.symbol for each in problem.constants if any(mentions(text, each.symbol) for text in texts)}
    used |= {Sym(name) for name in context.mechanism.variables}
    teeth = {symbol for formula in _formulas_in([told]) for symbol in symbols_in(formula)}
    short = _without_unused(problem, used, teeth)
    return replace(
        statement,
        details=(parameterisation(short), told, *others),
        data=data(short, opening=True),
        reminder=step("train.reminder", parameters=parameterisation(short, short=True), teeth=told),
        reminder_data=data(short),
    )
