"""These questions ask when a contact slips, when a solid tips over, and when a guide jams."""

from dataclasses import dataclass, replace

import sympy as sp
from pydantic import Field

from exgen.engines.statics.derive.actions import OfJoint
from exgen.engines.statics.derive.limits import holds, limit_of, usual_sign
from exgen.engines.statics.derive.solving import Found, Isolations
from exgen.engines.statics.model import loading_of
from exgen.engines.statics.questions.efforts import law_steps, unknown_named
from exgen.engines.statics.questions.joint_actions import components_found
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Amount, Expr, Mul, Named, Neg, Num, Relation, Sym, call, equal, total
from exgen.model.steps import Condition, Result, Step, step
from exgen.notation import plain
from exgen.problems import as_in_file
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.questions.statement import unit_name
from exgen.symbolic.algebra import Scalar, size

# A datum within this share of its limit would leave the verdict to rounding.
_CLEAR_VERDICT = 0.03
_LONGEST_SHOWN = 30


class _Limit(Options):
    datum: str | None = Field(None, alias="for", description="The datum whose limit is asked.")
    id: Word | None = Field(None, description="The answer's name in the key.")
    unit: Word | None = None


class Adhesion(_Limit):
    """Find the condition for a contact to stick: by default, the least coefficient of friction."""

    at: Word | None = Field(None, description="The point of the contact, if there are several.")


class Tipping(_Limit):
    """Find the value of a datum at which a contact lifts off."""

    at: Word | None = Field(None, description="The point of the contact that would lift.")


class Jamming(_Limit):
    """Find the condition for a mechanism with friction to move at all."""

    of: str = Field(description="The unknown effort that is positive as long as the mechanism can move.")


@dataclass(frozen=True)
class _Margin:
    """All is well while `value` is positive, which `condition` says. `found` has led to it."""

    found: Found
    condition: Step
    value: Scalar
    require: tuple[Relation, ...] = ()


def _contact(context: Context, at: str | None, sticking: bool) -> OfJoint:
    listed = [each for each in context.state(Isolations).inventory.joints if each.written.contact]
    fitting = [
        each for each in listed if each.written.contact and (each.written.contact.sticks or not sticking)
    ]
    if not fitting:
        example = "{at: A, friction: f}, with no `sliding`" if sticking else "{at: A}"
        context.fail(f"this question needs a contact that is listed under `contacts`, as {example}")
    chosen = [each for each in fitting if at in (None, each.joint.at)]
    if len(chosen) != 1:
        context.fail(f"name the contact with `at`: {' or '.join(each.written.point for each in fitting)}")
    return chosen[0]


def _datum(context: Context, text: str | None, default: Expr | None) -> Sym:
    datum = default if text is None else context.parse(text)
    data = [each.symbol for each in context.problem.parameters if each.formula is None]
    if not isinstance(datum, Sym) or datum not in data:
        context.fail(
            f"name with `for` the datum whose limit is asked: {', '.join(each.key for each in data)}"
        )
    return datum


def _found(context: Context, joint: OfJoint, names: list[Named]) -> Found:
    isolations = context.state(Isolations)
    for name in isolations.undetermined(names):
        context.probes.drawn.require_solvable(name.value if isinstance(name, Named) else name, context.place)
    found = components_found(context, names, [joint])
    found.steps += isolations.stated_on_the_way(found)
    return found


def _question(
    context: Context, kind: str, options: _Limit, datum: Sym, margin: _Margin, point: str | None
) -> Question:
    for unknown in context.problem.unknowns:
        if unknown not in context.state(Isolations).laws and holds(context, margin.value, unknown):
            margin.found.steps += law_steps(context, unknown, None, framed=False)[0].steps
    algebra, limit = context.geometry.algebra, limit_of(context, margin.value, datum)
    stem = f"{datum.name}_{'max' if limit.is_greatest else 'min'}"
    name = Named(context.fresh(stem + "'" * datum.order, of=limit.value), algebra.tree(limit.value))
    strict = "" if kind == "jamming" else "="
    bound = Relation((datum, name), (("<" if limit.is_greatest else ">") + strict,))
    deciding = Relation((algebra.tree(limit.deciding), ZERO), (">" + strict,))
    is_new = size(limit.deciding) <= _LONGEST_SHOWN and kind != "adhesion"
    told = step(
        "statics.limit",
        deciding=Condition(deciding) if is_new else None,
        bound=Condition(bound),
        check=limit.check,
    )
    stated = next(each.unit for each in context.problem.parameters if each.symbol == datum)
    unit = stated if options.unit is None else context.unit(options.unit, datum)
    id = context.answer_id(options.id, as_in_file(datum.name, context.problem) + stem[-4:], name)
    numbers, answer = apply(context, name, unit, id, name.value)
    value = Relation((datum, Amount(datum, stated, None)), ("=",))
    verdict = step(f"statics.verdict.{kind}", value=value, bound=Condition(bound))
    gap, least = call("abs", total([datum, Neg(name)])), Mul((Num(_CLEAR_VERDICT), call("abs", name)))
    steps = (*margin.found.steps, margin.condition, told, Result(equal(name, name.value)), *numbers, verdict)
    prompt = step(
        f"statics.ask.{kind}",
        point=Sym(point or ""),
        datum=datum,
        limit=name,
        greatest=limit.is_greatest,
        unit=unit_name(unit),
    )
    return Question(
        kind,
        prompt,
        steps,
        (replace(answer, method=None),),
        hints=(*margin.found.hints, step(f"statics.hint.{kind}")),
        require=(*margin.require, *limit.assumed, Relation((gap, least), (">=",))),
        methods=("isolation", "tipping" if kind == "tipping" else "friction"),
    )


