"""This package reads the `profile` key of a problem file."""
