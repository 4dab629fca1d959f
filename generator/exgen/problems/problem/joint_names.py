"""This module knows the names of the joints and of the hands, in English and in French."""

import re
from typing import Literal

from exgen.errors import ExgenError
from exgen.model.joints import JointType
from exgen.problems.spelling import folded, quoted, suggestion

JOINT_TYPES: dict[JointType, tuple[str, ...]] = {
    "pivot": ("revolute", "hinge"),
    "slider": ("glissière", "prismatique", "prismatic"),
    "cylindrical": ("pivot glissant", "cylindrique", "sliding pivot"),
    "helical": ("hélicoïdale", "hélicoïdal", "glissière hélicoïdale", "vis-écrou", "screw"),
    "spherical": ("rotule", "sphérique", "ball"),
    "pin_spherical": ("rotule à doigt", "sphérique à doigt", "pin spherical"),
    "planar": ("appui plan", "plan", "plane"),
    "sphere_cylinder": ("sphère-cylindre", "linéaire annulaire", "annulaire", "sphere-cylinder"),
    "cylinder_plane": ("cylindre-plan", "linéaire rectiligne", "cylinder-plane", "line contact"),
    "fixed": ("encastrement", "complète", "fixe", "rigid"),
    "contact": ("ponctuelle", "ponctuel", "sphère-plan", "contact ponctuel", "appui ponctuel"),
    "gear": ("engrenage", "engrènement", "gears"),
    "belt": ("courroie", "poulies-courroie", "poulie-courroie", "courroie crantée", "timing belt"),
    "chain": ("chaîne", "pignons-chaîne", "pignon-chaîne"),
    "cable": ("corde", "tambour-câble", "rope"),
    "worm": ("roue et vis sans fin", "vis sans fin", "roue-vis", "roue et vis", "worm gear"),
    "free": ("libre",),
}
HANDS: dict[Literal["right", "left"], tuple[str, ...]] = {"right": ("droite", "droit"), "left": ("gauche",)}


def joint_type(written: str) -> JointType:
    word = folded(written).removeprefix("liaison ")
    for kind, names in JOINT_TYPES.items():
        if word in map(folded, (kind, *names)):
            return kind
    known = [*JOINT_TYPES, *(name for names in JOINT_TYPES.values() for name in names)]
    hint = suggestion(written, known)
    if "Did you mean" not in hint:
        hint = suggestion("", JOINT_TYPES) + " Any other joint is 'free', with a label and 'constraints'."
    raise ExgenError(f"unknown type of joint {quoted(written)}.{hint}")


def hand(written: str) -> Literal["right", "left"]:
    word = re.sub("^(pas )?a ", "", folded(written))
    for side, names in HANDS.items():
        if word in (side, *names):
            return side
    raise ExgenError(f"unknown hand {quoted(written)}. Write right or left.")
