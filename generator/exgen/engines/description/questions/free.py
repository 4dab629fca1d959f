"""A question and its answer in the teacher's own words. Nothing checks them, and the page says so."""

from typing import Annotated

from pydantic import Field

from exgen.model.exercise import Question
from exgen.model.roles import Role
from exgen.model.steps import step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Text


class Free(Options):
    """Your own question, with your own answer, marked as unchecked."""

    text: Text = Field(description="The question.")
    answer: Annotated[str | dict[str, str], Role.OWN_ANSWER] = Field(description="Its correction.")


def _work(context: Context, options: Free) -> Question:
    prompt, answer = (
        step("question.own", text=context.prose(text)) for text in (options.text, options.answer)
    )
    return Question("free", prompt, (answer,), checked=False)


KINDS = (Kind("free", Free, _work),)
