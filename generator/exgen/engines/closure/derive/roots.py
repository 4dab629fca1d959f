"""One equation in one unknown, and the root that the assembly takes."""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from exgen.engines.closure.steps import Isolate, MergeHarmonic, TwoArguments
from exgen.model.expr import ZERO, Expr, Named, Relation, Sym, symbols_in
from exgen.model.steps import Condition, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, fraction, neat, reduce_trig, shortest, size
from exgen.symbolic.algebra.forms import expand, without_tangents
from exgen.symbolic.derivation import Equation, Law, Polar, Solved
from exgen.symbolic.geometry import Geometry

_COS, _SIN = sp.symbols("cos_ sin_")
_LONGEST_UNNAMED = 20
_LONGEST_UNNAMED_PAIR = 4
_LONGEST_IN_TEXT = 6


class TwoRoots(NoRule):
    """The data do not keep a `variable` to one root of its equation, since the sign of `decisive` changes."""

    def __init__(self, variable: Sym, decisive: Expr) -> None:
        super().__init__("the assembly does not keep to one root")
        self.variable, self.decisive = variable, decisive


def trig_angles(expression: Scalar, unknown: Scalar) -> list[Scalar]:
    """List the angles under a sine or cosine that hold the unknown, counted forwards, simplest first."""
    found = {f.args[0] for f in expression.atoms(sp.sin, sp.cos, sp.tan) if f.has(unknown)}
    forwards = {angle if sp.diff(angle, unknown).is_positive else -angle for angle in found}
    return sorted(forwards, key=lambda angle: (size(angle), str(angle)))


def opened_on(expression: Scalar, angle: Scalar, unknown: Scalar, cos: Scalar, sin: Scalar) -> Scalar:
    """Write each sine and cosine of the unknown in those of one angle, by the addition formulas."""

    def opened(function: Scalar) -> Scalar:
        sign = 1 if not (function.args[0] - angle).has(unknown) else -1
        shift = function.args[0] - sign * angle
        if function.func is sp.cos:
            return cos * sp.cos(shift) - sign * sin * sp.sin(shift)
        return sign * sin * sp.cos(shift) + cos * sp.sin(shift)

    return expression.xreplace({f: opened(f) for f in expression.atoms(sp.sin, sp.cos) if f.has(unknown)})


def harmonic(expression: Scalar, angle: Scalar, unknown: Scalar) -> tuple[Scalar, Scalar, Scalar]:
    """Return (a, b, c) such that the expression is a cos(angle) + b sin(angle) + c.

    >>> q, p = sp.symbols("q p")
    >>> harmonic(sp.cos(q + p) - 1, q, q)
    (cos(p), -sin(p), -1)
    """
    flat = reduce_trig(opened_on(expression, angle, unknown, _COS, _SIN))
    flat = expand(flat.xreplace({_SIN**2: 1 - _COS**2}))
    a, b = sp.diff(flat, _COS), sp.diff(flat, _SIN)
    if flat.has(unknown) or a.has(_COS, _SIN) or b.has(_COS, _SIN):
        raise NoRule("the equation is not of the first degree in a sine and a cosine")
    return a, b, flat.xreplace({_COS: 0, _SIN: 0})


