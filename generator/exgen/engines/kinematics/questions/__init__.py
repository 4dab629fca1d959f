"""The kinematics engine's kinds of question."""
