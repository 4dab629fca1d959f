"""The `balance` key of a problem file: masses, springs and unknowns."""

from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from exgen.engines.balancing.file.goals import bearings_of, check_loops, piston_of, rotor_of
from exgen.engines.balancing.file.schema import BalanceEntry, BalanceKeys, BodyEntry, MassEntry
from exgen.engines.balancing.model import Balance, Body, Coordinates, Spring, gravity_of, numbered
from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.engine import Declared
from exgen.model.masses import Mass
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Basis, Joint, Link, Mechanism, Solid
from exgen.model.problem import Problem, Requirement
from exgen.model.prose import Prose
from exgen.model.units import ANGLE, FORCE, LENGTH, MASS, NUMBER, TIME, Dimension, Unit, parse_unit, unit
from exgen.problems.formulas.dimensions import described, dimension, is_zero
from exgen.problems.formulas.expressions import check_relation, read_condition, read_position
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.prose import read_prose
from exgen.problems.spelling import folded, plain_maths, quoted
from exgen.problems.variants.rewriting import tidied
from exgen.problems.yaml.source import Key, Source

STIFFNESS = FORCE / LENGTH
_LETTER_OF_END = {"anchor": "a", "point": "b"}
_GROUND_NAME = Prose("bâti", (("fr", "bâti"), ("en", "frame")))


def _entry(file: BaseModel) -> BalanceEntry | None:
    return file.balance if isinstance(file, BalanceKeys) else None


def declared_by(file: BaseModel, source: Source) -> Declared:
    """`balance` adds its unknowns, and the angles of a `body`, to a file's own symbols."""
    entry = _entry(file)
    if entry is None:
        return Declared()
    unknowns = {name: its.dimension for name, its in _unknowns(entry, source).items()}
    angles = dict.fromkeys(map(plain_maths, entry.body.angles if entry.body else ()), ANGLE)
    return Declared(unknowns, angles, has_own_mechanism=True, keys=("balance",))


def _unknowns(entry: BalanceEntry, source: Source) -> dict[str, Unit]:
    unknowns = {}
    for name, text in entry.unknowns.items():
        its = parse_unit(text)
        if its is None or its.dimension not in (LENGTH, MASS, STIFFNESS, ANGLE):
            cause = (
                "an unknown is an angle, a length, a mass or a stiffness. "
                f"Give its unit, as in {name}: deg, mm, kg or N/m."
            )
            raise ExgenError(cause, source.place("balance", "unknowns", name))
        unknowns[plain_maths(name)] = its
    if entry.body is None:
        return unknowns
    for number, spring in enumerate(entry.springs):
        for end in _LETTER_OF_END:
            if _is_unknown(getattr(spring, end)):
                for name in _components(end, number, entry):
                    unknowns.setdefault(name, unit("mm"))
    return unknowns


def _is_unknown(written: Any) -> bool:
    return isinstance(written, str) and folded(written) in ("unknown", "inconnu", "inconnue")


def _components(end: str, number: int, entry: BalanceEntry) -> list[str]:
    return [numbered(_LETTER_OF_END[end], number, len(entry.springs), letter) for letter in LETTERS]


def balance_of(problem: Problem) -> Balance:
    balance = problem.extension(Balance)
    if balance is None:
        raise ExgenError("this needs masses and springs: add a 'balance' key.", problem.place("questions"))
    return balance


def with_balance(problem: Problem, file: BaseModel, source: Source) -> Problem:
    """The problem gains its balance, and the mechanism that a `body` stands for."""
    entry = _entry(file)
    if entry is None:
        return problem
    reader = _Reader(problem, entry, source)
    if entry.share is not None and entry.goal != "force":
        raise reader.refusal("'share' balances a piston in part. It goes with 'goal: force'.", "share")
    mechanism, balance = reader.on_mechanism() if entry.body is None else reader.on_body(entry.body)
    _check_unknowns(mechanism, balance, source)
    require = (*problem.require, *reader.sizes(balance))
    return replace(problem, mechanism=mechanism, require=require).extended(balance)


