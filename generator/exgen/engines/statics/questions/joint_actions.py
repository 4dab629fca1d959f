"""These questions ask for the action of a joint: its general form, or what the loads make it."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from operator import add

import sympy as sp
from pydantic import Field

from exgen.engines.statics.derive.actions import OfDrive, OfJoint
from exgen.engines.statics.derive.components import Component
from exgen.engines.statics.derive.equations import Unknown
from exgen.engines.statics.derive.inventory import Inventory, pair_in
from exgen.engines.statics.derive.solving import Found, Isolations
from exgen.engines.statics.derive.systems import tidied
from exgen.engines.statics.derive.wrench import Wrench, dot
from exgen.errors import ExgenError
from exgen.model.actions import Force, Moment
from exgen.model.exercise import Answer, Question
from exgen.model.expr import (
    ZERO,
    Expr,
    Extreme,
    Named,
    Num,
    Omega,
    Relation,
    Sym,
    Torsor,
    Velocity,
    equal,
    rewrite,
    symbols_in,
    total,
    walk,
)
from exgen.model.steps import Condition, Result, Step, step
from exgen.model.units import Unit
from exgen.notation import plain
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word, Words
from exgen.questions.statement import joint_step, unit_name
from exgen.questions.value_steps import Calculation
from exgen.symbolic.algebra import NoRule, Scalar, neat, size
from exgen.symbolic.vectors import Vector

# Results that take this many signs in all are boxed on one line.
_WIDEST_ROW = 36


class JointActionOptions(Options):
    """Find the action of one solid on another through their joint."""

    of: Word = Field(description="The action, as 0->3.")
    at: Word | None = Field(None, description="The point of the joint, if several tie the two solids.")
    basis: Word | None = Field(None, description="The basis of the components: the ground's if it suits.")
    values: bool = Field(False, description="Also ask for the value of each component.")
    unit: Word | None = Field(None, description="The unit of the forces, N by default.")


class ActionTorsor(Options):
    """Write the torsor of the action that each joint can transmit."""

    of: Words | None = Field(None, description="Some actions, as 0->3. All the joints by default.")
    plane: bool | None = Field(
        None, description="Keep the components in the plane: by default, if the problem is planar."
    )


def _joints_named(context: Context, text: str, at: str | None) -> tuple[list[OfJoint], int]:
    pair = pair_in(text)
    if pair is None or pair[0] == pair[1]:
        context.fail(f"an action is two solids and an arrow, as in 0->3, not `{text}`")
    source, target = map(context.solid, pair)
    joints = context.state(Inventory).joints_between(
        source, target, None if at is None else context.point(at)
    )
    if not joints:
        context.fail(f"no joint ties solid {source} to solid {target}" + (f" at {at}" if at else ""))
    return joints, target


def asked_joint(context: Context, text: str, at: str | None) -> tuple[OfJoint, int]:
    """Return the one joint that a question names, and the solid that it acts on."""
    joints, target = _joints_named(context, text, at)
    if len(joints) > 1:
        points = " or ".join(joint.written.point for joint in joints)
        context.fail(f"several joints tie these solids. Name one with `at`: {points}")
    return joints[0], target


def determined_components(context: Context, joint: OfJoint) -> list[Named]:
    """List the components of a joint, or refuse it if the equations leave one of them open."""
    names = [component.name for component in joint.components]
    if joint.unknown_wrenches(joint.solids[0]):
        context.fail("the action of a belt or of a worm depends on a tension or a thrust, which is not given")
    if left_open := context.state(Isolations).undetermined(names):
        context.probes.drawn.require_solvable(
            left_open[0].value if isinstance(left_open[0], Named) else left_open[0], context.place
        )
        raise NoRule(f"no isolation gives {plain(left_open[0])}")
    return names


def components_found(context: Context, names: Sequence[Unknown], joints: Sequence[OfJoint]) -> Found:
    """Find some components, or recall those that an earlier question has found."""
    isolations, algebra = context.state(Isolations), context.geometry.algebra
    recalled = [algebra.equation(name, isolations.laws[name]) for name in names if name in isolations.laws]
    found = isolations.solve([name for name in names if name not in isolations.laws], joints)
    found.steps[:0] = [step("statics.recall", laws=recalled)] if recalled else []
    found.laws = {name: isolations.laws[name] for name in names}
    return found


def terms_of(context: Context, laws: Iterable[Scalar]) -> list[Sym]:
    """List what some laws hold besides the data, for a question to name: unknowns, then variables."""
    variables, unknowns = context.mechanism.variables, context.problem.unknowns
    used = {symbol for law in laws for symbol in symbols_in(context.geometry.algebra.tree(law))}
    moving = [Sym(name, order) for order in range(3) for name in variables]
    return [each for each in dict.fromkeys((*unknowns, *moving)) if each in used]


def _values(context: Context, laws: dict[Named, Scalar], unit: Unit) -> tuple[list[Step], list[Answer]]:
    steps, answers = list[Step](), list[Answer]()
    for name, law in laws.items():
        if law != 0:
            is_a_force = any(isinstance(node, Force) for node in walk(name))
            its_unit = unit if is_a_force else context.unit(None, name)
            worked = context.state(Isolations).worked_out(name, law)
            shown, answer = apply(context, worked, its_unit, name.name, worked.value)
            shown = [
                replace(each, first=False) if steps and isinstance(each, Calculation) else each
                for each in shown
            ]
            # The values that the first component has recalled need not be recalled again.
            before = {claim for each in steps for claim in each.claims()}
            steps += [each for each in shown if not before.issuperset(each.claims())]
            answers.append(replace(answer, method=None))
    return steps, answers


def _in_a_basis(context: Context, joint: OfJoint, target: int, wrench: Wrench) -> dict[Named, Scalar]:
    """Give the components of a force that a two-force set has aligned, in the basis that was asked."""
    dot_product, sign = context.geometry.frames.dot, 1 if target == joint.solids[0] else -1
    unreduced = context.state(Inventory).unreduced[joint]
    parts = (
        dot_product(wrench.resultant, each.unit.resultant) + dot_product(wrench.moment, each.unit.moment)
        for each in unreduced
    )
    return {each.name: neat(sign * part) for each, part in zip(unreduced, parts, strict=True)}


def _joint_action(context: Context, options: JointActionOptions) -> Question:
    isolations, geometry = context.state(Isolations), context.geometry
    joint, target = asked_joint(context, options.of, options.at)
    if options.basis is not None:
        context.basis(options.basis)
    found = components_found(context, determined_components(context, joint), [joint])
    laws = {name: law for name, law in found.laws.items() if isinstance(name, Named)}
    wrench = joint.wrench(target).substituted(
        {geometry.algebra.atom(name): law for name, law in laws.items()}
    )
    is_oblique = len(joint.components[0].unit.resultant) > 1
    if (options.basis is not None or is_oblique) and joint.components != isolations.inventory.unreduced[
        joint
    ]:
        found.steps += isolations.stated_on_the_way(found)
        laws = _in_a_basis(context, joint, target, wrench)
    results: list[Step] = [Result(geometry.algebra.equation(name, law)) for name, law in laws.items()]
    form = equal(joint.torsor(target), _form(context, joint, target, laws))
    side_by_side = sum(map(size, laws.values())) <= _WIDEST_ROW
    rows = [tuple(results)] if side_by_side else [(each,) for each in results]
    boxes = step("statics.components", gathered=found.substituted or laws != found.laws, rows=rows)
    steps, answers = [*found.steps, boxes], list[Answer]()
    unit = context.unit(options.unit, joint.resultant(target))
    if options.values:
        numbers, answers = _values(context, laws, unit)
        steps += numbers
    for name in laws:
        context.found_in.setdefault(name, context.index)
    prompt = step(
        "statics.ask.joint_action",
        source=joint.joint.other(target),
        target=target,
        form=None if any(each.kind == "action_torsor" for each in context.questions) else form,
        torsor=form.left,
        names=list(laws),
        terms=terms_of(context, laws.values()),
        forces=[each.of for each in answers if each.unit == unit],
        moments=[each.of for each in answers if each.unit != unit],
        unit=unit_name(unit),
    )
    return Question(
        "joint_action", prompt, tuple(steps), tuple(answers), hints=tuple(found.hints), methods=("isolation",)
    )


def _wrench_of(context: Context, joint: OfJoint, target: int, components: Sequence[Component]) -> Wrench:
    parts = (joint.unit(each, target) * joint.symbol(each) for each in components)
    return reduce(add, parts, Wrench(Vector(), Vector(), joint.wrench(target).point))


def _form(context: Context, joint: OfJoint, target: int, names: dict[Named, Scalar]) -> Expr:
    components = [
        each for each in (*joint.components, *context.state(Inventory).unreduced[joint]) if each.name in names
    ]
    return _wrench_of(context, joint, target, list(dict.fromkeys(components))).tree(context.geometry)


def _develops_no_power(context: Context, joint: OfJoint, torsor: Torsor) -> Relation | None:
    """Claim that the torsor does no work in the joint's motion, whatever its components."""
    names = [each.name for each in context.state(Inventory).in_space[joint]]
    values: dict[Expr, Expr] = {name: Num(1 + rank / 7) for rank, name in enumerate(names)}
    arbitrary = rewrite(torsor, values.get)
    assert isinstance(arbitrary, Torsor)
    motion = joint.solids
    power = total(
        [dot(arbitrary.resultant, Velocity(torsor.point, *motion)), dot(arbitrary.moment, Omega(*motion))]
    )
    with suppress(ExgenError):
        context.probes.drawn.evaluate(power)
        return None if joint.written.contact else equal(power, ZERO)
    return None


