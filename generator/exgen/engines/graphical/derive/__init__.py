"""The graphical engine's derivations."""
