"""What a balanced mechanism asks of its actuators and of its springs."""

from pydantic import Field

from exgen.engines.balancing.derive import effort
from exgen.engines.balancing.derive.body.travel import travel
from exgen.engines.balancing.questions.progress import Progress, progress_of
from exgen.model.exercise import Question
from exgen.model.expr import Expr, Measure, Named, Num, Sym, equal, symbols_in
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import ANGLE, Unit, unit
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options
from exgen.questions.statement import unit_name


class Torque(Options):
    """Find what each actuator must hold, without balancing and with it."""

    of: Names | None = Field(None, description="The variables that are driven; by default, all of them.")


class Imperfect(Options):
    over: str | None = Field(None, description="The variable that is driven: a body's tilt, or the first.")


class FreeLength(Imperfect):
    """Find the torque that remains when the springs have a free length."""

    length: str = Field(description="The free length: a constant, or a value with its unit.")


class StiffnessError(Imperfect):
    """Find the torque that remains when the stiffnesses are wrong."""

    error: str = Field(description="The relative error on every stiffness: a constant, or a number.")


class Travel(Options):
    """Find the shortest and longest lengths of a body's spring, and its travel."""

    range: str = Field(description="The largest rotation of the body, about any axis: 60 deg.")
    spring: int = Field(1, ge=1, description="Which spring, counted from 1.")


def _constant(context: Context, text: str, like: Expr) -> Expr:
    value = context.scalar(text)
    context.same_dimension(like, value)
    if not {symbol.name for symbol in symbols_in(value)}.isdisjoint(context.mechanism.variables):
        context.fail(f"`{text}` changes as the mechanism moves; use a constant")
    return value


def _named(context: Context, value: Expr, *names: str) -> Expr:
    """A symbol for a value that the question states in figures."""
    return value if isinstance(value, Sym) else Named(context.fresh(*names), value)


def _unit(context: Context, variable: Sym) -> Unit:
    return unit("N·m" if context.problem.dimensions[variable.name] == ANGLE else "N")


def _is_given(context: Context, formula: Expr) -> bool:
    return context.probes.free.isdisjoint(symbol.key for symbol in symbols_in(formula))


def _plot(progress: Progress, over: Sym, curves: list[Expr], marked: bool) -> FigureRequest | None:
    if over.name not in progress.context.probes.periodic:
        return None
    options = {"over": over.name, "curves": curves, "unit": "N·m", "marked": marked}
    return FigureRequest("balancing_plot", options, per_copy=True)


def _setting(progress: Progress, variables: list[Sym]) -> Step:
    idle = [Sym(name) for name in progress.device.idle_angles]
    return step(
        "balancing.ask.tilt", idle=idle, tilt=variables[0], remote=effort.is_driven_from_afar(progress.device)
    )


def _torque(context: Context, options: Torque) -> Question:
    progress = progress_of(context, "gravity")
    device, before = progress.device, progress.through("design")
    variables = [progress.motion(text) for text in options.of or device.motions]
    found = effort.holding(device, variables)
    given = [(its, by) for its, by in zip(found.formulas, variables, strict=True) if _is_given(context, its)]
    numbers, answers = progress.valued(
        [(its, _unit(context, by), f"effort_{progress.id_of(by)}") for its, by in given]
    )
    curves: list[Expr] = [found.formulas[0], effort.balanced(device, variables[0])]
    figure = _plot(progress, variables[0], curves, marked=_is_given(context, curves[0]))
    closing = step(
        "balancing.plotted",
        text=effort.released_step(device, variables, curves if figure else []),
        figure=figure,
    )
    prompt = step(
        "balancing.ask.torque",
        setting=_setting(progress, variables),
        efforts=found.formulas,
        variables=variables,
        turning=all(_unit(context, by).text != "N" for by in variables),
        units=[unit_name(its) for its in dict.fromkeys(answer.unit for answer in answers)],
        springs=bool(progress.balance.springs),
        counterweights=bool(progress.device.counterweights),
    )
    steps = (*before, *found.steps, *numbers, closing)
    return Question(
        "balancing_torque",
        prompt,
        steps,
        answers,
        hints=(step("balancing.hint.effort", in_loop=len(found.steps) > 1),),
    )


def _remaining(
    progress: Progress, kind: str, over: Sym, found: effort.EffortFormulas, cause: Expr
) -> Question:
    torque, before, its = found.formulas[0], progress.through("design"), _unit(progress.context, over)
    given = _is_given(progress.context, torque)
    numbers, answers = progress.valued([(torque, its, f"effort_{kind}")] if given else [])
    prompt = step(
        f"balancing.ask.{kind}",
        cause=equal(cause, cause.value) if isinstance(cause, Named) else cause,
        single=len(progress.balance.springs) == 1,
        remaining=step(
            "balancing.ask.remaining",
            setting=_setting(progress, [over]),
            torque=torque,
            over=over,
            turning=its.text != "N",
            unit=unit_name(its) if given else None,
        ),
    )
    steps = (*before, *found.steps, *numbers)
    return Question(f"balancing_{kind}", prompt, steps, answers, hints=(step(f"balancing.hint.{kind}"),))


def _free_length(context: Context, options: FreeLength) -> Question:
    progress = progress_of(context, "gravity")
    progress.needs_springs()
    over, length = progress.motion(options.over), _constant(context, options.length, Measure(1, unit("m")))
    length = _named(context, length, "l0", "l_0", "L0")
    return _remaining(
        progress, "free_length", over, effort.with_free_length(progress.device, over, length), length
    )


def _stiffness_error(context: Context, options: StiffnessError) -> Question:
    progress = progress_of(context, "gravity")
    progress.needs_springs()
    over, error = progress.motion(options.over), _constant(context, options.error, Num(1))
    error = _named(context, error, "epsilon", "eta")
    return _remaining(
        progress, "stiffness_error", over, effort.with_stiffness_error(progress.device, over, error), error
    )


def _travel(context: Context, options: Travel) -> Question:
    progress = progress_of(context, "gravity")
    if options.spring > progress.matrices.count:
        context.fail(f"there is no spring {options.spring}: the body has {progress.matrices.count}")
    limit, before = _constant(context, options.range, Measure(1, unit("°"))), progress.through("design")
    if not (context.probes.drawn.evaluate(limit) > 0).all():
        context.fail("`range` is the largest angle of rotation, so it must be positive")
    found = travel(progress.matrices, options.spring - 1, limit)
    suffix = f"_{options.spring}" * (options.spring > 1)
    ids = (f"{name}{suffix}" for name in ("shortest", "longest", "travel"))
    numbers, answers = progress.valued(
        [(its, unit("mm"), id) for its, id in zip(found.results, ids, strict=True)]
    )
    number = options.spring if progress.matrices.count > 1 else None
    prompt = step("balancing.ask.travel", limit=limit, number=number, results=found.results)
    return Question(
        "balancing_travel",
        prompt,
        (*before, found.step, *numbers),
        answers,
        hints=(step("balancing.hint.travel"),),
        require=found.require,
    )


KINDS = (
    Kind("balancing_torque", Torque, _torque),
    Kind("balancing_free_length", FreeLength, _free_length),
    Kind("balancing_stiffness_error", StiffnessError, _stiffness_error),
    Kind("balancing_travel", Travel, _travel),
)
