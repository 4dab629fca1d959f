"""The ways to get one equation in one unknown out of the closure equations."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import sympy as sp

from exgen.engines.closure.derive.constraints import constraint_steps
from exgen.engines.closure.derive.loops import (
    Loop,
    Projection,
    cite,
    closing_steps,
    constraint_equation,
    find_loops,
    in_its_plane,
    project,
    projected,
    projection_steps,
)
from exgen.engines.closure.derive.parallelograms import parallel_sides
from exgen.engines.closure.derive.roots import RootSolver, harmonic, trig_angles
from exgen.engines.closure.steps import Divide, ProjectAndIsolate, ProjectOn, SquareAndAdd, SumToProduct
from exgen.model.expr import Axis, Relation, Sym, symbols_in, total
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, fraction, neat, reduce_trig, size
from exgen.symbolic.derivation import Derivation, Equation, Polar, Solved
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.steps import ends_on, leading_to
from exgen.symbolic.vectors import Vector

# The moves, from the plainest to the most laborious.
PARALLELOGRAM, READ_OFF, POLAR, PROJECT, SQUARE, DIVIDE_OUT, SUBSTITUTE = range(7)


@dataclass(frozen=True)
class Move:
    """A move is one way to solve for a variable, which `run` carries out.

    `uses` are the other variables that its law will hold, and `removes` those that it eliminates.
    A lower `rank` is a plainer move.
    """

    uses: frozenset[Sym]
    rank: int
    size: int
    run: Callable[[], Solved]
    removes: frozenset[Sym] = frozenset()


@dataclass(frozen=True)
class ClosureEquation:
    """A scalar equation of a loop or a constraint; `lead` gives the steps that put it on the page."""

    equation: Equation
    lead: Callable[[], list[Step]]


def stated_equations(derivation: Derivation) -> list[ClosureEquation]:
    """List the scalar equations of the constraints, then those of the loops."""
    geometry, stated = derivation.geometry, []
    for constraint in geometry.mechanism.constraints:
        equation = constraint_equation(geometry, constraint)
        stated.append(ClosureEquation(equation, partial(constraint_steps, derivation, constraint, equation)))
    for loop in find_loops(geometry):
        projection = project(geometry, loop)
        lead = partial(projection_steps, derivation, loop, projection)
        stated += [ClosureEquation(equation, lead) for equation in projection.equations]
    return stated


def lead_in(*stated: ClosureEquation) -> list[Step]:
    """Return the steps that put some equations on the page, each once."""
    return [each for lead in dict.fromkeys(equation.lead for equation in stated) for each in lead()]


def _choosing(geometry: Geometry, target: Sym, known: frozenset[Sym]) -> list[Relation]:
    """Return the assembly conditions of the target's loops. They say nothing of a law from other inputs."""
    if not known.issuperset(map(Sym, geometry.problem.given_names(0))):
        return []
    held = [set(geometry.variables_in(loop.whole)) - known for loop in find_loops(geometry)]
    near = min((variables for variables in held if target in variables), key=len, default=set())
    assembly = geometry.mechanism.assembly
    return [relation for relation in assembly if near.intersection(symbols_in(relation))] or list(assembly)


