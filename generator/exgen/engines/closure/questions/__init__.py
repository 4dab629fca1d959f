"""The closure engine's kinds of question."""
