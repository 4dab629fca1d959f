"""The checks of a problem and of its correction."""
