"""How the formulas that only balancing uses are written."""

from exgen.engines.balancing import model as b
from exgen.model.expr import Named, Sym
from exgen.notation.printer import Binding, Context, Written, held, write


@write.register
def _outer(node: b.Outer, context: Context) -> Written:
    left, right = (held(write(side, context), Binding.ATOM).text for side in (node.left, node.right))
    return Written(rf"{left}\,{right}^{{\,\mathsf{{T}}}}", Binding.PRODUCT)


@write.register
def _contraction(node: b.Contraction, context: Context) -> Written:
    left, right = write(node.left, context).text, write(node.right, context).text
    return Written(rf"\operatorname{{tr}}({left}^{{\mathsf{{T}}}}{right})", Binding.FUNCTION)


@write.register
def _mixed(node: b.Mixed, context: Context) -> Written:
    return Written("[" + ", ".join(write(vector, context).text for vector in node.vectors) + "]")


@write.register
def _indexed(node: b.Indexed, context: Context) -> Written:
    if len(node.values) == 1:
        return write(node.member(0), context)
    # Glued as a number would be, the index stays italic: a_ix reads like a1x.
    written = write(Named(f"{node.name}0{node.suffix}", node, node.style), context)
    return Written(written.text.replace("0", node.index))


@write.register
def _sum(node: b.Sum, context: Context) -> Written:
    written = write(node.of, context)
    if node.count == 1:
        return written
    term = held(written, Binding.VECTOR_PRODUCT).text
    return Written(rf"\sum_{node.index} {term}", Binding.PRODUCT)


@write.register
def _arbitrary(node: b.Arbitrary, context: Context) -> Written:
    return write(Sym(node.name), context)


@write.register
def _partial(node: b.Partial, context: Context) -> Written:
    of, by = held(write(node.of, context), Binding.ATOM).text, write(node.by, context).text
    return Written(rf"\frac{{\partial {of}}}{{\partial {by}}}", Binding.FRACTION)


@write.register
def _supposing(node: b.Supposing, context: Context) -> Written:
    return write(node.of, context)


@write.register
def _swing(node: b.Swing, context: Context) -> Written:
    of = held(write(node.of, context), Binding.ATOM).text
    return Written(rf"\max {of} - \min {of}", Binding.SUM)


@write.register
def _reach(node: b.Reach, context: Context) -> Written:
    anchor, point = write(node.anchor, context).text, write(node.point, context).text
    return Written(rf"\{node.kind}\left\|{anchor} - \mathbf{{Q}}\,{point}\right\|", Binding.FUNCTION)
