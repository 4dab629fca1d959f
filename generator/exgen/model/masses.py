"""The solids of a mechanism carry masses, which may have an inertia or a shape."""

from dataclasses import dataclass, field

from exgen.errors import Place
from exgen.model.expr import ZERO, Expr, Neg, VectorExpr
from exgen.model.shapes import Shape
from exgen.model.units import ENERGY, FORCE


@dataclass(frozen=True)
class Inertia:
    """This inertia matrix is given at `point`, in the basis of its solid.

    `moments` are A, B, C and `products` D, E, F, for the matrix [[A, −F, −E], [−F, B, −D], [−E, −D, C]].
    """

    point: str
    moments: tuple[Expr, ...]
    products: tuple[Expr, ...] = (ZERO, ZERO, ZERO)

    @property
    def rows(self) -> tuple[tuple[Expr, ...], ...]:
        a, b, c = self.moments
        d, e, f = (each if each == ZERO else _opposite(each) for each in self.products)
        return (a, f, e), (f, b, d), (e, d, c)


def _opposite(term: Expr) -> Expr:
    return term.of if isinstance(term, Neg) else Neg(term)


@dataclass(frozen=True)
class AxialInertia:
    """This is one moment of inertia, about the axis through `point` along the unit vector `axis`.

    It is enough for a solid that turns about that direction alone, taken as a principal one.
    """

    point: str
    axis: Expr
    value: Expr


@dataclass(frozen=True)
class Mass:
    """A mass has its centre at the point `at` of `solid`. With no `inertia`, it is a point mass.

    Its `value` is zero if only an inertia is given, and negative for a hole. The inertia of a `shape`
    is that of the course. A `counterweight` is added to balance others.
    """

    value: Expr
    at: str
    solid: int
    counterweight: bool = False
    inertia: Inertia | AxialInertia | None = None
    shape: Shape | None = None
    place: Place | None = field(default=None, compare=False)

    @property
    def weighs(self) -> bool:
        return self.value != ZERO


@dataclass(frozen=True)
class DynamicResultant(VectorExpr):
    """This is R_d(E/0) = Σ m Γ(G/0) for some solids. `part` picks one of the masses of a single solid."""

    DIMENSION = FORCE
    solids: tuple[int, ...]
    part: int | None = None


@dataclass(frozen=True)
class DynamicMoment(VectorExpr):
    """This is δ(A, E/0) = ∫ AM ∧ Γ(M/0) dm for some solids, or for one `part` of a single solid."""

    DIMENSION = ENERGY
    point: str
    solids: tuple[int, ...]
    part: int | None = None
