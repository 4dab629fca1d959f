"""Randomised worksheets on mechanisms, with derived and checked corrections."""
