"""These questions ask for the analysis graph, and for the torsor of a load."""

from pydantic import Field

from exgen.engines.statics.derive.actions import OfLoad
from exgen.engines.statics.derive.inventory import Inventory
from exgen.engines.statics.model import loading_of
from exgen.engines.statics.nodes import WEIGHT
from exgen.model.exercise import Question
from exgen.model.expr import Call, Span, Sym, Torsor, call, equal, total
from exgen.model.steps import FigureRequest, Result, Step, step
from exgen.problems.spelling import folded
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word


class AnalysisGraph(Options):
    """Draw the joint graph, with the loads."""


class LoadTorsor(Options):
    """Write the torsor of a load or of a weight, and move it to another point."""

    of: Word = Field(description="The name of a load, or the number of a solid for its weight.")
    at: Word | None = Field(None, description="The point to move the torsor to.")


def _analysis_graph(context: Context, options: AnalysisGraph) -> Question:
    loading, mechanism = loading_of(context.problem), context.mechanism
    if not loading.loads and mechanism.gravity is None:
        context.fail(
            "an analysis graph shows the loads, and there is none. Add `loads`, or ask for `joint_graph`"
        )
    context.asks_for_joints = True
    mutual = any(load.source is not None for load in loading.loads)
    told = step("statics.analysis_graph", figure=FigureRequest("analysis_graph"), mutual=mutual)
    return Question(
        "analysis_graph",
        step("statics.ask.analysis_graph"),
        (told,),
        hints=(step("statics.hint.analysis_graph"),),
    )


def _names(action: OfLoad) -> list[str]:
    if action.load is None:
        return [str(action.solids[0])]
    return [action.load.name.text, *(text for _, text in action.load.name.translations)]


def _load_named(context: Context, text: str) -> OfLoad:
    actions = context.state(Inventory).loads
    found = [action for action in actions if folded(text) in map(folded, _names(action))]
    if not found:
        known = ", ".join(dict.fromkeys(_names(action)[0] for action in actions)) or "none"
        context.fail(f"`{text}` is neither a load nor a solid that weighs (there are: {known})")
    if len(found) > 1:
        several = "masses" if found[0].source.name == WEIGHT else "loads of that name"
        context.fail(f"`{text}` has several {several}, and the question is about one")
    return found[0]


def _load_torsor(context: Context, options: LoadTorsor) -> Question:
    geometry, action = context.geometry, _load_named(context, options.of)
    if action.load is not None:
        action = OfLoad.of_load(context, action.load, action.source.rank, whole=True)
    solid, tree = action.solids[0], geometry.frames.tree
    wrench, name = action.wrench(solid), action.torsor(solid)
    point = wrench.point if options.at is None else context.point(options.at)
    moves = point != wrench.point and bool(wrench.resultant)
    moment = wrench.moment_at(geometry, point)
    own = equal(name, wrench.tree(geometry))
    steps: list[Step] = [
        step(
            "statics.load_torsor",
            point=Sym(wrench.point),
            torsor=own if moves else None,
            force=bool(wrench.resultant),
            torque=bool(wrench.moment),
        )
    ]
    if moves:
        named = total(
            [
                action.moment(wrench.point, solid),
                call("cross", Span(point, wrench.point), action.resultant(solid)),
            ]
        )
        product = Call("cross", (tree(geometry.span(point, wrench.point)), tree(wrench.resultant)))
        valued = total([tree(wrench.moment), product]) if wrench.moment else product
        steps.append(
            step("statics.move", line=equal(action.moment(point, solid), named, valued, tree(moment)))
        )
    steps.append(Result(equal(name, Torsor(tree(wrench.resultant), tree(moment), point))))
    prompt = step(
        "statics.ask.load_torsor",
        torsor=name,
        what=action.described(),
        point=Sym(point),
        first=Sym(wrench.point) if moves else None,
    )
    return Question("load_torsor", prompt, tuple(steps), hints=(step("statics.hint.move"),) if moves else ())


KINDS = Kind("analysis_graph", AnalysisGraph, _analysis_graph), Kind("load_torsor", LoadTorsor, _load_torsor)
