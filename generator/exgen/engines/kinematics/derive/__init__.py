"""This package derives the motions of points and solids, at joints and at contacts."""
