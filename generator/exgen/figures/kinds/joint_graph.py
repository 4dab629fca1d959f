"""The joint graph: a numbered circle for each solid, a labelled edge for each joint."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from exgen.figures.canvas.geometry import (
    Array,
    arc,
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
from exgen.figures.canvas.palette import solid_colours
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, DASHED, MEDIUM, SMALL_SIZE, WHITE
from exgen.figures.graph_layout import Edge, Layout, layouts
from exgen.figures.joint_labels import edge_labels, wrapped_text
from exgen.model.exercise import Case
from exgen.model.mechanism import GROUND, Mechanism
from exgen.model.sheet import Notation

NODE = 2.8
CELL = (31.0, 19.0)
WIDEST = 165.0
_TIDY = 2.5
_ACTION_COLOUR = "#b00020"
_ACTION_LENGTH = 8.0
_EDGE_WIDTH = 0.22


@dataclass(frozen=True)
class GraphAction:
    """An action on the solid `to` is an arrow from outside, or a dashed edge from the solid `source`."""

    text: str
    to: int
    source: int | None = None


@dataclass(frozen=True)
class _Tie:
    """One of the lines between two solids is a joint or an action."""

    text: str
    is_action: bool = False


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    return [joint_graph(case.exercise.problem.mechanism, notation) for case in cases]


def joint_graph(mechanism: Mechanism, notation: Notation, actions: Sequence[GraphAction] = ()) -> Scene:
    """Makes the smallest drawing in which each label finds room beside its own edge."""
    labels: dict[Edge, list[_Tie]] = {}
    for edge in dict.fromkeys((min(j.solid, j.base), max(j.solid, j.base)) for j in mechanism.joints):
        joints = [joint for joint in mechanism.joints if {joint.solid, joint.base} == set(edge)]
        labels[edge] = [_Tie(text) for text in edge_labels(joints, notation)]
    for action in actions:
        if action.source is not None:
            edge = min(action.to, action.source), max(action.to, action.source)
            labels.setdefault(edge, []).append(_Tie(wrapped_text(action.text), is_action=True))
    colours = solid_colours(mechanism)
    candidates = layouts(sorted(mechanism.solids), list(labels))
    tried = []
    for stretch in ((1, 1), (1.15, 1.2), (1.35, 1.4), (1.6, 1.7), (2, 2.2)):
        for layout in candidates[:6]:
            scene = _graph(layout, labels, array(CELL) * stretch, colours)
            edge_count = len(scene.labels)
            for action in actions:
                if action.source is None:
                    _outside_action(scene, array(CELL) * stretch * layout[action.to], action.text)
            spots = place_labels(scene.labels, scene.marks)
            worst = _untidiness(scene, spots, edge_count)
            scene.finish(spots)
            tried.append((worst + 6 * stretch[1] + max(0, scene.width_mm - WIDEST), scene))
            if worst < _TIDY and scene.width_mm <= WIDEST:
                return scene
    return min(tried, key=lambda entry: entry[0])[1]


def _untidiness(scene: Scene, spots: Sequence[LabelPlace], edge_count: int) -> float:
    """Rates the worst label: one that collides, is far from its edge, or is about as near another."""
    edges = [mark.cloud for mark in scene.marks[:edge_count] if isinstance(mark, Stroke)]
    costs = [0.0, *(spot.cost for spot in spots[edge_count:] if spot.collides)]
    for index, (label, spot) in enumerate(zip(scene.labels[:edge_count], spots, strict=False)):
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


def _outside_action(scene: Scene, node: Array, text: str) -> None:
    """Draws an arrow into a solid's circle, from the side that has the most room."""
    taken = [mark.cloud for mark in scene.marks if isinstance(mark, Stroke)]
    taken += [label.anchors[0] + arc((0, 0), 7.0) for label in scene.labels]
    turns = np.radians(np.arange(90, 450, 30))
    ways = np.stack([np.cos(turns), np.sin(turns)], axis=1)
    cloud = np.concatenate(taken)
    room = sum(gaps(node + reach * ways, cloud) for reach in (NODE + 3, NODE + _ACTION_LENGTH + 4))
    way = ways[np.argmax(np.round(room, 1))]
    tail = node + (NODE + _ACTION_LENGTH) * way
    scene.arrow([tail, node + NODE * way], _ACTION_COLOUR, MEDIUM)
    scene.label(wrapped_text(text), tail, _ACTION_COLOUR, way, size=SMALL_SIZE)


def _graph(
    layout: Layout, labels: Mapping[Edge, list[_Tie]], cell: Array, colours: Mapping[int, str]
) -> Scene:
    """Edges are the first marks, in the order of their labels."""
    scene = Scene()
    places = {node: cell * place for node, place in layout.items()}
    middle = np.mean(list(places.values()), axis=0) - (0, 0.01)
    for (first, second), ties in labels.items():
        start, end = places[first], places[second]
        others = [np.array([places[a], places[b]]) for a, b in labels if (a, b) != (first, second)]
        side = _freer_side(start, end, middle, others)
        for index, tie in enumerate(ties):
            bulge = (len(ties) - 1) / 2 - index
            shares = np.linspace(0, 1, 25 if bulge else 2)[:, None]
            depth = 7 if len(ties) == 2 else 0.5 * cell[1]
            path = start + shares * (end - start) + 4 * shares * (1 - shares) * bulge * depth * side
            colour, dash = (_ACTION_COLOUR, DASHED) if tie.is_action else (BLACK, ())
            scene.line(_between_circles(path), colour, _EDGE_WIDTH, dash=dash)
            anchors = at_distances(path, distances_along(path)[-1] * array((0.5, 0.42, 0.58)))
            scene.label(tie.text, anchors, colour, towards=side * (-1 if bulge < 0 else 1), size=SMALL_SIZE)
    for node, place in places.items():
        scene.circle(place, NODE, colours[node], MEDIUM, WHITE, z=1)
        scene.text(str(node), place, colours[node])
    foot = places[GROUND] - (0, NODE + 2.2)
    scene.line([places[GROUND] - (0, NODE), foot], BLACK, MEDIUM)
    scene.hatch(foot - (3.2, 0), foot + (3.2, 0), (0, -1))
    return scene
