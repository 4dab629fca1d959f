"""Scenes, and the marks and labels that they hold."""
