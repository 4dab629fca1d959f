"""Symbolic derivations: a model goes in, steps come out."""