def _general_form(context: Context, joint: OfJoint, target: int, in_plane: bool) -> Step:
    inventory, frames = context.state(Inventory), context.geometry.frames
    components = (inventory.unreduced if in_plane else inventory.in_space)[joint]
    wrench, basis = _wrench_of(context, joint, target, components), joint.written.basis()
    torsor = wrench.tree(context.geometry)
    columns = (
        None
        if basis is None or in_plane
        else Torsor(frames.column(wrench.resultant, basis), frames.column(wrench.moment, basis), wrench.point)
    )
    return step(
        "statics.general_form",
        solid=joint.joint.solid,
        base=joint.joint.base,
        joint=joint_step(joint.joint),
        torsor=Condition(equal(joint.torsor(target), columns or torsor)),
        check=_develops_no_power(
            context, joint, _wrench_of(context, joint, joint.solids[0], components).tree(context.geometry)
        ),
    )


def _action_torsor(context: Context, options: ActionTorsor) -> Question:
    inventory = context.state(Inventory)
    if options.plane and inventory.normal is None:
        context.fail("the problem is not planar: a point, a load or a joint leaves the plane. Remove `plane`")
    in_plane = inventory.normal is not None and options.plane is not False
    asked = [(joint, joint.solids[0]) for joint in inventory.joints if not isinstance(joint, OfDrive)]
    if options.of is not None:
        named = [_joints_named(context, text, None) for text in options.of]
        asked = [(joint, target) for joints, target in named for joint in joints]
    if any(isinstance(joint, OfDrive) for joint, _ in asked):
        context.fail("a belt, a cable or a worm is no standard joint, and has no general torsor")
    lines = [_general_form(context, joint, target, in_plane) for joint, target in asked]
    normal = inventory.normal if in_plane else None
    pairs = None if options.of is None else [f"{joint.joint.solid}/{joint.joint.base}" for joint, _ in asked]
    prompt = step(
        "statics.ask.action_torsor",
        pairs=pairs,
        normal=normal,
        spatial=not in_plane and inventory.normal is not None,
    )
    told = step("statics.general_forms", lines=lines, normal=normal)
    return Question("action_torsor", prompt, (told,), hints=(step("statics.hint.freedoms"),))


