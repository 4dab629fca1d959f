"""This package reads problem files."""
