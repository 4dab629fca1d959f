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
from exgen.questions.statement import Statement, conditions, description


def _formulas_in(steps: Sequence[Step]) -> Iterator[Expr | Relation]:
    for part in (part for each in steps for part in each.parts()):
        if isinstance(part, Expr | Relation | Condition):
            yield part.relation if isinstance(part, Condition) else part
        elif isinstance(part, FigureRequest):
            yield from (option for option in part.options.values() if isinstance(option, Expr))


def _printed(context: Context) -> list[Step]:
    return [
        each
        for question in context.questions
        for each in (question.prompt, *question.handed, *question.steps)
    ]


def _needs_geometry(context: Context, printed: Sequence[Step]) -> bool:
    """The vectors stay for a change of point, a drawing, a free question, forces, or the side of a worm."""
    parts = [part for each in printed for part in each.parts()]
    nodes = (node for formula in _formulas_in(printed) for node in walk(formula))
    return (
        not any(isinstance(each, TrainFormula | BeltLaw | RackFormula | StrandLaw) for each in printed)
        or any(isinstance(node, Span | Velocity | Acceleration | Torsor) for node in nodes)
        or any(isinstance(part, FigureRequest) and part.kind == "diagram" for part in parts)
        or any(not question.checked or question.kind == "parameterisation" for question in context.questions)
        or bool(context.mechanism.masses or context.problem.unknowns)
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
    """Keep the vectors that define a symbol in use, and drop the constants that only placed the others."""
    links = tuple(link for link in problem.mechanism.links if (used - teeth) & set(symbols_in(link.vector)))
    shown = used | teeth | {symbol for link in links for symbol in symbols_in(link.vector)}
    shown |= {
        symbol for basis in problem.mechanism.bases.values() for symbol in symbols_in(basis.angle or Expr())
    }
    placing = {symbol for link in problem.mechanism.links for symbol in symbols_in(link.vector)}
    for each in reversed(problem.parameters):
        parts = symbols_in(each.formula or Expr())
        if each.symbol in shown or each.symbol not in placing:
            shown.update([each.symbol, *parts])
        else:
            placing.update(parts)
    constants = tuple(each for each in problem.constants if each.symbol in shown)
    return replace(problem, mechanism=replace(problem.mechanism, links=links), constants=constants)


def _teeth_in_words(context: Context) -> Step | None:
    """Return the sentence that takes the place of the vectors, or None if the questions need them."""
    if _needs_geometry(context, _printed(context)):
        return None
    meshes = meshes_of(context.geometry).values()
    toothed = [mesh for mesh in meshes if mesh.module and mesh.driving.teeth and mesh.driven.teeth]
    is_named = not any(size.is_Add for mesh in toothed for size in mesh.sizes)
    return _teeth(context, toothed) if is_named else None


def without_pitch_points(context: Context, problem: Problem) -> Problem:
    """Leave out the vectors that no question uses, and the constants that only they hold."""
    if (told := context.state(_teeth_in_words)) is None:
        return problem
    mechanism = context.mechanism
    printed = [*_printed(context), description(mechanism), conditions(context)]
    texts = list(prose_in([*printed, step("statement.context", text=problem.context)]))
    used = {symbol for formula in _formulas_in(printed) for symbol in symbols_in(formula)}
    used |= {each.symbol for each in problem.constants if any(mentions(text, each.symbol) for text in texts)}
    used |= {Sym(name) for name in mechanism.variables}
    return _without_unused(
        problem, used, {s for formula in _formulas_in([told]) for s in symbols_in(formula)}
    )


def with_teeth(context: Context, statement: Statement) -> Statement:
    if (told := context.state(_teeth_in_words)) is None:
        return statement
    reminder = step("train.reminder", parameters=statement.reminder, teeth=told)
    return replace(statement, details=(*statement.details, told), reminder=reminder)
