"""The questions on the structure of a mechanism."""
