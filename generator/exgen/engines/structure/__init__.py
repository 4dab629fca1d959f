"""Mobility, hyperstatism and equivalent joints, from the joints alone."""
