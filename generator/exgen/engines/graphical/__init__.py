"""Ruler-and-compass constructions of the velocities of a planar linkage."""
