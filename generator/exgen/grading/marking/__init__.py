"""Verdicts on answers, and the marks that follow."""
