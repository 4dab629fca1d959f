"""A balance of powers gives an effort with no isolation, since perfect joints develop no power."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import sympy as sp

from exgen.engines.dynamics.derive.ratios import Ratios
from exgen.engines.dynamics.derive.sides import energy_side, energy_variable
from exgen.engines.dynamics.derive.working import Working
from exgen.engines.statics.derive.actions import OfJoint, OfLoad, Stated
from exgen.engines.statics.derive.rates import by_their_laws, in_motion
from exgen.engines.statics.derive.solving import Found, Isolations
from exgen.engines.statics.derive.systems import tidied
from exgen.engines.statics.derive.two_force import set_named
from exgen.engines.statics.derive.wrench import Wrench, dot
from exgen.engines.statics.nodes import INSIDE, OUTSIDE, ActionName, Origin
from exgen.model.expr import ZERO, Expr, Mul, Omega, Sym, Velocity, equal, total
from exgen.model.mechanism import GROUND
from exgen.model.steps import Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig
from exgen.symbolic.vectors import Vector


@dataclass
class Power:
    """A power is a sum of rates, each times its factor. The factor of a damper holds a rate too."""

    name: Expr
    factors: dict[Sym, Scalar]
    is_inside: bool
    told: Step
    share: Expr | None = None
    driven: bool = False


@dataclass
class PowerBalance:
    """The `steps` list the `powers` of the whole mechanism, and say why the others are zero."""

    steps: list[Step] = field(default_factory=list)
    powers: list[Power] = field(default_factory=list)


def _value(context: Context, factors: dict[Sym, Scalar]) -> Scalar:
    return sp.Add(*(factor * context.geometry.algebra.atom(rate) for rate, factor in factors.items()))


def _factors(context: Context, pairs: Sequence[tuple[Vector, Vector]]) -> dict[Sym, Scalar]:
    """Give the factor of each rate in Σ effort · motion."""
    algebra, factors = context.geometry.algebra, dict[Sym, Scalar]()
    for effort, motion in pairs:
        for rate in algebra.variables_in(sp.Tuple(*(length for _, length in motion))):
            if rate.order:
                slope = Vector.sum_of((axis, sp.diff(length, algebra.atom(rate))) for axis, length in motion)
                factors[rate] = factors.get(rate, sp.S.Zero) + context.geometry.frames.dot(effort, slope)
    return {rate: neat(factor) for rate, factor in factors.items() if reduce_trig(factor) != 0}


def _power(
    context: Context, wrench: Wrench, stated: Stated, origin: Origin, solids: Sequence[int], what: Step
) -> Power:
    """Work out P = R · V(A) + M · Ω, in the motion of the first solid over the second."""
    geometry, (solid, frame) = context.geometry, solids
    tree, pairs, named, own = geometry.frames.tree, list[tuple[Vector, Vector]](), list[Expr](), list[Expr]()
    for effort, vector, motion in (
        (stated.force, wrench.resultant, Velocity(wrench.point, solid, frame)),
        (stated.torque, wrench.moment, Omega(solid, frame)),
    ):
        if effort is not None:
            pairs.append((vector, context.derivation.vectors.get(motion) or geometry.vector(motion)))
            named.append(dot(tree(vector), motion))
            own.append(dot(effort, motion))
    factors = _factors(context, pairs)
    targets = (solid,) if frame == GROUND else tuple(sorted(solids))
    name = ActionName("power", origin, targets, total(own), frame=GROUND if frame == GROUND else None)
    is_plain = all(
        {axis for axis, _ in (*effort, *motion)} == {effort.terms[0][0]} for effort, motion in pairs if effort
    )
    valued = [] if is_plain else [total([dot(tree(effort), tree(motion)) for effort, motion in pairs])]
    line = equal(name, total(named), *valued, geometry.algebra.tree(_value(context, factors)))
    is_still = not any(motion for _, motion in pairs)
    return Power(
        name,
        factors,
        frame != GROUND,
        step("statics.power", what=what, line=line, null=not factors, still=is_still),
    )


def _of_load(context: Context, action: OfLoad) -> Power:
    """The power of an actuator is taken before its transmission, whose efficiency comes in the balance."""
    load = action.load
    raw = action if load is None else OfLoad.of_load(context, load, action.source.rank, whole=True)
    solid, frame = (*raw.solids, GROUND)[:2]
    power = _power(context, raw.wrench(solid), raw.stated, raw.source, (solid, frame), raw.described())
    if load is not None:
        power.share, power.driven = load.share, load.driven
    return power


def _of_friction(context: Context, joint: OfJoint) -> Power:
    """The normal force does no work, which leaves −f N along the sliding."""
    contact, solid = joint.written.contact, joint.solids[0]
    assert contact is not None and contact.friction is not None and contact.sliding is not None
    geometry = context.geometry
    drag = (
        geometry.vector(contact.sliding)
        * -geometry.scalar(contact.friction)
        * joint.symbol(joint.components[0])
    )
    stated, point = Stated(joint.resultant(solid), None, joint.written.point), joint.written.point
    what = step("statics.friction", solid=solid, base=joint.solids[1])
    solids = joint.solids if solid != GROUND else joint.solids[::-1]
    if solid == GROUND:
        drag, stated = -drag, Stated(joint.resultant(solids[0]), None, point)
    return _power(context, Wrench(drag, Vector(), point), stated, joint.origin(solids[0]), solids, what)


def rubbing_joints(context: Context) -> list[OfJoint]:
    joints = context.state(Isolations).inventory.joints
    for joint in joints:
        contact = joint.written.contact
        if contact is not None and contact.sticks and not joint.joint.rolling:
            raise NoRule("a contact that sticks holds the mechanism still, so powers say nothing of it")
    return [joint for joint in joints if joint.written.contact and joint.written.contact.sliding]


def whole_isolated(context: Context) -> Step:
    solids = frozenset(context.mechanism.solids) - {GROUND}
    return step("statics.whole", set=set_named(context.state(Isolations).inventory, solids))


def balance_of_powers(context: Context) -> PowerBalance:
    """List the outside powers, then the inside ones."""
    inventory, rubbing = context.state(Isolations).inventory, rubbing_joints(context)
    powers = [
        *(_of_load(context, load) for load in inventory.loads),
        *(_of_friction(context, each) for each in rubbing),
    ]
    perfect = [joint.joint for joint in inventory.joints if joint not in rubbing]
    listed = step(
        "statics.powers",
        outside=[power.told for power in powers if not power.is_inside],
        inside=[power.told for power in powers if power.is_inside],
        grounded=any(GROUND in (joint.solid, joint.base) for joint in perfect),
        between=any(GROUND not in (joint.solid, joint.base) for joint in perfect),
        rolling=any(joint.no_slip or joint.drive for joint in perfect),
        others=bool(rubbing),
    )
    return PowerBalance(context.derivation.show([listed]), powers)


def sums_of_powers(context: Context, balance: PowerBalance) -> list[tuple[Expr, Scalar]]:
    """Name and add up the outside powers, then the inside ones."""
    sums = []
    for name, is_inside in ((OUTSIDE, False), (INSIDE, True)):
        powers = [power for power in balance.powers if power.is_inside == is_inside]
        named: Expr = ActionName("power", Origin(name), (), total([power.name for power in powers]))
        sums.append((named, sp.Add(*(_value(context, power.factors) for power in powers))))
    return sums


def _felt(context: Context, power: Power) -> dict[Sym, Scalar]:
    share = sp.S.One if power.share is None else context.geometry.scalar(power.share)
    return {rate: share * factor for rate, factor in power.factors.items()}


def _ratios(
    context: Context, rates: Sequence[Sym], inputs: Sequence[str]
) -> tuple[list[Step], dict[Sym, dict[str, Scalar]]]:
    """Give each rate as a sum of the rates of the inputs, by the factor of each."""
    algebra, steps, ratios = context.geometry.algebra, list[Step](), dict[Sym, dict[str, Scalar]]()
    if context.state(Isolations).inventory.loading.dynamic:
        work = Working(context)
        of_one_input = Ratios(work, Sym(inputs[0]))
        return work.steps, {rate: {inputs[0]: of_one_input.of(rate.name)} for rate in rates}
    recalled = [
        context.derivation.laws[rate].shown
        for rate in rates
        if rate in context.derivation.laws and rate.name not in inputs
    ]
    for rate in rates:
        shown, law = by_their_laws(context, algebra.atom(rate), 1, inputs)
        steps += shown
        ratios[rate] = {name: sp.diff(law, algebra.atom(Sym(name, 1))) for name in inputs}
    return [step("statics.rates", recalled=recalled, derived=bool(steps)), *steps], ratios


def _normal_forces(context: Context, target: Sym) -> Found:
    """The power of friction needs each normal force, which only an isolation gives."""
    isolations, joints = context.state(Isolations), rubbing_joints(context)
    names = [joint.components[0].name for joint in joints]
    if not names:
        return Found()
    wanted = [name for name in names if name not in isolations.laws or isolations.rests_on(name, [target])]
    if wanted and isolations.holds(isolations.plan(wanted), target):
        raise NoRule(
            f"the friction depends on {plain(target)} itself, so isolations are shorter. Remove `by`"
        )
    found = isolations.solve(wanted, joints)
    found.steps += isolations.stated_on_the_way(found)
    found.laws = {name: isolations.laws[name] for name in names}
    return found


def by_energy(context: Context, target: Sym) -> Found:
    """Find an unknown from Σ P = 0 in any motion, or from Σ P = dE_c/dt."""
    isolations, algebra = context.state(Isolations), context.geometry.algebra
    dynamic, found = isolations.inventory.loading.dynamic, _normal_forces(context, target)
    normals = {algebra.atom(name): law for name, law in found.laws.items()}
    with in_motion(context) as inputs:
        if not inputs or (dynamic and len(inputs) > 1):
            mobilities = (
                "has no mobility"
                if not inputs
                else "has several mobilities, and the theorem gives one equation"
            )
            raise NoRule(f"the mechanism {mobilities}. Remove `by`")
        inputs = [energy_variable(context, target, inputs[0])] if dynamic else inputs
        side = energy_side(context, Sym(inputs[0])) if dynamic else None
        balance = balance_of_powers(context)
        working = [power for power in balance.powers if power.factors]
        felt = [_felt(context, power) for power in working]
        laws, ratios = _ratios(context, list(dict.fromkeys(rate for each in felt for rate in each)), inputs)
    named = [power.name if power.share is None else Mul((power.share, power.name)) for power in working]
    written = total([algebra.tree(_value(context, each)) for each in felt])
    theorem = step(
        "statics.power_theorem",
        dynamic=dynamic,
        line=equal(total(named), written, ZERO) if side is None else equal(side.name, total(named), written),
        driving=any(power.share and not power.driven for power in working),
        driven=any(power.driven for power in working),
    )
    found.steps += [whole_isolated(context), *(side.steps if side else ()), *balance.steps, theorem, *laws]
    found.hints += [
        *(side.hints if side else ()),
        step(
            "statics.hint.powers",
            dynamic=dynamic,
            tied=bool(ratios.keys() - {Sym(name, 1) for name in inputs}),
        ),
    ]
    right = sp.S.Zero if side is None else side.value
    terms = {
        name: [sp.Add(*(factor * ratios[rate][name] for rate, factor in each.items())) for each in felt]
        for name in inputs
    }
    unknown = algebra.atom(target)
    holding = [name for name in inputs if sp.Add(*terms[name], right).has(unknown)]
    if not holding:
        raise NoRule(f"{plain(target)} develops no power in the motion of the inputs. Remove `by`")
    name = min(holding, key=lambda each: _unknowns_in(context, sp.Add(*terms[each])))
    equation = equal(
        total([algebra.tree(neat(term)) for term in terms[name] if term != 0]), algebra.tree(right)
    )
    residual = (sp.Add(*map(neat, terms[name])) - right).xreplace(normals)
    for other in context.problem.unknowns:
        is_known = other in isolations.laws and not isolations.rests_on(other, [target])
        if other != target and not is_known and residual.has(algebra.atom(other)):
            raise NoRule(f"the balance of powers also holds {plain(other)}. Ask for it first, or remove `by`")
    law = tidied(context, -residual.xreplace({unknown: 0}) / neat(sp.diff(residual, unknown)))
    shown = None if equation == algebra.equation(target, law) else equation
    found.steps.append(step("statics.divide", rate=Sym(name, 1), several=len(inputs) > 1, equation=shown))
    found.laws, found.substituted = {target: law}, False
    return found


def _unknowns_in(context: Context, formula: Scalar) -> int:
    return sum(formula.has(context.geometry.algebra.atom(each)) for each in context.problem.unknowns)
