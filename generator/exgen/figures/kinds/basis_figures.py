"""The change-of-basis figures: one for each turned basis, its angle drawn small and positive."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import arc, array, left_of
from exgen.figures.canvas.palette import basis_colour, solid_colours
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, TEXT_SIZE, THIN, WHITE
from exgen.figures.canvas.text import typeset
from exgen.figures.names import maths
from exgen.model.exercise import Case
from exgen.model.expr import Axis, Expr
from exgen.model.mechanism import Basis, Mechanism
from exgen.model.sheet import Notation
from exgen.notation import latex

ANGLE = math.radians(20)
ARM = 17.0
ARC = 11.5
PITCH = (37.0, 31.0)
PER_ROW = 4


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    return [basis_figures(case.exercise.problem.mechanism, notation) for case in cases]


def basis_figures(mechanism: Mechanism, notation: Notation) -> Scene:
    turned = [(basis, basis.angle) for basis in mechanism.bases.values() if basis.angle is not None]
    per_row = math.ceil(len(turned) / math.ceil(len(turned) / PER_ROW)) if turned else 1
    scene, colours = Scene(), solid_colours(mechanism)
    for index, (basis, angle) in enumerate(turned):
        row, column = divmod(index, per_row)
        _figure(scene, array((column, -row)) * PITCH, basis, angle, colours, notation)
    return scene.finish()


def _figure(
    scene: Scene, origin: Array, basis: Basis, angle: Expr, colours: Mapping[int, str], notation: Notation
) -> None:
    first, second = basis.turned_axes()
    for name, turn in ((basis.parent, 0.0), (basis.name, ANGLE)):
        colour, along = basis_colour(name, colours), array((math.cos(turn), math.sin(turn)))
        for letter, direction, align in ((first, along, (0, 0.5)), (second, left_of(along), (0.5, 0))):
            scene.arrow([origin, origin + ARM * direction], colour)
            scene.text(maths(Axis(letter, name), notation), origin + (ARM + 0.9) * direction, colour, align)

    colour, text = basis_colour(basis.name, colours), maths(angle, notation)
    scene.arrow(arc(origin, ARC, 0, ANGLE), colour)
    if typeset(text, TEXT_SIZE).width < 4.4:
        scene.text(text, origin + (ARC + 0.9, 2.2), colour, (0, 0.5))
    else:
        scene.text(text, origin + (ARC - 2.5, -2.6), colour, (0, 1))
        scene.line([origin + (ARC + 0.6, 1.4), origin + (ARC + 1.6, -1.8)], colour)

    scene.circle(origin, 1.1, BLACK, THIN, WHITE, z=1)
    scene.dot(origin, radius=0.35)
    shared = (latex(Axis(basis.about or "z", name), notation) for name in (basis.parent, basis.name))
    scene.text(f"${'='.join(shared)}$", origin + (0, -2), align=(0.5, 1))
