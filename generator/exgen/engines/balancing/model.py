"""Springs and counterweights on a mechanism, and the few kinds of formula that only balancing needs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeVar

from exgen.errors import ExgenError, Place
from exgen.model.expr import Axis, Expr, Mul, Named, Neg, Relation, Sym, VectorExpr, rewrite
from exgen.model.masses import Mass
from exgen.model.mechanism import LETTERS, Mechanism
from exgen.model.roles import SYMBOL_NAMES
from exgen.model.units import ANGLE, Unit
from exgen.notation.printer import Binding, Context, EngineNode, Written, held, write

Coordinates = tuple[Expr, ...]
Goal = Literal["gravity", "force", "rotor"]
_Tree = TypeVar("_Tree", Expr, Relation)


@dataclass(frozen=True)
class Spring:
    """A spring has zero free length. Its `anchor` is on the solid nearer to the ground."""

    stiffness: Expr
    anchor: str
    point: str


@dataclass(frozen=True)
class Body:
    """A body is one solid on a spherical joint, turned by the ZYZ `angles`.

    The `anchors` are in the ground's basis; the `centre` of mass and the `points` are in the body's.
    """

    angles: tuple[str, ...] = field(metadata=SYMBOL_NAMES)
    centre: Coordinates
    anchors: tuple[Coordinates, ...]
    points: tuple[Coordinates, ...]


@dataclass(frozen=True)
class Rotor:
    """A rotor is one `solid` that turns about a fixed axis: the vector of its basis with that `letter`."""

    solid: int
    letter: str

    @property
    def axis(self) -> Axis:
        return Axis(self.letter, str(self.solid))

    @property
    def radial_axes(self) -> tuple[Axis, Axis]:
        """These two vectors turn with the rotor. With its axis, they make a direct basis."""
        index = LETTERS.index(self.letter)
        return Axis(LETTERS[index - 2], str(self.solid)), Axis(LETTERS[index - 1], str(self.solid))


@dataclass(frozen=True)
class Piston:
    """The crank's counterweights balance its rotating masses, and a `share` of the reciprocating mass."""

    share: Expr
    crank_pin: str
    piston_pin: str


@dataclass(frozen=True)
class Balance:
    """This is what a problem's `balance` key states. Heights are counted from the point `origin`.

    The `unknowns` are constants that no draw gives: they take the values that meet the `goal`, within
    `bounds`. Where many values do, `minimise` asks for the most compact design. The goal `gravity` keeps
    the potential energy constant, `force` keeps the centre of mass still, and `rotor` frees the bearings
    of any load that turns.
    """

    origin: str
    springs: tuple[Spring, ...]
    unknowns: Mapping[str, Unit] = field(metadata=SYMBOL_NAMES)
    body: Body | None = None
    minimise: bool = False
    bounds: tuple[Relation, ...] = ()
    goal: Goal = "gravity"
    rotor: Rotor | None = None
    piston: Piston | None = None
    place: Place | None = field(default=None, compare=False)

    @property
    def kept_letters(self) -> tuple[str, ...]:
        """A body's columns have these names, and a spring's length is l."""
        return (*("abre" if self.body else ""), *("l" if self.springs else ""))

    @property
    def angles(self) -> tuple[str, ...]:
        """These unknowns are angles."""
        return tuple(name for name, its in self.unknowns.items() if its.dimension == ANGLE)

    @property
    def ends(self) -> tuple[str, ...]:
        """The springs are tied to these points."""
        return tuple(end for spring in self.springs for end in (spring.anchor, spring.point))


def payload_of(mechanism: Mechanism) -> tuple[Mass, ...]:
    """Returns the masses that are to be balanced."""
    return tuple(mass for mass in mechanism.masses if not mass.counterweight)


def is_removed(mass: Mass) -> bool:
    """Tells whether a mass is drilled out. Its value is then the opposite of what the hole held."""
    return isinstance(mass.value, Neg)


def amount_of(mass: Mass) -> Expr:
    """Returns the mass that is added or drilled out, which is positive either way."""
    return mass.value.of if isinstance(mass.value, Neg) else mass.value


