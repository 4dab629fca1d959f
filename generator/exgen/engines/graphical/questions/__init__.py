"""The graphical engine's kinds of question."""
