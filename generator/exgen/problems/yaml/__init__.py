"""YAML files, read with the line of each value."""
