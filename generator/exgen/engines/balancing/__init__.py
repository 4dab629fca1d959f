"""The balancing engine finds the springs and the masses that balance a mechanism."""
