"""How the points and measures of a drawing are written."""

from exgen.engines.graphical import model as g
from exgen.model import expr as ex
from exgen.notation.printer import Binding, Context, Written, write


@write.register
def _point(node: g.Point, context: Context) -> Written:
    return write(ex.Sym(node.name), context)


@write.register
def _arm(node: g.Arm, context: Context) -> Written:
    return write(ex.Span(node.start.name, node.end.name), context)


@write.register
def _distance(node: g.Distance, context: Context) -> Written:
    return Written(write(node.start, context).text + write(node.end, context).text, Binding.POWER)


@write.register
def _velocity(node: g.VelocityAt, context: Context) -> Written:
    return write(ex.Velocity(node.point.name, node.solid, node.frame), context)


@write.register
def _scale(node: g.Scale, context: Context) -> Written:
    return Written("k_L" if node.of == "length" else "k_V")


@write.register
def _reading(node: g.Reading, context: Context) -> Written:
    return write(node.of, context)


@write.register
def _least(node: g.Least, context: Context) -> Written:
    return Written(rf"\text{{{node.what}}}")
