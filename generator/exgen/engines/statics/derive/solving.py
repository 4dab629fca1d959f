"""The chosen equations are told and solved in turn, and what they give is kept for later questions."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby

import numpy as np
import sympy as sp

from exgen.engines.dynamics.derive.sides import in_input_terms
from exgen.engines.statics.derive.actions import OfJoint
from exgen.engines.statics.derive.equations import Equations, Isolation, Unknown
from exgen.engines.statics.derive.inventory import Inventory
from exgen.engines.statics.derive.premises import Premises
from exgen.engines.statics.derive.rates import by_their_laws, in_motion, inputs_of
from exgen.engines.statics.derive.search import Block, Search, independent_rows
from exgen.engines.statics.derive.systems import by_cramer, conclusion, tidied, with_constants_opened
from exgen.engines.statics.derive.telling import IsolationWriter
from exgen.engines.statics.derive.two_force import reduce_two_force_sets
from exgen.model.expr import Named, Sym, equal
from exgen.model.steps import Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar, size
from exgen.symbolic.derivation import Equation

# A result that would take more signs than this keeps the names of the unknowns found on the way.
_LONGEST_RESULT = 70
# Where several components come together, as in a norm, a law longer than this keeps its name.
_LONGEST_UNNAMED = 6
# The first isolation of each run on one set stands for all those of the run.
Runs = Mapping[Isolation, Sequence[Isolation]]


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
        # A question has boxed the equations of these rows, so they are not derived again.
        self.boxed: dict[int, Equation] = {}
        # Each name that is worked out by hand stands for a component.
        self.components: dict[Named, Named] = {}
        self._listed: set[frozenset[int]] = set()

    @cached_property
    def equations(self) -> Equations:
        return Equations(self.inventory, self.two_force_sets)

    @cached_property
    def premises(self) -> Premises:
        return Premises(self.equations, self.two_force_sets)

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

    def _opening(self, blocks: Sequence[Block], joints: Collection[OfJoint]) -> tuple[Found, Runs]:
        """Tell the premises of a plan, and group its equations by the set that they isolate."""
        chosen = [self.equations.isolations[row] for block in blocks for row in block.rows]
        runs = (list(run) for _, run in groupby(chosen, lambda each: each.solids))
        return Found(*self.premises.told(chosen, joints)), {run[0]: run for run in runs}

    def solve(self, wanted: Sequence[Unknown], joints: Collection[OfJoint] = ()) -> Found:
        """Find some unknowns by the fewest equations. The last law is left for the caller to state."""
        blocks = self.plan(wanted) if wanted else []
        found, runs = self._opening(blocks, joints)
        solved, laws = dict[Unknown, Scalar](), dict[Unknown, Scalar]()
        for block in blocks:
            equations = self._written(block, runs, found, self.laws | solved, stated=len(block.rows) > 1)
            laws = self._solved(block, equations, found)
            final = {each: self._final(law, solved, wanted) for each, law in laws.items()}
            is_changed = any(self._as_printed(final[each]) != law for each, law in laws.items())
            found.substituted = is_changed or len(wanted) > len(laws)
            is_last = block is blocks[-1] and not found.substituted
            found.steps.append(conclusion(self.context, equations, laws, is_last))
            solved |= final
        self.context.derivation.show(found.steps)
        found.laws = {each: solved[each] for each in wanted}
        self.laws = solved | self._aliases({each: laws[each] for each in wanted if each in laws}) | self.laws
        return found

    def equations_of_motion(self, accelerations: Sequence[Sym]) -> Found:
        """Write the equations that hold some unknown accelerations, and solve only the others."""
        blocks, solved = self.plan(accelerations), dict[Scalar, Scalar]()
        found, runs = self._opening(blocks, ())
        for block in blocks:
            is_sought = any(self.equations.unknowns[k] in accelerations for k in block.columns)
            equations = self._written(block, runs, found, {}, stated=len(block.rows) > 1 and not is_sought)
            if is_sought:
                for row, each in zip(block.rows, equations, strict=True):
                    found.unsolved[row] = replace(each, left=each.left.xreplace(solved))
            else:
                laws = self._solved(block, equations, found)
                found.steps.append(conclusion(self.context, equations, laws, is_last=False))
                solved |= {self.algebra.atom(each): law.xreplace(solved) for each, law in laws.items()}
        return found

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

    def _written(
        self, block: Block, runs: Runs, found: Found, known: Mapping[Unknown, Scalar], stated: bool
    ) -> list[Equation]:
        """Tell the isolations of a block, and return its equations, which are also shown if `stated`."""
        null = [
            self.algebra.atom(each) for each, law in known.items() if law == 0 and isinstance(each, Named)
        ]
        writer = IsolationWriter(self.equations, dict.fromkeys(null, sp.S.Zero), self._listed)
        show, equations = self.context.derivation.show, list[Equation]()
        for row in block.rows:
            if row in self.boxed:
                equations.append(self.boxed[row])
                continue
            isolation = self.equations.isolations[row]
            briefly = self.premises.is_along_a_jack(isolation)
            if isolation in runs and not briefly:
                found.steps += show([writer.inventory_of(runs[isolation])])
            written = writer.written(isolation, briefly)
            found.steps += show(written.steps)
            found.hints += written.hints
            equations.append(self._showing_accelerations(written.equation, block, found))
            if stated:
                found.steps.append(
                    step("statics.equation", equation=equations[-1].shown, law=None, solves=False)
                )
        return equations

    def _showing_accelerations(self, equation: Equation, block: Block, found: Found) -> Equation:
        """The second derivatives of the other variables hold the unknown ones, and must show them."""
        sought = (self.equations.unknowns[column] for column in block.columns)
        is_sought = any(isinstance(each, Sym) and each.order for each in sought)
        is_plain = (
            any(each.order for each in self.context.problem.unknowns) and len(inputs_of(self.context)) == 1
        )
        if not is_sought and not is_plain:
            return equation
        with in_motion(self.context) as inputs:
            if len(inputs) == 1:
                steps, right = in_input_terms(self.context, equation.right, Sym(inputs[0]))
            else:
                steps, right = by_their_laws(self.context, equation.right, 2, inputs)
        found.steps += steps
        return Equation(equation.left, right, equal(equation.shown.left, self.algebra.tree(right)))

    def _solved(self, block: Block, equations: Sequence[Equation], found: Found) -> dict[Unknown, Scalar]:
        """Solve a block. Hyperstatic unknowns that come only as a sum are counted as one of them."""
        unknowns, columns = self.equations.unknowns, list(block.columns)
        atoms, matrix = list(map(self.algebra.atom, unknowns)), self.equations.matrix[list(block.rows)]
        held = np.flatnonzero(matrix.any(axis=0)).tolist()
        left_open = [k for k in held if k not in columns and k not in self._determined]
        kept = independent_rows(matrix.T, columns + left_open, len(equations))
        dropped = {atoms[k]: sp.S.Zero for k in left_open if k not in kept}
        reduced = [replace(each, left=each.left.xreplace(dropped)) for each in equations]
        steps, values = by_cramer(self.context, reduced, [atoms[k] for k in kept], len(columns), atoms)
        found.steps += steps
        return {unknowns[column]: value for column, value in zip(columns, values, strict=True)}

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
        whole = with_constants_opened(self.context, tidied(self.context, law.xreplace(values)))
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
