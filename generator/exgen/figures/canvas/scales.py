"""Round scales, for drawings that can be measured."""

import math

from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import SMALL_SIZE
from exgen.notation import format_number

_WORD = {"fr": "Échelle", "en": "Scale"}
_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 8, 10)


def round_scale(most: float) -> float:
    """Gives the largest scale n:1 or 1:n, with n round, of at most `most` mm of paper for a metre.

    >>> round_scale(560), round_scale(2700)
    (500.0, 2500.0)
    """
    ratio = max(most / 1000, 1000 / most)
    steps = [step * 10.0 ** math.floor(math.log10(ratio)) for step in _STEPS]
    if most >= 1000:
        return 1000 * max(step for step in steps if step <= ratio * (1 + 1e-9))
    return 1000 / min(step for step in steps if step >= ratio * (1 - 1e-9))


def with_scale(scene: Scene, scale: float, language: str) -> Scene:
    """Finishes a scene, and states its scale under it."""
    sides = (max(scale / 1000, 1), max(1000 / scale, 1))
    ratio = ":".join(format_number(round(side, 6), None, language) for side in sides)
    _, low, right, _ = scene.finish().box
    scene.text(f"{_WORD[language]} {ratio}", (right - 0.7, low - 0.5), align=(1, 1), size=SMALL_SIZE)
    return scene.finish()
