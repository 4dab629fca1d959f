"""The interface through which the core knows an engine. The core names none of them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from exgen.model.units import Dimension

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.figures import Drawer
    from exgen.model.exercise import Answer, Exercise, Probes
    from exgen.model.expr import Expr, Sym
    from exgen.model.mechanism import Constraint
    from exgen.model.misreadings import Misreading
    from exgen.model.problem import Problem, QuestionRequest
    from exgen.model.steps import Step
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.numeric.solver import Solver, Stage
    from exgen.problems.yaml.source import Source
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


@dataclass(frozen=True)
class Declared:
    """An engine's keys add these symbols to those of a file, and may stand in for its `solids`.

    A message about one of the symbols points at the place that `keys` lead to.
    """

    constants: Mapping[str, Dimension] = field(default_factory=dict)
    variables: Mapping[str, Dimension] = field(default_factory=dict)
    has_own_mechanism: bool = False
    keys: tuple[str, ...] = ()


class Engine:
    """An engine overrides the methods that it needs.

    Each method imports what it uses, so that reading a file loads no SymPy, and checking loads no
    derivation. An engine holds no state: see `Problem.extension` and `Context.state`.
    """

    def file_keys(self) -> type[BaseModel] | None:
        """This model has the top-level keys that the engine adds to a problem file."""
        return None

    def declare(self, file: BaseModel, source: Source) -> Declared:
        """The symbols that its keys declare are needed before any formula is read."""
        return Declared()

    def read(self, problem: Problem, file: BaseModel, source: Source) -> Problem:
        """The problem gains what the engine's keys state."""
        return problem

    def node_rules(self) -> NodeRules | None:
        """The checker evaluates the engine's own kinds of formula by these rules."""
        return None

    def solver_stages(self, solver: Solver) -> Sequence[Stage]:
        """These stages find the engine's unknowns numerically, and reject its poor draws."""
        return ()

    def kinds(self) -> Sequence[Kind]:
        """The engine answers these kinds of question."""
        return ()

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        """A file that lists no question gets these, given those of the engines listed before."""
        return earlier

    def law(self, context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
        """A numerical application needs the formula of `symbol`, and the steps that are still to show."""
        return None

    def in_symbols(self, context: Context, formula: Expr) -> tuple[list[Step], Expr] | None:
        """A numerical application needs a formula without the engine's vectors, and the steps to it."""
        return None

    def misreadings(self, context: Context, answer: Answer) -> Sequence[Misreading]:
        """Students may make these mistakes on the way to an answer, whichever engine asks for it."""
        return ()

    def derived_constraints(self, context: Context) -> Sequence[Constraint]:
        """The statement does not print these constraints, since the correction derives them."""
        return ()

    def stated(self, context: Context, problem: Problem) -> Problem:
        """The sheet states this problem, from which the engine may take what no question needs."""
        return problem

    def statement(self, context: Context, statement: Statement) -> Statement:
        """The statement gains what the engine's keys state. Every question has been worked by then."""
        return statement

    def proofread(self, exercise: Exercise, probes: Probes) -> Sequence[str]:
        """`exgen check` tells the author these faults of the sheet, given the values of some copies."""
        return ()

    def figures(self) -> Mapping[str, Drawer]:
        """The engine draws these kinds of figure."""
        return {}

    def results(self, problem: Problem, state: Mapping[str, float]) -> Mapping[str, object]:
        """`exgen solve --json` prints these beside the answers."""
        return {}

    def allows_animation(self, problem: Problem) -> bool:
        """The kinematic diagram alone shows the problem well enough to be set in motion."""
        return True

    def has_input_output_law(self, problem: Problem) -> bool:
        """The variables of the problem follow its input, so a curve of one of them means something."""
        return True


def kind_named(name: str, engines: Iterable[Engine]) -> Kind | None:
    """The engines are asked in turn, so that the later ones are loaded only when they are needed."""
    return next((kind for engine in engines for kind in engine.kinds() if kind.name == name), None)


def kinds_of(engines: Iterable[Engine]) -> dict[str, Kind]:
    """The table has every kind of question, sorted by name."""
    return dict(sorted((kind.name, kind) for engine in engines for kind in engine.kinds()))
