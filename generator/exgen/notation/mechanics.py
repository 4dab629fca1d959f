"""The vectors, torsors and matrices of mechanics are written here, in the notation that a teacher chose."""

from exgen.model import expr as ex
from exgen.model.actions import Force, Moment
from exgen.model.masses import DynamicMoment, DynamicResultant
from exgen.notation.names import solids_latex, subscript, symbol_latex
from exgen.notation.printer import Binding, Context, Written, indexed_by_motion, joined, listed, write

_UNIT_VECTORS = {"x": r"\imath", "y": r"\jmath", "z": "k"}


@write.register
def _axis(node: ex.Axis, context: Context) -> Written:
    letter = _UNIT_VECTORS[node.letter] if context.notation.axes == "ijk" else node.letter
    return Written(rf"\vec{{{letter}}}{subscript(node.basis)}")


@write.register
def _span(node: ex.Span, context: Context) -> Written:
    return Written(rf"\overrightarrow{{{joined(symbol_latex(node.start), symbol_latex(node.end))}}}")


@write.register
def _zero_vector(node: ex.ZeroVector, context: Context) -> Written:
    return Written(r"\vec{0}")


@write.register
def _angle(node: ex.Angle, context: Context) -> Written:
    return Written(f"({listed((node.start, node.end), context)})")


@write.register
def _omega(node: ex.Omega, context: Context) -> Written:
    return indexed_by_motion(r"\vec{\Omega}", f"{node.solid}/{node.frame}", context)


@write.register
def _of_point(node: ex.Velocity | ex.Acceleration, context: Context) -> Written:
    letter = "V" if isinstance(node, ex.Velocity) else symbol_latex(context.notation.acceleration)
    member = r"\in " if context.notation.velocity == "subscript" else ","
    solid = "" if node.solid is None else f"{member}{node.solid}"
    return indexed_by_motion(rf"\vec{{{letter}}}", f"{symbol_latex(node.point)}{solid}/{node.frame}", context)


@write.register
def _twist(node: ex.Twist, context: Context) -> Written:
    name = indexed_by_motion(r"\mathcal{V}", f"{node.solid}/{node.frame}", context)
    return Written(rf"\{{{name.text}\}}")


@write.register
def _dynamic_resultant(node: DynamicResultant, context: Context) -> Written:
    return Written(rf"\vec{{R}}_d({solids_latex(node.solids, node.part)}/0)")


@write.register
def _dynamic_moment(node: DynamicMoment, context: Context) -> Written:
    return Written(rf"\vec{{\delta}}({symbol_latex(node.point)}, {solids_latex(node.solids, node.part)}/0)")


@write.register
def _action(node: Force | Moment, context: Context) -> Written:
    arrow = rf"{node.source} \to {node.target}"
    letter = r"\vec{R}" if isinstance(node, Force) else r"\vec{M}"
    through = f"^{{{symbol_latex(node.through)}}}" if node.through else ""
    point = f"{symbol_latex(node.point)}, " if isinstance(node, Moment) else ""
    return indexed_by_motion(letter + through, point + arrow, context)


def _grid(environment: str, rows: tuple[tuple[ex.Expr, ...], ...], context: Context) -> str:
    lines = (" & ".join(write(cell, context).text for cell in row) for row in rows)
    return rf"\begin{{{environment}}} " + r" \\ ".join(lines) + rf" \end{{{environment}}}"


@write.register
def _torsor(node: ex.Torsor, context: Context) -> Written:
    resultant, moment = node.resultant, node.moment
    if isinstance(resultant, ex.Column) and isinstance(moment, ex.Column) and resultant.basis == moment.basis:
        columns = _grid("Bmatrix", tuple(zip(resultant.components, moment.components, strict=True)), context)
        where = rf"{symbol_latex(node.point)}, \mathcal{{B}}{subscript(resultant.basis)}"
        return Written(f"{columns}_{{{where}}}", Binding.POWER)
    elements = _grid("Bmatrix", ((resultant,), (moment,)), context)
    return Written(elements + subscript(symbol_latex(node.point)), Binding.POWER)


@write.register
def _column(node: ex.Column, context: Context) -> Written:
    components = _grid("pmatrix", tuple((part,) for part in node.components), context)
    basis = rf"_{{\mathcal{{B}}{subscript(node.basis)}}}" if node.basis else ""
    return Written(components + basis, Binding.POWER)


@write.register
def _matrix(node: ex.Matrix, context: Context) -> Written:
    return Written(_grid("pmatrix", node.rows, context))
