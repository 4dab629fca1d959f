"""This package reads YAML files, and keeps the line of each value."""
