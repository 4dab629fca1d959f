"""The graphical engine's part of the numeric checker."""