def has_loop(mechanism: Mechanism) -> bool:
    """Tells whether a closing vector or a constraint ties the variables."""
    return len(mechanism.links) >= len(mechanism.points) or bool(mechanism.constraints)


def flatness_of(balance: Balance, mechanism: Mechanism) -> float:
    """Returns the share of its imbalance that a design may keep. Closing a loop or turning costs digits."""
    return 1e-9 if balance.goal == "gravity" and not has_loop(mechanism) else 1e-7


def gravity_of(mechanism: Mechanism) -> tuple[Expr, Axis]:
    """Returns g and the upward unit vector of a gravity that is written -g*y0."""
    match mechanism.gravity:
        case Neg(Mul((size, Axis(basis="0") as up))):
            return size, up
    raise ExgenError("write gravity as a constant times an axis of the ground, as in -g*y0.")


@dataclass(frozen=True)
class Outer(EngineNode):
    """This is the matrix u vᵀ of two columns."""

    left: Expr
    right: Expr

    def written(self, context: Context) -> Written:
        left, right = (held(write(side, context), Binding.ATOM).text for side in (self.left, self.right))
        return Written(rf"{left}\,{right}^{{\,\mathsf{{T}}}}", Binding.PRODUCT)


@dataclass(frozen=True)
class Contraction(EngineNode):
    """tr(Aᵀ B) is the sum of the products of two matrices' entries."""

    left: Expr
    right: Expr

    def written(self, context: Context) -> Written:
        left, right = write(self.left, context).text, write(self.right, context).text
        return Written(rf"\operatorname{{tr}}({left}^{{\mathsf{{T}}}}{right})", Binding.FUNCTION)


@dataclass(frozen=True)
class TripleProduct(EngineNode):
    """The triple product [u, v, w] is (u ∧ v) · w."""

    vectors: tuple[Expr, ...]

    def written(self, context: Context) -> Written:
        return Written("[" + ", ".join(write(vector, context).text for vector in self.vectors) + "]")


@dataclass(frozen=True)
class Indexed(EngineNode):
    """Each spring has this quantity, which is printed as `name` with its `index`, then `suffix`: a_iz."""

    name: str
    values: tuple[Expr, ...]
    style: Literal["scalar", "vector"] = "scalar"
    index: str = "i"
    suffix: str = ""

    def member(self, number: int) -> Named:
        """Returns the quantity of one spring, counted from 0."""
        return Named(
            numbered(self.name, number, len(self.values), self.suffix), self.values[number], self.style
        )

    @property
    def members(self) -> list[Named]:
        return [self.member(number) for number in range(len(self.values))]

    def written(self, context: Context) -> Written:
        if len(self.values) == 1:
            return write(self.member(0), context)
        # Glued as a number would be, the index stays italic: a_ix reads like a1x.
        written = write(Named(f"{self.name}0{self.suffix}", self, self.style), context)
        return Written(written.text.replace("0", self.index))


@dataclass(frozen=True)
class Sum(EngineNode):
    """This sums `of` over the `count` values of an index."""

    of: Expr
    count: int
    index: str = "i"

    @cached_property
    def terms(self) -> list[Expr]:
        return [for_spring(self.of, number, self.index) for number in range(self.count)]

    def written(self, context: Context) -> Written:
        written = write(self.of, context)
        if self.count == 1:
            return written
        term = held(written, Binding.VECTOR_PRODUCT).text
        return Written(rf"\sum_{self.index} {term}", Binding.PRODUCT)


@dataclass(frozen=True)
class Arbitrary(EngineNode):
    """A claim holds whatever this length is worth. The checker picks a value from its name."""

    name: str

    def written(self, context: Context) -> Written:
        return write(Sym(self.name), context)


@dataclass(frozen=True)
class Partial(EngineNode):
    """This is the derivative of `of` with respect to a symbol or an `Arbitrary`, all else being fixed."""

    of: Expr
    by: Expr

    def written(self, context: Context) -> Written:
        of, by = held(write(self.of, context), Binding.ATOM).text, write(self.by, context).text
        return Written(rf"\frac{{\partial {of}}}{{\partial {by}}}", Binding.FRACTION)


