"""Scenes written as PDF, PNG and SVG."""
