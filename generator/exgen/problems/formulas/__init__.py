"""The formulas and quantities of a problem file."""
