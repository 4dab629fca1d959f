"""This engine handles gear trains, belts, chains, cables, worm gears and laws in time."""