class RootSolver:
    """Solves an equation for one target. `assembly` has the stated conditions that choose its root."""

    def __init__(self, geometry: Geometry, target: Sym, assembly: Sequence[Relation]) -> None:
        self.assembly = assembly
        self.geometry = geometry
        self.algebra = geometry.algebra
        self.target = target
        self.unknown = self.algebra.atom(target)

    def solve(self, equation: Equation) -> Solved:
        """Solve an equation that is linear, quadratic, or of the form a cos q + b sin q = c."""
        if trig_angles(equation.residual, self.unknown):
            return self._trigonometric(equation)
        numerator = reduce_trig(sp.together(equation.residual).as_numer_denom()[0])
        slope = sp.diff(numerator, self.unknown)
        if slope != 0 and not slope.has(self.unknown):
            value = neat(-numerator.xreplace({self.unknown: 0}) / slope)
            return Solved((step("solve.linear"),), self.law(value, None))
        if slope != 0 and not sp.diff(slope, self.unknown).has(self.unknown):
            return self._quadratic(equation, numerator)
        raise NoRule("the equation is neither linear, quadratic nor harmonic")

    def law(self, value: Scalar, source: Equation | Polar | None, *assumes: Relation) -> Law:
        periodic = self.target.name in self.geometry.probes.periodic
        shown = self.algebra.equation(self.target, value, modulo_turn=periodic)
        return Law(self.target, value, shown, source, assumes=assumes)

    def angle_law(
        self, angle: Scalar, value: Scalar, source: Equation | Polar | None, *assumes: Relation
    ) -> Law:
        """Return the target's law, from the value of an angle that holds it."""
        offset = angle.xreplace({self.unknown: 0})
        return self.law((value - offset) / sp.diff(angle, self.unknown), source, *assumes)

    def signed(self, expression: Scalar, sign: int) -> Relation:
        return Relation((self.algebra.tree(expression), ZERO), (">" if sign > 0 else "<",))

    def _branch(self, expression: Scalar) -> tuple[int, Relation]:
        sign = self.geometry.sign(expression) or self.geometry.sign(expression, self.geometry.probes.drawn)
        if not sign:
            raise TwoRoots(self.target, self.algebra.tree(expression))
        return sign, self.signed(expression, sign)

    def _choice(self, rule: str, sign: Relation) -> Step:
        own = [relation for relation in self.assembly if self.target in symbols_in(relation)]
        same = [relation for relation in self.geometry.mechanism.assembly if relation.terms == sign.terms]
        return step(
            rule, sign=sign, stated=bool(same), assembly=[Condition(r) for r in same or own or self.assembly]
        )

    def _quadratic(self, equation: Equation, polynomial: Scalar) -> Solved:
        x = self.unknown
        a, b, c = (
            sp.diff(polynomial, x, 2) / 2,
            sp.diff(polynomial, x).xreplace({x: 0}),
            polynomial.xreplace({x: 0}),
        )
        centre = neat(-b / (2 * a))
        squares = [neat(centre**2 - c / a)]
        holding = [term for term in sp.Add.make_args(equation.residual) if term.has(x)]
        plain = len(holding) == 1 and reduce_trig(holding[0] ** 2 - (x - centre) ** 4) == 0
        if plain:
            sign = 1 if reduce_trig(holding[0] - (x - centre) ** 2) == 0 else -1
            squares.insert(0, -sign * (equation.residual - holding[0]))
        square = shortest(*squares, reduce_trig(squares[-1]))
        root = sp.sqrt(square).replace(sp.Abs, self._without_bars)
        sign, assumed = self._branch(x - centre)
        completed = Equation((x - centre) ** 2, square, self.algebra.equation((x - centre) ** 2, square))
        steps = [] if plain and square == squares[0] else [step("solve.square", equation=completed.shown)]
        steps.append(self._choice("solve.positive" if centre == 0 else "solve.two_roots", assumed))
        law = self.law(centre + sign * root, None, assumed)
        is_shown = len(steps) > 1 or equation.shown == completed.shown
        return Solved(tuple(steps), replace(law, squared=completed if is_shown else equation))

    def _without_bars(self, inside: Scalar) -> Scalar:
        return self.geometry.sign(inside) * inside or sp.Abs(inside)

    def _trigonometric(self, equation: Equation) -> Solved:
        residual = equation.residual
        if any(f.has(self.unknown) for f in residual.atoms(sp.tan)):
            residual = sp.together(without_tangents(residual)).as_numer_denom()[0]
        residual = reduce_trig(residual)
        forms = [
            (angle, *harmonic(residual, angle, self.unknown)) for angle in trig_angles(residual, self.unknown)
        ]
        if not forms:
            raise NoRule("the unknown cancels out")
        angle, a, b, c = min(forms, key=lambda form: size(form[1]) + size(form[2]))
        if b == 0 or a == 0:
            return self._one_function(angle, sp.cos if b == 0 else sp.sin, neat(-c / (a + b)))
        if c == 0:
            return self._tangent(angle, a, b)
        return self._harmonic(angle, a, b, -c)

    def _inverse(self, function: type[sp.Function], angle: Scalar, value: Scalar) -> tuple[Scalar, Relation]:
        """Return the angle whose sine or cosine is known, and the sign of the other one that settles it."""
        sign, assumed = self._branch(sp.sin(angle) if function is sp.cos else sp.cos(angle))
        arc = self._arc(function, value)
        if function is sp.cos:
            return sign * arc, assumed
        return arc if sign > 0 else sp.pi - arc, assumed

    def _arc(self, function: type[sp.Function], value: Scalar) -> Scalar:
        """Take the arcsine or arccosine, up to whole turns; that of another angle's own is that angle."""
        factor, inner = value.as_coeff_Mul()
        if isinstance(inner, function) and abs(factor) == 1:
            other = inner.args[0]
            if function is sp.sin and (side := self.geometry.sign(sp.cos(other))):
                return factor * (other if side > 0 else sp.pi - other)
            if function is sp.cos and (side := self.geometry.sign(sp.sin(other))):
                return side * other if factor > 0 else sp.pi - side * other
        return (sp.asin if function is sp.sin else sp.acos)(value)

    def _one_function(self, angle: Scalar, function: type[sp.Function], value: Scalar) -> Solved:
        source = Equation(function(angle), value, self.algebra.equation(function(angle), value))
        root, assumed = self._inverse(function, angle, value)
        isolating = Isolate(source.shown, short=size(value) <= _LONGEST_IN_TEXT)
        return Solved(
            (isolating, self._choice("solve.half_turn", assumed)),
            self.angle_law(angle, root, source, assumed),
        )

    def _without_common_factor(self, a: Scalar, b: Scalar) -> tuple[Scalar, Scalar, Scalar]:
        pair = sp.factor_terms(a * _COS + b * _SIN)
        common = sp.Mul(*(factor for factor in sp.Mul.make_args(pair) if not factor.has(_COS)))
        if self.algebra.variables_in(common) and not self.geometry.sign(common):
            common = sp.S.One
        return neat(a / common), neat(b / common), common

    def _tangent(self, angle: Scalar, a: Scalar, b: Scalar) -> Solved:
        a, b, _ = self._without_common_factor(a, b)
        x, y = (-b, a) if self.geometry.sign(b) < 0 else (b, -a)
        polar = Polar(angle, x, y, self.algebra.equation(sp.tan(angle), fraction(y / x)))
        solved = self.quadrant(polar, x * sp.cos(angle) + y * sp.sin(angle))
        return solved.after(Isolate(polar.shown, short=False))

    def quadrant(self, polar: Polar, length: Scalar) -> Solved:
        """Take an arctangent where the quadrant is certain, else the two-argument form.

        (x, y) is `length` times the unit vector at the angle.
        """
        angle, x, y = polar.angle, polar.x, polar.y
        if (sign := self.geometry.sign(sp.cos(angle))) and self.geometry.sign(x):
            assumed = self.signed(sp.cos(angle), sign)
            root = sp.atan(fraction(y / x)) + (0 if sign > 0 else sp.pi)
        elif (sign := self.geometry.sign(sp.sin(angle))) and self.geometry.sign(y):
            assumed = self.signed(sp.sin(angle), sign)
            root = sign * sp.pi / 2 - sp.atan(fraction(x / y))
        else:
            sign, assumed = self._branch(length)
            law = self.angle_law(angle, sp.atan2(neat(sign * y), neat(sign * x)), polar, assumed)
            law = replace(law, in_range=self._arctangent_in_range(polar))
            return Solved((TwoArguments(assumed, plain=not length.is_Add),), law)
        return Solved(
            (self._choice("solve.half_turn", assumed),), self.angle_law(angle, root, polar, assumed)
        )

    def _arctangent_in_range(self, polar: Polar) -> Law | None:
        """Return the law as a plain arctangent, if the data never take the angle past a quarter turn."""
        geometry, cosine = self.geometry, sp.cos(polar.angle)
        cosines = geometry.values(cosine)[geometry.within_ranges()]
        if geometry.sign(cosine, geometry.probes.drawn) <= 0 or (cosines <= 0).any():
            return None
        root = sp.atan(fraction(polar.y / polar.x))
        return self.angle_law(polar.angle, root, polar, self.signed(cosine, 1))

    def direction(self, x: Scalar, y: Scalar) -> Scalar:
        """Return the polar angle of the vector (x, y)."""
        return sp.atan(fraction(y / x)) if self.geometry.sign(x) > 0 else sp.atan2(y, x)

    def _named(self, *coefficients: Scalar) -> tuple[list[Scalar], list[Relation]]:
        """Return short names for the long coefficients, and their definitions."""
        letter, named, definitions = self.algebra.letter_for(self.target), [], list[Relation]()
        for value in coefficients:
            name = Named(f"{letter}{len(definitions) + 1}", self.algebra.tree(value))
            named.append(self.algebra.atom(name) if size(value) > 1 else value)
            definitions += [self.algebra.equation(name, value)] if size(value) > 1 else []
        return named, definitions

    def _harmonic(self, angle: Scalar, a: Scalar, b: Scalar, c: Scalar) -> Solved:
        """Solve a cos q + b sin q = c, as cos(q − φ) = c/√(a² + b²) with φ the polar angle of (a, b)."""
        a, b, common = self._without_common_factor(a, b)
        sign = self.geometry.sign(a) or self.geometry.sign(b) or 1
        a, b, c = neat(sign * a), neat(sign * b), neat(sign * c / common)
        as_sine = not self.geometry.sign(a) and self.geometry.sign(b)
        left = a * sp.cos(angle) + b * sp.sin(angle)
        source = Equation(left, c, self.algebra.equation(left, c))
        steps = [step("solve.gather", equation=source.shown)]
        if size(a) + size(b) > _LONGEST_UNNAMED_PAIR or size(c) > _LONGEST_UNNAMED:
            (a, b, c), definitions = self._named(a, b, c)
            source = replace(source, shown=self.algebra.equation(a * sp.cos(angle) + b * sp.sin(angle), c))
            steps = [step("solve.name", equation=source.shown, definitions=definitions)]
        phase, ratio = -self.direction(b, a) if as_sine else self.direction(a, b), c / sp.sqrt(a**2 + b**2)
        function = sp.sin if as_sine else sp.cos
        root, assumed = self._inverse(function, angle - phase, ratio)
        shifted = self.algebra.equation(function(angle - phase, evaluate=False), ratio)
        positive = None if phase.has(sp.atan2) else self.signed(b if as_sine else a, 1)
        steps.append(MergeHarmonic(shifted, bool(as_sine), positive))
        steps.append(self._choice("solve.two_roots", assumed))
        return Solved(tuple(steps), self.angle_law(angle, phase + root, source, assumed))
