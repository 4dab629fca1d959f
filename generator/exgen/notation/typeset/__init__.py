"""LaTeX maths is read into a tree here, then measured, broken into lines and written for each typesetter."""
