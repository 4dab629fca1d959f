"""This package derives the laws of transmissions, and laws in time."""
