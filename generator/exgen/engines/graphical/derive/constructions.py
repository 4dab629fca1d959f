"""The moves that are drawn. Each ends where its own lines meet, and claims that this is the true velocity."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from exgen.engines.graphical import model as g
from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.derive.moves import METHODS, Fact, Move, MoveKind, direction
from exgen.engines.graphical.derive.reasons import Reasons, label
from exgen.engines.graphical.model import PaperPoint
from exgen.model.expr import ZERO, Div, Expr, Mul, Neg, Num, ZeroVector, call, equal, total
from exgen.model.mechanism import GROUND
from exgen.model.steps import Step, step


@dataclass
class Construction:
    """A construction holds its steps, its strokes, and what decides whether it can be drawn well.

    `sines` are those of the angles at which lines meet, `offsets` the velocities that place a line
    or a tip, and `levers` the lengths that lines are drawn from. The two vectors of each of its
    `openings` would be drawn one over the other if they were parallel.
    """

    steps: list[Step] = field(default_factory=list)
    hints: list[Step] = field(default_factory=list)
    strokes: list[g.Element] = field(default_factory=list)
    sines: list[Expr] = field(default_factory=list)
    offsets: list[Expr] = field(default_factory=list)
    levers: list[Expr] = field(default_factory=list)
    openings: list[tuple[Expr, Expr]] = field(default_factory=list)


def norm(vector: Expr) -> Expr:
    return call("norm", vector)


def sine_between(first: Expr, second: Expr) -> Expr:
    return Div(norm(call("cross", first, second)), Mul((norm(first), norm(second))))


def _dot(first: Expr, second: Expr) -> Expr:
    return call("dot", first, second)


def _opposite(vector: Expr) -> Expr:
    return vector.of if isinstance(vector, Neg) else Neg(vector)


def _sum(*terms: Expr) -> Expr:
    return total(sorted(terms, key=lambda term: isinstance(term, Neg)))


def _projected(vector: Expr, on: Expr) -> Expr:
    return Mul((Div(_dot(vector, on), _dot(on, on)), on))


class ConstructionBuilder:
    """Adds moves to the `current` construction. `asked` are the vectors that its question wants."""

    def __init__(self, linkage: Linkage) -> None:
        self.linkage, self.reasons = linkage, Reasons(linkage)
        self.current = Construction()
        self.asked: Sequence[Fact] = ()

    def begin(self, asked: Sequence[Fact] = ()) -> Construction:
        self.current, self.asked = Construction(), asked
        return self.current

    def make(self, move: Move) -> None:
        drawn: dict[MoveKind, Callable[[Move], None]] = {
            "same": self._same,
            "carry": self._carry,
            "triangle": self._triangle,
            "sum": self._sum,
            "equiprojectivity": self._equiprojectivity,
            "two_projections": self._two_projections,
            "aligned": self._aligned,
            "normals": self._normals,
            "tips": self._tips,
            "distribution": self._distribution,
        }
        if move.gives[0].kind == "direction":
            self.current.steps += self.reasons.direction(move)
        elif move.kind in ("translations", "parallel"):
            self.current.steps += self.reasons.translation(move)
        elif move.kind in drawn:
            drawn[move.kind](move)
            self.current.hints += self._hints(move)

    def _hints(self, move: Move) -> list[Step]:
        """A guided sheet tells where to apply each method: at which points, and in which motion."""
        found, points = move.gives[0], self.linkage.points
        if move.kind not in METHODS and found.kind != "centre":
            return []
        sources = dict.fromkeys(fact.point for fact in move.needs if fact.point not in ("", found.point))
        if found.kind == "centre":
            return [
                step("graphical.hint.locate", motion=label(found.motion), points=[points[p] for p in sources])
            ]
        return [
            step(
                f"graphical.hint.{METHODS[move.kind]}",
                motion=label(found.motion),
                point=points[found.point],
                sources=[points[name] for name in sources],
            )
        ]

    def given(self, fact: Fact) -> None:
        self._arrow(fact, self._velocity(fact))

    def reverse(self, fact: Fact) -> None:
        """Draws the opposite of a velocity that is drawn."""
        drawn = self._velocity(fact)
        turned = fact._replace(motion=(fact.motion[1], fact.motion[0]))
        self._say("opposite", relation=equal(self._velocity(turned), Neg(drawn)))
        self._arrow(turned, Neg(drawn))

    def recall(self, motion: g.Motion) -> None:
        """States a centre that needs no construction."""
        centre = self.linkage.points[self.linkage.centres[motion]]
        nature = self.reasons.nature(motion)
        self._say("recall", nature=nature, centre=centre, built=centre.centre_of is not None)

    def _velocity(self, fact: Fact) -> Expr:
        return self.linkage.vector(fact.point, fact.motion)

    def _spot(self, fact: Fact, shift: Expr | None = None) -> PaperPoint:
        return PaperPoint(self.linkage.points[fact.point], shift or ZeroVector())

    def _tip(self, fact: Fact) -> PaperPoint:
        return self._spot(fact, self._velocity(fact))

    def _say(self, rule: str, **fields: object) -> None:
        self.current.steps.append(step(f"graphical.{rule}", **fields))

    def _draw(self, *strokes: g.Element) -> None:
        self.current.strokes += strokes

    def _arrow(self, fact: Fact, built: Expr) -> None:
        solid = fact.motion[0] if fact.motion[0] != GROUND else fact.motion[1]
        self._draw(g.Arrow((self._spot(fact), self._spot(fact, built)), solid, self._velocity(fact)))
        self.current.offsets.append(norm(built))

    def _crossing(self, first: Expr, second: Expr) -> None:
        self.current.sines.append(sine_between(first, second))

    def _meet(self, normal: Expr, through: Expr, other: Expr) -> Expr:
        """Finds where the line through the origin with one normal meets that `through` a point P.

        With t along the first line and n the `other` normal, they meet at (P·n / t·n) t.
        """
        along = self.reasons.turned(normal)
        self._crossing(normal, other)
        return Mul((Div(_dot(through, other), _dot(along, other)), along))

    def _support(self, fact: Fact, built: Expr) -> None:
        """Draws the line that carries a velocity, with its right angle to the radius."""
        way, foot = self.reasons.directions[direction(fact.point, fact.motion)], self._spot(fact)
        self._draw(g.Line((foot, self._spot(fact, built)), support=self.reasons.turned(way.normal)))
        if way.centre is not None:
            self._draw(g.Line((PaperPoint(self.linkage.points[way.centre]), foot)))
            self._draw(g.RightAngle((foot,), built, Neg(way.normal)))
            self.current.levers.append(norm(way.normal))

    def _same(self, move: Move) -> None:
        self.current.steps += self.reasons.same(move)
        self._arrow(move.gives[0], self.reasons.equality(move).right)

    def _carry(self, move: Move) -> None:
        (found,), (known, _) = move.gives, move.needs
        relation = equal(self._velocity(found), self._velocity(known))
        self._say("carry", nature=self.reasons.nature(found.motion), relation=relation)
        self._arrow(found, relation.right)

    def _composition(self, whole: Fact, parts: Sequence[Fact]) -> tuple[Step, list[Expr]]:
        """Gives the law of composition for three velocities, and the two signed terms of `whole`."""
        linkage, name = self.linkage, whole.point
        path = [whole.motion[0]]
        for _ in parts:
            here = linkage.group(name, path[-1])
            sides = [p.motion[::way] for p in parts for way in (1, -1)]
            path += next(s for s in sides if s[0] in here and s[1] not in linkage.group(name, path[0]))
        links = [(a, b) for a, b in pairwise([*path, whole.motion[1]]) if a != b]
        still = [link for link in links if link[1] in linkage.group(name, link[0])]
        terms = [self.reasons.signed(name, *link) for link in links if link not in still]
        chain = equal(self._velocity(whole), total([linkage.vector(name, link) for link in links]))
        reduced = equal(self._velocity(whole), _sum(*terms))
        law = step(
            "graphical.composition",
            point=linkage.points[name],
            chain=chain,
            natures=[self.reasons.nature(linkage.motion(*link)) for link in still],
            still=[equal(linkage.vector(name, link), ZeroVector()) for link in still],
            reduced=None if set(getattr(chain.right, "terms", ())) == set(terms) else reduced,
            solved=self._solved(whole, terms),
        )
        return law, terms

    def _solved(self, whole: Fact, terms: list[Expr]) -> object:
        """Writes the same law with the velocity that is asked on the left, if only one is."""
        asked = [self._velocity(fact) for fact in self.asked if fact.kind == "vector"]
        wanted = [term for term in terms if term in asked or _opposite(term) in asked]
        if len(wanted) != 1:
            return None
        others = [self._velocity(whole), *(_opposite(term) for term in terms if term not in wanted)]
        if isinstance(wanted[0], Neg):
            return equal(wanted[0].of, _sum(*map(_opposite, others)))
        return equal(wanted[0], _sum(*others))

    def _triangle(self, move: Move) -> None:
        known = move.needs[0]
        law, terms = self._composition(known, move.gives)
        signs = {fact: self._velocity(fact) in terms for fact in move.gives}
        first, second = sorted(move.gives, key=lambda fact: not signs[fact])
        start = self._velocity(known) if signs[first] else Neg(self._velocity(known))
        normals = [self.reasons.directions[direction(f.point, f.motion)].normal for f in (first, second)]
        corner = self._meet(normals[0], start, normals[1])
        ends = (corner, start) if signs[first] == signs[second] else (start, corner)
        side = total([ends[1], Neg(ends[0])])
        self.current.steps.append(law)
        self._say(
            "triangle",
            known=start,
            first=self._velocity(first),
            second=self._velocity(second),
            point=self.linkage.points[known.point],
            checks=[equal(self._velocity(first), corner), equal(self._velocity(second), side)],
        )
        if not signs[first]:
            self._draw(g.Arrow((self._spot(known), self._spot(known, start)), known.motion[0]))
        moved = tuple(self._spot(known, end) for end in ends)
        self._draw(g.Line(moved, support=self.reasons.turned(normals[1])), g.Arrow(moved, second.motion[0]))
        for fact, built in ((first, corner), (second, side)):
            self._support(fact, built)
            self._arrow(fact, built)

    def _sum(self, move: Move) -> None:
        (found,) = move.gives
        law, terms = self._composition(found, move.needs)
        first, second = sorted(terms, key=lambda term: isinstance(term, Neg))
        built = total([first, second])
        self.current.steps.append(law)
        self._say("sum", first=first, second=second, found=self._velocity(found))
        solids = {self._velocity(fact): fact.motion[0] for fact in move.needs}
        corner, solid = self._spot(found, first), solids.get(second, solids.get(_opposite(second), GROUND))
        self._draw(g.Line((self._spot(found), corner)), g.Arrow((corner, self._spot(found, built)), solid))
        self._arrow(found, built)

    def _project(self, known: Fact, found: Fact, built: Expr) -> dict[str, object]:
        """Carries the projection of a known velocity along the line of two points; gives the words for it."""
        arm, velocity = self.linkage.arm(known.point, found.point), self._velocity(known)
        shadow = _projected(velocity, arm)
        feet = [self._spot(fact, shadow) for fact in (known, found)]
        self._draw(g.Line((self._spot(known), self._spot(found), *feet)))
        for fact, foot, vector in zip((known, found), feet, (velocity, built), strict=True):
            self._draw(g.Projection((self._spot(fact), foot)), g.Line((foot, self._spot(fact, vector))))
            self._draw(g.RightAngle((foot,), Neg(shadow), total([vector, Neg(shadow)])))
        self.current.levers.append(norm(arm))
        self.current.openings += [(velocity, arm), (self._velocity(found), arm)]
        return {
            "known": velocity,
            "line": self.linkage.distance(known.point, found.point),
            "relation": equal(_dot(self._velocity(found), arm), _dot(velocity, arm)),
        }

    def _result(self, found: Fact, built: Expr) -> dict[str, object]:
        self._arrow(found, built)
        return {
            "motion": label(found.motion),
            "point": self.linkage.points[found.point],
            "found": self._velocity(found),
            "check": equal(self._velocity(found), built),
        }

    def _equiprojectivity(self, move: Move) -> None:
        (found,), (known, way) = move.gives, move.needs
        arm = self.linkage.arm(known.point, found.point)
        shadow = _projected(self._velocity(known), arm)
        built = self._meet(self.reasons.directions[way].normal, shadow, arm)
        self.current.offsets.append(norm(shadow))
        self._support(found, built)
        self._say("equiprojectivity", **self._project(known, found, built), **self._result(found, built))

    def _two_projections(self, move: Move) -> None:
        (found,) = move.gives
        arms = [self.linkage.arm(known.point, found.point) for known in move.needs]
        first, second = (_projected(self._velocity(k), arm) for k, arm in zip(move.needs, arms, strict=True))
        built = total([first, self._meet(arms[0], total([second, Neg(first)]), arms[1])])
        words = [self._project(known, found, built) for known in move.needs]
        both = {key: [each[key] for each in words] for key in words[0]}
        self._say("two_projections", **both, **self._result(found, built))

    def _aligned(self, move: Move) -> None:
        (found,), (first, second) = move.gives, move.needs
        base, arm = self.linkage.arm(first.point, second.point), self.linkage.arm(first.point, found.point)
        change = total([self._velocity(second), Neg(self._velocity(first))])
        built = total([self._velocity(first), Mul((Div(_dot(arm, base), _dot(base, base)), change))])
        self._draw(g.Line((self._tip(first), self._tip(second), self._spot(found, built))))
        self._say(
            "aligned",
            points=[self.linkage.points[fact.point] for fact in (first, second, found)],
            tips=[self._velocity(first), self._velocity(second)],
            alignment=equal(call("cross", base, arm), ZeroVector()),
            **self._project(first, found, built),
            **self._result(found, built),
        )

    def _normals(self, move: Move) -> None:
        linkage, motion = self.linkage, move.gives[0].motion
        (first, second), centre = move.needs, linkage.points[linkage.centres[motion]]
        directions = [self.reasons.directions[fact] for fact in move.needs]
        supports = [self.reasons.turned(way.normal) for way in directions]
        arm = self._meet(supports[0], linkage.arm(first.point, second.point), supports[1])
        built = PaperPoint(total([linkage.points[first.point], arm]))
        for fact, way, support in zip(move.needs, directions, supports, strict=True):
            foot, towards = self._spot(fact), linkage.arm(fact.point, centre.name)
            pivots = [] if way.centre is None else [PaperPoint(linkage.points[way.centre])]
            self._draw(g.Line((foot, built, *pivots)), g.Line((foot,), support))
            self._draw(g.RightAngle((foot,), towards, self._velocity(fact)))
            self.current.levers += [norm(way.normal) for _ in pivots]
        self._draw(g.Dot((built,), centre))
        self._say(
            "normals",
            motion=label(motion),
            centre=centre,
            velocities=[self._velocity(fact) for fact in move.needs],
            lines=[way.line for way in directions],
            checks=[equal(centre, built.place), self.reasons.stillness(motion)],
        )

    def _tips(self, move: Move) -> None:
        linkage, (first, second) = self.linkage, move.needs
        centre, base = linkage.points[linkage.centres[first.motion]], linkage.arm(first.point, second.point)
        velocities = [self._velocity(fact) for fact in move.needs]
        change = total([velocities[0], Neg(velocities[1])])
        share = Div(_dot(velocities[0], change), _dot(change, change))
        built = PaperPoint(total([linkage.points[first.point], Mul((share, base))]))
        self._draw(g.Line((self._spot(first), self._spot(second), built)), g.Dot((built,), centre))
        self._draw(g.Line((self._tip(first), self._tip(second), built)))
        self.current.offsets.append(norm(change))
        self.current.levers.append(norm(base))
        self._say(
            "tips",
            motion=label(first.motion),
            centre=centre,
            velocities=velocities,
            line=linkage.distance(first.point, second.point),
            checks=[equal(centre, built.place), *(equal(_dot(each, base), ZERO) for each in velocities)],
        )

    def _distribution(self, move: Move) -> None:
        linkage, (found,), (known, _) = self.linkage, move.gives, move.needs
        name = linkage.centres[found.motion]
        centre, velocity = linkage.points[name], self._velocity(known)
        arms = [linkage.arm(name, fact.point) for fact in (known, found)]
        radii = [linkage.distance(name, fact.point) for fact in (known, found)]
        ratio, quarter = Div(radii[1], radii[0]), self.reasons.turned(arms[0])
        built = Mul((Div(_dot(velocity, quarter), _dot(quarter, quarter)), self.reasons.turned(arms[1])))
        aligned = linkage.are_aligned(name, known.point, found.point)
        if aligned:
            self._draw(g.Line((PaperPoint(centre), self._spot(known), self._spot(found))))
            self._draw(g.Line((PaperPoint(centre), self._tip(known), self._spot(found, built))))
        else:
            self._swing(known, found, Mul((ratio, arms[0])), Mul((ratio, velocity)))
        self._draw(g.RightAngle((self._spot(found),), built, Neg(arms[1])))
        self.current.levers += radii
        self._say(
            "distribution",
            nature=self.reasons.nature(found.motion),
            centre=centre,
            known=velocity,
            radii=radii,
            aligned=aligned,
            relation=equal(Div(norm(self._velocity(found)), radii[1]), Div(norm(velocity), radii[0])),
            **self._result(found, built),
        )

    def _swing(self, known: Fact, found: Fact, arm: Expr, velocity: Expr) -> None:
        """The point is swung by a compass onto the known radius, to `arm`, where its `velocity` is read."""
        name = self.linkage.centres[found.motion]
        centre, radius = self.linkage.points[name], self.linkage.arm(name, found.point)
        foot, tip = PaperPoint(total([centre, arm])), PaperPoint(total([centre, arm]), velocity)
        self.current.openings.append((self.linkage.arm(name, known.point), radius))
        # The last term only matters for a half turn, where the two radii cancel.
        bisector = total([radius, arm, Mul((Num(1e-9), self.reasons.turned(arm)))])
        middle = PaperPoint(total([centre, Mul((Div(norm(radius), norm(bisector)), bisector))]))
        self._draw(
            g.Line((PaperPoint(centre), self._spot(known), foot)),
            g.Line((PaperPoint(centre), self._tip(known), tip)),
            g.Line((PaperPoint(centre), self._spot(found))),
            g.Arc((PaperPoint(centre), self._spot(found), middle, foot)),
            g.Arrow((foot, tip), found.motion[0]),
        )
