"""The description engine's kinds of question."""
