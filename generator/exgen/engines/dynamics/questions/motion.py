"""This question asks for the equations of motion as they are written, without solving them."""

from dataclasses import replace

import sympy as sp

from exgen.engines.dynamics.derive.working import Working
from exgen.engines.statics.derive.solving import Isolations
from exgen.model.exercise import Question
from exgen.model.steps import Result, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options
from exgen.symbolic.algebra import Scalar, neat, size
from exgen.symbolic.derivation import Equation


class EquationsOfMotion(Options):
    """Write the differential equations that the unknown second derivatives obey, which may be coupled."""


def _without_joint_actions(
    work: Working, equations: dict[int, Equation], actions: list[Scalar]
) -> dict[int, Equation]:
    """Take each unknown action from the shortest equation that holds it, and put it in the others."""
    for action in actions:
        holding = [row for row, equation in equations.items() if equation.left.has(action)]
        if not holding:
            continue
        row = min(holding, key=lambda each: size(equations[each].left))
        source = equations[row]
        law = (source.right - source.left.xreplace({action: 0})) / neat(sp.diff(source.left, action))
        stated = work.algebra.equation(source.left, source.right)
        work.say("eliminate", equation=stated, law=work.algebra.equation(action, law))
        equations = {
            k: replace(each, left=each.left.xreplace({action: law}))
            for k, each in equations.items()
            if k != row
        }
    return equations


def _equations_of_motion(context: Context, options: EquationsOfMotion) -> Question:
    accelerations = [each for each in context.problem.unknowns if each.order]
    if not accelerations:
        context.fail("this question needs an unknown acceleration, as in `unknowns: {theta'': rad/s^2}`")
    isolations, work = context.state(Isolations), Working(context)
    found = isolations.equations_of_motion(accelerations)
    work.add(*found.steps)
    others = [work.algebra.atom(each) for each in isolations.equations.unknowns if each not in accelerations]
    equations = _without_joint_actions(work, found.unsolved, others)
    work.say("equations_of_motion", several=len(equations) > 1)
    for row, equation in equations.items():
        # A spring or a damper stays with the actions, as the theorem has it.
        shown = work.algebra.equation(work.tidy(equation.right), equation.left)
        work.add(Result(shown))
        if len(equations) == len(found.unsolved):
            isolations.boxed[row] = replace(equation, shown=shown)
    prompt = step("dynamics.ask.equations_of_motion", of=accelerations)
    return Question(
        "equations_of_motion", prompt, tuple(work.steps), hints=tuple(found.hints), methods=("isolation",)
    )


KINDS = (Kind("equations_of_motion", EquationsOfMotion, _equations_of_motion),)