class _Reader:
    def __init__(self, problem: Problem, entry: BalanceEntry, source: Source) -> None:
        self.problem, self.entry, self.source = problem, entry, source
        self.scope = Scope.of(problem)

    def refusal(self, cause: str, *keys: Key) -> ExgenError:
        return ExgenError(cause, self.source.place("balance", *keys))

    def constant(self, text: object, expected: Dimension, *keys: Key) -> ex.Expr:
        with located(self.source.place("balance", *keys)):
            tree = read_position(str(text), self.scope, vector=False)
            if not _is_constant(tree, self.problem):
                raise ExgenError(f"{quoted(text)} changes as the mechanism moves. Use constants only.")
            its = dimension(tree, self.problem.dimensions)
            if its.without_angle() != expected and not (expected == LENGTH and is_zero(tree)):
                needed = {STIFFNESS: "a stiffness, in N/m"}.get(expected, described(expected))
                raise ExgenError(f"{quoted(text)} should be {needed}, but it is {described(its)}.")
        return tree

    def coordinates(self, written: Any, *keys: Key) -> Coordinates:
        if not isinstance(written, list) or len(written) != 3:
            raise self.refusal("write three coordinates, with a space after each comma: [0, 0, h].", *keys)
        return tuple(self.constant(text, LENGTH, *keys) for text in written)

    def stiffness(self, number: int) -> ex.Expr:
        return self.constant(self.entry.springs[number].stiffness, STIFFNESS, "springs", number, "stiffness")

    def weighing(self, mechanism: Mechanism, masses: list[Mass], up: ex.Axis) -> Mechanism:
        if mechanism.gravity is not None:
            return self.under_stated_gravity(replace(mechanism, masses=tuple(masses)), mechanism.gravity)
        if self.entry.gravity == "g" and "g" not in self.problem.dimensions:
            raise self.refusal("gravity is missing. Under 'constants', add 'g: 9.81 m/s^2'.")
        gravity = self.constant(self.entry.gravity, LENGTH / TIME**2, "gravity")
        return replace(mechanism, masses=tuple(masses), gravity=ex.Neg(ex.Mul((gravity, up))))

    def under_stated_gravity(self, mechanism: Mechanism, gravity: ex.Expr) -> Mechanism:
        if self.entry.up is not None or self.entry.gravity != "g":
            raise self.refusal("the file's 'gravity' is enough. Remove 'up' and 'gravity' from 'balance'.")
        mechanism = replace(mechanism, gravity=tidied(gravity))
        with located(self.source.place("gravity")):
            gravity_of(mechanism)
        return mechanism

    def balance(self, origin: str, springs: list[Spring]) -> Balance:
        if self.entry.minimise and not springs:
            raise self.refusal("'minimise' brings the ends of springs nearer, and there is none.", "minimise")
        return Balance(
            origin=origin,
            springs=tuple(springs),
            unknowns=_unknowns(self.entry, self.source),
            minimise=self.entry.minimise is not None,
            bounds=tuple(self.bound(at) for at in range(len(self.entry.bounds))),
            goal=self.entry.goal,
            place=self.source.place("balance"),
        )

    def bound(self, at: int) -> ex.Relation:
        with located(self.source.place("balance", "bounds", at)):
            relation = read_condition(self.entry.bounds[at], self.scope)
            check_relation(relation, self.problem.dimensions)
            if len(relation.terms) > 2 or not all(
                _is_constant(side, self.problem) for side in relation.terms
            ):
                raise ExgenError("a bound is one inequality between unknowns and constants, as in a > 0.")
        return relation

    def sizes(self, balance: Balance) -> list[Requirement]:
        requirements = []
        for text, sign in zip(reversed(self.entry.size), ("<=", ">="), strict=False):
            limit = self.constant(text, LENGTH, "size")
            for end in balance.ends:
                relation = ex.Relation((ex.call("norm", ex.Span(balance.origin, end)), limit), (sign,))
                stated = f"norm({balance.origin}{end}) {sign} {text}"
                requirements.append(Requirement(relation, stated, self.source.place("balance", "size")))
        return requirements

    def on_body(self, entry: BodyEntry) -> tuple[Mechanism, Balance]:
        if self.problem.mechanism.solids or len(self.problem.mechanism.variables) > 3:
            raise self.refusal(
                "'body' describes the whole mechanism. Remove 'solids' and 'variables'.", "body"
            )
        if self.entry.goal != "gravity":
            raise self.refusal(
                "a 'body' is balanced against gravity. Describe a rotor with 'solids'.", "goal"
            )
        has_masses = self.entry.masses or self.entry.counterweights or self.entry.drillings
        if has_masses or self.entry.up not in (None, "z0"):
            raise self.refusal("a 'body' has its own mass, and z0 points up: give it 'springs' only.", "body")
        count = len(self.entry.springs)
        if not count:
            raise self.refusal("the body has no spring. List them under 'springs'.", "springs")
        body = Body(
            self.problem.mechanism.variables,
            self.coordinates(entry.centre, "body", "centre"),
            tuple(self.end("anchor", number) for number in range(count)),
            tuple(self.end("point", number) for number in range(count)),
        )
        springs = [
            Spring(self.stiffness(n), numbered("A", n, count), numbered("B", n, count)) for n in range(count)
        ]
        mass = Mass(self.constant(entry.mass, MASS, "body", "mass"), "G", 1)
        name = read_prose(entry.name, self.source.place("balance", "body", "name"))
        mechanism = self.weighing(_body_mechanism(body, name, springs), [mass], ex.Axis("z", GROUND_BASIS))
        return mechanism, replace(self.balance("O", springs), body=body)

    def end(self, end: str, number: int) -> Coordinates:
        written = getattr(self.entry.springs[number], end)
        if _is_unknown(written):
            return tuple(map(ex.Sym, _components(end, number, self.entry)))
        return self.coordinates(written, "springs", number, end)

    def on_mechanism(self) -> tuple[Mechanism, Balance]:
        mechanism, entry = self.problem.mechanism, self.entry
        if not mechanism.solids:
            raise self.refusal("there is nothing to balance. Add a 'body', or describe 'solids'.")
        with located(self.source.place("balance")):
            check_loops(self.problem, set(_unknowns(entry, self.source)))
        if not entry.masses and not mechanism.masses:
            raise self.refusal("there is no mass to balance. List them under 'masses'.", "masses")
        masses = list(mechanism.masses)
        for key in ("masses", "counterweights", "drillings"):
            masses += [self.mass(each, key, at) for at, each in enumerate(getattr(entry, key))]
        centres = [joint.at for joint in mechanism.joints if GROUND in (joint.solid, joint.base)]
        origin = min(mechanism.fixed_points(GROUND), key=lambda point: point not in centres)
        if entry.goal != "gravity":
            return self.against_shaking(replace(mechanism, masses=tuple(masses)), origin)
        if not entry.springs and not entry.counterweights and not entry.drillings:
            raise self.refusal("nothing balances the masses. Add 'springs' or 'counterweights'.")
        springs = [self.spring(number) for number in range(len(entry.springs))]
        return self.weighing(mechanism, masses, self.up()), self.balance(origin, springs)

    def up(self) -> ex.Axis:
        up = self.scope.vector_named(plain_maths(self.entry.up or "y0") or "y0")
        if not isinstance(up, ex.Axis) or up.basis != GROUND_BASIS:
            raise self.refusal("'up' is x0, y0 or z0.", "up")
        return up

    def against_shaking(self, mechanism: Mechanism, origin: str) -> tuple[Mechanism, Balance]:
        if self.entry.springs:
            cause = "springs move no mass, so they only balance gravity. Use 'counterweights'."
            raise self.refusal(cause, "springs")
        balance = self.balance(origin, [])
        if self.entry.goal == "rotor":
            with located(self.source.place("balance", "goal")):
                rotor = rotor_of(mechanism)
            return mechanism, replace(balance, origin=bearings_of(mechanism, rotor.solid)[0], rotor=rotor)
        if self.entry.share is None:
            return mechanism, balance
        share = self.constant(self.entry.share, NUMBER, "share")
        with located(self.source.place("balance", "share")):
            return mechanism, replace(balance, piston=piston_of(mechanism, share))

    def carrier(self, written: Any, *keys: Key) -> tuple[str, int]:
        """Returns a point, and the first solid in which it is fixed."""
        with located(self.source.place("balance", *keys)):
            if not isinstance(written, str) or _is_unknown(written):
                raise ExgenError("name a point, and place it under 'vectors', with unknowns if need be.")
            point, mechanism = self.scope.point(plain_maths(written)), self.problem.mechanism
            solids = [solid for solid in sorted(mechanism.solids) if point in mechanism.fixed_points(solid)]
            if not solids:
                raise ExgenError(f"{point} belongs to no solid. Add it to the 'points' of one.")
        return point, solids[0]

    def mass(self, entry: MassEntry, key: str, at: int) -> Mass:
        point, solid = self.carrier(entry.at, key, at, "at")
        if solid == GROUND:
            raise self.refusal(f"{point} is fixed in the ground: a mass there needs no balancing.", key, at)
        value = tidied(self.constant(entry.mass, MASS, key, at, "mass"))
        if key == "drillings" and not isinstance(value, ex.Neg):
            value = ex.Neg(value)
        return Mass(value, point, solid, counterweight=key != "masses")

    def spring(self, number: int) -> Spring:
        ends = [
            self.carrier(getattr(self.entry.springs[number], end), "springs", number)
            for end in _LETTER_OF_END
        ]
        (anchor, first), (point, second) = sorted(ends, key=lambda end: end[1])
        if first == second:
            cause = f"both ends are on solid {first}, so this spring never changes length."
            raise self.refusal(cause, "springs", number)
        return Spring(self.stiffness(number), anchor, point)


