"""The kinematic closure of a set of joints, as a linear system in their kinematic unknowns."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.structure.derive.twists import Twists, general_rank
from exgen.engines.structure.joints import linked, solids_of
from exgen.engines.structure.model import UnitTorsor
from exgen.model.mechanism import Joint


def split_into_loops(joints: Sequence[Joint]) -> tuple[list[Joint], list[Joint]]:
    """Return joints that tie all the solids with no loop, and the others, each of which closes one."""
    tree: list[Joint] = []
    closing: list[Joint] = []
    # Contacts and drives guide least, so they are the ones that close the loops.
    for joint in sorted(joints, key=lambda each: (each.drive is not None, each.freedoms.touches)):
        (closing if joint.base in linked(tree, joint.solid) else tree).append(joint)
    return tree, closing


def path_between(tree: Sequence[Joint], start: int, end: int) -> list[Joint]:
    """List the joints of a tree that lead from one solid to another."""
    paths: dict[int, list[Joint]] = {start: []}
    while end not in paths:
        for joint in tree:
            for near in {joint.solid, joint.base} & paths.keys():
                paths.setdefault(joint.other(near), [*paths[near], joint])
    return paths[end]


class Closure:
    """Around each loop the twists add up to zero: `equations` is (pose, equation, unknown)."""

    def __init__(self, twists: Twists, joints: Sequence[Joint]) -> None:
        self.twists, self.joints = twists, tuple(joints)
        self.solids = solids_of(joints)
        self.tree, self.closing = split_into_loops(joints)
        self.unknowns: list[tuple[Joint, UnitTorsor]] = [
            (joint, motion) for joint in joints for motion in twists.freedoms(joint)
        ]

    def of_joint(self, joint: Joint) -> Array:
        """Return a joint's twist in terms of the unknowns, as (pose, component, unknown)."""
        own = np.array([each is joint for each, _ in self.unknowns], dtype=float)
        return np.asarray(self.twists.rows([motion for _, motion in self.unknowns]).transpose(0, 2, 1) * own)

    def relative(self, solid: int, base: int) -> Array:
        """Return the twist of a solid relative to another, along the tree."""
        twist = np.zeros((len(self.twists.placement), 6, len(self.unknowns)))
        for joint in path_between(self.tree, base, solid):
            twist += self.of_joint(joint) * (1 if joint.base == base else -1)
            base = joint.other(base)
        return twist

    @cached_property
    def equations(self) -> Array:
        rows = [np.zeros((len(self.twists.placement), 0, len(self.unknowns)))]
        rows += [self.relative(joint.solid, joint.base) - self.of_joint(joint) for joint in self.closing]
        for joint in self.joints:
            if joint.drive is not None:
                law = self.twists.placement.drive_rows(joint.drive, self.solids)
                terms = [law[solid][:, None] @ self.relative(solid, self.solids[0]) for solid in self.solids]
                rows.append(np.sum(terms, axis=0))
        return np.concatenate(rows, axis=1)

    @property
    def kinematic_unknowns(self) -> int:
        return sum(map(self.twists.count, self.joints))

    @cached_property
    def mobility(self) -> int:
        """m = unknowns − rank."""
        return len(self.unknowns) - general_rank(self.equations)

    @property
    def hyperstatism(self) -> int:
        """h = m − Ic + 6γ, with 3 for 6 in a plane."""
        return self.mobility - self.kinematic_unknowns + self.twists.dimension * len(self.closing)
