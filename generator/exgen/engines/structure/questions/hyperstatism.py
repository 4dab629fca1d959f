"""The mobility, the degree of hyperstatism and the assembly conditions."""

from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np
from pydantic import Field

from exgen.engines.structure import model
from exgen.engines.structure.derive.closure import Closure
from exgen.engines.structure.derive.conditions import (
    LoopConditions,
    assembly_conditions,
    parallel_joints,
    point_on_axis,
)
from exgen.engines.structure.derive.mobilities import named_mobilities
from exgen.engines.structure.derive.twists import NEGLIGIBLE, Twists
from exgen.engines.structure.joints import counted_joints, is_mesh, linked
from exgen.model.exercise import Answer, Question
from exgen.model.expr import ZERO, Add, Axis, Expr, Mul, Named, Neg, Num, Relation, Sym, equal, total
from exgen.model.mechanism import GROUND, Joint
from exgen.model.steps import Step, step
from exgen.model.units import unit
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options
from exgen.questions.statement import joint_step

_MOST_ALIKE_ROWS = 3


class AssemblyConditions(Options):
    """Give the conditions of angle and of position under which a hyperstatic mechanism can be assembled."""

    plane: bool = Field(False, description="Count as in a plane problem, and not in space.")


class Hyperstatism(AssemblyConditions):
    """Name each mobility, and find the degree of hyperstatism. Both are marked."""

    by: Literal["both", "kinematics", "statics"] = Field("both", description="Which count to show.")


def _closure(context: Context, plane: bool) -> Closure:
    joints = counted_joints(context.mechanism)
    if loose := sorted(context.mechanism.solids.keys() - linked(joints, GROUND)):
        context.fail(f"no joint ties solid {loose[0]} to the others; add its joint under `joints`")
    normal = _normal(context, Twists(context.geometry, joints), joints) if plane else None
    return Closure(Twists(context.geometry, joints, normal), joints)


def _normal(context: Context, twists: Twists, joints: tuple[Joint, ...]) -> Axis:
    """Find the axis of the ground that is normal to the plane in which everything moves."""
    turned = [b for b in context.mechanism.bases.values() if b.angle is not None]
    axes = [Axis(basis.about or "z", basis.name) for basis in turned]
    spans = [
        twists.placement.poses.evaluate(link.vector) / twists.placement.size
        for link in context.mechanism.links
    ]
    directions = [joint.direction for joint in joints if joint.direction is not None]

    def is_normal(normal: Axis) -> bool:
        return (
            all(twists.are_parallel(axis, normal) for axis in axes)
            and all(twists.are_parallel(d, normal) or twists.are_square(d, normal) for d in directions)
            and not any(joint.freedoms.screw for joint in joints)
        )

    def depth(normal: Axis) -> bool:
        along = twists.placement.direction(normal)
        return any(np.abs((span * along).sum(axis=1)).max() > NEGLIGIBLE for span in spans)

    normals = list(filter(is_normal, reversed(context.geometry.frames.axes("0"))))
    if not normals:
        context.fail("the parts of this mechanism do not all move in one plane; remove `plane`")
    return min(normals, key=depth)


def _named(context: Context, value: Expr, *names: str) -> Named:
    return Named(context.fresh(*names, of=names[0]), value)


def _pair(joint: Joint) -> str:
    return f"{joint.solid}/{joint.base}"


def _motion(motion: model.UnitTorsor) -> Step:
    point = Sym(motion.point) if motion.point else None
    return step("structure.motion", point=point, direction=motion.direction, screw=motion.lead is not None)


def _mobility_step(closure: Closure, mobility: Named) -> Step:
    useful, internal = named_mobilities(closure)
    joints, normal = closure.joints, closure.twists.normal
    counts: list[Expr] = [Num(len(each)) for each in (useful, internal) if each]
    return step(
        "structure.mobilities",
        useful=[
            step(
                "structure.useful",
                solid=each.joint.solid,
                base=each.joint.base,
                motion=_motion(each.motion),
                parameter=each.parameter,
                combined=each.is_a_component,
            )
            for each in useful
        ],
        internal=[
            step("structure.internal", solids=each.solids, motion=_motion(each.motion)) for each in internal
        ],
        mobility=equal(mobility, total(counts), Num(closure.mobility)),
        checks=[equal(model.Resistance(joints, normal, each.solids, each.motion), ZERO) for each in internal],
    )


def _sum_line(name: Named, counts: list[int]) -> Relation:
    """Write I = 3 × 1 + 2 = 5, with the joints of the same count gathered."""
    terms: list[Expr] = [
        Num(count) if counts.count(count) == 1 else Mul((Num(counts.count(count)), Num(count)))
        for count in dict.fromkeys(counts)
    ]
    return equal(name, total(terms), Num(sum(counts)))


