"""The kinematic diagram: a pose, a view, a symbol for each joint, and strokes between them."""

from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.train.drawing import is_train, train_sketch
from exgen.model.problem import Problem
from exgen.model.sheet import Notation

__all__ = ["Sketch", "general_sketch"]


def general_sketch(problem: Problem, notation: Notation, bare: bool = False) -> Sketch:
    """Draws the class's diagram. Its scene can be added to until it is finished."""
    composer = DiagramComposer(problem, notation, bare)
    return train_sketch(composer) if is_train(composer) else composer.clearest()