def actions_in_symbols(context: Context, formula: Expr) -> tuple[list[Step], Expr] | None:
    """Put in a scalar formula the joint actions that it names, and derive the components that it needs."""
    if any(isinstance(node, Extreme) for node in walk(formula)):
        return None
    geometry, used = context.geometry, list[OfJoint]()

    def written(node: Expr) -> Expr | None:
        if not isinstance(node, Force | Moment):
            return None
        joints = context.state(Isolations).inventory.joints_between(node.source, node.target, node.through)
        if not joints or any(joint.unknown_wrenches(node.target) for joint in joints):
            raise NoRule("the action is not known")
        used.extend(joints)
        wrenches = [joint.wrench(node.target) for joint in joints]
        parts = (
            w.resultant if isinstance(node, Force) else w.moment_at(geometry, node.point) for w in wrenches
        )
        return geometry.frames.tree(reduce(add, parts))

    try:
        scalar = geometry.scalar(rewrite(formula, written))
        names = dict.fromkeys(
            c.name for joint in used for c in joint.components if scalar.has(joint.symbol(c))
        )
        found = components_found(context, list(names), used)
    except NoRule:
        return None
    isolations, algebra = context.state(Isolations), geometry.algebra
    if sum(law != 0 for law in found.laws.values()) <= 1:
        values = {algebra.atom(name): law for name, law in found.laws.items()}
        whole = scalar.xreplace(values).replace(sp.Abs, geometry.magnitude)
        members = [algebra.tree(scalar), algebra.tree(tidied(context, whole))]
    else:
        members = [
            algebra.tree(scalar.xreplace({algebra.atom(name): isolations.briefly(name) for name in names}))
        ]
    told = step("value.formula", relation=equal(formula, *members))
    return [*found.steps, *isolations.stated_on_the_way(found), told], members[-1]


KINDS = (
    Kind("joint_action", JointActionOptions, _joint_action),
    Kind("action_torsor", ActionTorsor, _action_torsor),
)
