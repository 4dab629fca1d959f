"""These are the plots over time."""
