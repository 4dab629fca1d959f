"""An isolation is told as in class: the set, its inventory, the theorem, each projection, the equation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from exgen.engines.dynamics.derive.sides import dynamic_side, has_inertia
from exgen.engines.statics.derive.actions import Action, OfDrive
from exgen.engines.statics.derive.arrows import arrows_on
from exgen.engines.statics.derive.equations import Equations, Isolation
from exgen.engines.statics.derive.two_force import set_named
from exgen.engines.statics.derive.wrench import Projection, Wrench, dot
from exgen.model.expr import ZERO, Expr, Mul, Relation, Span, Sym, call, equal, total
from exgen.model.steps import FigureRequest, Step, step
from exgen.symbolic.algebra import Scalar, neat, reduce_trig, shortest
from exgen.symbolic.derivation import Equation


@dataclass(frozen=True)
class Written:
    """The `steps` lead up to an `equation`, and stop short of stating it. `hints` name the isolation."""

    steps: tuple[Step, ...]
    equation: Equation
    hints: tuple[Step, ...] = ()


class IsolationWriter:
    """This writes isolations. The components in `null` are known to be zero, and are left out.

    The sets in `listed` have had their inventory.
    """

    def __init__(
        self, equations: Equations, null: Mapping[Scalar, Scalar], listed: set[frozenset[int]]
    ) -> None:
        self.listed = listed
        self.equations, self.inventory, self.null = equations, equations.inventory, null
        self.context, self.geometry = self.inventory.context, self.inventory.geometry
        self.frames, self.algebra = self.geometry.frames, self.geometry.algebra

    def theorem(self, isolation: Isolation) -> Step:
        projection = isolation.projection
        return step(
            "statics.theorem",
            point=None if projection.point is None else Sym(projection.point),
            direction=self.frames.tree(projection.direction),
            lead=None if projection.lead == 0 else self.algebra.tree(projection.lead),
            dynamic=self.inventory.loading.dynamic,
        )

    def inventory_of(self, isolations: Sequence[Isolation]) -> Step:
        """List the outside actions on a set, beside its figure, and write out those in its equations."""
        solids, lines = isolations[0].solids, []
        is_again, derivation = solids in self.listed, self.context.derivation
        self.listed.add(solids)
        for action in self.inventory.actions:
            if (solid := action.on(solids)) is None:
                continue
            is_used = not action.components or any(
                self.equations.takes_part(action, each) for each in isolations
            )
            torsor = None
            if is_used and not action.unknown_wrenches(solid):
                torsor = equal(
                    action.torsor(solid), action.wrench(solid).substituted(self.null).tree(self.geometry)
                )
            if is_again and (torsor is None or derivation.has_shown(torsor)):
                continue
            source = action.origin(solid).name
            lines.append(
                step(
                    "statics.action",
                    source=source if isinstance(source, int) else None,
                    target=solid,
                    what=action.described(),
                    torsor=torsor,
                )
            )
        if is_again:
            return step("statics.isolate_again", set=set_named(self.inventory, solids), lines=lines)
        figure = FigureRequest(
            "isolation", {"solids": tuple(sorted(solids)), "arrows": arrows_on(self.inventory, solids)}
        )
        return step(
            "statics.isolate",
            heading=step("statics.heading", set=set_named(self.inventory, solids)),
            lines=lines,
            figure=figure,
        )

    def _name(self, action: Action, solid: int, projection: Projection) -> Expr:
        direction = self.frames.tree(projection.direction)
        along = dot(action.resultant(solid), direction)
        if projection.point is None:
            return along
        about = dot(action.moment(projection.point, solid), direction)
        return (
            about
            if projection.lead == 0
            else total([about, Mul((self.algebra.tree(projection.lead), along))])
        )

    def _kept(self, action: Action, solid: int, isolation: Isolation) -> Wrench | None:
        """Return an action without the components that its projection loses, or None if it loses all."""
        entering = self.equations.takes_part(action, isolation)
        if entering is None:
            return None
        lost = {action.symbol(each): sp.S.Zero for each in action.components if each.name not in entering}
        return action.wrench(solid).substituted({**lost, **self.null})

    def _moment_members(self, wrench: Wrench, projection: Projection) -> list[Expr]:
        """Write the change of point (AB ∧ R)·u, with the vectors put in."""
        point, tree = projection.point, self.frames.tree
        if point in (None, wrench.point) or not wrench.resultant or projection.lead != 0:
            return []
        assert point is not None
        arm = self.geometry.span(point, wrench.point)
        own = [tree(wrench.moment)] if wrench.moment else []
        arms = (Span(point, wrench.point), tree(arm))
        return [
            dot(total([*own, call("cross", each, tree(wrench.resultant))]), tree(projection.direction))
            for each in arms
        ]

    def _by_components(self, value: Scalar, action: Action) -> Scalar:
        """Write the projection of a joint's action with each of its components once."""
        symbols = [action.symbol(each) for each in action.components]
        return sp.Add(*(neat(sp.diff(value, each)) * each for each in symbols)) if symbols else value

    def _projections(self, isolation: Isolation) -> tuple[list[Relation], list[Relation], list[Scalar]]:
        """Return the projections that are zero, the others, and the values of these."""
        nulls, lines, values = [], [], []
        for action in self.inventory.actions:
            if (solid := action.on(isolation.solids)) is None:
                continue
            name, kept = self._name(action, solid, isolation.projection), self._kept(action, solid, isolation)
            value = sp.S.Zero if kept is None else isolation.projection.of(kept, self.geometry)
            if reduce_trig(value) == 0:
                nulls.append(equal(name, ZERO))
                continue
            value = shortest(neat(value), self._by_components(value, action), value)
            assert kept is not None
            members = [] if isinstance(action, OfDrive) else self._moment_members(kept, isolation.projection)
            lines.append(equal(name, *members, self.algebra.tree(value)))
            values.append(value)
        return nulls, lines, values

    def written(self, isolation: Isolation, briefly: bool = False) -> Written:
        """Write the projections of an isolation. The rod of a jack is dealt with `briefly`, in a sentence."""
        nulls, lines, values = self._projections(isolation)
        is_short = isolation.projection.point is None or all(len(line.terms) == 2 for line in lines)
        steps = [
            step("statics.project", theorem=self.theorem(isolation), nulls=nulls, lines=lines, short=is_short)
        ]
        solids, projection = tuple(sorted(isolation.solids)), isolation.projection
        is_dynamic = self.inventory.loading.dynamic and has_inertia(self.context.mechanism, solids)
        if len(values) == 1 and is_short and not is_dynamic and not briefly:
            steps = [step("statics.alone", theorem=self.theorem(isolation), checks=[*nulls, *lines])]
        elif briefly:
            joints = [
                each.joint
                for each in self.inventory.joints
                if each.on(isolation.solids) is not None and not self.equations.takes_part(each, isolation)
            ]
            told = step(
                "statics.inside_two_force",
                set=set_named(self.inventory, isolation.solids),
                theorem=self.theorem(isolation),
                avoided=[f"{joint.solid}/{joint.base}" for joint in joints],
                checks=[*nulls, *lines],
            )
            steps = [told]
        named = set_named(self.inventory, isolation.solids)
        right, hints = sp.S.Zero, [step("statics.hint.isolate", set=named, theorem=self.theorem(isolation))]
        if is_dynamic:
            direction = self.frames.tree(projection.direction)
            terms = [
                (projection.point, sp.S.One),
                *([(None, projection.lead)] if projection.lead != 0 else []),
            ]
            for point, factor in terms:
                side = dynamic_side(self.context, solids, direction, point)
                steps += side.steps
                hints += side.hints
                right += factor * side.value
        shown = equal(total(list(map(self.algebra.tree, values))), self.algebra.tree(right))
        return Written(tuple(steps), Equation(sp.Add(*values), right, shown), tuple(hints))
