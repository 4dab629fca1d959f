"""One copy's exercise as blocks: what sheets, corrections, the terminal and web pages are made of."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import Path
from typing import Any

from exgen.documents.blocks.applications import applications
from exgen.documents.blocks.document import AnswerBox, Block, Figure, Inline, Paragraph, Rich, Text
from exgen.documents.blocks.formatting import CaseFormatter, SharedText
from exgen.documents.blocks.handout import HandoutFormatter
from exgen.documents.pdf.pictures import picture_figure
from exgen.documents.phrases.books import PhraseBook
from exgen.documents.phrases.markup import Flow, blocks_of
from exgen.documents.terminal import rich_text
from exgen.model.exercise import Case, Exercise, Question
from exgen.model.key import KeyAnswer
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest, Step
from exgen.notation import unit_latex

Draw = Callable[[FigureRequest, Sequence[Case], Notation], Sequence[Any]]
Blocks = tuple[Block, ...]


@dataclass(frozen=True)
class ComposedQuestion:
    """`details` is the rest of the prompt. `solution` is the `steps` run together in paragraphs."""

    label: str
    prompt: Rich
    details: Blocks
    handed: Blocks
    hints: tuple[Rich, ...]
    flows: tuple[Flow, ...]
    solution: Blocks
    boxes: tuple[AnswerBox, ...]
    points: float
    checked: bool
    methods: Mapping[str, Blocks] = field(default_factory=dict)
    """On a handout, these boxes of the course stand before the question."""

    @property
    def steps(self) -> tuple[Blocks, ...]:
        """A sentence that ends with a colon stays with what it announces."""
        steps: list[Blocks] = []
        for blocks in filter(None, map(blocks_of, self.flows)):
            last = steps[-1][-1] if steps else None
            announces = isinstance(last, Paragraph) and rich_text(last.content).rstrip().endswith(":")
            steps.append(steps.pop() + blocks if announces else blocks)
        return tuple(steps)


@dataclass(frozen=True)
class ComposedExercise:
    title: Rich
    statement: Blocks
    reminder: Blocks
    questions: tuple[ComposedQuestion, ...]


def draw_figures(request: FigureRequest, cases: Sequence[Case], notation: Notation) -> Sequence[Any]:
    from exgen.figures import draw

    return draw(request, cases, notation)


def _sheet_steps(exercise: Exercise) -> Iterator[Step]:
    yield from exercise.statement
    for question in exercise.questions:
        yield from (question.prompt, *question.handed, *question.hints)


def _correction_steps(exercise: Exercise) -> Iterator[Step]:
    yield from exercise.reminder
    for question in exercise.questions:
        yield from (question.prompt, *question.steps)


def first_numbers(cases: Sequence[Case]) -> list[int]:
    """Returns the number of each case's first question: they run on through the sheet."""
    return list(accumulate((len(case.exercise.questions) for case in cases[:-1]), initial=1))


def figure_requests(exercise: Exercise) -> list[FigureRequest]:
    """Lists every figure that is drawn for an exercise, each once."""
    parts = (
        part for step in (*_sheet_steps(exercise), *_correction_steps(exercise)) for part in step.parts()
    )
    return list(dict.fromkeys(p for p in parts if isinstance(p, FigureRequest) and p.kind != "picture"))


