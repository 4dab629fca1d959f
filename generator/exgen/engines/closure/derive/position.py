"""Position laws: which moves to make, and in what order."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from exgen.engines.closure.derive.domain import domain_note
from exgen.engines.closure.derive.elimination import Move, Moves
from exgen.engines.closure.derive.roots import TwoRoots
from exgen.engines.closure.steps import TangentLaw, TwoArguments
from exgen.model.exercise import Poses
from exgen.model.expr import Sym
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import INVERSE_TRIG, NoRule, neat, size
from exgen.symbolic.derivation import Derivation, Law, Polar, Solved, result
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.steps import leading_to

_LONGEST_SUBSTITUTED, _LONGEST_UNWRAPPED = 45, 24
_AGREEMENT = 1e-6


def given_positions(geometry: Geometry) -> frozenset[Sym]:
    return frozenset(map(Sym, geometry.problem.given_names(0)))


def _holds_on(geometry: Geometry, law: Law, poses: Poses) -> bool:
    """Say whether a law has a value on most of some poses, and is right wherever it has one."""
    actual = geometry.values(geometry.algebra.atom(law.target), poses)
    gap = geometry.values(law.formula, poses) - actual
    gap = np.sin(gap / 2) if law.shown.modulo_turn else gap / (np.abs(actual).max() or 1)
    return bool((np.abs(gap) < _AGREEMENT).mean() > 0.5 and not (np.abs(gap) > _AGREEMENT).any())


def best_move(
    derivation: Derivation, target: Sym, known: frozenset[Sym], preferred: Collection[Sym]
) -> tuple[Move, Solved] | None:
    """Find the plainest move that works, among those that use the fewest variables beyond `preferred`.

    One that holds only in the drawn ranges, and not through the whole cycle, comes last.
    """
    moves = sorted(
        Moves(derivation, target, known),
        key=lambda m: (len(m.uses - set(preferred)), m.rank, len(m.uses), m.size),
    )
    geometry, narrow = derivation.geometry, None
    for move in moves:
        try:
            solved = move.run()
        except NoRule:
            continue
        if _holds_on(geometry, solved.law, geometry.probes.wide):
            return move, solved
        if narrow is None and _holds_on(geometry, solved.law, geometry.probes.drawn):
            narrow = move, solved
    return narrow


def undecided_root(derivation: Derivation, known: frozenset[Sym]) -> TwoRoots | None:
    """Find a variable that the known ones would give, if only the data kept it to one root."""
    for variable in (Sym(name) for name in derivation.geometry.mechanism.variables if Sym(name) not in known):
        if best_move(derivation, variable, known, known) is None:
            for move in sorted(Moves(derivation, variable, known), key=lambda move: move.rank):
                try:
                    move.run()
                except TwoRoots as found:
                    return found
                except NoRule:
                    continue
    return None


def route(
    derivation: Derivation, target: Sym, known: frozenset[Sym], spare: frozenset[Sym] = frozenset()
) -> list[tuple[Sym, Move]]:
    """Order the variables to solve for, the target last, so that each move has one unknown.

    The `spare` variables have laws already, and are leant on before any other is solved for.
    """
    names = derivation.geometry.mechanism.variables
    pending = [target, *(Sym(name) for name in names if Sym(name) not in known | {target})]
    found: dict[Sym, Move] = {}
    while target not in found:
        reached = known | set(found)
        attempts = {target: best_move(derivation, target, reached, known)}
        if attempts[target] is None and spare - known:
            return route(derivation, target, known | spare)
        if attempts[target] is None:
            attempts = {v: best_move(derivation, v, reached, known) for v in pending[1:] if v not in found}
        moves = {variable: attempt[0] for variable, attempt in attempts.items() if attempt}
        if not moves:
            raise NoRule(f"no move gives {target.key}")
        found |= moves
    needed = {target}
    for variable in reversed(found):
        if variable in needed:
            needed |= found[variable].uses
    return [(variable, move) for variable, move in found.items() if variable in needed]


def _solve_in_turn(derivation: Derivation, target: Sym, known: frozenset[Sym]) -> tuple[list[Step], Solved]:
    steps: list[Step] = []
    *earlier, (_, last) = route(
        derivation, target, known, frozenset(v for v in derivation.laws if not v.order) - {target}
    )
    for variable, move in earlier:
        if variable not in derivation.laws:
            steps += derivation.establish(move.run())
    return steps, last.run()


def position_of(derivation: Derivation, target: Sym) -> list[Step]:
    """Derive a position that a later step needs, from whatever is already known."""
    known = given_positions(derivation.geometry) | {each for each in derivation.laws if each.order == 0}
    if target in known:
        return []
    steps, solved = _solve_in_turn(derivation, target, known)
    return steps + derivation.establish(solved)


def position_law(
    derivation: Derivation, target: Sym, inputs: frozenset[Sym], beside: Collection[Sym] = ()
) -> list[Step]:
    """Derive the law that a question asks for, and box it with its domain.

    It is in terms of `inputs`, or of the laws asked `beside` it where that is plainer.
    """
    from_the_data = inputs == given_positions(derivation.geometry)
    laws = dict(derivation.laws)
    if from_the_data and target in laws:
        return [step("closure.found"), *_conclusion(derivation, Solved((), laws[target]), inputs)]
    if not from_the_data:
        derivation.laws = {}
    known = inputs | {each for each in beside if each in derivation.laws}
    steps, solved = _solve_in_turn(derivation, target, known)
    steps += _conclusion(derivation, solved, inputs)
    if not from_the_data:
        derivation.laws = _with_those_that_follow(derivation, laws)
    return steps


def _with_those_that_follow(derivation: Derivation, earlier: dict[Sym, Law]) -> dict[Sym, Law]:
    """Add to the earlier laws those just found from other inputs that also lead on from the data."""
    algebra, given, kept = derivation.geometry.algebra, given_positions(derivation.geometry), dict(earlier)
    for target, law in derivation.laws.items():
        needs = algebra.variables_in(algebra.opened(law.formula))
        if target not in given and all(each in given or each in kept for each in needs):
            kept.setdefault(target, law)
    return kept


def _ending_on_a_tangent(derivation: Derivation, solved: Solved) -> list[Step]:
    """Box tan β = y/x, as a teacher does, when β itself takes a two-argument arctangent."""
    law, polar = solved.law, solved.law.source
    if (
        len(solved.steps) < 2
        or not isinstance(solved.steps[-1], TwoArguments)
        or not isinstance(polar, Polar)
    ):
        return []
    leading = leading_to(solved.steps[:-1], polar.shown)
    if leading is None or polar.angle != derivation.geometry.algebra.atom(law.target):
        return []
    derivation.establish(solved)
    return derivation.show([*leading, TangentLaw(law.shown, tangent=polar.shown)])


def _conclusion(derivation: Derivation, solved: Solved, inputs: frozenset[Sym]) -> list[Step]:
    """Box a law, with the laws that it leans on put in if the result stays short."""
    geometry, law = derivation.geometry, solved.law
    algebra = geometry.algebra
    between = [
        derivation.laws[v] for v in algebra.variables_in(algebra.opened(law.formula)) if v not in inputs
    ]
    if not between and (steps := _ending_on_a_tangent(derivation, solved)):
        return steps
    if not between:
        return derivation.establish(solved, boxed=True, note=domain_note(geometry, law, inputs))
    whole = law.formula.xreplace({algebra.atom(other.target): other.formula for other in between})
    arcs = {arc for other in between for arc in other.formula.atoms(*INVERSE_TRIG)}
    if arcs and not whole.has(*arcs):  # as in sin(arccos(u)), which SymPy has made a root
        whole = neat(geometry.with_whole_radicands(whole))
    if (
        not whole.has(*arcs)
        and size(whole) <= (_LONGEST_UNWRAPPED if arcs else _LONGEST_SUBSTITUTED)
        and set(algebra.variables_in(algebra.opened(whole))) <= inputs
    ):
        shown = algebra.equation(law.target, whole, modulo_turn=law.shown.modulo_turn)
        putting = step("closure.put_back", laws=[Ref(other.shown) for other in between])
        note = domain_note(geometry, replace(law, formula=whole), inputs)
        steps = derivation.establish(solved)
        if size(whole) <= _LONGEST_UNWRAPPED and not whole.has(*INVERSE_TRIG):
            derivation.laws[law.target] = Law(
                law.target, whole, shown, None, law.replacements, law.assumes, law.isolated, law
            )
            derivation.position_laws.append(derivation.laws[law.target])
        return steps + derivation.show([putting, result(shown, note=note)])
    where = step("closure.where", symbols=[o.target for o in between], laws=[Ref(o.shown) for o in between])
    return derivation.establish(solved, boxed=True, note=where)