def _is_constant(tree: ex.Expr, problem: Problem) -> bool:
    moving = {ex.Sym(name) for name in problem.mechanism.variables}
    return not any(node in moving or isinstance(node, ex.Axis | ex.Span) for node in ex.walk(tree))


def _body_mechanism(body: Body, name: Prose, springs: list[Spring]) -> Mechanism:
    def link(point: str, coordinates: Coordinates, basis: str) -> Link:
        parts = zip(coordinates, LETTERS, strict=True)
        terms: list[ex.Expr] = [
            ex.Mul((part, ex.Axis(axis, basis))) for part, axis in parts if not is_zero(part)
        ]
        return Link("O", point, ex.total(terms, empty=ex.ZeroVector()))

    names, links = (GROUND_BASIS, "1a", "1b", "1"), [link("G", body.centre, "1")]
    for spring, anchor, point in zip(springs, body.anchors, body.points, strict=True):
        links += [link(spring.anchor, anchor, GROUND_BASIS), link(spring.point, point, "1")]
    turns = zip(names[1:], names, "zyz", map(ex.Sym, body.angles), strict=False)
    solids = {
        GROUND: Solid(GROUND, _GROUND_NAME, ("O", *(spring.anchor for spring in springs))),
        1: Solid(1, name, ("O", "G", *(spring.point for spring in springs))),
    }
    bases = {turn[0]: Basis(*turn) for turn in turns}
    return Mechanism(solids, body.angles, bases, tuple(links), (Joint("spherical", 1, GROUND, at="O"),))


def _check_unknowns(mechanism: Mechanism, balance: Balance, source: Source) -> None:
    place = source.place("balance", "unknowns")
    only_loads = balance.goal != "gravity" and not any(mass.counterweight for mass in mechanism.masses)
    if not balance.unknowns and not only_loads:
        raise ExgenError("nothing is unknown. List what is to be found, as in 'unknowns: {k: N/m}'.", place)
    trees = [link.vector for link in mechanism.links] + [mass.value for mass in mechanism.masses]
    trees += [basis.angle for basis in mechanism.bases.values() if basis.angle]
    trees += [spring.stiffness for spring in balance.springs]
    used = {symbol.name for tree in trees for symbol in ex.symbols_in(tree)}
    for name in balance.unknowns:
        if name not in used:
            raise ExgenError(
                f"the unknown '{name}' is in no mass, spring or vector. Use it, or remove it.", place
            )
