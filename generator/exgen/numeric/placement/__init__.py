"""The solver that places a mechanism from its data."""
