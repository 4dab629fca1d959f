"""The vectors of a mechanism tie its points together in a way that does not depend on the values."""

from collections import deque

from exgen.errors import ExgenError
from exgen.model.expr import Add, Axis, Expr, Neg, Span, Sym, children, walk
from exgen.model.mechanism import GROUND, Link, Mechanism
from exgen.numeric.evaluation.rules import NodeRules


def summands(node: Expr, variables: frozenset[str]) -> frozenset[str] | None:
    """Return the positions that a formula adds or subtracts, or None if it uses one in any other way."""
    if isinstance(node, Sym):
        return None if node.order else variables & {node.name}
    if isinstance(node, Add | Neg):
        parts = [summands(child, variables) for child in children(node)]
        return None if None in parts else frozenset().union(*filter(None, parts))
    moving = (
        part.name in variables if isinstance(part, Sym) else isinstance(part, Span | Axis)
        for part in walk(node)
    )
    return None if any(moving) else frozenset()


class PointForest:
    """This is a spanning forest of the stated vectors. Each vector left out of it closes a loop."""

    def __init__(self, mechanism: Mechanism, rules: NodeRules) -> None:
        self.mechanism, self.rules = mechanism, rules
        self.variables = frozenset(mechanism.variables)
        # The angles that a constraint adds up modulo a turn; found with the equations.
        self.summed: frozenset[str] = frozenset()
        self.fixed = {solid: mechanism.fixed_points(solid) for solid in mechanism.solids}
        self.reached_by: dict[str, Link] = {}
        self.root: dict[str, str] = {}
        for point in (*self.fixed.get(GROUND, ()), *mechanism.points):
            if point not in self.root:
                self._grow(point)
        used = {id(link) for link in self.reached_by.values()}
        self.closing = tuple(link for link in mechanism.links if id(link) not in used)

    def _grow(self, root: str) -> None:
        self.root[root] = root
        queue = deque([root])
        while queue:
            point = queue.popleft()
            for link in self.mechanism.links:
                other = {link.start: link.end, link.end: link.start}.get(point)
                if other is not None and other not in self.root:
                    self.root[other], self.reached_by[other] = root, link
                    queue.append(other)

    def tied(self, first: str, second: str) -> bool:
        return self.root.get(first, first) == self.root.get(second, second)

    def grounded(self, point: str) -> bool:
        return self.root.get(point) in self.fixed.get(GROUND, ())

    def anchor(self, solid: int, point: str | None = None) -> str:
        """Return a point fixed in the solid, from which `point` can be reached."""
        if point in self.fixed[solid]:
            return point
        for candidate in self.fixed[solid]:
            if point is None or self.tied(candidate, point):
                return candidate
        wanted = "placed by `vectors`" if point is None else f"tied to {point} by `vectors`"
        raise ExgenError(
            f"the motion of solid {solid} is unknown: list among its `points` one that is {wanted}",
            self.mechanism.solids[solid].place,
        )

    def sliding_with(self, solid: int) -> list[int]:
        """List the solid, then all those that joints keep parallel to it."""
        group = [solid]
        for member in group:
            for joint in self.mechanism.joints:
                slides = joint.freedoms.keeps_parallel and member in (joint.solid, joint.base)
                if slides and joint.other(member) not in group:
                    group.append(joint.other(member))
        return group

    def directions(self, solid: int) -> list[Expr]:
        """List the vectors that are fixed in the solid."""
        found = [
            joint.direction
            for joint in self.mechanism.joints
            if joint.direction and joint.freedoms.keeps_direction and solid in (joint.solid, joint.base)
        ]
        points = self.fixed[solid]
        return found + [Span(points[0], point) for point in points[1:] if self.tied(points[0], point)]
