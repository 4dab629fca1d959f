"""What a correction has established so far, so that later questions build on it."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from exgen.model.expr import Expr, Relation, Sym
from exgen.model.steps import Result, Step
from exgen.symbolic.algebra import Scalar
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class Equation:
    """An equation says left = right; `shown` is the way it stands on the page."""

    left: Scalar
    right: Scalar
    shown: Relation

    @property
    def residual(self) -> Scalar:
        return self.left - self.right


@dataclass(frozen=True)
class Polar:
    """`angle` is the polar angle of the vector (x, y), up to half turns."""

    angle: Scalar
    x: Scalar
    y: Scalar
    shown: Relation


@dataclass(frozen=True)
class Law:
    """A law gives a quantity in terms of others.

    `source` is a handier form to differentiate, when there is one. `replacements` remove the
    parameters that were eliminated on the way. `assumes` are the signs that chose its root,
    and `isolated` the numbered equations that it came from. `via` is the same law before that of an
    intermediate variable was put in, and `squared` the same before its square root was taken.
    `in_range` is a plainer form, which holds for the data but not through the whole cycle.
    """

    target: Sym
    formula: Scalar
    shown: Relation
    source: Equation | Polar | None = None
    replacements: tuple[tuple[Scalar, Scalar], ...] = ()
    assumes: tuple[Relation, ...] = ()
    isolated: tuple[Equation, ...] = ()
    via: "Law | None" = None
    squared: Equation | None = None
    in_range: "Law | None" = None


@dataclass(frozen=True)
class Solved:
    """The `steps` lead up to a `law`, and stop short of stating it."""

    steps: tuple[Step, ...]
    law: Law

    def after(self, *steps: Step) -> "Solved":
        return Solved((*steps, *self.steps), self.law)


@dataclass
class Derivation:
    """A derivation keeps the laws and vectors found so far, and the relations that are on the page.

    `reduced` names the `vectors` into which laws were put, and which so no longer show their equations.
    `laws` lead on from the data, whereas `position_laws` also keeps those asked from other inputs.
    """

    geometry: Geometry
    laws: dict[Sym, Law] = field(default_factory=dict)
    vectors: dict[Expr, Vector] = field(default_factory=dict)
    assumptions: list[Relation] = field(default_factory=list)
    reduced: set[Expr] = field(default_factory=set)
    position_laws: list[Law] = field(default_factory=list)
    _shown: set[Relation] = field(default_factory=set)

    def has_shown(self, *relations: Relation) -> bool:
        return self._shown.issuperset(relations)

    def show(self, steps: Iterable[Step]) -> list[Step]:
        """Note that some steps are on the page, and return them."""
        kept = list(steps)
        self._shown.update(claim for each in kept for claim in each.claims())
        return kept

    def establish(self, solved: Solved, boxed: bool = False, note: Step | None = None) -> list[Step]:
        """Keep a law, and end its steps by stating it."""
        self.laws[solved.law.target] = solved.law
        self.position_laws += [] if solved.law.target.order else [solved.law]
        self.assumptions += solved.law.assumes
        return self.show([*solved.steps, result(solved.law.shown, boxed, note)])

    def fork(self) -> "Derivation":
        """Return a copy in which to try a method that may fail."""
        return Derivation(
            self.geometry,
            dict(self.laws),
            dict(self.vectors),
            list(self.assumptions),
            set(self.reduced),
            list(self.position_laws),
            set(self._shown),
        )

    def adopt(self, fork: "Derivation") -> None:
        """Keep what a fork has found."""
        self.laws, self.vectors, self.reduced = fork.laws, fork.vectors, fork.reduced
        self.assumptions, self.position_laws, self._shown = fork.assumptions, fork.position_laws, fork._shown


def result(relation: Relation, boxed: bool = True, note: Step | None = None) -> Step:
    return Result(relation, boxed, note)
