"""Drawings made from the model and a pose. matplotlib is loaded only when one is made."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from exgen.figures.canvas.labels import collisions
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import TEXT_SIZE
from exgen.figures.canvas.text import typeset
from exgen.figures.output.svg import frames_to_svg, to_svg
from exgen.model.exercise import Case
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest

__all__ = [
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


def load() -> None:
    """Does ahead the slow imports that the first drawing and its PDF would."""
    for module in ("kinds.diagram", "kinds.curve", "kinds.joint_graph", "painter"):
        import_module(f"{__name__}.{module}")
    typeset("$x$", TEXT_SIZE)
    import_module("matplotlib.backends.backend_pdf")


def draw(request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """One scene for the class, or one for each case if the request is `per_copy`."""
    kind = import_module(f"exgen.figures.kinds.{request.kind}")
    return kind.draw(request.options, cases if request.per_copy else cases[:1], notation)


def diagram_frames(
    case: Case, count: int, notation: Notation | None = None
) -> tuple[list[float], list[Scene]]:
    """The values in SI of `diagram.frames.moving_input` through the cycle, and the diagram at each."""
    from exgen.figures.diagram.frames import frames

    inputs, scenes = frames(case, count, notation or Notation())
    return inputs.tolist(), scenes


def save_pdf(scenes: Sequence[Scene], path: Path) -> None:
    """A page for each scene, at its natural size. The same scenes give the same bytes."""
    from exgen.figures.output.painter import write_pdf

    write_pdf(scenes, Path(path))


def to_png(scene: Scene, dpi: float = 150) -> bytes:
    from exgen.figures.output.painter import png_bytes

    return png_bytes(scene, dpi)
