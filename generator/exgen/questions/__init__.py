"""What the questions of all engines share: their context, the statement, numerical applications."""

from exgen.questions.exercise import default_requests, work

__all__ = ["default_requests", "work"]
