"""These modules read the keys that the statics engine adds to a problem file."""
