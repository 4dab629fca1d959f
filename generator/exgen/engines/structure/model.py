"""The quantities of a mechanism's structure, which a derivation claims and the checker computes.

None of them depends on the copy: each holds away from singular poses.
"""

from dataclasses import dataclass

from exgen.model.expr import Expr
from exgen.model.mechanism import Joint
from exgen.notation.printer import Context, EngineNode, Written


@dataclass(frozen=True)
class UnitTorsor:
    """This is a unit twist or a unit action.

    With a `point`, it is a rotation about that line, or a force along it. Without one, it is a
    translation, or a couple. A `lead` adds that much translation for each radian.
    """

    direction: Expr
    point: str | None = None
    lead: Expr | None = None


@dataclass(frozen=True)
class OfJoints(EngineNode):
    """The quantity is that of the mechanism which these joints make, in space or in the plane of `normal`."""

    joints: tuple[Joint, ...]
    normal: Expr | None

    def written(self, context: Context) -> Written:
        return Written(rf"\text{{{type(self).__name__}}}")


@dataclass(frozen=True)
class Mobility(OfJoints):
    """This is the number of independent motions."""


@dataclass(frozen=True)
class Hyperstatism(OfJoints):
    """This is the number of joint actions that equilibrium leaves open."""


@dataclass(frozen=True)
class StaticUnknowns(OfJoints):
    """This is the number of components that the joints transmit."""


@dataclass(frozen=True)
class Resistance(OfJoints):
    """This is zero if no joint resists when the `solids` move together and the others stand still."""

    solids: tuple[int, ...]
    motion: UnitTorsor


@dataclass(frozen=True)
class Imbalance(OfJoints):
    """This is zero if the last joint can carry the `action` with no load on the mechanism."""

    action: UnitTorsor


@dataclass(frozen=True)
class Difference(OfJoints):
    """This is zero if the joints together transmit, between its two solids, just what `equivalent` does."""

    equivalent: Joint


@dataclass(frozen=True)
class RelativeFreedoms(OfJoints):
    """This is the number of freedoms that the joints leave to `solid` relative to `base`."""

    solid: int
    base: int
