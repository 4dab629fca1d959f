"""Quantities, expressions, mechanisms and derivations, as frozen values."""
