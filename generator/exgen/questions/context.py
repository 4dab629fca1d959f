"""What a kind of question works with."""

import re
from collections.abc import Callable
from itertools import chain, count
from typing import Any, NoReturn, TypeVar, cast

from exgen.errors import ExgenError
from exgen.model.exercise import Answer, Probes, Question
from exgen.model.expr import Expr, Extreme, Measure, Neg, Relation, Sym, symbols_in, total
from exgen.model.mechanism import GROUND_BASIS, Constraint, Joint
from exgen.model.problem import Problem, Prose, range_ends
from exgen.model.units import ANGLE, LENGTH, TIME, Unit, parse_unit, si_unit, unit
from exgen.notation import plain
from exgen.problems import (
    as_in_file,
    dimension_of,
    is_vector,
    parse_expression,
    parse_relation,
    read_prose,
    suggestion,
)
from exgen.questions.substitution import written_units
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.geometry import Geometry

_State = TypeVar("_State")
_NEARLY_A_TURN = Measure(359, unit("°"))


class Context:
    """A context follows one exercise as it is worked, question after question.

    `found_in` says which question gave each law, and `computed` has the symbols whose numerical
    value the correction has already worked out. `formulas` has those of the extremes found so far,
    and of the rates that follow from a computed ratio. `questions` has those worked so far, and the
    statement leaves out the `derived_constraints`, which they find. A question that `asks_for_joints`
    says so, and the statement then leaves them to be read on the diagram.
    """

    def __init__(self, problem: Problem, probes: Probes) -> None:
        self.problem = problem
        self.mechanism = problem.mechanism
        self.probes = probes
        self.geometry = Geometry(problem, probes)
        self.derivation = Derivation(self.geometry)
        self.place = problem.place("questions")
        self.index = 0
        self.found_in: dict[Expr, int] = {}
        self.computed: set[Expr] = set()
        self.formulas: dict[Expr, Expr | None] = {}
        self.answers: dict[str, Answer] = {}
        self._owners: dict[str, object] = {}
        self.notices = list(problem.notices)
        self.questions: list[Question] = []
        self.derived_constraints: list[Constraint] = []
        self.asks_for_joints = False
        self._states: dict[object, object] = {}

    def state(self, kind: Callable[["Context"], _State]) -> _State:
        """An engine keeps here what its questions share. The class `kind` makes it at first use."""
        if kind not in self._states:
            self._states[kind] = kind(self)
        return cast(_State, self._states[kind])

    def has_state(self, kind: Callable[["Context"], object]) -> bool:
        """Tell whether some question has used that state."""
        return kind in self._states

    def fail(self, cause: str) -> NoReturn:
        raise ExgenError(cause, self.place)

    def parse(self, text: str) -> Expr:
        return parse_expression(text, self.problem, self.place)

    def scalar(self, text: str) -> Expr:
        expression = self.parse(text)
        if is_vector(expression):
            self.fail(f"`{text}` is a vector; ask for norm({text}) or for dot({text}, x0)")
        return expression

    def relation(self, text: str) -> Relation:
        return parse_relation(text, self.problem, self.place)

    def prose(self, raw: Any) -> Prose:
        return read_prose(raw, self.place)

    def variable(self, text: str, order: int | None = None) -> Sym:
        """The text names a variable. With an `order`, that derivative of it is meant."""
        symbol = self.parse(text)
        if not isinstance(symbol, Sym) or symbol.name not in self.mechanism.variables:
            self.fail(f"`{text}` is not one of the variables ({', '.join(self.mechanism.variables)})")
        return symbol if order is None else Sym(symbol.name, order)

    def unknown(self, text: str, order: int) -> Sym:
        symbol = self.variable(text, order)
        if symbol.name in self.problem.given_names(order):
            self.fail(f"{symbol.key} is given, so there is no law to find for it")
        if order == 2 and symbol.name in self.problem.steady_names:
            self.fail(f"{symbol.name}' is given and constant, so {symbol.key} is zero")
        return symbol

    def fixed(self, symbol: Sym) -> Sym:
        if symbol.key in self.probes.free:
            if not symbol.order and self._is_geared(symbol.name):
                self.fail(
                    f"rolling, belts and screws tie rates only, so {symbol.key} is known up to a constant. "
                    "Ask for its `position_law` or for an `increment`; or, to choose its origin, write its "
                    "law under `constraints`"
                )
            self.fail(f"the givens do not fix {symbol.key}; add what is missing to `given`")
        return symbol

    def _is_geared(self, name: str) -> bool:
        """The variable's rate follows from the given ones, through some joint that ties rates only."""
        follows = Sym(name, 1).key not in self.probes.free and name not in self.problem.given_names(1)
        return follows and any(joint.ties_rates for joint in self.mechanism.joints)

    def determined(self, expression: Expr) -> None:
        for symbol in symbols_in(expression):
            self.fixed(symbol)
        self.probes.drawn.require_solvable(expression, self.place)

    def input(self, text: str | None = None) -> Sym:
        """This given position runs through a cycle."""
        given = self.problem.given_names(0)
        if text is None and len(given) != 1:
            self.fail("this question needs one given position; name it with `over`")
        symbol = Sym(given[0]) if text is None else self.variable(text, 0)
        if symbol.name not in given:
            self.fail(f"`over` must be a given position, and {symbol.key} is not")
        return symbol

    def ends_of(self, input: Sym) -> list[Expr]:
        """An input's range has two ends, unless it makes whole turns or has a single value."""
        given = next(each for each in self.problem.given if each.symbol == input)
        ends = range_ends(given)
        return [] if self.turns_fully(input) or len(set(ends)) < 2 else ends

    def held_during(self, input: Sym, of: Expr) -> list[Sym]:
        """A cycle leaves these givens as they are, though a student would expect them to change."""
        positions = [Sym(name) for name in self.problem.given_names(0) if name != input.name]
        speeding = [Sym(name, 1) for name in self.problem.given_names(2)]
        return positions + speeding if dimension_of(of, self.problem).time else positions

    def turns_fully(self, input: Sym, surely: bool = False) -> bool:
        """The input turns fully if it does in most draws.

        The other draws are rejected, if the probes have some or if asked `surely`.
        """
        if input.name not in self.probes.periodic:
            return False
        turning = self.probes.drawn.turns_fully(input.name)
        mostly = bool(turning.mean() >= 0.5)
        if surely or not turning.all():
            swing = total([Extreme("max", input, input.name), Neg(Extreme("min", input, input.name))])
            self.derivation.assumptions.append(Relation((swing, _NEARLY_A_TURN), (">" if mostly else "<",)))
        return mostly

    def fresh(self, *names: str, of: object = None) -> str:
        """The name is the first that neither the problem nor a quantity other than `of` uses."""
        taken = {*self.problem.dimensions, *self.mechanism.points}
        candidates = chain(names, (f"{names[0]}_{index}" for index in count(2)))
        return next(n for n in candidates if n not in taken and self._owners.setdefault(n, of) == of)

    def answer_id(self, asked: str | None, usual: str, of: Expr) -> str:
        """An answer has the id asked for, or else the usual one, made different if it is taken."""
        if asked is not None or usual not in self.answers:
            return asked or usual
        return "_".join([usual, *(as_in_file(each.name, self.problem) for each in symbols_in(of))])

    def point(self, name: str) -> str:
        if name not in self.mechanism.points:
            self.fail(f"unknown point {name}.{suggestion(name, self.mechanism.points)}")
        return name

    def basis(self, name: str) -> str:
        known = (GROUND_BASIS, *self.mechanism.bases)
        if name not in known:
            self.fail(f"unknown basis {name}; the bases are {', '.join(known)}")
        return name

    def solid(self, number: int) -> int:
        if number not in self.mechanism.solids:
            self.fail(f"there is no solid {number}")
        return number

    def motion(self, text: str) -> tuple[int, int]:
        match = re.fullmatch(r"\s*(\d+)\s*/\s*(\d+)\s*", text)
        if match is None or match[1] == match[2]:
            self.fail(f"a motion is two solids, as in 2/0, not `{text}`")
        return self.solid(int(match[1])), self.solid(int(match[2]))

    def motion_of_a_point(self, text: str) -> tuple[int | None, int]:
        """With no solid, as in /0, the point is the geometric one."""
        solid, _, frame = text.rpartition("/")
        is_geometric = not solid.strip() and frame.strip().isdigit()
        return (None, self.solid(int(frame))) if is_geometric else self.motion(text)

    def contact(self, at: str | None) -> Joint:
        contacts = [joint for joint in self.mechanism.joints if joint.freedoms.touches]
        chosen = [joint for joint in contacts if at in (None, joint.at)]
        if not contacts:
            self.fail("this question needs a contact or a gear, and the mechanism has none")
        if len(chosen) != 1:
            self.fail(f"name the contact with `at`: {' or '.join(str(joint.at) for joint in contacts)}")
        return chosen[0]

    def same_dimension(self, first: Expr, second: Expr) -> None:
        expected, found = (dimension_of(each, self.problem) for each in (first, second))
        if expected.without_angle() != found.without_angle():
            advice = f"give it a unit such as {si_unit(expected).text}"
            self.fail(f"{plain(second)} cannot be compared with {plain(first)}: {advice}")

    def unit(self, text: str | None, of: Expr) -> Unit:
        """The unit asked for is checked. Without one, the quantity has its usual unit."""
        dimension = dimension_of(of, self.problem)
        if text is None:
            if dimension in (LENGTH, ANGLE):
                data = [each.unit for each in self.problem.parameters if each.symbol == of]
                data += [each for each in written_units(self.problem) if each.dimension == dimension]
                return data[0] if data else unit("mm" if dimension == LENGTH else "°")
            return si_unit(dimension if dimension.length == 0 else dimension.without_angle())
        found = parse_unit(text)
        if found is None:
            self.fail(f"unknown unit `{text}`")
        if found.dimension.without_angle() != dimension.without_angle():
            self.fail(
                f"`{text}` is not a unit of this quantity, which is in {si_unit(dimension).text or 'no unit'}"
            )
        if found.text == "Hz" and dimension == ANGLE / TIME:
            return unit("tr/s")
        return found
