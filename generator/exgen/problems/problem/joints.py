"""This module reads the joints of a file, and finds the relations between angles that sliders imply."""

import re
from collections.abc import Iterator, Mapping

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.joints import FREEDOMS, JointType
from exgen.model.mechanism import Basis, Constraint, Joint, Mechanism
from exgen.model.prose import Prose
from exgen.problems.formulas.expressions import read_condition, read_position
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.joint_names import hand, joint_type
from exgen.problems.problem.prose import read_prose
from exgen.problems.problem.schema import JointEntry
from exgen.problems.spelling import plain_maths, quoted
from exgen.problems.yaml.source import Source

_TWO_WHEELS_KEYS = ("radii", "diameters", "teeth", "crossed")
_STRAND_KEYS = ("radius", "diameter", "reversed", "at", "to", "strands")
# The keys that each type needs, then those that it may have besides.
_KEYS: dict[JointType, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "pivot": (("at", "axis"), ()),
    "slider": (("axis",), ("at",)),
    "cylindrical": (("at", "axis"), ()),
    "helical": (("at", "axis", "pitch"), ("hand",)),
    "spherical": (("at",), ()),
    "pin_spherical": (("at", "axis"), ()),
    "sphere_cylinder": (("at", "axis"), ()),
    "cylinder_plane": (("at", "axis", "normal"), ("rolling",)),
    "fixed": ((), ("at",)),
    "planar": (("normal",), ("at",)),
    "contact": (("at", "normal"), ("rolling", "engaged")),
    "gear": (("at",), ("normal", "axis", "rolling", "engaged")),
    **dict.fromkeys(("belt", "chain", "cable"), ((), (*_TWO_WHEELS_KEYS, *_STRAND_KEYS))),
    "worm": (("teeth",), ("hand",)),
    "free": ((), ("at", "axis", "normal")),
}
_EXAMPLES = {"at": "A", "axis": "z0", "normal": "y0", "pitch": "p", "teeth": "[Z2, 1]"}


def read_joint(entry: JointEntry, index: int, source: Source, scope: Scope) -> Joint:
    place = source.place("joints", index)
    with located(place):
        kind = joint_type(entry.type)
        _check_keys(entry, kind)
        solid, base = read_pair(entry.solids, scope)
        direction = entry.normal or (None if FREEDOMS[kind].touches else entry.axis)
        return Joint(
            kind,
            solid,
            base,
            at=scope.point(plain_maths(entry.at)) if entry.at else None,
            direction=_direction(direction, scope) if direction else None,
            pitch=_pitch(entry.pitch, scope) if entry.pitch else None,
            hand=hand(entry.hand or "right"),
            rolling=bool(entry.rolling),
            label=Prose("") if entry.label is None else read_prose(entry.label),
            engaged=tuple(read_condition(text, scope) for text in entry.engaged),
            place=place,
            line=_direction(entry.axis, scope) if entry.axis and FREEDOMS[kind].has_line else None,
        )


def read_pair(text: str, scope: Scope) -> tuple[int, int]:
    match = re.fullmatch("([0-9]{1,3}) ?/ ?([0-9]{1,3})", plain_maths(text))
    if match is None or int(match[1]) == int(match[2]):
        raise ExgenError(f"{quoted(text)} should be two different solids, as in 2/1.")
    return scope.solid(int(match[1])), scope.solid(int(match[2]))


def _check_keys(entry: JointEntry, kind: JointType) -> None:
    needed, optional = _KEYS[kind]
    present = [key for key, value in entry if value not in (None, "", [], False)]
    if kind == "gear" and (sizes := [key for key in present if key in ("teeth", "radii", "diameters")]):
        raise ExgenError(
            f"a gear has no '{sizes[0]}': its sizes are read from the vectors to its pitch point. Write "
            "at: I, and under 'vectors' one such as AI: m*Z1/2*y0 for each wheel, where m is the module."
        )
    for key in present:
        if key not in ("type", "solids", "label", *needed, *optional):
            takes = ", ".join(("solids", *needed, *optional))
            raise ExgenError(f"a {kind} joint has no '{key}'. Its keys are: {takes}.")
    for key in needed:
        if key not in present:
            raise ExgenError(f"a {kind} joint needs '{key}'. Add, for instance, {key}: {_EXAMPLES[key]}.")
    if entry.rolling is False and FREEDOMS[kind].touches and not FREEDOMS[kind].translations:
        raise ExgenError("a gear never slips. Remove 'rolling', or make it a contact.")


