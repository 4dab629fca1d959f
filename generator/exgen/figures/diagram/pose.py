"""One position of a mechanism as plain coordinates, and what its structure says about its vectors."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import unit
from exgen.figures.canvas.view import View
from exgen.figures.diagram.solids.shapes import Outline, outlines_of
from exgen.model.drives import Strand, Wheel, WormGear
from exgen.model.expr import Add, Axis, Expr, Mul, Neg, Num, Span, symbols_in, walk
from exgen.model.mechanism import GROUND_BASIS, LETTERS, Joint, Link, Mechanism
from exgen.model.problem import Problem
from exgen.numeric import States

# A drive that is given by its teeth has wheels that fill this share of the distance between its axes.
_FILLED_BY_SPROCKETS, _FILLED_BY_WORM = 0.55, 0.22


@dataclass(frozen=True, eq=False)
class Pose:
    """`vectors` has the joints' directions and the terms of the stated vectors; `bases` has axes as rows.

    `radii` has those of the wheels of each belt, cable or worm gear.
    """

    points: Mapping[str, Array]
    bases: Mapping[str, Array]
    vectors: Mapping[Expr, Array]
    angles: Mapping[str, float]
    radii: Mapping[tuple[Joint, Wheel], float] = field(default_factory=dict)
    outlines: tuple[Outline, ...] = ()

    def axis(self, axis: Axis) -> Array:
        return np.asarray(self.bases[axis.basis][LETTERS.index(axis.letter)])

    def direction(self, joint: Joint) -> Array:
        return np.zeros(3) if joint.direction is None else unit(self.vectors[joint.direction])

    def seen(self, view: View, scale: float = 1.0) -> "Pose":
        """Gives the pose as (right, up, towards the reader), with `scale` mm of paper for a metre."""
        turn = view.matrix.T
        return Pose(
            {name: scale * point @ turn for name, point in self.points.items()},
            {name: axes @ turn for name, axes in self.bases.items()},
            {node: scale * vector @ turn for node, vector in self.vectors.items()},
            self.angles,
            {wheel: scale * radius for wheel, radius in self.radii.items()},
            tuple(outline.mapped(scale * turn) for outline in self.outlines),
        )

    def flattened(self, mechanism: Mechanism) -> "Pose":
        """Gives the pose on paper with every point brought into the plane of the page."""
        on_page = np.array([1.0, 1.0, 0.0])
        terms = {term for link in mechanism.links for term in terms_of(link)}
        return replace(
            self,
            points={name: point * on_page for name, point in self.points.items()},
            vectors={node: way * on_page if node in terms else way for node, way in self.vectors.items()},
        )


def poses_of(states: States, mechanism: Mechanism) -> list[Pose]:
    nodes = [node for joint in mechanism.joints for node in _vectors_of(joint)]
    nodes += [term for link in mechanism.links for term in terms_of(link)]
    points = {name: states.point(name) for name in mechanism.points}
    bases = {name: states.rotation(name).transpose(0, 2, 1) for name in (GROUND_BASIS, *mechanism.bases)}
    vectors = {node: states.evaluate(node) for node in nodes}
    angles = {name: states.evaluate(basis.angle) for name, basis in mechanism.bases.items() if basis.angle}
    radii = {key: rows for joint in mechanism.joints for key, rows in _radii(joint, states).items()}
    outlines = outlines_of(states)
    return [
        Pose(
            {name: rows[row] for name, rows in points.items()},
            {name: rows[row] for name, rows in bases.items()},
            {node: rows[row] for node, rows in vectors.items()},
            {name: float(rows[row]) for name, rows in angles.items()},
            {key: float(rows[row]) for key, rows in radii.items()},
            tuple(outlines[row]),
        )
        for row in range(len(states))
    ]


def _vectors_of(joint: Joint) -> list[Expr]:
    vectors = [node for node in (joint.direction, joint.line) if node is not None]
    vectors += [wheel.axis for wheel in joint.drive.wheels] if joint.drive else []
    return (
        [*vectors, joint.drive.lever, joint.drive.direction] if isinstance(joint.drive, Strand) else vectors
    )


def _radii(joint: Joint, states: States) -> dict[tuple[Joint, Wheel], Array]:
    wheels = joint.drive.wheels if joint.drive else ()
    if all(wheel.radius is not None for wheel in wheels):
        return {(joint, wheel): np.abs(states.evaluate(wheel.radius or wheel.size)) for wheel in wheels}
    first, second = (states.evaluate(wheel.axis) for wheel in wheels)
    apart = states.point(wheels[1].centre) - states.point(wheels[0].centre)
    if isinstance(joint.drive, WormGear):
        normal = np.cross(first, second)
        distance = np.abs((apart * normal).sum(axis=1)) / np.linalg.norm(normal, axis=1)
        shares = [np.full(len(states), share) for share in (_FILLED_BY_WORM, 1 - _FILLED_BY_WORM)]
    else:
        distance = np.linalg.norm(np.cross(apart, first), axis=1) / np.linalg.norm(first, axis=1)
        teeth = [np.abs(states.evaluate(wheel.size)) for wheel in wheels]
        shares = [_FILLED_BY_SPROCKETS * count / sum(teeth) for count in teeth]
    return {(joint, wheel): share * distance for wheel, share in zip(wheels, shares, strict=True)}


def hints_of(joint: Joint, problem: Problem) -> dict[str, Any]:
    """Gives the file's hints for a joint: those for its two solids, then those that name its point."""
    hints: dict[str, Any] = {}
    for key, stated in sorted(problem.layout.get("joints", {}).items(), key=lambda entry: len(entry[0])):
        if is_hint_for(key, joint):
            hints |= stated
    return hints


