"""The kinematic diagram, with its masses and springs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from exgen.engines.balancing.figures import symbols as marks
from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import gravity_of, has_loop
from exgen.figures.canvas.scene import Scene
from exgen.figures.diagram import general_sketch
from exgen.figures.names import maths
from exgen.model.exercise import Case
from exgen.model.mechanism import GROUND
from exgen.model.sheet import Notation


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem = cases[0].exercise.problem
    balance = balance_of(problem)
    up = gravity_of(problem.mechanism)[1] if balance.goal == "gravity" else None
    upright = replace(problem, layout={"up": up.letter, **problem.layout}) if up else problem
    sketch = general_sketch(upright, notation, bool(options.get("bare")))
    scene, points = sketch.scene, sketch.pose.points
    for spring in balance.springs:
        marks.spring(scene, points[spring.anchor], points[spring.point], maths(spring.stiffness, notation))
    pinned = {joint.at for joint in problem.mechanism.joints}
    for anchor in dict.fromkeys(spring.anchor for spring in balance.springs):
        if anchor in problem.mechanism.fixed_points(GROUND) and anchor not in pinned:
            marks.support(scene, points[anchor], points[anchor] - points[balance.origin])
    for mass in problem.mechanism.masses:
        if mass.weighs and (mass.counterweight or mass.at not in pinned or not has_loop(problem.mechanism)):
            marks.mass_symbol(mass)(scene, points[mass.at], sketch.colour(mass.solid))
    if up is not None:
        marks.gravity(scene, -sketch.pose.axis(up))
    return [scene.finish()] * len(cases)
