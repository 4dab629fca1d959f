"""The balancing engine's figures."""
