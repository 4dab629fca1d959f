"""The closure of a loop removes terms from a sum, until those that are left vary independently.

This is Berkof and Lowen's method of linearly independent vectors. It serves for scalars too.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.engines.balancing.derive.mechanism import BalancedMechanism, simplified
from exgen.engines.balancing.derive.terms import Term, Terms, scalar_terms, sum_tree, term_tree, vector_terms
from exgen.engines.balancing.model import Independent
from exgen.model.expr import Axis, Num, Relation, ZeroVector, equal
from exgen.model.mechanism import GROUND_BASIS, LETTERS, Link
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class Reduction:
    """The sum is now `terms`, as the `steps` show."""

    terms: Terms
    steps: tuple[Step, ...] = ()


def closures(device: BalancedMechanism) -> Iterator[Vector]:
    """Yields a null sum of the stated vectors for each loop."""
    tree: list[Link] = []
    for link in device.problem.mechanism.links:
        ways = _ways_from(link.start, tree, device)
        if link.end in ways:
            yield device.in_parallel_bases(ways[link.end] - device.geometry.links[link.start, link.end])
        else:
            tree.append(link)


def _ways_from(start: str, links: Sequence[Link], device: BalancedMechanism) -> dict[str, Vector]:
    """Returns the vector from a point to each of those that the links lead to."""
    ways, pending = {start: Vector()}, [start]
    for point in pending:
        for link in links:
            other = {link.start: link.end, link.end: link.start}.get(point)
            if other is not None and other not in ways:
                ways[other] = ways[point] + device.geometry.links[point, other]
                pending.append(other)
    return ways


def plane_normal(device: BalancedMechanism) -> Axis | None:
    """Returns the axis of the ground about which every basis turns, if there is one."""
    letters = {basis.about for basis in device.problem.mechanism.bases.values() if basis.about}
    return Axis(letters.pop(), GROUND_BASIS) if len(letters) == 1 else None


def _vector_identities(device: BalancedMechanism) -> Iterator[Terms]:
    """Yields each closure, then the same turned by a quarter of a turn in its plane."""
    normal = plane_normal(device)
    for closure in closures(device):
        yield vector_terms(device, closure)
        if normal is not None:
            yield vector_terms(device, device.frames.cross(device.frames.unit(normal), closure))


def _scalar_identities(device: BalancedMechanism) -> Iterator[Terms]:
    """Yields the constraints, then each closure projected on the ground, squared, and projected again."""
    frames, loops = device.frames, list(closures(device))
    zeros: list[Scalar] = [
        device.scalar(each.relation.left) - device.scalar(each.relation.right)
        for each in device.problem.mechanism.constraints
    ]
    zeros += [part for loop in loops for part in frames.components(loop, GROUND_BASIS)]
    for loop in loops:
        for axis, length in loop:
            others = loop - frames.unit(axis) * length
            zeros.append(frames.dot(others, others) - length**2)
    zeros += [frames.along(loop, axis) for loop in loops for axis in frames.axes()]
    return (scalar_terms(device, zero) for zero in zeros)


def independence(device: BalancedMechanism, terms: Terms) -> Relation:
    """Claims that the terms which vary do so independently."""
    functions = tuple(term_tree(device, term) for term in terms if term.varies)
    return equal(Independent(functions), Num(len(functions)))


def _are_independent(device: BalancedMechanism, terms: Terms) -> bool:
    claim, drawn = independence(device, terms), device.geometry.probes.drawn
    return claim.right == Num(0) or bool(
        np.median(drawn.evaluate(claim.left) - drawn.evaluate(claim.right)) == 0
    )


def _unwantedness(device: BalancedMechanism, term: Term, terms: Terms) -> tuple[object, ...]:
    """Sliding lengths and mixed functions go first, then what no unknown acts on, as a coupler."""
    if not term.varies:
        return (-1,)
    variables = device.algebra.variables_in(term.function)
    if term.axis is not None:
        variables += device.geometry.variables_in(device.frames.unit(term.axis))
    is_sliding = any(
        term.function.is_polynomial(each) and term.function.has(each) for each in device.variables
    )
    is_given = {each.name for each in variables} <= set(device.problem.given_names(0))
    alike = (its for other, its in terms.items() if _same_link(device, term, other))
    is_adjusted = any(its.has(*device.unknowns) for its in alike)
    return len(variables) > 1, is_sliding, not is_adjusted, not is_given, len(variables), str(term)


def _same_link(device: BalancedMechanism, term: Term, other: Term) -> bool:
    same_basis = (term.axis and term.axis.basis) == (other.axis and other.axis.basis)
    return same_basis and term.function.free_symbols == other.function.free_symbols


def _substituted(terms: Terms, removed: Term, value: Terms) -> Terms:
    found = {term: its for term, its in terms.items() if term != removed}
    for term, its in value.items() if removed in terms else ():
        found[term] = found.get(term, sp.S.Zero) + terms[removed] * its
    return {term: its for term, its in found.items() if sp.cancel(its) != 0}


def reduced(device: BalancedMechanism, terms: Terms, like: Terms | None = None) -> Reduction:
    """Removes terms by the closures until the rest are independent: the same ones as from `like`."""
    if not device.has_loop:
        return Reduction(terms)
    is_vector, model = any(term.axis for term in terms), like or terms
    identities = [
        {term: its for term, its in identity.items() if not device.geometry.vanishes(its)}
        for identity in (_vector_identities if is_vector else _scalar_identities)(device)
    ]
    guide, used = {**dict.fromkeys(terms, sp.S.One), **model}, list[Relation]()

    def rank(term: Term) -> tuple[object, ...]:
        return _unwantedness(device, term, model)

    while not _are_independent(device, guide):
        moves = [(max(each, key=rank), each) for each in identities if any(term.varies for term in each)]
        moves = [(removed, identity) for removed, identity in moves if removed in guide]
        if not moves:
            names = ", ".join(device.problem.mechanism.variables)
            raise NoRule(f"no closure equation makes the functions of {names} independent")
        removed, identity = min(moves, key=lambda move: len(move[1].keys() - guide.keys()))
        value = {term: -its / identity[removed] for term, its in identity.items() if term != removed}
        if removed in terms:
            used.append(equal(term_tree(device, removed), sum_tree(device, _each_simplified(value))))
        terms, guide = _substituted(terms, removed, value), _substituted(guide, removed, value)
        identities = [_substituted(each, removed, value) for each in identities]
    loops = [equal(device.frames.tree(loop), ZeroVector()) for loop in closures(device) if loop]
    shown = step("balancing.loop.reduced", closures=loops, used=used, is_vector=is_vector)
    return Reduction(terms, (shown,) if used else ())


def _each_simplified(terms: Terms) -> Terms:
    return {term: simplified(its) for term, its in terms.items()}


def parallelogram_steps(device: BalancedMechanism) -> list[Step]:
    """Says which bases a parallelogram keeps parallel."""
    bases, pairs = device.problem.mechanism.bases, device.parallel_bases.items()
    letters = {later: (bases[later].turned_axes() if later in bases else LETTERS)[0] for later, _ in pairs}
    same = [equal(Axis(letters[later], later), Axis(letters[later], earlier)) for later, earlier in pairs]
    return [step("balancing.loop.parallelogram", same=same)] if same else []


def ratios(device: BalancedMechanism, given: Scalar) -> dict[Scalar, Scalar]:
    """Returns the derivative of each solved position with respect to a `given` one, from the closures."""
    inputs = [device.algebra.symbol(name) for name in device.problem.given_names(0)]
    zeros = [part for loop in closures(device) for part in device.frames.components(loop, GROUND_BASIS)]
    for constraint in device.problem.mechanism.constraints:
        zeros.append(device.scalar(constraint.relation.left) - device.scalar(constraint.relation.right))
    solved = [each for each in device.variables if each not in inputs and sp.Tuple(*zeros).has(each)]
    rows = [zero for zero in zeros if zero.has(*solved)]
    if len(rows) != len(solved):
        raise NoRule("the closure equations are not as many as the positions that they give")
    jacobian = sp.Matrix([[sp.diff(row, each) for each in solved] for row in rows])
    moved = sp.Matrix([sp.diff(row, given) for row in rows])
    below = jacobian.det(method="berkowitz")
    return {
        each: simplified(above / below)
        for each, above in zip(solved, -jacobian.adjugate() * moved, strict=True)
    }