class Moves:
    """Iterates over the moves that give `target` from the `known` variables."""

    def __init__(self, derivation: Derivation, target: Sym, known: frozenset[Sym]) -> None:
        self.derivation = derivation
        self.geometry = derivation.geometry
        self.algebra = self.geometry.algebra
        self.roots = RootSolver(self.geometry, target, _choosing(self.geometry, target, known))
        self.target = target
        self.known = known

    def __iter__(self) -> Iterator[Move]:
        stated = stated_equations(self.derivation)
        for each in stated:
            rank = self._rank_alone(each.equation.residual)
            yield from self._move(each.equation.residual, rank, partial(self._read_off, each))
        for whole in find_loops(self.geometry):
            for uses, run in parallel_sides(self.derivation, whole, self.roots, self.known):
                yield Move(uses, PARALLELOGRAM, 0, run)
            loop, projection = in_its_plane(self.geometry, whole)
            present = self._variables(sp.Tuple(*(equation.residual for equation in projection.equations)))
            if self.target in present:
                unwanted = present - self.known - {self.target}
                yield from self._projections(loop, projection, unwanted)
                yield from self._isolations(loop, projection, unwanted)
        yield from self._substitutions(stated)

    def _rank_alone(self, residual: Scalar) -> int:
        """Rank the move that solves one equation for the target, with no help from the others."""
        unknown = self.roots.unknown
        slope = sp.diff(residual, unknown)
        # Dividing by a variable's sine or cosine gives a law with false singularities.
        divides = self._variables(slope) and not slope.has(unknown)
        # a cos + b sin = c has a second root, which only the loop's other equation rules out.
        mixes = len({f for f in residual.atoms(sp.sin, sp.cos) if f.has(unknown)}) > 1
        return DIVIDE_OUT if divides or mixes else READ_OFF

    def _variables(self, expression: Scalar) -> frozenset[Sym]:
        return frozenset(self.algebra.variables_in(expression))

    def _move(
        self, residual: Scalar, rank: int, run: Callable[[], Solved], removes: frozenset[Sym] = frozenset()
    ) -> Iterator[Move]:
        residual = reduce_trig(residual)
        present = self._variables(residual)
        if present - self.known == {self.target}:
            yield Move(present - {self.target}, rank, size(residual), run, removes)

    def _read_off(self, stated: ClosureEquation) -> Solved:
        equation, lead, unknown = stated.equation, stated.lead(), self.roots.unknown
        if equation.left != unknown or equation.right.has(unknown):
            restated = [each for law in self.derivation.laws.values() for each in law.isolated]
            same = [each for each in restated if reduce_trig(each.residual**2 - equation.residual**2) == 0]
            picked = step("closure.pick", equation=cite(*same[:1] or [equation]), target=self.target)
            just_shown = ends_on(lead, equation.shown)
            return self.roots.solve(equation).after(*lead, *([] if just_shown else [picked]))
        law = replace(self.roots.law(equation.right, None), shown=equation.shown)
        steps = leading_to(lead, law.shown) or [*lead, step("closure.already", equation=cite(equation))]
        return Solved(tuple(steps), law)

    def _projections(self, loop: Loop, projection: Projection, unwanted: frozenset[Sym]) -> Iterator[Move]:
        def run(axis: Axis) -> Solved:
            equation = projected(self.geometry, loop.left, loop.right, axis)
            chosen = ProjectOn(equation.shown, axis, tuple(self._listed(unwanted)))
            return self.roots.solve(equation).after(*closing_steps(self.derivation, loop), chosen)

        for axis in self.geometry.frames.axes():
            if axis not in self.geometry.frames.axes(projection.basis):
                residual = self.geometry.frames.along(loop.whole, axis)
                yield from self._move(residual, PROJECT, partial(run, axis), unwanted)

    def _listed(self, variables: frozenset[Sym]) -> list[Sym]:
        return [Sym(name) for name in self.geometry.mechanism.variables if Sym(name) in variables]

    def _split(self, loop: Loop, projection: Projection, variables: frozenset[Sym]) -> tuple[Vector, Vector]:
        """Separate the terms that hold some variables from the others, which go to the far side."""
        held = [
            term
            for term in loop.whole
            if variables.intersection(self.geometry.variables_in(Vector((term,)), projection.basis))
        ]
        left, right = Vector.sum_of(held), -Vector(tuple(term for term in loop.whole if term not in held))
        return (-left, -right) if held and held[0][1].could_extract_minus_sign() else (left, right)

    def _isolations(self, loop: Loop, projection: Projection, unwanted: frozenset[Sym]) -> Iterator[Move]:
        frames = self.geometry.frames
        if unwanted:
            left, right = self._split(loop, projection, unwanted)
            if left:
                residual = frames.dot(left, left) - frames.dot(right, right)
                run = partial(self._square, loop, projection, left, right, unwanted)
                yield from self._move(residual, SQUARE, run, unwanted)
        yield from self._polar_moves(loop, projection, unwanted)

    def _polar_moves(self, loop: Loop, projection: Projection, unwanted: frozenset[Sym]) -> Iterator[Move]:
        """Yield the move that reads an angle off its cosine and its sine, if the loop gives both."""
        left, right = self._split(loop, projection, frozenset({self.target}))
        lengths = self._variables(sp.Tuple(*(length for _, length in left)))
        others = frozenset(self.geometry.variables_in(right, projection.basis))
        turning = frozenset(
            self.geometry.variables_in(Vector(tuple((a, sp.S.One) for a, _ in left)), projection.basis)
        )
        divides = len(left) == 1 and not unwanted & (others | turning)
        if len(projection.axes) == 2 and self.target not in lengths and (divides or not unwanted):
            run = partial(self._polar, loop, projection, left, right, unwanted)
            uses = (others | turning | (frozenset() if len(left) == 1 else lengths)) - {self.target}
            yield Move(uses, POLAR, left.size + right.size, run, unwanted)

    def _isolating(
        self, loop: Loop, projection: Projection, isolated: list[Equation], about: list[Sym]
    ) -> list[Step]:
        raw = [equation.shown for equation in projection.equations]
        shown = [equation.shown for equation in isolated]
        wanted = about == [self.target]
        if self.derivation.has_shown(*shown):
            return []
        if shown == raw:
            return projection_steps(self.derivation, loop, projection)
        if self.derivation.has_shown(*raw):
            return [
                step(
                    "closure.isolate",
                    equations=cite(*projection.equations),
                    isolated=shown,
                    about=about,
                    wanted=wanted,
                )
            ]
        projecting = ProjectAndIsolate(projection.axes, tuple(raw), tuple(shown), tuple(about), wanted)
        return [*closing_steps(self.derivation, loop), projecting]

    def _all_isolated(self, left: Vector, right: Vector, projection: Projection) -> list[Equation]:
        """Project left = right. Equations that would only change sides are left as they stand."""
        isolated = [self._isolated(left, right, axis) for axis in projection.axes]
        pairs = list(zip(isolated, projection.equations, strict=True))
        if all((new.left, new.right) == (raw.right, raw.left) for new, raw in pairs):
            return [replace(new, shown=raw.shown) for new, raw in pairs]
        return isolated

    def _isolated(self, left: Vector, right: Vector, axis: Axis) -> Equation:
        equation = projected(self.geometry, left, Vector(), axis)
        value = self.geometry.frames.along(right, axis)
        if len(left) == 1 and equation.left.could_extract_minus_sign():
            return Equation(-equation.left, -value, self.algebra.equation(-equation.left, -value))
        return Equation(equation.left, value, self.algebra.equation(equation.shown.left, value))

    def _square(
        self, loop: Loop, projection: Projection, left: Vector, right: Vector, unwanted: frozenset[Sym]
    ) -> Solved:
        """Eliminate an angle: from L cos β = x and L sin β = y, L² = x² + y²."""
        isolated = self._all_isolated(left, right, projection)
        norm = self.geometry.squared_norm(left)
        squares = sp.Add(*(equation.right**2 for equation in isolated))
        in_order = total(
            [self.algebra.tree(equation.right**2) for equation in isolated if equation.right != 0]
        )
        equation = Equation(norm, squares, self.algebra.equation(norm, in_order))
        angles = [
            a for v in self._listed(unwanted) for a in trig_angles(isolated[0].left, self.algebra.atom(v))
        ]
        identity = None
        if len(left) == 1 and len(angles) == 1:
            identity = self.algebra.equation(sp.cos(angles[0]) ** 2 + sp.sin(angles[0]) ** 2, 1)
        solved = self.roots.solve(equation)
        adding = SquareAndAdd(cite(*isolated), identity, equation.shown, tuple(self._listed(unwanted)))
        steps = [*self._isolating(loop, projection, isolated, self._listed(unwanted)), adding]
        if self.derivation.has_shown(equation.shown):
            steps = [step("closure.recall", vectors=equation.shown)]
        solved = solved.after(*steps)
        return self._remembering(solved, isolated, _trig_values(isolated) if identity else ())

    def _remembering(
        self, solved: Solved, isolated: list[Equation], replacements: tuple[tuple[Scalar, Scalar], ...]
    ) -> Solved:
        return replace(solved, law=replace(solved.law, isolated=tuple(isolated), replacements=replacements))

    def _polar(
        self, loop: Loop, projection: Projection, left: Vector, right: Vector, unwanted: frozenset[Sym]
    ) -> Solved:
        """Find an angle, and eliminate a length: from λ cos β = x and λ sin β = y, tan β = y/x."""
        isolated = self._all_isolated(left, right, projection)
        steps = self._isolating(loop, projection, isolated, [self.target])
        unknown = self.roots.unknown
        if len(left) == 2 and left.terms[0][1] == left.terms[1][1]:
            sums, isolated = cite(*isolated), [self._as_product(equation) for equation in isolated]
            steps.append(SumToProduct(sums, tuple(equation.shown for equation in isolated)))
        angles = trig_angles(isolated[0].left, unknown)
        if not angles:
            raise NoRule("the unknown is not an angle of this loop")
        (p, q, _), (r, s, _) = (harmonic(equation.left, angles[0], unknown) for equation in isolated)
        if 0 not in (p, q):
            return self._rotation(angles[0], isolated, (p, q, r, s)).after(*steps)
        cosine, sine = isolated if q == 0 else isolated[::-1]
        length, other = (p, s) if q == 0 else (r, q)
        if length == 0 or reduce_trig(length**2 - other**2) != 0:
            raise NoRule("the two equations are not a cosine and a sine")
        x, y = cosine.right, sine.right * (1 if reduce_trig(length - other) == 0 else -1)
        polar = Polar(angles[0], x, y, self.algebra.equation(sp.tan(angles[0]), fraction(y / x)))
        dividing = Divide(polar.shown, cite(sine, cosine), tuple(self._listed(unwanted)))
        replacements = _trig_values(isolated)
        if length.is_Symbol and unwanted and (sign := self.geometry.sign(length)):
            replacements += ((length, sign * sp.sqrt(reduce_trig(x**2 + y**2))),)
        return self._remembering(
            self.roots.quadrant(polar, length).after(*steps, dividing), isolated, replacements
        )

    def _as_product(self, equation: Equation) -> Equation:
        """Apply cos p + cos q = 2 cos((q − p)/2) cos((p + q)/2), or the same for sines."""
        functions = sorted(equation.left.atoms(sp.sin, sp.cos), key=size)
        if len(functions) != 2 or functions[0].func != functions[1].func:
            raise NoRule("no sum of two sines or two cosines")
        first, second = (function.args[0] for function in functions)
        length = equation.left.coeff(functions[0])
        if length != equation.left.coeff(functions[1]):
            raise NoRule("no sum of two sines or two cosines")
        left = 2 * length * sp.cos((second - first) / 2) * functions[0].func((first + second) / 2)
        return Equation(left, equation.right, self.algebra.equation(left, equation.right))

    def _rotation(self, angle: Scalar, isolated: list[Equation], matrix: tuple[Scalar, ...]) -> Solved:
        """Find the angle by which the vector (p, q) is turned into (x, y)."""
        p, minus_q, q, also_p = map(neat, matrix)
        x, y = (equation.right for equation in isolated)
        if reduce_trig(p - also_p) != 0:
            p, minus_q, q, also_p, x, y = q, also_p, p, minus_q, y, x
        if reduce_trig(p - also_p) != 0 or reduce_trig(q + minus_q) != 0:
            raise NoRule("the terms do not turn together")
        cos, sin = sp.cos(angle), sp.sin(angle)
        equations = [self.algebra.equation(p * cos - q * sin, x), self.algebra.equation(p * sin + q * cos, y)]
        value = self.roots.direction(x, y) - self.roots.direction(p, q)
        turned = step(
            "closure.rotation",
            equations=equations,
            angle=self.algebra.tree(angle),
            before=[self.algebra.tree(p), self.algebra.tree(q)],
            after=[self.algebra.tree(x), self.algebra.tree(y)],
            two_arguments=value.has(sp.atan2),
        )
        return Solved((turned,), self.roots.angle_law(angle, value, None))

    def _substitutions(self, stated: list[ClosureEquation]) -> Iterator[Move]:
        """Yield the moves that take an unknown from one equation and put it into another."""

        def run(giving: ClosureEquation, taking: ClosureEquation, symbol: Scalar, value: Scalar) -> Solved:
            sides = [side.xreplace({symbol: value}) for side in (taking.equation.left, taking.equation.right)]
            equation = Equation(sides[0], sides[1], self.algebra.equation(*sides))
            moved = step(
                "closure.substitute",
                source=cite(giving.equation),
                value=self.algebra.equation(symbol, value),
                into=cite(taking.equation),
                equation=equation.shown,
            )
            return self.roots.solve(equation).after(*lead_in(giving, taking), moved)

        for giving in stated:
            residual = giving.equation.residual
            for variable in self._listed(self._variables(residual) - self.known - {self.target}):
                symbol = self.algebra.atom(variable)
                slope = sp.diff(residual, symbol)
                if slope == 0 or slope.has(symbol) or self._variables(slope) - self.known:
                    continue
                value = -residual.xreplace({symbol: 0}) / slope
                for taking in stated:
                    if taking is not giving and taking.equation.residual.has(symbol):
                        merged = taking.equation.residual.xreplace({symbol: value})
                        attempt = partial(run, giving, taking, symbol, value)
                        yield from self._move(merged, SUBSTITUTE, attempt, frozenset({variable}))


def _trig_values(isolated: list[Equation]) -> tuple[tuple[Scalar, Scalar], ...]:
    """Return the cosine and the sine of the isolated angle, when each equation holds just one of them."""
    pairs = [(f, e.right * f / e.left) for e in isolated for f in e.left.atoms(sp.sin, sp.cos)]
    return tuple(pairs) if len(pairs) == len(isolated) else ()
