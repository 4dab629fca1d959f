"""The analysis graph is the joint graph, with an arrow or an edge for each load."""

from collections.abc import Mapping, Sequence
from typing import Any

from exgen.engines.statics.model import Load, loading_of
from exgen.figures.canvas.scene import Scene
from exgen.figures.kinds.joint_graph import GraphAction, joint_graph
from exgen.model.exercise import Case
from exgen.model.sheet import Notation

_GRAVITY = {"fr": "Pesanteur", "en": "Gravity"}


def _action(load: Load, language: str) -> GraphAction:
    name = load.name.in_language(language)
    return GraphAction(name[:1].upper() + name[1:], load.target, load.source)


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem = cases[0].exercise.problem
    mechanism = problem.mechanism
    actions = [_action(load, notation.language) for load in loading_of(problem).loads]
    if mechanism.gravity is not None:
        weighing = dict.fromkeys(mass.solid for mass in mechanism.masses if mass.weighs)
        actions += [GraphAction(_GRAVITY[notation.language], solid) for solid in weighing]
    return [joint_graph(mechanism, notation, actions)] * len(cases)
