"""The chosen equations are told and solved in turn, and what they give is kept for later questions."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby

import numpy as np
import sympy as sp

from exgen.engines.dynamics.derive.sides import in_input_terms
from exgen.engines.statics.derive.actions import OfJoint
from exgen.engines.statics.derive.equations import Equations, Isolation, Unknown
from exgen.engines.statics.derive.inventory import Inventory
from exgen.engines.statics.derive.rates import by_their_laws, in_motion
from exgen.engines.statics.derive.search import Block, Search, independent_rows
from exgen.engines.statics.derive.telling import IsolationWriter
from exgen.engines.statics.derive.two_force import TwoForceSet, reduce_two_force_sets, set_named
from exgen.model.expr import Named, Sym, equal
from exgen.model.steps import Ref, Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, shortest, size
from exgen.symbolic.derivation import Equation

_LARGEST_BLOCK = 4
# A result that would take more signs than this keeps the names of the unknowns found on the way.
_LONGEST_RESULT = 70
# Where several components come together, as in a norm, a law longer than this keeps its name.
_LONGEST_UNNAMED = 6


@dataclass
class Found:
    """The `steps` lead up to the `laws` of the wanted unknowns. `hints` name the isolations.

    The laws are `substituted` if the last equation gave them in terms of other unknowns. Equations of
    motion may be left `unsolved`, by their rows, and are then for the caller to state.
    """

    steps: list[Step] = field(default_factory=list)
    hints: list[Step] = field(default_factory=list)
    laws: dict[Unknown, Scalar] = field(default_factory=dict)
    substituted: bool = False
    unsolved: dict[int, Equation] = field(default_factory=dict)


class Isolations:
    """The questions of an exercise share the `laws` found so far. Later laws may name those `asked`."""

    def __init__(self, context: Context) -> None:
        self.context, self.algebra = context, context.geometry.algebra
        self.inventory = context.state(Inventory)
        self.two_force_sets = reduce_two_force_sets(self.inventory)
        self.laws: dict[Unknown, Scalar] = {}
        self.asked: set[Unknown] = set()
        self.boxed: dict[int, Equation] = {}
        """A question has boxed the equations of these rows, so they are not derived again."""
        self.components: dict[Named, Named] = {}
        self._told: set[TwoForceSet | OfJoint] = set()
        self._listed: set[frozenset[int]] = set()

    @cached_property
    def equations(self) -> Equations:
        return Equations(self.inventory, self.two_force_sets)

    @cached_property
    def _determined(self) -> list[int]:
        return Search(self.equations.matrix, self.equations.costs).determined()

    def rests_on(self, unknown: Unknown, others: Collection[Unknown]) -> bool:
        """Tell whether the law of an unknown needs, even through others, one of some unknowns."""
        if unknown in others or unknown not in self.laws:
            return unknown in others
        named = (each for each in self.equations.unknowns if self.laws[unknown].has(self.algebra.atom(each)))
        return any(self.rests_on(each, others) for each in named)

    def _search(self, wanted: Sequence[Unknown], afresh: bool) -> Search:
        """What is known takes no part in the search. An effort may be left in terms of an acceleration."""
        known = {each for each in (self.asked if afresh else self.laws) if not self.rests_on(each, wanted)}
        accelerations = [each for each in self.context.problem.unknowns if each.order]
        if {*accelerations} & {*wanted}:
            known -= {
                each for each in known if self.rests_on(each, [a for a in accelerations if a not in known])
            }
        else:
            known |= {each for each in accelerations if not self.rests_on(each, wanted)}
        is_open = np.array([each not in known for each in self.equations.unknowns])
        return Search(self.equations.matrix * is_open, self.equations.costs)

    def undetermined(self, unknowns: Sequence[Unknown]) -> list[Unknown]:
        """List those of some unknowns that all the equations together leave open."""
        return [each for each in unknowns if self.equations.unknowns.index(each) not in self._determined]

    def plan(self, wanted: Sequence[Unknown], afresh: bool = False) -> list[Block]:
        """Choose the equations. To start `afresh` is to forget the components that were found on the way."""
        search = self._search(wanted, afresh)
        columns = [self.equations.unknowns.index(each) for each in wanted]
        determined = search.determined()
        if missing := [each for each, k in zip(wanted, columns, strict=True) if k not in determined]:
            raise NoRule(f"no isolation gives {plain(missing[0])}")
        return search.blocks(columns)

    def holds(self, blocks: Sequence[Block], unknown: Unknown) -> bool:
        """Tell whether some equations hold an unknown."""
        rows = [row for block in blocks for row in block.rows]
        return bool(self.equations.matrix[rows, self.equations.unknowns.index(unknown)].any())

    def two_force_sets_in(self, isolations: Sequence[Isolation]) -> list[TwoForceSet]:
        return [
            each for each in self.two_force_sets if any(self.equations.needs(each, i) for i in isolations)
        ]

    def premises(self, isolations: Sequence[Isolation], joints: Collection[OfJoint] = ()) -> list[Step]:
        """Tell, once, the two-force sets and the laws of friction that some equations or joints rest on."""
        inventory, steps = self.inventory, list[Step]()
        needed = self.two_force_sets_in(isolations)
        for two_force in self.two_force_sets:
            if two_force not in self._told and (two_force in needed or {*two_force.joints} & {*joints}):
                steps.append(two_force.told())
                self._told.add(two_force)
        for joint in inventory.joints:
            contact = joint.written.contact
            is_used = joint in joints or any(self.equations.takes_part(joint, each) for each in isolations)
            if contact and contact.friction and contact.sliding and is_used and joint not in self._told:
                self._told.add(joint)
                solid = joint.solids[0]
                force = equal(
                    joint.resultant(solid), inventory.geometry.frames.tree(joint.wrench(solid).resultant)
                )
                steps.append(
                    step(
                        "statics.coulomb",
                        solid=solid,
                        base=joint.solids[1],
                        point=Sym(joint.written.point),
                        moving=bool(self.context.problem.given_names(1)),
                        sliding=contact.sliding,
                        friction=contact.friction,
                        normal=joint.components[0].name,
                        force=force,
                    )
                )
        return steps

    def solve(self, wanted: Sequence[Unknown], joints: Collection[OfJoint] = ()) -> Found:
        """Find some unknowns by the fewest equations. The last law is left for the caller to state."""
        blocks = self.plan(wanted) if wanted else []
        chosen = [self.equations.isolations[row] for block in blocks for row in block.rows]
        untold = [each for each in self.two_force_sets_in(chosen) if each not in self._told]
        hints = [
            step("statics.hint.two_force", set=set_named(self.inventory, each.solids)) for each in untold
        ]
        found = Found(self.premises(chosen, joints), hints)
        solved: dict[Unknown, Scalar] = {}
        null = {
            self.algebra.atom(each): sp.S.Zero
            for each, law in self.laws.items()
            if law == 0 and isinstance(each, Named)
        }
        writer = IsolationWriter(self.equations, null, self._listed)
        runs = {
            id(run[0]): run for run in (list(group) for _, group in groupby(chosen, lambda each: each.solids))
        }
        laws: dict[Unknown, Scalar] = {}
        for block in blocks:
            equations = []
            for row in block.rows:
                if row in self.boxed:
                    equations.append(self.boxed[row])
                    continue
                isolation = self.equations.isolations[row]
                if id(isolation) in runs and not self._is_along_a_jack(isolation):
                    found.steps += self.context.derivation.show([writer.inventory_of(runs[id(isolation)])])
                equations.append(self._equation(writer, isolation, block, found))
            laws = self._solved(block, equations, found)
            null |= {self.algebra.atom(each): sp.S.Zero for each, law in laws.items() if law == 0}
            final = {each: self._final(law, solved, wanted) for each, law in laws.items()}
            is_changed = any(self._as_printed(final[each]) != law for each, law in laws.items())
            found.substituted = is_changed or len(wanted) > len(laws)
            is_last = block is blocks[-1] and not found.substituted
            found.steps += self._conclusion(equations, laws, is_last)
            solved |= final
        self.context.derivation.show(found.steps)
        found.laws = {each: solved[each] for each in wanted}
        self.laws = solved | self._aliases({each: laws[each] for each in wanted if each in laws}) | self.laws
        return found

    def equations_of_motion(self, accelerations: Sequence[Sym]) -> Found:
        """Write the equations that hold some unknown accelerations, and solve only the others."""
        blocks = self.plan(accelerations)
        chosen = [self.equations.isolations[row] for block in blocks for row in block.rows]
        found, solved = Found(self.premises(chosen)), dict[Scalar, Scalar]()
        writer = IsolationWriter(self.equations, {}, self._listed)
        runs = {id(run[0]): run for run in (list(each) for _, each in groupby(chosen, lambda i: i.solids))}
        for block in blocks:
            is_sought, equations = any(self.equations.unknowns[k] in accelerations for k in block.columns), []
            for isolation in (self.equations.isolations[row] for row in block.rows):
                if id(isolation) in runs and not self._is_along_a_jack(isolation):
                    found.steps += self.context.derivation.show([writer.inventory_of(runs[id(isolation)])])
                equations.append(self._equation(writer, isolation, block, found, stated=not is_sought))
            if is_sought:
                for row, each in zip(block.rows, equations, strict=True):
                    found.unsolved[row] = replace(each, left=each.left.xreplace(solved))
            else:
                laws = self._solved(block, equations, found)
                found.steps += self._conclusion(equations, laws, is_last=False)
                solved |= {self.algebra.atom(each): law.xreplace(solved) for each, law in laws.items()}
        return found

    def _is_along_a_jack(self, isolation: Isolation) -> bool:
        """Tell whether an equation only passes on the force of a two-force set to what is inside it."""
        along = (each for each in self.two_force_sets if isolation.solids < each.solids)
        return isolation.projection.point is None and any(
            each.component.unit.resultant == isolation.projection.direction for each in along
        )

    def _aliases(self, laws: dict[Unknown, Scalar]) -> dict[Unknown, Scalar]:
        """A jack pushes with its own effort, so later results are shorter in terms of that effort."""
        efforts = {self.algebra.atom(each): law for each, law in laws.items() if isinstance(each, Sym)}
        components = [each for each in self.equations.unknowns if isinstance(each, Named)]
        return {
            name: sign * effort
            for effort, law in efforts.items()
            for name in components
            for sign in (1, -1)
            if law == sign * self.algebra.atom(name)
        }

    def _equation(
        self, writer: IsolationWriter, isolation: Isolation, block: Block, found: Found, stated: bool = True
    ) -> Equation:
        written = writer.written(isolation, briefly=self._is_along_a_jack(isolation))
        found.steps += self.context.derivation.show(written.steps)
        hint = step(
            "statics.hint.isolate",
            set=set_named(self.inventory, isolation.solids),
            theorem=writer.theorem(isolation),
        )
        found.hints += [hint, *written.hints]
        equation = written.equation
        sought = [each for each in self.context.problem.unknowns if each.order]
        if any(self.equations.unknowns[k] in sought for k in block.columns):
            steps, right = self._in_unknown_accelerations(equation.right)
            if right != equation.right:
                found.steps += steps
                equation = Equation(
                    equation.left, right, equal(equation.shown.left, self.algebra.tree(right))
                )
        if stated and len(block.rows) > 1:
            found.steps.append(step("statics.equation", equation=equation.shown, law=None, solves=False))
        return equation

    def _in_unknown_accelerations(self, value: Scalar) -> tuple[list[Step], Scalar]:
        """The second derivatives of the other variables hold the unknown ones, and must show them."""
        with in_motion(self.context) as inputs:
            if len(inputs) == 1:
                return in_input_terms(self.context, value, Sym(inputs[0]))
            return by_their_laws(self.context, value, 2, inputs)

    def _solved(self, block: Block, equations: Sequence[Equation], found: Found) -> dict[Unknown, Scalar]:
        """Solve a block by Cramer's rule. Unknowns that come only as a sum are counted as one of them."""
        if len(equations) > _LARGEST_BLOCK:
            raise NoRule(
                f"it takes a system of {len(equations)} equations, which is too long to solve by hand"
            )
        unknowns, columns = self.equations.unknowns, list(block.columns)
        matrix = self.equations.matrix[list(block.rows)]
        held = np.flatnonzero(matrix.any(axis=0)).tolist()
        others = [k for k in held if k not in columns and k not in self._determined]
        kept = independent_rows(matrix.T, columns + others, len(equations))
        symbols = [self.algebra.atom(unknowns[k]) for k in kept]
        absent = dict.fromkeys((self.algebra.atom(unknowns[k]) for k in columns + others), sp.S.Zero)
        factors = sp.Matrix([[reduce_trig(sp.diff(each.residual, s)) for s in symbols] for each in equations])
        constants = sp.Matrix([-each.residual.xreplace(absent) for each in equations])
        if len(equations) > 1 and factors.is_square and self._is_worth_naming(factors.row_join(constants)):
            factors, constants = self._named_system(factors, constants, symbols, found)
        determinant = neat(factors.det(method="berkowitz")) if factors.is_square else sp.S.Zero
        if determinant == 0:
            raise NoRule(f"the equations do not isolate {plain(unknowns[columns[0]])}")
        laws = {}
        for index, column in enumerate(columns):
            replaced = factors.copy()
            replaced[:, index] = constants
            laws[unknowns[column]] = tidied(self.context, replaced.det(method="berkowitz") / determinant)
        return laws

    def _is_worth_naming(self, entries: sp.Matrix) -> bool:
        """A long system gets letters for its coefficients, unless they would hide another unknown."""
        hides = any(entries.has(self.algebra.atom(each)) for each in self.equations.unknowns)
        return not hides and sum(map(size, entries)) > _LONGEST_RESULT

    def _named_system(
        self, factors: sp.Matrix, constants: sp.Matrix, symbols: Sequence[Scalar], found: Found
    ) -> tuple[sp.Matrix, sp.Matrix]:
        """Write the equations as K₁₁ x + K₁₂ y = K₁, so that their solution stays short."""
        algebra, names = self.algebra, list[Named]()
        letter = algebra.letter_for(Sym(str(symbols)))

        def named(entry: Scalar, index: str) -> Scalar:
            if entry.is_Atom:
                return entry
            names.append(Named(self.context.fresh(letter + index, of=entry), algebra.written(entry)))
            return algebra.atom(names[-1])

        signs = sp.diag(*(-1 if row[0].could_extract_minus_sign() else 1 for row in factors.tolist()))
        left, right = signs * factors, signs * constants
        factors = sp.Matrix(*left.shape, lambda i, j: named(left[i, j], f"{i + 1}{j + 1}"))
        constants = sp.Matrix(*right.shape, lambda i, _: named(right[i], f"{i + 1}"))
        lines = [
            algebra.equation(*pair) for pair in zip(factors * sp.Matrix(symbols), constants, strict=True)
        ]
        definitions = [equal(name, name.value) for name in names]
        found.steps.append(step("statics.named_system", equations=lines, names=definitions))
        return factors, constants

    def _final(self, law: Scalar, solved: dict[Unknown, Scalar], wanted: Sequence[Unknown]) -> Scalar:
        """Put in a law those of the unknowns found on the way, or else name them if it grows too long."""
        earlier = {
            each: its for each, its in self.laws.items() if each not in self.asked and each not in wanted
        }
        values = {
            self.algebra.atom(each): its
            for each, its in (earlier | solved).items()
            if law.has(self.algebra.atom(each))
        }
        if not values:
            return law
        whole = tidied(self.context, law.xreplace(values))
        if size(whole) <= _LONGEST_RESULT:
            return whole
        return law.xreplace({symbol: self._stand_in(symbol, its) for symbol, its in values.items()})

    def _stand_in(self, symbol: Scalar, law: Scalar) -> Scalar:
        name = self.algebra.tree(symbol)
        return self.algebra.atom(self.worked_out(name, law)) if isinstance(name, Named) else symbol

    def worked_out(self, component: Named, law: Scalar) -> Named:
        """This name prints as the component does. It is worth its law, so it can be worked out by hand."""
        name = Named(component.name, self.algebra.tree(law))
        self.components[name] = component
        return name

    def briefly(self, component: Named) -> Scalar:
        """Return the law of a component if it is short, and else its name."""
        law = self.laws[component]
        return law if size(law) <= _LONGEST_UNNAMED else self.algebra.atom(self.worked_out(component, law))

    def _as_printed(self, law: Scalar) -> Scalar:
        atom = self.algebra.atom
        return law.xreplace({atom(name): atom(component) for name, component in self.components.items()})

    def _conclusion(
        self, equations: Sequence[Equation], laws: dict[Unknown, Scalar], is_last: bool
    ) -> list[Step]:
        """State the equation and what it gives. The laws of the last block are left to the caller."""
        lines = [self.algebra.equation(each, law) for each, law in laws.items()]
        if len(equations) > 1:
            return [
                step(
                    "statics.system",
                    equations=[Ref(each.shown) for each in equations],
                    laws=[] if is_last else lines,
                )
            ]
        shown = equations[0].shown
        if lines == [shown]:
            return [step("statics.immediate", equation=None if is_last else shown)]
        law = lines[0] if lines and not is_last else None
        return [step("statics.equation", equation=shown, law=law, solves=is_last)]

    def stated_on_the_way(self, found: Found) -> list[Step]:
        """State the laws that were just found, where no question boxes them."""
        lines = [self.algebra.equation(each, self._as_printed(law)) for each, law in found.laws.items()]
        fresh = [line for line in lines if not self.context.derivation.has_shown(line)]
        return self.context.derivation.show(
            [step("statics.laws", laws=fresh, substituted=found.substituted)] if fresh else []
        )

    def stated(self, unknown: Unknown, law: Scalar) -> None:
        """Note that a question has boxed a law, so that later ones may build on its symbol."""
        self.laws.setdefault(unknown, law)
        if isinstance(unknown, Sym):
            self.asked.add(unknown)
        self.context.found_in.setdefault(unknown, self.context.index)


def tidied(context: Context, formula: Scalar) -> Scalar:
    """Write a result in its shortest form. Terms of inertia stay as they came if that is no longer."""
    algebra = context.geometry.algebra
    whole = neat(formula)
    if not any(variable.order for variable in algebra.variables_in(formula)):
        return whole
    return shortest(formula, whole)