class ExerciseComposer:
    """The composer turns the steps of a case into blocks. With no `draw`, figures are left undrawn."""

    def __init__(
        self, notation: Notation, templates: Path | None = None, draw: Draw | None = draw_figures
    ) -> None:
        self.notation = notation
        self.book = PhraseBook(notation.language, templates)
        self._draw = draw
        self._figures: dict[tuple[FigureRequest, Case | None], Figure] = {}
        self._shared: dict[tuple[Exercise, str], SharedText] = {}
        self._methods: dict[str, Blocks] = {}
        self._blocks: dict[tuple[int, ...], tuple[Sequence[Flow], Blocks]] = {}

    def draw_ahead(self, cases: Sequence[Case]) -> None:
        """Draws all the copies' figures in one call a request, which is quicker than one by one."""
        by_exercise: dict[Exercise, list[Case]] = {}
        for case in cases:
            by_exercise.setdefault(case.exercise, []).append(case)
        for exercise, its_cases in by_exercise.items():
            for request in figure_requests(exercise):
                if (request, its_cases[0] if request.per_copy else None) not in self._figures:
                    self._keep_drawn(request, its_cases)

    def _keep_drawn(self, request: FigureRequest, cases: Sequence[Case]) -> None:
        owners: Sequence[Case | None] = cases if request.per_copy else [None]
        if self._draw is None:
            figures = [Figure(None, 0, 0, request.kind)] * len(owners)
        elif request.kind == "picture":
            figures = [picture_figure(Path(request.options["path"]))] * len(owners)
        else:
            to_scale = bool(request.options.get("to_scale"))
            scenes = self._draw(request, cases, self.notation)
            figures = [Figure(s, s.width_mm, s.height_mm, request.kind, to_scale) for s in scenes]
        self._figures.update(zip(((request, owner) for owner in owners), figures, strict=True))

    def _figure(self, request: FigureRequest, case: Case) -> Figure:
        key = (request, case if request.per_copy else None)
        if key not in self._figures:
            self._keep_drawn(request, [case])
        return self._figures[key]

    def _formatter(self, case: Case, page: str) -> CaseFormatter:
        """Equations are numbered apart on the sheet and in the correction."""
        key = (case.exercise, page)
        if key not in self._shared:
            steps = _sheet_steps if page == "sheet" else _correction_steps
            self._shared[key] = SharedText.among(steps(case.exercise))
        kind = HandoutFormatter if page == "blanks" else CaseFormatter
        return kind(self.book, self.notation, case, self._shared[key], self._figure)

    def _run_on(self, flows: Sequence[Flow]) -> Blocks:
        """Shared flows give the very same blocks, which the writers then write once."""
        key = tuple(map(id, flows))
        if key not in self._blocks:
            self._blocks[key] = flows, blocks_of([item for flow in flows for item in (*flow, Text(" "))])
        return self._blocks[key][1]

    def compose(self, case: Case, first_number: int = 1, blanks: bool = False) -> ComposedExercise:
        """With `blanks`, the solutions are left to fill in."""
        exercise = case.exercise
        sheet = self._formatter(case, "sheet")
        worked = self._formatter(case, "blanks" if blanks else "correction")
        statement = self._run_on([sheet.step(step) for step in exercise.statement])
        reminder = () if blanks else self._run_on([worked.step(step) for step in exercise.reminder])
        asked = enumerate(zip(exercise.questions, case.answers, strict=True), first_number)
        questions = tuple(self._question(f"Q{n}", q, answers, sheet, worked) for n, (q, answers) in asked)
        return ComposedExercise(sheet.line(exercise.problem.title), statement, reminder, questions)

    def _question(
        self,
        label: str,
        question: Question,
        answers: Sequence[KeyAnswer],
        sheet: CaseFormatter,
        worked: CaseFormatter,
    ) -> ComposedQuestion:
        prompt, details = _opening(self._run_on([sheet.step(question.prompt)]))
        flows = worked.solution(question)
        return ComposedQuestion(
            label=label,
            prompt=prompt,
            details=details,
            handed=self._run_on([sheet.step(step) for step in question.handed]),
            hints=tuple(map(sheet.line, question.hints)),
            flows=flows,
            solution=self._run_on(flows),
            boxes=self._boxes(label, question, answers, sheet),
            points=sum(answer.points for answer in answers),
            checked=question.checked,
            methods=self._methods_of(question, sheet) if isinstance(worked, HandoutFormatter) else {},
        )

    def _boxes(
        self, label: str, question: Question, answers: Sequence[KeyAnswer], sheet: CaseFormatter
    ) -> tuple[AnswerBox, ...]:
        return tuple(
            AnswerBox(key.label or label, sheet.formula(answer.of), unit_latex(key.unit, self.book.language))
            for answer, key in zip(question.answers, answers, strict=True)
        )

    def answer_boxes(self, case: Case, first_number: int) -> Iterator[AnswerBox]:
        """Yields the boxes of all the questions, without composing their text."""
        sheet = self._formatter(case, "sheet")
        asked = zip(case.exercise.questions, case.answers, strict=True)
        for number, (question, answers) in enumerate(asked, first_number):
            yield from self._boxes(f"Q{number}", question, answers, sheet)

    def _methods_of(self, question: Question, sheet: CaseFormatter) -> dict[str, Blocks]:
        names = [name for name in question.methods or (question.kind,) if self.book.has(f"method.{name}")]
        for name in names:
            if name not in self._methods:
                self._methods[name] = blocks_of(sheet.step(Step(f"method.{name}")))
        return {name: self._methods[name] for name in names}

    def applications(self, case: Case, first_number: int) -> list[tuple[Inline, ...]]:
        """Returns in a few lines what is the copy's own: its data, its calculations and its verdicts."""
        return applications(self._formatter(case, "correction"), first_number)


def _opening(blocks: Blocks) -> tuple[Rich, Blocks]:
    """Returns the first paragraph's content, and the blocks after it."""
    return (blocks[0].content, blocks[1:]) if blocks and isinstance(blocks[0], Paragraph) else ("", blocks)
