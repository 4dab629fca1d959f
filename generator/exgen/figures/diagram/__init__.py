"""The kinematic diagram: a pose, a view, a symbol for each joint, and strokes between them."""

from exgen.figures.diagram.compose import Study
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.train import is_train, train_sketch
from exgen.model.problem import Problem
from exgen.model.sheet import Notation

__all__ = ["Sketch", "general_sketch"]


def general_sketch(problem: Problem, notation: Notation, bare: bool = False) -> Sketch:
    """The class's diagram. Its scene can be added to until it is finished."""
    study = Study(problem, notation, bare)
    return train_sketch(study) if is_train(study) else study.clearest()
