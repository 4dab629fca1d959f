"""The solids of a diagram: the strokes that tie their symbols together, and the hatched ground."""