@dataclass(frozen=True)
class Slope(EngineNode):
    """This is the derivative of `of` with respect to a given position, as the loops follow it."""

    of: Expr
    by: Sym
    has_other_inputs: bool = False

    def written(self, context: Context) -> Written:
        if self.has_other_inputs:
            return Partial(self.of, self.by).written(context)
        of, by = held(write(self.of, context), Binding.ATOM).text, write(self.by, context).text
        return Written(rf"\frac{{\mathrm{{d}}{of}}}{{\mathrm{{d}}{by}}}", Binding.FRACTION)


@dataclass(frozen=True)
class Uncorrected(EngineNode):
    """`of` is printed as it is, but is worth what it would be with no counterweight and no drilling."""

    of: Expr

    def written(self, context: Context) -> Written:
        return write(self.of, context)


@dataclass(frozen=True)
class InertiaTimes(EngineNode, VectorExpr):
    """This is I(`point`) `vector`, for all the masses."""

    point: str
    vector: Expr

    def written(self, context: Context) -> Written:
        point, vector = write(Sym(self.point), context).text, write(self.vector, context).text
        return Written(rf"\mathbf{{I}}_{{{point}}}\,{vector}", Binding.PRODUCT)


@dataclass(frozen=True)
class Supposing(EngineNode):
    """`of` is printed as it is, but is worth what it would be if some symbols had other `values`.

    With `rebalanced`, the unknowns are found again for those values.
    """

    of: Expr
    names: tuple[str, ...]
    values: tuple[Expr, ...]
    rebalanced: bool = False

    def written(self, context: Context) -> Written:
        return write(self.of, context)


@dataclass(frozen=True)
class ExtremeLength(EngineNode):
    """This is the extreme distance from `anchor` to `point`, turned by up to `angle` about any axis."""

    kind: Literal["min", "max"]
    anchor: Expr
    point: Expr
    angle: Expr

    def written(self, context: Context) -> Written:
        anchor, point = write(self.anchor, context).text, write(self.point, context).text
        return Written(rf"\{self.kind}\left\|{anchor} - \mathbf{{Q}}\,{point}\right\|", Binding.FUNCTION)


@dataclass(frozen=True)
class Variation(EngineNode):
    """This is how much `of` varies over hundreds of random poses, or through the cycle of a loop."""

    of: Expr

    def written(self, context: Context) -> Written:
        of = held(write(self.of, context), Binding.ATOM).text
        return Written(rf"\max {of} - \min {of}", Binding.SUM)


@dataclass(frozen=True)
class Peak(EngineNode):
    """This is the greatest size of a load as the mechanism runs: through a whole turn, if it makes one."""

    of: Expr

    def written(self, context: Context) -> Written:
        return Written(rf"\max\left\|{write(self.of, context).text}\right\|", Binding.FUNCTION)


@dataclass(frozen=True)
class Independent(EngineNode):
    """This counts how many of some scalars or vectors vary independently as the mechanism moves."""

    functions: tuple[Expr, ...]

    def written(self, context: Context) -> Written:
        listed = ", ".join(write(each, context).text for each in self.functions)
        return Written(rf"\dim({listed})", Binding.FUNCTION)


def numbered(name: str, number: int, count: int, suffix: str = "") -> str:
    """Names what one of `count` springs has: b2x, or b_x when it is alone."""
    if count > 1:
        return f"{name}{number + 1}{suffix}"
    return f"{name}_{suffix}" if suffix else name


def for_spring(node: _Tree, number: int, index: str = "i") -> _Tree:
    """Sets the free index of an expression or a relation to one spring."""

    def chosen(part: Expr) -> Expr | None:
        if isinstance(part, Sum) and part.index == index:
            return part
        return part.member(number) if isinstance(part, Indexed) and part.index == index else None

    return rewrite(node, chosen)
