"""This module derives the velocity and the acceleration of a point, step by step."""

from contextlib import suppress
from itertools import pairwise

from exgen.engines.closure.derive.parallelograms import parallelogram_steps
from exgen.engines.kinematics.derive.bour import bour_steps, product_rule, steady_rates
from exgen.engines.kinematics.derive.joints import JointTwist, joint_twist, transport
from exgen.engines.kinematics.derive.reduction import through_known_angles, with_laws, with_parallel_axes
from exgen.model.expr import (
    Acceleration,
    Expr,
    Omega,
    Rate,
    Relation,
    Span,
    Sym,
    Velocity,
    ZeroVector,
    call,
    equal,
    total,
)
from exgen.model.graphs import joints_between, simple_paths
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.derivation import Derivation, result
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


def chain_between(geometry: Geometry, solid: int, frame: int, avoid: bool = False) -> tuple[int, ...]:
    """Return the solids from one to the other, by the joints that are simplest to write.

    A contact is the last resort: its motion is what one usually wants to find.
    """
    joints = joints_between(geometry.mechanism)
    paths = [path for path in simple_paths(joints, solid, frame) if not avoid or len(path) > 2]
    if not paths:
        raise NoRule(f"no chain of joints leads from solid {solid} to solid {frame}")
    return min(paths, key=lambda path: sum(joints[pair].freedoms.touches for pair in pairwise(path)))


def rotation_chain(geometry: Geometry, solid: int, frame: int) -> Relation:
    """Write Ω(3/0) = Ω(3/2) + Ω(2/0) = …, through the bases on the way."""
    bases = geometry.frames.between(geometry.basis_of(solid), geometry.basis_of(frame))
    solids = [
        solid,
        *(int(name) for name in bases[1:-1] if name.isdigit() and int(name) in geometry.mechanism.solids),
        frame,
    ]
    parts = total([Omega(*pair) for pair in pairwise(solids)])
    return equal(Omega(solid, frame), parts, geometry.frames.tree(geometry.omega(solid, frame)))


def _differentiate(
    derivation: Derivation,
    steps: list[Step],
    of: Expr,
    vector: Vector,
    name: Velocity | Acceleration,
    boxed: bool,
) -> list[Step]:
    """Go on from some steps to `name`, the derivative of `of`, which is worth `vector`."""
    geometry, frame = derivation.geometry, name.frame
    derivative = geometry.frames.rate(vector, geometry.basis_of(frame))
    bour = bour_steps(derivation, vector, frame)
    differentiating = step(
        "point.differentiate",
        steady=steady_rates(geometry, vector),
        chain=equal(name, Rate(of, frame), product_rule(geometry, vector, frame)) if bour else None,
        acceleration=isinstance(name, Acceleration),
    )
    via = None if bour else (Rate(of, frame),)
    return conclude(derivation, [*steps, differentiating, *bour], name, derivative, boxed, via)


def conclude(
    derivation: Derivation,
    steps: list[Step],
    name: Expr,
    vector: Vector,
    boxed: bool,
    via: tuple[Expr, ...] | None = None,
) -> list[Step]:
    """Keep a vector, and end the steps with it unless their last line already states it.

    With `via`, the last sentence leads into the result, which is written name = via = vector.
    """
    tree, shorter = derivation.geometry.frames.tree, with_laws(derivation, name, vector)
    derivation.vectors[name] = shorter.vector if shorter else vector
    derivation.reduced |= {name} if shorter else set()
    relation, framed = equal(name, *via or (), tree(vector)), boxed and not shorter
    ending = [shorter.why, result(equal(name, tree(shorter.vector)), boxed)] if shorter else []
    if via is not None:
        return derivation.show([*steps, result(relation, framed), *ending])
    last = steps[-1].claims()[-1:] if steps else []
    if last and (last[0].left, last[0].right) == relation.terms:
        return derivation.show([*steps, *([step("point.thus"), result(relation)] if framed else ending)])
    return derivation.show([*steps, step("point.conclude"), result(relation, framed), *ending])