def _adhesion(context: Context, options: Adhesion) -> Question:
    joint, algebra = _contact(context, options.at, sticking=True), context.geometry.algebra
    contact = joint.written.contact
    assert contact is not None and contact.friction is not None
    normal, *others = (each for each in joint.components if each.kind == "force")
    found = _found(context, joint, [normal.name, *(each.name for each in others)])
    along = [each.name for each in others if found.laws[each.name] != 0]
    if not along:
        context.fail("the contact carries no tangential force, so it cannot slip")
    datum, friction = _datum(context, options.datum, contact.friction), algebra.symbolic(contact.friction)
    # The least coefficient is a plain ratio of the components. Any other datum is inside their laws.
    briefly = context.state(Isolations).briefly
    laws = {
        name: briefly(name) if datum == contact.friction else found.laws[name]
        for name in (normal.name, *along)
    }
    pressing = laws[normal.name]
    require: tuple[Relation, ...]
    if len(along) == 1:
        sign, keeps_its_sign = usual_sign(context, laws[along[0]])
        dragging, require = sign * laws[along[0]], (keeps_its_sign,)
        sliding_force: Expr = call("abs", along[0])
    else:
        dragging, require, sign = sp.sqrt(sp.Add(*(laws[each] ** 2 for each in along))), (), 0
        sliding_force = algebra.tree(sp.sqrt(sp.Add(*(algebra.atom(each) ** 2 for each in along))))
    condition = step(
        "statics.sticks",
        law=Condition(Relation((sliding_force, Mul((contact.friction, normal.name))), ("<=",))),
        tangential=along[0],
        sign=sign,
        valued=Condition(
            Relation((algebra.written(dragging), algebra.written(friction * pressing)), ("<=",))
        ),
    )
    margin = _Margin(found, condition, friction * pressing - dragging, require)
    return _question(
        context,
        "adhesion",
        options,
        datum,
        margin,
        joint.written.point,
    )


def _tipping(context: Context, options: Tipping) -> Question:
    joint, datum = _contact(context, options.at, sticking=False), _datum(context, options.datum, None)
    normal = joint.components[0].name
    found = _found(context, joint, [normal])
    condition = step(
        "statics.pushes", point=Sym(joint.written.point), law=Condition(Relation((normal, ZERO), (">=",)))
    )
    return _question(
        context, "tipping", options, datum, _Margin(found, condition, found.laws[normal]), joint.written.point
    )


def _jamming(context: Context, options: Jamming) -> Question:
    rubbing = [each for each in loading_of(context.problem).contacts if each.sliding is not None]
    if not rubbing:
        context.fail("jamming needs friction: list the contacts under `contacts`, with their `sliding`")
    effort, isolations = unknown_named(context, options.of), context.state(Isolations)
    if effort.order:
        context.fail(
            f"{plain(effort)} is no effort. Name the force or the torque that the mechanism transmits"
        )
    found = Found() if effort in isolations.asked else law_steps(context, effort, None, framed=False)[0]
    condition = step("statics.moves", law=Condition(Relation((effort, ZERO), (">",))))
    datum = _datum(context, options.datum, rubbing[0].friction)
    return _question(
        context, "jamming", options, datum, _Margin(found, condition, isolations.laws[effort]), None
    )


KINDS = (
    Kind("adhesion", Adhesion, _adhesion),
    Kind("tipping", Tipping, _tipping),
    Kind("jamming", Jamming, _jamming),
)
