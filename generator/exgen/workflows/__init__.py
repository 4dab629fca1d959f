"""Whole jobs, as the public API offers them."""
