"""The joint that is equivalent to several, in series or in parallel."""

from collections.abc import Iterator
from itertools import count

from pydantic import Field

from exgen.engines.structure import model
from exgen.engines.structure.derive.columns import ColumnWriter
from exgen.engines.structure.derive.equivalence import Association, associations
from exgen.engines.structure.derive.twists import Twists
from exgen.engines.structure.joints import counted_joints
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Num, Sym, equal
from exgen.model.graphs import simple_paths
from exgen.model.mechanism import Joint
from exgen.model.steps import Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word, Words
from exgen.questions.statement import joint_step


class EquivalentJoint(Options):
    """Find the joint that is equivalent to several, in parallel or in series."""

    of: Word = Field(description="The two solids, as 1/0.")
    through: Words = Field([], description="The solids between them, for joints in series.")
    at: Word | None = Field(None, description="The point at which the torsors are added.")


def _joints_between(context: Context, solid: int, base: int, through: list[str]) -> list[Joint]:
    """Choose the joints that tie the two solids directly, or else by the only shortest way."""
    joints = [joint for joint in counted_joints(context.mechanism) if joint.drive is None]
    if not_solid := next((text for text in through if not text.isdigit()), None):
        context.fail(f"`through` lists the numbers of solids, and `{not_solid}` is not one")
    inner = {context.solid(int(text)) for text in through}
    direct = [joint for joint in joints if {joint.solid, joint.base} == {solid, base}]
    if not inner and not direct:
        pairs = dict.fromkeys(pair for j in joints for pair in ((j.solid, j.base), (j.base, j.solid)))
        paths = simple_paths(pairs, solid, base)
        if not paths:
            context.fail(f"no chain of joints leads from solid {solid} to solid {base}")
        shortest = [path[1:-1] for path in paths if len(path) == len(paths[0])]
        if len(shortest) > 1:
            ways = " or ".join(f"`through: {list(path)}`" for path in shortest)
            context.fail(f"several chains of joints lead from {solid} to {base}; choose with {ways}")
        inner = set(shortest[0])
    chosen = [joint for joint in joints if {joint.solid, joint.base} <= {solid, base, *inner}]
    if len(chosen) < 2:
        context.fail(
            f"fewer than two joints tie {solid} to {base}; name the solids between them in `through`"
        )
    for each in (solid, base, *inner):
        if not any(each in (joint.solid, joint.base) for joint in chosen):
            context.fail(f"solid {each} is not on a way from {solid} to {base}; mend `through`")
    return chosen


def _association_step(
    twists: Twists, group: Association, at: str | None, is_last: bool, numbers: Iterator[int]
) -> Step:
    equivalent, writer = group.equivalent, ColumnWriter(twists, group.parts)
    point = (
        at
        or (equivalent and equivalent.at)
        or next((p.at for p in group.parts if p.at), twists.placement.origin)
    )
    torsors, lines, near = [], [], group.solid
    for part in group.parts:
        if group.in_series:
            index, pair, near = f"{near}{part.other(near)}", f"{near}/{part.other(near)}", part.other(near)
            torsors.append(writer.twist(part, index, point))
        else:
            pair = ""
            torsors.append(writer.action(part, str(next(numbers)), point))
        own = torsors[-1]
        written = writer.tree(own) if own.point == point else writer.transport(own, point)
        lines.append(step("structure.part", pair=pair, joint=joint_step(part), torsor=written))
    whole, is_the_sum = writer.added(torsors, point)
    checks = [
        is_the_sum,
        equal(model.RelativeFreedoms(group.joints, None, group.solid, group.base), Num(group.freedoms)),
    ]
    if equivalent is not None:
        checks.append(equal(model.Difference(group.joints, None, equivalent), ZERO))
    freedoms = [twists.count(part) for part in group.parts]
    spare = (
        sum(freedoms) - group.freedoms
        if group.in_series
        else sum(6 - n for n in freedoms) - (6 - group.freedoms)
    )
    return step(
        "structure.association",
        in_series=group.in_series,
        solid=group.solid,
        base=group.base,
        point=Sym(point),
        parts=lines,
        whole=whole,
        freedoms=group.freedoms,
        equivalent=joint_step(equivalent) if equivalent and equivalent.freedoms.constrains else None,
        spare=spare,
        is_last=is_last,
        checks=checks,
    )


def _equivalent_joint(context: Context, options: EquivalentJoint) -> Question:
    solid, base = context.motion(options.of)
    joints = _joints_between(context, solid, base, options.through)
    at = context.point(options.at) if options.at else None
    twists, numbers = Twists(context.geometry, joints), count(1)
    groups = associations(twists, joints, solid, base, at)
    steps = tuple(_association_step(twists, each, at, each is groups[-1], numbers) for each in groups)
    inner = sorted({each for joint in joints for each in (joint.solid, joint.base)} - {solid, base})
    prompt = step("ask.equivalent_joint", solid=solid, base=base, through=inner)
    series = [each.in_series for each in groups]
    hint = step("hint.equivalent_joint", series=any(series), parallel=not all(series))
    return Question("equivalent_joint", prompt, steps, hints=(hint,))


KINDS = (Kind("equivalent_joint", EquivalentJoint, _equivalent_joint),)
