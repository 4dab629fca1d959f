"""Drawings made from the model and a pose."""
