"""This module reads the `masses` and the `gravity` of a problem file."""

from dataclasses import replace
from itertools import pairwise
from typing import get_args

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.graphs import joints_between, simple_paths
from exgen.model.masses import AxialInertia, Inertia, Mass
from exgen.model.mechanism import GROUND, LETTERS, Joint, Mechanism
from exgen.model.problem import Problem
from exgen.model.shapes import Shape, ShapeKind, squared_gyration_radii, volume
from exgen.model.units import INERTIA, LENGTH, MASS, TIME, Dimension, si_unit
from exgen.problems.formulas.dimensions import alike, described, dimension, is_zero
from exgen.problems.formulas.expressions import read_position
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.mass_schema import MassEntry, MassKeys
from exgen.problems.spelling import folded, plain_maths, quoted, suggestion
from exgen.problems.yaml.source import Key, Source

_SIZES: dict[ShapeKind, tuple[str, ...]] = {
    "rod": ("axis", "length"),
    "disc": ("axis", "radius"),
    "ring": ("axis", "radius"),
    "cylinder": ("axis", "radius", "length"),
    "tube": ("axis", "radius", "inner_radius", "length"),
    "box": ("sides",),
    "sphere": ("radius",),
}
_OTHER_NAMES: dict[ShapeKind, str] = {
    "rod": "tige barre bar",
    "disc": "disque disk",
    "ring": "anneau cerceau hoop",
    "cylinder": "cylindre",
    "box": "pave parallelepipede plaque plate",
    "sphere": "boule ball",
}
_SHAPES = {name: kind for kind in _SIZES for name in (kind, *_OTHER_NAMES.get(kind, "").split())}
_SHAPE_KEYS = ("axis", "radius", "inner_radius", "length", "sides", "density", "hole")


def with_masses(problem: Problem, file: MassKeys, source: Source) -> Problem:
    """Give the mechanism its masses and its gravity. A mass's points become points of its solid."""
    if not file.masses and file.gravity is None:
        return problem
    mechanism = problem.mechanism
    if not mechanism.solids:
        key = "masses" if file.masses else "gravity"
        raise ExgenError(f"'{key}' needs a mechanism: describe it under 'solids'.", source.place(key))
    masses = tuple(_MassReader(problem, file, index, source).read() for index in range(len(file.masses)))
    solids = dict(mechanism.solids)
    for mass in masses:
        fixed = (*solids[mass.solid].points, *mechanism.fixed_points(mass.solid))
        used = dict.fromkeys((mass.at, mass.inertia.point if mass.inertia else mass.at))
        added = (point for point in used if point not in fixed)
        solids[mass.solid] = replace(solids[mass.solid], points=(*solids[mass.solid].points, *added))
    with located(source.place("gravity")):
        gravity = None if file.gravity is None else _gravity(file.gravity, problem)
    return replace(problem, mechanism=replace(mechanism, solids=solids, masses=masses, gravity=gravity))


def _gravity(text: str, problem: Problem) -> ex.Expr:
    try:
        vector = read_position(text, Scope.of(problem), vector=True)
    except ExgenError as error:
        raise ExgenError(f"{error.cause} Gravity is written as -g*y0, with g under 'constants'.") from error
    its, mechanism = dimension(vector, problem.dimensions), problem.mechanism
    if not alike(its, LENGTH / TIME**2):
        raise ExgenError(f"{quoted(text)} should be an acceleration, as -g*y0, but it is {described(its)}.")
    axes = (mechanism.canonical_axis(node) for node in ex.walk(vector) if isinstance(node, ex.Axis))
    if _has_variables(vector, mechanism) or any(_turns(axis.basis, mechanism) for axis in axes):
        raise ExgenError(f"{quoted(text)} changes as the mechanism moves. Write gravity with x0, y0 and z0.")
    return vector


def _has_variables(tree: ex.Expr, mechanism: Mechanism) -> bool:
    return any(symbol.name in mechanism.variables for symbol in ex.symbols_in(tree))


def _turns(name: str, mechanism: Mechanism) -> bool:
    basis = mechanism.bases.get(name)
    if basis is None:
        return False
    return _has_variables(basis.angle or ex.ZERO, mechanism) or _turns(basis.parent, mechanism)


def carrying_pivot(mechanism: Mechanism, solid: int) -> Joint | None:
    """Find the pivot that a solid turns on: with the ground, or its only one, or that towards the ground."""
    pivots = [joint for joint in _turning_joints(mechanism, solid) if joint.is_pivot]
    grounded = [joint for joint in pivots if joint.other(solid) == GROUND]
    if grounded or len(pivots) == 1:
        return (grounded or pivots)[0]
    joints = joints_between(mechanism)
    paths = simple_paths(joints, solid, GROUND)
    guided = [path for path in paths if not any(joints[pair].freedoms.touches for pair in pairwise(path))]
    bases = {path[1] for path in guided}
    return next((joint for joint in pivots if {joint.other(solid)} == bases), None)