def _stays_put(derivation: Derivation, name: Velocity | Acceleration, boxed: bool) -> list[Step] | None:
    """Conclude at once for a point whose position is constant in the frame."""
    geometry, point, frame = derivation.geometry, name.point, name.frame
    path = geometry.path_in(frame, point)
    position = geometry.along_path(path)
    if len(path) > 1 and geometry.frames.rate(position, geometry.basis_of(frame)):
        return None
    located = equal(Span(path[0], point), geometry.frames.tree(position)) if len(path) > 1 else None
    staying = step("point.stays", point=Sym(point), frame=frame, position=located)
    return conclude(derivation, [staying], name, Vector(), boxed, via=())


def by_differentiation(derivation: Derivation, velocity: Velocity, boxed: bool = True) -> list[Step]:
    """Find a velocity as V(B,2/0) = d(OB)/dt in the frame, from a point O that is fixed in it."""
    geometry, point, solid, frame = derivation.geometry, velocity.point, velocity.solid, velocity.frame
    if solid is not None and not geometry.follows(point, solid):
        return _from_another_point(derivation, velocity, solid, boxed)
    if (steps := _stays_put(derivation, velocity, boxed)) is not None:
        return steps
    path, tree = geometry.path_in(frame, point, derivation.laws), geometry.frames.tree
    stated, span = geometry.along_path(path), Span(path[0], point)
    steps = parallelogram_steps(derivation, geometry.variables_in(stated, geometry.basis_of(frame)))
    position = with_parallel_axes(derivation, stated)
    located = equal(span, total([Span(*pair) for pair in pairwise(path)]), tree(stated), tree(position))
    steps.append(
        step(
            "point.locate", point=Sym(point), origin=Sym(path[0]), solid=solid, frame=frame, position=located
        )
    )
    return _differentiate(derivation, steps, span, position, velocity, boxed)


def by_translation(derivation: Derivation, velocity: Velocity, boxed: bool = True) -> list[Step]:
    """Take the velocity of a handier point, when parallelograms keep a solid from turning.

    There are no steps if they do not, or if no point is handier.
    """
    geometry, solid, frame = derivation.geometry, velocity.solid, velocity.frame
    if solid is None or not (geometry.mechanism.basis_of(solid) and geometry.mechanism.basis_of(frame)):
        return []
    turns = geometry.frames.turns(geometry.basis_of(frame), geometry.basis_of(solid))
    angles, trial = [angle for _, angle in turns], derivation.fork()
    variables = [each for angle in angles for each in geometry.algebra.variables_in(angle)]
    steps = parallelogram_steps(trial, variables)
    if not variables or any(geometry.algebra.variables_in(through_known_angles(trial, a)) for a in angles):
        return []
    given = geometry.problem.given_names(1)

    def length(point: str) -> tuple[int, int]:
        vector = geometry.velocity(point, solid, frame)
        return sum(each.name not in given for each in geometry.variables_in(vector)), vector.size

    handiest = Velocity(min(geometry.anchors(solid), key=length), solid, frame)
    if handiest == velocity:
        return []
    derivation.adopt(trial)
    steps.append(step("point.translation", motion=f"{solid}/{frame}", same=equal(velocity, handiest)))
    steps += [] if handiest in derivation.vectors else by_differentiation(derivation, handiest, boxed=False)
    return conclude(
        derivation, [*steps, step("point.thus")], velocity, derivation.vectors[handiest], boxed, via=()
    )


def _rolls(at_contact: Velocity) -> Step:
    return step("point.rolls", point=Sym(at_contact.point), still=equal(at_contact, ZeroVector()))


def by_rolling(derivation: Derivation, velocity: Velocity) -> list[Step]:
    """Start from V(I) = 0 when two solids roll on each other at I, unless a position gives less to write.

    There are no steps otherwise.
    """
    geometry, point, solid, frame = derivation.geometry, velocity.point, velocity.solid, velocity.frame
    joint = None if solid is None else joints_between(geometry.mechanism).get((solid, frame))
    if solid is None or joint is None or not (joint.no_slip and joint.freedoms.touches and joint.at):
        return []
    twist = joint_twist(geometry, solid, frame)
    vector = twist.moment_at(geometry, point)
    if geometry.follows(point, solid) and len(geometry.velocity(point, solid, frame)) <= len(vector):
        return []
    steps = [_rolls(Velocity(joint.at, solid, frame))]
    steps += [step("point.move", line=transport(geometry, twist, point))] if point != joint.at else []
    derivation.vectors[velocity] = vector
    derivation.reduced.add(velocity)
    return steps


