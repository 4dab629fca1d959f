"""Steps set with the numbers of one copy: formulas, equation numbers, displays and figures."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from exgen.documents.blocks.document import (
    Beside,
    Bullets,
    Display,
    Figure,
    Figures,
    Inline,
    Math,
    Table,
    Text,
    inlines,
)
from exgen.documents.phrases.books import PhraseBook
from exgen.documents.phrases.helpers import HelperCall
from exgen.documents.phrases.markup import Flow, Formatter, blocks_of, one_line, protected
from exgen.model import expr as ex
from exgen.model.exercise import Case, Question
from exgen.model.sheet import Notation
from exgen.model.steps import Condition, Domain, FigureRequest, Ref, Step
from exgen.notation import latex

Numbered = tuple[int, ...]


def _varies(part: Any) -> bool:
    if isinstance(part, Ref):
        part = part.relation
    if isinstance(part, ex.Expr | ex.Relation):
        return any(isinstance(node, ex.Amount) for node in ex.walk(part))
    return isinstance(part, Condition) or (isinstance(part, FigureRequest) and part.per_copy)


@dataclass
class SharedText:
    """The copies of an exercise have this text in common, so it is worked out once for the class.

    `verdicts` are the steps met so far whose words depend on the copy's numbers.
    """

    cited: dict[ex.Relation, int]
    formulas: dict[int, tuple[Any, str | None]] = field(default_factory=dict)
    varying: dict[Step, bool] = field(default_factory=dict)
    verdicts: set[Step] = field(default_factory=set)
    flows: dict[tuple[Step, Numbered], tuple[Flow, Numbered]] = field(default_factory=dict)

    @staticmethod
    def among(steps: Iterable[Step]) -> "SharedText":
        refs = (part.relation for step in steps for part in step.parts() if isinstance(part, Ref))
        return SharedText({relation: index for index, relation in enumerate(dict.fromkeys(refs))})

    def varies(self, step: Step) -> bool:
        if step not in self.varying:
            self.varying[step] = any(map(_varies, step.parts()))
        return self.varying[step]


class CaseFormatter(Formatter):
    def __init__(
        self,
        book: PhraseBook,
        notation: Notation,
        case: Case,
        shared: SharedText,
        figure: Callable[[FigureRequest, Case], Figure],
    ) -> None:
        super().__init__(notation)
        self.book, self.case, self.shared, self.figure = book, case, shared, figure
        self.numbered: Numbered = ()
        self._conditions_tested = 0

    def holds(self, condition: Any) -> bool:
        if not isinstance(condition, Condition):
            raise TypeError("holds() takes a Condition")
        self._conditions_tested += 1
        return bool(self.case.conditions[condition.relation])

    def step(self, step: Step) -> Flow:
        key = (step, self.numbered)
        if key in self.shared.flows:
            flow, self.numbered = self.shared.flows[key]
            return flow
        tested = self._conditions_tested
        flow = self.book.flow(step.rule, {name: protected(v) for name, v in step.fields.items()}, self)
        if self._conditions_tested > tested and not any(isinstance(item, Display) for item in flow):
            self.shared.verdicts.add(step)
        if not self.shared.varies(step):
            self.shared.flows[key] = flow, self.numbered
        return flow

    def solution(self, question: Question) -> tuple[Flow, ...]:
        return tuple(map(self.step, question.steps))

    def flow(self, value: Any) -> Flow:
        if isinstance(value, Step):
            return self.step(value)
        if isinstance(value, Ref):
            return [Text(number) if (number := self._number(value.relation)) else Math(self.cited(value))]
        if isinstance(value, FigureRequest):
            return self.figures(value)
        if isinstance(value, HelperCall) and value.name in (
            "display",
            "figures",
            "beside",
            "table",
            "bullets",
        ):
            return getattr(self, value.name)(*value.items) if value.items else []
        return super().flow(value)

    def maths(self, value: Any) -> str:
        if isinstance(value, ex.Expr | ex.Relation):
            return self.formula(value)
        if isinstance(value, Ref):
            return self._number(value.relation) or rf"\left({self.cited(value)}\right)"
        if isinstance(value, Condition | Domain):
            return self.formula(value.relation if isinstance(value, Condition) else value.condition)
        if isinstance(value, HelperCall) and value.name == "boxed":
            return r"\boxed{" + r" \qquad ".join(map(self.maths, value.items)) + "}"
        if isinstance(value, HelperCall) and value.name in ("system", "stack"):
            return self.system(value.items) if value.name == "system" else self.stack(value.items)
        if isinstance(value, Step | str):
            return "".join(map(_in_maths, one_line(self.flow(value))))
        if isinstance(value, tuple | list):
            return r",\ ".join(map(self.maths, value))
        return super().maths(value)

    def formula(self, node: ex.Expr | ex.Relation) -> str:
        # By identity, because hashing a tree costs as much as printing it.
        known = self.shared.formulas.get(id(node))
        if known is not None and known[1] is not None:
            return known[1]
        written = latex(node, self.notation, self.case.amounts)
        if known is None:
            self.shared.formulas[id(node)] = node, None if _varies(node) else written
        return written

    def cited(self, ref: Ref) -> str:
        return self.formula(ref.relation)

    def members(self, relation: ex.Relation) -> tuple[str, str]:
        """Cuts a relation before its first sign."""
        left = self.formula(relation.left)
        return left, self.formula(relation).removeprefix(left).lstrip()

    def _number(self, relation: ex.Relation) -> str:
        index = self.shared.cited.get(relation)
        return f"({self.numbered.index(index) + 1})" if index in self.numbered else ""

    def _tag(self, item: Any) -> str:
        """Returns the number of a displayed item, which gets one now if it is cited and has none yet."""
        if isinstance(item, HelperCall) and item.name == "boxed":
            return r",\ ".join(filter(None, map(self._tag, item.items)))
        relation = item.relation if isinstance(item, Condition) else item
        if not isinstance(relation, ex.Relation) or (index := self.shared.cited.get(relation)) is None:
            return ""
        if index not in self.numbered:
            self.numbered += (index,)
        return self._number(relation)

    def _tagged(self, item: Any) -> str:
        tag = self._tag(item)
        return self.maths(item) + (rf" \quad {tag}" if tag else "")

    def system(self, items: tuple[Any, ...]) -> str:
        if len(items) == 1:
            return self._tagged(items[0])
        tags = [self._tag(item) for item in items]
        rows = (
            self.maths(item) + (f" & {tag}" if tag else "") for item, tag in zip(items, tags, strict=True)
        )
        return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"

    def stack(self, items: tuple[Any, ...]) -> str:
        if len(items) == 1:
            return self._tagged(items[0])
        rows = []
        for item in items:
            cells = self.members(item) if isinstance(item, ex.Relation) else ("", self.maths(item))
            rows.append(" & ".join(cells) + (f" && {tag}" if (tag := self._tag(item)) else ""))
        return r"\begin{aligned} " + r" \\ ".join(rows) + r" \end{aligned}"

    def display(self, *items: Any) -> Flow:
        lines = (self._displayed(item) for item in items)
        return [Display(tuple(line for line in lines if line))]

    def _displayed(self, item: Any) -> tuple[Inline, ...]:
        is_numbered = isinstance(item, ex.Relation | Condition) or getattr(item, "name", "") == "boxed"
        return (Math(self._tagged(item)),) if is_numbered else self.line(item)

    def line(self, value: Any) -> tuple[Inline, ...]:
        """Where no block can stand, the items of a display run in the text."""
        flow: Flow = []
        for item in self.flow(value):
            shown = item.items if isinstance(item, Display) else ()
            flow += [piece for rich in shown for piece in (None, *inlines(rich), None)] if shown else [item]
        return one_line(flow)

    def figures(self, *requests: FigureRequest) -> Flow:
        return [Figures(tuple(self.figure(request, self.case) for request in requests))]

    def beside(self, content: tuple[Any, ...], request: FigureRequest | None) -> Flow:
        flow = [item for part in content for item in (*self.flow(part), Text(" "))]
        return flow if request is None else [Beside(blocks_of(flow), self.figure(request, self.case))]

    def table(self, header: tuple[Any, ...], rows: tuple[tuple[Any, ...], ...], align: str) -> Flow:
        cells = tuple(tuple(map(self.line, row)) for row in rows)
        return [Table(tuple(map(self.line, header)), cells, align)]

    def bullets(self, *items: Any) -> Flow:
        return [Bullets(tuple(map(self.line, items)))]


def _in_maths(piece: Inline) -> str:
    if isinstance(piece, Math):
        return piece.latex
    text = piece.text if isinstance(piece, Text) else ""
    return r"\text{" + "".join("\\" + sign if sign in "\\{}$%#&_" else sign for sign in text) + "}"
