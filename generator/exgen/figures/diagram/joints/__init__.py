"""The joints of a diagram: the style and the place of each symbol, and the shapes that touch."""