def _from_another_point(derivation: Derivation, velocity: Velocity, solid: int, boxed: bool) -> list[Step]:
    geometry, frame = derivation.geometry, velocity.frame
    anchor = geometry.anchor(solid, velocity.point)
    steps = [step("point.not_fixed", point=Sym(velocity.point), solid=solid, anchor=Sym(anchor))]
    steps += velocity_of(derivation, Velocity(anchor, solid, frame))
    twist = JointTwist(
        solid, frame, anchor, geometry.omega(solid, frame), derivation.vectors[Velocity(anchor, solid, frame)]
    )
    steps.append(step("point.move", line=transport(geometry, twist, velocity.point)))
    return conclude(derivation, steps, velocity, twist.moment_at(geometry, velocity.point), boxed)


def is_plainer_by_composition(geometry: Geometry, velocity: Velocity) -> bool:
    """Say whether to compose: the point is not the solid's own, or rolling spares an unknown rate."""
    point, solid, frame = velocity.point, velocity.solid, velocity.frame
    if solid is None or not geometry.follows(point, solid):
        return solid is not None
    given = geometry.problem.given_names(1)

    def unknown_rates(vector: Vector) -> int:
        return sum(each.order > 0 and each.name not in given for each in geometry.variables_in(vector))

    with suppress(NoRule):
        chain = chain_between(geometry, solid, frame)
        if _rolling_points(geometry, chain):
            direct = geometry.velocity(point, solid, frame)
            return unknown_rates(composed(geometry, point, chain)[1]) < unknown_rates(direct)
    return False


def _rolling_points(geometry: Geometry, chain: tuple[int, ...]) -> list[Velocity]:
    """List the velocities that are zero because two neighbours of a chain roll on each other."""
    joints = joints_between(geometry.mechanism)
    rolling = [pair for pair in pairwise(chain) if joints[pair].no_slip and joints[pair].freedoms.touches]
    return [Velocity(joints[pair].at or "", *pair) for pair in rolling]


def velocity_of(derivation: Derivation, velocity: Velocity) -> list[Step]:
    """Derive a velocity that a later step needs. There are no steps if it is known."""
    if velocity in derivation.vectors:
        return []
    geometry, point, solid, frame = derivation.geometry, velocity.point, velocity.solid, velocity.frame
    if solid is not None and geometry.follows(point, solid) and geometry.follows(point, frame):
        derivation.vectors[velocity] = Vector()
        return [
            step(
                "point.still",
                point=Sym(point),
                solid=solid,
                frame=frame,
                relation=equal(velocity, ZeroVector()),
            )
        ]
    if steps := by_translation(derivation, velocity, boxed=False):
        return steps
    if is_plainer_by_composition(geometry, velocity):
        with suppress(NoRule):
            return by_composition(derivation, velocity, boxed=False)
    return by_differentiation(derivation, velocity, boxed=False)


def composed(geometry: Geometry, point: str, chain: tuple[int, ...]) -> tuple[list[Relation], Vector]:
    """Return the velocity of a point in each motion of a chain, and their sum."""
    twists = [joint_twist(geometry, *pair) for pair in pairwise(chain)]
    vector = sum((twist.moment_at(geometry, point) for twist in reversed(twists)), Vector())
    return [transport(geometry, twist, point) for twist in twists], vector


