"""Seeded draws: the values of each copy, its key, and the checks that go with them."""

from exgen.sampling.cases import ask, draw_cases
from exgen.sampling.probes import bare, prepare, probe
from exgen.sampling.surveys import Agreement, AnswerRange, Survey, compare, survey

__all__ = [
    "Agreement",
    "AnswerRange",
    "Survey",
    "ask",
    "bare",
    "compare",
    "draw_cases",
    "prepare",
    "probe",
    "survey",
]
