"""Belts, chains, cables and worm gears: each ties two motions by one scalar law, seen from a carrier."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Literal

from exgen.model.expr import (
    Div,
    Expr,
    Mul,
    Named,
    Neg,
    Num,
    Omega,
    Relation,
    Span,
    Sym,
    Velocity,
    call,
    equal,
)
from exgen.model.steps import Step, step

WheelMeasure = Literal["radius", "diameter", "teeth"]


@dataclass(frozen=True)
class Wheel:
    """A pulley, a sprocket, a drum, a worm or its wheel turns about (`centre`, `axis`).

    `size` is what the file states of it, and `measure` says which of its dimensions that is.
    """

    solid: int
    centre: str
    axis: Expr
    size: Expr
    measure: WheelMeasure = "radius"

    @property
    def stated_size(self) -> Expr | Relation:
        """A size that the file writes as a number is stated with the name that it was given."""
        return equal(self.size, self.size.value) if isinstance(self.size, Named) else self.size

    @property
    def radius(self) -> Expr | None:
        """A wheel that is given by its teeth has no known radius."""
        if self.measure == "teeth":
            return None
        return self.size if self.measure == "radius" else Div(self.size, Num(2))


@dataclass(frozen=True)
class Drive(ABC):
    """The axes of a drive's wheels are fixed in the solid `carrier`, which is most often the ground."""

    carrier: int

    @property
    @abstractmethod
    def law(self) -> Relation:
        """This equation between the motions is all that the drive imposes. It is linear in the twists."""

    @abstractmethod
    def invariants(self) -> list[tuple[Expr, str]]:
        """Each formula is zero if the drive can be built; otherwise its sentence says what is wrong."""

    @property
    @abstractmethod
    def wheels(self) -> tuple[Wheel, ...]:
        """These are its one or two wheels."""

    @abstractmethod
    def described(self, kind: str, point: str | None) -> Step:
        """Return what a statement says of the drive, whose joint is of that type and at that point."""

    def spin(self, wheel: Wheel, axis: Expr | None = None) -> Expr:
        """Return the rate at which a wheel turns on the carrier, about its own axis by default."""
        return call("dot", Omega(wheel.solid, self.carrier), axis or wheel.axis)

    def _carried(self, wheel: Wheel) -> list[tuple[Expr, str]]:
        cause = f"the axis of solid {wheel.solid} is not fixed in solid {self.carrier}"
        tilt = call("cross", Omega(wheel.solid, self.carrier), wheel.axis)
        drift = call("cross", Velocity(wheel.centre, wheel.solid, self.carrier), wheel.axis)
        return [(tilt, cause), (drift, cause)]


@dataclass(frozen=True)
class Belt(Drive):
    """A belt or a chain joins two wheels of parallel axes: R₂ ω₂ = R₁ ω₁, or −R₁ ω₁ if it is crossed."""

    first: Wheel
    second: Wheel
    crossed: bool = False

    @property
    def wheels(self) -> tuple[Wheel, Wheel]:
        return self.first, self.second

    @property
    def law(self) -> Relation:
        axis = self.wheels[0].axis
        first, second = (Mul((each.radius or each.size, self.spin(each, axis))) for each in self.wheels)
        return Relation((first, Neg(second) if self.crossed else second), ("=",))

    def described(self, kind: str, point: str | None) -> Step:
        wheels = sorted(self.wheels, key=lambda wheel: wheel.solid)
        return step(
            "drive.belt_joint",
            kind=kind,
            solids=[wheel.solid for wheel in wheels],
            sizes=[wheel.stated_size for wheel in wheels],
            measure=self.first.measure,
            crossed=self.crossed,
        )

    def invariants(self) -> list[tuple[Expr, str]]:
        first, second = self.wheels
        askew = call("cross", first.axis, second.axis), "the axes of its two wheels are not parallel"
        return [askew, *self._carried(first), *self._carried(second)]


@dataclass(frozen=True)
class Strand(Drive):
    """A cable, a belt or a chain leaves a wheel and draws the solid `load` along: n v = R ω.

    `lever` goes from the wheel's centre to where the strand leaves it, along the unit vector
    `direction`. It is tied to the load at `end`. A pulley block hangs the load on n `strands`.
    If it is `reversed`, a positive turn of the wheel moves the load against `direction`.
    """

    wheel: Wheel
    load: int
    end: str
    lever: Expr
    direction: Expr
    strands: int = 1
    reversed: bool = False

    @property
    def wheels(self) -> tuple[Wheel]:
        return (self.wheel,)

    @property
    def law(self) -> Relation:
        travel: Expr = call("dot", Velocity(self.end, self.load, self.carrier), self.direction)
        wound = call("dot", call("cross", Omega(self.wheel.solid, self.carrier), self.lever), self.direction)
        return Relation((travel if self.strands == 1 else Mul((Num(self.strands), travel)), wound), ("=",))

    def described(self, kind: str, point: str | None) -> Step:
        backwards = self.direction.of if isinstance(self.direction, Neg) else Neg(self.direction)
        return step(
            "drive.strand_joint",
            kind=kind,
            drum=self.wheel.solid,
            load=self.load,
            size=None if point else self.wheel.stated_size,
            measure=self.wheel.measure,
            point=Sym(point) if point else None,
            end=Sym(self.end),
            strands=self.strands,
            axis=self.wheel.axis,
            travel=None if point else backwards if self.reversed else self.direction,
        )

    def invariants(self) -> list[tuple[Expr, str]]:
        cause = f"the strand is not tangent to solid {self.wheel.solid}"
        tangent = [(call("dot", each, self.direction), cause) for each in (self.wheel.axis, self.lever)]
        return [*tangent, *self._carried(self.wheel)]


@dataclass(frozen=True)
class WormGear(Drive):
    """A worm of n threads drives a wheel of Z teeth, at a right angle: Z ω_wheel = ± n ω_worm.

    As it turns about its axis u, a right-hand worm pushes the teeth that it meshes with along −u.
    """

    worm: Wheel
    wheel: Wheel
    hand: Literal["right", "left"] = "right"

    @property
    def wheels(self) -> tuple[Wheel, Wheel]:
        return self.worm, self.wheel

    @property
    def side(self) -> Expr:
        """This is 1 if turning the wheel about its axis moves its meshing teeth along the worm's, else −1."""
        offset = Span(self.wheel.centre, self.worm.centre)
        along = call("dot", call("cross", self.wheel.axis, offset), self.worm.axis)
        return Div(along, call("abs", along))

    @property
    def law(self) -> Relation:
        pushed = Mul((self.side, self.worm.size, self.spin(self.worm)))
        turned = Mul((self.wheel.size, self.spin(self.wheel)))
        return Relation((turned, Neg(pushed) if self.hand == "right" else pushed), ("=",))

    def described(self, kind: str, point: str | None) -> Step:
        return step(
            "drive.worm_joint",
            worm=self.worm.solid,
            wheel=self.wheel.solid,
            threads=None if self.worm.size == Num(1) else self.worm.size,
            teeth=self.wheel.size,
            hand=self.hand,
        )

    def invariants(self) -> list[tuple[Expr, str]]:
        cause = "the axes of the worm and of its wheel are not at a right angle"
        square = call("dot", self.worm.axis, self.wheel.axis), cause
        return [square, *self._carried(self.worm), *self._carried(self.wheel)]
