"""Seeded draws give each copy its values and its key, and every step is checked at them."""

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
