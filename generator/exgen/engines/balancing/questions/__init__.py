"""The balancing engine's kinds of question."""
