"""The same mechanism with an angle measured from another axis: OA = e y1 where it was e x1.

The basis that the angle turns is set a quarter of a turn back or on, with all the bases that follow
it. No point moves, and only that angle changes, by 90°.
"""

import math
import re
from dataclasses import dataclass, replace
from typing import TypeVar

from exgen.model import expr as ex
from exgen.model.masses import Inertia
from exgen.model.mechanism import LETTERS, Basis, Joint, Mechanism
from exgen.model.problem import Parameter, Problem
from exgen.model.roles import Role
from exgen.problems.spelling import GREEK_NAMES, plain_maths
from exgen.problems.variants.mentions import mentions_in, stem_of
from exgen.problems.variants.options import (
    has_own_answer,
    options_with_role,
    texts_of,
    without_expectations,
)
from exgen.problems.variants.rewriting import Tree, everywhere, found_in, outside, symbol_names_in, tidied

_Part = TypeVar("_Part")
_QUARTER = ex.Div(ex.Pi(), ex.Num(2))
_QUARTERS = {"°": 90, "tr": 0.25}


@dataclass(frozen=True)
class _Turn:
    """The `bases` are set back by `back` quarters (1 or -1), so the old `angle` is the new plus `offset`."""

    angle: ex.Sym
    bases: tuple[str, ...]
    letters: tuple[str, str]
    back: int
    offset: int

    def rule(self, node: ex.Expr) -> ex.Expr | None:
        """Rewrites an expression of the original in the terms of the variant."""
        if self.moves(node) and isinstance(node, ex.Axis):
            is_first = node.letter == self.letters[0]
            other = ex.Axis(self.letters[is_first], node.basis)
            return other if is_first == (self.back > 0) else ex.Neg(other)
        if node == self.angle:
            return ex.Add((node, _QUARTER if self.offset > 0 else ex.Neg(_QUARTER)))
        if (sign := self.sign_in_sine(node)) and isinstance(node, ex.Call):
            swapped = ex.Call("cos" if node.function == "sin" else "sin", node.arguments)
            return swapped if (sign * self.offset > 0) == (node.function == "sin") else ex.Neg(swapped)
        return None

    def moves(self, node: ex.Expr) -> bool:
        return isinstance(node, ex.Axis) and node.basis in self.bases and node.letter in self.letters

    def sign_in_sine(self, node: ex.Expr) -> int:
        """Returns 1 or -1 for a sine or a cosine of a sum that has the angle as one of its terms, else 0."""
        if not (isinstance(node, ex.Call) and node.function in ("sin", "cos")):
            return 0
        terms = ex.total(node.arguments)
        parts = terms.terms if isinstance(terms, ex.Add) else (terms,)
        once = list(ex.walk(terms)).count(self.angle) == 1
        return once * ((self.angle in parts) - (ex.Neg(self.angle) in parts))


def from_other_axes(problem: Problem) -> Problem:
    """Changes one angle: a given one if it can, since every law depends on it."""
    if has_own_answer(problem):
        return problem
    inputs = problem.given_names(0)
    for name in sorted(problem.mechanism.variables, key=lambda name: name not in inputs):
        turn = _turn_of(ex.Sym(name), problem.mechanism)
        if (
            turn
            and _is_sound(turn, problem)
            and not _is_spoken_of(turn, problem)
            and not _is_relied_on(turn, problem)
        ):
            return _turned(turn, problem)
    return problem


def _turn_of(angle: ex.Sym, mechanism: Mechanism) -> _Turn | None:
    turned = [basis for basis in mechanism.bases.values() if basis.angle and angle in ex.walk(basis.angle)]
    if len(turned) != 1 or turned[0].angle not in (angle, ex.Neg(angle)):
        return None
    family: dict[str, Basis] = {turned[0].name: turned[0]}
    for basis in mechanism.bases.values():
        if basis.parent in family:
            family[basis.name] = basis
    if any(basis.about not in (None, turned[0].about) for basis in family.values()):
        return None
    turn = _Turn(angle, tuple(family), turned[0].turned_axes(), 1, 1)
    used = (node for link in mechanism.links for node in ex.walk(link.vector) if turn.moves(node))
    first = next(used, None)
    if not isinstance(first, ex.Axis):
        return None
    # The first vector that uses the basis keeps its sign.
    back = 1 if first.letter == turn.letters[0] else -1
    return replace(turn, back=back, offset=back if turned[0].angle == angle else -back)