def by_composition(derivation: Derivation, velocity: Velocity, boxed: bool = True) -> list[Step]:
    """Find a velocity as V(B,2/0) = V(B,2/1) + V(B,1/0), along the chain of joints."""
    geometry, point, solid, frame = derivation.geometry, velocity.point, velocity.solid, velocity.frame
    if solid is None:
        raise NoRule("a composition of motions needs the point of a solid")
    chain = chain_between(geometry, solid, frame)
    lines, vector = composed(geometry, point, chain)
    parts = equal(velocity, total([Velocity(point, *pair) for pair in pairwise(chain)]))
    steps = [*map(_rolls, _rolling_points(geometry, chain))]
    steps.append(step("point.compose", parts=parts if len(chain) > 2 else None, lines=lines))
    earlier = derivation.vectors.get(velocity)
    if earlier is not None and geometry.frames.is_null(earlier - vector):
        return [*steps, step("point.again"), result(equal(velocity, geometry.frames.tree(earlier)), boxed)]
    direct = geometry.velocity(point, solid, frame)
    if direct.size < vector.size and geometry.frames.is_null(direct - vector):
        vector = direct
    return conclude(derivation, steps, velocity, vector, boxed)


def acceleration_steps(derivation: Derivation, acceleration: Acceleration, boxed: bool = True) -> list[Step]:
    """Find an acceleration as the derivative of the velocity in the frame."""
    geometry, point, solid, frame = (
        derivation.geometry,
        acceleration.point,
        acceleration.solid,
        acceleration.frame,
    )
    if solid is not None and not geometry.follows(point, solid):
        return _by_the_field(derivation, acceleration, solid, boxed)
    if (steps := _stays_put(derivation, acceleration, boxed)) is not None:
        return steps
    velocity = Velocity(point, solid, frame)
    steps = velocity_of(derivation, velocity)
    return _differentiate(derivation, steps, velocity, derivation.vectors[velocity], acceleration, boxed)


def _by_the_field(derivation: Derivation, acceleration: Acceleration, solid: int, boxed: bool) -> list[Step]:
    """Use Γ(B) = Γ(A) + dΩ/dt ∧ AB + Ω ∧ (Ω ∧ AB), since B moves on the solid and cannot be followed."""
    geometry, point, frame = derivation.geometry, acceleration.point, acceleration.frame
    anchor, tree = geometry.anchor(solid, point), geometry.frames.tree
    steps = [step("point.not_fixed", point=Sym(point), solid=solid, anchor=Sym(anchor))]
    at_anchor, omega, arm = Acceleration(anchor, solid, frame), Omega(solid, frame), Span(anchor, point)
    if geometry.follows(anchor, frame):
        derivation.vectors[at_anchor] = Vector()
    elif at_anchor not in derivation.vectors:
        steps += acceleration_steps(derivation, at_anchor, boxed=False)
    cross, rotation = geometry.frames.cross, geometry.omega(solid, frame)
    spin_up, lever = geometry.frames.rate(rotation, geometry.basis_of(frame)), geometry.span(anchor, point)
    field = total(
        [at_anchor, call("cross", Rate(omega, frame), arm), call("cross", omega, call("cross", omega, arm))]
    )
    pieces = [
        (at_anchor, derivation.vectors[at_anchor]),
        (omega, rotation),
        (Rate(omega, frame), spin_up),
        (arm, lever),
    ]
    steps.append(
        step(
            "point.field",
            formula=equal(acceleration, field),
            pieces=[equal(n, tree(v)) for n, v in pieces],
            steady=steady_rates(geometry, rotation),
        )
    )
    vector = derivation.vectors[at_anchor] + cross(spin_up, lever) + cross(rotation, cross(rotation, lever))
    return conclude(derivation, steps, acceleration, vector, boxed)


def vector_steps(derivation: Derivation, name: Velocity | Acceleration | Omega) -> list[Step]:
    """Derive a vector that a later step needs. There are no steps if it is known."""
    if name in derivation.vectors:
        return []
    if isinstance(name, Velocity):
        return velocity_of(derivation, name)
    if isinstance(name, Acceleration):
        return acceleration_steps(derivation, name, boxed=False)
    derivation.vectors[name] = derivation.geometry.omega(name.solid, name.frame)
    return [step("point.rotation", relation=rotation_chain(derivation.geometry, name.solid, name.frame))]
