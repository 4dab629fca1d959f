"""From a problem to an exercise: its statement, then each question in turn."""

from dataclasses import replace

from exgen.model.engine import kind_named, kinds_of
from exgen.model.exercise import Answer, Exercise, Probes, Question
from exgen.model.expr import Amount, Expr, Relation, Sym, equal
from exgen.model.problem import Problem, QuestionRequest
from exgen.model.steps import FigureRequest, NumericalResult, Step, boxed_laws, step
from exgen.problems import is_vector, picture_path, suggestion
from exgen.problems.yaml.validation import validated_options
from exgen.questions.chosen_symbols import in_chosen_symbols
from exgen.questions.context import Context
from exgen.questions.kind import Options
from exgen.questions.statement import openings
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.algebra.work_limit import TooLong, bounded

_USUAL_DIGITS = 3


def default_requests(problem: Problem, probes: Probes) -> tuple[QuestionRequest, ...]:
    """Each engine in turn chooses the questions of a file that lists none."""
    context, asked = Context(problem, probes), list[QuestionRequest]()
    for engine in problem.engines:
        asked = engine.default_questions(context, asked)
    return tuple(asked)


@bounded()
def work(problem: Problem, probes: Probes) -> Exercise:
    """The questions are derived in order, each from what the earlier ones have established."""
    context = Context(problem, probes)
    questions = context.questions
    for request in problem.questions if problem.questions is not None else default_requests(problem, probes):
        context.place, context.index = request.place, len(questions)
        questions.append(_question(context, request))
        for answer in questions[-1].answers:
            if answer.id in context.answers:
                context.fail(f"two answers have the id `{answer.id}`; give this one another `id`")
            context.answers[answer.id] = answer
    opening, reminder = openings(context)
    return Exercise(problem, tuple(opening), tuple(reminder), tuple(questions), tuple(context.notices))


def _derived(context: Context, request: QuestionRequest) -> tuple[Question, Options]:
    """The engine that knows this kind of question works it."""
    kind = kind_named(request.kind, context.problem.engines)
    if kind is None:
        hint = suggestion(request.kind, kinds_of(context.problem.engines))
        context.fail(f"unknown kind of question `{request.kind}`.{hint}")
    options = validated_options(kind.options, request)
    try:
        question = kind.work(context, options)
        if options.in_terms_of is not None:
            question = in_chosen_symbols(context, question, options.in_terms_of)
    except NoRule as error:
        context.fail(f"`{kind.name}` cannot be derived: {error}")
    except TooLong as limit:
        context.fail(f"`{kind.name}` is too long to do by hand: {limit}. Ask it of a shorter chain")
    return question, options


def _question(context: Context, request: QuestionRequest) -> Question:
    """The question is derived, then the options that every kind accepts are applied to it."""
    question, options = _derived(context, request)
    derivation = context.derivation
    if options.digits is not None and options.digits > _USUAL_DIGITS:
        question = replace(
            question, steps=tuple(_with_digits(each, options.digits) for each in question.steps)
        )
    derivation.show(question.steps)
    for found in (*derivation.laws, *derivation.vectors):
        context.found_in.setdefault(found, context.index)
    handed = question.handed
    if options.picture is not None:
        path = picture_path(options.picture, context.problem, context.place)
        handed += (step("question.figure", figure=FigureRequest("picture", {"path": path})),)
    prompt = question.prompt
    if options.text is not None:
        # The symbols of the prompt tell which variables a typed formula may use.
        symbols = [part for part in prompt.parts() if isinstance(part, Sym)]
        prompt = step("question.own", text=context.prose(options.text), symbols=symbols)
    if options.digits is not None and question.answers:
        prompt = step("question.digits", prompt=prompt, digits=options.digits)
    return replace(
        question,
        prompt=prompt,
        answers=tuple(_marked(context, answer, options) for answer in question.answers),
        handed=handed,
        require=(*question.require, *dict.fromkeys((*derivation.assumptions, *context.geometry.signs_seen))),
        expectations=()
        if options.expect is None
        else ((options.expect, _expected(context, question, options.expect)),),
        place=request.place,
    )


def _with_digits(shown: Step, digits: int) -> Step:
    """A result must be printed at least as precisely as the students are asked to give it."""
    if not isinstance(shown, NumericalResult) or not isinstance(shown.result.right, Amount):
        return shown
    terms = (*shown.result.terms[:-1], replace(shown.result.right, digits=digits))
    return replace(shown, result=replace(shown.result, terms=terms))


def _marked(context: Context, answer: Answer, options: Options) -> Answer:
    known = (each for engine in context.problem.engines for each in engine.misreadings(context, answer))
    return replace(
        answer,
        misreadings=(*answer.misreadings, *known),
        tolerance=answer.tolerance if options.tolerance is None else options.tolerance,
        points=answer.points if options.points is None else options.points,
        digits=answer.digits if options.digits is None else options.digits,
    )


def _expected(context: Context, question: Question, text: str) -> Relation:
    """The author wrote an equation, or else a formula to set against the question's result."""
    if "=" in text:
        return context.relation(text)
    boxed = [law.left for law in boxed_laws(question.steps)]
    results: list[Expr] = [answer.of for answer in question.answers] or boxed
    formula = context.parse(text)
    if not results or is_vector(results[0]) != is_vector(formula):
        context.fail("write this `expect` as an equation, so that it says which result it gives")
    periodic = getattr(results[0], "key", None) in context.probes.periodic
    return equal(results[0], formula, modulo_turn=periodic)
