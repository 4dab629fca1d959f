"""The balancing engine's part of the numeric checker."""
