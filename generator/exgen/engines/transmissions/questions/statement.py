"""The statement tells the law in time, and at which instant the other questions take the mechanism."""

from dataclasses import replace

from exgen.engines.transmissions.model import Profile
from exgen.model.expr import Sym, equal
from exgen.model.problem import QuestionRequest
from exgen.model.steps import step
from exgen.questions.context import Context
from exgen.questions.defaults import Asked, requests, unknown_variables
from exgen.questions.statement import Statement


def with_profile(context: Context, statement: Statement, profile: Profile) -> Statement:
    named, first = profile.quantities.get, profile.phases[0]
    rates = {Sym(profile.variable, 1): first.top_speed, Sym(profile.variable, 2): first.acceleration}
    # Only what a calculation has used needs saying.
    used = [equal(rate, value) for rate, value in rates.items() if rate in context.computed]
    told = step(
        "profile.statement",
        shape=profile.shape,
        rate=Sym(profile.variable, 1),
        angle=not context.problem.dimensions[profile.variable].length,
        distance=named("distance"),
        speed=named("speed"),
        initial_speed=named("initial_speed"),
        acceleration=named("acceleration"),
        deceleration=named("deceleration"),
        acceleration_time=named("acceleration_time"),
        cruise_time=named("cruise_time"),
        deceleration_time=named("deceleration_time"),
        duration=named("duration"),
        instant=used,
        in_given_position=bool(unknown_variables(context, 0)),
    )
    return replace(statement, details=(*statement.details, told))


def default_questions(
    context: Context, earlier: list[QuestionRequest], profile: Profile
) -> list[QuestionRequest]:
    """The profile is worked out before any numerical value that may need it."""
    rates = [profile.variable + primes for primes in ("'", "")]
    asked: Asked = [("profile", {}), ("curve", {"of": rates, "over": "time"})]
    driven = unknown_variables(context, 1)
    if not driven or unknown_variables(context, 0):
        first_value = next((k for k, each in enumerate(earlier) if each.kind == "value"), len(earlier))
        return [*earlier[:first_value], *requests(context, asked), *earlier[first_value:]]
    # In a transmission, what is left to find is the speed at its other end.
    other_end = driven[-1] if profile.variable == context.mechanism.variables[0] else driven[0]
    asked += [("velocity_law", {"of": other_end}), ("value", {"of": other_end + "'"})]
    return [*(each for each in earlier if each.kind not in ("ratio", "value")), *requests(context, asked)]
