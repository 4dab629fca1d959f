"""The one drawing that all the graphical questions of an exercise share.

Its scales must leave room for every construction, so they are all planned at the first question.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from exgen.engines.graphical.derive.constructions import Construction, ConstructionBuilder
from exgen.engines.graphical.derive.inputs import driving_velocities
from exgen.engines.graphical.derive.linkage import NEGLIGIBLE, Linkage
from exgen.engines.graphical.derive.measures import Ruler
from exgen.engines.graphical.derive.moves import METHODS, Fact, Method, Move
from exgen.engines.graphical.derive.reasons import label
from exgen.engines.graphical.derive.search import Planner
from exgen.errors import ExgenError, Place
from exgen.notation import plain
from exgen.questions.context import Context


@dataclass(frozen=True)
class Target:
    """What one question wants on the drawing. Its facts have their motions as the author wrote them."""

    place: Place
    goals: tuple[Fact, ...]
    given: tuple[Fact, ...] = ()
    method: Method | None = None


@dataclass
class Part:
    """A question's share of the drawing. `rates` has, for each rate wanted, the velocity that gives it."""

    construction: Construction
    methods: list[Method] = field(default_factory=list)
    rates: list[Fact] = field(default_factory=list)


class SharedDrawing:
    """`parts` is by question; `handed` is what the student's sheet already shows."""

    def __init__(self, context: Context, targets: dict[int, Target]) -> None:
        stated = list(dict.fromkeys(fact for target in targets.values() for fact in target.given))
        wanted = [fact for target in targets.values() for fact in target.goals]
        self.given = stated or list(driving_velocities(Linkage(context.problem, context.probes)))
        self.linkage = Linkage(context.problem, context.probes, [f.motion for f in (*self.given, *wanted)])
        self._builder = ConstructionBuilder(self.linkage)
        self.handed = self._builder.begin()
        for fact in self.given:
            self._refuse_null(fact, next((w.place for w in targets.values() if w.given), context.place))
            self._builder.given(fact)
        self._planner = Planner(self.linkage, [self._as_drawn(fact) for fact in self.given])
        self.parts = {index: self._part(target) for index, target in targets.items()}
        self.ruler = Ruler(self.linkage, [self.handed, *(part.construction for part in self.parts.values())])

    def _as_drawn(self, fact: Fact) -> Fact:
        return fact._replace(motion=self.linkage.motion(*fact.motion))

    def _refuse_null(self, fact: Fact, place: Place) -> None:
        linkage = self.linkage
        if fact.kind != "vector" and linkage.translates(fact.motion):
            cause = f"the motion {label(fact.motion)} is a translation: it has no centre and no angular rate"
            raise ExgenError(cause, place)
        if fact.kind == "vector":
            speeds = np.abs(linkage.velocity(fact.point, fact.motion))
            if (speeds <= NEGLIGIBLE * linkage.speed)[linkage.drawn].all():
                raise ExgenError(f"{self._named(fact)} is zero here, so there is no arrow to draw", place)

    def _named(self, fact: Fact) -> str:
        if fact.kind == "vector":
            return plain(self.linkage.vector(fact.point, fact.motion))
        return f"the {'centre' if fact.kind == 'centre' else 'angular rate'} of {label(fact.motion)}"

    def _part(self, target: Target) -> Part:
        part = Part(self._builder.begin([self._as_drawn(goal) for goal in target.goals]))
        for goal in target.goals:
            self._refuse_null(goal, target.place)
            drawn = self._as_drawn(goal)
            if drawn in map(self._as_drawn, self.given):
                cause = f"{self._named(goal)} is already on the sheet; ask for another, or change `given`"
                raise ExgenError(cause, target.place)
            chain = self._chain(drawn, target)
            for move in chain:
                self._builder.make(move)
            part.methods += [METHODS[move.kind] for move in chain if move.kind in METHODS]
            if goal.kind == "vector" and goal != drawn:
                self._builder.reverse(drawn)
            elif goal.kind == "centre" and all(move.kind not in ("normals", "tips") for move in chain):
                self._builder.recall(drawn.motion)
            elif goal.kind == "rate":
                part.rates.append(self._source(drawn))
        return part

    def _chain(self, goal: Fact, target: Target) -> Sequence[Move]:
        chain = self._planner.reach(goal, target.method)
        if chain is None:
            start = " and ".join(map(self._named, self.given))
            how = f" by {target.method}" if target.method else ""
            advice = (
                "leave out `by`" if target.method else "try another `given` velocity, or another position"
            )
            raise ExgenError(
                f"no construction{how} leads from {start} to {self._named(goal)}; {advice}", target.place
            )
        return chain

    def _source(self, rate: Fact) -> Fact:
        move = self._planner.known[rate]
        return move.needs[1] if move.kind == "rate" else self._source(move.needs[0])
