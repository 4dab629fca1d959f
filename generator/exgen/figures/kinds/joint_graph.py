"""The joint graph: a numbered circle for each solid, a labelled edge for each joint."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.figures.canvas.geometry import (
    Array,
    array,
    at_distances,
    distances_along,
    gaps,
    left_of,
    sampled,
    unit,
)
from exgen.figures.canvas.labels import LabelPlace, place_labels
from exgen.figures.canvas.marks import Stroke
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, MEDIUM, SMALL_SIZE, WHITE, solid_colour
from exgen.figures.canvas.text import typeset
from exgen.figures.diagram.joints.families import is_contact
from exgen.figures.graph_layout import Edge, Layout, layouts
from exgen.model.exercise import Case
from exgen.model.mechanism import GROUND, Joint, Mechanism
from exgen.model.sheet import Notation
from exgen.notation import latex, symbol_latex

NODE = 2.8
CELL = (31.0, 19.0)
WIDEST = 165.0
_TIDY = 2.5

_WORDING = {
    "fr": {
        "pivot": "Pivot\nd'axe {line}",
        "slider": "Glissière\nde direction {direction}",
        "cylindrical": "Pivot glissant\nd'axe {line}",
        "helical": "Hélicoïdale\nd'axe {line}",
        "spherical": "Sphérique\nde centre {point}",
        "planar": "Appui plan\nde normale {direction}",
        "contact": "Sphère-plan\nde normale {line}",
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
        "planar": "Planar,\nnormal {direction}",
        "contact": "Point contact,\nnormal {line}",
        "gear": "Gear mesh\nat {point}",
        "belt": "Belt",
        "chain": "Chain",
        "cable": "Cable",
        "worm": "Worm gear",
        "free": "Free",
        "rolling": "\nno slip",
    },
}


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    return [joint_graph(case.exercise.problem.mechanism, notation) for case in cases]


def joint_label(joint: Joint, notation: Notation) -> str:
    if not joint.freedoms.constrains and joint.label:
        label = joint.label.in_language(notation.language)
        return _wrapped(label[:1].upper() + label[1:])
    words = _WORDING[notation.language]
    wording = words[joint.type]
    point = symbol_latex(joint.at) if joint.at else ""
    direction = latex(joint.direction, notation) if joint.direction else ""
    if not (point if joint.freedoms.direction is None else direction):
        wording = wording.split("\n")[0].rstrip(",")
    line = f"$({point},{direction})$" if point else f"${direction}$"
    text = wording.format(point=f"${point}$", direction=f"${direction}$", line=line)
    return text + (words["rolling"] if joint.rolling and is_contact(joint) else "")


def _wrapped(text: str) -> str:
    lines = [""]
    for word in re.findall(r"(?:\$[^$]*\$|\S)+", text):
        if lines[-1] and typeset(f"{lines[-1]} {word}", SMALL_SIZE).width > 24:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return "\n".join(lines)


def joint_graph(mechanism: Mechanism, notation: Notation) -> Scene:
    """Makes the smallest drawing in which each label finds room beside its own edge."""
    labels: dict[Edge, list[str]] = {}
    for joint in mechanism.joints:
        edge = min(joint.solid, joint.base), max(joint.solid, joint.base)
        labels.setdefault(edge, []).append(joint_label(joint, notation))
    candidates = layouts(sorted(mechanism.solids), list(labels))
    tried = []
    for stretch in ((1, 1), (1.15, 1.2), (1.35, 1.4), (1.6, 1.7), (2, 2.2)):
        for layout in candidates[:6]:
            scene = _graph(layout, labels, array(CELL) * stretch)
            spots = place_labels(scene.labels, scene.marks)
            worst = _untidiness(scene, spots)
            scene.finish(spots)
            tried.append((worst + 6 * stretch[1] + max(0, scene.width_mm - WIDEST), scene))
            if worst < _TIDY and scene.width_mm <= WIDEST:
                return scene
    return min(tried, key=lambda entry: entry[0])[1]


def _untidiness(scene: Scene, spots: Sequence[LabelPlace]) -> float:
    """Rates the worst label: one that collides, is far from its edge, or is about as near another."""
    edges = [mark.cloud for mark in scene.marks[: len(spots)] if isinstance(mark, Stroke)]
    costs = [0.0]
    for index, (label, spot) in enumerate(zip(scene.labels, spots, strict=True)):
        centre = label.anchors[spot.anchor] + spot.offset
        distances = [np.hypot(*np.maximum(np.abs(edge - centre) - label.half, 0).T).min() for edge in edges]
        own = distances.pop(index)
        costs.append(spot.cost if spot.collides else own + 5 * (min(distances, default=np.inf) < own + 2.2))
    return max(costs)


def _between_circles(path: Array) -> Array:
    return at_distances(path, np.linspace(NODE, distances_along(path)[-1] - NODE, len(path)))


def _freer_side(start: Array, end: Array, middle: Array, others: Sequence[Array]) -> Array:
    """Takes the outer side of an edge, unless the other edges leave more room on the inner one."""
    centre, side = (start + end) / 2, left_of(unit(end - start))
    side *= 1 if side @ (centre - middle) >= 0 else -1
    cloud = np.concatenate([np.empty((0, 2)), *(sampled(edge, 2.0) for edge in others)])
    outer, inner = gaps(centre + np.outer((1, -1), side * (12, 5)), cloud)
    return -side if inner > outer + 1 else side


def _graph(layout: Layout, labels: Mapping[Edge, list[str]], cell: Array) -> Scene:
    """Edges are the first marks, in the order of their labels."""
    scene = Scene()
    places = {node: cell * place for node, place in layout.items()}
    middle = np.mean(list(places.values()), axis=0) - (0, 0.01)
    for (first, second), texts in labels.items():
        start, end = places[first], places[second]
        others = [np.array([places[a], places[b]]) for a, b in labels if (a, b) != (first, second)]
        side = _freer_side(start, end, middle, others)
        for index, text in enumerate(texts):
            bulge = (len(texts) - 1) / 2 - index
            shares = np.linspace(0, 1, 25 if bulge else 2)[:, None]
            depth = 7 if len(texts) == 2 else 0.5 * cell[1]
            path = start + shares * (end - start) + 4 * shares * (1 - shares) * bulge * depth * side
            scene.line(_between_circles(path), BLACK, 0.22)
            anchors = at_distances(path, distances_along(path)[-1] * array((0.5, 0.42, 0.58)))
            scene.label(text, anchors, towards=side * (-1 if bulge < 0 else 1), size=SMALL_SIZE)
    for node, place in places.items():
        scene.circle(place, NODE, solid_colour(node), MEDIUM, WHITE, z=1)
        scene.text(str(node), place, solid_colour(node))
    foot = places[GROUND] - (0, NODE + 2.2)
    scene.line([places[GROUND] - (0, NODE), foot], BLACK, MEDIUM)
    scene.hatch(foot - (3.2, 0), foot + (3.2, 0), (0, -1))
    return scene
