"""These are the questions on gear trains and on laws in time."""
