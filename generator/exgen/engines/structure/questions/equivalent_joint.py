"""The joint that is equivalent to several, in series or in parallel."""

from pydantic import Field

from exgen.engines.structure import model
from exgen.engines.structure.derive.columns import ColumnWriter
from exgen.engines.structure.derive.equivalence import Association, associations
from exgen.engines.structure.derive.twists import Twists
from exgen.engines.structure.joints import counted_joints
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Num, Sym, equal, total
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


class _Established:
    """The correction has already found the equivalent of each of these `groups` of joints."""

    def __init__(self, context: Context) -> None:
        self.groups: dict[frozenset[Joint], Joint] = {}


def _sum_step(twists: Twists, group: Association, at: str | None) -> Step:
    """Write each joint's torsor, move those that are elsewhere, and add them."""
    writer = ColumnWriter(twists, group.parts)
    points = (at, group.equivalent.at if group.equivalent else None, *(part.at for part in group.parts))
    point = next(filter(None, points), twists.placement.origin)
    torsors, near = [], group.solid
    for number, part in enumerate(group.parts, 1):
        if group.in_series:
            torsors.append(writer.twist(part, f"{near}{part.other(near)}", point))
            near = part.other(near)
        else:
            torsors.append(writer.action(part, str(number), point))
    moved = [writer.moved(each, point) for each in torsors]
    return step(
        "structure.sum",
        in_series=group.in_series,
        solid=group.solid,
        base=group.base,
        point=Sym(point),
        parts=[joint_step(part) for part in group.parts],
        transports=[
            equal(writer.tree(own), writer.tree(there))
            for own, there in zip(torsors, moved, strict=True)
            if own != there
        ],
        addition=equal(total([writer.tree(each) for each in moved]), writer.tree(*moved)),
    )


def _conclusion(twists: Twists, group: Association, is_last: bool) -> Step:
    equivalent = group.equivalent
    checks = [equal(model.RelativeFreedoms(group.joints, None, group.solid, group.base), Num(group.freedoms))]
    if equivalent is not None:
        checks.append(equal(model.Difference(group.joints, None, equivalent), ZERO))
    # Joints in series add their freedoms, and joints in parallel what they transmit.
    counts = [twists.count(part) for part in group.parts]
    unknowns = sum(counts) if group.in_series else sum(6 - each for each in counts)
    independent = group.freedoms if group.in_series else 6 - group.freedoms
    return step(
        "structure.equivalent",
        in_series=group.in_series,
        independent=independent,
        freedoms=group.freedoms,
        equivalent=joint_step(equivalent) if equivalent and equivalent.freedoms.constrains else None,
        spare=unknowns - independent,
        is_last=is_last,
        checks=checks,
    )


def _equivalent_joint(context: Context, options: EquivalentJoint) -> Question:
    solid, base = context.motion(options.of)
    joints = _joints_between(context, solid, base, options.through)
    at = context.point(options.at) if options.at else None
    twists, known = Twists(context.geometry, joints), context.state(_Established).groups
    groups = associations(twists, joints, solid, base, at)
    steps: list[Step] = []
    for group in groups:
        is_last = group is groups[-1]
        if not is_last and (earlier := known.get(frozenset(group.joints))):
            steps.append(
                step("structure.known", solid=group.solid, base=group.base, joint=joint_step(earlier))
            )
            continue
        steps += [_sum_step(twists, group, at), _conclusion(twists, group, is_last)]
        if group.equivalent is not None:
            known[frozenset(group.joints)] = group.equivalent
    inner = sorted({each for joint in joints for each in (joint.solid, joint.base)} - {solid, base})
    prompt = step("ask.equivalent_joint", solid=solid, base=base, through=inner)
    series = [each.in_series for each in groups]
    hint = step("hint.equivalent_joint", series=any(series), parallel=not all(series))
    return Question("equivalent_joint", prompt, tuple(steps), hints=(hint,))


KINDS = (Kind("equivalent_joint", EquivalentJoint, _equivalent_joint),)
