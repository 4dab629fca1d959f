"""Drawings made from the model and a pose. matplotlib is loaded only when one is made."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from exgen.figures.canvas.labels import collisions
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import TEXT_SIZE
from exgen.figures.canvas.text import typeset
from exgen.figures.output.svg import frames_to_svg, to_svg
from exgen.model.engine import Engine
from exgen.model.exercise import Case
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest

__all__ = [
    "Drawer",
    "Scene",
    "collisions",
    "diagram_frames",
    "draw",
    "frames_to_svg",
    "load",
    "save_pdf",
    "to_png",
    "to_svg",
]

Drawer = Callable[[Mapping[str, Any], Sequence[Case], Notation], list[Scene]]
"""A drawer gets the options of a `FigureRequest`, and gives a scene for each case."""


def load() -> None:
    """Does ahead the slow imports that the first drawing and its PDF would."""
    for module in ("kinds.diagram", "kinds.curve", "kinds.joint_graph", "output.pdf"):
        import_module(f"{__name__}.{module}")
    typeset("$x$", TEXT_SIZE)


def draw(request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """Draws one scene for the class, or one for each case if the request is `per_copy`."""
    drawer = _drawer(request.kind, cases[0].exercise.problem.engines)
    return drawer(request.options, cases if request.per_copy else cases[:1], notation)


def _drawer(kind: str, engines: Sequence[Engine]) -> Drawer:
    from exgen.figures.kinds import basis_figures, curve, diagram, joint_graph

    shared: dict[str, Drawer] = {
        "basis_figures": basis_figures.draw,
        "curve": curve.draw,
        "diagram": diagram.draw,
        "joint_graph": joint_graph.draw,
    }
    return shared.get(kind) or next(table[kind] for engine in engines if kind in (table := engine.figures()))


def diagram_frames(
    case: Case, count: int, notation: Notation | None = None
) -> tuple[list[float], list[Scene]]:
    """Gives the SI values of `diagram.frames.moving_input` through the cycle, and the diagram at each."""
    from exgen.figures.diagram.frames import frames

    inputs, scenes = frames(case, count, notation or Notation())
    return inputs.tolist(), scenes


def save_pdf(scenes: Iterable[Scene], path: Path) -> None:
    """Writes a page for each scene, at its natural size. The same scenes give the same bytes."""
    from exgen.figures.output.pdf import write_pdf

    write_pdf(scenes, Path(path))


def to_png(scene: Scene, dpi: float = 150) -> bytes:
    from exgen.figures.output.painter import png_bytes

    return png_bytes(scene, dpi)