def _count_steps(
    context: Context, closure: Closure, by: str, mobility: Named, degree: Named
) -> Iterator[Step]:
    joints, normal, size = closure.joints, closure.twists.normal, closure.twists.dimension
    freedoms = [closure.twists.count(joint) for joint in joints]
    actions = [size - count for count in freedoms]
    solids = _named(context, Num(len(closure.solids)), "S", "N_S")
    count = _named(context, Num(len(joints)), "L", "N_L")
    loops = _named(context, Num(len(closure.closing)), "gamma", "mu", "nu")
    static = _named(context, model.StaticUnknowns(joints, normal), "I_s", "N_s")
    kinematic = _named(context, Add((Num(size * len(joints)), Neg(static))), "I_c", "N_c")
    shown = {"kinematics": [(kinematic, freedoms)], "statics": [(static, actions)]}
    columns = shown.get(by, [*shown["kinematics"], *shown["statics"]])
    yield step(
        "structure.unknowns",
        normal=normal,
        names=[name for name, _ in columns],
        rows=_rows(joints, [counts for _, counts in columns]),
        sums=[_sum_line(name, counts) for name, counts in columns],
    )
    m, h, six, one = Num(closure.mobility), Num(closure.hyperstatism), Num(size), Num(1)
    if by != "statics":
        yield step(
            "structure.kinematic_count",
            solids=equal(solids, solids.value),
            joints=equal(count, count.value),
            loops=equal(loops, Add((count, Neg(solids), one)), loops.value),
            equations=size,
            count=equal(
                degree,
                Add((mobility, Neg(kinematic), Mul((six, loops)))),
                Add((m, Neg(Num(sum(freedoms))), Mul((six, loops.value)))),
                h,
            ),
        )
    if by != "kinematics":
        yield step(
            "structure.static_count",
            again=by == "both",
            solids=equal(solids, solids.value),
            equations=size,
            count=equal(
                degree,
                Add((mobility, Neg(Mul((six, Add((solids, Neg(one)))))), static)),
                Add((m, Neg(Mul((six, Num(len(closure.solids) - 1)))), Num(sum(actions)))),
                h,
            ),
        )


def _rows(joints: Sequence[Joint], columns: list[list[int]]) -> tuple[tuple[object, ...], ...]:
    """Each joint has a row, but many of one type between the same solids share one."""
    alike: dict[object, list[int]] = {}
    for index, joint in enumerate(joints):
        alike.setdefault((_pair(joint), joint.type, joint.rolling, columns[0][index]), []).append(index)
    rows: list[tuple[object, ...]] = []
    for indices in alike.values():
        if len(indices) <= _MOST_ALIKE_ROWS:
            rows += [
                (_pair(joints[i]), _short_name(joints[i]), *(Num(each[i]) for each in columns))
                for i in indices
            ]
            continue
        first = indices[0]
        name = step("structure.alike", joint=_short_name(joints[first]), others=len(indices) - 1)
        rows.append(
            (_pair(joints[first]), name, *(Mul((Num(len(indices)), Num(each[first]))) for each in columns))
        )
    return tuple(rows)


def _short_name(joint: Joint) -> Step:
    return step("structure.point_contact") if is_mesh(joint) or joint.drive else joint_step(joint)


def _prompt_fields(closure: Closure) -> dict[str, object]:
    return {
        "normal": closure.twists.normal,
        "meshes": any(map(is_mesh, closure.joints)),
        "drives": any(joint.drive for joint in closure.joints),
    }


def _hyperstatism(context: Context, options: Hyperstatism) -> Question:
    closure = _closure(context, options.plane)
    of_joints = closure.joints, closure.twists.normal
    mobility = _named(context, model.Mobility(*of_joints), "m", "m_c")
    degree = _named(context, model.Hyperstatism(*of_joints), "h", "h_s")
    steps = (
        _mobility_step(closure, mobility),
        *_count_steps(context, closure, options.by, mobility, degree),
        step(
            "structure.degree",
            degree=equal(degree, Num(closure.hyperstatism)),
            value=closure.hyperstatism,
            plane=options.plane,
        ),
    )
    suffix = "_plane" if options.plane else ""
    answers = (
        Answer(f"mobility{suffix}", mobility, unit("")),
        Answer(f"hyperstatism{suffix}", degree, unit("")),
    )
    prompt = step("ask.hyperstatism", mobility=mobility, degree=degree, **_prompt_fields(closure))
    return Question("hyperstatism", prompt, steps, answers, hints=(step("hint.hyperstatism"),))


def _loop_step(twists: Twists, loop: LoopConditions) -> Step:
    parallel, square = parallel_joints(twists, loop)
    centred = point_on_axis(twists, loop)
    actions = (*loop.couples, *loop.forces)
    angles = step(
        "structure.angles",
        axes=[each.direction for each in loop.couples],
        parallel=list(map(_pair, parallel)),
        square=list(map(_pair, square)),
    )
    positions = step(
        "structure.positions",
        directions=[each.direction for each in loop.forces],
        points=[Sym(point or "") for point in dict.fromkeys(each.point for each in loop.forces)],
        centre=Sym(centred[0].at or "") if centred else None,
        centred=_pair(centred[0]) if centred else None,
        guide=_pair(centred[1]) if centred else None,
    )
    others = step("structure.other_conditions", count=loop.count - len(actions))
    counts = (len(loop.couples), len(loop.forces), loop.count - len(actions))
    return step(
        "structure.loop",
        solids=" – ".join(map(str, (*loop.solids, loop.solids[0]))),
        count=loop.count,
        conditions=[each for each, count in zip((angles, positions, others), counts, strict=True) if count],
        checks=[equal(model.Imbalance(loop.assembled, twists.normal, each), ZERO) for each in actions],
    )


def _assembly_conditions(context: Context, options: AssemblyConditions) -> Question:
    closure = _closure(context, options.plane)
    loops = assembly_conditions(closure)
    degree = _named(context, model.Hyperstatism(closure.joints, closure.twists.normal), "h", "h_s")
    counts: list[Expr] = [Num(loop.count) for loop in loops if loop.count]
    steps = (
        step("structure.conditions", needed=bool(counts)),
        *(_loop_step(closure.twists, loop) for loop in loops if counts),
        step("structure.all_conditions", degree=equal(degree, total(counts), Num(closure.hyperstatism))),
    )
    prompt = step("ask.assembly_conditions", **_prompt_fields(closure))
    return Question("assembly_conditions", prompt, steps, hints=(step("hint.assembly_conditions"),))


KINDS = (
    Kind("hyperstatism", Hyperstatism, _hyperstatism),
    Kind("assembly_conditions", AssemblyConditions, _assembly_conditions),
)