def is_hint_for(key: tuple[Any, ...], joint: Joint) -> bool:
    return set(key[:2]) == {joint.solid, joint.base} and key[2:] in ((), (joint.at,))


def terms_of(link: Link) -> tuple[Expr, ...]:
    return link.vector.terms if isinstance(link.vector, Add) else (link.vector,)


def axes_in(node: Expr | None) -> list[Axis]:
    return [] if node is None else [part for part in walk(node) if isinstance(part, Axis)]


def coefficient(term: Expr) -> Expr | None:
    """Gives the `e` of `e x1` or of `-e x1`, if the term is that simple."""
    if isinstance(term, Neg):
        return coefficient(term.of)
    if not isinstance(term, Mul):
        return None
    scalars = tuple(factor for factor in term.factors if not isinstance(factor, Axis))
    if len(scalars) != len(term.factors) - 1 or any(map(axes_in, scalars)):
        return None
    found = scalars[0] if len(scalars) == 1 else Mul(scalars)
    return None if isinstance(found, Num) else found


def varies(node: Expr | None, mechanism: Mechanism) -> bool:
    return node is not None and any(symbol.name in mechanism.variables for symbol in symbols_in(node))


def _first_rigid(axis: Axis, mechanism: Mechanism) -> tuple[str, str]:
    """Finds the first basis in which an axis is fixed, and its letter there if it has one."""
    name, letter = axis.basis, axis.letter
    while (basis := mechanism.bases.get(name)) is not None:
        if basis.about not in (None, letter):
            if varies(basis.angle, mechanism):
                break
            letter = ""
        name = basis.parent
    return name, letter


def fixed_in(vector: Expr, solid: int, mechanism: Mechanism) -> bool:
    """Whether the way a vector is written shows that it keeps its direction in a solid."""
    if isinstance(vector, Span):
        return {vector.start, vector.end} <= set(mechanism.fixed_points(solid))
    own = mechanism.basis_of(solid)
    if own is None or varies(vector, mechanism) or any(isinstance(part, Span) for part in walk(vector)):
        return False
    held = {_first_rigid(Axis(letter, own), mechanism) for letter in LETTERS}
    body = _first_rigid(Axis("", own), mechanism)[0]
    roots = [_first_rigid(axis, mechanism) for axis in axes_in(vector)]
    return all(root[0] == body or (root[1] and root in held) for root in roots)
