"""The kinds of question, and the statement that precedes them."""

from exgen.questions.exercise import default_requests, work
from exgen.questions.table import KINDS

__all__ = ["KINDS", "default_requests", "work"]
