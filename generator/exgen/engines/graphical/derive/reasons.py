"""The moves that draw no arrow: why a motion has its centre, and a velocity its direction."""

from dataclasses import dataclass

from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.derive.moves import Fact, Move
from exgen.engines.graphical.model import Motion
from exgen.model.expr import ZERO, Axis, Expr, Neg, Omega, Relation, ZeroVector, call, equal
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step


@dataclass(frozen=True)
class Direction:
    """The direction of a velocity, by a `normal` to it. `line` words the normal through its point."""

    normal: Expr
    line: Step
    centre: str | None = None


def label(motion: Motion) -> str:
    return f"{motion[0]}/{motion[1]}"


class Reasons:
    def __init__(self, linkage: Linkage) -> None:
        self.linkage = linkage
        self.directions: dict[Fact, Direction] = {}
        self._stated: set[frozenset[tuple[str, Motion]]] = set()

    def turned(self, vector: Expr) -> Expr:
        """Turns a vector by a quarter turn in the plane."""
        return call("cross", self.linkage.normal, vector)

    def signed(self, name: str, solid: int, frame: int) -> Expr:
        """Writes the velocity of solid/frame with the motion that the drawing uses."""
        motion = self.linkage.motion(solid, frame)
        written = self.linkage.vector(name, motion)
        return written if motion == (solid, frame) else Neg(written)

    def nature(self, motion: Motion) -> Step:
        """Gives a clause that says what the motion is."""
        linkage = self.linkage
        if motion not in linkage.centres:
            slider = linkage.joint(motion, "slides")
            axis = slider.direction if slider and slider.freedoms.direction == "axis" else None
            check = equal(Omega(*motion), ZeroVector())
            return step("graphical.nature.translation", motion=label(motion), axis=axis, check=check)
        centre, joint = linkage.centres[motion], linkage.joint(motion, "turns")
        if joint is not None:
            rule = "rolling" if joint.no_slip else "pivot"
        else:
            rule = "hinged" if centre in linkage.names else "centre"
        return step(
            f"graphical.nature.{rule}",
            motion=label(motion),
            solids=motion,
            centre=linkage.points[centre],
            check=self.stillness(motion),
        )

    def stillness(self, motion: Motion) -> Relation:
        return equal(self.linkage.vector(self.linkage.centres[motion], motion), ZeroVector())

    def _square(self, fact: Fact, way: Direction) -> Relation:
        self.directions[fact] = way
        return equal(call("dot", self.linkage.vector(fact.point, fact.motion), way.normal), ZERO)

    def _along_normal(self, name: str, normal: Expr) -> Direction:
        normal = normal.of if isinstance(normal, Neg) else normal
        return Direction(normal, step("graphical.line.along", point=self.linkage.points[name], vector=normal))

    def _across(self, name: str, along: Expr) -> Direction:
        along = along.of if isinstance(along, Neg) else along
        if isinstance(along, Axis) and self._keeps_the_normal(along.basis):
            letter = next(each for each in LETTERS if each not in (along.letter, self.linkage.plane.normal))
            return self._along_normal(name, Axis(letter, along.basis))
        line = step("graphical.line.across", point=self.linkage.points[name], vector=along)
        return Direction(self.turned(along), line)

    def _keeps_the_normal(self, basis: str) -> bool:
        normal = self.linkage.normal
        return self.linkage.mechanism.canonical_axis(Axis(normal.letter, basis)) == normal

    def direction(self, move: Move) -> list[Step]:
        linkage, (fact,) = self.linkage, move.gives
        name, motion = fact.point, fact.motion
        velocity = linkage.vector(name, motion)
        if move.kind == "drawn":
            self.directions[fact] = self._across(name, velocity)
            return []
        if move.kind == "same":
            self.directions[fact] = self.directions[move.needs[0]]
            return self.same(move)
        if move.kind == "radius":
            centre = linkage.centres[motion]
            radius = linkage.distance(centre, name)
            way = Direction(linkage.arm(centre, name), step("graphical.line.through", ends=radius), centre)
            fields = {"nature": self.nature(motion), "radius": radius, "check": self._square(fact, way)}
            return [step("graphical.direction.radius", velocity=velocity, **fields)]
        joint = linkage.joint(motion, "slides" if move.kind == "slide" else "touches")
        assert joint is not None and joint.direction is not None
        is_normal = joint.freedoms.direction == "normal"
        way = (self._along_normal if is_normal else self._across)(name, joint.direction)
        return [
            step(
                f"graphical.direction.{'tangent' if is_normal else 'slide'}",
                velocity=velocity,
                motion=label(motion),
                solids=motion,
                vector=joint.direction,
                check=self._square(fact, way),
            )
        ]

    def equality(self, move: Move) -> Relation:
        """States that the two velocities of a `same` move are equal."""
        (target,), (source, bridge) = move.gives, move.needs
        swap = dict(zip(bridge.motion, reversed(bridge.motion), strict=True))
        other = self.signed(source.point, *(swap.get(solid, solid) for solid in target.motion))
        return equal(self.linkage.vector(target.point, target.motion), other)

    def same(self, move: Move) -> list[Step]:
        """The reason is given once."""
        (target,), (source, bridge) = move.gives, move.needs
        pair = frozenset((fact.point, fact.motion) for fact in (target, source))
        if pair in self._stated:
            return [step("graphical.same.again", relation=self.equality(move))] * (target.kind == "vector")
        self._stated.add(pair)
        nature, still = self.nature(bridge.motion), self.stillness(bridge.motion)
        return [step("graphical.same.first", nature=nature, still=still, relation=self.equality(move))]

    def translation(self, move: Move) -> list[Step]:
        motion = move.gives[0].motion
        fields = {"motion": label(motion), "check": equal(Omega(*motion), ZeroVector())}
        if move.kind == "translations":
            return [step("graphical.translations", parts=[label(f.motion) for f in move.needs], **fields)]
        first, second = (self.directions[fact] for fact in move.needs)
        parallel = equal(call("cross", first.normal, second.normal), ZeroVector())
        return [step("graphical.parallel", lines=[first.line, second.line], parallel=parallel, **fields)]
