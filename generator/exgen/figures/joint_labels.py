"""What is written on the edges of a joint graph."""

import re
from collections.abc import Sequence
from dataclasses import replace

from exgen.figures.canvas.style import SMALL_SIZE
from exgen.figures.canvas.text import typeset
from exgen.figures.diagram.joints.families import is_contact
from exgen.model.mechanism import Joint
from exgen.model.sheet import Notation
from exgen.notation import latex, symbol_latex

_LINE_WIDTH = 24  # mm
_MOST_ALIKE = 3

_WORDING = {
    "fr": {
        "pivot": "Pivot\nd'axe {line}",
        "slider": "Glissière\nde direction {direction}",
        "cylindrical": "Pivot glissant\nd'axe {line}",
        "helical": "Hélicoïdale\nd'axe {line}",
        "spherical": "Sphérique\nde centre {point}",
        "pin_spherical": "Sphérique à doigt\nd'axe bloqué {line}",
        "sphere_cylinder": "Sphère-cylindre\nd'axe {line}",
        "cylinder_plane": "Cylindre-plan\nd'axe {contact_line}\net de normale {direction}",
        "fixed": "Encastrement",
        "planar": "Appui plan\nde normale {direction}",
        "contact": "Sphère-plan\nde normale {line}",
        "rolling_contact": "Contact ponctuel\nde normale {line}",
        "gear": "Engrenage\nen {point}",
        "belt": "Courroie",
        "chain": "Chaîne",
        "cable": "Câble",
        "worm": "Roue et vis sans fin",
        "free": "Libre",
        "rolling": "\nsans glissement",
    },
    "en": {
        "pivot": "Revolute,\naxis {line}",
        "slider": "Prismatic,\ndirection {direction}",
        "cylindrical": "Cylindrical,\naxis {line}",
        "helical": "Helical,\naxis {line}",
        "spherical": "Spherical,\ncentre {point}",
        "pin_spherical": "Pinned spherical,\nblocked axis {line}",
        "sphere_cylinder": "Sphere in cylinder,\naxis {line}",
        "cylinder_plane": "Line contact,\nalong {contact_line},\nnormal {direction}",
        "fixed": "Fixed",
        "planar": "Planar,\nnormal {direction}",
        "contact": "Point contact,\nnormal {line}",
        "rolling_contact": "Point contact,\nnormal {line}",
        "gear": "Gear mesh\nat {point}",
        "belt": "Belt",
        "chain": "Chain",
        "cable": "Cable",
        "worm": "Worm gear",
        "free": "Free",
        "rolling": "\nno slip",
    },
}


def edge_labels(joints: Sequence[Joint], notation: Notation) -> list[str]:
    """Names the joints between two solids. Many that differ only by their point share one edge."""
    alike: dict[Joint, list[Joint]] = {}
    for joint in joints:
        alike.setdefault(replace(joint, at=None), []).append(joint)
    labels = []
    for pointless, group in alike.items():
        if len(group) > _MOST_ALIKE:
            labels.append(f"{len(group)} × {joint_label(pointless, notation)}")
        else:
            labels += [joint_label(joint, notation) for joint in group]
    return labels


def joint_label(joint: Joint, notation: Notation) -> str:
    if not joint.freedoms.constrains and joint.label:
        label = joint.label.in_language(notation.language)
        return wrapped_text(label[:1].upper() + label[1:])
    words = _WORDING[notation.language]
    # Two wheels that roll on each other are no sphere on a plane.
    rolls = joint.rolling and is_contact(joint)
    wording = words["rolling_contact" if rolls and not joint.freedoms.has_line else joint.type]
    point = symbol_latex(joint.at) if joint.at else ""
    direction = latex(joint.direction, notation) if joint.direction else ""
    if not (point if joint.freedoms.direction is None else direction):
        wording = wording.split("\n")[0].rstrip(",")
    line = _line(point, direction)
    contact_line = _line(point, latex(joint.line, notation)) if joint.line else ""
    text = wording.format(
        point=f"${point}$", direction=f"${direction}$", line=line, contact_line=contact_line
    )
    return text + (words["rolling"] if rolls else "")


def _line(point: str, direction: str) -> str:
    return f"$({point},{direction})$" if point else f"${direction}$"


def wrapped_text(text: str) -> str:
    lines = [""]
    for word in re.findall(r"(?:\$[^$]*\$|\S)+", text):
        if lines[-1] and typeset(f"{lines[-1]} {word}", SMALL_SIZE).width > _LINE_WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return "\n".join(lines)