def _is_sound(turn: _Turn, problem: Problem) -> bool:
    """Tells whether the statement stays one that a person would write, with round data."""
    mechanism = problem.mechanism
    given = next((given for given in problem.given if given.symbol == turn.angle), None)
    if given and (given.formula or given.unit.text not in _QUARTERS):
        return False
    stated: list[Tree] = [link.vector for link in mechanism.links]
    stated += [constraint.relation for constraint in mechanism.constraints]
    stated += found_in(problem.extensions, Tree)
    stated += [other.formula for other in problem.given if other.formula]
    if given is None:
        # A solved angle is only known within a turn, so a bound on it would not carry over.
        stated += [*mechanism.assembly, *(required.relation for required in problem.require)]
        stated += [condition for joint in mechanism.joints for condition in joint.engaged]
    slides_across = any(
        joint.freedoms.keeps_parallel and (str(joint.solid) in turn.bases) != (str(joint.base) in turn.bases)
        for joint in mechanism.joints
    )
    bare = (node for tree in stated for node in outside(tree, lambda node: bool(turn.sign_in_sine(node))))
    return not slides_across and turn.angle not in bare


def _is_relied_on(turn: _Turn, problem: Problem) -> bool:
    """Tells whether an engine's record is about the angle, or some components are given in its bases."""
    has_matrix = any(
        str(mass.solid) in turn.bases and (isinstance(mass.inertia, Inertia) or mass.shape)
        for mass in problem.mechanism.masses
    )
    # A mass at x_P x1 + y_P y1 would end up at x_P y1 − y_P x1.
    turned = (link.vector for link in problem.mechanism.links if any(map(turn.moves, ex.walk(link.vector))))
    has_coordinates = bool(problem.mechanism.masses) and any(
        stem_of(symbol.name) in tuple(LETTERS) and symbol.name not in problem.mechanism.variables
        for vector in turned
        for symbol in ex.symbols_in(vector)
    )
    return has_matrix or has_coordinates or turn.angle.name in symbol_names_in(problem.extensions)


def _is_spoken_of(turn: _Turn, problem: Problem) -> bool:
    """Prose and the formulas of questions may rest on where the angle starts, or on the axes."""
    formulas, prose = texts_of(problem)
    if turn.angle.name in problem.given_names(0) and options_with_role(Role.POSITION, problem):
        return True
    for tree in formulas:
        if tree != turn.angle and not _is_swing(tree) and turn.angle in ex.walk(tree):
            return True
        if any(map(turn.moves, ex.walk(tree))):
            return True
    posed = (value for request in problem.questions or () for value in request.options.values())
    if any(isinstance(value, dict) and turn.angle.name in map(plain_maths, value) for value in posed):
        return True
    stems = {mention.stem for text in prose for mention in mentions_in(text)}
    axis = rf"(?<![^\W\d])[xyzijk]\}}*_?\{{?({'|'.join(turn.bases)})(?!\d)"
    named = stem_of(turn.angle.name) in stems if stem_of(turn.angle.name) else bool(stems & GREEK_NAMES)
    return named or any(re.search(axis, plain_maths(text)) for text in prose)


def _is_swing(tree: Tree) -> bool:
    match tree:
        case ex.Add((ex.Extreme("max", ex.Sym() as high), ex.Neg(ex.Extreme("min", low)))):
            return high == low
    return False


def _turned(turn: _Turn, problem: Problem) -> Problem:
    def carried(part: _Part) -> _Part:
        return everywhere(part, Tree, lambda tree: _readable(tidied(ex.rewrite(tree, turn.rule))))

    mechanism = replace(carried(problem.mechanism), bases=problem.mechanism.bases)
    layout = dict(carried(problem.layout))
    if turn.angle.name in (pose := layout.get("pose", {})):
        layout["pose"] = {**pose, turn.angle.name: pose[turn.angle.name] - turn.offset * math.pi / 2}
    return replace(
        problem,
        mechanism=replace(mechanism, joints=tuple(map(_unsigned, mechanism.joints))),
        given=tuple(
            _shifted(given, turn) if given.symbol == turn.angle else carried(given) for given in problem.given
        ),
        require=carried(problem.require),
        extensions=carried(problem.extensions),
        questions=without_expectations(problem).questions,
        layout=layout,
    )


def _readable(tree: Tree) -> Tree:
    """-cos(a) > 0 reads better as cos(a) < 0."""
    match tree:
        case ex.Relation((ex.Neg(left), ex.Num(0)), (sign,)):
            return ex.Relation((left, ex.ZERO), (sign.translate(str.maketrans("<>", "><")),))
    return tree


def _unsigned(joint: Joint) -> Joint:
    """An axis or a normal is a line, whichever way it points."""
    return replace(joint, direction=joint.direction.of) if isinstance(joint.direction, ex.Neg) else joint


def _shifted(given: Parameter, turn: _Turn) -> Parameter:
    def shift(values: tuple[float, ...]) -> tuple[float, ...]:
        return tuple(round(value - turn.offset * _QUARTERS[given.unit.text], 10) + 0.0 for value in values)

    return replace(given, choices=shift(given.choices), written=shift(given.written))