def _turning_joints(mechanism: Mechanism, solid: int) -> list[Joint]:
    """List the solid's joints that let it turn about their axis or normal alone."""
    joints = (joint for joint in mechanism.joints if solid in (joint.solid, joint.base))
    return [joint for joint in joints if joint.direction and joint.freedoms.rotations == "u"]


class _MassReader:
    """This reads one entry of `masses`."""

    def __init__(self, problem: Problem, file: MassKeys, index: int, source: Source) -> None:
        self.problem, self.mechanism, self.scope = problem, problem.mechanism, Scope.of(problem)
        self.file, self.index, self.source = file, index, source
        self.entry: MassEntry = file.masses[index]
        self.solid = self.entry.solid

    def refusal(self, cause: str, *keys: Key) -> ExgenError:
        return ExgenError(cause, self.source.place("masses", self.index, *keys))

    def constant(self, text: str, expected: Dimension, key: str) -> ex.Expr:
        with located(self.source.place("masses", self.index, key)):
            tree = read_position(text, self.scope, vector=False)
            if _has_variables(tree, self.mechanism) or any(map(ex.is_vector, ex.walk(tree))):
                raise ExgenError(f"{quoted(text)} must not change as the mechanism moves. Use constants.")
            its = dimension(tree, self.problem.dimensions)
            if not is_zero(tree) and not alike(its, expected):
                raise ExgenError(
                    f"{quoted(text)} should be in {si_unit(expected).text}, but it is {described(its)}."
                )
        return ex.ZERO if is_zero(tree) else tree

    def point(self, text: str, key: str) -> str:
        with located(self.source.place("masses", self.index, key)):
            return self.scope.point(plain_maths(text))

    def read(self) -> Mass:
        entry = self.entry
        with located(self.source.place("masses", self.index, "solid")):
            if self.scope.solid(self.solid) == GROUND:
                raise ExgenError("the ground's mass plays no part. Remove this line.")
        if entry.mass is None and entry.inertia is None and entry.density is None:
            raise self.refusal("give a 'mass', an 'inertia', or a 'shape' and its 'density'.")
        shape, centre = self.shape(), self.centre()
        value = self.value(shape)
        inertia: Inertia | AxialInertia | None = None
        if shape is not None:
            radii = squared_gyration_radii(shape)
            inertia = Inertia(centre, tuple(r if r == ex.ZERO else ex.Mul((value, r)) for r in radii))
        elif entry.inertia is not None:
            inertia = self.inertia(entry.inertia, centre)
        elif entry.inertia_at is not None:
            raise self.refusal("'inertia_at' says where 'inertia' is given, and there is none.", "inertia_at")
        if isinstance(inertia, Inertia):
            self.require_basis()
        place = self.source.place("masses", self.index)
        return Mass(value, centre, self.solid, inertia=inertia, shape=shape, place=place)

    def centre(self) -> str:
        """Without `at`, an inertia is centred on its pivot, and a mass on its solid's only point."""
        entry, points = self.entry, self.mechanism.fixed_points(self.solid)
        if entry.at is not None:
            return self.point(entry.at, "at")
        if entry.inertia_at is not None and entry.mass is None:
            return self.point(entry.inertia_at, "inertia_at")
        pivot = carrying_pivot(self.mechanism, self.solid)
        if entry.mass is None and entry.shape is None and (pivot or points):
            return pivot.at if pivot and pivot.at else points[0]
        if len(points) == 1:
            return points[0]
        raise self.refusal("'at' is missing: name the centre of mass, and place it under 'vectors'.")

    def value(self, shape: Shape | None) -> ex.Expr:
        if shape is not None and shape.density is not None:
            size = volume(shape)
            if size is None:
                raise self.refusal("this shape has no thickness, so no volume. Give its 'mass'.", "density")
            factors = size.factors if isinstance(size, ex.Mul) else (size,)
            fractions = [factor for factor in factors if isinstance(factor, ex.Div)]
            others = [factor for factor in factors if factor not in fractions]
            value: ex.Expr = ex.Named(self.mass_name(), ex.Mul((*fractions, shape.density, *others)))
        else:
            value = ex.ZERO if self.entry.mass is None else self.constant(self.entry.mass, MASS, "mass")
        return ex.Neg(value) if shape is not None and shape.hole else value

    def mass_name(self) -> str:
        """The parts of solid 1 weigh m1a, m1b…"""
        siblings = [index for index, entry in enumerate(self.file.masses) if entry.solid == self.solid]
        suffix = chr(ord("a") + siblings.index(self.index)) if len(siblings) > 1 else ""
        names = (f"{letter}{self.solid}{suffix}" for letter in ("m", "M", "mu"))
        return next((name for name in names if name not in self.problem.dimensions), f"m_S{self.index}")

    def inertia(self, texts: list[str], centre: str) -> Inertia | AxialInertia:
        if len(texts) not in (1, 3, 6):
            raise self.refusal("write one value, [A, B, C] or [A, B, C, D, E, F].", "inertia")
        terms = tuple(self.constant(text, INERTIA, "inertia") for text in texts)
        stated = None if self.entry.inertia_at is None else self.point(self.entry.inertia_at, "inertia_at")
        if len(terms) > 1:
            return Inertia(stated or centre, terms[:3], terms[3:] or (ex.ZERO,) * 3)
        pivot = carrying_pivot(self.mechanism, self.solid)
        joint = pivot or next(iter(_turning_joints(self.mechanism, self.solid)), None)
        direction = joint.direction if joint else self.turning_direction()
        if direction is None:
            cause = f"solid {self.solid} has no pivot, so one value has no axis. Write [A, B, C]."
            raise self.refusal(cause, "inertia")
        if not isinstance(direction, ex.Axis):
            is_opposite = isinstance(direction, ex.Neg) and isinstance(direction.of, ex.Axis)
            unit = ex.Div(direction, ex.call("norm", direction))
            direction = direction.of if isinstance(direction, ex.Neg) and is_opposite else unit
        return AxialInertia(stated or (pivot.at if pivot else None) or centre, direction, terms[0])

    def turning_direction(self) -> ex.Expr | None:
        """A wheel that only rolls, or a slide on a turning arm, has no pivot: its basis says how it turns."""
        basis = self.mechanism.bases.get(str(self.solid))
        while basis is not None and basis.about is None:
            basis = self.mechanism.bases.get(basis.parent)
        return self.mechanism.canonical_axis(ex.Axis(basis.about or "z", basis.name)) if basis else None

    def require_basis(self) -> None:
        sliders = (joint for joint in self.mechanism.joints if joint.freedoms.keeps_parallel)
        guides = [joint.other(self.solid) for joint in sliders if self.solid in (joint.solid, joint.base)]
        if all(self.mechanism.basis_of(solid) is None for solid in (self.solid, *guides)):
            cause = f"an inertia matrix is in the basis of its solid. Add a basis {self.solid} under 'bases'."
            raise self.refusal(cause)

    def shape(self) -> Shape | None:
        entry = self.entry
        written = [key for key in _SHAPE_KEYS if getattr(entry, key) not in (None, False)]
        if entry.shape is None:
            if written:
                raise self.refusal(f"'{written[0]}' describes a 'shape', and there is none.", written[0])
            return None
        kind = _SHAPES.get(folded(entry.shape))
        if kind is None:
            known = get_args(ShapeKind)
            advice = suggestion(entry.shape, known) or f" The shapes are {', '.join(known)}."
            raise self.refusal(f"unknown shape {quoted(entry.shape)}.{advice}", "shape")
        needed = _SIZES[kind]
        if {*written} - {"density", "hole"} != {*needed}:
            raise self.refusal(f"a {kind} is described by {', '.join(map(quoted, needed))}.", "shape")
        if entry.inertia is not None or entry.inertia_at is not None:
            raise self.refusal("a shape has its own inertia. Keep either 'shape' or 'inertia'.", "shape")
        if (entry.mass is None) == (entry.density is None):
            raise self.refusal("a shape takes either its 'mass' or its 'density'.", "shape")
        if entry.sides is not None and len(entry.sides) != len(LETTERS):
            raise self.refusal("write the three sides along x, y and z, as [a, b, c].", "sides")
        return Shape(
            kind,
            self.axis_letter(),
            self.size("radius"),
            self.size("inner_radius"),
            self.size("length"),
            tuple(self.constant(side, LENGTH, "sides") for side in entry.sides or ()),
            None if entry.density is None else self.constant(entry.density, MASS / LENGTH**3, "density"),
            entry.hole,
        )

    def size(self, key: str) -> ex.Expr:
        text: str | None = getattr(self.entry, key)
        length = ex.ZERO if text is None else self.constant(text, LENGTH, key)
        if text is not None and length == ex.ZERO:
            raise self.refusal("this size cannot be zero. Choose a thin shape: a rod, a disc or a ring.", key)
        return length

    def axis_letter(self) -> str:
        text = plain_maths(self.entry.axis or "z")
        if text in tuple(LETTERS):
            return text
        axis = self.scope.vector_named(text) if text else None
        own = [self.mechanism.canonical_axis(ex.Axis(letter, str(self.solid))) for letter in LETTERS]
        if not isinstance(axis, ex.Axis) or self.mechanism.canonical_axis(axis) not in own:
            names = ", ".join(f"{letter}{self.solid}" for letter in LETTERS)
            raise self.refusal(f"the axis of a shape is a vector of its solid's basis: {names}.", "axis")
        return axis.letter
