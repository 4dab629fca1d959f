"""Input-output laws of closed loops."""
