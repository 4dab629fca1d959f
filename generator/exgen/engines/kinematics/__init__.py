"""Velocities, accelerations and contacts."""
