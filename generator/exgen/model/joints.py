"""The table of the joints' freedoms, from which their torsors, checks and symbols all follow."""

from dataclasses import dataclass
from typing import Literal

JointType = Literal[
    "pivot",
    "slider",
    "cylindrical",
    "helical",
    "spherical",
    "pin_spherical",
    "planar",
    "sphere_cylinder",
    "cylinder_plane",
    "contact",
    "fixed",
    "gear",
    "free",
    "belt",
    "chain",
    "cable",
    "worm",
]


@dataclass(frozen=True)
class Freedoms:
    """A joint lets one solid turn about, and slide along, some vectors of the joint's own basis.

    That basis is (u, v, w), where u is the joint's axis or normal; `direction` says which, by its
    key in a problem file. For a cylinder on a plane, v is the line of contact.
    A `screw` ties its sliding to its turning. The point of a joint that `touches` is the geometric
    point of contact, which need be fixed in neither solid.

    >>> FREEDOMS["cylindrical"].count, FREEDOMS["helical"].count
    (2, 1)
    """

    rotations: str
    translations: str
    direction: Literal["axis", "normal"] | None = None
    screw: bool = False
    touches: bool = False

    @property
    def count(self) -> int:
        """The joint has this many kinematic unknowns in space."""
        return len(self.rotations) + len(self.translations) - self.screw

    @property
    def has_centre(self) -> bool:
        """The joint's point is fixed in both solids."""
        return not self.translations and not self.touches

    @property
    def keeps_direction(self) -> bool:
        """The joint's axis or normal is fixed in both solids."""
        return self.direction is not None and self.rotations in ("", "u")

    @property
    def has_line(self) -> bool:
        """The joint needs a second direction, its line of contact v."""
        return self.rotations == "uv"

    @property
    def keeps_parallel(self) -> bool:
        """Neither solid turns relative to the other."""
        return not self.rotations

    @property
    def constrains(self) -> bool:
        """The joint rules out some motion."""
        return self.count < 6


FREEDOMS: dict[JointType, Freedoms] = {
    "pivot": Freedoms("u", "", "axis"),
    "slider": Freedoms("", "u", "axis"),
    "cylindrical": Freedoms("u", "u", "axis"),
    "helical": Freedoms("u", "u", "axis", screw=True),
    "spherical": Freedoms("uvw", ""),
    "pin_spherical": Freedoms("vw", "", "axis"),
    "planar": Freedoms("u", "vw", "normal"),
    "sphere_cylinder": Freedoms("uvw", "u", "axis"),
    "cylinder_plane": Freedoms("uv", "vw", "normal", touches=True),
    "contact": Freedoms("uvw", "vw", "normal", touches=True),
    "fixed": Freedoms("", ""),
    "gear": Freedoms("uvw", "", touches=True),
    "free": Freedoms("uvw", "uvw"),
    # These guide nothing. The one law that each imposes is in its `Joint.drive`.
    "belt": Freedoms("uvw", "uvw"),
    "chain": Freedoms("uvw", "uvw"),
    "cable": Freedoms("uvw", "uvw"),
    "worm": Freedoms("uvw", "uvw"),
}
