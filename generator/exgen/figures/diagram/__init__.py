"""The kinematic diagram: a pose, a view, a symbol for each joint, and strokes between them."""
