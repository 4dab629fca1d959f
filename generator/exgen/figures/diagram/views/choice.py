"""Chooses how the class's diagram sees a mechanism: in its plane, from the side, or in space."""

from typing import Literal

from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.joints.families import is_gear, is_shaft
from exgen.figures.diagram.train.unfolding import Unfolding, is_train
from exgen.figures.diagram.views.section import find_section, is_transmission
from exgen.model.mechanism import LETTERS

# A `train` is unfolded into one plane. A `section` is true to scale, in a pose that is flat.
ViewKind = Literal["plane", "train", "section", "space"]


def choose_view(composer: DiagramComposer) -> ViewKind:
    """Gives the kind of view, and sets the composer's poses if that is a section."""
    problem, hints = composer.problem, composer.problem.layout
    asked, usual = hints.get("view"), _usual(composer)
    if asked in ("plane", "space") or "azimuth" in hints or "elevation" in hints:
        return usual
    train = (
        Unfolding(problem.mechanism, composer.poses[0], composer.profiles) if _is_train(composer) else None
    )
    if train is not None and asked != "side" and not _hides_wheels(train):
        return usual
    # Only a section can show an outline, or shafts that stand upright.
    stands = train is not None and "up" in hints and abs(train.axis[LETTERS.index(hints["up"])]) > 0.999
    if train is not None and not (stands or "outlines" in hints):
        return "train"
    # A linkage in its plane has no side worth seeing.
    has_wheels = is_transmission(problem.mechanism)
    is_wanted = {
        "space": has_wheels or asked == "side",
        "plane": has_wheels and (asked == "side" or bool(train)),
    }
    if is_wanted.get(usual) and (section := find_section(problem, composer.states, composer.profiles)):
        composer.look_at(section)
        return "section"
    return usual if train is None else "train"


def _usual(composer: DiagramComposer) -> ViewKind:
    """A plane that holds the axis of a shaft is a section already."""
    view, pose = composer.views[0], composer.poses[0]
    if not view.flat:
        return "space"
    shafts = [pose.direction(joint) for joint in composer.problem.mechanism.joints if is_shaft(joint)]
    return "section" if any(abs(axis @ view.matrix[2]) < 0.5 for axis in shafts) else "plane"


def _is_train(composer: DiagramComposer) -> bool:
    return is_train(composer.problem.mechanism, composer.poses[0], composer.profiles)


def _hides_wheels(train: Unfolding) -> bool:
    """One belt, or friction wheels in one plane, are clearer along their axes. Gears and stages are not."""
    solids = [wheel.solid for wheel in train.wheels]
    return any(map(is_gear, train.meshes)) or len(set(solids)) < len(solids)
