"""The balancing engine's derivations."""
