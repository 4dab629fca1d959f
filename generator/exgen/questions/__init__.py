"""The kinds of question, and the statement that precedes them."""

from exgen.questions.table import KINDS
from exgen.questions.working import default_requests, work

__all__ = ["KINDS", "default_requests", "work"]
