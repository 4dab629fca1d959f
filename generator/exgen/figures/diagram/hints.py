"""Tells the author which hints of a file's `layout` the diagram cannot follow, and why."""

from collections.abc import Iterator

from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.joints.families import is_axial
from exgen.figures.diagram.pose import is_hint_for
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.train.drawing import train_sketch
from exgen.figures.diagram.views.choice import ViewKind, choose_view
from exgen.figures.diagram.views.section import is_transmission
from exgen.model.expr import Sym
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Joint
from exgen.model.problem import Problem
from exgen.model.sheet import Notation

# A diagram may miss the width asked for by this share.
_WIDTH_MARGIN = 0.3
_DRAWN = {
    "plane": "in its plane",
    "train": "from the side",
    "section": "from the side",
    "space": "in space",
}
Unheeded = tuple[str, str]


def unheeded_hints(problem: Problem) -> list[Unheeded]:
    """Lists each hint that has no effect, as the file writes it, with the reason."""
    hints = problem.layout
    if not problem.mechanism.joints or "solids" not in problem.places:
        return [(key, "this problem has no kinematic diagram") for key in hints]
    composer = DiagramComposer(problem, Notation())
    kind = choose_view(composer)
    found = [*_view(problem, kind), *_pose(problem, kind)]
    if kind == "train" and "outlines" in hints:
        found.append(("outlines", "the axes are not in one plane, so the side view is not true to scale"))
    if hints.keys() & {"up", "width", "joints"}:
        sketch = train_sketch(composer) if kind == "train" else composer.clearest()
        found += [*_up(sketch), *_joints(sketch, kind), *_width(sketch)]
    return found


def _view(problem: Problem, kind: ViewKind) -> Iterator[Unheeded]:
    asked = problem.layout.get("view")
    if asked in ("plane", "side") and problem.layout.keys() & {"azimuth", "elevation"}:
        cause = "`azimuth` and `elevation` ask for a view in space"
    elif asked == "plane" and kind == "space":
        cause = "the mechanism does not move in one plane of the ground's basis"
    elif asked == "side" and kind == "plane" and not is_transmission(problem.mechanism):
        cause = "the mechanism is planar, and has no wheel to see from the side"
    elif asked == "side" and kind in ("plane", "space"):
        cause = "no pose brings its axes and its points into one plane of the ground's basis"
    else:
        return
    yield f"view: {asked}", f"{cause}. It is drawn {_DRAWN[kind]}"


def _pose(problem: Problem, kind: ViewKind) -> Iterator[Unheeded]:
    for key in problem.layout.get("pose", {}):
        symbol = Sym.from_key(key)
        name = problem.original_names.get(symbol.name, symbol.name) + "'" * symbol.order
        if symbol.order:
            yield f"pose: {name}", "a diagram shows no rate"
        elif kind == "train" and symbol.name in problem.mechanism.variables:
            yield f"pose: {name}", "a train that is seen from the side shows no position. Try `view: plane`"


def _up(sketch: Sketch) -> Iterator[Unheeded]:
    if letter := sketch.problem.layout.get("up"):
        right, up, _ = sketch.pose.bases[GROUND_BASIS][LETTERS.index(letter)]
        if up <= 0 or abs(right) > 1e-6 or (sketch.flat and up < 0.999):
            yield f"up: {letter}", "that axis cannot point up in this view. Try `view: space`"


def _width(sketch: Sketch) -> Iterator[Unheeded]:
    asked, drawn = sketch.problem.layout.get("width"), sketch.scene.finish().width_mm
    if asked and abs(drawn - asked) > _WIDTH_MARGIN * asked:
        cause = "its symbols need that room" if drawn > asked else "its height or its few points limit it"
        yield f"width: {asked:g}", f"the diagram is {drawn:.0f} mm wide, as {cause}"


def _joints(sketch: Sketch, kind: ViewKind) -> Iterator[Unheeded]:
    for key, stated in sketch.problem.layout.get("joints", {}).items():
        joints = [joint for joint in sketch.mechanism.joints if is_hint_for(key, joint)]
        name = " at ".join([f"{key[0]}/{key[1]}", *key[2:]])
        for hint, value in stated.items():
            is_cable = value == "cable" and any(joint.drive for joint in joints)
            if not is_cable and not any((joint, hint) in sketch.followed for joint in joints):
                yield f"joints: {name}: {hint}", _why_not(hint, value, joints[0], kind)


def _why_not(hint: str, value: object, joint: Joint, kind: ViewKind) -> str:
    if hint == "ground":
        is_fixed = GROUND in (joint.solid, joint.base)
        return "the symbol cannot be hatched on that side" if is_fixed else "neither solid is the ground"
    if value == "cable":
        return "a cable is a rolling contact between a drum and a solid that slides"
    if value == "outline":
        return "it needs a contact whose flat face belongs to a solid that has `outlines`"
    if hint == "shape":
        return "only a point that touches a flat face, in a plane, can be drawn as a slot or a face"
    if kind == "train":
        return "the side view of a train lays out its own bearings. Try `view: plane`"
    if hint == "shift":
        return "the joint is seen along its axis" if is_axial(joint) else "this symbol stays on its point"
    return "this symbol has no housing"
