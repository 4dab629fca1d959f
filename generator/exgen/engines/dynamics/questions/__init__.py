"""These are the questions of dynamics, and what it adds to a statement."""
