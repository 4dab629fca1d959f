"""This package holds the kinematics engine's kinds of question."""
