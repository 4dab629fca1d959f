"""This module reads the bases, vectors, joints and conditions of a file, and checks that they connect."""

from collections.abc import Iterable
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Basis, Constraint, Link, Mechanism, Solid
from exgen.problems import limits
from exgen.problems.formulas.expressions import read_condition, read_position
from exgen.problems.formulas.names import Scope, located, split_points
from exgen.problems.problem.drives import with_drives
from exgen.problems.problem.joints import implied_constraints, read_joint
from exgen.problems.problem.schema import BasisEntry, ProblemFile
from exgen.problems.spelling import plain_maths, quoted
from exgen.problems.yaml.source import Source


def read_mechanism(file: ProblemFile, source: Source, solids: dict[int, Solid], scope: Scope) -> Mechanism:
    bases = [_basis(name, entry, source, scope) for name, entry in file.bases.items()]
    mechanism = Mechanism(
        solids,
        tuple(scope.variables),
        _parents_first(bases),
        _links(file, source, scope),
        tuple(read_joint(entry, index, source, scope) for index, entry in enumerate(file.joints)),
        tuple(
            Constraint(stated, place=source.place("constraints", index))
            for index, stated in enumerate(_conditions("constraints", file.constraints, source, scope))
        ),
        _conditions("assembly", file.assembly, source, scope),
    )
    if solids:
        _check_shared_axes(file, mechanism, scope)
        _check_points_placed(mechanism)
        mechanism = with_drives(mechanism, file, scope)
        _check_solids_joined(mechanism, source)
    return replace(mechanism, constraints=(*mechanism.constraints, *implied_constraints(mechanism)))


def _conditions(key: str, texts: list[str], source: Source, scope: Scope) -> tuple[ex.Relation, ...]:
    relations = []
    for index, text in enumerate(texts):
        with located(source.place(key, index)):
            relations.append(read_condition(text, scope, equation=key == "constraints"))
    return tuple(relations)


def _basis(name: str, entry: BasisEntry, source: Source, scope: Scope) -> Basis:
    place = source.place("bases", name)
    with located(place):
        if entry.parent not in scope.bases:
            raise ExgenError(f"unknown basis {quoted(entry.parent)}. The bases are {', '.join(scope.bases)}.")
        if entry.about is None and entry.angle is None:
            return Basis(name, entry.parent, place=place)
        if entry.about is None or entry.angle is None:
            missing = "about" if entry.about is None else "angle"
            raise ExgenError(
                f"'{missing}' is missing: a turned basis is {{from: 0, about: z, angle: alpha}}."
            )
        about = plain_maths(entry.about).lower()
        if not about or about[0] not in LETTERS or about[1:] not in ("", *scope.bases):
            raise ExgenError(
                f"unknown axis {quoted(entry.about)}. Write x, y or z. "
                "To turn the other way, negate the angle."
            )
        angle = read_position(entry.angle, scope, vector=False)
        if any(isinstance(node, ex.Axis | ex.Span) for node in ex.walk(angle)):
            raise ExgenError(
                "an angle is made of constants and variables. Tie it to vectors under 'constraints'."
            )
    if angle == ex.ZERO:
        return Basis(name, entry.parent, place=place)
    return Basis(name, entry.parent, about[0], angle, place)


def _parents_first(bases: list[Basis]) -> dict[str, Basis]:
    ordered: dict[str, Basis] = {}
    while waiting := [basis for basis in bases if basis.name not in ordered]:
        ready = next((basis for basis in waiting if basis.parent in (GROUND_BASIS, *ordered)), None)
        if ready is None:
            chain = ", ".join(f"{basis.name} from {basis.parent}" for basis in waiting)
            cause = f"the bases go round in a circle ({chain}). Each must lead back to basis 0."
            raise ExgenError(cause, waiting[0].place)
        ordered[ready.name] = ready
    return ordered


def _check_shared_axes(file: ProblemFile, mechanism: Mechanism, scope: Scope) -> None:
    """`about: z0` is as good as `about: z` where z0 is the shared axis."""
    for name, basis in mechanism.bases.items():
        named = scope.vector_named(plain_maths(file.bases[name].about or "z").lower())
        if isinstance(named, ex.Axis) and basis.about:
            shared = ex.Axis(basis.about, basis.parent)
            if mechanism.canonical_axis(named) != mechanism.canonical_axis(shared):
                cause = f"basis {name} can only turn about an axis of basis {basis.parent}. Write x, y or z."
                raise ExgenError(cause, basis.place)


def _links(file: ProblemFile, source: Source, scope: Scope) -> tuple[Link, ...]:
    links: dict[frozenset[str], Link] = {}
    stated: dict[ex.Expr, ex.Expr] = {}
    for key, text in file.vectors.items():
        start, end = split_points(plain_maths(key)) or ("", "")
        place = source.place("vectors", key)
        with located(place):
            vector = ex.ZeroVector() if text == "0" else read_position(text, scope, vector=True)
            vector = ex.rewrite(vector, stated.get)
            if any(isinstance(node, ex.Span) for node in ex.walk(vector)):
                raise ExgenError("write this vector with unit vectors (L*x1), or with vectors stated above.")
            if len(list(ex.walk(vector))) > limits.EXPRESSION_LENGTH:
                raise ExgenError(
                    f"written out, this vector is past the limit of {limits.EXPRESSION_LENGTH} terms."
                )
            if frozenset((start, end)) in links:
                raise ExgenError(f"the vector between {start} and {end} is given twice. Keep only one.")
        links[frozenset((start, end))] = Link(start, end, vector, place)
        stated |= {ex.Span(start, end): vector, ex.Span(end, start): ex.Neg(vector)}
    return tuple(links.values())


def _reached(start: object, pairs: Iterable[tuple[object, object]]) -> set[object]:
    reached, edges = {start}, [set(pair) for pair in pairs]
    while further := [edge for edge in edges if len(edge & reached) == 1]:
        reached = reached.union(*further)
    return reached


def _check_points_placed(mechanism: Mechanism) -> None:
    pairs = [(link.start, link.end) for link in mechanism.links]
    placed = max((_reached(point, pairs) for point in mechanism.points), key=len, default=set())
    origin = next((point for point in mechanism.points if point in placed), "")
    for point in mechanism.points:
        if point not in placed:
            places = [link.place for link in mechanism.links if point in (link.start, link.end)]
            places += [solid.place for solid in mechanism.solids.values() if point in solid.points]
            raise ExgenError(
                f"no vector leads from {origin} to the point {point}. Under 'vectors', add one such as "
                f"{origin}{point}, or correct the point's name.",
                places[0],
            )
    if mechanism.points and not mechanism.fixed_points(GROUND):
        cause = "the ground has no point. List at least one point that does not move."
        raise ExgenError(cause, mechanism.solids[GROUND].place)


def _check_solids_joined(mechanism: Mechanism, source: Source) -> None:
    if not mechanism.joints:
        raise ExgenError(
            "the key 'joints' is missing: list the joints between the solids.", source.place("joints")
        )
    joined = _reached(GROUND, ((joint.solid, joint.base) for joint in mechanism.joints))
    for number, solid in mechanism.solids.items():
        if number not in joined:
            cause = (
                f"no joint links solid {number} to the ground, even through others. Add it under 'joints'."
            )
            raise ExgenError(cause, solid.place)
    for index, joint in enumerate(mechanism.joints):
        if joint in mechanism.joints[:index]:
            raise ExgenError("this joint is given twice. Keep only one.", joint.place)