def unused_keys(entry: JointEntry, joint: Joint) -> Iterator[str]:
    """Yield a notice for each key that a joint accepts and makes no use of."""
    if entry.label is not None and joint.freedoms.constrains:
        yield f"{joint.place}: 'label' has no effect, as a {joint.type} joint goes by its usual name"
    if entry.axis and joint.freedoms.touches and not joint.freedoms.has_line:
        yield f"{joint.place}: 'axis' has no effect, as each wheel turns about the axis of its own pivot"


def _direction(text: str, scope: Scope) -> ex.Expr:
    if text in ("x", "y", "z"):
        raise ExgenError(f"'{text}' needs its basis: write {text}0, {text}1…")
    return read_position(text, scope, vector=True)


def _pitch(text: str, scope: Scope) -> ex.Expr:
    pitch = read_position(re.sub(r"(?<=m)\s*/\s*tr$", "", text), scope, vector=False)
    if pitch == ex.ZERO or any(symbol.name in scope.variables for symbol in ex.symbols_in(pitch)):
        raise ExgenError("a pitch is a constant length, greater than zero.")
    return pitch


def implied_constraints(mechanism: Mechanism) -> Iterator[Constraint]:
    """A slider keeps its solids parallel, so the variable angles from one to the other add up to zero."""
    tied = [_variables(stated.relation, mechanism) for stated in mechanism.constraints]
    for joint in mechanism.joints:
        start, end = mechanism.basis_of(joint.base), mechanism.basis_of(joint.solid)
        if not joint.freedoms.keeps_parallel or start is None or end is None:
            continue
        turns = _turns_between(start, end, mechanism.bases)
        axes = {mechanism.canonical_axis(ex.Axis(basis.about or "", basis.name)) for basis, _ in turns}
        terms = _uncancelled([term for _, angle in turns for term in _terms(angle)])
        relation = ex.Relation((ex.total(terms), ex.ZERO), ("=",))
        angles = _variables(relation, mechanism)
        if len(axes) == 1 and len(angles) > 1 and angles not in tied:
            tied.append(angles)
            yield Constraint(relation, implied=True, place=joint.place)


def _variables(relation: ex.Relation, mechanism: Mechanism) -> set[str]:
    return {symbol.name for symbol in ex.symbols_in(relation) if symbol.name in mechanism.variables}


def _turns_between(start: str, end: str, bases: Mapping[str, Basis]) -> list[tuple[Basis, ex.Expr]]:
    up, down = _ancestry(start, bases), _ancestry(end, bases)
    onwards = [(basis, basis.angle) for basis in reversed(down) if basis not in up and basis.angle]
    return onwards + [(basis, ex.Neg(basis.angle)) for basis in up if basis not in down and basis.angle]


def _ancestry(name: str, bases: Mapping[str, Basis]) -> list[Basis]:
    return [bases[name], *_ancestry(bases[name].parent, bases)] if name in bases else []


def _negated(term: ex.Expr) -> ex.Expr:
    return term.of if isinstance(term, ex.Neg) else ex.Neg(term)


def _terms(angle: ex.Expr) -> list[ex.Expr]:
    if isinstance(angle, ex.Add):
        return [part for term in angle.terms for part in _terms(term)]
    return [_negated(term) for term in _terms(angle.of)] if isinstance(angle, ex.Neg) else [angle]


def _uncancelled(terms: list[ex.Expr]) -> list[ex.Expr]:
    kept: list[ex.Expr] = []
    for term in terms:
        if _negated(term) in kept:
            kept.remove(_negated(term))
        else:
            kept.append(term)
    return kept
