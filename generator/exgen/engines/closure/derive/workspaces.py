"""The surface that a point covers at the end of two joints, when they are not two parallel pivots."""

from itertools import pairwise

from exgen.engines.kinematics.derive.points import chain_between
from exgen.model.expr import ZERO, Expr, Relation, Span, Sym, call, equal
from exgen.model.graphs import joints_between, solid_loops
from exgen.model.mechanism import GROUND, Joint
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, is_zero, neat
from exgen.symbolic.geometry import Geometry


def _two_joints(geometry: Geometry, tip: str) -> list[Joint]:
    """Return the two joints that lead from the ground to the solid of a point."""
    mechanism = geometry.mechanism
    looped = {solid for loop in solid_loops(mechanism) for solid in loop} - {GROUND}
    for solid in (each for each in mechanism.solids if each != GROUND and geometry.follows(tip, each)):
        chain = chain_between(geometry, GROUND, solid)
        joints = [joints_between(mechanism)[pair] for pair in pairwise(chain)]
        if len(joints) == 2 and looped.isdisjoint(chain) and all(j.is_pivot or j.is_slider for j in joints):
            return joints
    raise NoRule(f"{tip} is not the end of two free links on pivots or sliders, the first on the ground")


class _Chain:
    """The `first` joint is on the ground, and the `second` carries the `tip`."""

    def __init__(self, geometry: Geometry, tip: str) -> None:
        self.geometry, self.tip = geometry, tip
        self.first, self.second = _two_joints(geometry, tip)
        self.u, self.v = self.first.direction or ZERO, self.second.direction or ZERO
        self.is_parallel = geometry.frames.is_null(geometry.vector(call("cross", self.u, self.v)))
        self.is_square = is_zero(geometry.scalar(call("dot", self.u, self.v)))

    def _from(self, joint: Joint) -> Span:
        return Span(joint.at or "", self.tip)

    def _measured(self, length: Expr) -> Relation:
        return equal(length, self.geometry.algebra.tree(neat(self.geometry.scalar(length))))

    def _distance(self, pivot: Joint) -> Relation:
        """Write the distance from the tip to the axis of a pivot."""
        return self._measured(call("norm", call("cross", self._from(pivot), pivot.direction or ZERO)))

    def _axis(self, pivot: Joint) -> Step:
        return step("workspace.axis", point=Sym(pivot.at or ""), direction=pivot.direction)

    def _component(self, vector: Expr, direction: Expr) -> Scalar:
        return neat(self.geometry.scalar(call("dot", vector, direction)))

    def sliders(self) -> Step:
        path = self.geometry.path_from_origin(GROUND, self.tip)
        position = equal(Span(path[0], self.tip), self.geometry.frames.tree(self.geometry.along_path(path)))
        return step(
            "workspace.rectangle",
            point=Sym(self.tip),
            position=position,
            sides=[self.u, self.v],
            square=self.is_square,
        )

    def pivot_and_slider(self) -> Step:
        pivot, slider = (self.first, self.second) if self.first.is_pivot else (self.second, self.first)
        point, axis, distance = Sym(self.tip), self._axis(pivot), self._distance(pivot)
        if self.is_parallel:
            return step("workspace.cylinder", point=point, axis=axis, distance=distance)
        if pivot is self.first:
            return step("workspace.ring", point=point, axis=axis, distance=distance)
        width = self.geometry.algebra.written(2 * self.geometry.scalar(distance.right))
        return step(
            "workspace.strip",
            point=point,
            axis=axis,
            distance=distance,
            direction=slider.direction,
            width=width,
        )

    def pivots(self) -> Step:
        """A circle turns about a line of its own plane: this sweeps a torus, or a sphere about a diameter."""
        shoulder, elbow = self.first.at or "", self.second.at or ""
        if self._component(self._from(self.first), self.v) != 0:
            raise NoRule(
                f"{self.tip} covers no usual surface, as its circle is offset; ask for its `position`"
            )
        across = call("cross", self.u, self.v)
        offset = ZERO if shoulder == elbow else call("abs", call("dot", Span(shoulder, elbow), across))
        radius = (
            self.geometry.magnitude(self._component(Span(shoulder, elbow), across)) if offset != ZERO else 0
        )
        return step(
            "workspace.torus",
            point=Sym(self.tip),
            axes=[self._axis(self.first), self._axis(self.second)],
            distance=self._distance(self.second),
            offset=self.geometry.algebra.equation(offset, radius) if radius != 0 else None,
        )


def workspace(geometry: Geometry, tip: str) -> Step:
    """Name the surface that a point covers, from the two joints that carry it."""
    chain = _Chain(geometry, tip)
    pivots = chain.first.is_pivot + chain.second.is_pivot
    if pivots == 0 and not chain.is_parallel:
        return chain.sliders()
    if pivots == 1 and (chain.is_parallel or chain.is_square):
        return chain.pivot_and_slider()
    if pivots == 2 and chain.is_square and tip != chain.second.at:
        return chain.pivots()
    raise NoRule(f"the two joints that carry {tip} make it cover no usual surface; ask for its `position`")
