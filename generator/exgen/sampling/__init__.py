"""Seeded draws of a problem's values."""
