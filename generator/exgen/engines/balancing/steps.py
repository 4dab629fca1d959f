"""The balancing engine's steps that code reads."""

from exgen.model.steps import Result


class Boxed(Result):
    """A law is framed where it stands, so that several can share a line."""

    RULE = "balancing.boxed"
