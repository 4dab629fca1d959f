"""Velocities, instantaneous centres and angular rates, constructed on a drawing that is true to scale."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from pydantic import Field, ValidationError

from exgen.engines.graphical.derive.degeneracy import degeneracy
from exgen.engines.graphical.derive.inputs import given_rate
from exgen.engines.graphical.derive.measures import outcome
from exgen.engines.graphical.derive.moves import Fact, Method, vector
from exgen.engines.graphical.derive.rates import rate_name, rate_steps, ratio_steps
from exgen.engines.graphical.derive.reasons import label
from exgen.engines.graphical.model import Arrow, Dot, Element
from exgen.engines.graphical.questions.shared_drawing import SharedDrawing, Target
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Amount, Expr, Measure, Mul, Relation, Velocity, equal
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import Unit, unit
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word, Words
from exgen.questions.statement import unit_name

# Half a millimetre on each of the few lines that lead to an arrow of 15 mm.
TOLERANCE = 0.08


class Drawn(Options):
    given: Names | None = Field(None, description="The velocity that the sheet shows, as V(A,1/0).")
    figure: bool = Field(False, description="Show the drawing as it stands; the next one starts clean.")


class GraphicalVelocity(Drawn):
    """Construct velocities, and measure them."""

    of: Names = Field(description="As V(B,2/0), or a list of them.", min_length=1)
    by: Method | None = None
    id: Words | None = None
    unit: Word | None = None


class GraphicalCentre(Drawn):
    """Construct the instantaneous centres of motions."""

    motion: Words = Field(description="As 2/0, or a list of them.", min_length=1)


class GraphicalRate(Drawn):
    """Find an angular rate from a measured velocity, or `from` a given rate by a measured ratio."""

    motion: Word
    reference: str | None = Field(None, alias="from", description="A motion whose rate is given.")
    id: Word | None = None
    unit: Word | None = None


def _velocities(context: Context, texts: list[str] | None) -> Iterator[Fact]:
    for text in texts or ():
        parsed = context.parse(text)
        if not isinstance(parsed, Velocity) or parsed.solid in (None, parsed.frame):
            context.fail(f"`{text}` is not the velocity of a point of a solid, such as V(B,2/0)")
        yield vector(parsed.point, (parsed.solid or 0, parsed.frame))


def _target(context: Context, options: Any) -> Target:
    given = tuple(_velocities(context, options.given))
    if isinstance(options, GraphicalVelocity):
        return Target(context.place, tuple(_velocities(context, options.of)), given, options.by)
    if isinstance(options, GraphicalCentre):
        return Target(context.place, tuple(Fact("centre", context.motion(m)) for m in options.motion), given)
    motions = filter(None, (options.motion, options.reference))
    return Target(context.place, tuple(Fact("rate", context.motion(m)) for m in motions), given)


def _requested(context: Context) -> dict[int, tuple[Any, Target]]:
    """Each graphical question. One with wrong options is left out: it is refused when its turn comes."""
    found, here = {}, context.place
    kinds = {kind.name: kind for kind in KINDS}
    for index, request in enumerate(context.problem.questions or ()):
        if request.kind in kinds:
            with suppress(ValidationError):
                options = kinds[request.kind].options.model_validate(dict(request.options))
                context.place = request.place
                found[index] = options, _target(context, options)
    context.place = here
    return found


def _per_centimetre(scale: Expr, shown_in: Unit) -> Amount:
    return Amount(Mul((Measure(1, unit("cm")), scale)), shown_in, None)


class GraphicalQuestions:
    """The graphical questions of an exercise, all worked at once since they share their scales."""

    def __init__(self, context: Context) -> None:
        self.context, requested, here = context, _requested(context), context.place
        self.drawing = SharedDrawing(context, {index: target for index, (_, target) in requested.items()})
        self.linkage, self.ruler = self.drawing.linkage, self.drawing.ruler
        self.speed_unit = self._speed_unit(requested)
        self.length_unit = context.unit(None, Measure(1, unit("m")))
        self.questions: dict[int, Question] = {}
        for index, (options, target) in requested.items():
            context.place = target.place
            self.questions[index] = self._question(index, options, target)
        context.place = here
        self._illustrate([index for index, (options, _) in requested.items() if options.figure])

    def _speed_unit(self, requested: dict[int, tuple[Any, Target]]) -> Unit:
        for options, target in requested.values():
            if isinstance(options, GraphicalVelocity):
                self.context.place = target.place
                return self.context.unit(options.unit, self.ruler.speed(target.goals[0]))
        return unit("m/s")

    def _question(self, index: int, options: Any, target: Target) -> Question:
        part = self.drawing.parts[index]
        if isinstance(options, GraphicalVelocity):
            question = self._velocity(options, target)
        elif isinstance(options, GraphicalCentre):
            question = self._centre(target)
        else:
            question = self._rate(options, target, part.rates)
        return replace(
            question,
            steps=(*part.construction.steps, *question.steps),
            hints=(*part.construction.hints, *question.hints),
            methods=tuple(
                dict.fromkeys([*(f"graphical_by_{name}" for name in part.methods), *question.methods])
            ),
        )

    def _velocity(self, options: GraphicalVelocity, target: Target) -> Question:
        if options.id is not None and len(options.id) != len(target.goals):
            self.context.fail("`id` must have one entry for each entry of `of`")
        steps, answers = list[Step](), list[Answer]()
        for rank, goal in enumerate(target.goals):
            speed = self.ruler.speed(goal)
            shown_in = self.context.unit(options.unit, speed) if options.unit else self.speed_unit
            velocity = self.linkage.vector(goal.point, goal.motion)
            reading, value = self.ruler.read(speed, self.ruler.velocities, shown_in)
            result = outcome(speed, value, shown_in, options.digits)
            read = {"length": reading.length, "value": reading.value, "check": reading.check}
            steps.append(step("graphical.measure", velocity=velocity, outcome=result, **read))
            default = self._fresh(f"V_{goal.point}_{goal.motion[0]}{goal.motion[1]}")
            answers.append(
                Answer(options.id[rank] if options.id else default, speed, shown_in, tolerance=TOLERANCE)
            )
        asked = [self.linkage.vector(goal.point, goal.motion) for goal in target.goals]
        prompt = step("graphical.ask.velocity", of=asked, by=options.by, unit=unit_name(answers[0].unit))
        return Question("graphical_velocity", prompt, tuple(steps), tuple(answers))

    def _fresh(self, id: str) -> str:
        """The same quantity may be asked again, by another method."""
        taken = {answer.id for question in self.questions.values() for answer in question.answers}
        return next(
            each for each in (id, *(f"{id}_{n}" for n in range(2, len(taken) + 3))) if each not in taken
        )

    def _centre(self, target: Target) -> Question:
        linkage = self.linkage
        centres = [linkage.points[linkage.centres[linkage.motion(*goal.motion)]] for goal in target.goals]
        # Naming a centre that is a point of the mechanism would give it away.
        names = centres if all(centre.centre_of for centre in centres) else None
        prompt = step(
            "graphical.ask.centre", motions=[label(goal.motion) for goal in target.goals], names=names
        )
        return Question("graphical_centre", prompt, (), methods=("graphical_by_centre",))

    def _rate(self, options: GraphicalRate, target: Target, sources: list[Fact]) -> Question:
        motion = target.goals[0].motion
        rate, datum = rate_name(self.linkage, motion), given_rate(self.linkage, target.goals[-1].motion)
        data = {parameter.symbol: parameter.unit for parameter in self.context.problem.given}
        shown_in = self.context.unit(options.unit or (data[datum].text if datum else "rad/s"), rate)
        units = (shown_in, self.speed_unit, self.length_unit)
        fields = {
            "rate": equal(rate, rate.value) if hasattr(rate, "value") else rate,
            "unit": unit_name(shown_in),
        }
        if options.reference is None:
            steps = rate_steps(self.ruler, motion, sources[0], units, options.digits)
            prompt = step("graphical.ask.rate", datum=datum, **fields)
        elif datum is None or given_rate(self.linkage, motion) is not None:
            self.context.fail(
                "`from` must be a motion whose angular rate is given, and `motion` one whose is not"
            )
        else:
            motions = [goal.motion for goal in target.goals]
            steps = ratio_steps(self.ruler, motions, sources, datum, units, options.digits)
            known = rate_name(self.linkage, motions[1])
            prompt = step("graphical.ask.ratio", known=known, datum=datum, **fields)
        id = options.id or self._fresh(f"omega_{motion[0]}{motion[1]}")
        # A rate that the statement gives is only a check on the drawing.
        is_marked = options.id is not None or datum is None or options.reference is not None
        answers = (Answer(id, rate, shown_in, tolerance=TOLERANCE),) * is_marked
        hints = tuple(
            step("graphical.hint.rate", velocity=self.linkage.vector(source.point, source.motion))
            for source in sources[:1]
        )
        return Question(
            "graphical_rate", prompt, tuple(steps), answers, hints=hints, methods=("graphical_rate",)
        )

    def _figure(self, strokes: list[Element]) -> FigureRequest:
        options = {
            "extent": self.ruler.extent,
            "strokes": tuple(strokes),
            "units": (self.length_unit, self.speed_unit),
            "to_scale": True,
        }
        return FigureRequest("graphical", options, per_copy=True)

    def _handed(self) -> Step:
        speeds = [self.ruler.speed(fact) for fact in self.drawing.given]
        return step(
            "graphical.handed",
            given=[self.linkage.vector(fact.point, fact.motion) for fact in self.drawing.given],
            scales=self._scales(),
            speeds=[Relation((speed, Amount(speed, self.speed_unit)), ("≈",)) for speed in speeds],
            figure=self._figure(self.drawing.handed.strokes),
        )

    def _scales(self) -> Step:
        return step(
            "graphical.scales",
            length=_per_centimetre(self.ruler.lengths, self.length_unit),
            velocity=_per_centimetre(self.ruler.velocities, self.speed_unit),
        )

    def _illustrate(self, breaks: list[int]) -> None:
        """The blank drawing under the first question, and the finished one after the last that draws."""
        parts = self.drawing.parts
        rejecting, degenerate = degeneracy(self.linkage, [part.construction for part in parts.values()])
        self.context.notices += [f"{self.context.place}: {sentence}" for sentence in degenerate]
        require = (*self.ruler.requirements(), *rejecting)
        last = max((index for index, part in parts.items() if part.construction.strokes), default=min(parts))
        strokes = list(self.drawing.handed.strokes)
        for index, question in self.questions.items():
            strokes += parts[index].construction.strokes
            steps = question.steps
            if index == last or index in breaks:
                steps += (step("graphical.drawing", scales=self._scales(), figure=self._figure(strokes)),)
                strokes = [s for s in strokes if isinstance(s, Dot) or (isinstance(s, Arrow) and s.name)]
            handed = (self._handed(),) if index == min(parts) else ()
            self.questions[index] = replace(question, steps=steps, handed=handed, require=require)


def _work(context: Context, options: Drawn) -> Question:
    return context.state(GraphicalQuestions).questions[context.index]


KINDS = (
    Kind("graphical_velocity", GraphicalVelocity, _work),
    Kind("graphical_centre", GraphicalCentre, _work),
    Kind("graphical_rate", GraphicalRate, _work),
)
