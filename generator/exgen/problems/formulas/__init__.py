"""This package reads the formulas and the quantities of a problem file."""
