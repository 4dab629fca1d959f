"""The graphical engine's figures."""
