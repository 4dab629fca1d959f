"""One module per kind of figure, each with `draw(options, cases, notation)`."""
